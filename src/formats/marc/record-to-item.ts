/** One authority record as one item. */
import { msg } from '../../messages/index.js';
import type { RecordKind } from '../../messages/marc.js';
import { itemTypeOf } from '../../model/code-lists.js';
import { tidyText } from '../../model/conform.js';
import { stableId, typeOfId, uuidOf } from '../../model/ids.js';
import { addEvidence, BLANK_ITEM, CITATION_KINDS } from '../../model/item.js';
import type { Item, ItemType, Meta, Title } from '../../model/types.js';
import { addHeadingFacts, lineageOf } from '../../music/heading-facts.js';
import { unescapeText } from '../../support/character-references.js';
import type { Log } from '../../support/diagnostics.js';
import { defined, detached, firstOf, nonEmpty, same } from '../../support/values.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { joinTitle, titleSubfields } from './fields/access-points.js';
import { detailOf, ownIdOf } from './fields/field.js';
import { headingKey } from './fields/heading.js';
import { RecordReading, type HeadingLink } from './fields/reading.js';
import { removeClosingStops } from './foreign/closing-stops.js';
import { citeControlNumber, controlNumberOf } from './foreign/control-number.js';
import { repairDoubleEncoding } from './foreign/double-encoding.js';
import { removeArticleMarks, withoutGndHabits } from './foreign/gnd.js';
import { leftOverIn, type LeftOver } from './foreign/left-over.js';
import { classify } from './foreign/record-kind.js';
import { withOneHeading } from './foreign/rism.js';
import { controlValue, valueOf, valuesOf, type DataField, type MarcRecord, type Subfield } from './record.js';
import { readComposer } from './rules/agents.js';
import { readCatalogueFields } from './rules/catalogue.js';
import { inListOrder, readStatements } from './rules/index.js';
import { readRelatives } from './rules/related-works.js';
import { passOverFormerHeadings, readTitle } from './rules/titles.js';
import { finishedFields, wholeFields } from './systems/targets.js';

export interface ReadItem {
  item: Item;
  own: boolean;
  heading: string;
  /** The headings that the parent may have, nearest first. */
  ancestors: string[];
  links: HeadingLink[];
  meta: Meta | undefined;
  leftOver: LeftOver;
}

export function ownId(record: MarcRecord): string | undefined {
  const numbers: Subfield[] = [];
  for (const { tag, subfields } of record.fields) {
    if (tag === '035') for (const subfield of subfields) numbers.push(subfield);
  }
  const number = controlValue(record, '001')?.trim() ?? '';
  return ownIdOf({ subfields: numbers }, 'a') ?? (typeOfId(number) && uuidOf(number) ? number : undefined);
}

/** Anything but ASCII text without marks, references or spaces at its ends. */
const NEEDS_CARE = /[^ -~]|&#x|<<|^ | $/;

/** The record with its text as text: fields whole, references resolved, letters composed. */
function plainRecord({ leader, controls, fields }: MarcRecord, own: boolean, log: Log): MarcRecord {
  const whole = own ? finishedFields(wholeFields(fields), log) : wholeFields(fields);
  const special = whole.filter(({ subfields }) => subfields.some((subfield) => NEEDS_CARE.test(subfield[1])));
  if (!own) repairDoubleEncoding(special, log);
  for (const field of special) {
    removeArticleMarks(field, own);
    for (const subfield of field.subfields) subfield[1] = tidyText(unescapeText(subfield[1]));
  }
  const plain = own ? whole : withoutGndHabits(withOneHeading(whole));
  removeClosingStops(plain, own);
  return { leader, controls, fields: plain };
}

function readMainTitle(heading: DataField, provisional: boolean, reading: RecordReading): Title {
  let subfields = titleSubfields(heading);
  // Once a cataloguer has established the heading, all of it is the title.
  const from = provisional ? detailOf(heading, 'title-from') : undefined;
  if (provisional && detailOf(heading, 'added') === subfields.at(-1)?.[0]) subfields = subfields.slice(0, -1);
  if (from) {
    subfields = subfields.slice(
      Math.max(
        0,
        subfields.findLastIndex(([code]) => code === from),
      ),
    );
  }
  const title = readTitle(joinTitle(subfields), heading, reading, from === undefined);
  addEvidence(title, reading.evidenceFor(heading));
  return title;
}

