/** What people and spreadsheet programs put in a cell in place of a value. */
import { msg } from '../../../messages/index.js';
import type { Finding } from '../../../messages/message.js';
import type { Log } from '../../../support/diagnostics.js';
import { wordPattern } from '../../../support/word-lists.js';
import type { Sheet } from '../header.js';
import type { Row } from '../row.js';

const DASH = /^(?:[-–—]+|n\/a)$/i;
/** `-"-`, `sama`. */
const DITTO = wordPattern('^(?:-? ?["”″] ?-?|<ditto>)$', 'i');
/** `#REF!`, `#JAKO/0!`, `#N/A`. */
const SPREADSHEET_ERROR = /^#(?:[A-ZÄÖ/0]+[!?]|N\/A|PUUTTUU!?)$/;
const NUMBER_COLUMNS = ['opusNumber', 'catalogNumber', 'orderNumber', 'workNumber'];

/** A row of an export has these, and its cells mean what they say. */
export function isExportedRow({ cells }: Row): boolean {
  return cells.id !== undefined && cells['title.authorized'] !== undefined;
}

function faultIn(id: string, text: string): Finding | undefined {
  if (SPREADSHEET_ERROR.test(text)) return msg.spreadsheetError({ text });
  if (id !== 'title' && DITTO().test(text)) {
    return msg.dittoCell({ text });
  }
  return NUMBER_COLUMNS.includes(id) && /^\d{4}-\d\d-\d\d/.test(text)
    ? msg.numberBecameDate({ text })
    : undefined;
}

/** Empties the cells that hold only a dash, and refuses those that cannot be values. */
export function checkTypedRow(row: Row, sheet: Sheet, log: Log): Row {
  for (const [id, text = ''] of Object.entries(row.cells)) {
    const fault = faultIn(id, text);
    if (fault) log.error(fault, sheet.place(row.number, id));
    if (id !== 'title' && (fault ?? DASH.test(text))) Reflect.deleteProperty(row.cells, id);
    row.faulty ||= fault !== undefined;
  }
  return row;
}
