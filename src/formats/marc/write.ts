/** A catalogue as records: all of them, or an update from an earlier edition. */
import { msg } from '../../messages/index.js';
import { SILENT_LOG } from '../../support/diagnostics.js';
import { logInputError, UsageError } from '../../support/errors.js';
import { fileOption, type CatalogueStream, type WriteContext } from '../format.js';
import { agencyOf, Edition } from './edition.js';
import { controlValue, type MarcRecord } from './record.js';
import { recordsIn } from './syntax/known.js';
import type { Syntax } from './syntax/syntax.js';
import { withAlephNumber } from './systems/aleph.js';
import { SYSTEMS } from './systems/names.js';
import { fitted, forTarget, type Target } from './systems/targets.js';
import { readHoldings } from './systems/update/holdings.js';
import { Update } from './systems/update/update.js';

interface Outgoing {
  id: string;
  /** `isFirst` is true until a record has been written. */
  record(isFirst: boolean): MarcRecord;
  /** The record replaces one of a library's, and has its number. */
  isHeld?: boolean;
}

function targetOf({ options }: WriteContext, syntax: Syntax): Target {
  return {
    system: SYSTEMS.find((system) => system === options.for),
    teka: options.teka === true,
    localFields: options.localFields !== false,
    fieldLimit: syntax.fieldLimit,
  };
}

function* allRecords(edition: Edition, target: Target, { log }: WriteContext): Generator<Outgoing> {
  let isEmpty = true;
  for (const item of edition.items()) {
    isEmpty = false;
    yield {
      id: item.id,
      record(isFirst) {
        const { record, draft } = edition.record(item, log, isFirst);
        return forTarget(record, target, draft);
      },
    };
  }
  if (isEmpty && Object.keys(edition.meta).length > 0) log.warning(msg.noRecordForMeta());
}

async function* updateRecords(
  current: Edition,
  target: Target,
  context: WriteContext,
): AsyncGenerator<Outgoing> {
  const { log, options, vocabulary } = context;
  const [since, onto] = [fileOption(options, 'since') ?? '', fileOption(options, 'onto')];
  const ontoLog = log.at({ file: '--onto' });
  const holdings =
    onto === undefined ? undefined : await readHoldings(recordsIn(onto, ontoLog), vocabulary, ontoLog);
  const earlier = await context.readOther({ name: '--since', content: since });
  const old = await Edition.open(earlier, {
    ...context,
    log: SILENT_LOG,
    options: { ...options, modifiedAt: undefined },
  });
  const counts = { new: 0, changed: 0, deleted: 0 };
  try {
    for await (const { kind, id, record } of new Update({ old, current, holdings }, target, log).changes()) {
      counts[kind]++;
      yield { id, record: () => record, isHeld: holdings?.has(id) };
    }
  } finally {
    old.close();
  }
  if (!holdings && counts.changed + counts.deleted > 0) log.notice(msg.updateWithoutExport());
  context.summarize(
    msg.updateCounts({ added: counts.new, changed: counts.changed, deleted: counts.deleted }),
  );
}

/** Aleph's lines start with the record's number, so a library's own number must stand there too. */
function numbered(
  record: MarcRecord,
  { isHeld }: Outgoing,
  count: number,
  target: Target,
): [MarcRecord, number] {
  const held = isHeld ? controlValue(record, '001') : undefined;
  if (held !== undefined) return [record, /^\d{1,9}$/.test(held) ? Number(held) : count];
  return [target.system === 'aleph' ? withAlephNumber(record, count) : record, count];
}

export async function* writeRecords(
  catalogue: CatalogueStream,
  syntax: Syntax,
  context: WriteContext,
): AsyncGenerator<string> {
  const { log, options } = context;
  const target = targetOf(context, syntax);
  const isUpdate = options.since !== undefined;
  if (options.onto !== undefined && !isUpdate) {
    throw new UsageError(msg.flagNeeds({ flag: '--onto', other: '--since' }));
  }
  if (agencyOf(context) === undefined && target.system) log.warning(msg.noAgency());
  const edition = await Edition.open(catalogue, context);
  try {
    let count = 0;
    yield syntax.header ?? '';
    for await (const outgoing of (isUpdate ? updateRecords : allRecords)(edition, target, context)) {
      try {
        yield syntax.format(
          ...numbered(fitted(outgoing.record(count === 0), target), outgoing, count + 1, target),
        );
        count++;
      } catch (error) {
        logInputError(error, log.at({ item: outgoing.id }));
      }
    }
    yield syntax.footer ?? '';
  } finally {
    edition.close();
  }
}
