/** Numbers in words, from mappings/numbers.tsv. */
import { alternatives, readTable } from '../support/tables.js';
import { lazy } from '../support/values.js';

const wordsIn = (column: 'words' | 'ordinals'): (() => Map<string, number>) =>
  lazy(
    () =>
      new Map(
        readTable<'number' | typeof column>('numbers.tsv').flatMap((row) =>
          alternatives(row[column]).map((word) => [word, Number(row.number)]),
        ),
      ),
  );
const [counts, ordinals] = [wordsIn('words'), wordsIn('ordinals')];

/** A count in digits or in words: `2`, `kaksi`. */
export function numberOf(word: string): number | undefined {
  return /^\d+$/.test(word) ? Number(word) : counts().get(word.toLowerCase());
}

/** A place in a series: `2.`, `2nd`, `toinen`. */
export function ordinalOf(word: string): number | undefined {
  const digits = /^(\d{1,3})(?:\.|st|nd|rd|th|:[aes]|e|er|re|ème)$/.exec(word)?.[1];
  return digits ? Number(digits) : ordinals().get(word.toLowerCase());
}

const ROMAN_DIGITS: Partial<Record<string, number>> = { I: 1, V: 5, X: 10 };

/** `XIV` as 14, up to 39. */
export function romanOf(word: string): number | undefined {
  if (!/^(?=.)X{0,3}(?:I[XV]|V?I{0,3})$/.test(word)) return undefined;
  const values = Array.from(word, (letter) => ROMAN_DIGITS[letter] ?? 0);
  return values.reduce((sum, value, index) => sum + (value < (values[index + 1] ?? 0) ? -value : value), 0);
}
