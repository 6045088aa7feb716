import { msg } from '../../messages/index.js';
import type { Meta } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { logInputError, UsageError } from '../../support/errors.js';
import { Spool } from '../../support/spool.js';
import { lazy } from '../../support/values.js';
import { textOption, type CatalogueStream, type FormatContext } from '../format.js';
import { RecordDraft } from './fields/draft.js';
import { HeadingIndex } from './fields/heading-index.js';
import { itemToRecord } from './item-to-record.js';
import { catalogueFields } from './rules/catalogue.js';
import { splitLongFields } from './syntax/continuation.js';
import type { Syntax } from './syntax/syntax.js';
import { withoutLocalData } from './systems/no-local-fields.js';

const ISIL = /^[A-Za-z0-9][A-Za-z0-9:/-]{0,15}$/;
const LONGEST_FIELD = 9999;
function timestampOf({ createdAt = '' }: Meta, log: Log): string {
  const [, day, time = '', tenth = '0'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d))?)?/.exec(createdAt) ?? [];
  // The clock is not used, so that the same input always gives the same bytes.
  if (day === undefined) {
    log.notice(msg.noCreationTime());
  }
  return `${((day ?? '1970-01-01') + time).replace(/\D/g, '').padEnd(14, '0')}.${tenth}`;
}

export async function* writeRecords(
  { meta, items }: CatalogueStream,
  syntax: Syntax,
  context: FormatContext,
): AsyncGenerator<string> {
  const { log, options, vocabulary } = context;
  const agency = textOption(options, 'agency');
  if (agency !== undefined && !ISIL.test(agency)) {
    throw new UsageError(msg.badAgency({ agency }));
  }

  const headings = new HeadingIndex(options.authorizedOnly === true);
  const spool = await Spool.of(items, (item) => headings.add(item));
  try {
    headings.complete(log);
    const scope = { headings, vocabulary, edtfDates: options.marcDates === 'edtf' };
    const provenance = lazy(() => ({ agency, timestamp: timestampOf(meta, log) }));
    let count = 0;
    yield syntax.header ?? '';
    for (const item of spool) {
      const itemLog = log.at({ item: item.id });
      const heading = headings.headingOf(item.id);
      if (!heading || headings.isLeftOut(item.id)) {
        itemLog.notice(msg.unauthorizedLeftOut());
        continue;
      }
      const record = itemToRecord(new RecordDraft(item, scope, itemLog), heading, provenance());
      if (count === 0) record.fields.push(...catalogueFields(meta));
      record.fields = splitLongFields(record.fields, syntax.fieldLimit ?? LONGEST_FIELD);
      if (options.localFields === false) record.fields = withoutLocalData(record.fields, itemLog);
      try {
        yield syntax.format(record, count + 1);
        count++;
      } catch (error) {
        logInputError(error, itemLog);
      }
    }
    if (count === 0 && Object.keys(meta).length > 0) {
      log.warning(msg.noRecordForMeta());
    }
    yield syntax.footer ?? '';
  } finally {
    spool.close();
  }
}
