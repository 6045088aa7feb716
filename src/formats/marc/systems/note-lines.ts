/** A patron would see `&#x000A;` for a line break, so each line of a public note gets a 680. The reader joins a statement's notes again. */
import { escapeText, unescapeText } from '../../../support/character-references.js';
import { linesOf } from '../fields/field.js';
import type { DataField } from '../record.js';

export function lineByLine(field: DataField): DataField[] {
  const note = field.tag === '680' ? field.subfields.at(-1)?.[1] : undefined;
  if (note === undefined) return [field];
  return linesOf(unescapeText(note)).map((line) => ({
    ...field,
    subfields: field.subfields.with(-1, ['i', escapeText(line)]),
  }));
}
