/** MarcEdit's text: `=100  1\$aName`, with a backslash for a blank and mnemonics in braces. */
import { msg } from '../../../messages/index.js';
import { isControlTag, type DataField, type MarcRecord } from '../record.js';
import { linePieces, type LineSyntax } from './line-records.js';
import { badRecord, recordsOf, replacedIn, type Syntax } from './syntax.js';

function pairs(list: string): Map<string, string> {
  return new Map(list.split(' ').map((pair) => pair.split('=') as [string, string]));
}

const CHARACTERS = pairs(
  'dollar=$ lcub={ rcub=} bsol=\\ flat=♭ sharp=♯ copy=© phono=℗ deg=° pound=£ aelig=æ AElig=Æ oelig=œ OElig=Œ ostrok=ø Ostrok=Ø ' +
    'oslash=ø Oslash=Ø lstrok=ł Lstrok=Ł dstrok=đ Dstrok=Đ eth=ð thorn=þ THORN=Þ inodot=ı szlig=ß softsign=ʹ hardsign=ʺ ayn=ʻ mlrhring=ʼ mllhring=ʻ',
);
const MARKS = pairs(
  'grave=\u0300 acute=\u0301 circ=\u0302 tilde=\u0303 macr=\u0304 breve=\u0306 dot=\u0307 uml=\u0308 ring=\u030a dblac=\u030b ' +
    'caron=\u030c dotb=\u0323 cedil=\u0327 ogon=\u0328 llig=\ufe20 rlig=\ufe21',
);
const MNEMONICS: Partial<Record<string, string>> = {
  $: '{dollar}',
  '{': '{lcub}',
  '}': '{rcub}',
  '\\': '{bsol}',
};

function decode(text: string): string {
  if (!text.includes('{')) return text;
  // A diacritic comes before its letter, as in MARC-8.
  let marks = '';
  return text.replace(/\{(\w+)\}|./gsu, (token, name = '') => {
    const mnemonic = name as string;
    const [mark, letterMark] = [MARKS.get(mnemonic), MARKS.get(mnemonic.slice(1))];
    const character = mark
      ? ''
      : (CHARACTERS.get(mnemonic) ?? (letterMark ? mnemonic.charAt(0) + letterMark : token)) + marks;
    marks = mark ? marks + mark : '';
    return character;
  });
}

const BARE_DOLLAR = /\$(?![a-z\d$])/g;
const blanks = (text: string): string => text.replaceAll('\\', ' ');

const encode = (text: string, special: RegExp): string =>
  text.replace(special, (character) => MNEMONICS[character] ?? character);
const recordText = (lines: string[]): string => `${lines.join('\n')}\n\n`;

function lineOf({ tag, indicators, subfields }: DataField): string {
  const text = subfields.map(([code, value]) => `$${code}${encode(value, /[${}]/g)}`).join('');
  return `=${tag}  ${indicators.replaceAll(' ', '\\')}${text}`;
}

const LINES: LineSyntax = {
  copy: (lines, replacements) =>
    recordText(replacedIn(lines, replacements, (line) => line.trimStart().slice(1, 4), lineOf)),
  startsRecord: (line, previous, lines) =>
    line.startsWith('=LDR') ||
    (line.startsWith('=001 ') && lines.some((each) => each.startsWith('=001 '))) ||
    (previous.trim() === '' && /^=00[01] /.test(line)),
  parse(lines, builder) {
    for (const line of lines) {
      const [, tag, typed = ''] = /^\s*=(\w{1,3}) {1,2}(.*)$/s.exec(line) ?? [];
      if (tag === undefined) throw badRecord(msg.notMrkLine({ line }));
      const text = typed.replace(BARE_DOLLAR, '{dollar}');
      if (text !== typed) builder.repaired(msg.bareDollar());
      if (tag === 'LDR' || tag === '000') builder.leader(blanks(text));
      else {
        builder.fieldText(
          tag,
          isControlTag(tag.padStart(3, '0')) ? blanks(text) : text.replace(/^[^$]*/, blanks),
          '$',
          decode,
        );
      }
    }
  },
};

function format({ leader, controls, fields }: MarcRecord): string {
  return recordText([
    `=LDR  ${leader}`,
    ...controls.map(([tag, value]) => `=${tag}  ${encode(value, /[${}\\]/g).replaceAll(' ', '\\')}`),
    ...fields.map(lineOf),
  ]);
}

const pieces: Syntax['pieces'] = (input, log) => linePieces(input, log, LINES);

export const syntax: Syntax = { read: (input, log) => recordsOf(pieces(input, log), log), pieces, format };
