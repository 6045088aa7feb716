import { msg } from '../../../messages/index.js';
import { collect } from '../../../support/bytes.js';
import { InputError, messageOf } from '../../../support/errors.js';
import { LIMITS } from '../../../support/limits.js';
import type { Grid, Syntax, Table } from './syntax.js';
import { checkedWorkbook } from './workbook-zip.js';

/** Excel's cells hold 32,767 characters. Longer text goes on in columns named `Huomautus (+1)` and so on. */
const CELL_LENGTH = 32_000;
const CONTINUATION = /^(.+) \(\+(\d+)\)$/;
const [NARROWEST, WIDEST] = [10, 50];

function cellText(value: unknown): string {
  if (value instanceof Date) {
    return Number.isNaN(value.getTime())
      ? '#DATE'
      : value.toISOString().replace(/T00:00:00.000Z$|\.\d+Z$/, '');
  }
  return typeof value === 'string'
    ? value
    : typeof value === 'number' || typeof value === 'boolean'
      ? String(value)
      : '';
}

function joinLongCells(rows: string[][]): string[][] {
  const header = rows.find((row) =>
    row.some((cell) => CONTINUATION.test(cell) && row.includes(cell.replace(CONTINUATION, '$1'))),
  );
  if (!header) return rows;
  const continuations = header
    .map((name, index) => ({
      index,
      target: header.indexOf(name.replace(CONTINUATION, '$1')),
      order: Number(CONTINUATION.exec(name)?.[2]),
    }))
    .filter(({ target, order }) => target >= 0 && order > 0)
    .sort((a, b) => a.order - b.order);
  for (const row of rows.slice(rows.indexOf(header))) {
    for (const { index, target } of continuations) {
      if (row !== header) row[target] = (row[target] ?? '') + (row[index] ?? '');
      row[index] = '';
    }
  }
  return rows;
}

function splitLongCells({ header, rows }: Table): string[][] {
  const all = [[...header], ...rows];
  for (const [column, name] of header.entries()) {
    if (all.every((row) => (row[column]?.length ?? 0) <= CELL_LENGTH)) continue;
    // Half the length in code points is sure to fit, and cuts no surrogate pair.
    const pieces = all.map((row) => row[column]?.match(new RegExp(`[^]{1,${CELL_LENGTH / 2}}`, 'gu')) ?? []);
    const extra = pieces.reduce((most, { length }) => Math.max(most, length - 1), 0);
    for (const [index, row] of all.entries()) {
      row[column] = pieces[index]?.[0] ?? '';
      for (let part = 1; part <= extra; part++) {
        row.push(index === 0 ? `${name} (+${part})` : (pieces[index]?.[part] ?? ''));
      }
    }
  }
  return all;
}

/** XLSX's own escape for what XML cannot hold, and for text that looks like that escape. */
function escapeCell(text: string): string {
  const escape = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text.replace(/_(?=x[\dA-Fa-f]{4})|[\x00-\x08\x0b-\x1f\x7f-\x9f\ufdd0-\ufdef\ufffd-\uffff]/g, escape);
}

async function* write(tables: Table[]): AsyncGenerator<Uint8Array> {
  const { default: writeXlsx } = await import('write-excel-file/universal');
  const sheets = tables.map((table) => {
    const rows = splitLongCells(table);
    const width = (column: number): number =>
      rows.reduce((most, row) => Math.max(most, (row[column]?.length ?? 0) + 2), NARROWEST);
    // The text format keeps Excel from turning what is typed later into dates and formulas.
    const cell = (text: string, bold: boolean): object => ({
      type: String,
      format: '@',
      value: escapeCell(text) || undefined,
      fontWeight: bold ? 'bold' : undefined,
    });
    return {
      sheet: table.name,
      stickyRowsCount: 1,
      columns: rows[0]?.map((_, column) => ({ width: Math.min(WIDEST, width(column)) })),
      data: rows.map((row, index) => row.map((text) => cell(text, index === 0))),
    };
  });
  yield new Uint8Array(await (await writeXlsx(sheets).toBlob()).arrayBuffer());
}

export const xlsx: Syntax = {
  hasSheets: true,
  write,
  async read(input, { size }): Promise<Grid[]> {
    const zip = await collect(input, 'workbook', LIMITS.workbookBytes, size);
    if (zip[0] === 0xd0) {
      throw new InputError(msg.oldWorkbook());
    }
    const { default: readXlsx } = await import('read-excel-file/universal');
    try {
      const sheets = await readXlsx(new Blob([checkedWorkbook(zip)]), { trim: false });
      return sheets.map(({ sheet, data }) => ({
        name: sheet,
        rows: joinLongCells(data.map((row) => row.map(cellText))),
      }));
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(msg.notWorkbook({ cause: messageOf(error).slice(0, 100) }));
    }
  },
};
