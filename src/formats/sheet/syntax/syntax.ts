import type { Bytes } from '../../../support/bytes.js';
import type { FormatOptions, ReadContext } from '../../format.js';

/** Rows of text cells, from the first row of a sheet on, empty ones included. */
export interface Grid {
  name?: string;
  rows: AsyncIterable<string[]> | Iterable<string[]>;
}

export interface Table {
  name: string;
  header: string[];
  rows: Iterable<string[]>;
}

/** One way to store tables, apart from what the columns mean. */
export interface Syntax {
  /** Whether a file can hold more than one table. */
  hasSheets: boolean;
  /** `rate` says how much a row looks like the header, to help find the separator. */
  read(input: Bytes, context: ReadContext, rate: (cells: string[]) => number): Promise<Grid[]>;
  write(tables: Table[], options: FormatOptions): AsyncIterable<string | Uint8Array> | Iterable<string>;
}

export function columnLetters(index: number): string {
  return (
    (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26))
  );
}
