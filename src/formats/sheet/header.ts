/** Finds a sheet's header row, and turns the rows below it into cells by column id. */
import { tidyText } from '../../model/conform.js';
import { quote, type Log, type Place } from '../../support/diagnostics.js';
import { defined, lazy, memoize, same } from '../../support/values.js';
import { didYouMean, fold, LOCALES, nearest } from '../../support/words.js';
import { candidateIds, columnName } from './column-names.js';
import { columnIds, holdsList } from './columns.js';
import type { Row } from './row.js';
import { columnLetters, type Grid } from './syntax/syntax.js';

const HEADER_WITHIN_ROWS = 30;

export const knownColumn = memoize((name) => candidateIds(name).find((id) => columnIds().includes(id)));

const allNames = lazy(() => LOCALES.flatMap((locale) => columnIds().map((id) => columnName(id, locale))));

export function nearestColumns(name: string, tolerance: number): string[] {
  return nearest(name, allNames(), tolerance).slice(0, 1);
}

export class ColumnFinder {
  constructor(private readonly own: Map<string, string>) {}

  /** The empty id is a column to ignore. */
  idOf(name: string): string | undefined {
    return name === '' || name.length > 100 ? undefined : (this.own.get(fold(name)) ?? knownColumn(name));
  }

  /** How many columns a row names; none, unless the title is among them. */
  readonly rate = (cells: string[]): number => {
    const ids = new Set(cells.map((cell) => this.idOf(cell.trim())).filter(Boolean));
    return ids.has('title') ? ids.size : 0;
  };
}

export class Sheet {
  private readonly ids: (string | undefined)[];
  private readonly reported = new Set<number>();

  private constructor(
    readonly name: string | undefined,
    private readonly names: string[],
    private readonly headerNumber: number,
    private readonly below: AsyncIterable<string[]>,
    finder: ColumnFinder,
  ) {
    this.ids = names.map((each) => finder.idOf(each));
  }

  /** The sheet, or the first words of a grid that has no header. */
  static async open({ name, rows }: Grid, finder: ColumnFinder): Promise<Sheet | string[]> {
    const source = (async function* () {
      for await (const row of rows) yield row.map(tidyText);
    })();
    const top: string[][] = [];
    let fault: unknown;
    try {
      for (let filled = 0, next; filled < HEADER_WITHIN_ROWS && !(next = await source.next()).done;) {
        top.push(next.value);
        if (next.value.some(Boolean)) filled++;
      }
    } catch (error) {
      // The rows above a fault still count.
      fault = error;
    }
    const ratings = top.map(finder.rate);
    const best = ratings.reduce((most, rating) => Math.max(most, rating), 0);
    if (best === 0 && fault instanceof Error) throw fault;
    if (best === 0) {
      return top.reduce(
        (widest, row) => (row.filter(Boolean).length > widest.length ? row.filter(Boolean) : widest),
        [],
      );
    }
    const at = ratings.indexOf(best);
    async function* below(): AsyncGenerator<string[]> {
      yield* top.slice(at + 1);
      if (fault instanceof Error) throw fault;
      yield* source;
    }
    return new Sheet(name, top[at] ?? [], at + 1, below(), finder);
  }

  has(id: string): boolean {
    return this.ids.includes(id);
  }

  /** The place of a row's cell; the title's cell if the sheet has no such column. */
  place(row: number, id: string): Place {
    return this.placeAt(row, this.ids.indexOf(this.has(id) ? id : 'title'));
  }

  async *rows(log: Log): AsyncGenerator<Row> {
    let number = this.headerNumber;
    for await (const texts of this.below) {
      number++;
      // Printed lists repeat their header.
      if (texts.some(Boolean) && !(this.names.length > 1 && same(texts, this.names))) {
        yield this.row(number, texts, log);
      }
    }
  }

  private placeAt(row: number, index: number): Place {
    return defined({
      sheet: this.name,
      cell: `${columnLetters(index)}${row}`,
      column: this.names[index] || undefined,
    });
  }

  private row(number: number, texts: string[], log: Log): Row {
    const row: Row = { number, cells: {} };
    const fail = (index: number, message: string): void => {
      row.faulty = true;
      log.error('bad-cell', message, this.placeAt(number, index));
    };
    for (const [index, text] of texts.entries()) {
      const id = this.ids[index];
      if (text === '' || id === '') continue;
      const earlier = id && row.cells[id];
      if (index >= this.names.length) {
        fail(
          index,
          `${quote(text)} lies past the last column; a separator inside a cell needs quotation marks around the cell`,
        );
      } else if (id === undefined) this.reportColumn(index, number, log);
      else if (!earlier) row.cells[id] = text;
      else if (holdsList(id)) row.cells[id] = `${earlier} | ${text}`;
      else if (id === 'note') row.cells[id] = `${earlier}\n${text}`;
      else if (earlier !== text) {
        fail(
          index,
          `${quote(text)} is a second value: another column with the same meaning has ${quote(earlier)}`,
        );
      }
    }
    return row;
  }

  private reportColumn(index: number, row: number, log: Log): void {
    if (this.reported.has(index)) return;
    this.reported.add(index);
    const name = this.names[index];
    if (name) {
      log.warning(
        'unknown-column',
        `the column ${quote(name)} is not known, and is left out${didYouMean(nearestColumns(name, 1))}`,
        this.placeAt(this.headerNumber, index),
      );
    } else log.warning('unknown-column', 'a column without a name is left out', this.placeAt(row, index));
  }
}
