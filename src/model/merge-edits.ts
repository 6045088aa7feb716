/** Brings together what two parties have changed in one item, property by property. */
import { isDefined, keysOf, same } from '../support/values.js';
import { ordered } from './item.js';
import type { Item } from './types.js';

export interface Conflict {
  key: string;
  base: unknown;
  ours: unknown;
  theirs: unknown;
}

/** An item has one of the two, so they change together. */
const TITLE_KEYS = ['authorizedTitle', 'nonAuthorizedTitle'] as const;

/** Where both have changed a property, `ours` stays. */
export function mergeEdits(base: Item, ours: Item, theirs: Item): { merged: Item; conflicts: Conflict[] } {
  const others = keysOf({ ...base, ...ours, ...theirs }).filter(
    (key) => !TITLE_KEYS.some((each) => each === key),
  );
  const merged = { ...ours };
  const conflicts: Conflict[] = [];
  for (const keys of [TITLE_KEYS, ...others.map((key) => [key] as const)]) {
    const agree = (a: Item, b: Item): boolean => keys.every((key) => same(a[key], b[key]));
    const valueIn = (item: Item): unknown => keys.map((key) => item[key]).find(isDefined);
    if (agree(base, ours)) Object.assign(merged, Object.fromEntries(keys.map((key) => [key, theirs[key]])));
    else if (!agree(base, theirs) && !agree(ours, theirs)) {
      conflicts.push({ key: keys[0], base: valueIn(base), ours: valueIn(ours), theirs: valueIn(theirs) });
    }
  }
  return { merged: ordered(merged), conflicts };
}
