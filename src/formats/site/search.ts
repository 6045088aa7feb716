/** What the front page searches in, and how. The build and the browser share this. */
import { plainLetters } from '../../support/words.js';

export const FACETS = ['genre', 'medium', 'language', 'key'] as const;
export type Facet = (typeof FACETS)[number];

export interface Listed extends Partial<Record<Facet, string[]>> {
  href: string;
  title: string;
  about: string;
  /** As `searchWords` gives them, with a space before and after each. */
  words: string;
  years?: number[];
}

/** The form's fields, which are also the URL's parameters. */
export type Query = Partial<Record<Facet | 'q' | 'from' | 'to', string>>;

/** `Op. 26` and `op26` are both `op` and `26`. */
export const searchWords = (text: string): string[] => plainLetters(text).match(/\p{L}+|\p{N}+/gu) ?? [];

export function isInYears({ years = [] }: Listed, first: number, last: number): boolean {
  return years.length > 0 && Math.min(...years) <= last && Math.max(...years) >= first;
}

/** A number is looked for whole, and a word anywhere, since Finnish and Swedish make compounds. */
export function testFor(query: Query): (work: Listed) => boolean {
  const wanted = searchWords(query.q ?? '').map((word) => (/\d/.test(word) ? ` ${word} ` : word));
  const chosen = FACETS.filter((facet) => query[facet]);
  const { from, to } = query;
  return (work) =>
    wanted.every((word) => work.words.includes(word)) &&
    chosen.every((facet) => work[facet]?.includes(query[facet] ?? '')) &&
    ((!from && !to) || isInYears(work, from ? Number(from) : -Infinity, to ? Number(to) : Infinity));
}
