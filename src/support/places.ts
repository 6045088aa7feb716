import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { PlacePart } from '../messages/terminal.js';

/** Where something was found. Only what is known is present. */
export interface Place {
  file?: string;
  line?: number;
  /** The number of a MARC record, from 1. */
  record?: number;
  /** Bytes from the start of the file. */
  offset?: number;
  sheet?: string;
  /** A cell such as `C3`, with the name of its column. */
  cell?: string;
  column?: string;
  /** An item's id. */
  item?: string;
  /** A key within the item, such as `creationYear[0].years`. */
  path?: string;
}

/** `works.csv, cell C3 (Sävellaji)`, `music.mrc, record 3, byte 2637`. */
export function describePlace(place: Place, locale?: MessageLocale): string {
  const { file, sheet, line, record, offset, cell, column, item, path } = place;
  const labelled = (part: PlacePart, value: string | number | undefined): string =>
    value === undefined ? '' : worded(msg.placePart({ part, value }), locale);
  return [
    file,
    labelled('sheet', sheet),
    labelled('record', record),
    labelled('line', line),
    labelled('byte', offset),
    labelled('cell', cell && column ? `${cell} (${column})` : cell),
    item,
    path,
  ]
    .filter(Boolean)
    .join(', ');
}
