/** The medium of performance (382). */
import { textOf } from '../../../model/labels.js';
import {
  COUNTED_CODES,
  flagDetails,
  mediumLabel,
  PART_BY_CODE,
  PERFORMER_CODES,
  storedFlags,
  withFlags,
} from '../../../model/medium.js';
import type { Medium, Performer } from '../../../model/types.js';
import { defined, nonEmpty } from '../../../support/values.js';
import { departing, detailOf, Field } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import { markUnlinked, readLabel, readTerm, termParts, writeLabel, writeTerm } from '../fields/terms.js';
import { valuesOf, type DataField } from '../record.js';
import type { Rule } from './rule.js';

const TOTAL_CODES = 'rst';

const NOTE_SEPARATOR = '; ';

/** The subfield that a performer's note calls for, and the rest of the note. */
function partOf({ note }: Performer): { code: string; remark: string | undefined } {
  for (const code of note === undefined ? [] : ['b', 'd', 'p']) {
    const part = PART_BY_CODE[code] ?? '';
    const remark = note?.startsWith(part + NOTE_SEPARATOR)
      ? note.slice(part.length + NOTE_SEPARATOR.length)
      : undefined;
    if (note === part || /^\S/.test(remark ?? '')) return { code, remark };
  }
  return { code: 'a', remark: note };
}

/** `$s`, or `$r` and `$t` with ensembles; only when all counts are known. Doublings and alternatives add no one. */
function writeTotals(field: Field, performers: Performer[]): void {
  const counted = performers.filter((performer) => COUNTED_CODES.includes(partOf(performer).code));
  if (counted.some(({ itemCount }) => itemCount === undefined)) return;
  const sum = (group: boolean): number | undefined =>
    counted.reduce(
      (total, { itemIsGroup = false, itemCount = 0 }) => total + (itemIsGroup === group ? itemCount : 0),
      0,
    ) || undefined;
  const ensembles = sum(true);
  field.add(ensembles ? 'r' : 's', sum(false)).add('t', ensembles);
}

function write(medium: Medium): Field {
  const field = new Field('382', '0 ');
  const { items } = medium;
  if (!items) return writeLabel(field, 'v', medium.label);
  const linked = items.some(({ sekoUri }) => sekoUri !== undefined);
  for (const performer of items) {
    const { code, remark } = partOf(performer);
    writeTerm(field, code, 'seko', performer.label, performer.sekoUri);
    if (linked && performer.sekoUri === undefined) markUnlinked(field);
    field.add(performer.itemIsGroup ? 'e' : 'n', performer.itemCount).add('v', remark);
    for (const [flag, value] of flagDetails(performer)) field.detail(flag, value);
  }
  writeTotals(field, items);
  const label = mediumLabel(items);
  return field.add('2', linked ? 'seko' : undefined).departures(medium, { label }, textOf(label));
}

function readPerformer(
  part: ReturnType<typeof termParts>[number],
  field: DataField,
  reading: RecordReading,
): Performer {
  const { label, uri } = readTerm(part.text, part, field, 'seko', reading);
  const [count] = valuesOf(part, 'ne');
  const itemCount = count !== undefined && /^\d{1,15}$/.test(count) ? Number(count) : undefined;
  const remarks = [
    PART_BY_CODE[part.code],
    itemCount === undefined ? count : undefined,
    ...valuesOf(part, 'v'),
  ];
  const flags = storedFlags((flag) => detailOf(part, flag));
  if (valuesOf(part, 'e').length > 0) flags.group ??= true;
  return withFlags(
    { label, itemCount, sekoUri: uri, note: remarks.filter(Boolean).join(NOTE_SEPARATOR) || undefined },
    flags,
  );
}

function read(field: DataField, reading: RecordReading): Medium {
  // A $v after the totals is about the whole medium.
  const totals = field.subfields.findIndex(([code]) => TOTAL_CODES.includes(code));
  const closing = totals < 0 ? [] : field.subfields.slice(totals).filter(([code]) => code === 'v');
  const subfields = field.subfields.filter((subfield) => !closing.includes(subfield));
  const terms = termParts({ subfields }, PERFORMER_CODES);
  const items = nonEmpty(terms.map((part) => readPerformer(part, field, reading)));
  if (!items) {
    return defined({
      label: readLabel(nonEmpty(valuesOf(field, 'v'))?.join(NOTE_SEPARATOR), field, reading),
    });
  }
  const label = mediumLabel(items);
  const extent = /^[13]/.test(field.indicators) ? ['osittainen kokoonpano'] : [];
  const note = nonEmpty([...valuesOf(field, '3'), ...extent, ...valuesOf({ subfields: closing }, 'v')])?.join(
    NOTE_SEPARATOR,
  );
  return departing(field, defined({ label, items, note }), textOf(label), reading.log);
}

export const mediumOfPerformance: Rule<Medium> = {
  about: 'Esityskokoonpano',
  tags: ['382'],
  claims: (field) => valuesOf(field, 'abdpv').length > 0,
  write,
  read,
};
