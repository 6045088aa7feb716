import { DateError, DateSyntaxError, formatEdtf, parseDate, parseEdtf } from '../dates/index.js';
import { InputError, quote, type Log } from '../support/diagnostics.js';
import { memoize } from '../support/values.js';

const standardForm = memoize((edtf) => formatEdtf(parseEdtf(edtf)));

function parseEither(edtf: string, words: string, subject: string, log: Log): string {
  try {
    return standardForm(edtf);
  } catch (error) {
    // 1785-86 is no month, but is a span of years.
    if (!(error instanceof DateSyntaxError) && !/^\d{4}-\d\d$/.test(words)) throw error;
  }
  const { date, warning } = parseDate(words, { prefer: 'years' });
  if (warning) log.warning('ambiguous-date', `${subject} is ${warning}`);
  return formatEdtf(date);
}

/**
 * A date in a record or a graph, where `edtf` is what it should be and `words` what else it may be.
 * Text that is no date gives nothing, with a warning; an impossible date is an InputError.
 */
export function readStoredDate(edtf: string, words: string, where: string, log: Log): string | undefined {
  const subject = `${quote(words)} in ${where}`;
  try {
    return parseEither(edtf, words, subject, log);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    if (!(error instanceof DateSyntaxError)) {
      throw new InputError('bad-date', `${subject} is not a possible date: ${error.message}`);
    }
    log.warning('bad-date', `${subject} is not a date in any known form, and stays as text`);
    return undefined;
  }
}
