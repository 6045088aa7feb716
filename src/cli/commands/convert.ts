import { existsSync, mkdirSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import type { CatalogueStream, Format } from '../../formats/format.js';
import type { Registry } from '../../pipeline/registry.js';
import { strictnessFor } from '../../pipeline/run.js';
import type { Settings } from '../../pipeline/settings.js';
import { splitByComposer } from '../../pipeline/split.js';
import { counted, UsageError, type Log } from '../../support/diagnostics.js';
import { defined, sole } from '../../support/values.js';
import { text, toggle, type Call, type Command } from '../command.js';
import { fileError, STANDARD_STREAM } from '../files.js';
import { formatOptionGroups, Job, READING_OPTIONS } from '../job.js';
import { Staging } from '../output.js';

interface Output {
  path: string;
  catalogue: CatalogueStream;
  log: Log;
}

function givenMeta(call: Call): Settings['meta'] {
  const createdAt = call.text('created-at');
  if (createdAt !== undefined && !/^(?:now$|\d{4}-\d\d-\d\d(?:$|T))/.test(createdAt)) {
    throw new UsageError('--created-at takes a date such as 2026-01-31, or "now"');
  }
  const license = defined({ name: call.text('license'), url: call.text('license-url') });
  return {
    createdBy: call.text('created-by'),
    createdAt: createdAt === 'now' ? new Date().toISOString() : createdAt,
    license: Object.keys(license).length > 0 ? license : undefined,
  };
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
    throw new UsageError('a workbook cannot be shown on a terminal; name a file with -o');
  }
  return format;
}

/** `Järnefelt, Armas, 1869-1958` as `jarnefelt-armas-1869-1958`. */
function fileStem(name: string): string {
  const letters = name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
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
  if (call.text('split-by') && folder === undefined) throw new UsageError('--split-by needs --out-dir');
  const last = call.operands.slice(1).at(-1) ?? STANDARD_STREAM;
  if (last !== STANDARD_STREAM && !existsSync(last) && (file ?? folder) === undefined) {
    throw new UsageError(`cannot read ${last}: no such file; to write it, put -o before it`);
  }
}

async function run(call: Call): Promise<number> {
  checkOperands(call);
  const [folder, file] = [call.text('out-dir'), call.text('output')];
  const job = new Job(call, { keepGoing: call.toggle('keep-going'), meta: givenMeta(call) });
  const { run: pipeline } = job;
  const format = outputFormat(call, pipeline.registry, 'json');
  if (file && extname(file) && !call.text('to') && !pipeline.registry.forFile(file)) {
    pipeline.findings.log.warning(
      'unknown-format',
      `no format has the extension ${extname(file)}, so the output is JSON; --to chooses another`,
    );
  }
  if (folder !== undefined) makeFolder(folder);

  const paths: string[] = [];
  const written = await Staging.during(async (staging) => {
    let replacesInput = false;
    for await (const { path, catalogue, log } of outputsOf(call, job, format)) {
      // Only JSON over JSON is sure to keep all that the input had.
      const keepsAll =
        format.verbatim &&
        folder === undefined &&
        pipeline.registry.forFile(path) === format &&
        pipeline.inputFormats[0] === format;
      if (job.overwrites(path) && !keepsAll) {
        throw new UsageError(`the output would overwrite the input ${path}; name another file`);
      }
      replacesInput ||= job.overwrites(path);
      await staging.add(path, job.progress.writing(pipeline.write(catalogue, format, log)));
      paths.push(path);
    }
    pipeline.checkOptionsUsed(format);
    if (!pipeline.hasResult || (replacesInput && pipeline.findings.errorCount > 0)) return false;
    job.progress.clear();
    await staging.commit();
    return true;
  });

  const target =
    folder === undefined
      ? (file ?? STANDARD_STREAM).replace(/^-$/, 'standard output')
      : `${counted(paths.length, 'file')} in ${folder}`;
  return job.finish(
    written
      ? `Converted ${counted(pipeline.itemCount, 'item')} to ${target} as ${format.name}`
      : 'Nothing was written',
  );
}

export const convert: Command = {
  name: 'convert',
  operands: 'INPUT... [-o FILE | --out-dir DIR] [options]',
  summary: 'Convert a catalogue, or merge several into one',
  options: (formats) => ({
    Output: {
      output: text('The output file; its extension chooses the format', { alias: 'o', conflicts: 'out-dir' }),
      'out-dir': text('Write one file for each input into this folder'),
      'split-by': text('With --out-dir, write one file for each composer', { choices: ['composer'] }),
      to: text("The output's format; see teos formats"),
      'keep-going': toggle('Write the sound items in spite of errors'),
    },
    Input: READING_OPTIONS,
    "The catalogue's meta": {
      'created-by': text('Who made the catalogue'),
      'created-at': text('When it was made: an ISO date or time, or "now"'),
      license: text("Its licence's name"),
      'license-url': text("Its licence's URL"),
    },
    ...formatOptionGroups(formats, 'all'),
  }),
  examples: [
    ['teos convert catalogue.json -o works.mrc --agency FI-NL', 'Records for a library system'],
    ['teos convert catalogue.json -o works.ttl', 'Linked data'],
    ['teos convert catalogue.json more.xlsx -o merged.json', "Add a spreadsheet's works"],
  ],
  run,
};
