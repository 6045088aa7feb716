/** The vocabularies that ship in mappings/. Each table is read when it is first needed. */
import { alternatives, readTable } from '../support/tables.js';
import { defined, lazy } from '../support/values.js';
import { englishPlural, finnishPartitives, finnishPlural, swedishPlurals } from './inflection.js';
import { SCHEMES, type Scheme } from './schemes.js';
import {
  formsOf,
  RANK,
  TermIndex,
  withoutQualifier,
  type Concept,
  type Form,
  type Rank,
} from './term-index.js';

type Row = Partial<Record<'flags' | 'sv' | 'en' | 'other' | 'lc', string>> & Record<'id' | 'fi', string>;

interface Entry {
  concept: Concept;
  row: Row;
}

function entriesOf(scheme: Scheme, table: string): () => Map<string, Entry> {
  return lazy(() => {
    const entries = new Map<string, Entry>();
    for (const row of readTable<keyof Row>(table) as Row[]) {
      const flag = (name: string): true | undefined => row.flags?.includes(name) || undefined;
      const uri = SCHEMES[scheme].namespace + row.id;
      const concept = defined({
        uri,
        label: row.fi,
        vocal: flag('vocal'),
        group: flag('group'),
        continuo: flag('continuo'),
      });
      entries.set(uri, { concept, row });
    }
    return entries;
  });
}

const ENTRIES: Record<Scheme, () => Map<string, Entry>> = {
  kanto: () => new Map(),
  seko: entriesOf('seko', 'seko.tsv'),
  slm: entriesOf('slm', 'slm.tsv'),
  yso: entriesOf('yso', 'yso-places.tsv'),
};

const typedForms = lazy(
  () =>
    new Map(
      readTable<'scheme' | 'term' | 'forms' | 'plurals'>('typed-terms.tsv').map((row) => [
        `${row.scheme} ${row.term}`,
        row,
      ]),
    ),
);

const plurals = (texts: string[], rank: Rank): Form[] => texts.map((text) => ({ text, rank, plural: true }));

/** The Finnish forms that follow from an instrument's preferred label. */
export function inflectedForms(label: string): Form[] {
  return plurals([finnishPlural(label), ...finnishPartitives(label)], RANK.inflected);
}

function allForms(scheme: Scheme, { fi, sv = '', en = '', other = '' }: Row): Form[] {
  const typed = typedForms().get(`${scheme} ${fi}`);
  const typedSingulars = alternatives(typed?.forms ?? '');
  const forms = [
    ...formsOf([fi], RANK.preferred),
    ...formsOf(typedSingulars, RANK.inflected),
    ...plurals(alternatives(typed?.plurals ?? ''), RANK.inflected),
    ...formsOf([sv, en], RANK.translated),
    ...formsOf(alternatives(other), RANK.variant),
  ];
  if (scheme !== 'seko') return forms;
  const translated = [
    ...(sv ? swedishPlurals(withoutQualifier(sv)) : []),
    ...(en ? [englishPlural(en)] : []),
  ];
  return [
    ...forms,
    ...inflectedForms(fi),
    ...plurals(typedSingulars.map(englishPlural), RANK.translated),
    ...plurals(translated, RANK.guessedPlural),
  ];
}

const indexes = new Map<Scheme, TermIndex>();

export function builtInIndex(scheme: Scheme): TermIndex {
  let index = indexes.get(scheme);
  if (!index) {
    index = new TermIndex();
    for (const { concept, row } of ENTRIES[scheme]().values()) index.add(concept, allForms(scheme, row));
    indexes.set(scheme, index);
  }
  return index;
}

const wordLists = new Map<Scheme, Set<string>>();

/** Whether a word is one of a table's, as written there or as a plural. Far quicker to get ready than the index. */
export function isBuiltInWord(scheme: Scheme, word: string): boolean {
  let words = wordLists.get(scheme);
  if (!words) {
    const lists = [...ENTRIES[scheme]().values()].map(({ row: { fi, en = '', other = '' } }) => {
      const { forms = '', plurals: typedPlurals = '' } = typedForms().get(`${scheme} ${fi}`) ?? {};
      return [
        withoutQualifier(fi),
        finnishPlural(fi),
        en,
        `${en}s`,
        other,
        forms,
        ...alternatives(forms).map(englishPlural),
        typedPlurals,
      ].join('|');
    });
    wordLists.set(scheme, (words = new Set(lists.join('|').toLowerCase().split('|'))));
  }
  return word.length > 1 && words.has(word.toLowerCase());
}

export function builtInConcept(scheme: Scheme, uri: string | undefined): Concept | undefined {
  return uri === undefined ? undefined : ENTRIES[scheme]().get(uri)?.concept;
}

const byLcId = lazy(() => {
  const concepts = new Map<string, Concept | undefined>();
  for (const { concept, row } of [...ENTRIES.seko().values(), ...ENTRIES.slm().values()]) {
    if (row.lc) concepts.set(row.lc, concepts.has(row.lc) ? undefined : concept);
  }
  return concepts;
});

/** The one SEKO or SLM concept that is an exact match of a Library of Congress URI. */
export function conceptForLcUri(scheme: Scheme, uri: string): Concept | undefined {
  const id = /id\.loc\.gov\/authorities\/\w+\/(\w+)$/.exec(uri)?.[1];
  const concept = id === undefined ? undefined : byLcId().get(id);
  return concept?.uri.startsWith(SCHEMES[scheme].namespace) ? concept : undefined;
}
