/** A MARC record, apart from its syntax and from what its fields mean. */

import { byCodeUnits } from '../../support/words.js';

export type Subfield = [code: string, value: string];

export interface DataField {
  tag: string;
  indicators: string;
  subfields: Subfield[];
}

export interface MarcRecord {
  leader: string;
  controls: [tag: string, value: string][];
  fields: DataField[];
}

export function isControlTag(tag: string): boolean {
  return tag.startsWith('00');
}

export function controlValue(record: MarcRecord, tag: string): string | undefined {
  return record.controls.find((control) => control[0] === tag)?.[1];
}

export function valueOf({ subfields }: Pick<DataField, 'subfields'>, code: string): string | undefined {
  for (const subfield of subfields) if (subfield[0] === code) return subfield[1];
  return undefined;
}

/** Every rule asks this of every subfield, and most ask for one code, which needs no search. */
const isAmong = (code: string, codes: string): boolean =>
  codes.length === 1 ? code === codes : codes.includes(code);

/** The values of the subfields with any of the codes, in the field's order. */
export function valuesOf({ subfields }: Pick<DataField, 'subfields'>, codes: string): string[] {
  const values: string[] = [];
  for (const subfield of subfields) if (isAmong(subfield[0], codes)) values.push(subfield[1]);
  return values;
}

export function withCodes({ subfields }: DataField, codes: string): Subfield[] {
  return subfields.filter(([code]) => codes.includes(code));
}

export function withoutCodes(field: DataField, codes: string): DataField {
  return { ...field, subfields: field.subfields.filter(([code]) => !codes.includes(code)) };
}

export function inTagOrder<T extends DataField>(fields: T[]): T[] {
  return fields.toSorted((a, b) => byCodeUnits(a.tag, b.tag));
}

export function withControl(record: MarcRecord, tag: string, value: string): MarcRecord {
  const controls: MarcRecord['controls'] = [
    ...record.controls.filter(([each]) => each !== tag),
    [tag, value],
  ];
  return { ...record, controls: controls.sort(([a], [b]) => byCodeUnits(a, b)) };
}

/** A leader or a 008 with one position changed. */
export function withCharacter(text: string, position: number, character: string): string {
  return text.slice(0, position) + character + text.slice(position + 1);
}

/** As a cataloguer writes it: `100 1_ $a Sibelius, Jean, $d 1865-1957.` */
export function fieldLine({ tag, indicators, subfields }: DataField): string {
  return [
    tag,
    indicators.replaceAll(' ', '_'),
    ...subfields.map(([code, value]) => `$${code} ${value}`),
  ].join(' ');
}
