/** What makes two works the same, or perhaps the same. The first rule that finds a candidate decides. */
import type { FactName, Reason } from '../messages/matching.js';
import { nonEmpty } from '../support/values.js';
import { SHORTEST_STEM, type Comparison, type Profile } from './compare.js';
import { endsOf, joined } from './spelling.js';

export interface Rule {
  reason: Reason;
  /**
   * `exact`: nothing tells the works apart. `sure`: if there is one candidate. `alone`: if no other work
   * has such a key either, not even one that is matched already. `doubt`: never sure.
   */
  strength: 'exact' | 'sure' | 'alone' | 'doubt';
  /** Two works that the rule holds for have one of these in common. */
  keys(work: Profile): string[];
  holds(comparison: Comparison, isCrowded: boolean): boolean;
  /** Other rules compare only items of one type under one parent. */
  looksEverywhere?: boolean;
}

const titles = (work: Profile): string[] => work.titles.map(joined);
const numbers = (work: Profile): string[] => work.numbers;
const facts = (work: Profile): string[] => [work.signature];
const titleEnds = (work: Profile): string[] => work.titles.flatMap(endsOf);
const titleEdges = (work: Profile): string[] =>
  titles(work).flatMap((title) => [`${title.slice(0, SHORTEST_STEM)}…`, `…${title.slice(-SHORTEST_STEM)}`]);
const titlesWithoutDigits = (work: Profile): string[] =>
  titles(work).map((title) => title.replace(/\d/g, ''));
const titlesWith = (work: Profile, values: (string | number)[]): string[] =>
  titles(work).flatMap((title) => values.map((value) => `${title}|${value}`));
const titlesAndNumbers = (work: Profile): string[] =>
  titlesWith(work, [...work.numbers, ...work.values.serial]);
const titlesAndYears = (work: Profile): string[] => titlesWith(work, work.years);
const titlesAndRest = (work: Profile): string[] => titlesWith(work, [work.rest]);
const titlesAndFacts = (work: Profile): string[] => titlesWith(work, [work.signature]);

const allButTitles = ({ signature, rest, composer }: Profile): string =>
  [signature, rest, composer?.surname].join();
const titlesAndAll = (work: Profile): string[] => titlesWith(work, [allButTitles(work)]);
/** A uniform title stands before the typed ones. */
const everything = (work: Profile): string[] =>
  [titles(work), titles(work).slice(1)].filter(nonEmpty).map((all) => `${all.join()}|${allButTitles(work)}`);

const sharesTitle = ({ title }: Comparison): boolean => title === 'shared';
const nothingDiffers = ({ differing }: Comparison): boolean => differing.length === 0;
const littleDiffers = ({ differing }: Comparison): boolean => differing.length <= 1;
const isSupported = ({ hasSameNumber, agreeing }: Comparison): boolean =>
  hasSameNumber || agreeing.length > 0;
const agrees = (comparison: Comparison): boolean => sharesTitle(comparison) && nothingDiffers(comparison);

/** Research revises these, but another key, medium or text is as often another work. */
const OFTEN_CORRECTED: FactName[] = ['year', 'genre', 'composer'];
const NUMBERS: FactName[] = ['number', 'serial'];

const differsOnlyIn = ({ differing }: Comparison, wanted: FactName[]): boolean =>
  differing.length === 1 && differing.every((fact) => wanted.includes(fact));

const hasSlip = (comparison: Comparison): boolean =>
  comparison.title === 'slip' && nothingDiffers(comparison) && isSupported(comparison);

const isCorrectedUnderNumber = (comparison: Comparison): boolean =>
  (sharesTitle(comparison) || comparison.title === 'slip') &&
  comparison.hasSameNumber &&
  littleDiffers(comparison) &&
  !differsOnlyIn(comparison, NUMBERS);

const isCorrected = (comparison: Comparison, support: number): boolean =>
  sharesTitle(comparison) &&
  differsOnlyIn(comparison, OFTEN_CORRECTED) &&
  comparison.agreeing.length >= support;

function rule(reason: Reason, strength: Rule['strength'], keys: Rule['keys'], holds: Rule['holds']): Rule {
  return { reason, strength, keys, holds };
}

export const RULES: readonly Rule[] = [
  rule('everything', 'exact', everything, agrees),
  rule('everything', 'exact', titlesAndAll, agrees),
  rule('facts', 'sure', titlesAndFacts, agrees),
  rule('number', 'sure', titlesAndNumbers, agrees),
  rule('title', 'sure', titlesAndYears, agrees),
  rule('title', 'sure', titles, (c) => agrees(c) && isSupported(c)),
  // Many titles may end alike, so a slip is first looked for among the works with the same facts.
  rule('slip', 'sure', facts, hasSlip),
  rule('slip', 'sure', titleEnds, hasSlip),
  rule('corrected', 'sure', numbers, isCorrectedUnderNumber),
  rule('corrected', 'sure', titles, (c) => isCorrected(c, 2)),
  rule('corrected', 'alone', titles, (c) => isCorrected(c, 1)),
  // A list that counts its rows is counted anew when one is added.
  rule('corrected', 'alone', titlesAndRest, (c) => sharesTitle(c) && differsOnlyIn(c, ['listNumber'])),
  rule('differs', 'doubt', titles, (c) => sharesTitle(c) && (c.differing.length === 1 || c.hasSameNumber)),
  rule('title', 'alone', titles, agrees),
  rule('numberAlone', 'alone', numbers, (c) => nothingDiffers(c) && c.agreeing.length > 0),
  rule('numberAlone', 'doubt', numbers, littleDiffers),
  rule('similar', 'doubt', titleEnds, (c) => c.title === 'slip' && littleDiffers(c)),
  rule('similar', 'doubt', titleEdges, (c) => c.title === 'similar' && nothingDiffers(c)),
  // A uniform title holds the number, and so changes with it.
  rule('similar', 'doubt', titlesWithoutDigits, (c) => differsOnlyIn(c, ['number']) && c.agreeing.length > 1),
  rule('factsAlone', 'doubt', facts, (c) => nothingDiffers(c) && c.agreeing.length > 1),
  rule('several', 'doubt', titles, (c, isCrowded) => agrees(c) || (sharesTitle(c) && isCrowded)),
  // Sorting, or a new row for their set, turns works into parts and back. An id tells its item's type.
  { ...rule('number', 'doubt', titlesAndNumbers, (c) => differsOnlyIn(c, ['type'])), looksEverywhere: true },
];
