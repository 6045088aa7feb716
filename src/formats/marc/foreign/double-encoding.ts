import { isUtf8 } from 'node:buffer';
import type { Log } from '../../../support/diagnostics.js';
import type { DataField } from '../record.js';

const UTF8_AS_LATIN1 = /[\xc2-\xef][\x80-\xbf]/;

/**
 * Repairs UTF-8 that an export took for Latin-1 and encoded again (`JÃ¤rnefelt`). It is safe when all of
 * a record's text is UTF-8 if its characters are taken as bytes, which real text never is.
 */
export function repairDoubleEncoding(fields: DataField[], log: Log): void {
  if (!fields.some(({ subfields }) => subfields.some(([, value]) => UTF8_AS_LATIN1.test(value)))) return;
  const subfields = fields.flatMap((field) => field.subfields);
  if (!subfields.every(([, value]) => !/[^\x00-\xff]/.test(value) && isUtf8(Buffer.from(value, 'latin1')))) {
    return;
  }
  for (const subfield of subfields) subfield[1] = Buffer.from(subfield[1], 'latin1').toString();
  log.warning('repaired-record', 'the text was encoded as UTF-8 twice; read as it was meant');
}
