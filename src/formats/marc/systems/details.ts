/** A field's `$9` and `$7` as entries of the nonpublic note, and back. */
import { msg } from '../../../messages/index.js';
import { formatDetail, parseDetail, type Detail } from '../../../model/departures.js';
import { PERFORMER_CODES } from '../../../model/medium.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined } from '../../../support/values.js';
import { isTitleField, titleSubfields } from '../fields/access-points.js';
import { bareWords } from '../fields/heading.js';
import { valuesOf, withoutCodes, type DataField, type Subfield } from '../record.js';
import { provenanceDetail } from '../rules/titles.js';
import type { NoteEntry } from './note-syntax.js';

/** A field, or one performer of a 382: what a detail belongs to. */
interface Slot {
  tag: string;
  /** The words of its title, its term or its text. */
  words: string;
  subfields: Subfield[];
}

/** A `$0` is trusted as it stands, and the composer's 500 is known by its name and role. */
const DERIVABLE = ['ids-of', 'of'];
const ANCHOR = /^(?:\S{1,20}(?:$| \S{1,20}(?:$| \S{1,20})?)?)?/u;
/** `031 ”Täst on kulta” (2)` is the second 031 that starts so. */
const SUBJECT = /^(\d{3}) ”(.*)”(?: \((\d+)\))?$/;

function textOfField(field: DataField, subfields: Subfield[]): string {
  if (/^[145]/.test(field.tag)) {
    return valuesOf({ subfields: isTitleField(field) ? titleSubfields(field) : subfields }, 'atbmnpr').join(
      ' ',
    );
  }
  const text = valuesOf({ subfields }, field.tag === '680' ? 'ia' : 'abcdfkptv').join(' ');
  return field.tag === '688' ? text.replace(/^.*?: /, '') : text;
}

function slotsOf(field: DataField): Slot[] {
  const runs: Subfield[][] = [[]];
  let hasTerm = false;
  for (const subfield of field.subfields) {
    const isTerm = field.tag === '382' && PERFORMER_CODES.includes(subfield[0]);
    if (isTerm && hasTerm) runs.push([]);
    hasTerm ||= isTerm;
    runs.at(-1)?.push(subfield);
  }
  return runs.map((subfields) => ({
    tag: field.tag,
    words: bareWords(textOfField(field, subfields)),
    subfields,
  }));
}

function detailIn([code, value]: Subfield): Detail | undefined {
  if (code === '7') return provenanceDetail(value);
  return code === '9' ? parseDetail(value) : undefined;
}

const matching = (slots: Slot[], tag: string, anchor: string): Slot[] =>
  slots.filter((slot) => slot.tag === tag && slot.words.startsWith(anchor));

/** An entry names its field by the first words, so that it follows a moved field and lapses with a rewritten one. */
export function takeDetails(fields: DataField[]): { fields: DataField[]; entries: NoteEntry[] } {
  const entries: NoteEntry[] = [];
  const slots = fields.flatMap(slotsOf);
  for (const slot of slots) {
    const details = slot.subfields
      .map(detailIn)
      .filter(isDefined)
      .filter(([name]) => !DERIVABLE.includes(name));
    if (details.length === 0) continue;
    const anchor = ANCHOR.exec(slot.words)?.[0] ?? '';
    const place = matching(slots, slot.tag, anchor).indexOf(slot) + 1;
    entries.push({ subject: `${slot.tag} ”${anchor}”${place > 1 ? ` (${place})` : ''}`, details });
  }
  return { fields: fields.map((field) => withoutCodes(field, '79')), entries };
}

export function putDetails(fields: DataField[], entries: NoteEntry[], log: Log): DataField[] {
  const slots = fields.map(slotsOf);
  const all = slots.flat();
  for (const { subject, details } of entries) {
    const [, tag = '', anchor = '', place = '1'] = SUBJECT.exec(subject.normalize()) ?? [];
    const slot = matching(all, tag, anchor)[Number(place) - 1];
    if (slot) slot.subfields.push(...details.map((detail): Subfield => ['9', formatDetail(detail)]));
    else log.notice(msg.ownNoteLapsed({ subject, details: details.map(formatDetail).join('; ') }));
  }
  return fields.map((field, index) => ({
    ...field,
    subfields: slots[index]?.flatMap(({ subfields }) => subfields) ?? [],
  }));
}
