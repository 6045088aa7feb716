/** One run of the pipeline: bytes -> detect -> reader -> checked items -> writer -> bytes. */
import {
  flagOf,
  type CatalogueStream,
  type Deletion,
  type Format,
  type FormatOptions,
  type ListEntry,
  type ReadContext,
  type SheetLayout,
  type WriteContext,
} from '../formats/format.js';
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import { Ancestry } from '../model/ancestry.js';
import type { Choices } from '../model/choices.js';
import type { Strictness } from '../model/conform.js';
import type { Item } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import { Chunker } from '../support/chunker.js';
import { Findings, type Log } from '../support/diagnostics.js';
import { InputError, logInputError } from '../support/errors.js';
import { bytesOf } from '../support/platform.js';
import { defined, lazy, sole } from '../support/values.js';
import type { Vocabulary } from '../vocab/vocabulary.js';
import { admit } from './admit.js';
import { chosenOptions, loadChoices, settleTerms, withChosenNames } from './choices.js';
import { EarlierEditions, type SideReading } from './editions.js';
import { Merge } from './merge.js';
import { Registry } from './registry.js';
import { checkSettings, type Settings } from './settings.js';
import { openSource, sampled, type Source } from './source.js';
import { loadVocabulary } from './vocabularies.js';

export function strictnessFor(writer: Format): Strictness {
  return writer.verbatim ? 'verbatim' : 'tidy';
}

type InFile<T> = T & { file: string | undefined };

/** How the lists of a run were read. Where it is kept, the findings keep all their places too. */
export interface Account {
  layouts?: InFile<SheetLayout>[];
  entries: InFile<ListEntry>[];
  /** The facts of the lists' works are kept for `knownWorks`. */
  keepsWorks?: boolean;
  /** Where only some of the rows are to be read. */
  isRead?: (row: number) => boolean;
}

/** An input is read alone, into a merge, or at the side as an earlier edition. */
interface Role {
  merge?: Merge;
  side?: SideReading;
}

export class Run {
  readonly findings: Findings;
  readonly registry: Registry;
  /** The formats of the inputs that have been opened. */
  readonly inputFormats: Format[] = [];
  /** The sound items that have passed so far. */
  itemCount = 0;
  /** What the writer says of its work, if it did not write every item. */
  summary: Message | undefined;
  /** For an update, the records that are to be deleted. */
  deletions: Deletion[] | undefined;
  /** What a writer leaves unfinished is of no use, even with keepGoing. */
  private writerFailed = false;
  readonly vocabulary: () => Promise<Vocabulary>;
  readonly choices: () => Promise<Choices>;
  private readonly forcedFormat: Format | undefined;
  private readonly editions: EarlierEditions;

  constructor(
    readonly settings: Settings,
    readonly account?: Account,
  ) {
    checkSettings(settings);
    this.findings = new Findings(settings.strict, settings.locale, account && Infinity);
    this.registry = new Registry(settings.plugins);
    this.registry.checkOptions(settings.options ?? {});
    this.forcedFormat = settings.from === undefined ? undefined : this.registry.named(settings.from, 'read');
    this.choices = lazy(() => loadChoices(settings.choices, this.findings.log));
    this.vocabulary = lazy(async () => {
      const vocabulary = await loadVocabulary(settings, this.findings.log);
      settleTerms(await this.choices(), vocabulary);
      return vocabulary;
    });
    this.editions = new EarlierEditions(settings, this.choices, (source, side) =>
      this.readOne(source, 'tidy', { side }),
    );
  }

  /** Whether the output may be kept. */
  get hasResult(): boolean {
    if (this.writerFailed || this.editions.isUnreadable) return false;
    return this.findings.errorCount === 0 || (this.settings.keepGoing === true && this.itemCount > 0);
  }

  /** The sources as one catalogue of checked items. Faults go to `findings`, and are not thrown. */
  async read(sources: readonly Source[], strictness: Strictness): Promise<CatalogueStream> {
    const only = sole(sources);
    if (only !== undefined) return this.counted(await this.readOne(only, strictness, {}));
    const merge = new Merge();
    for (const source of sources) {
      await merge.add(await this.readOne(source, strictness, { merge }), this.logFor(source));
    }
    const merged = merge.result();
    return this.counted({ ...merged, items: this.withoutCycles(merged.items) });
  }

  /** A catalogue that a program has made, checked as if it had been read. */
  take(catalogue: CatalogueStream, strictness: Strictness): CatalogueStream {
    return this.counted(admit(this.withGivenMeta(catalogue), strictness, this.findings.log));
  }

