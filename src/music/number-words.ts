import { alternatives, readTable } from '../support/tables.js';
import { lazy } from '../support/values.js';

const byWord = lazy(
  () =>
    new Map(
      readTable<'number' | 'words'>('numbers.tsv').flatMap(({ number, words }) =>
        alternatives(words).map((word) => [word, Number(number)]),
      ),
    ),
);

/** A count in digits or in words: `2`, `kaksi`. */
export function numberOf(word: string): number | undefined {
  return /^\d+$/.test(word) ? Number(word) : byWord().get(word.toLowerCase());
}
