/** MARC-in-JSON, and Melinda's JSON, which has `tag`, `code` and `value` keys in place of one-key objects. */
import { msg } from '../../../messages/index.js';
import { peek, type Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { sampleText, utf8Chunks } from '../../../support/encoding.js';
import { messageOf } from '../../../support/errors.js';
import { JsonStream } from '../../../support/json-stream.js';
import { isRecord } from '../../../support/values.js';
import { SAMPLE_BYTES } from '../../format.js';
import type { DataField, MarcRecord, Subfield } from '../record.js';
import { linePieces, type LineSyntax } from './line-records.js';
import {
  badRecord,
  recordsOf,
  replacedIn,
  type Piece,
  type RecordBuilder,
  type Replacement,
  type Syntax,
} from './syntax.js';

function subfieldOf(value: unknown): Subfield {
  const [code, text] = isRecord(value)
    ? 'code' in value
      ? [value.code, value.value ?? '']
      : (Object.entries(value)[0] ?? [])
    : [];
  if (typeof code !== 'string' || (typeof text !== 'string' && typeof text !== 'number')) {
    throw badRecord(msg.subfieldIncomplete());
  }
  return [code, String(text)];
}

function addField(field: unknown, builder: RecordBuilder): void {
  const [tag, content] = isRecord(field)
    ? 'tag' in field
      ? [field.tag, field.value ?? field]
      : (Object.entries(field)[0] ?? [])
    : [];
  if (typeof tag !== 'string') throw badRecord(msg.fieldWithoutTag());
  if (typeof content === 'string') return builder.control(tag, content);
  if (!isRecord(content) || !Array.isArray(content.subfields)) {
    throw badRecord(msg.fieldWithoutValue({ tag }));
  }
  const indicators = [content.ind1, content.ind2].map((each) =>
    (typeof each === 'string' || typeof each === 'number' ? String(each) : '').padEnd(1),
  );
  builder.field(tag, indicators.join(''), content.subfields.map(subfieldOf));
}

function parseRecord(value: unknown, builder: RecordBuilder): void {
  if (!isRecord(value) || !Array.isArray(value.fields)) throw badRecord(msg.recordWithoutFields());
  builder.leader(typeof value.leader === 'string' ? value.leader : '');
  for (const field of value.fields) addField(field, builder);
}

function fieldJson({ tag, indicators, subfields }: DataField, isMelinda = false): object {
  const [ind1, ind2] = [indicators.charAt(0), indicators.charAt(1)];
  return isMelinda
    ? { tag, ind1, ind2, subfields: subfields.map(([code, value]) => ({ code, value })) }
    : { [tag]: { ind1, ind2, subfields: subfields.map(([code, value]) => ({ [code]: value })) } };
}

/** On one line, in the record's own dialect. Only a record that has been read has replacements. */
function copyOf(value: unknown, replacements: Replacement[]): string {
  if (replacements.length === 0) return `${JSON.stringify(value)}\n`;
  const record = value as { fields: { tag?: string }[] };
  const tagOf = (field: { tag?: string }): string | undefined => field.tag ?? Object.keys(field)[0];
  const fields = replacedIn(record.fields, replacements, tagOf, (field, old) =>
    fieldJson(field, 'tag' in old),
  );
  return `${JSON.stringify({ ...record, fields })}\n`;
}

const ONE_A_LINE: LineSyntax = {
  copy: ([line = ''], replacements) =>
    replacements.length > 0 ? copyOf(JSON.parse(line), replacements) : `${line}\n`,
  startsRecord: () => true,
  parse([line = ''], builder) {
    let value: unknown;
    try {
      value = JSON.parse(line);
    } catch (error) {
      throw badRecord(msg.recordNotJson({ cause: messageOf(error).replace(/, (\.\.\.)?".*/s, '') }));
    }
    parseRecord(value, builder);
  },
};

async function* pieces(input: Bytes, log: Log): AsyncGenerator<Piece[]> {
  const { head, bytes } = await peek(input, SAMPLE_BYTES);
  // Line by line, a broken record does not take the later ones with it.
  if (
    /^\{(?=.*"leader")(?=.*"fields").*\}\s*$/m.test(sampleText(head)) &&
    /^\s*\{.*[\r\n]+\{/.test(sampleText(head))
  ) {
    yield* linePieces(bytes, log, ONE_A_LINE);
    return;
  }
  const json = new JsonStream(utf8Chunks(bytes, log));
  let record = 0;
  for (let next = await json.peek(); next !== undefined; next = await json.peek()) {
    for await (const value of next === '[' ? json.values() : [await json.value()]) {
      yield [
        {
          place: { record: ++record },
          parse: (builder) => parseRecord(value, builder),
          copy: (replacements) => copyOf(value, replacements),
        },
      ];
    }
  }
}

function format({ leader, controls, fields }: MarcRecord): string {
  const dataFields = fields.map((field) => fieldJson(field));
  return `${JSON.stringify({ leader, fields: [...controls.map(([tag, value]) => ({ [tag]: value })), ...dataFields] })}\n`;
}

export const syntax: Syntax = { read: (input, log) => recordsOf(pieces(input, log), log), pieces, format };
