/** The work headings in a bibliographic record. */
import { elementsOf, type Element } from '../../../matching/headings/elements.js';
import { tidyText } from '../../../model/conform.js';
import { unescapeText } from '../../../support/character-references.js';
import { firstOf } from '../../../support/values.js';
import { canonicalUri } from '../../../vocab/schemes.js';
import { withoutStop } from '../fields/access-points.js';
import { valueOf, valuesOf, type DataField, type MarcRecord, type Subfield } from '../record.js';

export interface Found {
  field: DataField;
  /** The field that names the composer: 100 for a 240, and otherwise the same one. An X30 has none. */
  nameField: DataField | undefined;
  names: string[];
  kantoUri: string | undefined;
  /** Worked out when they are asked for, since most headings are other composers'. */
  elements: () => Element[];
}

const NAME_AND_TITLE = /^[678](?:00|10)$/;
const TITLE_ALONE = /^[1678]30$/;
const NAME_CODES = 'abcdq';
const TITLE_CODES = 'tfghklmnoprs';

/** Where the title starts. */
export const titleAt = ({ tag, subfields }: DataField): number =>
  subfields.findIndex(([code]) => code === (NAME_AND_TITLE.test(tag) ? 't' : 'a'));

/** Whether the subfield at a place is a part of the title. */
export const isInTitle = (code: string, at: number, start: number): boolean =>
  at === start || (at > start && TITLE_CODES.includes(code));

/** Whether the subfield at a place is a part of the name. */
export function isInName(field: DataField, at: number): boolean {
  const end = NAME_AND_TITLE.test(field.tag) ? titleAt(field) : field.subfields.length;
  return at < end && NAME_CODES.includes(field.subfields[at]?.[0] ?? ' ');
}

/** Which indicator counts the characters that filing skips, if one does. */
export function nonfilingPlace(tag: string): 0 | 1 | undefined {
  if (tag === '240' || tag === '830') return 1;
  return TITLE_ALONE.test(tag) ? 0 : undefined;
}

const plain = (text: string): string => tidyText(unescapeText(text));
const nameOf = (subfields: Subfield[]): string =>
  withoutStop(
    subfields
      .map(([, value]) => plain(value))
      .join(' ')
      .replace(/,$/, ''),
  );

/** A library may add a fuller form to a name. */
export function namesIn(field: DataField): string[] {
  const all = field.subfields.filter((_, at) => isInName(field, at));
  const short = all.filter(([code]) => code !== 'q');
  return [...new Set([nameOf(all), nameOf(short)])];
}

function heading(field: DataField, nameField: DataField | undefined): Found {
  const start = titleAt(field);
  const title = (): Subfield[] => field.subfields.filter(([code], at) => isInTitle(code, at, start));
  const ids = nameField ? valuesOf(nameField, '01') : [];
  return {
    field,
    nameField,
    names: nameField ? namesIn(nameField) : [],
    kantoUri: firstOf(ids, (id) => canonicalUri('kanto', id)),
    elements: () => elementsOf(title().map(([code, value]) => [code, plain(value)])),
  };
}

/** `Grieg, Edvard säv.`, `Bloch, Ernest (säv.)` */
const CLOSING_RELATOR = /,? \(?\p{Ll}+\.?\)?[.,]*$/u;
/** `[Kvintetot (Bloch), piano]. -`: the brackets, and the marks before the next subfield. */
export const HOST_TITLE = /^(\[?)(.*?)((?:\].*|[ .]*-|[.,])?)$/s;

/** 773 has the host's heading as running text, where the composer's surname may tell the title from others. */
function hostHeading(field: DataField): Found {
  const name = plain(valueOf(field, 'a') ?? '');
  const [surname = ''] = name.split(',');
  const title = HOST_TITLE.exec(plain(valueOf(field, 's') ?? ''))?.[2] ?? '';
  const words = name === '' ? title : title.replace(` (${surname})`, '');
  return {
    field,
    nameField: undefined,
    names: name === '' ? [] : [name.replace(CLOSING_RELATOR, ''), name].map(withoutStop),
    kantoUri: undefined,
    elements: () => elementsOf([['t', words]]),
  };
}

export function headingsIn({ fields }: MarcRecord): Found[] {
  const found: Found[] = [];
  for (const field of fields) {
    const { tag } = field;
    if (tag === '773' && valueOf(field, 's') !== undefined) found.push(hostHeading(field));
    else if (NAME_AND_TITLE.test(tag) && titleAt(field) > 0) found.push(heading(field, field));
    else if (TITLE_ALONE.test(tag) && titleAt(field) >= 0) found.push(heading(field, undefined));
    else if (tag === '240' && titleAt(field) >= 0) {
      const creator = fields.find((each) => each.tag === '100' || each.tag === '110');
      if (creator) found.push(heading(field, creator));
    }
  }
  return found;
}