function typeIn(field: DataField): ItemType | undefined {
  const isOurs = (valueOf(field, '2') ?? 'local') === 'local';
  return isOurs ? firstOf(valuesOf(field, 'ab'), itemTypeOf) : undefined;
}

/** Our citations, places and notes with a lead-in always have a link. */
function hasLostLinks(fields: DataField[]): boolean {
  const needsLink = (field: DataField): boolean =>
    (field.tag === '670' && ownIdOf(field, 'w') !== undefined) ||
    (field.tag === '680' && valuesOf(field, 'i').length > 1) ||
    (field.tag === '370' && fields.some(({ tag }) => tag.startsWith('97')));
  return !fields.some((field) => valueOf(field, '8') !== undefined) && fields.some(needsLink);
}

/** The item's own evidence, and all that no statement has taken. */
function readItemEvidence(item: Item, reading: RecordReading): void {
  const { log } = reading;
  for (const field of reading.own ? reading.take(['035']) : []) {
    if (ownIdOf(field, 'a') !== undefined) addEvidence(item, reading.evidenceFor(field));
  }
  const notes = reading.take(['667']);
  if (notes.length > 0) {
    item.nonpublicNote = nonEmpty(notes.flatMap((field) => valuesOf(field, 'a')))?.join('\n');
  }
  addEvidence(item, { note: reading.composerRemark });
  const loose = reading.take(['670', '680', '678', '688']);
  if (reading.own && loose.some((field) => field.tag === '680' && valueOf(field, '8'))) {
    log.notice(msg.noteOutlivesStatement());
  }
  const evidence = reading.evidenceIn(loose, true);
  for (const kind of CITATION_KINDS) {
    const added = evidence[kind]?.filter((citation) => !item[kind]?.some((known) => same(known, citation)));
    evidence[kind] = added?.length ? added : undefined;
  }
  addEvidence(item, evidence);
}

/** The item in a work's record, or the kind of any other record. `isTaken` tells which ids are in use. */
export function recordToItem(
  raw: MarcRecord,
  vocabulary: Vocabulary,
  isTaken: (id: string) => boolean,
  log: Log,
): ReadItem | RecordKind {
  const own = ownId(raw) !== undefined;
  const record = plainRecord(raw, own, log);
  const heading = classify(record);
  if (typeof heading === 'string') return heading;
  const reading = new RecordReading(record, own, vocabulary, log);
  reading.claim(heading);
  reading.take(['040']);
  passOverFormerHeadings(reading);
  if (own && hasLostLinks(record.fields)) log.warning(msg.linksLost());

  const composer = readComposer(heading, reading);
  reading.composer = composer?.name;
  const fullTitle = titleSubfields(heading);
  const key = headingKey(composer?.name, joinTitle(fullTitle));
  const lineage = lineageOf(fullTitle);
  const keptId = own ? detached(ownId(record) ?? '') : undefined;
  const statedType = own ? firstOf(reading.take(['075']), typeIn) : undefined;
  const itemType = statedType ?? typeOfId(keptId ?? '') ?? lineage.type;
  const number = own ? undefined : controlNumberOf(record);
  // A bare number is unique only in its own file.
  let id = keptId ?? stableId(itemType, ...(number?.startsWith('(') ? [number] : [number ?? '', key]));
  if (!own && isTaken(id)) {
    log.warning(msg.sameControlNumber());
    for (let copy = 2; isTaken(id); copy++) id = stableId(itemType, number ?? '', key, String(copy));
  }

  const provisional = /[cd]/.test(controlValue(record, '008')?.charAt(33) ?? '');
  const { parent, children } = readRelatives(reading, inListOrder);
  const item: Item = { ...BLANK_ITEM, itemType, id, parent, children, composer };
  item[provisional ? 'nonAuthorizedTitle' : 'authorizedTitle'] = readMainTitle(heading, provisional, reading);
  readStatements(item, reading);
  readItemEvidence(item, reading);
  if (!own) addHeadingFacts(item, fullTitle, reading.locale, vocabulary);
  if (number !== undefined) addEvidence(item, { sources: [citeControlNumber(number)] });
  const meta = own ? readCatalogueFields(reading) : undefined;

  const ancestors = own ? [] : lineage.ancestors.map((title) => headingKey(composer?.name, joinTitle(title)));
  return {
    item: defined(item),
    own,
    heading: key,
    ancestors,
    links: reading.headingLinks,
    meta,
    leftOver: leftOverIn(reading),
  };
}
