/** Finds a sheet's header row, and turns the rows below it into cells by column id. */
import { msg } from '../../messages/index.js';
import type { Finding } from '../../messages/message.js';
import { tidyText } from '../../model/conform.js';
import type { Log } from '../../support/diagnostics.js';
import type { Place } from '../../support/places.js';
import { defined, lazy, memoize, same } from '../../support/values.js';
import { fold, LOCALES, nearest } from '../../support/words.js';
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
    const fail = (index: number, finding: Finding): void => {
      row.faulty = true;
      log.error(finding, this.placeAt(number, index));
    };
    for (const [index, text] of texts.entries()) {
      const id = this.ids[index];
      if (text === '' || id === '') continue;
      const earlier = id && row.cells[id];
      if (index >= this.names.length) {
        fail(index, msg.cellPastColumns({ text }));
      } else if (id === undefined) this.reportColumn(index, number, log);
      else if (!earlier) row.cells[id] = text;
      else if (holdsList(id)) row.cells[id] = `${earlier} | ${text}`;
      else if (id === 'note') row.cells[id] = `${earlier}\n${text}`;
      else if (earlier !== text) {
        fail(index, msg.secondValue({ text, earlier }));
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
        msg.unknownColumn({ column: name, candidates: nearestColumns(name, 1) }),
        this.placeAt(this.headerNumber, index),
      );
    } else log.warning(msg.namelessColumn(), this.placeAt(row, index));
  }
}
