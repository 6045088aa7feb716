/** One item's record by itself, and its heading for a cataloguer to copy. */
import type { Item } from '../../model/types.js';
import { unescapeText } from '../../support/character-references.js';
import { SILENT_LOG } from '../../support/diagnostics.js';
import type { Edition } from './edition.js';
import { fieldLine } from './record.js';
import { syntax } from './syntax/marcxml.js';
import { forTarget, type Target } from './systems/targets.js';
import { headingIn } from './systems/update/references.js';

const STANDARD: Target = {
  system: 'standard',
  teka: false,
  localFields: true,
  fieldLimit: undefined,
  isNumbered: false,
};

/** The whole file of records reports its faults, so this is silent. */
export function singleRecord(
  item: Item,
  edition: Edition,
): { marcxml: string; heading: { text: string; marc: string } } {
  const { record, draft } = edition.record(item, SILENT_LOG, false);
  const field = headingIn(record);
  const subfields = field.subfields.filter(([code]) => /[a-z]/.test(code));
  const text = unescapeText(subfields.map(([, value]) => value).join(' '));
  return {
    marcxml: [syntax.header, syntax.format(forTarget(record, STANDARD, draft), 1), syntax.footer].join(''),
    heading: { text, marc: fieldLine({ ...field, subfields }) },
  };
}
