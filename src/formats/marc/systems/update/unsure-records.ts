/** Whether the ids of two editions tell the truth: a record must never be turned into another work's. */
import { areOtherWorks, compare, profileOf } from '../../../../matching/compare.js';
import { factsOf } from '../../../../matching/facts.js';
import { labelOf } from '../../../../matching/label.js';
import { Matcher } from '../../../../matching/matcher.js';
import { msg } from '../../../../messages/index.js';
import { lineOf, mainTitle } from '../../../../model/item.js';
import type { Item } from '../../../../model/types.js';
import type { Log } from '../../../../support/diagnostics.js';
import type { EarlierEdition } from '../../../format.js';

type Items = ReadonlyMap<string, Item>;

/** The changed items that by their facts are, or may be, earlier ones with other ids. */
function movedWorks(
  before: Items,
  changed: Item[],
  gone: Item[],
): Map<Item, { former: Item; isSure: boolean }> {
  const earlier = [...changed.flatMap(({ id }) => before.get(id) ?? []), ...gone];
  const matches = new Matcher(earlier.map((item) => [item, factsOf(item)])).matchAll(changed.map(factsOf));
  const moved = new Map<Item, { former: Item; isSure: boolean }>();
  for (const [index, item] of changed.entries()) {
    const match = matches[index];
    const former =
      match?.is === 'doubt' ? match.candidates[0] : match?.is === 'same' ? match.work : undefined;
    if (former && former.id !== item.id) moved.set(item, { former, isSure: match?.is === 'same' });
  }
  return moved;
}

/** Where either is found under another id, any fact that differs is enough. Titles alone may have been exchanged. */
function isAnotherWork(old: Item, item: Item, hasMoved: boolean): boolean {
  const comparison = compare(profileOf(factsOf(old)), profileOf(factsOf(item)));
  return areOtherWorks(comparison) || (hasMoved && comparison.differing.length > 0);
}

/** The ids of the earlier records that an update leaves as they are. `changed` has the new and the revised items. */
export function unsureRecords(
  before: Items,
  changed: Item[],
  gone: Item[],
  { inDoubt, confirmed }: EarlierEdition,
  log: Log,
): Set<string> {
  const unsure = new Set<string>();
  const moved = movedWorks(before, changed, gone);
  const movedAway = new Set([...moved.values()].filter(({ isSure }) => isSure).map(({ former }) => former));
  for (const item of changed.filter(({ id }) => !confirmed.has(id))) {
    const { id } = item;
    const old = before.get(id);
    const { former, isSure = false } = moved.get(item) ?? {};
    if (old && isAnotherWork(old, item, isSure || movedAway.has(old))) {
      unsure.add(id);
      log.warning(msg.idNowOtherWork({ label: labelOf(factsOf(item)), former: labelOf(factsOf(old)), id }), {
        item: id,
      });
    } else if (former && !old && !inDoubt.has(former.id)) {
      const titles = { title: mainTitle(item).title, former: mainTitle(former).title };
      log.warning(msg.seemsRenamed({ ...titles, id: former.id }), { item: id });
    }
  }
  const doubted = new Set([...inDoubt, ...unsure]);
  const isDoubted = (item: Item): boolean =>
    lineOf(item, (id) => before.get(id)).some(({ id }) => doubted.has(id));
  for (const item of gone.filter(isDoubted)) {
    unsure.add(item.id);
    log.notice(msg.keptForDoubt({ title: mainTitle(item).title }), { item: item.id });
  }
  return unsure;
}
