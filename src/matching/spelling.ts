/** Words apart from how they are spelt: letter case, accents, punctuation and older abbreviations. */
import { readTable } from '../support/tables.js';
import { lazy, memoize } from '../support/values.js';
import { wordPattern } from '../support/word-lists.js';
import { editDistance, plainLetters } from '../support/words.js';

const OPUS = wordPattern(String.raw`\<<opus>\.? ?(?=\d)`, 'g');
const SERIAL = wordPattern(String.raw`\<<serial>\.? ?(?=\d)`, 'g');
const WORD = /[\p{L}♭♯#]+|\p{N}+/gu;

/** W is the old spelling of v. */
const plainSpelling = (text: string): string => plainLetters(text).replaceAll('w', 'v');

const abbreviations = lazy(() =>
  readTable<'abbreviation' | 'word'>('abbreviations.tsv').map(({ abbreviation, word }) => ({
    short: plainSpelling(abbreviation.replace('*', '')),
    endsCompounds: abbreviation.startsWith('*'),
    full: plainSpelling(word),
  })),
);

function inFull(word: string): string {
  const found = abbreviations().find(({ short, endsCompounds }) =>
    endsCompounds ? word.endsWith(short) : word === short,
  );
  return found ? word.slice(0, -found.short.length) + found.full : word;
}

/** `Sarjat, kamariork., n:o 2` as `sarjat kamariorkesteri nro 2`. */
export const plainWords = memoize((text) => {
  const numbered = text.toLowerCase().replace(OPUS(), 'op ').replace(SERIAL(), 'nro ');
  // A title may be all marks, such as "?".
  return plainSpelling(numbered).match(WORD)?.map(inFull).join(' ') ?? numbered.trim();
});

/** Plain words without their spaces, since a compound may be written apart. Two numbers stay two. */
export const joined = (words: string): string => words.replace(/(?<!\d) | (?!\d)/g, '');

/** A number or a note's name: one letter's change in it makes another title. */
const SIGN = /^(?:\d+|[ivx]+|[a-h](?:[ie]?ss?|[♭♯#b])?)$/;
const SHORTEST_WITH_SLIP = 5;
const LONGEST_WITH_SLIP = 200;

const signsIn = (words: string): string =>
  words
    .split(' ')
    .filter((word) => SIGN.test(word))
    .join();

/** Whether one slip of the pen turns some plain words into the others. */
export function differByOneSlip(a: string, b: string): boolean {
  const [first, second] = [joined(a), joined(b)];
  const length = Math.max(first.length, second.length);
  if (length < SHORTEST_WITH_SLIP || length > LONGEST_WITH_SLIP) return false;
  if (Math.abs(first.length - second.length) > 1 || signsIn(a) !== signsIn(b)) return false;
  return editDistance(first, second) === 1;
}

/** A slip leaves one end of a text whole, so texts that differ by one share at least one of these. */
export function endsOf(words: string): string[] {
  const text = joined(words);
  const half = Math.floor((text.length - 1) / 2);
  const lengths = [half, half - 1].filter((length) => length > 0);
  return lengths.flatMap((length) => [`${text.slice(0, length)}…`, `…${text.slice(-length)}`]);
}
