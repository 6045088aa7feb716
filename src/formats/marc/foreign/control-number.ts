/** Another library's control number is kept as a source of the item, and goes back into a 035. */
import { newCitation } from '../../../model/ids.js';
import type { Citation, Item } from '../../../model/types.js';
import { isDefined } from '../../../support/values.js';
import { controlValue, valueOf, type MarcRecord } from '../record.js';

const LEAD = 'Auktoriteettitietue ';

/** `(DLC)n  78043129`, or the bare 001 of a record that names no agency. */
export function controlNumberOf(record: MarcRecord): string | undefined {
  const number = controlValue(record, '001')?.trim();
  const source = record.fields.find(({ tag }) => tag === '040');
  const agency = controlValue(record, '003')?.trim() ?? (source && valueOf(source, 'a'));
  if (!number) return undefined;
  return agency ? `(${agency})${number}` : number;
}

export function citeControlNumber(number: string): Citation {
  return newCitation('sources', LEAD + number);
}

export function citedControlNumbers({ sources = [] }: Item): string[] {
  return sources
    .map(({ reference }) => (reference.startsWith(`${LEAD}(`) ? reference.slice(LEAD.length) : undefined))
    .filter(isDefined);
}

export function isFromLibraryRecord({ sources = [] }: Item): boolean {
  return sources.some(({ reference }) => reference.startsWith(LEAD));
}
