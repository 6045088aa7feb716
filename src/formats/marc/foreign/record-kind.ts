import type { RecordKind } from '../../../messages/marc.js';
import { hasTitle, isTitleField } from '../fields/access-points.js';
import { controlValue, valueOf, valuesOf, type DataField, type MarcRecord } from '../record.js';

/** Leader/05: deleted, split into several, or replaced by another. */
export const DELETED_STATUSES = 'dsx';
const SUBJECT_SUBDIVISIONS = 'vxyz';

const BY_RECORD_TYPE: Partial<Record<string, RecordKind>> = {
  w: 'classification',
  q: 'community information',
  u: 'holdings',
  v: 'holdings',
  x: 'holdings',
  y: 'holdings',
};
const BY_HEADING: Partial<Record<string, RecordKind>> = {
  100: 'person',
  110: 'body',
  111: 'meeting',
  151: 'place',
};

/** UNIMARC's 100 holds codes that start with a date, where MARC 21 has a name. */
const isUnimarcCoding = (field: DataField): boolean =>
  field.tag === '100' && !isTitleField(field) && /^\d{8}[a-z ].{10}/.test(valueOf(field, 'a') ?? '');

/** Aleph's two marks, and the 682 that says why a heading is gone or what replaces it. */
function marksDeletion(field: DataField): boolean {
  const text = valueOf(field, 'a') ?? '';
  return (
    field.tag === '682' ||
    (field.tag === 'DEL' && text === 'Y') ||
    (field.tag === 'STA' && text.startsWith('DELETED'))
  );
}

/** A work's heading, or the kind of a record that is no work. Nothing in a record says that it is music. */
export function classify(record: MarcRecord): DataField | RecordKind {
  const { leader, fields } = record;
  if (fields.some(isUnimarcCoding)) return 'UNIMARC';
  // Found by their letters, since a damaged leader may be a character short.
  const [, status = 'n', type = 'z'] = /^[^a-z]{0,5}([a-z ])([a-z])/.exec(leader) ?? [];
  if (type !== 'z') return BY_RECORD_TYPE[type] ?? 'bibliographic';
  if (fields.some(({ tag }) => tag === '245')) return 'bibliographic';
  if (DELETED_STATUSES.includes(status) || fields.some(marksDeletion)) return 'deleted';
  if (/[bcg]/.test(controlValue(record, '008')?.charAt(9) ?? '')) return 'reference';
  const heading = fields.find(({ tag }) => /^1\d\d$/.test(tag));
  if (!heading) return 'headingless';
  if (valuesOf(heading, SUBJECT_SUBDIVISIONS).length > 0) return 'subject';
  const isWork = /^1(00|10|11|30)$/.test(heading.tag) && hasTitle(heading);
  return isWork ? heading : (BY_HEADING[heading.tag] ?? 'subject');
}
