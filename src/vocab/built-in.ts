/** Finding the built-in terms by any of their forms. */
import { alternatives, readTable } from '../support/tables.js';
import { lazy, memoize } from '../support/values.js';
import { fold } from '../support/words.js';
import { englishPlural, finnishPartitives, finnishPlural, swedishPlurals } from './inflection.js';
import { type Scheme } from './schemes.js';
import { entriesOf, type Entry, type Row } from './tables.js';
import {
  formsOf,
  RANK,
  TermIndex,
  withoutQualifier,
  type Form,
  type Match,
  type Rank,
} from './term-index.js';

type TypedForms = Record<'scheme' | 'term' | 'forms' | 'plurals', string>;

const typedForms = lazy(
  () =>
    new Map(readTable<keyof TypedForms>('typed-terms.tsv').map((row) => [`${row.scheme} ${row.term}`, row])),
);

const typedFormsOf = (scheme: Scheme, term: string): TypedForms | undefined =>
  typedForms().get(`${scheme} ${term}`);

const asPlurals = (texts: string[], rank: Rank): Form[] =>
  texts.map((text) => ({ text, rank, plural: true }));

/** The Finnish forms that follow from an instrument's preferred label. */
export function inflectedForms(label: string): Form[] {
  return asPlurals([finnishPlural(label), ...finnishPartitives(label)], RANK.inflected);
}

/** The forms of a row's words, or of those of them that are wanted. */
function formsIn(scheme: Scheme, row: Row, isWanted: (word: string) => boolean): Form[] {
  const typed = typedFormsOf(scheme, row.fi);
  const wanted = (cell = ''): string[] => alternatives(cell).filter(isWanted);
  const [fi, sv, en] = [wanted(row.fi), wanted(row.sv), wanted(row.en)];
  const typedSingulars = wanted(typed?.forms);
  const forms = [
    ...formsOf(fi, RANK.preferred),
    ...formsOf(typedSingulars, RANK.inflected),
    ...asPlurals(wanted(typed?.plurals), RANK.inflected),
    ...formsOf([...sv, ...en], RANK.translated),
    ...formsOf(wanted(row.other), RANK.variant),
  ];
  if (scheme !== 'seko') return forms;
  const translated = [...sv.map(withoutQualifier).flatMap(swedishPlurals), ...en.map(englishPlural)];
  return [
    ...forms,
    ...fi.flatMap(inflectedForms),
    ...asPlurals(typedSingulars.map(englishPlural), RANK.translated),
    ...asPlurals(translated, RANK.guessedPlural),
  ];
}

const perScheme = <T>(make: (scheme: Scheme) => T): ((scheme: Scheme) => T) =>
  memoize((scheme) => make(scheme as Scheme));

function indexOf(scheme: Scheme, entries: Entry[], initial = ''): TermIndex {
  const index = new TermIndex();
  for (const { concept, row } of entries) {
    index.add(
      concept,
      formsIn(scheme, row, (word) => fold(word).startsWith(initial)),
    );
  }
  return index;
}

/** All of a table's forms, for searches and suggestions. */
export const builtInIndex = perScheme((scheme) => indexOf(scheme, entriesOf(scheme)));

/** `S`, whose plural is `Ss`; and `se`, whose Swedish plural may be `sar`. */
const TOO_SHORT_TO_KEEP_ITS_START = /\|[^|]e?[ |]/;

/** Each row's words as `|viulu|violin|`. */
const rowWords = perScheme((scheme) =>
  entriesOf(scheme).map((entry) => {
    const { fi, sv = '', en = '', other = '' } = entry.row;
    const { forms = '', plurals = '' } = typedFormsOf(scheme, fi) ?? {};
    const words = fold(`|${fi}|${sv}|${en}|${other}|${forms}|${plurals}|`);
    return { entry, words, isAnywhere: TOO_SHORT_TO_KEEP_ITS_START.test(words) };
  }),
);

function entriesStarting(scheme: Scheme, start: string): Entry[] {
  const wanted = `|${start}`;
  return rowWords(scheme)
    .filter(({ words, isAnywhere }) => isAnywhere || words.includes(wanted))
    .map(({ entry }) => entry);
}

/**
 * Inflecting a whole table takes longer than a small conversion. Inflection leaves a word's first two letters alone,
 * so a word is looked for only among the rows that have one with the same start.
 */
function byStart<T>(
  make: (scheme: Scheme, entries: Entry[], initial: string) => T,
): (scheme: Scheme, word: string) => T {
  const parts = perScheme((scheme) =>
    memoize((start) => make(scheme, entriesStarting(scheme, start), start.charAt(0))),
  );
  return (scheme, word) => parts(scheme)(word.slice(0, 2));
}

const indexFor = byStart(indexOf);
const matches = perScheme((scheme) => memoize((text) => indexFor(scheme, fold(text)).find(text)));

export const builtInMatch = (scheme: Scheme, text: string): Match | undefined => matches(scheme)(text);

const wordsFor = byStart((scheme, entries) => {
  const words = entries.flatMap(({ row: { fi, en = '', other = '' } }) => {
    const { forms = '', plurals = '' } = typedFormsOf(scheme, fi) ?? {};
    return [
      withoutQualifier(fi),
      finnishPlural(fi),
      en,
      `${en}s`,
      other,
      forms,
      ...alternatives(forms).map(englishPlural),
      plurals,
    ];
  });
  return new Set(words.join('|').toLowerCase().split('|'));
});

/** Whether a word is one of a table's in Finnish or English, as written there or as a plural. */
export function isBuiltInWord(scheme: Scheme, word: string): boolean {
  return word.length > 1 && wordsFor(scheme, fold(word)).has(word.toLowerCase());
}
