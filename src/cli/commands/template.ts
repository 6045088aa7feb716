import { existsSync, statSync } from 'node:fs';
import { Registry } from '../../pipeline/registry.js';
import { UsageError } from '../../support/diagnostics.js';
import { LOCALES } from '../../support/words.js';
import { EXIT, text, toggle, type Command } from '../command.js';
import { STANDARD_STREAM } from '../files.js';
import { say } from '../messages.js';
import { Staging } from '../output.js';
import { outputFormat } from './convert.js';

export const template: Command = {
  name: 'template',
  operands: '[-o FILE] [options]',
  summary: 'Write a spreadsheet to fill in, with example rows',
  options: () => ({
    Output: {
      output: text('The .xlsx, .csv or .tsv file', { alias: 'o' }),
      to: text('The format, if the extension does not tell', { choices: ['csv', 'tsv', 'xlsx'] }),
      lang: text('The language of the headers and examples; fi by default', { choices: LOCALES }),
      delimiter: text("CSV's separator; a comma by default"),
      force: toggle('Replace the file if it exists'),
    },
  }),
  examples: [['teos template -o works.xlsx --lang en', 'A workbook with English headers']],
  async run(call) {
    if (call.operands.length > 0) throw new UsageError('name the file with -o');
    const { writeTemplate } = await import('../../formats/sheet/list/template.js');
    const path = call.text('output') ?? STANDARD_STREAM;
    // The file may be last week's template, filled in.
    if (existsSync(path) && statSync(path).isFile() && statSync(path).size > 0 && !call.toggle('force')) {
      throw new UsageError(`${path} exists; --force replaces it`);
    }
    const { name } = outputFormat(call, new Registry(), 'csv');
    const bytes = await writeTemplate(name, { lang: call.text('lang'), delimiter: call.text('delimiter') });
    await Staging.during(async (staging) => {
      await staging.add(path, [bytes]);
      await staging.commit();
    });
    if (path !== STANDARD_STREAM) {
      say(`Wrote ${path}. Replace the example rows, and then: teos convert ${path} -o catalogue.json`);
    }
    return EXIT.done;
  },
};
