/** What the commands that read catalogues share: the run, its progress and its report. */
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import { Run } from '../pipeline/run.js';
import type { Settings } from '../pipeline/settings.js';
import type { NamedContent } from '../pipeline/source.js';
import { UsageError } from '../support/errors.js';
import { Report } from '../support/report.js';
import { EXIT, type Call } from './command.js';
import { isSameFile, openInput, openInputs, readWhole, STANDARD_STREAM } from './files.js';
import { FintoCache } from './finto-cache.js';
import { writeWhole } from './output.js';
import { Progress } from './progress.js';
import { formatOptions } from './reading-flags.js';

const SMALL_INPUT_BYTES = 32 * 1024 * 1024;

/** V8 lets its heap grow to several times what is in use. Holding it back would only slow a small run. */
function boundHeapFor(inputs: NamedContent[]): void {
  if (inputs.reduce((total, { size = Infinity }) => total + size, 0) > SMALL_INPUT_BYTES) {
    setFlagsFromString('--heap-growing-percent=80');
  }
}

export class Job {
  readonly run: Run;
  readonly inputs: NamedContent[];
  readonly progress: Progress;
  /** The files that are read besides the inputs. */
  private readonly sideFiles: string[];
  private readonly claimed: string[] = [];
  private readonly cache: FintoCache | undefined;

  constructor(
    private readonly call: Call,
    settings: Settings = {},
  ) {
    const { values, files } = formatOptions(call);
    const { locale } = call.terminal;
    this.progress = new Progress(call.terminal);
    this.sideFiles = [...files, ...call.texts('choices'), ...call.texts('plugin')];
    const [choices, idsFrom] = [call.text('choices'), call.text('ids-from')];
    this.cache = call.toggle('finto') ? FintoCache.load() : undefined;
    const report = call.text('report');
    const all: Settings = {
      ...settings,
      locale,
      from: call.text('from'),
      strict: call.toggle('strict'),
      plugins: call.plugins,
      options: values,
      choices: choices === undefined ? undefined : readWhole(choices),
      idsFrom: idsFrom === undefined ? undefined : this.open(idsFrom),
      vocabularies: call.texts('vocab').map((path) => this.open(path)),
      finto: this.cache && { cache: this.cache, url: call.text('finto-url') },
    };
    this.run = new Run(all, report === undefined ? undefined : { entries: [] });
    this.inputs = openInputs(call.paths(), locale).map((input) => this.progress.reading(input));
    boundHeapFor(this.inputs);
    if (report !== undefined) this.claim(report);
  }

  /** A further file that is read as a stream. */
  open(path: string): NamedContent {
    if (path === STANDARD_STREAM && [...this.call.paths(), ...this.sideFiles].includes(path)) {
      throw new UsageError(msg.standardInputTwice());
    }
    const report = this.claimed.find((output) => isSameFile(path, output));
    if (report !== undefined) throw new UsageError(msg.outputOverInput({ path: report }));
    const input = openInput(path, this.call.terminal.locale);
    this.sideFiles.push(path);
    boundHeapFor([input]);
    return this.progress.reading(input);
  }

  /** Reserves a path for one output. Only `replaceable` of all the files that the run reads may be written over. */
  claim(path: string, replaceable?: string): void {
    const read = [...this.call.paths().filter((input) => input !== replaceable), ...this.sideFiles];
    if (read.some((input) => isSameFile(input, path))) throw new UsageError(msg.outputOverInput({ path }));
    if (this.claimed.some((other) => resolve(other) === resolve(path) || isSameFile(other, path))) {
      throw new UsageError(
        msg.outputsShareFile({ path: path === STANDARD_STREAM ? msg.standardOutput() : path }),
      );
    }
    this.claimed.push(path);
  }

  /** Shows the findings and a summary line, writes the report, and returns the exit code. */
  async finish(summary: Message): Promise<number> {
    const { findings, account } = this.run;
    const diagnostics = findings.list();
    this.progress.clear();
    this.cache?.save();
    const { terminal } = this.call;
    terminal.show(diagnostics);
    const report = new Report(diagnostics, terminal.locale);
    terminal.say(terminal.word(summary) + report.tally());
    const path = this.call.text('report');
    if (path !== undefined) await writeWhole(path, Buffer.from(report.json(account?.entries)));
    return findings.errorCount > 0 ? EXIT.faults : EXIT.done;
  }
}
