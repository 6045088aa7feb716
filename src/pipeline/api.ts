/** The library's functions. Each is one run of the pipeline. */
import type { CatalogueStream, Deletion, Format } from '../formats/format.js';
import { tableFormats } from '../formats/list/index.js';
import { msg, worded } from '../messages/index.js';
import type { LinkCounts } from '../messages/link.js';
import type { MessageLocale } from '../messages/locales.js';
import type { TermScheme } from '../model/choices.js';
import type { Difference } from '../model/diff.js';
import type { Catalogue, Item, Meta } from '../model/types.js';
import { collect } from '../support/bytes.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { inLocale, UsageError } from '../support/errors.js';
import { describePlace } from '../support/places.js';
import { allOf, defined, isRecord } from '../support/values.js';
import { compareSources, validateSource } from './inspect.js';
import type { HeadingChange, LinkOptions } from './link.js';
import { reviewSources, type Review } from './review.js';
import { Run, strictnessFor } from './run.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';
import { searchTerms, type TermOption } from './terms.js';

/** The input has errors, and `keepGoing` was not set or left nothing. */
export class ConversionError extends Error {
  override readonly name = 'ConversionError';

  constructor(
    readonly diagnostics: Diagnostic[],
    locale?: MessageLocale,
  ) {
    const first = diagnostics.find(({ severity }) => severity === 'error');
    super([describePlace(first?.places[0] ?? {}, locale), first?.message].filter(Boolean).join(': '));
  }
}

export interface Reported {
  diagnostics: Diagnostic[];
}

/** `diagnostics` grows as the stream is read. At the end, the stream throws a ConversionError if there were errors. */
export interface ByteStream extends AsyncIterable<Uint8Array> {
  readonly diagnostics: Diagnostic[];
  /** At the end, what was written, if that is not every item: the counts of an update. */
  readonly summary?: string;
  /** At the end of an update, the records that a cataloguer is to delete. */
  readonly deletions?: Deletion[];
}

export interface ItemStream {
  meta: Meta;
  /** Throws a ConversionError at its end if there were errors. */
  items: AsyncIterable<Item>;
  readonly diagnostics: Diagnostic[];
}

export interface Written extends Reported {
  output: Uint8Array;
  summary?: string;
  deletions?: Deletion[];
}

type Sources = Source | readonly Source[];

const listOf = (sources: Sources): readonly Source[] =>
  Array.isArray(sources) ? (sources as Source[]) : [sources as Source];

function reported(run: Run): Reported {
  if (!run.hasResult) throw new ConversionError(run.findings.list(), run.settings.locale);
  return { diagnostics: run.findings.list() };
}

/** Does some work of a run, and words a wrong call in the caller's language. */
async function running<T>(settings: Settings, work: (run: Run) => Promise<T>): Promise<T> {
  try {
    return await work(new Run(settings));
  } catch (error) {
    throw inLocale(error, settings.locale);
  }
}

function openWriter(settings: Settings): { run: Run; format: Format } {
  try {
    const run = new Run(settings);
    return { run, format: run.registry.named(settings.to ?? 'json', 'write') };
  } catch (error) {
    throw inLocale(error, settings.locale);
  }
}

function byteStream(
  settings: Settings,
  open: (
    run: Run,
    strictness: ReturnType<typeof strictnessFor>,
  ) => Promise<CatalogueStream> | CatalogueStream,
): ByteStream {
  const { run, format } = openWriter(settings);
  return {
    get diagnostics() {
      return run.findings.list();
    },
    get summary() {
      return run.summary && worded(run.summary, settings.locale);
    },
    get deletions() {
      return run.deletions;
    },
    async *[Symbol.asyncIterator]() {
      try {
        yield* run.write(await open(run, strictnessFor(format)), format);
      } catch (error) {
        throw inLocale(error, settings.locale);
      }
      run.checkOptionsUsed(format);
      reported(run);
    },
  };
}

async function buffered(stream: ByteStream): Promise<Written> {
  const output = await collect(stream, 'file', Infinity);
  const { diagnostics, summary, deletions } = stream;
  return defined({ output, diagnostics, summary, deletions });
}

/** Converts one source, or merges several, as a stream of bytes. */
export function convertStream(sources: Sources, settings: Settings = {}): ByteStream {
  return byteStream(settings, (run, strictness) => run.read(listOf(sources), strictness));
}

/** Converts one source, or merges several. */
export async function convert(sources: Sources, settings: Settings = {}): Promise<Written> {
  return buffered(convertStream(sources, settings));
}

