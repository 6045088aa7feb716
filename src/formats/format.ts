/** The interface of a format. The built-in formats and plug-ins use the same one. */
import type { Message } from '../messages/message.js';
import type { Choices } from '../model/choices.js';
import type { Catalogue, Coded, Item, Meta, Name } from '../model/types.js';
import type { Log } from '../support/diagnostics.js';
import type { Vocabulary } from '../vocab/vocabulary.js';

/** A catalogue whose items arrive one at a time, and only once. */
export interface CatalogueStream {
  meta: Meta;
  items: AsyncIterable<Item> | Iterable<Item>;
  /** @internal Top-level JSON keys that the model lacks; complete once the items have been read. */
  extras?: Map<string, unknown>;
}

/** `Words` is plain text in a plug-in, and a message in a built-in format. */
export interface FormatOption<Words = Message | string> {
  description: Words;
  /** For `file`, the command reads the named file and the format gets its content. */
  type: 'string' | 'boolean' | 'file';
  choices?: readonly string[];
  /** Only the writer uses it, so commands that write nothing do not offer it. */
  writeOnly?: boolean;
}

/** By the options' names in camel case: `--marc-dates` is `marcDates`. */
export type FormatOptions = Partial<Record<string, string | boolean | Uint8Array>>;

export interface FormatContext {
  log: Log;
  options: FormatOptions;
  /** @internal */
  vocabulary: Vocabulary;
}

/** A work that has left the catalogue, and whose record a cataloguer is to delete. */
export interface Deletion {
  id: string;
  /** The library's number for the record, if its export was given. */
  number: string | undefined;
  heading: string;
  /** The library has edited the record, so the update does not mark it as deleted. */
  isEdited: boolean;
}

/** @internal The catalogue that an update starts from. */
export interface EarlierEdition extends Catalogue {
  /** The ids of its works that a row in doubt may be. */
  inDoubt: ReadonlySet<string>;
  /** The ids that the user has said to be of the same work in both editions. */
  confirmed: ReadonlySet<string>;
}

export interface WriteContext extends FormatContext {
  /** @internal What `--since` names. Ask once the items have been read. */
  earlierEdition(): Promise<EarlierEdition>;
  /** @internal Says what was written, where that is not simply every item. */
  summarize(summary: Message, deletions: Deletion[]): void;
}

/** @internal What the inputs before this one hold, when several are merged. */
export interface EarlierInputs {
  composer: Name | undefined;
  categories: Coded[] | undefined;
  titleOf(id: string): string | undefined;
  hasName(name: string): boolean;
  withTitle(title: string): { id: string; composer: string | undefined }[];
}

export interface SheetColumn {
  header: string;
  /** The id of our column, as in mappings/columns.tsv. It is empty for one that is left out, and absent for an unknown one. */
  id?: string;
  /** The user's choice, one of our names, a header like one, or the values below it. */
  basis?: 'choice' | 'name' | 'header' | 'values';
  /** The first few values. */
  samples: string[];
}

/** How a spreadsheet was read. */
export interface SheetLayout {
  /** The names of a workbook's sheets, and which of them was read. */
  sheets: string[];
  sheet: string;
  /** From 1; 0 if there is none. */
  headerRow: number;
  columns: SheetColumn[];
  /** It is one of our exports, and not someone's own list. */
  isExport: boolean;
  /** The cells as they are shown, from the first row on. */
  rows: string[][];
}

/** Some words of a row, and what they were taken for. */
export interface EntrySpan {
  /** The id of a column, such as `title` or `musicKey`; `mark` for what says nothing, and `unknown` for a doubt. */
  role: string;
  text: string;
  /** In a table. */
  cell?: string;
}

/** A row or a line of a list. Its spans, joined, give the text of the line or of each cell. */
export interface ListEntry {
  row: number;
  /** The id of the item that it gave. */
  item?: string;
  spans: EntrySpan[];
}

/** @internal An item of a list or a sheet, with a log that is placed at its row. */
export interface ListedWork {
  item: Item;
  /** The row gives the id. */
  isStated: boolean;
  log: Log;
}

/** @internal Says which ids the works are to have, in their order. */
export type Identify = (works: ListedWork[]) => string[];

export interface ReadContext extends FormatContext {
  /** @internal For a reader that makes ids. It gives nothing where those may stand. */
  identifier?: () => Promise<Identify | undefined>;
  /** The input's size in bytes, if it is known. */
  size?: number;
  /** @internal */
  earlier?: EarlierInputs;
  /** @internal */
  choices: Choices;
  /** @internal */
  onLayout?: (layout: SheetLayout) => void;
  /** @internal Where only some rows of a list are to be read. */
  isRead?: (row: number) => boolean;
  /** @internal Called once all the items have been read. */
  onEntries?: (entries: ListEntry[]) => void;
}

export const SAMPLE_BYTES = 65_536;

/** The start of an input: up to 64 kB. */
export interface Sample {
  bytes: Uint8Array;
  text: string;
}

export interface Format<Words = Message | string> {
  /** As in `--from` and `--to`. */
  name: string;
  description: Words;
  /** With the dot; the first is used for new files. */
  extensions: readonly string[];
  options?: Record<string, FormatOption<Words>>;
  /** Whether an input that starts so is in this format. */
  detect?(sample: Sample): boolean;
  /** Every item is checked after the reader. To give up on an input, throw an InputError. */
  read?(input: AsyncIterable<Uint8Array>, context: ReadContext): Promise<CatalogueStream>;
  /** Gets checked items: no unknown keys or empty values, and text that is trimmed and in NFC. */
  write?(catalogue: CatalogueStream, context: WriteContext): AsyncIterable<string | Uint8Array>;
  /** @internal The writer takes items just as they were read. */
  verbatim?: boolean;
}

export function textOption(options: FormatOptions, name: string): string | undefined {
  const value = options[name];
  return typeof value === 'string' ? value : undefined;
}

export function fileOption(options: FormatOptions, name: string): Uint8Array | string | undefined {
  const value = options[name];
  return typeof value === 'boolean' ? undefined : value;
}

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
