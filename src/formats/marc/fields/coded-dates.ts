/** Dates in subfields: `u` or `X` on the way out, and any spelling on the way in. */
import {
  DateError,
  DateSyntaxError,
  formatEdtf,
  marcToEdtf,
  parseDate,
  parseEdtf,
} from '../../../dates/index.js';
import { InputError, quote, type Log } from '../../../support/diagnostics.js';
import { isDefined, memoize } from '../../../support/values.js';
import type { WriteScope } from './draft.js';

const codedDate = memoize((edtf) => formatEdtf(parseEdtf(edtf)));

export function spellDate(edtf: string, { edtfDates }: WriteScope): string {
  return edtfDates ? edtf : edtf.replaceAll('X', 'u');
}

/** ISO 8601-2 for a date or for two ends. Text that is no date gives nothing; an impossible date is an error. */
export function readDate(
  tag: string,
  start: string | undefined,
  end: string | undefined,
  log: Log,
): string | undefined {
  const text = [start, end].filter(isDefined).join('-');
  try {
    try {
      return codedDate(marcToEdtf(start ?? '') + (end === undefined ? '' : `/${marcToEdtf(end)}`));
    } catch (error) {
      // 1785-86 is no month, but is a span of years.
      if (!(error instanceof DateSyntaxError) && !/^\d{4}-\d\d$/.test(text)) throw error;
    }
    const { date, warning } = parseDate(text, { prefer: 'years' });
    if (warning) log.warning('ambiguous-date', `${quote(text)} in ${tag} is ${warning}`);
    return formatEdtf(date);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    if (!(error instanceof DateSyntaxError))
      throw new InputError('bad-date', `${quote(text)} in ${tag} is not a possible date: ${error.message}`);
    log.warning('bad-date', `${quote(text)} in ${tag} is not a date in any known form, and stays as text`);
    return undefined;
  }
}
