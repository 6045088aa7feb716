import { msg } from '../../../messages/index.js';
import type { Log } from '../../../support/diagnostics.js';
import { isUtf8, utf8Text } from '../../../support/platform.js';
import type { DataField } from '../record.js';

const UTF8_AS_LATIN1 = /[\xc2-\xef][\x80-\xbf]/;

const asBytes = (latin1: string): Uint8Array =>
  Uint8Array.from(latin1, (character) => character.charCodeAt(0));

/**
 * Repairs UTF-8 that an export took for Latin-1 and encoded again (`JÃ¤rnefelt`). It is safe when all of
 * a record's text is UTF-8 if its characters are taken as bytes, which real text never is.
 */
export function repairDoubleEncoding(fields: DataField[], log: Log): void {
  if (!fields.some(({ subfields }) => subfields.some(([, value]) => UTF8_AS_LATIN1.test(value)))) return;
  const subfields = fields.flatMap((field) => field.subfields);
  if (!subfields.every(([, value]) => !/[^\x00-\xff]/.test(value) && isUtf8(asBytes(value)))) {
    return;
  }
  for (const subfield of subfields) subfield[1] = utf8Text(asBytes(subfield[1]));
  log.warning(msg.encodedTwice());
}
