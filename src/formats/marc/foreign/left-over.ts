/** The fields that no rule took, and the subfields that no rule reads. */
import { msg } from '../../../messages/index.js';
import type { Log } from '../../../support/diagnostics.js';
import type { RecordReading } from '../fields/reading.js';
import type { DataField } from '../record.js';
import { isSystemTag } from '../systems/system-fields.js';

/** A term's source, a link and a local detail. */
const CONTROL_CODES = '289';
const ACCESS_POINT = 'abcdfghklmnopqrst0179';
const TRACING = `${ACCESS_POINT}eijw4`;

/** The subfields that are read, or that follow from those. `$2`, `$8` and `$9` are, in every field. */
const CARRIED: Partial<Record<string, string>> = {
  1: ACCESS_POINT,
  4: `${ACCESS_POINT}w`,
  5: TRACING,
  '031': 't',
  '046': 'klopuvz',
  370: 'ifg01',
  377: 'al01',
  380: 'a01',
  381: 'a',
  382: 'abdpnevrst013',
  383: 'abcde',
  384: 'a',
  388: 'a',
  670: 'abuw',
};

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
    const carried = CARRIED[tag] ?? CARRIED[tag.charAt(0)];
    for (const [code] of carried ? subfields : []) {
      if (!carried?.includes(code) && !CONTROL_CODES.includes(code)) left.subfields.push({ tag, code });
    }
  }
  return left;
}

/** In a record of ours it is someone's edit that is lost, unless a system added it for its own use. */
export function reportLeftOver({ fields, subfields }: LeftOver, own: boolean, log: Log): void {
  for (const { tag } of fields) {
    log[own && !isSystemTag(tag) ? 'warning' : 'notice'](msg.fieldNotCarried({ tag }));
  }
  for (const subfield of subfields) log[own ? 'warning' : 'notice'](msg.subfieldNotCarried(subfield));
}
