/**
 * A field that is too long goes on in the next one with the same tag. That starts with `$9 continues=`
 * and says where the cut was: between subfields, between words, or inside a word.
 */
import { MOST_BYTES_PER_UNIT } from '../../../support/bytes.js';
import { utf8Length } from '../../../support/platform.js';
import type { DataField, Subfield } from '../record.js';

const CUTS = ['field', 'words', 'word'] as const;
export type Cut = (typeof CUTS)[number];

/** The most bytes that ISO 2709 allows in a field. */
export const LONGEST_FIELD = 9999;
const MARKER = 'continues=';
const UNREPEATABLE = /^1|^384/;
/** Indicators, terminator and the marker. */
const OVERHEAD = 3 + `$9${MARKER}words`.length;

/** The longest start of `text` that fits, the rest, and where the cut fell. */
function cutText(text: string, room: number): [head: string, rest: string, cut: Cut] {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(room));
  const gap = text.slice(0, read + 2).search(/(?<=\S) (?=\S)(?!.*\S \S)/s);
  if (gap > 0) return [text.slice(0, gap), text.slice(gap + 1), 'words'];
  // Systems trim subfields, so no space may be next to the cut.
  const head = text.slice(0, read).replace(/\S?\s+$|\S$/u, '') || text.slice(0, read);
  return [head, text.slice(head.length), 'word'];
}

function surelyFits({ tag, subfields }: DataField, limit: number): boolean {
  let units = 0;
  for (const subfield of subfields) units += subfield[1].length + 1;
  return units * MOST_BYTES_PER_UNIT + OVERHEAD <= limit || UNREPEATABLE.test(tag);
}

export function splitLongFields(fields: DataField[], limit: number): DataField[] {
  if (fields.every((field) => surelyFits(field, limit))) return fields;
  return fields.flatMap((field) => (surelyFits(field, limit) ? field : splitField(field, limit)));
}

function splitField(field: DataField, limit: number): DataField[] {
  const fields: DataField[] = [];
  let subfields: Subfield[] = [];
  let room = 0;
  const begin = (cut?: Cut): void => {
    subfields = cut ? [['9', MARKER + cut]] : [];
    room = limit - OVERHEAD;
    fields.push({ tag: field.tag, indicators: field.indicators, subfields });
  };
  begin();
  for (const [code, value] of field.subfields) {
    let rest = value;
    while (rest.length > room || utf8Length(rest) + 2 > room) {
      if (room < limit / 10) {
        begin('field');
        continue;
      }
      const [head, tail, cut] = cutText(rest, room - 2);
      subfields.push([code, head]);
      rest = tail;
      begin(cut);
    }
    subfields.push([code, rest]);
    room -= utf8Length(rest) + 2;
  }
  return fields;
}

/** Where the cut fell, if this field continues another. */
export function cutBefore(field: DataField | undefined): Cut | undefined {
  const [code, value] = field?.subfields[0] ?? [];
  return code === '9' ? CUTS.find((cut) => value === MARKER + cut) : undefined;
}

export function continuing(field: DataField, cut: Cut): DataField {
  return { ...field, subfields: [['9', MARKER + cut], ...field.subfields] };
}

export function joinContinuedFields(fields: DataField[]): DataField[] {
  if (!fields.some(({ subfields }) => subfields[0]?.[0] === '9')) return fields;
  const joined: DataField[] = [];
  for (const field of fields) {
    const [cut, first] = [cutBefore(field), field.subfields[1]];
    const earlier = cut && joined.findLast(({ tag }) => tag === field.tag)?.subfields;
    const last = earlier && earlier.at(-1);
    if (!earlier || !last || !first) {
      joined.push(field);
      continue;
    }
    if (cut !== 'field') last[1] += (cut === 'words' ? ' ' : '') + first[1];
    earlier.push(...field.subfields.slice(cut === 'field' ? 1 : 2));
  }
  return joined;
}
