/** A library's current records, from the export that `--onto` names. */
import { msg } from '../../../../messages/index.js';
import type { Item } from '../../../../model/types.js';
import { SILENT_LOG, type Log } from '../../../../support/diagnostics.js';
import { logInputError } from '../../../../support/errors.js';
import { Vocabulary } from '../../../../vocab/vocabulary.js';
import { OWN_SOURCE } from '../../fields/field.js';
import { bareWords } from '../../fields/heading.js';
import type { LeftOver } from '../../foreign/left-over.js';
import { ownId, recordToItem } from '../../record-to-item.js';
import { valueOf, type DataField, type MarcRecord } from '../../record.js';
import { revisedTitle } from '../../rules/titles.js';
import type { PlacedRecord } from '../../syntax/syntax.js';
import { finishedFields, wholeFields } from '../targets.js';

export interface Holding {
  /** As the library has it. */
  record: MarcRecord;
  /** What the library's record says of the work. */
  item: Item;
  /** The fields that the library or its system added, which an update leaves as they are. */
  ownFields: DataField[];
  /** References from earlier headings, as finished fields. */
  references: DataField[];
  /** The subfields that the library added to our fields, and that an item has no place for. */
  uncarried: LeftOver['subfields'];
}

/** Ours always have a `$8`, a lead-in or an id. Reading the library's into the item would reword them. */
function isLibraryField(field: DataField, heading: DataField | undefined): boolean {
  const { tag } = field;
  if (tag === '035') return valueOf(field, 'a')?.startsWith(OWN_SOURCE) !== true;
  if (tag === '670' || tag === '680') return valueOf(field, '8') === undefined;
  if (tag === '688') return revisedTitle(field) === undefined;
  if (tag === '075') return !['local', 'mts/fin'].includes(valueOf(field, '2') ?? '');
  if (tag === '430') return heading?.tag !== '130';

  return ['040', '667', '678'].includes(tag);
}

function holdingOf(record: MarcRecord, vocabulary: Vocabulary): Holding | undefined {
  const fields = finishedFields(wholeFields(structuredClone(record.fields)), SILENT_LOG);
  const heading = fields.find(({ tag }) => tag.startsWith('1'));
  const references = fields.filter((field) => field.tag.startsWith('4') && valueOf(field, 'w') !== undefined);
  const others = fields.filter((field) => !references.includes(field));
  const shared = others.filter((field) => !isLibraryField(field, heading));
  // Reading tidies the text in place.
  const copies = structuredClone(shared);
  const read = recordToItem({ ...record, fields: copies }, vocabulary, () => false, SILENT_LOG);
  if (typeof read === 'string' || !read.own) return undefined;
  const unread = shared.filter((field) => isAmong(field, read.leftOver.fields));
  const ownFields = others.filter((field) => !shared.includes(field) || unread.includes(field));
  return { record, item: read.item, ownFields, references, uncarried: read.leftOver.subfields };
}

function isAmong(field: DataField, fields: DataField[]): boolean {
  const words = ({ tag, subfields }: DataField): string => tag + bareWords(subfields.flat().join(' '));
  return fields.some((each) => words(each) === words(field));
}

/** By item id. Deleted records, and those that are not from a catalogue, are passed over. */
export async function readHoldings(
  records: AsyncIterable<PlacedRecord>,
  vocabulary: Vocabulary,
  log: Log,
): Promise<Map<string, Holding>> {
  const holdings = new Map<string, Holding>();
  for await (const { record, place } of records) {
    const id = ownId(record);
    if (id === undefined) continue;
    try {
      const holding = holdingOf(record, vocabulary);
      if (holding && holdings.has(holding.item.id)) log.error(msg.heldTwice({ id }), place);
      if (holding) holdings.set(holding.item.id, holding);
    } catch (error) {
      logInputError(error, log.at(place));
    }
  }
  if (holdings.size === 0) log.error(msg.nothingHeld());
  return holdings;
}
