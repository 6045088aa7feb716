/** marcjs codes sound records. It checks nothing, so framing, limits and damaged records are dealt with here. */
import { isAscii, isUtf8 } from 'node:buffer';
import marcjs from 'marcjs';
import { asBuffer, type Bytes } from '../../../support/bytes.js';
import { InputError, type Log } from '../../../support/diagnostics.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';
import { isControlTag, type MarcRecord, type Subfield } from '../record.js';
import { decodeMarc8 } from './marc8.js';
import { badRecord, buildRecord, type PlacedRecord, type RecordBuilder, type Syntax } from './syntax.js';

const [ESCAPE, END_OF_RECORD, END_OF_FIELD, SUBFIELD] = [0x1b, 0x1d, 0x1e, 0x1f];
const [LEADER_LENGTH, ENTRY_LENGTH] = [24, 12];
const [LONGEST_FIELD, LONGEST_RECORD] = [9999, 99_999];
/** Line ends, padding, a byte-order mark and DOS's end-of-file mark. */
const FILLER = new Set([0x00, 0x0a, 0x0d, 0x1a, 0xef, 0xbb, 0xbf]);

/** Records are framed by their terminators, since the lengths in leaders are often wrong. */
async function* frames(input: Bytes): AsyncGenerator<{ bytes: Buffer; offset: number }> {
  let rest: Buffer = Buffer.alloc(0);
  let offset = 0;
  for await (const chunk of input) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : asBuffer(chunk);
    for (let end = rest.indexOf(END_OF_RECORD); end >= 0; end = rest.indexOf(END_OF_RECORD)) {
      yield { bytes: rest.subarray(0, end + 1), offset };
      rest = rest.subarray(end + 1);
      offset += end + 1;
    }
    if (rest.length > LIMITS.entryBytes) throw tooLarge('a record', LIMITS.entryBytes, { offset });
  }
  yield { bytes: rest, offset };
}

interface Layout {
  leader: string;
  tags: string[];
  /** Each field's start, and the place of its terminator. */
  spans: [number, number][];
  /** The leader and the directory say just where the fields are. */
  sound: boolean;
}

function layoutOf(bytes: Buffer): Layout {
  const directoryEnd = bytes.indexOf(END_OF_FIELD);
  if (directoryEnd < LEADER_LENGTH - 1)
    throw badRecord('it has no leader and directory, so it is not ISO 2709');
  const leaderLength =
    (directoryEnd - LEADER_LENGTH + 1) % ENTRY_LENGTH === 0 ? LEADER_LENGTH - 1 : LEADER_LENGTH;
  const leader = bytes.toString('latin1', 0, leaderLength);
  const directory = bytes.toString('latin1', leaderLength, directoryEnd);
  if (!/^(?:[\w ]{3}\d{9})*$/.test(directory)) throw badRecord('its directory is damaged');

  const base = directoryEnd + 1;
  const entries = (directory.match(/.{12}/g) ?? []).map((entry) => ({
    tag: entry.slice(0, 3).trim(),
    length: Number(entry.slice(3, 7)),
    start: base + Number(entry.slice(7)),
  }));
  const found: Layout['spans'] = [];
  for (let start = base, end; (end = bytes.indexOf(END_OF_FIELD, start)) >= 0; start = end + 1)
    found.push([start, end]);
  if (found.length !== entries.length || (found.at(-1)?.[1] ?? directoryEnd) < bytes.length - 2) {
    const isCut = bytes.at(-1) !== END_OF_RECORD;
    throw badRecord(
      isCut
        ? 'the file ends in the middle of it'
        : `its directory lists ${entries.length} fields, but it has ${found.length}`,
    );
  }
  const stated = entries.map(({ start, length }): [number, number] => [start, start + length - 1]);
  const agrees = stated.every(
    ([start, end]) => bytes[start - 1] === END_OF_FIELD && bytes.indexOf(END_OF_FIELD, start) === end,
  );
  const sound = agrees && leaderLength === LEADER_LENGTH && Number(leader.slice(12, 17)) === base;
  return { leader, tags: entries.map(({ tag }) => tag), spans: agrees ? stated : found, sound };
}

