/** References from a record's former headings, by which systems correct their bibliographic records. */
import { YES } from '../../../../model/departures.js';
import { detailOf, Field } from '../../fields/field.js';
import { bareWords } from '../../fields/heading.js';
import {
  controlValue,
  inTagOrder,
  valueOf,
  valuesOf,
  withCharacter,
  withControl,
  type DataField,
  type MarcRecord,
} from '../../record.js';
import { EARLIER_HEADING } from '../../rules/titles.js';

const wordsOf = (field: DataField): string => bareWords(valuesOf(field, 'abcdgmnopqrt').join(' '));

const headingIn = ({ fields }: MarcRecord): DataField | undefined =>
  fields.find(({ tag }) => tag.startsWith('1'));

/** The mark keeps the reader from taking the reference for a variant title. */
function referenceFrom(heading: DataField): DataField {
  const words = heading.subfields.filter(([code]) => /[a-z]/.test(code));
  const nonfiling =
    detailOf(heading, 'title-from') === undefined ? detailOf(heading, 'nonfiling') : undefined;
  const reference = new Field(`4${heading.tag.slice(1)}`, heading.indicators).add('w', EARLIER_HEADING);
  reference.subfields.push(...words);
  return reference.detail('nonfiling', nonfiling).detail('former', YES);
}

/** `held` are the references that the library's record has already. */
export function withFormerHeadings(record: MarcRecord, former: MarcRecord, held: DataField[]): MarcRecord {
  const references = (fields: DataField[]): DataField[] =>
    fields.filter((field) => field.tag.startsWith('1') || (field.tag.startsWith('4') && valueOf(field, 'w')));
  const known = new Set(references(record.fields).map(wordsOf));
  const published = new Set(references(former.fields).map(wordsOf));
  const heading = headingIn(former);
  const added = [
    ...held.filter((field) => !published.has(wordsOf(field)) || detailOf(field, 'former') !== undefined),
    ...(heading ? [referenceFrom(heading)] : []),
  ].filter((field) => !known.has(wordsOf(field)) && known.add(wordsOf(field)));
  if (added.length === 0) return record;
  const fixed = withCharacter(controlValue(record, '008') ?? '', 29, 'a');
  return withControl({ ...record, fields: inTagOrder([...record.fields, ...added]) }, '008', fixed);
}
