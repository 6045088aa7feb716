import type { VNode } from 'preact';
import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { sole } from '../../../support/values.js';
import { FILES } from '../addresses.js';
import type { Index, IndexEntry } from '../indexes.js';
import { fullTitle } from '../listing.js';
import type { Site } from '../site.js';
import { Layout, type Frame } from './layout.js';
import { LongList } from './lists.js';

function Entry({
  entry: { text, items },
  index,
  site,
}: {
  entry: IndexEntry;
  index: Index;
  site: Site;
}): VNode {
  const link = (item: Item): VNode => <a href={site.folders.href(item.id)}>{fullTitle(item, site)}</a>;
  const only = sole(items);
  if (only && mainTitle(only).title === text && index.name === 'titles') return link(only);
  return (
    <>
      <span id={index.name === 'years' ? `year-${text}` : undefined}>{text}</span>
      <LongList class="under" rows={items} row={link} />
    </>
  );
}

export function IndexPage({ frame, index }: { frame: Frame; index: Index }): VNode {
  const { site } = frame;
  const groups = [...index.groups];
  return (
    <Layout frame={frame} title={site.say(index.name)} path={FILES[index.name]}>
      <h1>{site.say(index.name)}</h1>
      <nav class="links initials" aria-label={site.say('contents')}>
        {groups.map(([initial], place) => (
          <a key={initial} href={`#group-${place + 1}`}>
            {initial}
          </a>
        ))}
      </nav>
      {groups.map(([initial, entries], place) => (
        <section key={initial} id={`group-${place + 1}`}>
          <h2>{initial}</h2>
          <LongList
            class="index"
            rows={entries}
            row={(entry) => <Entry entry={entry} index={index} site={site} />}
          />
        </section>
      ))}
    </Layout>
  );
}
