/** What differs between two catalogues, item by item. The order of the items does not count. */
import { isRecord, same } from '../support/values.js';
import { mainTitle } from './item.js';
import type { Item, Meta } from './types.js';

/** A value that was added (no `before`), removed (no `after`) or changed. */
export interface Change {
  /** Such as `creationYear[0].note`. */
  path: string;
  before?: unknown;
  after?: unknown;
}

export interface Difference {
  kind: 'added' | 'removed' | 'changed';
  /** An item's id, or `meta`. */
  id: string;
  title?: string;
  changes: Change[];
}

/** Keys that say one thing together. If any changes, the statement is shown whole, not key by key. */
const CORE_KEYS = ['label', 'years', 'items', 'code', 'name', 'reference', 'date', 'year', 'edtf'];

function listChanges(before: unknown[], after: unknown[], path: string): Change[] {
  const unmatched = (list: unknown[], other: unknown[]): number[] => {
    const free = [...other];
    return [...list.keys()].filter((index) => {
      const at = free.findIndex((entry) => same(entry, list[index]));
      return at < 0 || free.splice(at, 1).length === 0;
    });
  };
  const [gone, come] = [unmatched(before, after), unmatched(after, before)];
  if (gone.length + come.length === 0) return [{ path, before, after }];
  return Array.from({ length: Math.max(gone.length, come.length) }, (_, pair) => {
    const [from = -1, to = -1] = [gone[pair], come[pair]];
    return changesBetween(before[from], after[to], `${path}[${to < 0 ? from : to}]`);
  }).flat();
}

function changesBetween(before: unknown, after: unknown, path: string): Change[] {
  if (same(before, after)) return [];
  if (!path.endsWith('label') && [before ?? [], after ?? []].every(Array.isArray)) {
    return listChanges((before ?? []) as unknown[], (after ?? []) as unknown[], path);
  }
  const haveSameCore = (a: Record<string, unknown>, b: Record<string, unknown>): boolean =>
    path === '' || CORE_KEYS.every((key) => same(a[key], b[key]));
  if (isRecord(before) && isRecord(after) && haveSameCore(before, after)) {
    return Object.keys({ ...before, ...after }).flatMap((key) =>
      changesBetween(before[key], after[key], path ? `${path}.${key}` : key),
    );
  }
  return [{ path, ...(before !== undefined && { before }), ...(after !== undefined && { after }) }];
}

type Items = AsyncIterable<Item> | Iterable<Item>;

export interface Comparison {
  differences: Difference[];
  /** How many items both catalogues have, and how many were left out as other composers'. */
  compared: number;
  leftOut: number;
}

const composerOf = ({ composer }: Item | Meta): string | undefined => composer?.name;

/** With `sharedComposers`, what only one catalogue has counts only if the other has its composer too. */
export async function compare(
  a: { meta: Meta; items: Items },
  b: { meta: Meta; items: Items },
  sharedComposers = false,
): Promise<Comparison> {
  const found: (Difference & { composer: string | undefined })[] = [];
  const note = (kind: Difference['kind'], item: Item, changes: Change[] = []): void =>
    void found.push({ kind, id: item.id, title: mainTitle(item).title, changes, composer: composerOf(item) });
  const [inA, inB] = [new Set<string | undefined>(), new Set<string | undefined>()];

  // As text, the first catalogue takes half the memory.
  const earlier = new Map<string, string>();
  for await (const item of a.items) {
    inA.add(composerOf(item));
    earlier.set(item.id, JSON.stringify(item));
  }
  const count = earlier.size;
  for await (const item of b.items) {
    inB.add(composerOf(item));
    const before = earlier.get(item.id);
    earlier.delete(item.id);
    const changes = before === undefined ? [] : changesBetween(JSON.parse(before), item, '');
    if (before === undefined) note('added', item);
    else if (changes.length > 0) note('changed', item, changes);
  }
  for (const text of earlier.values()) note('removed', JSON.parse(text) as Item);

  const counts = (composer: string | undefined): boolean =>
    !sharedComposers || (inA.has(composer) && inB.has(composer));
  const differences = found.flatMap(({ composer, ...difference }): Difference[] =>
    difference.kind === 'changed' || counts(composer) ? [difference] : [],
  );
  const leftOut = found.length - differences.length;
  // A file of several catalogues has the meta of the first.
  const isOthers = sharedComposers && leftOut > 0 && composerOf(a.meta) !== composerOf(b.meta);
  const changes = isOthers ? [] : changesBetween(a.meta, b.meta, '');
  if (changes.length > 0) differences.unshift({ kind: 'changed', id: 'meta', changes });
  return { differences, compared: count - earlier.size, leftOut };
}