  /** `log` places the writer's findings; `logFor` gives the one for a source. */
  async *write(
    catalogue: CatalogueStream,
    format: Format,
    log: Log = this.findings.log,
    options: FormatOptions = this.settings.options ?? {},
  ): AsyncGenerator<Uint8Array> {
    const context: WriteContext = {
      log,
      options,
      vocabulary: await this.vocabulary(),
      earlierEdition: () => this.editions.forUpdate(this.findings.log),
      summarize: (summary, deletions) => {
        this.summary = summary;
        this.deletions = deletions;
      },
    };
    const chunker = new Chunker();
    try {
      for await (const piece of format.write?.(catalogue, context) ?? []) {
        const chunk = typeof piece === 'string' ? chunker.add(piece) : chunker.take();
        if (chunk) yield chunk;
        if (typeof piece !== 'string') yield bytesOf(piece);
      }
    } catch (error) {
      logInputError(error, log);
      this.writerFailed = true;
    }
    const rest = chunker.take();
    if (rest) yield rest;
  }

  logFor(source: Source | undefined): Log {
    return this.findings.log.at(
      defined({ file: source === undefined ? undefined : openSource(source).name }),
    );
  }

  /** Reports the options that no format in this run has. */
  checkOptionsUsed(writer?: Format): void {
    const formats = [...this.inputFormats, writer];
    if (this.editions.isIdle && this.itemCount > 0) this.findings.log.notice(msg.idsAllStated());
    for (const [name, value] of Object.entries(this.settings.options ?? {})) {
      if (value === undefined || formats.some((format) => format?.options?.[name])) continue;
      this.findings.log.warning(msg.unusedOption({ flag: flagOf(name) }));
    }
  }

  /** What the choices are to hold, for the works that have been read to keep their ids. */
  knownWorks(): Promise<Record<string, WorkFacts>> {
    return this.editions.knownWorks();
  }

  private async readOne(
    source: Source,
    strictness: Strictness,
    { merge, side }: Role,
  ): Promise<CatalogueStream> {
    const { name, size, bytes: all } = openSource(source);
    const log = side?.logIn(this.logFor(source)) ?? this.logFor(source);
    try {
      const { sample, bytes } = await sampled(all);
      const format = (side ? undefined : this.forcedFormat) ?? this.registry.detect(sample, name);
      if (!format.read) throw new InputError(msg.unknownFormat());
      this.inputFormats.push(format);
      const choices = await this.choices();
      const options = chosenOptions(choices, this.settings.options ?? {});
      const context = { log, options, vocabulary: await this.vocabulary(), size, earlier: merge, choices };
      const identifier: ReadContext['identifier'] = async () => {
        const identity = await (side ?? this.editions).identity();
        const isWanted = identity.hasPrecedents || merge !== undefined || (!side && this.account?.keepsWorks);
        return isWanted ? (works) => identity.idsOf(works, log, merge) : undefined;
      };
      const read = await format.read(bytes, {
        ...context,
        ...(side ? {} : this.watchers(name)),
        // A few rows cannot tell which works the list has lost.
        identifier: this.account?.isRead ? undefined : identifier,
      });
      const admitted = admit(side ? read : this.withGivenMeta(read), strictness, log);
      return withChosenNames(admitted, choices);
    } catch (error) {
      logInputError(error, log);
      return { meta: {}, items: [] };
    }
  }

  private watchers(file: string | undefined): Pick<ReadContext, 'onLayout' | 'onEntries' | 'isRead'> {
    const { layouts, entries, isRead } = this.account ?? {};
    return {
      isRead,
      onLayout: layouts && ((layout) => layouts.push({ ...layout, file })),
      onEntries: entries && ((all) => all.forEach((entry) => entries.push({ file, ...entry }))),
    };
  }

  private withGivenMeta(catalogue: CatalogueStream): CatalogueStream {
    const given = defined(this.settings.meta ?? {});
    return Object.keys(given).length > 0
      ? { ...catalogue, meta: { ...given, ...catalogue.meta, ...given } }
      : catalogue;
  }

  /** Each input is free of cycles, but together they may form one. */
  private async *withoutCycles(items: CatalogueStream['items']): AsyncGenerator<Item> {
    const ancestry = new Ancestry();
    for await (const item of items) {
      if (ancestry.admit(item, this.findings.log.at({ item: item.id }))) yield item;
    }
  }

  private counted(catalogue: CatalogueStream): CatalogueStream {
    return { ...catalogue, items: this.counting(catalogue.items) };
  }

  private async *counting(items: CatalogueStream['items']): AsyncGenerator<Item> {
    const before = this.itemCount;
    for await (const item of items) {
      this.itemCount++;
      yield item;
    }
    if (this.itemCount === before && this.findings.errorCount === 0) {
      this.findings.log.warning(msg.noItems());
    }
  }
}
