/** Alphabetical order. It is our own, since Intl's differs between versions, and a site must not. */
import { byCodeUnits, plainLetters, type Locale } from '../../support/words.js';

/** In Finnish and Swedish these come after z, as the characters that stand for them here do. */
const LAST_LETTERS = 'åäö';
const STAND_INS = '{|}';
const NUMBER_WIDTH = 6;

export function sortKey(text: string, locale: Locale): string {
  const words = text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
  const nordic = words.replace(/[åäö]/g, (letter) => STAND_INS.charAt(LAST_LETTERS.indexOf(letter)));
  return plainLetters(locale === 'en' ? words : nordic).replace(/\d+/g, (digits) =>
    digits.padStart(NUMBER_WIDTH, '0'),
  );
}

/** The letter that a key is filed under. */
export function initialOf(key: string): string {
  const [first = '0'] = key;
  if (/\d/.test(first)) return '0–9';
  return (LAST_LETTERS[STAND_INS.indexOf(first)] ?? first).toUpperCase();
}

export function inOrder<T>(values: Iterable<T>, keyOf: (value: T) => string): T[] {
  return Array.from(values, (value) => ({ value, key: keyOf(value) }))
    .sort((a, b) => byCodeUnits(a.key, b.key))
    .map(({ value }) => value);
}
