/** A record in the MARC 21 of 2019 alone: no 9XX, `$9` or `$7`, and a 1XX that holds only the heading. */
import type { Log } from '../../../support/diagnostics.js';
import { isDefined } from '../../../support/values.js';
import { inTagOrder, valueOf, type DataField } from '../record.js';
import { catalogueEntry, catalogueField } from './catalogue-note.js';
import { putDetails, takeDetails } from './details.js';
import { withHeadingLink, withoutHeadingLink } from './heading-link.js';
import { joinInWords, splitInWords } from './long-fields.js';
import { lineByLine } from './note-lines.js';
import { entriesIn, isOwnNote, noteFields, type NoteEntry } from './note-syntax.js';
import { fromPublicNotes, toPublicNotes } from './public-notes.js';

/** Only a record with a note of ours has fields that go on, since `[jatkuu]` in any other is a user's text. */
const LONG_FIELDS: NoteEntry = { subject: 'pitkät kentät jatkuvat', details: [] };

function withTranscriber(field: DataField): DataField {
  const agency = field.tag === '040' ? valueOf(field, 'a') : undefined;
  return agency === undefined ? field : { ...field, subfields: [...field.subfields, ['c', agency]] };
}

export function toStandard(finished: DataField[]): DataField[] {
  const catalogue = finished.map(catalogueEntry).filter(isDefined);
  const ofItem = finished
    .filter((field) => !catalogueEntry(field))
    .map(withTranscriber)
    .flatMap(lineByLine);
  const { fields, entries } = takeDetails(inTagOrder(withoutHeadingLink(toPublicNotes(ofItem))));
  const notes = [...noteFields(entries), ...noteFields(catalogue)];
  const split = splitInWords(inTagOrder([...fields, ...notes]));
  return notes.length === 0 && split.length > fields.length
    ? inTagOrder([...split, ...noteFields([LONG_FIELDS])])
    : split;
}

export function fromStandard(given: DataField[], log: Log): DataField[] {
  if (!given.some(isOwnNote)) return withHeadingLink(fromPublicNotes(given, log));
  const whole = joinInWords(given);
  const entries = whole.filter(isOwnNote).flatMap((note) => entriesIn(note, log));
  const ofFields = entries.filter((entry) => entry.details.length > 0 && !catalogueField(entry));
  const others = whole.filter((field) => !isOwnNote(field));
  const fields = ofFields.length > 0 ? putDetails(others, ofFields, log) : others;
  return [...withHeadingLink(fromPublicNotes(fields, log)), ...entries.map(catalogueField).filter(isDefined)];
}
