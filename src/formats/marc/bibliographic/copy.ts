/** Copies a file of records, and replaces only the fields that the linker has changed. */
import { msg } from '../../../messages/index.js';
import type { Finding } from '../../../messages/message.js';
import type { Bytes } from '../../../support/bytes.js';
import { SILENT_LOG, type Log } from '../../../support/diagnostics.js';
import { InputError } from '../../../support/errors.js';
import { same } from '../../../support/values.js';
import { withCharacter, type DataField, type MarcRecord, type Subfield } from '../record.js';
import { RecordBuilder, type Replacement, type StoredRecord, type Syntax } from '../syntax/syntax.js';
import type { Decided, Linker } from './linker.js';

export interface Copying {
  from: Syntax;
  to: Syntax;
  changedOnly: boolean;
  /** Is told of every record; one that is damaged has none but its number. */
  onRecord(number: number, record: MarcRecord | undefined, headings: Decided[]): void;
}

/** They leave no doubt of what the record says. */
const HARMLESS = ['emptySubfield', 'wrongLeaderEncoding'];
/** Leader/06 of authority, holdings and classification records. */
const NOT_BIBLIOGRAPHIC = /[zuvxyw]/;

/** Repairs nothing, and remembers where each field stood, though an empty one before it is not read. */
class CopyBuilder extends RecordBuilder {
  readonly occurrences = new Map<DataField, number>();
  private readonly counts = new Map<string, number>();

  override repaired(what: Finding): void {
    if (!HARMLESS.includes(what.kind)) throw new InputError(what);
  }

  /** An editor may leave spaces at the end of a line. */
  override leader(leader: string): void {
    super.leader(leader.replace(/(?<=^.{24}) +$/, ''));
  }

  override field(tag: string, indicators: string, subfields: Subfield[]): void {
    const { fields } = this.record;
    const [index, occurrence] = [fields.length, this.counts.get(tag) ?? 0];
    this.counts.set(tag, occurrence + 1);
    super.field(tag, indicators, subfields);
    const added = fields[index];
    if (added) this.occurrences.set(added, occurrence);
  }
}

function copyOf(stored: StoredRecord, linker: Linker, copying: Copying, log: Log): string | Uint8Array {
  const { from, to, changedOnly } = copying;
  const builder = new CopyBuilder(SILENT_LOG);
  stored.parse(builder);
  const { record, occurrences } = builder;
  const headings = NOT_BIBLIOGRAPHIC.test(record.leader.charAt(6)) ? [] : linker.decide(record, log);
  const changed = new Map(
    headings.flatMap(({ fields }) => fields).filter(([before, after]) => !same(before, after)),
  );
  const replacements = Array.from(changed, ([before, field]): Replacement => ({
    field,
    occurrence: occurrences.get(before) ?? 0,
  }));
  const number = stored.place.record ?? 0;
  const inOtherSyntax = (): string => {
    const fields = record.fields.map((field) => changed.get(field) ?? field);
    return to.format({ ...record, leader: withCharacter(record.leader, 9, 'a'), fields }, number);
  };
  const isWanted = !changedOnly || changed.size > 0;
  const copy = !isWanted ? '' : from === to ? stored.copy(replacements) : inOtherSyntax();
  copying.onRecord(number, record, headings);
  return copy;
}

/** Another syntax has no way to hold it as it was. */
function passedOn(stored: StoredRecord, error: unknown, copying: Copying, log: Log): string | Uint8Array {
  if (!(error instanceof InputError)) throw error;
  const { from, to, changedOnly } = copying;
  copying.onRecord(stored.place.record ?? 0, undefined, []);
  if (from !== to && !changedOnly) log.error(msg.recordNotConverted({ cause: error.said }));
  else log.warning(msg.recordNotLinked({ cause: error.said }));
  return from === to && !changedOnly ? stored.copy([]) : '';
}

export async function* copyRecords(
  input: Bytes,
  linker: Linker,
  copying: Copying,
  log: Log,
): AsyncGenerator<(string | Uint8Array)[]> {
  const { from, to, changedOnly } = copying;
  function copy(stored: StoredRecord): string | Uint8Array {
    const recordLog = log.at(stored.place);
    try {
      return copyOf(stored, linker, copying, recordLog);
    } catch (error) {
      return passedOn(stored, error, copying, recordLog);
    }
  }
  // Bytes between records are only padding, but XML's text holds them together.
  const keeps = (filler: string | Uint8Array): boolean =>
    from === to && (!changedOnly || typeof filler === 'string');
  if (from !== to) yield [to.header ?? ''];
  for await (const pieces of from.pieces(input, log)) {
    yield pieces.map((piece) => ('parse' in piece ? copy(piece) : keeps(piece.filler) ? piece.filler : ''));
  }
  if (from !== to) yield [to.footer ?? ''];
}
