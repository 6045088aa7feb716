/** Spreadsheets for a cataloguer to work through: an update's deletions, and the changes to headings. */
import type { Deletion } from '../formats/format.js';
import { loadSyntax } from '../formats/tables/load.js';
import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import { bytesOf, joinBytes } from '../support/platform.js';
import type { HeadingChange } from './link.js';

interface Checklist {
  name: Message;
  header: Message;
  rows: (Message | string)[][];
}

/** A workbook or TSV if the file's name says so, and otherwise CSV. */
async function written(
  list: Checklist,
  fileName: string,
  locale: MessageLocale | undefined,
): Promise<Uint8Array> {
  const syntax = await loadSyntax(fileName.toLowerCase().replace(/.*\./, ''));
  const say = (words: Message | string): string => worded(words, locale);
  const table = {
    name: say(list.name),
    header: say(list.header).split('|'),
    rows: list.rows.map((row) => row.map(say)),
  };
  return joinBytes(Array.from(syntax.write([table], {}), bytesOf));
}

export function deletionList(
  deletions: Deletion[],
  fileName: string,
  locale?: MessageLocale,
): Promise<Uint8Array> {
  const rows = deletions.map(({ number = '', heading, isEdited, id }) => [
    number,
    heading,
    msg.deletionStep({ isEdited }),
    id,
  ]);
  return written({ name: msg.deletionsStem(), header: msg.deletionsHeader(), rows }, fileName, locale);
}

export function changeList(
  changes: HeadingChange[],
  fileName: string,
  locale?: MessageLocale,
): Promise<Uint8Array> {
  const rows = changes.map(({ record, controlNumber, tag, outcome, before, after, why, item = '' }) => [
    String(record),
    controlNumber,
    tag,
    msg.headingOutcome({ outcome }),
    before,
    after,
    why,
    item,
  ]);
  return written({ name: msg.changesStem(), header: msg.changesHeader(), rows }, fileName, locale);
}
