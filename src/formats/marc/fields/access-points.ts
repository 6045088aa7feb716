/** Names and titles as they stand in headings and tracings: 1XX, 4XX and 5XX. */
import { msg } from '../../../messages/index.js';
import { nameId, newName } from '../../../model/ids.js';
import type { Name, NameType } from '../../../model/types.js';
import { typeOfName, typeToKeep, withoutDates } from '../../../music/names.js';
import { defined, sole } from '../../../support/values.js';
import { wordPattern } from '../../../support/word-lists.js';
import { fold } from '../../../support/words.js';
import { valueOf, type DataField, type Subfield } from '../record.js';
import type { RecordDraft } from './draft.js';
import { detailOf, Field, idOf } from './field.js';
import type { WorkHeading } from './heading.js';
import { nameFieldParts, nameTypeIn } from './name-fields.js';
import type { RecordReading } from './reading.js';
import { readUri, writeUri } from './terms.js';

type Block = '1' | '4' | '5';

/** `Koskenniemi, V. A.`, `Strauss, Johann, Jr.` */
const ENDS_IN_ABBREVIATION = wordPattern(String.raw`(?:^|[\s.-])(?:\p{Lu}\p{M}*\.|<name-abbreviation>)$`);

/** A name before a title ends in a full stop, unless it ends in one already, or in an open date. */
function withStop(name: string): string {
  return /[.?!-]$/.test(name) ? name : `${name}.`;
}

export function withoutStop(name: string): string {
  return name.endsWith('.') && !ENDS_IN_ABBREVIATION().test(name) ? name.slice(0, -1) : name;
}

function startNameField(
  block: Block,
  agent: Name,
  lead: Subfield[],
  isCreator: boolean,
  draft: RecordDraft,
): Field {
  const { name, kantoUri, nameType } = agent;
  const isBody =
    kantoUri === undefined || nameType ? undefined : draft.scope.vocabulary.byUri('kanto', kantoUri)?.body;
  const { type, guessed } = typeOfName(
    isBody === undefined ? agent : { name, nameType: isBody ? 'body' : 'person' },
    isCreator,
  );
  if (guessed) draft.log.warning(msg.guessedNameKind({ name, body: type === 'body' }));
  const { tag, indicator, elements } = nameFieldParts(name, type);
  return new Field(block + tag, `${indicator} `).addAll(lead).addAll(elements);
}

/** Any name of ours stands as a person's or a body's, so those two kinds count only where they are marked. */
const KIND_IS_GIVEN = 'given';
const isUsual = (type: NameType | undefined): boolean => type === 'person' || type === 'body';

function keptType(name: string, field: DataField, { own }: RecordReading): NameType | undefined {
  const type = nameTypeIn(field);
  if (!own) return typeToKeep(name, type);
  return !isUsual(type) || detailOf(field, 'kind') === KIND_IS_GIVEN ? type : undefined;
}

/** Enough of a name to tell when a field has been given to someone else. */
const firstWord = (name: string): string => name.split(/[,\s]/, 1)[0] ?? '';

/** A 500 or 510 for a person or a body, with its ids. `lead` comes before the name, and `relators` after. */
export function agentField(
  name: Name,
  lead: Subfield[],
  relators: Subfield[],
  draft: RecordDraft,
  isCreator = false,
): Field {
  const field = startNameField('5', name, lead, isCreator, draft).addAll(relators);
  writeUri(field, 'kanto', name.kantoUri);
  return field
    .id('0', name.id)
    .detail('ids-of', firstWord(name.name))
    .detail('kind', isUsual(name.nameType) ? KIND_IS_GIVEN : undefined);
}

/** An X00 or X10 with a name and a title, or an X30 for a work without a composer. */
export function workField(
  block: Block,
  { composer, title, offset = 0 }: WorkHeading,
  lead: Subfield[],
  draft: RecordDraft,
): Field {
  if (!composer) {
    const field = new Field(`${block}30`, ` ${offset <= 9 ? offset : 0}`).addAll(lead);
    return field.addAll(title.map(([code, text], index) => [index === 0 ? 'a' : code, text]));
  }
  const field = startNameField(block, composer, lead, true, draft);
  const last = field.subfields.at(-1);
  if (last) last[1] = withStop(last[1]);
  const { name } = composer;
  const misleads = withoutStop(withStop(name)) !== name;
  return field
    .addAll(title)
    .detail('stop', misleads ? (name.endsWith('.') ? 'in-name' : 'added') : undefined);
}

