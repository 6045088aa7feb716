/** `--no-local-fields`: the records without 9XX and `$9`, which loses what those hold. */
import { msg } from '../../../messages/index.js';
import type { Log } from '../../../support/diagnostics.js';
import { withoutCodes, type DataField } from '../record.js';

/** Local details that only guide the reader, so that nothing is lost with them. */
const BOOKKEEPING = /^(?:(?:ids-)?of|continues|(?:\w+\.)?for)=/;

export function withoutLocalData(fields: DataField[], log: Log): DataField[] {
  return fields.flatMap((field) => {
    if (field.tag.startsWith('9')) {
      log.warning(msg.localFieldLeftOut({ tag: field.tag }));
      return [];
    }
    for (const [code, value] of field.subfields) {
      if (code === '9' && !BOOKKEEPING.test(value)) {
        log.warning(msg.localDetailLeftOut({ name: value.replace(/[@=].*/s, '') }));
      }
    }
    return withoutCodes(field, '9');
  });
}
