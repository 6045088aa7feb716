import { isTitleField } from '../fields/access-points.js';
import { withCodes, withoutCodes, type DataField, type Subfield } from '../record.js';

/** RISM gives a work's composer in 100 and its title in 130. Other records pass unchanged. */
export function withOneHeading(fields: DataField[]): DataField[] {
  const title = fields.find(({ tag }) => tag === '130');
  const name = fields.find(({ tag }) => tag === '100');
  if (!name || !title || isTitleField(name)) return fields;
  const [words, others] = [withCodes(name, 'abcdq'), withoutCodes(name, 'abcdq').subfields];
  const titled = title.subfields.map(([code, value]): Subfield => [code === 'a' ? 't' : code, value]);
  const heading = { ...name, subfields: [...words, ...titled, ...others] };
  return fields.filter((field) => field !== title).map((field) => (field === name ? heading : field));
}
