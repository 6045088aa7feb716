/** A catalogue as records: all of them, or an update from an earlier edition. */
import { msg } from '../../messages/index.js';
import { SILENT_LOG } from '../../support/diagnostics.js';
import { InputError, logInputError, UsageError } from '../../support/errors.js';
import { fileOption, type CatalogueStream, type WriteContext } from '../format.js';
import { Edition } from './edition.js';
import type { MarcRecord } from './record.js';
import { recordsIn } from './syntax/known.js';
import type { Syntax } from './syntax/syntax.js';
import { agencyIn } from './systems/agency.js';
import { alephNumberOf, unusedNumber, withAlephNumber } from './systems/aleph.js';
import { SYSTEMS } from './systems/names.js';
import { fitted, forTarget, type Target } from './systems/targets.js';
import { Editions } from './systems/update/editions.js';
import { readHoldings, type PublishedFields } from './systems/update/holdings.js';
import { Update } from './systems/update/update.js';

interface Outgoing {
  id: string;
  /** `isFirst` is true until a record has been written. */
  record(isFirst: boolean): MarcRecord;
  /** Aleph's number for the record, where its place in the file will not do. */
  number?: number;
}

function targetOf({ options }: WriteContext, syntax: Syntax): Target {
  return {
    system: SYSTEMS.find((system) => system === options.for),
    teka: options.teka === true,
    localFields: options.localFields !== false,
    fieldLimit: syntax.fieldLimit,
    isNumbered: options.for === 'aleph' || syntax.isNumbered === true,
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
  const onto = fileOption(options, 'onto');
  const earlier = await context.earlierEdition();
  const old = await Edition.open(earlier, {
    ...context,
    log: SILENT_LOG,
    options: { ...options, modifiedAt: undefined },
  });
  try {
    const editions = new Editions(old, current, earlier, log);
    const ontoLog = log.at({ file: '--onto' });
    const fieldsOf: PublishedFields = (id, held) => editions.publishedFields(id, held, target);
    const holdings =
      onto === undefined
        ? undefined
        : await readHoldings(recordsIn(onto, ontoLog), fieldsOf, vocabulary, ontoLog);
    const update = new Update(editions, holdings, target, log);
    const counts = { new: 0, changed: 0, deleted: 0 };
    for await (const { kind, id, record } of update.changes()) {
      counts[kind]++;
      const number = kind === 'new' ? unusedNumber(counts.new) : alephNumberOf(record);
      if (target.isNumbered && number === undefined) throw new InputError(msg.noAlephNumber(), { item: id });
      yield { id, record: () => record, number };
    }
    if (!holdings && counts.changed + counts.deleted > 0) log.notice(msg.updateWithoutExport());
    const { new: added, changed, deleted } = counts;
    context.summarize(msg.updateCounts({ added, changed, deleted }), update.deletions);
  } finally {
    old.close();
  }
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
  if (agencyIn(options) === undefined && target.system) log.warning(msg.noAgency());
  const edition = await Edition.open(catalogue, context);
  try {
    let count = 0;
    yield syntax.header ?? '';
    for await (const outgoing of (isUpdate ? updateRecords : allRecords)(edition, target, context)) {
      try {
        const record = fitted(outgoing.record(count === 0), target);
        const number = outgoing.number ?? count + 1;
        yield syntax.format(target.system === 'aleph' ? withAlephNumber(record, number) : record, number);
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
