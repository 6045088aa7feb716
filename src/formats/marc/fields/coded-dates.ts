/** Dates in subfields: `u` or `X` on the way out, and any spelling on the way in. */
import { edtfToMarc, marcToEdtf } from '../../../dates/index.js';
import { readStoredDate } from '../../../model/stored-date.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined } from '../../../support/values.js';
import type { WriteScope } from './draft.js';

export function spellDate(edtf: string, { edtfDates }: WriteScope): string {
  return edtfDates ? edtf : edtfToMarc(edtf);
}

/** ISO 8601-2 for a date or for two ends. */
export function readDate(
  tag: string,
  start: string | undefined,
  end: string | undefined,
  log: Log,
): string | undefined {
  const edtf = marcToEdtf(start ?? '') + (end === undefined ? '' : `/${marcToEdtf(end)}`);
  return readStoredDate(edtf, [start, end].filter(isDefined).join('-'), tag, log);
}
