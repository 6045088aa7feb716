/** The tree of works. Only the rows in sight are drawn, so its length costs nothing. */
import type { RefObject, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { msg } from '../../../messages/index.js';
import { useSay } from '../../state/words.js';
import type { TreeRow } from './tree-model.js';

const ROW_HEIGHT = 34;
const INDENT = 18;
const ROWS_BEYOND_SIGHT = 10;

interface Props {
  rows: TreeRow[];
  /** The index of the chosen row. */
  chosen: number;
  onChoose: (id: string) => void;
  onToggle: (id: string, isOpen: boolean) => void;
}

/** The part of a scrolling box that is in sight, as rows. */
function useSight(box: RefObject<HTMLElement | null>): [first: number, count: number, measure: () => void] {
  const [sight, setSight] = useState({ top: 0, height: 0 });
  const measure = (): void =>
    setSight({ top: box.current?.scrollTop ?? 0, height: box.current?.clientHeight ?? 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return [Math.floor(sight.top / ROW_HEIGHT), Math.ceil(sight.height / ROW_HEIGHT), measure];
}

function Row({
  id,
  row,
  index,
  chosen,
  onChoose,
  onToggle,
}: Omit<Props, 'rows'> & { id: string; row: TreeRow; index: number }): VNode {
  const say = useSay();
  const { branch, depth, position, siblings, isOpen } = row;
  const type = branch.entry.item.itemType;
  function onClick({ target }: MouseEvent): void {
    const closes = index === chosen || (target as Element).matches('.twisty');
    onChoose(branch.id);
    onToggle(branch.id, !(isOpen && closes));
  }
  return (
    <div
      id={id}
      role="treeitem"
      aria-level={depth + 1}
      aria-posinset={position}
      aria-setsize={siblings}
      aria-expanded={isOpen}
      aria-selected={index === chosen}
      title={branch.title}
      style={{
        top: `${index * ROW_HEIGHT}px`,
        height: `${ROW_HEIGHT}px`,
        paddingLeft: `${depth * INDENT}px`,
      }}
      onClick={onClick}
    >
      <span class="twisty" />
      <span class="title">{branch.title}</span>
      <span class="hint">
        {type === 'work' || type === 'part' ? branch.year : say(msg.itemKind({ type }))}
      </span>
    </div>
  );
}

export function WorkTree({ rows, chosen, onChoose, onToggle }: Props): VNode {
  const [say, id] = [useSay(), useId()];
  const box = useRef<HTMLDivElement>(null);
  const [first, count, measure] = useSight(box);
  const current = rows[chosen];

  useLayoutEffect(() => {
    if (!box.current || count === 0) return;
    const { scrollTop, clientHeight } = box.current;
    const top = chosen * ROW_HEIGHT;
    box.current.scrollTop = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    measure();
  }, [chosen, current?.branch.id, count]);

  function onKeyDown(event: KeyboardEvent): void {
    if (!current) return;
    const { branch, isOpen } = current;
    const moveTo = (index: number): void =>
      onChoose(rows[Math.min(rows.length - 1, Math.max(0, index))]?.branch.id ?? branch.id);
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: () => moveTo(chosen + 1),
      ArrowUp: () => moveTo(chosen - 1),
      PageDown: () => moveTo(chosen + count - 1),
      PageUp: () => moveTo(chosen - count + 1),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
      ArrowRight: () => (isOpen ? moveTo(chosen + 1) : onToggle(branch.id, true)),
      ArrowLeft: () => (isOpen ? onToggle(branch.id, false) : onChoose(branch.parent?.id ?? branch.id)),
      Enter: () => onToggle(branch.id, !isOpen),
    };
    if (actions[event.key]) event.preventDefault();
    actions[event.key]?.();
  }

  const start = Math.max(0, first - ROWS_BEYOND_SIGHT);
  const inSight = Array.from({ length: count + 2 * ROWS_BEYOND_SIGHT }, (_, offset) => start + offset);
  // The chosen row has the keyboard's focus, so it stays when it is scrolled away.
  const drawn = [...new Set([...inSight, chosen])].sort((a, b) => a - b);
  return (
    <div
      ref={box}
      class="tree"
      role="tree"
      tabIndex={0}
      aria-label={say(msg.viewName({ view: 'works' }))}
      aria-activedescendant={`${id}-${chosen}`}
      onScroll={measure}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: `${rows.length * ROW_HEIGHT}px` }}>
        {drawn.map((index) => {
          const row = rows[index];
          return (
            row && (
              <Row
                key={row.branch.id}
                id={`${id}-${index}`}
                {...{ row, index, chosen, onChoose, onToggle }}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
