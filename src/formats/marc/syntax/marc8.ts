/** MARC-8: character sets that are switched by escapes, with diacritics before their letters. */
import { msg } from '../../../messages/index.js';
import { characterReference } from '../../../support/character-references.js';
import { readTable } from '../../../support/tables.js';
import { lazy } from '../../../support/values.js';
import { badRecord } from './syntax.js';

const ESCAPE = 0x1b;
const [ASCII, ANSEL, EAST_ASIAN] = ['B', 'E', '1'];

/** The halves of the ligature and the double tilde, as the Library of Congress has them in UTF-8. */
const HALF_MARKS: [number, string][] = [
  [0x6b, '\ufe20'],
  [0x6c, '\ufe21'],
  [0x7a, '\ufe22'],
  [0x7b, '\ufe23'],
];
const CONTROLS: Partial<Record<number, string>> = {
  0x88: '\u0098',
  0x89: '\u009c',
  0x8d: '\u200d',
  0x8e: '\u200c',
};

const characterSets = lazy(() => {
  const rows = readTable<'set' | 'characters'>('marc8.tsv').map(({ set, characters }) => {
    const pairs = characters.split(' ').map((pair): [number, string] => {
      const [byte = 0, codePoint = 0] = pair.split(':').map((hex) => parseInt(hex, 16));
      return [byte, String.fromCodePoint(codePoint)];
    });
    return [set, new Map(set === ANSEL ? [...pairs, ...HALF_MARKS] : pairs)] as const;
  });
  return new Map(rows);
});

function characterOf(byte: number, set: string): string {
  if (byte <= 0x20 || (set === ASCII && byte < 0x7f)) return String.fromCharCode(byte);
  const character =
    CONTROLS[byte] ??
    characterSets()
      .get(set)
      ?.get(byte & 0x7f);
  if (character) return character;
  if (set === EAST_ASIAN) {
    throw badRecord(msg.eastAsianMarc8());
  }
  throw badRecord(msg.byteNotMarc8({ byte: byte.toString(16) }));
}

function decodeField(bytes: string): string {
  let [low, high] = [ASCII, ANSEL];
  let [text, marks] = ['', ''];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes.charCodeAt(at);
    if (byte === ESCAPE) {
      const [sequence, register = '', set = ''] =
        /^\$?([(,)-]?)!?([\x30-\x7e])/.exec(bytes.slice(at + 1, at + 5)) ?? [];
      if (sequence === undefined) throw badRecord(msg.brokenMarc8Escape());
      if (/[)-]/.test(register)) high = set;
      else low = set === 's' ? ASCII : set;
      at += sequence.length;
      continue;
    }
    const character = characterOf(byte, bytes[at - 1] === '\x1f' ? ASCII : byte < 0x80 ? low : high);
    if (byte > 0x20 && /\p{M}/u.test(character)) marks += character;
    else [text, marks] = [text + character + marks, ''];
  }
  return text + marks;
}

const anselBytes = lazy(() => {
  const ansel = [...(characterSets().get(ANSEL) ?? [])];
  return new Map(ansel.map(([byte, character]) => [character, String.fromCharCode(byte | 0x80)]));
});

/** One character for each byte. What the Latin sets lack becomes a character reference, as MARC 21 provides. */
export function encodeMarc8(text: string): string {
  const byteOf = (character: string): string | undefined =>
    /^[\0-\x7f]$/.test(character) ? character : anselBytes().get(character);

  return text.replace(/\P{M}\p{M}+|[^\0-\x7f]/gu, (letter) => {
    const [base = '', ...marks] = letter.normalize('NFD');
    const bytes = [...marks, base].map(byteOf);
    return (
      byteOf(letter.normalize()) ??
      (bytes.includes(undefined) ? Array.from(letter, characterReference) : bytes).join('')
    );
  });
}

/** In Latin-1 the bytes of these marks are à to ê and ö. As MARC-8 they land on letters that never take them. */
function looksLikeLatin1(text: string): boolean {
  const marks = /[\u0300-\u0304\u0306-\u030a\u030c]|(?<![dghklnrstz])\u0332/gi;
  const all = text.match(marks)?.length ?? 0;
  const stranded = text.normalize().match(marks)?.length ?? 0;
  return stranded * 2 > all;
}

/** Decodes the records of one file. A Latin-1 record can pass for MARC-8, so after one that cannot, none is trusted. */
export class Marc8Decoder {
  private sawLatin1 = false;

  /** The texts of one record's fields, which come with one character for each byte. */
  decode(fields: string[]): string[] {
    const texts = this.sawLatin1 ? [] : fields.map(decodeField);
    this.sawLatin1 ||= looksLikeLatin1(texts.join(''));
    if (this.sawLatin1) {
      throw badRecord(msg.looksLatin1());
    }
    return texts;
  }
}