function isMarc8(bytes: Buffer, leader: string, builder: RecordBuilder): boolean {
  const claimsUnicode = leader.slice(8, 10).includes('a');
  const escapes = bytes.includes(ESCAPE);
  if (isAscii(bytes)) return escapes;
  const unicode = isUtf8(bytes);
  if (!unicode && claimsUnicode && /[\xc3\xcc][\x80-\xbf]/.test(bytes.toString('latin1')))
    throw badRecord('its UTF-8 is damaged');
  if (unicode !== claimsUnicode)
    builder.repaired(`the leader names the wrong encoding; read as ${unicode ? 'UTF-8' : 'MARC-8'}`);
  return !unicode;
}

function parseSound(bytes: Buffer, builder: RecordBuilder): void {
  for (const [tag = '', first = '', ...flat] of marcjs.Marc.parse(bytes, 'iso2709').fields) {
    const subfields: Subfield[] = [];
    for (let index = 0; index < flat.length; index += 2)
      subfields.push([flat[index] ?? '', flat[index + 1] ?? '']);
    if (isControlTag(tag)) builder.control(tag, first);
    else builder.field(tag, first, subfields);
  }
}

function parse(bytes: Buffer, builder: RecordBuilder): void {
  const { leader, tags, spans, sound } = layoutOf(bytes);
  builder.leader(leader);
  if (!sound || Number(leader.slice(0, 5)) !== bytes.length)
    builder.repaired('the lengths are wrong; read by the terminators');
  const marc8 = isMarc8(bytes, leader, builder);
  const isRegular = (tag: string, index: number): boolean =>
    tag.length === 3 &&
    (isControlTag(tag) || bytes.indexOf(SUBFIELD, spans[index]?.[0]) === (spans[index]?.[0] ?? 0) + 2);
  if (sound && !marc8 && tags.every(isRegular)) return parseSound(bytes, builder);
  const raw = spans.map(([start, end]) => bytes.subarray(start, end));
  const texts = marc8 ? decodeMarc8(raw) : raw.map(String);
  texts.forEach((text, index) => builder.fieldText(tags[index] ?? '', text, '\x1f'));
}

async function* read(input: Bytes, log: Log): AsyncGenerator<PlacedRecord> {
  let record = 0;
  for await (const { bytes, offset } of frames(input)) {
    const start = bytes.findIndex((byte) => !FILLER.has(byte));
    if (start < 0 || (bytes.length < LEADER_LENGTH && /^[\s\x1d]*$/.test(bytes.toString('latin1', start))))
      continue;
    yield* buildRecord({ record: ++record, offset: offset + start }, log, (builder) =>
      parse(bytes.subarray(start), builder),
    );
  }
}

function format({ leader, controls, fields }: MarcRecord): string {
  const flat: string[][] = [...controls];
  for (const { tag, indicators, subfields } of fields) {
    const field = [tag, indicators];
    for (const [code, value] of subfields) field.push(code, value);
    flat.push(field);
  }
  const text = marcjs.Marc.format({ leader, fields: flat }, 'iso2709');
  // A length that overflows its digits makes the leader or the directory longer than it may be.
  if (text.indexOf('\x1e') === LEADER_LENGTH + flat.length * ENTRY_LENGTH) return text;
  const size = Buffer.byteLength(text);
  const cause =
    size > LONGEST_RECORD
      ? `the record has ${size} bytes, over the ${LONGEST_RECORD}`
      : `the heading or the key is over the ${LONGEST_FIELD} bytes`;
  throw new InputError('record-too-long', `${cause} that ISO 2709 can hold`);
}

export const syntax: Syntax = { read, format };
