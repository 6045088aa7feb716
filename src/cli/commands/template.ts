import { existsSync, statSync } from 'node:fs';
import { msg } from '../../messages/index.js';
import { Registry } from '../../pipeline/registry.js';
import { UsageError } from '../../support/errors.js';
import { LOCALES } from '../../support/words.js';
import { EXIT, text, toggle, type Command } from '../command.js';
import { STANDARD_STREAM } from '../files.js';
import { writeWhole } from '../output.js';
import { outputFormat } from './convert.js';

export const template: Command = {
  name: 'template',
  operands: msg.fileOperands(),
  summary: msg.templateSummary(),
  options: () => [
    [
      msg.groupOutput(),
      {
        output: text(msg.helpTemplateOutput(), { alias: 'o' }),
        to: text(msg.helpTemplateTo(), { choices: ['csv', 'tsv', 'xlsx'] }),
        lang: text(msg.helpTemplateLang(), { choices: LOCALES }),
        delimiter: text(msg.helpTemplateDelimiter()),
        force: toggle(msg.helpForce()),
      },
    ],
  ],
  examples: [['teos template -o works.xlsx --lang en', msg.exampleTemplate()]],
  async run(call) {
    if (call.operands.length > 0) throw new UsageError(msg.outputFlagNeeded());
    const api = await import('../../pipeline/api.js');
    const path = call.text('output') ?? STANDARD_STREAM;
    // The file may be last week's template, filled in.
    const hasContent = existsSync(path) && statSync(path).isFile() && statSync(path).size > 0;
    if (hasContent && !call.toggle('force')) {
      throw new UsageError(msg.fileExists({ path }));
    }
    const { name } = outputFormat(call, new Registry(), 'csv');
    const bytes = await api.template({
      to: name,
      options: { lang: call.text('lang'), delimiter: call.text('delimiter') },
    });
    await writeWhole(path, bytes);
    if (path !== STANDARD_STREAM) {
      call.terminal.say(msg.templateWritten({ path }));
    }
    return EXIT.done;
  },
};
