/** The fields that no rule took, and the subfields that no rule reads. */
import { msg } from '../../../messages/index.js';
import { LANGUAGES } from '../../../model/code-lists.js';
import { parseDetail } from '../../../model/departures.js';
import { COUNTED_CODES, PERFORMER_CODES } from '../../../model/medium.js';
import type { Log } from '../../../support/diagnostics.js';
import { keysOf, memoize } from '../../../support/values.js';
import { conceptForLcUri } from '../../../vocab/tables.js';
import { canonicalUri, SCHEMES } from '../../../vocab/schemes.js';
import { detailOf, OWN_SOURCE, ownIdOf } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import { AS_IS, termParts } from '../fields/terms.js';
import { valueOf, valuesOf, type DataField, type Subfield } from '../record.js';
import { provenanceDetail } from '../rules/titles.js';
import { isSystemTag } from '../systems/system-fields.js';

const ACCESS_POINT = 'abcdfghklmnopqrst';

/** The subfields whose words the rules read. */
const READ: Partial<Record<string, string>> = {
  1: ACCESS_POINT,
  4: ACCESS_POINT,
  5: `${ACCESS_POINT}eij4`,
  '024': 'aq',
  '031': 't',
  '035': 'a',
  '040': 'ab',
  '046': 'klopuvz',
  '065': 'ac',
  '075': 'ab',
  370: 'ifg',
  377: 'a',
  380: 'a',
  381: 'a',
  382: 'abdpnev3',
  383: 'abcde',
  384: 'a',
  388: 'a',
  667: 'a',
  670: 'abu',
  678: 'iabu',
  680: 'iabu',
  688: 'iabu',
};

const codesRead = memoize((tag) => READ[tag] ?? READ[tag.charAt(0)]);

const isKnownUri = memoize((uri) =>
  keysOf(SCHEMES).some((scheme) => (canonicalUri(scheme, uri) ?? conceptForLcUri(scheme, uri)) !== undefined),
);

function isKnownId(value: string, field: DataField): boolean {
  return (
    ownIdOf({ subfields: [['0', value]] }, '0') !== undefined ||
    isKnownUri(value) ||
    detailOf(field, 'uri') === AS_IS
  );
}

/** A total is lost where a performer has no count, or where the counts add up to another. */
function followsFromCounts([code, total]: Subfield, field: DataField): boolean {
  const counts = termParts(field, PERFORMER_CODES)
    .filter((part) => COUNTED_CODES.includes(part.code))
    .map((part) => (code !== 't' && valueOf(part, 'e') ? 0 : Number(valuesOf(part, 'ne')[0])));
  const sum = counts.reduce((all, count) => all + count, 0);
  return code === 's' ? sum === Number(total) : sum >= Number(total);
}

/** Whether a subfield that holds no words of the item is read, or follows from what is. */
function follows([code, value]: Subfield, field: DataField, own: boolean): boolean {
  switch (code) {
    case '0':
    case '1':
      return isKnownId(value, field);
    case '2':
      return own || /^(?:seko|slm|yso|edtf)\b/.test(value);
    case '7':
      return provenanceDetail(value) !== undefined;
    case '8':
      return true;
    case '9':
      return own || parseDetail(value) !== undefined;
    case 'w':
      return field.tag === '670' ? value.startsWith(OWN_SOURCE) : value === 'r' || own;
    case 'l':
      return field.tag === '377' && valuesOf(field, 'a').includes(LANGUAGES.find(value) ?? '');
    default:
      if (field.tag === '382' && 'rst'.includes(code)) return own || followsFromCounts([code, value], field);
      return own && field.tag === '040';
  }
}

export interface LeftOver {
  fields: DataField[];
  subfields: { tag: string; code: string }[];
}

export function leftOverIn(reading: RecordReading): LeftOver {
  const left: LeftOver = { fields: [], subfields: [] };
  for (const field of reading.record.fields) {
    const { tag, subfields } = field;
    if (!reading.isTaken(field)) {
      left.fields.push(field);
      continue;
    }
    const read = codesRead(tag);
    if (read === undefined) continue;
    for (const subfield of subfields) {
      const [code] = subfield;
      if (!read.includes(code) && !follows(subfield, field, reading.own)) {
        left.subfields.push({ tag, code });
      }
    }
  }
  return left;
}

/** In a record of ours it is someone's edit that is lost, unless a system added it for its own use. */
export function reportLeftOver({ fields, subfields }: LeftOver, own: boolean, log: Log): void {
  for (const { tag } of fields) {
    log[own && !isSystemTag(tag) ? 'warning' : 'notice'](msg.fieldNotCarried({ tag }));
  }
  for (const { tag, code } of subfields) {
    log[own ? 'warning' : 'notice'](msg.subfieldNotCarried({ tag, code }));
  }
}
