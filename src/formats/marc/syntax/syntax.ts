import { msg } from '../../../messages/index.js';
import type { Finding, Message } from '../../../messages/message.js';
import type { Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { InputError, logInputError } from '../../../support/errors.js';
import type { Place } from '../../../support/places.js';
import { isControlTag, type DataField, type MarcRecord, type Subfield } from '../record.js';

export interface PlacedRecord {
  record: MarcRecord;
  place: Place;
}

export interface Replacement {
  field: DataField;
  /** Which of the stored fields with its tag it replaces, from 0. */
  occurrence: number;
}

/** A record as a file has it, sound or not. */
export interface StoredRecord {
  place: Place;
  /** Throws an InputError if it cannot be read. */
  parse(builder: RecordBuilder): void;
  /** The record again, with nothing else changed. Throws an InputError if the syntax cannot hold the result. */
  copy(replacements: Replacement[]): string | Uint8Array;
}

/** A part of a file: a record, or what stands between records. */
export type Piece = StoredRecord | { filler: string | Uint8Array };

/** One way to write MARC records down. */
export interface Syntax {
  /** Reports a record that it cannot read, and goes on to the next. */
  read(input: Bytes, log: Log): AsyncIterable<PlacedRecord>;
  /** The whole file, a batch at a time, for copying it. */
  pieces(input: Bytes, log: Log): AsyncIterable<Piece[]>;
  /** Throws an InputError if the syntax cannot hold the record. */
  format(record: MarcRecord, number: number): string;
  header?: string;
  footer?: string;
  /** The most bytes in a field, where it is less than ISO 2709 allows. */
  fieldLimit?: number;
  /** The file gives each record a number, by which a system replaces one that it holds. */
  isNumbered?: boolean;
}

export function badRecord(cause: Message): InputError {
  return new InputError(msg.badRecord({ cause }));
}

const isFilled = (subfield: Subfield): boolean => subfield[0] !== '' && subfield[1].trim() !== '';

/** Puts a record together from a reader's parts, with the repairs that are safe in every syntax. */
export class RecordBuilder {
  readonly record: MarcRecord = { leader: '', controls: [], fields: [] };

  constructor(private readonly log: Log) {}

  repaired(what: Finding): void {
    this.log.warning(what);
  }

  leader(leader: string): void {
    if (leader.length !== 24) this.repaired(msg.wrongLeaderLength({ length: leader.length }));
    this.record.leader = leader;
  }

  control(tag: string, value: string): void {
    this.record.controls.push([this.tag(tag), value]);
  }

  field(tag: string, indicators: string, subfields: Subfield[]): void {
    if (
      indicators.length > 2 &&
      /\p{L}{3}/u.test(indicators.slice(2)) &&
      !subfields.some(([code]) => code === 'a')
    ) {
      this.repaired(msg.textWithoutCode());
      return this.field(tag, indicators.slice(0, 2), [['a', indicators.slice(2)], ...subfields]);
    }
    const filled = subfields.every(isFilled) ? subfields : subfields.filter(isFilled);
    // Aleph's own CAT fields have empty subfields as a matter of course.
    if (filled.length < subfields.length && /^\d/.test(tag)) this.repaired(msg.emptySubfield());
    if (indicators.length > 2) {
      this.repaired(msg.strayText({ text: indicators.slice(2) }));
    }
    if (filled.length > 0) {
      this.record.fields.push({
        tag: this.tag(tag),
        indicators: indicators.padEnd(2).slice(0, 2),
        subfields: filled,
      });
    }
  }

  /** A field from its text: a control field's value, or indicators and subfields that start with `delimiter`. */
  fieldText(tag: string, text: string, delimiter: string, decode = (value: string): string => value): void {
    if (isControlTag(tag.padStart(3, '0'))) return this.control(tag, decode(text));
    const subfields: Subfield[] = [];
    const first = text.indexOf(delimiter);
    for (let at = first, next; at >= 0; at = next) {
      const start = at + delimiter.length;
      next = text.indexOf(delimiter, start);
      subfields.push(
        next === start
          ? ['', '']
          : [text.charAt(start), decode(text.slice(start + 1, next < 0 ? undefined : next))],
      );
    }
    this.field(tag, first < 0 ? text : text.slice(0, first), subfields);
  }

  private tag(tag: string): string {
    if (tag.length === 3) return tag;
    if (!/^\d\d?$/.test(tag)) throw badRecord(msg.notTag({ tag }));
    this.repaired(msg.shortTag());
    return tag.padStart(3, '0');
  }
}

/** The record that `fill` builds, or none if that fails, which is reported at the record's place. */
export function buildRecord(place: Place, log: Log, fill: (builder: RecordBuilder) => void): PlacedRecord[] {
  const recordLog = log.at(place);
  const builder = new RecordBuilder(recordLog);
  try {
    fill(builder);
  } catch (error) {
    logInputError(error, recordLog);
    return [];
  }
  return [{ record: builder.record, place }];
}

export async function* recordsOf(batches: AsyncIterable<Piece[]>, log: Log): AsyncGenerator<PlacedRecord> {
  for await (const pieces of batches) {
    for (const piece of pieces) {
      if (!('parse' in piece)) continue;
      for (const placed of buildRecord(piece.place, log, (builder) => piece.parse(builder))) yield placed;
    }
  }
}

/** A record's stored fields, in whatever form its syntax has them, with some replaced. */
export function replacedIn<T>(
  stored: T[],
  replacements: Replacement[],
  tagOf: (each: T) => unknown,
  write: (field: DataField, old: T) => T,
): T[] {
  const result = [...stored];
  for (const { field, occurrence } of replacements) {
    const [at, old] = [...stored.entries()].filter(([, each]) => tagOf(each) === field.tag)[occurrence] ?? [];
    if (at === undefined || old === undefined) throw new Error(`the record has no such ${field.tag}`);
    result[at] = write(field, old);
  }
  return result;
}
