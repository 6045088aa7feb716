/**
 * ISO 2709. marcjs writes the records, and the limits are checked here. Its reader trusts the directory
 * and knows only UTF-8, so records are read here, by their terminators.
 */

import Iso2709Formater from 'marcjs/lib/Iso2709Formater.js';
import { msg } from '../../../messages/index.js';
import type { Bytes } from '../../../support/bytes.js';
import { InputError } from '../../../support/errors.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';
import {
  bytesOf,
  isAscii,
  isUtf8,
  joinBytes,
  latin1Bytes,
  latin1Text,
  utf8Length,
  utf8Text,
} from '../../../support/platform.js';
import type { DataField, MarcRecord } from '../record.js';
import { LONGEST_FIELD } from './continuation.js';
import { encodeMarc8, Marc8Decoder } from './marc8.js';
import {
  badRecord,
  recordsOf,
  replacedIn,
  type Piece,
  type RecordBuilder,
  type Replacement,
  type Syntax,
} from './syntax.js';

const END_OF_RECORD = 0x1d;
const ZERO = 0x30;
const [ESCAPE, END_OF_FIELD, SUBFIELD] = ['\x1b', '\x1e', '\x1f'];
const [LEADER_LENGTH, ENTRY_LENGTH] = [24, 12];
const LONGEST_RECORD = 99_999;
/** Line ends, padding, a byte-order mark and DOS's end-of-file mark. */
const FILLER = new Set([0x00, 0x0a, 0x0d, 0x1a, 0xef, 0xbb, 0xbf]);

interface Layout {
  leader: string;
  /** Where the fields start. */
  base: number;
  /** In the directory's order: each field's tag, and which of the stored fields it is. */
  entries: { tag: string; index: number }[];
  /** The directory says just where the fields are. */
  sound: boolean;
}

/** The number that some digits spell, without making a string of them for each field. */
function numberIn(text: string, from: number, to: number): number {
  let number = 0;
  for (let at = from; at < to; at++) number = number * 10 + text.charCodeAt(at) - ZERO;
  return number;
}

/** `raw` has one character for each byte. */
function layoutOf(raw: string): Layout {
  const directoryEnd = raw.indexOf(END_OF_FIELD);
  if (directoryEnd < LEADER_LENGTH - 1) {
    throw badRecord(msg.notIso2709());
  }
  const leaderLength =
    (directoryEnd - LEADER_LENGTH + 1) % ENTRY_LENGTH === 0 ? LEADER_LENGTH - 1 : LEADER_LENGTH;
  if (!/^(?:[\w ]{3}\d{9})*$/.test(raw.slice(leaderLength, directoryEnd))) {
    throw badRecord(msg.damagedDirectory());
  }

  const base = directoryEnd + 1;
  const starts = [0];
  for (let end = directoryEnd; (end = raw.indexOf(END_OF_FIELD, end + 1)) >= 0;) starts.push(end + 1 - base);
  const [listed, stored] = [(directoryEnd - leaderLength) / ENTRY_LENGTH, starts.length - 1];
  if (listed !== stored || base + (starts.at(-1) ?? 0) < raw.length - 1) {
    const isCut = raw.charCodeAt(raw.length - 1) !== END_OF_RECORD;
    throw badRecord(isCut ? msg.recordCutShort() : msg.fieldCountDiffers({ listed, stored }));
  }
  const entries: Layout['entries'] = [];
  let sound = true;
  for (let at = leaderLength; at < directoryEnd; at += ENTRY_LENGTH) {
    const length = numberIn(raw, at + 3, at + 7);
    const start = numberIn(raw, at + 7, at + ENTRY_LENGTH);
    const index: number =
      starts[entries.length] === start ? entries.length : sound ? starts.indexOf(start) : -1;
    sound &&= index >= 0 && starts[index + 1] === start + length;
    entries.push({ tag: raw.slice(at, at + 3).trim(), index });
  }
  return {
    leader: raw.slice(0, leaderLength),
    base,
    sound,
    entries: sound ? entries : entries.map(({ tag }, index) => ({ tag, index })),
  };
}

function fieldTexts(
  bytes: Uint8Array,
  raw: string,
  { leader, base }: Layout,
  marc8: Marc8Decoder,
  builder: RecordBuilder,
): string[] {
  const stored = (): string[] => raw.slice(base).split(END_OF_FIELD);
  if (isAscii(bytes)) return raw.includes(ESCAPE) ? marc8.decode(stored()) : stored();
  const [unicode, claimsUnicode] = [isUtf8(bytes), leader.slice(8, 10).includes('a')];
  if (!unicode && claimsUnicode && /[\xc3\xcc][\x80-\xbf]/.test(raw)) throw badRecord(msg.damagedUtf8());
  if (unicode !== claimsUnicode) {
    builder.repaired(msg.wrongLeaderEncoding({ encoding: unicode ? 'UTF-8' : 'MARC-8' }));
  }
  return unicode ? utf8Text(bytes, base).split(END_OF_FIELD) : marc8.decode(stored());
}

