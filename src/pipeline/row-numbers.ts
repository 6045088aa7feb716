/** Two lists may both number their rows from 1. A work that only shares such a number with an earlier one gets an id of its own. */
import type { CatalogueStream } from '../formats/format.js';
import { compare, profileOf } from '../matching/compare.js';
import { factsOf, type KnownWorks } from '../matching/facts.js';
import { msg } from '../messages/index.js';
import { stableId } from '../model/ids.js';
import { mainTitle } from '../model/item.js';
import type { Item } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import type { Log } from '../support/diagnostics.js';
import { Spool } from '../support/spool.js';
function isSameWork(item: Item, earlier: WorkFacts): boolean {
  const facts = factsOf(item);
  const { title, composer, differing } = compare(profileOf(facts), profileOf(earlier));
  const isSameComposer = composer === 'same' || (facts.composer ?? earlier.composer) === undefined;
  return isSameComposer && title === 'shared' && !differing.includes('number') && differing.length <= 1;
}

export async function* withOwnIds(
  items: CatalogueStream['items'],
  earlier: KnownWorks,
  log: Log,
): AsyncGenerator<Item> {
  const renamed = new Map<string, string>();
  const spool = await Spool.of(items, (item) => {
    const known = earlier.get(item.id);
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
