/** What the views need to know of a doubt. */
import { addressOf } from '../formats/tables/syntax.js';
import { adviceFor, msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import type { Doubt, Review } from '../pipeline/review.js';
import type { Diagnostic } from '../support/diagnostics.js';
import type { Place } from '../support/places.js';

/** A notice only tells, unless it asks for titles to be built or confirmed. */
export function needsDecision({ severity, remedy }: Doubt): boolean {
  return severity !== 'notice' || remedy?.choice === 'titles' || remedy?.choice === 'uniformTitles';
}

export const errorsIn = <T extends Diagnostic>(diagnostics: T[]): T[] =>
  diagnostics.filter(({ severity }) => severity === 'error');

export const adviceOf = ({ code, kind, advice }: Diagnostic): string | undefined =>
  adviceFor(code, kind)?.needsTerminal ? undefined : advice;

/** The library's own words, but for the advice to use a flag. */
export function wordsOf({ remedy, kind = '', values, message }: Doubt): Message | string {
  if (remedy?.choice === 'uniformTitles') return msg.uniformTitlesAdvised({ title: String(values?.title) });
  // The candidates are buttons here.
  if (remedy?.choice === 'ids') {
    return msg.whichWork({ label: String(values?.label), why: values?.why as Message });
  }
  // A message ends with its candidates, unless they are what it is about.
  const asksAtEnd = remedy !== undefined && 'candidates' in remedy && kind !== 'performerGuessed';
  return asksAtEnd ? { kind, values: { ...values, candidates: [] } } : message;
}

export interface ListCell {
  address: string;
  row: number;
  /** As the file has it. */
  text: string;
  /** The title in the same row, or else all that the row has. */
  title: string;
  /** The whole sheet. */
  rows: string[][];
}

/** The cell at a place, if that is one below the header of a list. A line is a cell of column A. */
export function cellAt(
  { file, sheet, line = 0, cell = `A${line}` }: Place,
  { layouts }: Review,
): ListCell | undefined {
  const layout = layouts.find((each) => each.file === file && (sheet === undefined || sheet === each.sheet));
  const [row, column] = addressOf(cell);
  if (!layout || row <= layout.headerRow) return undefined;
  const texts = layout.rows[row - 1] ?? [];
  const title =
    texts[layout.columns.findIndex(({ id }) => id === 'title')] || texts.filter(Boolean).join(' · ');
  return { address: cell, row, text: texts[column] ?? '', title, rows: layout.rows };
}
