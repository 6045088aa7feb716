import { msg } from '../../messages/index.js';
import type { RecordKind } from '../../messages/marc.js';
import { ImpliedMeta } from '../../model/meta.js';
import type { Item, Meta } from '../../model/types.js';
import { InputError, logInputError } from '../../support/errors.js';
import { Spool } from '../../support/spool.js';
import { same } from '../../support/values.js';
import type { CatalogueStream, ReadContext } from '../format.js';
import { Family } from './foreign/family.js';
import { reportLeftOver } from './foreign/left-over.js';
import { recordToItem } from './record-to-item.js';
import { controlValue } from './record.js';
import type { PlacedRecord } from './syntax/syntax.js';
import { isoTime } from './timestamps.js';

/** What the records of a file add up to, apart from their items. */
class Survey {
  readonly skipped = new Map<RecordKind, number>();
  readonly implied = new ImpliedMeta();
  meta: Meta | undefined;
  hasOwnRecords = false;
  private latest = '';

  seeTimestamp(text = ''): void {
    if (text > this.latest && isoTime(text)) this.latest = text;
  }

  catalogueMeta(): Meta {
    return this.meta ?? this.implied.meta(isoTime(this.latest));
  }
}

/** Any record may hold the meta or be another's parent, so the items wait in a spool until all are read. */
export async function readRecords(
  records: AsyncIterable<PlacedRecord>,
  { log, vocabulary }: ReadContext,
): Promise<CatalogueStream> {
  const [survey, family, ids] = [new Survey(), new Family(), new Set<string>()];

  function take({ record, place }: PlacedRecord): Item | undefined {
    const recordLog = log.at(place);
    try {
      const read = recordToItem(record, vocabulary, (id) => ids.has(id), recordLog);
      if (typeof read === 'string') {
        survey.skipped.set(read, (survey.skipped.get(read) ?? 0) + 1);
        recordLog.notice(msg.recordsSkipped({ recordKind: read }));
        return undefined;
      }
      reportLeftOver(read.leftOver, read.own, recordLog);
      ids.add(read.item.id);
      family.add(read);
      survey.implied.see(read.item);
      survey.seeTimestamp(controlValue(record, '005'));
      survey.hasOwnRecords ||= read.own;
      if (read.meta && survey.meta && !same(read.meta, survey.meta)) {
        recordLog.warning(msg.otherMetaLeftOut());
      }
      survey.meta ??= read.meta;
      return read.item;
    } catch (error) {
      logInputError(error, recordLog);
      return undefined;
    }
  }

  const spool = new Spool<Item>();
  try {
    for await (const placed of records) {
      const item = take(placed);
      if (item) spool.push(item);
    }
  } catch (error) {
    if (!(error instanceof InputError)) spool.close();
    logInputError(error, log);
  }
  if (ids.size === 0) log.error(msg.noWorkRecords({ held: [...survey.skipped] }));
  if (survey.hasOwnRecords && !survey.meta) {
    log.notice(msg.metaRecordMissing());
  }
  family.settle();
  function* items(): Generator<Item> {
    for (const item of spool.drain()) yield family.complete(item);
  }
  return { meta: survey.catalogueMeta(), items: items() };
}
