import type { Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { lineBatches } from '../../../support/encoding.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';
import { buildRecord, type PlacedRecord, type RecordBuilder } from './syntax.js';

export interface LineSyntax {
  /** `previous` is the line before, which may be blank; `lines` are the current record's. */
  startsRecord(line: string, previous: string, lines: string[]): boolean;
  parse(lines: string[], builder: RecordBuilder): void;
}

/** Reads a syntax in which a record is one or more lines of text. */
export async function* readLineRecords(
  input: Bytes,
  log: Log,
  syntax: LineSyntax,
): AsyncGenerator<PlacedRecord> {
  let lines: string[] = [];
  let [record, lineNumber, firstLine, size, previous] = [0, 0, 0, 0, ''];
  const finish = (): PlacedRecord[] => {
    const gathered = lines;
    [lines, size] = [[], 0];
    return gathered.length > 0
      ? buildRecord({ record: ++record, line: firstLine }, log, (builder) => syntax.parse(gathered, builder))
      : [];
  };
  for await (const batch of lineBatches(input, log)) {
    for (const line of batch) {
      lineNumber++;
      if (line.trim() !== '') {
        if (lines.length > 0 && syntax.startsRecord(line, previous, lines)) yield* finish();
        if (lines.push(line) === 1) firstLine = lineNumber;
        if ((size += line.length) > LIMITS.entryBytes) {
          throw tooLarge('record', LIMITS.entryBytes, { line: firstLine });
        }
      }
      previous = line;
    }
  }
  yield* finish();
}
