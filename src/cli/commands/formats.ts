import { flagOf, Registry } from '../../pipeline/registry.js';
import { EXIT, type Command } from '../command.js';
import { print } from '../output.js';

export const formats: Command = {
  name: 'formats',
  operands: '',
  summary: 'List the formats and their options',
  options: () => ({}),
  examples: [],
  async run(call) {
    const rows = new Registry(call.plugins).formats.map((format) => [
      format.name,
      format.extensions.join(' '),
      [format.read && 'read', format.write && 'write'].filter(Boolean).join(', '),
      format.description,
      Object.keys(format.options ?? {})
        .map(flagOf)
        .join(' '),
    ]);
    const widths = [0, 1, 2].map((column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
    const line = (cells: string[]): string =>
      `${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}\n`;
    await print(
      rows.map((row) => line(row.slice(0, 4)) + (row[4] ? line(['', '', '', `  ${row[4]}`]) : '')).join(''),
    );
    return EXIT.done;
  },
};
