import { DateError, DateSyntaxError, formatEdtf, parseEdtf, readTypedDate } from '../dates/index.js';
import { msg } from '../messages/index.js';
import type { Log } from '../support/diagnostics.js';
import { InputError } from '../support/errors.js';
import { memoize } from '../support/values.js';

const standardForm = memoize((edtf) => formatEdtf(parseEdtf(edtf)));

function parseEither(edtf: string, words: string, field: string, log: Log): string {
  try {
    return standardForm(edtf);
  } catch (error) {
    // 1785-86 is no month, but is a span of years.
    if (!(error instanceof DateSyntaxError) && !/^\d{4}-\d\d$/.test(words)) throw error;
  }
  const { date, doubt } = readTypedDate(words, 'years');
  if (doubt) log.warning(msg.ambiguousDate({ text: words, field, reading: doubt }));
  return formatEdtf(date);
}

/**
 * A date in a record or a graph, where `edtf` is what it should be and `words` what else it may be.
 * Text that is no date gives nothing, with a warning; an impossible date is an InputError.
 */
export function readStoredDate(edtf: string, words: string, field: string, log: Log): string | undefined {
  try {
    return parseEither(edtf, words, field, log);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    if (!(error instanceof DateSyntaxError)) {
      throw new InputError(msg.impossibleDate({ text: words, field, cause: error.said }));
    }
    log.warning(msg.storedDateAsText({ text: words, field }));
    return undefined;
  }
}
