import { readFileSync } from 'node:fs';

const MAPPINGS = new URL('../../mappings/', import.meta.url);

/** The rows of a tab-separated table in mappings/. Lines that start with # are comments. */
export function readTable<Column extends string>(name: string): Record<Column, string>[] {
  const [header = [], ...rows] = readFileSync(new URL(name, MAPPINGS), 'utf8')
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
