/** Performers as words name them, and the standard ensembles of mappings/ensembles.tsv. */
import { alternatives, readTable } from '../../support/tables.js';
import { lazy, sole } from '../../support/values.js';
import { isListed } from '../../support/word-lists.js';
import { familyOf, type PerformerWord } from './performer-words.js';

/** A performer before its neighbours settle what an ambiguous word means. */
export interface Mention extends Omit<PerformerWord, 'plural'> {
  known: boolean;
  count: number | undefined;
  notes: string[];
}

export function mentionOf(term: string, count = 1, notes: string[] = []): Mention {
  return { word: term, terms: [term], known: true, count, notes };
}

/** A section of players, such as the strings. */
export const sectionOf = (term: string): Mention => ({ ...mentionOf(term), count: undefined });

/** The likeliest SEKO term. */
export const termOf = (mention: Mention | undefined): string => mention?.terms[0] ?? mention?.label ?? '';

export const isVoice = (mention: Mention): boolean => familyOf(termOf(mention)) === 'voice';

export function withLast(mentions: Mention[], change: (last: Mention) => Partial<Mention>): Mention[] {
  return mentions.map((each, index) => (index === mentions.length - 1 ? { ...each, ...change(each) } : each));
}

export const noting = (mentions: Mention[], note: string): Mention[] =>
  withLast(mentions, ({ notes }) => ({ notes: [...notes, note] }));

const FAMILY_WORDS: [(word: string) => boolean, term: string][] = [
  [isListed('string-family'), 'jousisoitin'],
  [isListed('wind-family'), 'puhallinsoitin'],
  [isListed('woodwind-family'), 'puupuhallin'],
  [isListed('brass-family'), 'vaskipuhallin'],
  [isListed('male-family'), 'mieslauluääni'],
  [isListed('vocal-family'), 'lauluääni'],
];

/** `jousi` in `jousikvartetti` and `Jousisarja`. */
export function familyTermOf(word: string): string | undefined {
  return FAMILY_WORDS.find(([names]) => names(word))?.[1];
}

const standardEnsembles = lazy(
  () =>
    new Map(
      readTable<'lead' | 'size' | 'performers'>('ensembles.tsv').map(({ lead, size, performers }) => [
        `${lead} ${size}`,
        alternatives(performers),
      ]),
    ),
);

/** Where no ensemble is standard, a family of instruments still has its number of players. */
export function ensembleLedBy(term: string, size: number): Mention[] | undefined {
  const standard = standardEnsembles().get(`${term} ${size}`);
  if (standard) return standard.map((each) => mentionOf(each));
  return FAMILY_WORDS.some(([, family]) => family === term) ? [mentionOf(term, size)] : undefined;
}

/** The performers of a trio or a quartet, from those that its name starts with. Only what is standard is filled in. */
export function ensembleOf(named: Mention[], size: number): Mention[] | undefined {
  if (named.length === size) return named;
  const leader = sole(named);
  return leader && ensembleLedBy(termOf(leader), size);
}
