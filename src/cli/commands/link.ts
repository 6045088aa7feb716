import { SYSTEMS } from '../../formats/marc/systems/names.js';
import { msg } from '../../messages/index.js';
import type { HeadingChange } from '../../pipeline/link.js';
import { text, toggle, type Call, type Command } from '../command.js';
import { STANDARD_STREAM } from '../files.js';
import { Job } from '../job.js';
import { Staging } from '../output.js';
import { formatOptionGroups, READING_OPTIONS } from '../reading-flags.js';

async function run(call: Call): Promise<number> {
  const [output = STANDARD_STREAM, list, exported] = ['output', 'changes', 'authorities'].map((flag) =>
    call.text(flag),
  );
  const job = new Job(call);
  const records = job.open(call.text('records') ?? '');
  const authorities = exported === undefined ? undefined : job.open(exported);
  job.claim(output);
  if (list !== undefined) job.claim(list);

  const { registry } = job.run;
  const to = call.text('to');
  const format = to === undefined ? registry.forFile(output) : registry.named(to, 'write');
  const [{ Linking }, { changeList }] = await Promise.all([
    import('../../pipeline/link.js'),
    import('../../pipeline/checklists.js'),
  ]);
  const changes: HeadingChange[] = [];
  const onChange =
    list === undefined ? undefined : (change: HeadingChange): void => void changes.push(change);
  const linking = new Linking(job.run, { authorities, changedOnly: call.toggle('changed-only') }, onChange);
  // MARC-in-JSON often has the extension of a catalogue.
  const syntax = format?.name === 'json' ? 'marcjson' : format?.name;
  await Staging.during(async (staging) => {
    await staging.add(output, job.progress.writing(linking.correct(job.inputs, records, syntax)));
    if (!job.run.hasResult) return;
    if (list !== undefined) await staging.add(list, [await changeList(changes, list, call.terminal.locale)]);
    job.progress.clear();
    await staging.commit();
  });
  return job.finish(job.run.hasResult ? msg.linkCounts(linking.counts) : msg.nothingWritten());
}

export const link: Command = {
  name: 'link',
  operands: msg.linkOperands(),
  summary: msg.linkSummary(),
  options: (formats) => [
    [
      msg.groupOutput(),
      {
        output: text(msg.helpLinkOutput(), { alias: 'o' }),
        to: text(msg.helpTo()),
        'changed-only': toggle(msg.helpChangedOnly()),
        changes: text(msg.helpChanges()),
        for: text(msg.helpFor(), { choices: SYSTEMS }),
        teka: toggle(msg.helpTeka()),
        agency: text(msg.helpAgency()),
      },
    ],
    [
      msg.groupInput(),
      {
        records: text(msg.helpRecords(), { demandOption: true }),
        authorities: text(msg.helpAuthorities()),
        ...READING_OPTIONS,
      },
    ],
    ...formatOptionGroups(formats, 'read'),
  ],
  examples: [
    ['teos link catalogue.json --records in.mrc -o out.mrc --changes changes.xlsx', msg.exampleLink()],
  ],
  run,
};
