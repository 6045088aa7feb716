/** A sheet whose columns are known: turns the rows below its header into cells by column id. */
import { msg } from '../../messages/index.js';
import { tidyText } from '../../model/conform.js';
import { MAIN_LOCALE } from '../../model/labels.js';
import { isUnknown } from '../../music/unknown.js';
import type { Log } from '../../support/diagnostics.js';
import type { Place } from '../../support/places.js';
import { defined, same } from '../../support/values.js';
import type { SheetColumn } from '../format.js';
import { nearestColumns, type ColumnMatch } from './column-finder.js';
import { columnName } from './column-names.js';
import { holdsList, NUMBER_COLUMNS } from './columns.js';
import { isMadeDate, markedText, tidyTypedRow } from './typed/faults.js';
import { Mends } from './mends.js';
import { addLine, EXPORT_COLUMNS, isExportedRow, type Cells, type Row } from './row.js';
import { columnLetters, type CellMarks, type Grid, type RowMarks } from '../tables/syntax.js';

export type Column = SheetColumn & Partial<ColumnMatch> & { areCodes?: boolean };

export interface Layout {
  /** From 1; 0 if there is none. */
  headerRow: number;
  columns: Column[];
}

/** A heading has one cell, and a total up to this many. */
const FEW_CELLS = 3;
const NEEDED = ['id', 'title', 'parent', 'itemType', 'key', 'uri', 'details'];
const TAKES_LINKS = ['note', 'labelledNote', 'sources', 'publications'];

export class Sheet {
  readonly headerRow: number;
  readonly columns: Column[];
  /** Is told the texts of each row that has any, as they are mended. */
  onRow: ((number: number, texts: string[]) => void) | undefined;
  isRead: (number: number) => boolean = () => true;
  private readonly reported = new Set<number>();
  private readonly indexes = new Map<string | undefined, number>();

  constructor(
    private readonly grid: Grid,
    { headerRow, columns }: Layout,
    private readonly mends?: Mends,
  ) {
    const isExport = EXPORT_COLUMNS.every((id) => columns.some((column) => column.id === id));
    // What is hidden is not for publishing. But an export needs all its columns, and any list its ids and titles.
    const isWithheld = ({ id = '', basis }: Column, index: number): boolean =>
      grid.hiddenColumns?.has(index) === true && !isExport && basis !== 'choice' && !NEEDED.includes(id);
    this.headerRow = headerRow;
    this.columns = columns.map((column, index) =>
      isWithheld(column, index) ? { ...column, id: '', basis: undefined } : column,
    );
    for (const [index, { id }] of this.columns.entries()) {
      if (!this.indexes.has(id)) this.indexes.set(id, index);
    }
  }

  has(id: string): boolean {
    return this.indexes.has(id);
  }

  headerOf(id: string): string {
    return this.columnOf(id)?.header.replace(/:$/, '') || columnName(id, MAIN_LOCALE);
  }

  /** The place of a row's cell; the title's cell if the sheet has no such column. */
  place(row: number, id: string): Place {
    return this.placeAt(row, this.indexes.get(id) ?? this.indexes.get('title') ?? 0);
  }

  async *rows(log: Log): AsyncGenerator<Row> {
    const headers = this.columns.map(({ header }) => header);
    this.reportGuesses(log);
    let [number, above]: [number, Cells] = [0, {}];
    for await (const given of this.grid.rows) {
      number++;
      // A mend counts the rows that are like its own.
      if (!this.isRead(number) && !this.mends) continue;
      const texts = given.map(tidyText);
      const mended = this.mends?.inRow(number, texts, (column) => log.at(this.placeAt(number, column)));
      if (!this.isRead(number)) continue;
      const marks = this.grid.marks?.get(number);
      for (const [index, { asides = [] }] of marks?.cells ?? []) {
        for (const { kind, text } of asides) {
          log.warning(msg.asideLeftOut({ aside: kind, text }), this.placeAt(number, index));
        }
      }
      if (texts.some(Boolean)) {
        this.onRow?.(number, Object.assign([...texts], Object.fromEntries(mended ?? [])));
      }
      if (number <= this.headerRow) continue;
      if (marks?.isOutside) {
        log.warning(msg.lineSkipped({ text: texts.join(' ') }), this.placeAt(number, 0));
        continue;
      }
      // Printed lists repeat their header.
      if (!texts.some(Boolean) || (headers.length > 1 && same(texts, headers))) continue;
      if (marks?.hidden) log.warning(msg.hiddenRow(), this.place(number, 'title'));
      const row = this.row(number, texts, marks, mended, log);
      if (!isExportedRow(row) && row.cells.key === undefined) {
        this.describeLook(row, given, marks);
        tidyTypedRow(row, above, (id) => log.at(this.place(row.number, id)));
      }
      if (row.sparse?.texts.length !== 1) above = { ...row.cells };
      yield row;
    }
  }

  private columnOf(id: string): Column | undefined {
    return this.columns[this.indexes.get(id) ?? -1];
  }

  private placeAt(row: number, index: number): Place {
    return defined({
      sheet: this.grid.name,
      cell: `${columnLetters(index)}${row}`,
      column: this.columns[index]?.header || undefined,
    });
  }

