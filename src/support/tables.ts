import { tableText } from './platform.js';

/** The rows of a tab-separated table in mappings/. Lines that start with # are comments. */
export function readTable<Column extends string>(name: string): Record<Column, string>[] {
  const [header = [], ...rows] = tableText(name)
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'))
    .map((line) => line.split('\t'));
  return rows.map((cells) => {
    const row: Record<string, string> = {};
    header.forEach((column, index) => (row[column] = cells[index] ?? ''));
    return row;
  });
}

/** The values in a table's cell that holds several. */
export function alternatives(cell: string): string[] {
  return cell === '' ? [] : cell.split('|');
}
