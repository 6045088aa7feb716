import { msg } from '../../messages/index.js';
import type { Command } from '../command.js';
import { Job } from '../job.js';
import { formatOptionGroups, READING_OPTIONS } from '../reading-flags.js';

export const validate: Command = {
  name: 'validate',
  operands: msg.validateOperands(),
  summary: msg.validateSummary(),
  options: (formats) => [[msg.groupInput(), READING_OPTIONS], ...formatOptionGroups(formats, 'read')],
  examples: [['teos validate catalogue.json --strict', msg.exampleStrict()]],
  async run(call) {
    const { validateSource } = await import('../../pipeline/inspect.js');
    const job = new Job(call);
    const { run, inputs } = job;
    for (const input of inputs) await validateSource(run, input);
    return job.finish(run.findings.errorCount > 0 ? msg.notValid() : msg.valid({ items: run.itemCount }));
  },
};
