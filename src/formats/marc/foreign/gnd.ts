/** Rewrites GND's habits as the plain MARC 21 that the rules read. Other records pass unchanged. */
import { PERFORMER_CODES } from '../../../model/medium.js';
import { valueOf, valuesOf, type DataField, type Subfield } from '../record.js';

/** The subfields of 382 that close the field: its totals and its source. */

const CLOSING_CODES = 'rst2';

const ANY_MARK = /[\u0098\u009c]|<</;
/** `<<Die>> ` in `<<Die>> Zauberflöte`. */
const NONFILING = /^(?:\u0098([^\u009c]*)\u009c|<<(.*?)>>) ?/;

/** An article between U+0098 and U+009C, or << and >>, becomes a count of nonfiling characters. */
export function removeArticleMarks(field: DataField, own: boolean): void {
  if (!field.subfields.some((subfield) => ANY_MARK.test(subfield[1]))) return;
  const marks = own ? /[\u0098\u009c]/g : /[\u0098\u009c]|<<(?=[^<>]*>>)|>>(?<=<<[^<>]*>>)/g;
  const title = /^[14]/.test(field.tag) ? valueOf(field, field.tag.endsWith('30') ? 'a' : 't') : undefined;
  const marked = NONFILING.exec(title ?? '')?.[0];
  const article = own && marked?.startsWith('<') ? undefined : marked?.replace(marks, '').normalize();
  for (const subfield of field.subfields) subfield[1] = subfield[1].replace(marks, '');
  if (article) field.subfields.push(['9', `nonfiling=${article.length}`]);
}

/** `$9 n:2` is a count and `$9 v:` a remark. */
function standardSubfield([code, value]: Subfield): Subfield {
  return code === '9' && /^[nesv]:./.test(value) ? [value.charAt(0), value.slice(2)] : [code, value];
}

/** GND has a 382 for each instrument, and one more for the total. */
function withOneMedium(fields: DataField[]): DataField[] {
  const media = fields.filter(({ tag }) => tag === '382');
  if (!media.some((field) => valueOf(field, '2') === 'gnd')) return fields;
  const subfields = media.flatMap((field) => {
    const kept = field.subfields.map(standardSubfield).filter(([code]) => !CLOSING_CODES.includes(code));
    return [
      ...kept.filter(([code]) => PERFORMER_CODES.includes(code)),
      ...kept.filter(([code]) => !PERFORMER_CODES.includes(code)),
    ];
  });
  const closing = new Map(
    media
      .flatMap((field) => field.subfields.map(standardSubfield))
      .filter(([code]) => CLOSING_CODES.includes(code)),
  );
  return [
    ...fields.filter(({ tag }) => tag !== '382'),
    { tag: '382', indicators: '  ', subfields: [...subfields, ...closing] },
  ];
}

/** A 548 dates the work, or its first performance if its remark says so. A year of publication dates the work only where nothing else does. */
function standardDate(field: DataField, _: number, all: DataField[]): DataField {
  const date =
    field.tag === '548' && valuesOf(field, '4').some((code) => /^dat[sjb]$/.test(code))
      ? valueOf(field, 'a')
      : undefined;
  if (date === undefined) return field;
  const remarks = valuesOf({ subfields: field.subfields.map(standardSubfield) }, 'v');
  const kind = valuesOf(field, '4').includes('dats') ? [] : valuesOf(field, 'i');
  const notes = [...kind, ...remarks].map((text): Subfield => ['z', text]);
  const isComposition = (each: DataField): boolean =>
    each.tag === '548' && valuesOf(each, '4').includes('dats');
  if (valuesOf(field, '4').includes('datj') && all.some(isComposition)) {
    return {
      tag: '971',
      indicators: '  ',
      subfields: [
        ['i', 'Ensijulkaisu:'],
        ['a', [date, ...remarks].join(', ')],
      ],
    };
  }
  const isPerformance = remarks.some((remark) => /^(?:\S*aufführung|UA\b)/i.test(remark));
  return isPerformance
    ? { tag: '970', indicators: '  ', subfields: [['i', 'Kantaesitys:'], ['d', date], ...notes] }
    : { tag: '046', indicators: '  ', subfields: [['k', date], ...notes] };
}

const DETAIL_NAMES: Partial<Record<string, string>> = { 'v:': 'remark', 'L:': 'language' };

/** `$9 v:` is a remark, and `$9 L:` a title's language. */
function withDetails(field: DataField): DataField {
  if (!/^[1345]/.test(field.tag) || valueOf(field, '9') === undefined) return field;
  const subfields = field.subfields.map(([code, value]): Subfield => {
    const name = code === '9' ? DETAIL_NAMES[value.slice(0, 2)] : undefined;
    const fits = name === 'remark' || (name !== undefined && field.tag.startsWith('4'));
    return fits ? [code, `${name}=${value.slice(2)}`] : [code, value];
  });
  return { ...field, subfields };
}

/** What each of the three steps above starts from. Most records have none of it. */
const showsHabit = (field: DataField): boolean =>
  field.tag === '548' || valueOf(field, '9') !== undefined || valueOf(field, '2') === 'gnd';

export function withoutGndHabits(fields: DataField[]): DataField[] {
  if (!fields.some(showsHabit)) return fields;
  return withOneMedium(fields.map(standardDate)).map(withDetails);
}