  private row(
    number: number,
    texts: string[],
    rowMarks: RowMarks | undefined,
    mended: Map<number, string> | undefined,
    log: Log,
  ): Row {
    const row: Row = { number, cells: {} };
    for (const [index, shown] of texts.entries()) {
      const marks = rowMarks?.cells.get(index);
      const mend = mended?.get(index);
      if (shown === '' && !marks && mend === undefined) continue;
      const at = log.at(this.placeAt(number, index));
      const column = this.columns[index];
      if (column?.id) {
        this.fill(row, column, column.id, mend ?? shown, mend === undefined ? marks : undefined, at);
      } else if (shown !== '' && !column) {
        row.faulty = true;
        at.error(msg.cellPastColumns({ text: shown }));
      } else if (shown !== '' && column?.id === undefined) this.reportColumn(index, number, log);
    }
    return row;
  }

  private fill(
    { cells }: Row,
    { header, siglum }: Column,
    id: string,
    shown: string,
    marks: CellMarks | undefined,
    log: Log,
  ): void {
    const link = marks?.link === shown ? undefined : marks?.link;
    const keep = (words: string): void =>
      addLine(cells, 'labelledNote', header ? `${header.replace(/:$/, '')}: ${words}` : words);
    let text = marks ? markedText(id, shown, marks, log) : shown;
    if (text === '') return;
    if (link && TAKES_LINKS.includes(id)) text += ` <${link}>`;
    else if (link) keep(link);
    if (siglum) text = text.replace(/^(?=\d|[IVX]+[a-z]?[:/]\d|Anh)/, `${siglum} `);
    const earlier = cells[id];
    if (isMadeDate(id, text, marks)) {
      log.warning(msg.numberBecameDate({ text }));
      // An export has what the catalogue had, however odd.
      if (!this.has('key') && !this.has('title.authorized')) return keep(text);
    }
    if (id === 'labelledNote') {
      if (!isUnknown(text)) keep(text);
    } else if (id === 'note' || earlier === undefined) addLine(cells, id, text);
    else if (holdsList(id)) cells[id] = `${earlier} | ${text}`;
    else if (earlier !== text) {
      log.warning(msg.secondValue({ text, earlier }));
      keep(text);
    }
  }

  /** What tells a heading or a movement from a work. */
  private describeLook(row: Row, given: string[], marks: RowMarks | undefined): void {
    const marksOf = (id: string): CellMarks | undefined => marks?.cells.get(this.indexes.get(id) ?? -1);
    const spaces =
      /^\s*/.exec(given[this.indexes.get('title') ?? 0] ?? '')?.[0].replaceAll('\t', '  ').length ?? 0;
    row.indent = spaces + 2 * (marksOf('title')?.indent ?? 0);
    const isFound = (id: string): boolean =>
      this.columnOf(id)?.basis === 'header' || this.columnOf(id)?.basis === 'values';
    row.composerNotInId =
      !isFound('title') && (isFound('composer') || marksOf('composer')?.inherited === true);
    const all = [...given.keys()].filter(
      (index) => given[index]?.trim() && !marks?.cells.get(index)?.inherited,
    );
    // A column that we do not know may have something on every row, headings too.
    const known = all.filter((index) => this.columns[index]?.id);
    const filled = row.cells.title === undefined && known.length > 0 ? known : all;
    const [first] = filled;
    if (first === undefined || filled.length > FEW_CELLS) return;
    const column = this.columns[first]?.id;
    const isFirst = first <= this.columns.findIndex(({ header }) => header !== '');
    const leads =
      marks?.cells.get(first)?.mergedAcross === true ||
      (isFirst && column !== 'title') ||
      (row.cells.title === undefined && NUMBER_COLUMNS.some((id) => id === column));
    row.sparse = { texts: filled.map((index) => tidyText(given[index] ?? '')), column, leads };
  }

  private reportGuesses(log: Log): void {
    for (const [index, { header, id, basis, areCodes }] of this.columns.entries()) {
      const [column, place] = [header || columnLetters(index), this.placeAt(this.headerRow || 1, index)];
      if (areCodes && !this.has('title.authorized')) log.warning(msg.titlesAreNumbers({ column }), place);
      if (this.grid.hiddenColumns?.has(index) && basis !== 'choice' && this.columns[index]?.samples.length) {
        log.warning(msg.hiddenColumn({ column, isRead: Boolean(id) }), place);
      } else if (id === '' && basis === 'values') log.notice(msg.rowNumbersLeftOut({ column }), place);
      else if (id && (basis === 'values' || basis === 'header')) {
        const meaning = msg.inEachLanguage({
          en: columnName(id, 'en'),
          fi: columnName(id, 'fi'),
          sv: columnName(id, 'sv'),
        });
        log[basis === 'values' ? 'warning' : 'notice'](
          msg.columnGuessed({ column, meaning, byValues: basis === 'values' }),
          place,
        );
      }
    }
  }

  private reportColumn(index: number, row: number, log: Log): void {
    if (this.reported.has(index)) return;
    this.reported.add(index);
    const column = this.columns[index]?.header;
    if (column) {
      log.warning(
        msg.unknownColumn({ column, candidates: nearestColumns(column) }),
        this.placeAt(this.headerRow, index),
      );
    } else log.warning(msg.namelessColumn(), this.placeAt(row, index));
  }
}
