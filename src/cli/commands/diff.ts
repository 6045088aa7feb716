import { counted, UsageError } from '../../support/diagnostics.js';
import { EXIT, toggle, type Command } from '../command.js';
import { describeDifference } from '../difference-text.js';
import { formatOptionGroups, Job, READING_OPTIONS } from '../job.js';
import { printable } from '../messages.js';
import { print } from '../output.js';

export const diff: Command = {
  name: 'diff',
  operands: 'A B [options]',
  summary: 'Show what changed from catalogue A to B, in any formats',
  options: (formats) => ({
    Output: { json: toggle('Print the differences as JSON') },
    Input: READING_OPTIONS,
    ...formatOptionGroups(formats, 'read'),
  }),
  examples: [['teos diff catalogue.json export.mrc', 'What was edited in the library system']],
  async run(call) {
    const { compareSources } = await import('../../pipeline/inspect.js');
    const job = new Job(call);
    const [a, b, ...more] = job.inputs;
    if (!a || !b || more.length > 0) throw new UsageError('name the two catalogues to compare');
    const differences = await compareSources(job.run, a, b);
    // An item that could not be read would show as removed.
    if (job.run.findings.errorCount > 0) return job.finish('Not compared');
    job.progress.clear();
    await print(
      call.toggle('json')
        ? `${JSON.stringify({ differences }, null, 2)}\n`
        : printable(differences.map(describeDifference).join('')),
    );
    const counts = (['changed', 'added', 'removed'] as const).map(
      (kind) => `${differences.filter((each) => each.kind === kind && each.id !== 'meta').length} ${kind}`,
    );
    const meta = differences.some(({ id }) => id === 'meta') ? '; the meta changed' : '';
    await job.finish(
      differences.length > 0
        ? `Items: ${counts.join(', ')}${meta}`
        : `No differences in ${counted(job.run.itemCount / 2, 'item')}`,
    );
    return differences.length > 0 ? EXIT.faults : EXIT.done;
  },
};
