import { readFileSync } from 'node:fs';
import { msg } from '../../messages/index.js';
import { UsageError } from '../../support/errors.js';
import { EXIT, text, type Command } from '../command.js';
import { STANDARD_STREAM } from '../files.js';
import { writeWhole } from '../output.js';

/** The build makes it. This path holds from the command's bundle, which is what runs. */
const BUILT_PAGE = new URL('../teos.html', import.meta.url);

export const page: Command = {
  name: 'page',
  summary: msg.pageSummary(),
  options: () => [[msg.groupOutput(), { output: text(msg.helpPageOutput(), { alias: 'o' }) }]],
  examples: [['teos page -o teos.html', msg.examplePage()]],
  async run(call) {
    if (call.operands.length > 0) throw new UsageError(msg.outputFlagNeeded());
    const path = call.text('output') ?? 'teos.html';
    await writeWhole(path, readFileSync(BUILT_PAGE));
    if (path !== STANDARD_STREAM) call.terminal.say(msg.pageWritten({ path }));
    return EXIT.done;
  },
};
