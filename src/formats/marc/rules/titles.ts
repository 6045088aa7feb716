/** Variant titles (4XX), the title's history (688) and first words (031). */
import { ALPHABETS, LANGUAGES, type CodeList } from '../../../model/code-lists.js';
import type { Detail } from '../../../model/departures.js';
import { mainTitle } from '../../../model/item.js';
import type { Coded, Incipit, Title, TitleRevision, Writing } from '../../../model/types.js';
import { cluesOf, splitTitle } from '../../../music/uniform-title.js';
import { defined, keysOf } from '../../../support/values.js';
import { hasTitle, joinTitle, readName, titleSubfields, workField } from '../fields/access-points.js';
import type { RecordDraft } from '../fields/draft.js';
import { departing, detailOf, Field } from '../fields/field.js';
import type { RecordReading } from '../fields/reading.js';
import { valueOf, valuesOf, type DataField, type Subfield } from '../record.js';
import type { Rule } from './rule.js';

/** Headings and tracings have `$7` for a title's language and script; other fields need `$9`. */
const PROVENANCE = { language: '(dpeloe)', alphabet: '(dpes)' } as const;
const CODE_LISTS: Record<keyof typeof PROVENANCE, CodeList> = { language: LANGUAGES, alphabet: ALPHABETS };

/** The `$9` detail that says the same as a `$7`. */
export function provenanceDetail(value: string): Detail | undefined {
  const name = keysOf(PROVENANCE).find((each) => value.startsWith(PROVENANCE[each]));
  if (!name) return undefined;
  const code = value.slice(PROVENANCE[name].length);
  return [name, (name === 'alphabet' ? ALPHABETS.findByMarc(code) : undefined) ?? code];
}

function writeCoded(field: Field, name: keyof typeof PROVENANCE, coded: Coded | undefined): void {
  if (!coded) return;
  const entry = CODE_LISTS[name].entry(coded.code);
  if (entry && /^[14]/.test(field.tag)) field.add('7', PROVENANCE[name] + (entry.marc ?? entry.code));
  else field.detail(name, coded.code);
  field.departures(coded, CODE_LISTS[name].coded(coded.code), coded.code, `${name}.`);
}

function readCoded(
  field: DataField,
  name: keyof typeof PROVENANCE,
  { log }: RecordReading,
): Coded | undefined {
  const stated = valuesOf(field, '7').find((value) => value.startsWith(PROVENANCE[name]));
  const code = stated === undefined ? detailOf(field, name) : provenanceDetail(stated)?.[1];
  return code ? departing(field, CODE_LISTS[name].coded(code), code, log, `${name}.`) : undefined;
}

function writeWriting(field: Field, { language, alphabet, transliteration }: Writing): Field {
  writeCoded(field, 'language', language);
  writeCoded(field, 'alphabet', alphabet);
  return field.detail('transliteration', transliteration);
}

function readWriting(field: DataField, reading: RecordReading): Writing {
  return {
    language: readCoded(field, 'language', reading),
    alphabet: readCoded(field, 'alphabet', reading),
    transliteration: detailOf(field, 'transliteration'),
  };
}

function indicatorOffset({ tag, indicators }: DataField): number | undefined {
  return (tag.endsWith('30') && Number(indicators.charAt(1))) || undefined;
}

/** All of a title but its text. `whole` is false where the field's title is more than the item's own. */
export function writeTitleDetails(field: Field, title: Title, whole = true): Field {
  const inIndicator = whole && indicatorOffset(field) === title.offset;
  return writeWriting(field, title).detail('nonfiling', inIndicator ? undefined : title.offset);
}

export function readTitle(title: string, field: DataField, reading: RecordReading, whole = true): Title {
  const stored = detailOf(field, 'nonfiling');
  const offset =
    (whole ? indicatorOffset(field) : undefined) ?? (stored === undefined ? undefined : Number(stored));
  const { language, alphabet, transliteration } = readWriting(field, reading);
  return defined({ title, offset, language, alphabet, transliteration });
}

