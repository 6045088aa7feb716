/** Names as lists have them: in direct order, with dates in parentheses, several in a cell, with a translator. */
import { alternatives, readTable } from '../support/tables.js';
import { lazy } from '../support/values.js';
import { isListed, wordPattern } from '../support/word-lists.js';
import { fold, splitOutsideBrackets } from '../support/words.js';
import { kindOfName, startsWithSurname } from './names.js';
import { romanOf } from './number-words.js';
import { isUnknown } from './unknown.js';

export interface Credit {
  /** As typed, without the words for its role. */
  words: string;
  /** A person or a body; a text such as the Kalevala; or nobody in particular, as in `trad.` */
  kind: 'name' | 'source' | 'anonymous';
  role: 'translator' | 'arranger' | undefined;
}

const ROLE_WORDS = wordPattern(
  String.raw`(?:^|[ ,;(/]+)(?:(?<translator><by-translator>)|(?<arranger><by-arranger>)|<by-writer>):? +(?=\p{Lu})`,
  'g',
);
const CONJUNCTION = wordPattern(' (?:&|\\+|ja|och|and|und|et) | ?/ ?', 'g');
const SOURCE = wordPattern(String.raw`^(?:\d\. )?<source-text>(?:$|[ ,:(]+[\dIVX(]|, \p{Ll})`, 'i');
/** ` (1865–1957)`, `, 1865-1957`, ` (s. 1952)`. */
const LIFE_DATES = /,? \(?(?:(?:s\.|synt\.|b\.|f\.|\*) ?(\d{4})|(\d{3,4}\??) ?[-–—] ?(\d{3,4}\??)?)\)?$/;
const INITIALS = /^(?:\p{Lu}\p{Ll}?\.[ -]?)+$/u;
/** `after Goethe`, `Tuntemattoman runoilijan mukaan`. */
const PHRASE = wordPattern(String.raw`(?:^| )<no-name>(?: |$)`);
const isParticle = isListed('name-particle');
const isAnonymous = isListed('anonymous');
const LONGEST_CELL = 500;

const isBody = (words: string): boolean => kindOfName(words).isBody;

/** The words of a name in direct order, such as `V. A. Koskenniemi`; nothing for any other. */
function directOrder(name: string): string[] | undefined {
  const words = name.replace(/(?<=\p{Lu}\.)(?=\p{Lu})/gu, ' ').split(' ');
  const last = words.at(-1) ?? '';
  const isName =
    words.length > 1 &&
    words.every((word) => /^(?:d['’])?\p{Lu}[\p{L}.'’-]*$/u.test(word) || isParticle(word));
  return isName && !last.endsWith('.') && !romanOf(last) && !isBody(name) ? words : undefined;
}

/** `Jean Sibelius (1865–1957)` as `Sibelius, Jean, 1865-1957`. */
export function headingForm(typed: string): string {
  const words = typed.replace(/\s+/g, ' ');
  const [dates = '', born, from, to = ''] = LIFE_DATES.exec(words) ?? [];
  const name = words.slice(0, words.length - dates.length);
  const parts = directOrder(name);
  // "Sibelius J." lacks only its comma.
  const [, surname, initials = ''] = /^(\p{Lu}[\p{L}-]+) (.+)$/u.exec(name) ?? [];
  const inverted = parts
    ? `${parts.at(-1) ?? ''}, ${parts.slice(0, -1).join(' ')}`
    : surname && INITIALS.test(initials)
      ? `${surname}, ${initials}`
      : name;
  return dates ? `${inverted}, ${born ?? from ?? ''}-${to}` : inverted;
}

const sourceTitles = lazy(() =>
  readTable<'title' | 'forms'>('source-texts.tsv').flatMap(({ title, forms }) =>
    [title, ...alternatives(forms)].map((form) => [fold(form), title] as const),
  ),
);

/** `Kalevala` for `Kalevalasta`. */
export function sourceTitle(words: string): string | undefined {
  const wanted = fold(words);
  return sourceTitles().find(([form]) => form === wanted)?.[1];
}

export const isFullName = (words: string): boolean =>
  headingForm(words).replace(LIFE_DATES, '').includes(', ');

/** `Eino Leino, L. Onerva` is two names, and `Leino, Eino` one. */
function splitAtCommas(text: string): string[] {
  const pieces = splitOutsideBrackets(text, /,(?! ?\d)/g);
  const standsAlone = (piece: string): boolean =>
    directOrder(piece.replace(LIFE_DATES, '')) !== undefined || SOURCE().test(piece) || isAnonymous(piece);
  if (pieces.length > 1 && pieces.every(standsAlone)) return pieces;
  const arePairs =
    pieces.length % 2 === 0 &&
    pieces.length > 2 &&
    pieces.every((piece) => /^\p{Lu}/u.test(piece)) &&
    startsWithSurname(text);
  return arePairs
    ? pieces.flatMap((piece, index) => (index % 2 === 0 ? [`${piece}, ${pieces[index + 1] ?? ''}`] : []))
    : [text];
}

/** `Breitkopf & Härtel` is one name, so a conjunction parts only names that are whole. */
function splitNames(text: string): string[] {
  return text
    .split(/[;\n]/)
    .map((piece) => piece.trim())
    .filter(Boolean)
    .flatMap((piece) => {
      const joined = splitOutsideBrackets(piece, CONJUNCTION()).flatMap(splitAtCommas);
      const isWhole = (words: string): boolean => isFullName(words) || kindOf(words) !== 'name';
      return joined.every(isWhole) ? joined : [piece];
    });
}

function kindOf(words: string): Credit['kind'] {
  if (isAnonymous(words) || isUnknown(words)) return 'anonymous';
  return SOURCE().test(words) ? 'source' : PHRASE().test(words) ? 'anonymous' : 'name';
}

export function creditsIn(text: string): Credit[] {
  if (text.length > LONGEST_CELL) return [{ words: text, kind: 'name', role: undefined }];
  const markers = [...text.matchAll(ROLE_WORDS())];
  const sections = [undefined, ...markers].map((marker, index) => ({
    words: text
      .slice(marker ? marker.index + marker[0].length : 0, markers[index]?.index)
      .replace(marker?.[0].includes('(') ? /\)$/ : /$^/, ''),
    role: (['translator', 'arranger'] as const).find((role) => marker?.groups?.[role]),
  }));
  return sections.flatMap(({ words, role }) =>
    splitNames(words).map((each) => ({ words: each, kind: kindOf(each), role })),
  );
}