export function isTitleField(field: DataField): boolean {
  return field.tag.endsWith('30') || valueOf(field, 't') !== undefined;
}

export function titleStart({ tag, subfields }: DataField): number {
  const firstCode = tag.endsWith('30') ? 'a' : 't';
  const start = subfields.findIndex(([code]) => code === firstCode);
  return start < 0 ? subfields.length : start;
}

export const hasTitle = (field: DataField): boolean => titleStart(field) < field.subfields.length;

/** Joins subfields with spaces, adding the marks that GND leaves out. */
function punctuated(subfields: Subfield[], markBefore: (code: string) => string): string {
  let text = '';
  let last = '';
  for (const [code, value] of subfields) {
    const isMarked = text === '' || value.startsWith('(') || /[,.;:?!]$/.test(last);
    const mark = isMarked ? '' : markBefore(code);
    last = mark === '(' ? ` (${value})` : `${mark}${text && ' '}${value}`;
    text += last;
  }
  return text;
}

/** The subfields that hold the words of a name, and those of a title. */
const NAME_CODES = 'abcdgnq';
const TITLE_CODES = 'atdfghklmnoprs';
const PERSON_MARKS: Partial<Record<string, string>> = { c: ',', d: ',', q: '(', g: '(' };
const BODY_MARKS: Partial<Record<string, string>> = { b: '.', g: '(' };
const TITLE_MARKS: Partial<Record<string, string>> = { m: ',', n: ',', r: ',', o: ';', g: '(', d: '(' };

export function readName(field: DataField, reading: RecordReading): string | undefined {
  if (field.tag.endsWith('30')) return undefined;
  const end = titleStart(field);
  const subfields = field.subfields.filter(([code], index) => index < end && NAME_CODES.includes(code));
  const marks = field.tag.endsWith('00') ? PERSON_MARKS : BODY_MARKS;
  const name = punctuated(subfields, (code) => marks[code] ?? '');
  const stop = detailOf(field, 'stop');
  if (stop) return stop === 'added' ? name.replace(/\.$/, '') : name;
  if (reading.own && !isTitleField(field)) return name || undefined;
  return withoutStop(!reading.own && name.endsWith(',') ? name.slice(0, -1) : name) || undefined;
}

/** The title's subfields, with `$a` of an X30 as `$t`. */
export function titleSubfields(field: DataField): Subfield[] {
  const title: Subfield[] = [];
  for (const [code, value] of field.subfields.slice(titleStart(field))) {
    if (TITLE_CODES.includes(code)) title.push([title.length === 0 ? 't' : code, value]);
  }
  return title;
}

export function joinTitle(subfields: Subfield[]): string {
  return punctuated(subfields, (code) => TITLE_MARKS[code] ?? '.');
}

/** A name with the ids that stand in `field`. */
export function identify(name: string, field: DataField, reading: RecordReading): Name {
  const owner = detailOf(field, 'ids-of');
  if (owner !== undefined && owner !== firstWord(name)) {
    reading.log.warning(msg.idsOfAnother({ tag: field.tag, name, owner }));
    return newName(name);
  }
  const kantoUri =
    readUri(field, 'kanto') ??
    (reading.own ? undefined : sole(reading.vocabulary.find('kanto', name)?.concepts ?? [])?.uri);
  return defined({
    name,
    id: idOf(field, '0', () => nameId(name)),
    kantoUri,
    nameType: keptType(name, field, reading),
  });
}

export function isSameAgent(a: string, b: string | undefined): boolean {
  return b !== undefined && fold(withoutDates(a)) === fold(withoutDates(b));
}

/** The name in a name and title field, with the ids from the agent's own field if that still names the same agent. */
export function identifyBy(
  name: string,
  workField: DataField,
  agent: DataField | undefined,
  reading: RecordReading,
): Name {
  const linked = agent && readName(agent, reading);
  if (agent && isSameAgent(name, linked)) return identify(name, agent, reading);
  if (linked) {
    reading.log.warning(msg.linkedIdsLeftOut({ tag: workField.tag, name, linked }));
  }
  // A $0 of ours in a name and title field is the work's, but Finnish systems put the agent's KANTO id there.
  return { ...identify(name, workField, reading), id: nameId(name) };
}
