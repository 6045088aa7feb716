import { flagOf } from '../../formats/format.js';
import { msg } from '../../messages/index.js';
import { Registry } from '../../pipeline/registry.js';
import { EXIT, type Command } from '../command.js';
import { print } from '../output.js';

export const formats: Command = {
  name: 'formats',

  summary: msg.formatsSummary(),
  options: () => [],
  examples: [],
  async run(call) {
    const rows = new Registry(call.plugins).formats.map((format) => [
      format.name,
      format.extensions.join(' '),
      call.terminal.word(msg.formatAbilities({ read: 'read' in format, write: 'write' in format })),
      call.terminal.word(format.description),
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
