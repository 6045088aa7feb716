/** Giving a list's items other ids than their rows gave them. */
import { stableId } from '../../model/ids.js';
import { fold } from '../../support/words.js';
import type { Identify } from '../format.js';
import type { ListedItem } from '../sheet/read.js';
import type { WorkEntry } from './arrange.js';

/**
 * Where the composer came from a heading or from a column that was only guessed at, a row's id left it out,
 * and two composers' works could share one. Such an id is kept as a former one, since choices may name it.
 */
export function withComposersInIds(entries: WorkEntry[]): WorkEntry[] {
  const newIds = new Map<string, string>();
  for (const { member } of entries) {
    const { id, type, composer = '', idComposer = '', isStated } = member;
    if (!isStated && fold(composer) !== fold(idComposer)) newIds.set(id, stableId(type, id, composer));
  }
  return entries.map((entry) => {
    const { id, parent } = entry.member;
    const member = { ...entry.member, id: newIds.get(id) ?? id, parent: newIds.get(parent ?? '') ?? parent };
    return { ...entry, member: { ...member, formerId: newIds.has(id) ? id : undefined } };
  });
}

/** The ids depend on all the rows, so the items wait for each other. */
export function identified<T extends ListedItem>(all: T[], identify: Identify): T[] {
  const ids = identify(all.map(({ item, entry, log }) => ({ item, log, isStated: entry.member.isStated })));
  const newIds = new Map(all.map(({ item }, index) => [item.id, ids[index] ?? item.id]));
  const current = (id: string): string => newIds.get(id) ?? id;
  for (const { item } of all) {
    item.id = current(item.id);
    if (item.parent) item.parent = current(item.parent);
    if (item.children) item.children = item.children.map(current);
  }
  return all;
}