/** Reads the meta, and then the items one at a time. */
export async function readStream(sources: Sources, settings: Settings = {}): Promise<ItemStream> {
  const { run, meta, items } = await running(settings, async (started) => ({
    run: started,
    ...(await started.read(listOf(sources), 'verbatim')),
  }));
  async function* checked(): AsyncGenerator<Item> {
    yield* items;
    reported(run);
  }
  return {
    meta,
    items: checked(),
    get diagnostics() {
      return run.findings.list();
    },
  };
}

export async function read(
  sources: Sources,
  settings: Settings = {},
): Promise<{ catalogue: Catalogue } & Reported> {
  const stream = await readStream(sources, settings);
  const items = await allOf(stream.items);
  return { catalogue: { meta: stream.meta, items }, diagnostics: stream.diagnostics };
}

/** Writes a catalogue as a stream of bytes. The catalogue is checked first, and is not changed. */
export function writeStream({ meta, items }: CatalogueStream, settings: Settings = {}): ByteStream {
  if (!isRecord(meta)) {
    throw inLocale(new UsageError(msg.notCatalogueObject()), settings.locale);
  }
  // A JSON copy also parts the objects that a program shares between items.
  const copy = <T>(value: T): T => JSON.parse(JSON.stringify(value ?? null)) as T;
  async function* copies(): AsyncGenerator<Item> {
    for await (const item of items) yield copy(item);
  }
  return byteStream(settings, (run, strictness) =>
    run.take({ meta: copy(meta), items: copies() }, strictness),
  );
}

export async function write(catalogue: CatalogueStream, settings: Settings = {}): Promise<Written> {
  return buffered(writeStream(catalogue, settings));
}

/** Checks a source in any format. Faults are its result, and are not thrown. */
export async function validate(
  source: Source,
  settings: Settings = {},
): Promise<{ valid: boolean } & Reported> {
  return running(settings, async (run) => {
    await validateSource(run, source);
    return { valid: run.findings.errorCount === 0, diagnostics: run.findings.list() };
  });
}

/** Compares two sources in any formats, item by item. */
export async function diff(
  a: Source,
  b: Source,
  settings: Settings = {},
): Promise<{ differences: Difference[] } & Reported> {
  return running(settings, async (run) => ({
    differences: (await compareSources(run, a, b)).differences,
    ...reported(run),
  }));
}

/** Converts the sources on trial, and gives what a person needs to settle their doubts. Faults are not thrown. */
export async function review(sources: Sources, settings: Settings = {}): Promise<Review> {
  return running(settings, () => reviewSources(listOf(sources), settings));
}

/** A static web site, as its files by their paths. It needs `options.baseUri`. */
export async function site(
  sources: Sources,
  settings: Settings = {},
): Promise<{ files: Map<string, Uint8Array> } & Reported> {
  const { siteInMemory } = await import('./site.js');
  return running(settings, async (run) => ({
    files: await siteInMemory(run, listOf(sources)),
    ...reported(run),
  }));
}

export interface Linked extends Reported {
  output: Uint8Array;
  counts: LinkCounts;
  changes: HeadingChange[];
}

/** Corrects and links the work headings in bibliographic records. They keep their syntax, unless `to` names another. */
export async function link(
  catalogues: Sources,
  records: Source,
  { authorities, changedOnly, ...settings }: Settings & LinkOptions = {},
): Promise<Linked> {
  const { Linking } = await import('./link.js');
  return running(settings, async (run) => {
    const changes: HeadingChange[] = [];
    const linking = new Linking(run, { authorities, changedOnly }, (change) => changes.push(change));
    const to = settings.to && run.registry.named(settings.to, 'write').name;
    const output = await collect(linking.correct(listOf(catalogues), records, to), 'file', Infinity);
    return { output, counts: linking.counts, changes, ...reported(run) };
  });
}

/** Searches SEKO, SLM or YSO places, the best match first. */
export async function findTerms(
  scheme: TermScheme,
  text: string,
  settings: Settings = {},
): Promise<{ terms: TermOption[] } & Reported> {
  return running(settings, async (run) => ({
    terms: await searchTerms(run, scheme, text),
    diagnostics: run.findings.list(),
  }));
}

/** A spreadsheet to fill in, as `xlsx`, `csv` or `tsv`. */
export async function template({ to = 'xlsx', ...settings }: Settings = {}): Promise<Uint8Array> {
  return running(settings, async ({ registry }) => {
    const format = registry.named(to, 'write');
    const choices = tableFormats.map(({ name }) => name);
    if (!tableFormats.includes(format)) throw new UsageError(msg.flagTakes({ flag: 'to', choices }));
    const { writeTemplate } = await import('../formats/sheet/template.js');
    return writeTemplate(format.name, settings.options ?? {});
  });
}
