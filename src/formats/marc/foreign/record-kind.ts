import type { RecordKind } from '../../../messages/marc.js';
import { isTitleField, titleSubfields } from '../fields/access-points.js';
import { valuesOf, type DataField, type MarcRecord } from '../record.js';

/** Leader/05: deleted, split into several, or replaced by another. */
const DELETED_STATUSES = 'dsx';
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

/** A work's heading, or the kind of a record that is no work. Nothing in a record says that it is music. */
export function classify({ leader, fields }: MarcRecord): DataField | RecordKind {
  // Found by their letters, since a damaged leader may be a character short.
  const [, status = 'n', type = 'z'] = /^[^a-z]{0,5}([a-z ])([a-z])/.exec(leader) ?? [];
  if (type !== 'z') return BY_RECORD_TYPE[type] ?? 'bibliographic';
  if (DELETED_STATUSES.includes(status)) return 'deleted';
  const heading = fields.find(({ tag }) => /^1\d\d$/.test(tag));
  if (!heading) return 'headingless';
  if (valuesOf(heading, SUBJECT_SUBDIVISIONS).length > 0) return 'subject';
  const isWork =
    /^1(00|10|11|30)$/.test(heading.tag) && isTitleField(heading) && titleSubfields(heading).length > 0;
  return isWork ? heading : (BY_HEADING[heading.tag] ?? 'subject');
}
