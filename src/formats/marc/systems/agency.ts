import { msg } from '../../../messages/index.js';
import { UsageError } from '../../../support/errors.js';
import { textOption, type FormatOptions } from '../../format.js';
import { ISIL } from './names.js';

/** The library's code that `--agency` gives. */
export function agencyIn(options: FormatOptions): string | undefined {
  const agency = textOption(options, 'agency');
  if (agency !== undefined && !ISIL.test(agency)) throw new UsageError(msg.badAgency({ agency }));
  return agency;
}
