/** Makes a record fit to replace one that a library holds. */
import { same } from '../../../../support/values.js';
import {
  controlValue,
  inTagOrder,
  valuesOf,
  withCharacter,
  withCodes,
  withControl,
  withoutCodes,
  type DataField,
  type MarcRecord,
} from '../../record.js';
import { wholeFields } from '../targets.js';
import type { Holding } from './holdings.js';

/** In 008: whether there are references, whether the name is a person's, and how established the heading is. */
const POSITIONS_FROM_CONTENT = [29, 32, 33];

/** A field apart from what a system may do to it: Koha's links, spacing, and composed letters. */
const contentOf = (field: DataField): string =>
  JSON.stringify([field.tag, withoutCodes(field, '9').subfields]).normalize();

/** Koha links a tracing to another of its records by a number in `$9`. */
function withSystemLinks(field: DataField, held: DataField[]): DataField {
  const identity = (each: DataField): string => valuesOf(each, '01').join() || contentOf(each);
  const former = held.find((each) => each.tag === field.tag && identity(each) === identity(field));
  const links = former ? withCodes(former, '9').filter(([, value]) => /^\d+$/.test(value)) : [];
  return { ...field, subfields: [...field.subfields, ...links] };
}

/** The record with the library's numbers, codes and own fields. */
export function overlaid(record: MarcRecord, { record: held, ownFields }: Holding): MarcRecord {
  const replaced = (field: DataField): boolean =>
    ownFields.some((own) => (own.tag === '040' ? field.tag === '040' : contentOf(own) === contentOf(field)));
  const fields = record.fields
    .filter((field) => !replaced(field))
    .map((field) => withSystemLinks(field, held.fields));
  const fixed = controlValue(record, '008') ?? '';
  const heldFixed = controlValue(held, '008');
  const merged = POSITIONS_FROM_CONTENT.reduce(
    (text, position) => withCharacter(text, position, fixed.charAt(position)),
    heldFixed?.length === fixed.length ? heldFixed : fixed,
  );
  return withControl(
    { leader: record.leader, controls: held.controls, fields: inTagOrder([...fields, ...ownFields]) },
    '008',
    merged,
  );
}

export function haveSameContent(a: MarcRecord, b: MarcRecord): boolean {
  const content = (record: MarcRecord): string[] => [
    controlValue(record, '008')?.slice(6) ?? '',
    ...inTagOrder(wholeFields(structuredClone(record.fields))).map(contentOf),
  ];
  return same(content(a), content(b));
}
