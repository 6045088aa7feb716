import { existsSync, mkdirSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import type { CatalogueStream, Format } from '../../formats/format.js';
import { msg } from '../../messages/index.js';
import type { Registry } from '../../pipeline/registry.js';
import { strictnessFor } from '../../pipeline/run.js';
import { splitByComposer } from '../../pipeline/split.js';
import type { Log } from '../../support/diagnostics.js';
import { UsageError } from '../../support/errors.js';
import { sole } from '../../support/values.js';
import { withoutAccents } from '../../support/words.js';
import { text, toggle, type Call, type Command } from '../command.js';
import { fileError, isSameFile, STANDARD_STREAM } from '../files.js';
import { Job } from '../job.js';
import { givenMeta, META_FLAGS } from '../meta-flags.js';
import { formatOptionGroups, READING_OPTIONS } from '../reading-flags.js';
import { Staging } from '../output.js';

interface Output {
  path: string;
  catalogue: CatalogueStream;
  log: Log;
}

export function outputFormat(call: Call, registry: Registry, fallback: string): Format {
  const path = call.text('output');
  const name = call.text('to') ?? registry.forFile(path)?.name ?? fallback;
  const format = registry.named(name, 'write');
  const toTerminal =
    (path ?? STANDARD_STREAM) === STANDARD_STREAM &&
    call.text('out-dir') === undefined &&
    process.stdout.isTTY;
  if (toTerminal && format.name === 'xlsx') {
    throw new UsageError(msg.binaryToTerminal());
  }
  return format;
}

/** `Järnefelt, Armas, 1869-1958` as `jarnefelt-armas-1869-1958`. */
function fileStem(name: string): string {
  const letters = withoutAccents(name).toLowerCase();
  return (letters.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'anonymous').slice(0, 60);
}

async function* outputsOf(call: Call, job: Job, format: Format): AsyncGenerator<Output> {
  const { run, inputs } = job;
  const folder = call.text('out-dir');
  const used = new Set<string>();
  const pathFor = (stem: string): string => {
    let unique = stem;
    for (let copy = 2; used.has(unique.toLowerCase()); copy++) unique = `${stem}-${copy}`;
    used.add(unique.toLowerCase());
    return join(folder ?? '', unique + (format.extensions[0] ?? ''));
  };
  const read = (sources = inputs): Promise<CatalogueStream> => run.read(sources, strictnessFor(format));
  const log = run.logFor(sole(inputs));
  if (folder === undefined) {
    yield { path: call.text('output') ?? STANDARD_STREAM, catalogue: await read(), log };
  } else if (call.text('split-by')) {
    for (const [name, catalogue] of await splitByComposer(await read())) {
      yield { path: pathFor(fileStem(name)), catalogue, log };
    }
  } else {
    for (const input of inputs) {
      yield { path: pathFor(parse(input.name).name), catalogue: await read([input]), log: run.logFor(input) };
    }
  }
}

function makeFolder(path: string): void {
  try {
    mkdirSync(path, { recursive: true });
  } catch (error) {
    throw fileError('write', path, error);
  }
}

function checkOperands(call: Call): void {
  const [folder, file] = [call.text('out-dir'), call.text('output')];
  if (call.text('split-by') && folder === undefined) {
    throw new UsageError(msg.flagNeeds({ flag: '--split-by', other: '--out-dir' }));
  }
  if (call.text('deletions') !== undefined && call.text('since') === undefined) {
    throw new UsageError(msg.flagNeeds({ flag: '--deletions', other: '--since' }));
  }
  const last = call.paths().slice(1).at(-1) ?? STANDARD_STREAM;
  if (last !== STANDARD_STREAM && !existsSync(last) && (file ?? folder) === undefined) {
    throw new UsageError(msg.cannotRead({ path: last, cause: msg.missingOrOutput() }));
  }
}

/** A catalogue may be rewritten in place, as JSON over JSON, since only that is sure to keep all that it had. */
function rewrittenInput(path: string, format: Format, { run }: Job, call: Call): string | undefined {
  const [first = ''] = call.paths();
  const keepsAll = format.verbatim && run.registry.forFile(path) === format && run.inputFormats[0] === format;
  return keepsAll && call.text('out-dir') === undefined && isSameFile(first, path) ? first : undefined;
}

async function stageDeletions(path: string, { run }: Job, staging: Staging): Promise<void> {
  const { deletionList } = await import('../../pipeline/checklists.js');
  await staging.add(path, [await deletionList(run.deletions ?? [], path, run.settings.locale)]);
}

async function run(call: Call): Promise<number> {
  checkOperands(call);
  const [folder, file] = [call.text('out-dir'), call.text('output')];
  const job = new Job(call, { keepGoing: call.toggle('keep-going'), meta: givenMeta(call) });
  const { run: pipeline } = job;
  const format = outputFormat(call, pipeline.registry, 'json');
  const extension = extname(file ?? '');
  const isUnknown = extension !== '' && !pipeline.registry.forFile(file);
  if (isUnknown && !call.text('to')) pipeline.findings.log.warning(msg.unknownExtension({ extension }));
  const deletions = call.text('deletions');
  if (deletions !== undefined) job.claim(deletions);
  if (folder !== undefined) makeFolder(folder);

  const paths: string[] = [];
  const written = await Staging.during(async (staging) => {
    let replacesInput = false;
    for await (const { path, catalogue, log } of outputsOf(call, job, format)) {
      const rewritten = rewrittenInput(path, format, job, call);
      job.claim(path, rewritten);
      replacesInput ||= rewritten !== undefined;
      await staging.add(path, job.progress.writing(pipeline.write(catalogue, format, log)));
      paths.push(path);
    }
    pipeline.checkOptionsUsed(format);
    if (!pipeline.hasResult || (replacesInput && pipeline.findings.errorCount > 0)) return false;
    if (deletions !== undefined) await stageDeletions(deletions, job, staging);
    job.progress.clear();
    await staging.commit();
    return true;
  });

  const named = file === undefined || file === STANDARD_STREAM ? msg.standardOutput() : file;
  const target = folder === undefined ? named : msg.filesInFolder({ count: paths.length, folder });
  if (!written) return job.finish(msg.nothingWritten());
  const { summary, itemCount: items } = pipeline;
  return job.finish(
    summary
      ? msg.wroteSummary({ target, format: format.name, summary })
      : msg.converted({ items, target, format: format.name }),
  );
}

export const convert: Command = {
  name: 'convert',
  operands: msg.convertOperands(),
  summary: msg.convertSummary(),
  options: (formats) => [
    [
      msg.groupOutput(),
      {
        output: text(msg.helpOutput(), { alias: 'o', conflicts: 'out-dir' }),
        'out-dir': text(msg.helpOutDir()),
        'split-by': text(msg.helpSplitBy(), { choices: ['composer'] }),
        to: text(msg.helpTo()),
        'keep-going': toggle(msg.helpKeepGoing()),
        deletions: text(msg.helpDeletions(), { conflicts: 'out-dir' }),
      },
    ],
    [msg.groupInput(), READING_OPTIONS],
    META_FLAGS,
    ...formatOptionGroups(formats, 'all'),
  ],
  examples: [
    ['teos convert catalogue.json -o works.mrc --agency FI-NL', msg.exampleRecords()],
    ['teos convert catalogue.json -o works.ttl', msg.exampleLinkedData()],
    ['teos convert catalogue.json more.xlsx -o merged.json', msg.exampleMerge()],
  ],
  run,
};
