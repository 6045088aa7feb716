/** Questions that every format asks of an item. */
import { isDefined } from '../support/values.js';
import { ITEM_KEYS } from './schema.js';
import type { Evidence, Item, Name, Title } from './types.js';

/** The properties that each format writes in its own way. */
type SingleKey =
  | 'itemType'
  | 'id'
  | 'parent'
  | 'children'
  | 'composer'
  | 'authorizedTitle'
  | 'nonAuthorizedTitle'
  | 'nonpublicNote';

/** The other properties hold lists of statements, and every format must have a rule for each. */
export type ListKey = Exclude<keyof Item, SingleKey | keyof Evidence>;
export type EntryOf<K extends ListKey> = NonNullable<Item[K]>[number];

export const CITATION_KINDS = ['publications', 'sources'] as const;
export type CitationKind = (typeof CITATION_KINDS)[number];

export function mainTitle(item: Item): Title {
  return item.authorizedTitle ?? item.nonAuthorizedTitle ?? { title: item.id };
}

/** The main title, the former ones and the alternative ones, each once. */
export function titlesOf(item: Item): string[] {
  const former = (item.authorizedTitleHistory ?? []).map(({ authorizedTitle }) => authorizedTitle);
  return [
    ...new Set([mainTitle(item), ...former, ...(item.alternativeTitle ?? [])].map(({ title }) => title)),
  ];
}

/** The item and its ancestors, the nearest first. */
export function lineOf(item: Item, itemWith: (id: string) => Item | undefined): Item[] {
  const parent = item.parent === undefined ? undefined : itemWith(item.parent);
  return parent ? [item, ...lineOf(parent, itemWith)] : [item];
}

/** The years of its creation. */
export function yearsOf({ creationYear = [] }: Item): number[] {
  return creationYear.flatMap(({ years = [] }) => years.map(({ year }) => year));
}

export function hasEvidence({ note, publications, sources }: Evidence): boolean {
  return (note ?? publications ?? sources) !== undefined;
}

export function hasName<T extends Partial<Name>>(value: T): value is T & Name {
  return value.name !== undefined;
}

/** Every name in an item, as the objects that hold them. */
export function namesIn(item: Item): Name[] {
  const {
    composer,
    secondaryAuthor = [],
    misattributedAuthor = [],
    commissionedBy = [],
    dedicatedTo = [],
  } = item;
  const { derivativeWork = [], musicOriginWork = [], textOriginWork = [] } = item;
  return [
    composer,
    ...secondaryAuthor,
    ...misattributedAuthor,
    ...[...commissionedBy, ...dedicatedTo].filter(hasName),
    ...[...derivativeWork, ...musicOriginWork].map((work) => work.composer),
    ...textOriginWork.map((work) => work.author),
  ].filter(isDefined);
}

/** Every key, without a value. An item that starts from it has them in the usual order. */
export const BLANK_ITEM: Partial<Item> = Object.fromEntries(ITEM_KEYS.map((key) => [key, undefined]));

/** The item with its keys in the usual order, and without undefined ones. */
export function ordered(item: Item): Item {
  const result: Partial<Record<keyof Item, unknown>> = {};
  for (const key of ITEM_KEYS) if (item[key] !== undefined) result[key] = item[key];
  return result as Item;
}

/** Adds evidence to what a statement has already. */
export function addEvidence(holder: Evidence, { note, publications, sources }: Evidence): void {
  if (note !== undefined) holder.note = holder.note === undefined ? note : `${holder.note}\n${note}`;
  if (publications) holder.publications = [...(holder.publications ?? []), ...publications];
  if (sources) holder.sources = [...(holder.sources ?? []), ...sources];
}
