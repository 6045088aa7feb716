/** Opus, catalogue and serial numbers as people write them, in the form that the catalogues use. */
import { NUMBER_TYPES } from '../model/code-lists.js';
import type { WorkNumber } from '../model/types.js';
import { wordPattern } from '../support/word-lists.js';
import { romanOf } from './number-words.js';
import { numberTypeOf } from './work-numbers.js';

export const NUMBER_KINDS = ['opusNumber', 'catalogNumber', 'orderNumber'] as const;
export type NumberKind = (typeof NUMBER_KINDS)[number];

export interface TypedNumber {
  number: string;
  kind: NumberKind | undefined;
}

const OPUS_WORD = String.raw`<opus> ?\.? ?`;
const SERIAL_WORD = String.raw`<serial> ?[.:]? ?`;
/** `26`, `11a`, `26/7`, `26 n:o 7`, `18NO1`. */
const OPUS_DIGITS = String.raw`(?<posthumous><posthumous>\.? ?)?(?<opus>\d+(?:[a-z](?!\p{L})| ?bis)?)(?:(?:[/:.]|[,.]? ?${SERIAL_WORD})(?<within>\d+(?:[a-z]|[-–]\d+)?))?`;
/** `BWV 140`, `K. 285a`, `Hob.XVI:52`, `KV Anh. 171`, `KV No. 189`. */
const CATALOGUE_DIGITS = String.raw`\.? ?(?:No\. |Anh\.? ?|[IVX]+[a-z]?[:/.] ?|A(?=\d))?\d+[a-zA-Z]{0,2}(?:[:/.-]\d+[a-z]?)*\>`;

const OPUS = wordPattern(String.raw`^(?<word>${OPUS_WORD})?${OPUS_DIGITS}$`, 'i');
const POSTHUMOUS = wordPattern(String.raw`\<${OPUS_WORD}<posthumous>\>\.?`, 'i');
const SERIAL = wordPattern(
  String.raw`^(?<word>${SERIAL_WORD})?(?<serial>\d+[a-z]?(?:[-–]\d+)?|[IVX]+)\.?$`,
  'i',
);
/** A comma before `nro` goes on with the same opus. */
const SEPARATOR = wordPattern(
  String.raw`[;&=\n]|,(?! ?${SERIAL_WORD}\d)| (?:ja|och|and) | / |(?<=\d) (?=${OPUS_WORD}\d|<siglum>\.? ?\d)`,
  'gi',
);

const IN_TITLE: [NumberKind, () => RegExp][] = [
  ['opusNumber', wordPattern(String.raw`\<${OPUS_WORD}${OPUS_DIGITS}`, 'i')],
  ['opusNumber', POSTHUMOUS],
  [
    'catalogNumber',
    wordPattern(
      String.raw`\<(?:<siglum>|K\.? ?V|Kv|\p{Lu}{2,4}(?=\.? ?\d)(?<!\<(?:NO|NR|NRO|OP|[IVX]+)))${CATALOGUE_DIGITS}`,
    ),
  ],
  [
    'orderNumber',
    wordPattern(String.raw`(?<![\p{L}\d])${SERIAL_WORD}(?:\d+[a-z]?(?:[-–]\d+)?|(?<=[ .])[IVX]+)\>`, 'i'),
  ],
];

/** `expected` is the kind of a bare number, as its column says. */
function typedNumber(text: string, expected: NumberKind | undefined): TypedNumber {
  const { word, posthumous, opus, within } = OPUS().exec(text)?.groups ?? {};
  if (opus && (word ?? expected === 'opusNumber')) {
    return {
      kind: 'opusNumber',
      number: `op${posthumous ? '. posth. ' : ''}${opus.toLowerCase()}${within ? ` nro ${within}` : ''}`,
    };
  }
  const { word: serialWord, serial } = SERIAL().exec(text)?.groups ?? {};
  if (serial && (serialWord ?? expected === 'orderNumber')) {
    return { kind: 'orderNumber', number: `nro ${romanOf(serial) ?? serial}` };
  }
  if (POSTHUMOUS().exec(text)?.[0] === text) return { kind: 'opusNumber', number: 'op. posth.' };
  const isCatalogued = numberTypeOf(text) === 'catalogNumber' || numbersInTitle(text)[0]?.words === text;
  return {
    number: text,
    kind: isCatalogued || (expected === 'catalogNumber' && /\d/.test(text)) ? 'catalogNumber' : undefined,
  };
}

/** The numbers in a cell: `op. 46, 47`, `op. 26, JS 137`, `op. 114 (D 667)`. */
export function typedNumbers(text: string, column: NumberKind | undefined): TypedNumber[] {
  const pieces = text
    .replace(/^(\d+)[.,]0+$/, '$1')
    .replace(/[()[\]]/g, ';')
    .split(SEPARATOR());
  let previous: TypedNumber | undefined;
  return pieces
    .map((piece) => piece.trim().replace(/(?<=\d)\.$/, ''))
    .filter(Boolean)
    .map((piece) => {
      // A bare number goes on with the series before it.
      const siglum =
        previous?.kind === 'catalogNumber' && /^\d/.test(piece)
          ? /^\D*/.exec(previous.number)?.[0]
          : undefined;
      return (previous = typedNumber(
        (siglum ?? '') + piece,
        previous?.kind === 'opusNumber' ? previous.kind : column,
      ));
    });
}

/** The numbers that a title states, each with the words that state it. */
export function numbersInTitle(title: string): (TypedNumber & { words: string })[] {
  const found: (TypedNumber & { words: string })[] = [];
  let rest = title;
  for (const [kind, pattern] of IN_TITLE) {
    for (let match; (match = pattern().exec(rest));) {
      const [words] = match;
      found.push({
        words,
        ...(kind === 'catalogNumber' ? { kind, number: words } : typedNumber(words, kind)),
      });
      rest = rest.replace(words, ';');
    }
  }
  return found;
}

export function asWorkNumber({ number, kind }: TypedNumber): WorkNumber {
  return kind ? { number, type: NUMBER_TYPES.coded(kind) } : { number };
}
