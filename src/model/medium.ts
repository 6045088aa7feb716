/** What follows from a medium's performers: their flags and the medium's label. */
import { defined, memoize, nonEmpty } from '../support/values.js';
import { builtInConcept } from '../vocab/tables.js';
import { finnishPlural } from '../vocab/inflection.js';
import type { Concept } from '../vocab/term-index.js';
import { YES, type Detail } from './departures.js';
import { finnish, textOf } from './labels.js';
import type { Label, Medium, Performer } from './types.js';

const PERFORMER_FLAGS = {
  group: 'itemIsGroup',
  vocal: 'itemIsVocal',
  continuo: 'itemIsContinuo',
} as const;
export type PerformerFlag = keyof typeof PERFORMER_FLAGS;
type Flags = Partial<Record<PerformerFlag, boolean>>;

const FLAG_NAMES = Object.keys(PERFORMER_FLAGS) as PerformerFlag[];

/** The model has no key for a performer's part in the ensemble, so its note starts with one of these. */
export const PERFORMER_PARTS = {
  soloist: 'solisti',
  doubling: 'vaihtosoitin',
  alternative: 'vaihtoehto',
} as const;

/**
 * The flags that a format must store: those that differ from the built-in SEKO table. Outside the table
 * `group` and `vocal` are always stored, so that a later, larger table cannot change a stored file.
 */
export function flagsToStore(performer: Performer): [PerformerFlag, boolean][] {
  const usual = builtInConcept('seko', performer.sekoUri);
  const stated = (flag: PerformerFlag): boolean => performer[PERFORMER_FLAGS[flag]] ?? false;
  const isNews = (flag: PerformerFlag): boolean =>
    usual || !performer.sekoUri || flag === 'continuo' ? stated(flag) !== (usual?.[flag] ?? false) : true;
  return FLAG_NAMES.filter(isNews).map((flag) => [flag, stated(flag)]);
}

/** The flags to store, as MARC and sheets spell them. */
export function flagDetails(performer: Performer): Detail[] {
  return flagsToStore(performer).map(([flag, value]) => [flag, value ? YES : 'no']);
}

/** The flags that a format has stored, from the text that it holds for each. */
export function storedFlags(
  textFor: (flag: PerformerFlag) => string | undefined,
  isTrue = (text: string): boolean => text === YES,
): Flags {
  const flags: Flags = {};
  for (const flag of FLAG_NAMES) {
    const text = textFor(flag);
    if (text !== undefined) flags[flag] = isTrue(text);
  }
  return flags;
}

/** A performer whose flags are the stored ones, or else those of its term. */
export function withFlags(performer: Performer, stored: Flags = {}): Performer {
  const usual = builtInConcept('seko', performer.sekoUri);
  const flag = (name: PerformerFlag): true | undefined => (stored[name] ?? usual?.[name]) || undefined;
  const { label, itemCount, sekoUri, note } = performer;
  return defined({
    label,
    itemCount,
    itemIsGroup: flag('group'),
    itemIsVocal: flag('vocal'),
    itemIsContinuo: flag('continuo'),
    sekoUri,
    note,
  });
}

export function performerOf(concept: Concept): Performer {
  return withFlags({ label: finnish(concept.label), sekoUri: concept.uri }, concept);
}

const pluralOf = memoize(finnishPlural);

/** `viulu` or `viulut (2)`. */
export function performerText({ label, itemCount = 1, sekoUri }: Performer): string {
  const term = textOf(label) ?? sekoUri ?? '?';
  return itemCount === 1 ? term : `${sekoUri && label ? pluralOf(term) : term} (${itemCount})`;
}

/** A missing count is not taken to mean several, since cataloguers often leave out a count of one. */
export function mediumLabel(performers: Performer[] = []): Label | undefined {
  return finnish(nonEmpty(performers.map(performerText))?.join(', '));
}

/** The label for typed words, where a count is missing because the word was a plural: `lauluäänet`. */
export function typedMediumLabel(performers: Performer[]): Label | undefined {
  const text = (performer: Performer): string =>
    performer.itemCount === undefined && performer.sekoUri && !performer.itemIsContinuo
      ? pluralOf(performerText(performer))
      : performerText(performer);
  return finnish(nonEmpty(performers.map(text))?.join(', '));
}

/** The usual label has no place for remarks such as "4-kätisesti", so then the typed words stand as the label. */
export function mediumOf(items: Performer[], words?: string): Medium {
  const keepsWords = words !== undefined && (items.length === 0 || items.some(({ note }) => note));
  return defined({ label: keepsWords ? finnish(words) : typedMediumLabel(items), items: nonEmpty(items) });
}

/** MARC's codes for a performer, a soloist, a doubling and an alternative. */
export const PERFORMER_CODES = 'abdp';
/** Those that add to the totals. */
export const COUNTED_CODES = 'ab';
export const PART_BY_CODE: Partial<Record<string, string>> = {
  b: PERFORMER_PARTS.soloist,
  d: PERFORMER_PARTS.doubling,
  p: PERFORMER_PARTS.alternative,
};
