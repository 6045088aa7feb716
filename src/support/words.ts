/** Comparing words as people type them. */

export const LOCALES = ['fi', 'sv', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

/** Anything but single spaces between Latin-1 letters and marks. */
const NEEDS_CLEANING = /[^ -~\xa1-\xff]| {2}/;

/** Ignores letter case, stray spaces and the kind of dash or apostrophe. */
export function fold(text: string): string {
  const clean = NEEDS_CLEANING.test(text)
    ? text
        .normalize()
        .replace(/[‐-―−]/g, '-')
        .replace(/’/g, "'")
        .replace(/\s{2,}|[^\S ]/g, ' ')
    : text;
  return clean.toLowerCase().trim();
}

export const withoutAccents = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** Letters that have no accent to drop. */
const PLAIN_LETTERS: Partial<Record<string, string>> = { ß: 'ss', æ: 'a', ø: 'o', œ: 'oe', ł: 'l', đ: 'd' };

/** In lower case, and as near to a to z as it goes. */
export const plainLetters = (text: string): string =>
  withoutAccents(text.toLowerCase()).replace(/[ßæøœłđ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

/** A table of words that also knows them as they are typed without accents: `flote` and `floete` for `flöte`. */
export function withPlainLetters<T>(table: Map<string, T>): Map<string, T> {
  for (const [word, value] of [...table].filter(([each]) => each.length > 4 && /[^ -~]/.test(each))) {
    for (const plain of [withoutAccents(word), withoutAccents(word.replace(/[äöü]/g, '$&e'))]) {
      if (!table.has(plain)) table.set(plain, value);
    }
  }
  return table;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Two letters that have changed places are one slip. */
export function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const substitution = (above[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoAbove[j - 1] ?? 0) + 1 : substitution;
      row.push(Math.min(substitution, swap, (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

const LONGEST_COMPARED = 200;

/** Up to three candidates, nearest first. `tolerance` is the share of the text that may differ. */
export function nearest(text: string, candidates: Iterable<string>, tolerance = 0.34): string[] {
  const wanted = fold(text);
  if (wanted.length > LONGEST_COMPARED) return [];
  const reach = Math.ceil(wanted.length * tolerance);
  return [...new Set(candidates)]
    .filter((candidate) => Math.abs(candidate.length - wanted.length) <= reach)
    .map((candidate) => ({ candidate, distance: editDistance(wanted, fold(candidate)) }))
    .filter(({ distance }) => distance <= reach)
    .sort((a, b) => a.distance - b.distance)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

const [OPENING_BRACKETS, CLOSING_BRACKETS] = ['([', ')]'];

/** The matches of a global pattern that lie outside parentheses and square brackets. */
export function matchesOutsideBrackets(text: string, pattern: RegExp): RegExpExecArray[] {
  let depth = 0;
  let scanned = 0;
  return [...text.matchAll(pattern)].filter(({ index }) => {
    for (; scanned < index; scanned++) {
      if (OPENING_BRACKETS.includes(text.charAt(scanned))) depth++;
      else if (CLOSING_BRACKETS.includes(text.charAt(scanned))) depth = Math.max(0, depth - 1);
    }
    return depth === 0;
  });
}

/** The trimmed, non-empty pieces between separators that lie outside brackets. */
export function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (const match of matchesOutsideBrackets(text, separator)) {
    pieces.push(text.slice(start, match.index));
    start = match.index + match[0].length;
  }
  return [...pieces, text.slice(start)].map((piece) => piece.trim()).filter(Boolean);
}

/** An order that is the same in every locale. */
export const byCodeUnits = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** A run of spaces, or a non-breaking one, as one plain space. Tabs and line ends stay. */
export const singleSpaced = (text: string): string => text.replace(/\p{Zs}{2,}|[^ \P{Zs}]/gu, ' ');