function variantField(
  { title, offset }: Title,
  lead: Subfield[],
  draft: RecordDraft,
  composer = draft.item.composer,
): Field {
  return workField('4', { composer, title: splitTitle(title, cluesOf(draft.item)), offset }, lead, draft);
}

const VARIANT_TAGS = ['400', '410', '411', '430'];
export const EARLIER_HEADING = 'nne';

/** An update's reference from a former heading is for the library's system, and says nothing of the work. */
export function passOverFormerHeadings(reading: RecordReading): void {
  reading.take(VARIANT_TAGS, (field) => detailOf(field, 'former') !== undefined);
}

const OTHER_NAME_LEAD = 'Tekijän nimenmuoto: ';
const OTHER_NAME = new RegExp(String.raw`^${OTHER_NAME_LEAD}(\S(?:.*\S)?)(?:\n(\S[^]*))?$`);

/** The name under which a variant stands, if its note starts with one, and the rest of the note. */
function otherNameIn(
  { note = '' }: Title,
  { item }: RecordDraft,
): { name: string; note: string | undefined } | undefined {
  const [, name, rest] = OTHER_NAME.exec(note) ?? [];
  return name === undefined || name === item.composer?.name ? undefined : { name, note: rest };
}

export const alternativeTitle: Rule<Title> = {
  about: 'Muu nimeke',
  tags: VARIANT_TAGS,
  claims: hasTitle,
  write(title, draft) {
    const name = otherNameIn(title, draft)?.name;
    return writeTitleDetails(
      variantField(title, [], draft, name === undefined ? undefined : { name }),
      title,
    );
  },
  evidenceLeft: (title, draft) => ({ ...title, note: (otherNameIn(title, draft) ?? title).note }),
  read(field, reading) {
    const title = readTitle(joinTitle(titleSubfields(field)), field, reading);
    // A variant is a title alone, so another form of the name goes in its note.
    const name = readName(field, reading);
    if (name !== undefined && name !== reading.composer) title.note = OTHER_NAME_LEAD + name;
    return title;
  },
};

const REVISION = /^Auktorisoitu nimeke(?: (.+?))?: (.+)$/s;

export const revisedTitle = (field: DataField): string | undefined =>
  field.tag === '688' ? REVISION.exec(valueOf(field, 'a') ?? '')?.[2] : undefined;

export const authorizedTitleHistory: Rule<TitleRevision> = {
  about: 'Nimeke',
  tags: ['688'],
  claims: (field) => revisedTitle(field) !== undefined,
  evidenceHolder: (revision) => revision.authorizedTitle,
  write({ createdAt, authorizedTitle }) {
    const text = `Auktorisoitu nimeke${createdAt ? ` ${createdAt}` : ''}: ${authorizedTitle.title}`;
    return writeTitleDetails(new Field('688').add('a', text), authorizedTitle);
  },
  read(field, reading) {
    const [, createdAt, title = ''] = REVISION.exec(valueOf(field, 'a') ?? '') ?? [];
    // The reference from an earlier heading follows from the history, and is no variant of its own.
    reading.take(
      VARIANT_TAGS,
      (each) => valueOf(each, 'w') === EARLIER_HEADING && joinTitle(titleSubfields(each)) === title,
    );
    return defined({ createdAt, authorizedTitle: readTitle(title, field, reading) });
  },
};

/** References that lead a search from earlier headings to the current one. */
export function earlierHeadings(draft: RecordDraft): Field[] {
  const { item } = draft;
  const seen = new Set([mainTitle(item), ...(item.alternativeTitle ?? [])].map(({ title }) => title));
  return (item.authorizedTitleHistory ?? [])
    .filter(({ authorizedTitle: { title } }) => !seen.has(title) && seen.add(title))
    .map(({ authorizedTitle }) => variantField(authorizedTitle, [['w', EARLIER_HEADING]], draft));
}

export const incipitText: Rule<Incipit> = {
  about: 'Alkusanat',
  tags: ['031'],
  claims: (field) => valueOf(field, 't') !== undefined,
  write: (incipit) => writeWriting(new Field('031').add('t', incipit.text), incipit),
  read: (field, reading) =>
    valuesOf(field, 't').map((text) => defined({ text, ...readWriting(field, reading) })),
};
