import type { Bytes } from '../../../support/bytes.js';
import type { Log } from '../../../support/diagnostics.js';
import { lineBatches } from '../../../support/encoding.js';
import { LIMITS, tooLarge } from '../../../support/limits.js';
import type { Piece, RecordBuilder, Replacement } from './syntax.js';

export interface LineSyntax {
  /** `previous` is the line before, which may be blank; `lines` are the current record's. */
  startsRecord(line: string, previous: string, lines: string[]): boolean;
  parse(lines: string[], builder: RecordBuilder): void;
  copy(lines: string[], replacements: Replacement[]): string;
}

/** Cuts a file in which a record is one or more lines of text. */
export async function* linePieces(input: Bytes, log: Log, syntax: LineSyntax): AsyncGenerator<Piece[]> {
  const pieces: Piece[] = [];
  let lines: string[] = [];
  let size = 0;
  let record = 0;
  let [lineNumber, firstLine] = [0, 0];
  let previous = '';
  function finish(): void {
    const gathered = lines;
    [lines, size] = [[], 0];
    pieces.push({
      place: { record: ++record, line: firstLine },
      parse: (builder) => syntax.parse(gathered, builder),
      copy: (replacements) => syntax.copy(gathered, replacements),
    });
  }
  for await (const batch of lineBatches(input, log)) {
    for (const line of batch) {
      lineNumber++;
      if (line.trim() !== '') {
        if (lines.length > 0 && syntax.startsRecord(line, previous, lines)) finish();
        if (lines.push(line) === 1) firstLine = lineNumber;
        if ((size += line.length) > LIMITS.entryBytes) {
          throw tooLarge('record', LIMITS.entryBytes, { line: firstLine });
        }
      }
      previous = line;
    }
    yield pieces.splice(0);
  }
  if (lines.length > 0) finish();
  yield pieces;
}
