/** Lists of works. */
import type { ComponentChildren, VNode } from 'preact';
import { aboutOf } from '../listing.js';
import type { Site } from '../site.js';

/** A browser lays out only the blocks that are in sight. */
const ROWS_IN_BLOCK = 200;

export function LongList<T>(props: {
  class: string;
  rows: T[];
  row: (value: T) => ComponentChildren;
}): VNode {
  const { rows, row } = props;
  const starts = Array.from(
    { length: Math.ceil(rows.length / ROWS_IN_BLOCK) },
    (_, index) => index * ROWS_IN_BLOCK,
  );
  return (
    <>
      {starts.map((start) => (
        <ul key={start} class={start === 0 ? props.class : `${props.class} far`}>
          {rows.slice(start, start + ROWS_IN_BLOCK).map((value, index) => (
            <li key={index}>{row(value)}</li>
          ))}
        </ul>
      ))}
    </>
  );
}

interface Props {
  site: Site;
  ids: string[];
  /** The way to the top of the site. */
  top: string;
  titleOf?: (id: string) => string;
}

export function WorkList({ site, ids, top, titleOf = (id) => site.titleOf(id) }: Props): VNode {
  function row(id: string): VNode {
    const item = site.item(id);
    return (
      <>
        <a href={top + site.folders.href(id)}>{titleOf(id)}</a> <span>{item && aboutOf(item, site)}</span>
      </>
    );
  }
  return <LongList class="works" rows={ids} row={row} />;
}
