import { tableText } from './platform.js';

/** The rows of a tab-separated table in mappings/. Lines that start with # are comments. */
export function readTable<Column extends string>(name: string): Record<Column, string>[] {
  const { lines, rowOf } = openTable<Column>(name);
  return lines.map(rowOf);
}

/** The same table as lines, for one of which few rows may be needed. */
export function openTable<Column extends string>(
  name: string,
): { lines: string[]; rowOf: (line: string) => Record<Column, string> } {
  const [header = '', ...lines] = tableText(name)
    .split('\n')
    .filter((line) => line !== '' && !line.startsWith('#'));
  const columns = header.split('\t');
  function rowOf(line: string): Record<Column, string> {
    const [cells, row]: [string[], Record<string, string>] = [line.split('\t'), {}];
    columns.forEach((column, index) => (row[column] = cells[index] ?? ''));
    return row;
  }
  return { lines, rowOf };
}

/** The values in a table's cell that holds several. */
export function alternatives(cell: string): string[] {
  return cell === '' ? [] : cell.split('|');
}
