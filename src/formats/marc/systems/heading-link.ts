/** Systems copy a 1XX's `$8` into bibliographic records, so link number 0 stands for the heading without one. */
import { linkNumberOf } from '../fields/reading.js';
import { withoutCodes, type DataField, type Subfield } from '../record.js';

const HEADING_LINK = '0';

const isHeading = ({ tag }: DataField): boolean => tag.startsWith('1');

export function withoutHeadingLink(fields: DataField[]): DataField[] {
  const heading = fields.find(isHeading);
  const number = heading && linkNumberOf(heading);
  if (number === undefined) return fields;
  const renumbered = ([code, value]: Subfield): Subfield =>
    code === '8' && parseInt(value) === number ? [code, value.replace(/^\d+/, HEADING_LINK)] : [code, value];
  return fields.map((field) =>
    field === heading ? withoutCodes(field, '8') : { ...field, subfields: field.subfields.map(renumbered) },
  );
}

export function withHeadingLink(fields: DataField[]): DataField[] {
  const isLink = ([code, value]: Subfield): boolean => code === '8' && /^0\D/.test(value);
  if (!fields.some(({ subfields }) => subfields.some(isLink))) return fields;
  return fields.map((field) =>
    isHeading(field) ? { ...field, subfields: [['8', `${HEADING_LINK}\\u`], ...field.subfields] } : field,
  );
}
