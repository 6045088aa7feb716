/** Two works' facts side by side. */
import type { FactName } from '../messages/matching.js';
import type { ItemType } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import { compareComposers, composerOf, type Composer } from './composers.js';
import { differByOneSlip, joined, plainWords } from './spelling.js';

/** Facts as they are compared. Each has several values, since sources may disagree. */
export interface Profile {
  type: ItemType;
  composer: Composer | undefined;
  parent: string | undefined;
  titles: string[];
  /** Opus and catalogue numbers, which name a work by themselves. */
  numbers: string[];
  values: Record<ListedFact, string[]>;
  years: number[];
  /** The same for two works just when all their facts but the titles are. */
  signature: string;
  rest: string;
}

/** `shared` says that one's main title is among the other's titles. */
export type TitleLikeness = 'shared' | 'slip' | 'similar' | 'other';

export interface Comparison {
  title: TitleLikeness;
  composer: 'same' | 'similar' | 'other' | 'unknown';
  hasSameNumber: boolean;
  /** The facts that both have, apart from the title, the composer and the number. */
  agreeing: FactName[];
  differing: FactName[];
}

const LISTED_FACTS = ['serial', 'listNumber', 'medium', 'key', 'genre', 'poet', 'firstWords'] as const;
type ListedFact = (typeof LISTED_FACTS)[number];

/** `op` of `op 18 nro 1`; nothing for a bare number. */
const schemeOf = (number: string): string => /^\p{L}*/u.exec(number)?.[0] ?? '';

const plain = (texts: string[] = []): string[] => texts.map(plainWords).sort();

/** The order of performers does not count. */
const plainMedium = (medium: string): string => plain(medium.split(',')).join();

export function profileOf(facts: WorkFacts): Profile {
  const { type = 'work', composer, parent, years = [], rest = '' } = facts;
  const all = plain(facts.numbers).filter((number) => /\d/.test(number));
  const numbers = all.filter((number) => !['', 'nro'].includes(schemeOf(number)));
  const values = {
    serial: all.filter((number) => schemeOf(number) === 'nro'),
    listNumber: all.filter((number) => schemeOf(number) === ''),
    medium: (facts.media ?? []).map(plainMedium),
    key: plain(facts.keys),
    genre: plain(facts.genres),
    poet: plain(facts.poets),
    firstWords: plain(facts.firstWords),
  };
  return {
    type,
    composer: composer === undefined ? undefined : composerOf(composer),
    parent,
    titles: facts.titles.map(plainWords),
    numbers,
    values,
    years,
    signature: [numbers, years, ...Object.values(values)].join('|'),
    rest,
  };
}

export const SHORTEST_STEM = 4;

/** `syksy` in `syksyllä`, or `valssi` in `pieni valssi`. */
const hasStem = (text: string, stem: string): boolean =>
  stem.length >= SHORTEST_STEM && (text.startsWith(stem) || text.endsWith(stem));

function compareTitles(a: string[], b: string[]): TitleLikeness {
  const [[mainA = ''], [mainB = '']] = [a, b];

  const anyPair = (test: (main: string, other: string) => boolean): boolean =>
    b.some((title) => test(mainA, title)) || a.some((title) => test(mainB, title));
  if (anyPair((main, other) => joined(main) === joined(other))) return 'shared';
  if (anyPair(differByOneSlip)) return 'slip';
  const isSimilar =
    a.some((title) => b.includes(title)) ||
    anyPair((main, other) => hasStem(main, other) || hasStem(other, main));
  return isSimilar ? 'similar' : 'other';
}

/** For each scheme that both use, whether they have a number of it in common. */
function compareNumbers(a: string[], b: string[]): boolean[] {
  const schemes = new Set(a.map(schemeOf).filter((scheme) => b.some((each) => schemeOf(each) === scheme)));
  return [...schemes].map((scheme) => a.some((number) => schemeOf(number) === scheme && b.includes(number)));
}

const overlap = (a: number[], b: number[]): boolean =>
  Math.min(...a) <= Math.max(...b) && Math.min(...b) <= Math.max(...a);

export function compare(a: Profile, b: Profile): Comparison {
  const composer = a.composer && b.composer ? compareComposers(a.composer, b.composer) : 'unknown';
  const numbers = compareNumbers(a.numbers, b.numbers);
  const agreeing: FactName[] = [];
  const differing: FactName[] = [];
  if (composer === 'similar' || composer === 'other') differing.push('composer');
  if (a.type !== b.type) differing.push('type');
  if (numbers.includes(false)) differing.push('number');
  for (const fact of LISTED_FACTS) {
    const [first, second] = [a.values[fact], b.values[fact]];
    if (first.length === 0 || second.length === 0) continue;
    (first.some((value) => second.includes(value)) ? agreeing : differing).push(fact);
  }
  if (a.years.length > 0 && b.years.length > 0) {
    (overlap(a.years, b.years) ? agreeing : differing).push('year');
  }
  if (a.parent && b.parent) (a.parent === b.parent ? agreeing : differing).push('parent');
  const hasSameNumber = numbers.includes(true);
  return { title: compareTitles(a.titles, b.titles), composer, hasSameNumber, agreeing, differing };
}

const UNRELATED: TitleLikeness[] = ['similar', 'other'];

/** Whether more has changed than a correction would: two of composer, number and title, or one and two other facts. */
export function areOtherWorks({ title, composer, differing }: Comparison): boolean {
  const grave = [composer === 'other', differing.includes('number'), UNRELATED.includes(title)].filter(
    Boolean,
  );
  const lesser = differing.filter((fact) => fact !== 'composer' && fact !== 'number');
  return grave.length > 1 || (grave.length === 1 && lesser.length > 1);
}
