/** Two lists may both number their rows from 1. A work that only shares such a number with an earlier one gets an id of its own. */
import type { CatalogueStream } from '../formats/format.js';
import { msg } from '../messages/index.js';
import { isRowNumber, stableId } from '../model/ids.js';
import { mainTitle } from '../model/item.js';
import type { Item } from '../model/types.js';
import type { Log } from '../support/diagnostics.js';
import { Spool } from '../support/spool.js';
import { fold } from '../support/words.js';

export interface EarlierWork {
  title: string;
  composer: string | undefined;
}

function isSameWork(item: Item, { title, composer }: EarlierWork): boolean {
  const titles = [mainTitle(item), ...(item.alternativeTitle ?? [])].map((each) => fold(each.title));
  return fold(item.composer?.name ?? '') === fold(composer ?? '') && titles.includes(fold(title));
}

export async function* withOwnIds(
  items: CatalogueStream['items'],
  earlier: ReadonlyMap<string, EarlierWork>,
  log: Log,
): AsyncGenerator<Item> {
  const renamed = new Map<string, string>();
  const spool = await Spool.of(items, (item) => {
    const known = isRowNumber(item.id) ? earlier.get(item.id) : undefined;
    if (!known || isSameWork(item, known)) return;
    renamed.set(item.id, stableId(item.itemType, item.id, item.composer?.name ?? '', mainTitle(item).title));
    log.notice(msg.rowNumberTaken(), { item: item.id });
  });
  const current = (id: string): string => renamed.get(id) ?? id;
  for (const item of spool.drain()) {
    item.id = current(item.id);
    if (item.parent) item.parent = current(item.parent);
    if (item.children) item.children = item.children.map(current);
    yield item;
  }
}
