/** Evergreen takes the last digits of a 5XX `$0` for a record number of its own, and compares headings without `$g`. */
import { uuidOf } from '../../../model/ids.js';
import { detailOf, OWN_SOURCE } from '../fields/field.js';
import { valueOf, type DataField, type Subfield } from '../record.js';

const NO_UUID = '00000000-0000-0000-0000-000000000000';
const ID_URI = /^urn:uuid:([\da-f-]{36})#(.+)$/;

/** `work-<uuid>` as `urn:uuid:<uuid>#work`, since `$1` holds a URI. */
export function uriOfId(id: string): string {
  const uuid = uuidOf(id);
  return uuid && uuid !== NO_UUID
    ? `urn:uuid:${uuid}#${id.slice(0, id.indexOf('-'))}`
    : `urn:uuid:${NO_UUID}#${encodeURIComponent(id)}`;
}

export function idInUri(uri: string): string | undefined {
  const [, uuid, fragment = ''] = ID_URI.exec(uri) ?? [];
  if (uuid !== NO_UUID) return uuid && `${fragment}-${uuid}`;
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

export function withoutQualifierCode(subfields: Subfield[]): Subfield[] {
  const merged: Subfield[] = [];
  for (const [code, value] of subfields) {
    const last = merged.at(-1);
    if (code === 'g' && last && value.startsWith('(')) last[1] += ` ${value}`;
    else merged.push([code, value]);
  }
  return merged;
}

export function toEvergreen(field: DataField): DataField {
  if (!/^[145]/.test(field.tag)) return field;
  const subfields = withoutQualifierCode(field.subfields).map(([code, value]): Subfield => {
    if (code !== '0' || !field.tag.startsWith('5')) return [code, value];
    return ['1', value.startsWith(OWN_SOURCE) ? uriOfId(value.slice(OWN_SOURCE.length)) : value];
  });
  return { ...field, subfields };
}

/** Only a number that was added to a heading needs its `$g` again: any other qualifier is part of the title. */
function withAddedNumber(field: DataField): DataField {
  const at = field.subfields.findLastIndex(([code]) => /[a-z]/.test(code));
  const [code, value] = field.subfields[at] ?? ['', ''];
  const [, title, number = ''] = /^(.+) (\(\d+\))$/s.exec(value) ?? [];
  return title === undefined || code === 'g'
    ? field
    : { ...field, subfields: field.subfields.toSpliced(at, 1, [code, title], ['g', number]) };
}

export function fromEvergreen(field: DataField): DataField {
  if (field.tag.startsWith('1') && detailOf(field, 'added') === 'g') return withAddedNumber(field);
  if (!field.tag.startsWith('5') || valueOf(field, '1') === undefined) return field;
  const subfields = field.subfields.map(([code, value]): Subfield => {
    const id = code === '1' ? idInUri(value) : undefined;
    return id === undefined ? [code, value] : ['0', OWN_SOURCE + id];
  });
  return { ...field, subfields };
}
