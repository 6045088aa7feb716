/** The conventions of Teka, Finland's national file of work authorities. */
import { msg } from '../../../messages/index.js';
import { formatDetail } from '../../../model/departures.js';
import { typeOfId } from '../../../model/ids.js';
import type { Item } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import { isTitleField, titleStart } from '../fields/access-points.js';
import { detailOf, Field, ownIdOf } from '../fields/field.js';
import { HeadingIndex } from '../fields/heading-index.js';
import {
  valueOf,
  valuesOf,
  withCharacter,
  type DataField,
  type MarcRecord,
  type Subfield,
} from '../record.js';
import { namesRelative } from '../rules/related-works.js';

const TYPE_SOURCE = 'mts/fin';
const AGENT_SOURCE = '(FI-ASTERI-N)';
const ARTICLE = /^[\p{L}\p{N}]+[ ’']$/u;
const FIRST_WORD = /^[^\s,.]+/u;
/** `begins=(Le )fétiche`: the article, and the word after it as the catalogue has it. */
const BEGINS = /^\((.+?)\)(.+)$/;

const withCapital = (text: string): string => text.replace(/^./u, (letter) => letter.toUpperCase());

const withoutDetail = (field: DataField, name: string): Subfield[] =>
  field.subfields.filter(([code, value]) => code !== '9' || !value.startsWith(`${name}=`));

/** A link starts as the heading that it names does. */
function articleOf(field: DataField, id: string, headings: HeadingIndex): string {
  if (field.tag.startsWith('4')) {
    const offset = detailOf(field, 'nonfiling') ?? (field.tag === '430' ? field.indicators.charAt(1) : 0);
    return field.subfields[titleStart(field)]?.[1].slice(0, Number(offset)) ?? '';
  }
  const heading = headings.headingOf(field.tag.startsWith('1') ? id : (ownIdOf(field, '0') ?? ''));
  return heading?.title[0]?.[1].slice(0, heading.offset ?? 0) ?? '';
}

function withoutArticle(field: DataField, article: string): DataField {
  const at = titleStart(field);
  const [code, title] = field.subfields[at] ?? ['t', ''];
  const rest = title.slice(article.length);
  const word = FIRST_WORD.exec(rest)?.[0];
  if (!ARTICLE.test(article) || !title.startsWith(article) || word === undefined) return field;
  // The title of a parent or a child is read from its own record.
  const isBorrowed =
    detailOf(field, 'title-from') !== undefined || (field.tag.startsWith('5') && namesRelative(field));
  const changed = { ...field, subfields: field.subfields.with(at, [code, withCapital(rest)]) };
  const begins: Subfield = ['9', formatDetail(['begins', `(${article})${word}`])];
  return {
    tag: field.tag,
    indicators: field.tag.endsWith('30') ? ' 0' : field.indicators,
    subfields: isBorrowed ? changed.subfields : [...withoutDetail(changed, 'nonfiling'), begins],
  };
}

function withArticle(field: DataField, log: Log): DataField {
  const [begins, article = '', word = ''] = BEGINS.exec(detailOf(field, 'begins') ?? '') ?? [];
  if (begins === undefined) return field;
  const subfields = withoutDetail(field, 'begins');
  const at = titleStart({ ...field, subfields });
  const [code, title] = subfields[at] ?? ['t', ''];
  const [start = ''] = FIRST_WORD.exec(title) ?? [];
  if (start.normalize() !== withCapital(word).normalize()) {
    log.notice(msg.ownNoteLapsed({ subject: field.tag, details: article + word }));
    return { ...field, subfields };
  }
  subfields[at] = [code, article + word + title.slice(start.length)];
  return { ...field, subfields: [...subfields, ['9', formatDetail(['nonfiling', String(article.length)])]] };
}

function typeFields(own: DataField, { id, itemType }: Item): DataField[] {
  const term = itemType === 'work' || itemType === 'part' ? 'teos' : 'ekspressio';
  const field = new Field('075').add('a', term).add('2', TYPE_SOURCE);
  return typeOfId(id) === itemType ? [field] : [field, own];
}

export function toTeka(record: MarcRecord, item: Item, headings: HeadingIndex): MarcRecord {
  const number = /finaf:(\d{9})$/.exec(item.composer?.kantoUri ?? '')?.[1];
  const fields = record.fields.flatMap((given) => {
    if (given.tag === '075') return typeFields(given, item);
    if (!/^[145]/.test(given.tag) || !isTitleField(given)) return given;
    const field = withoutArticle(given, articleOf(given, item.id, headings));
    if (number === undefined || field.tag.startsWith('5')) return field;
    return { ...field, subfields: [...field.subfields, ['0', AGENT_SOURCE + number] satisfies Subfield] };
  });
  return { ...record, leader: withCharacter(record.leader, 18, 'i'), fields };
}

export function fromTeka(fields: DataField[], log: Log): DataField[] {
  if (!fields.some((field) => field.tag === '075' && valueOf(field, '2') === TYPE_SOURCE)) return fields;
  const uris = fields.flatMap((field) => (field.tag.startsWith('5') ? valuesOf(field, '01') : []));
  const repeatsTracing = ([code, value]: Subfield): boolean =>
    code === '0' &&
    value.startsWith(AGENT_SOURCE) &&
    uris.some((uri) => uri.endsWith(`finaf:${value.slice(AGENT_SOURCE.length)}`));
  return fields.map((field) =>
    /^[145]/.test(field.tag)
      ? withArticle({ ...field, subfields: field.subfields.filter((each) => !repeatsTracing(each)) }, log)
      : field,
  );
}
