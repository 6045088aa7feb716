import type { Evidence } from '../../../model/types.js';
import type { RecordDraft } from '../fields/draft.js';
import type { Field } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import type { DataField } from '../record.js';

/** One kind of statement's way into a record and back. Its evidence and its order are carried for it. */
export interface Rule<T> {
  /** Leads in the statement's note in 680. */
  about: string;
  tags: readonly string[];
  /** For tags that several rules share. */
  claims?(field: DataField, reading: RecordReading): boolean;
  write(statement: T, draft: RecordDraft): Field | Field[];
  /** Other libraries put several statements in one field. */
  read(field: DataField, reading: RecordReading): T | T[];
  /** The evidence to write, where the statement's own fields say some of it. */
  evidenceLeft?(statement: T, draft: RecordDraft): Evidence;
  /** The object that holds the evidence, where it is not the statement itself. */
  evidenceHolder?(statement: T): Evidence;
}
