import { counted } from '../../support/diagnostics.js';
import type { Command } from '../command.js';
import { formatOptionGroups, Job, READING_OPTIONS } from '../job.js';

export const validate: Command = {
  name: 'validate',
  operands: 'INPUT... [options]',
  summary: 'Check catalogues in any format, each on its own',
  options: (formats) => ({ Input: READING_OPTIONS, ...formatOptionGroups(formats, 'read') }),
  examples: [['teos validate catalogue.json --strict', 'Fail on warnings too']],
  async run(call) {
    const { validateSource } = await import('../../pipeline/inspect.js');
    const job = new Job(call);
    const { run, inputs } = job;
    for (const input of inputs) await validateSource(run, input);
    return job.finish(run.findings.errorCount > 0 ? 'Not valid' : `Valid: ${counted(run.itemCount, 'item')}`);
  },
};