function parse(bytes: Uint8Array, marc8: Marc8Decoder, builder: RecordBuilder): void {
  const raw = latin1Text(bytes);
  const layout = layoutOf(raw);
  builder.leader(layout.leader);
  if (!layout.sound || Number(raw.slice(0, 5)) !== raw.length) {
    builder.repaired(msg.wrongLengths());
  }
  const texts = fieldTexts(bytes, raw, layout, marc8, builder);
  for (const { tag, index } of layout.entries) builder.fieldText(tag, texts[index] ?? '', SUBFIELD);
}

/** A sound record with some fields replaced, in its own encoding. The others keep their bytes. */
function withFields(bytes: Uint8Array, replacements: Replacement[]): Uint8Array {
  const raw = latin1Text(bytes);
  const { leader, base, entries } = layoutOf(raw);
  const isUnicode = isAscii(bytes) ? leader.charAt(9) === 'a' && !raw.includes(ESCAPE) : isUtf8(bytes);
  function encoded({ tag, indicators, subfields }: DataField): { tag: string; text: string } {
    const text = indicators + subfields.map(([code, value]) => SUBFIELD + code + value).join('');
    return { tag, text: isUnicode ? latin1Text(bytesOf(text)) : encodeMarc8(text) };
  }
  const texts = raw.slice(base).split(END_OF_FIELD);
  const stored = entries.map(({ tag, index }) => ({ tag, text: texts[index] ?? '' }));
  const digits = (number: number, width: number): string => String(number).padStart(width, '0');
  let [directory, data] = ['', ''];
  for (const { tag, text } of replacedIn(stored, replacements, (each) => each.tag, encoded)) {
    if (text.length >= LONGEST_FIELD) throw new InputError(msg.fieldTooLong({ limit: LONGEST_FIELD }));
    directory += tag + digits(text.length + 1, 4) + digits(data.length, 5);
    data += text + END_OF_FIELD;
  }
  const size = base + data.length + 1;
  if (size > LONGEST_RECORD) throw new InputError(msg.recordTooLong({ bytes: size, limit: LONGEST_RECORD }));
  return latin1Bytes(`${digits(size, 5)}${leader.slice(5)}${directory}${END_OF_FIELD}${data}\x1d`);
}

/** A leader and the start of its directory, as in `00714cz  a2200205n  4500001001300000`. */
const LATER_LEADER = /(?<=[^]{24})\d{5}[acdnosx][a-z][ a-z]{3}22\d{5}[^]{3}45\d\d\w{3}\d{9}/;

/** A record that is cut short or has no terminator ends where the next one's leader starts. */
function firstRecordLength(bytes: Uint8Array, end: number): number {
  if (Number(latin1Text(bytes, 0, 5)) === end) return end;
  return LATER_LEADER.exec(latin1Text(bytes, 0, Math.min(end, 2 * LONGEST_RECORD)))?.index ?? end;
}

async function* pieces(input: Bytes): AsyncGenerator<Piece[]> {
  const marc8 = new Marc8Decoder();
  const cut: Piece[] = [];
  let rest: Uint8Array = new Uint8Array();
  let [record, offset] = [0, 0];
  function take(length: number): void {
    const [taken, at] = [rest.subarray(0, length), offset];
    [rest, offset] = [rest.subarray(length), offset + length];
    const first = taken.findIndex((byte) => !FILLER.has(byte));
    const isBlank =
      first < 0 || (length - first < LEADER_LENGTH && /^[\s\x1d]*$/.test(latin1Text(taken, first)));
    const start = isBlank ? length : first;
    if (start > 0) cut.push({ filler: taken.subarray(0, start) });
    if (isBlank) return;
    const bytes = taken.subarray(start);
    cut.push({
      place: { record: ++record, offset: at + start },
      parse: (builder) => parse(bytes, marc8, builder),
      copy: (replacements) => (replacements.length > 0 ? withFields(bytes, replacements) : bytes),
    });
  }
  for await (const chunk of input) {
    rest = rest.length > 0 ? joinBytes([rest, chunk]) : bytesOf(chunk);
    for (let end; (end = rest.indexOf(END_OF_RECORD)) >= 0;) take(firstRecordLength(rest, end + 1));
    yield cut.splice(0);
    if (rest.length > LIMITS.entryBytes) throw tooLarge('record', LIMITS.entryBytes, { offset });
  }
  while (rest.length > 0) take(firstRecordLength(rest, rest.length));
  yield cut;
}

function format({ leader, controls, fields }: MarcRecord): string {
  const flat: string[][] = [...controls];
  for (const { tag, indicators, subfields } of fields) {
    const field = [tag, indicators];
    for (const [code, value] of subfields) field.push(code, value);
    flat.push(field);
  }
  const text = Iso2709Formater.format({ leader, fields: flat });
  // A length that overflows its digits makes the leader or the directory longer than it may be.
  if (text.indexOf(END_OF_FIELD) === LEADER_LENGTH + flat.length * ENTRY_LENGTH) return text;
  const size = utf8Length(text);
  throw new InputError(
    size > LONGEST_RECORD
      ? msg.recordTooLong({ bytes: size, limit: LONGEST_RECORD })
      : msg.fieldTooLong({ limit: LONGEST_FIELD }),
  );
}

export const syntax: Syntax = { read: (input, log) => recordsOf(pieces(input), log), pieces, format };
