/** One run of linking: catalogues and a library's records in, the corrected records out. */
import { copyRecords } from '../formats/marc/bibliographic/copy.js';
import { Linker, styleFor, type Decided } from '../formats/marc/bibliographic/linker.js';
import { Links } from '../formats/marc/bibliographic/links.js';
import { controlValue, fieldLine, type MarcRecord } from '../formats/marc/record.js';
import { SYNTAXES, type KnownSyntax } from '../formats/marc/syntax/known.js';
import { agencyIn } from '../formats/marc/systems/agency.js';
import { SYSTEMS } from '../formats/marc/systems/names.js';
import { msg, worded } from '../messages/index.js';
import type { HeadingOutcome, LinkCounts } from '../messages/link.js';
import type { Bytes } from '../support/bytes.js';
import { errorsOnly, type Log } from '../support/diagnostics.js';
import { InputError, logInputError, UsageError } from '../support/errors.js';
import { bytesOf, joinBytes } from '../support/platform.js';
import { allOf, detached } from '../support/values.js';
import type { Run } from './run.js';
import { openSource, sampled, type Source } from './source.js';

/** A heading that has changed or is in doubt. */
export interface HeadingChange {
  /** Its record's place in the file, from 1, and that record's 001. */
  record: number;
  controlNumber: string;
  tag: string;
  outcome: Exclude<HeadingOutcome, 'current'>;
  /** A line for each of its fields. */
  before: string;
  after: string;
  why: string;
  /** The id of the item that it is linked to. */
  item?: string;
}

export interface LinkOptions {
  /** The library's export of its authority records, whose numbers the links get. */
  authorities?: Source;
  /** Leaves out the records that do not change. */
  changedOnly?: boolean;
}

async function openRecords(source: Source): Promise<{ known: KnownSyntax; bytes: Bytes }> {
  const { sample, bytes } = await sampled(openSource(source).bytes);
  // The first record may be the damaged one.
  const hasLaterLeader = /\x1d\d{5}[a-z]{2}/.test(sample.text);
  const known = SYNTAXES.find(
    (each) => each.looksLike(sample.text) || (hasLaterLeader && each.name === 'marc'),
  );
  if (!known) throw new InputError(msg.notMarcFile());
  return { known, bytes };
}

/** A record's number in Aleph's syntax decides which record it replaces, so none is made up. */
function outputSyntax(input: KnownSyntax, wanted: string | undefined): KnownSyntax {
  const output = SYNTAXES.find(({ name }) => name === (wanted ?? input.name));
  if (!output || (output.name === 'aleph' && input !== output)) throw new UsageError(msg.linkWritesMarc());
  return output;
}

export class Linking {
  readonly counts: LinkCounts = { records: 0, damaged: 0, current: 0, linked: 0, corrected: 0, doubtful: 0 };

  constructor(
    private readonly run: Run,
    private readonly options: LinkOptions,
    private readonly onChange?: (change: HeadingChange) => void,
  ) {}

  /** Faults go to the run's findings. `to` names a MARC syntax, if not that of the records. */
  async *correct(
    catalogues: readonly Source[],
    records: Source,
    to: string | undefined,
  ): AsyncGenerator<Uint8Array> {
    const linker = await this.linkerFor(catalogues);
    if (!this.run.hasResult) return;
    const log = this.run.logFor(records);
    try {
      const { known, bytes } = await openRecords(records);
      const [input, output] = await Promise.all([known.load(), outputSyntax(known, to).load()]);
      const copying = {
        from: input.syntax,
        to: output.syntax,
        changedOnly: this.options.changedOnly === true,
        onRecord: this.count,
      };
      for await (const batch of copyRecords(bytes, linker, copying, log)) yield joinBytes(batch.map(bytesOf));
    } catch (error) {
      logInputError(error, log);
      return;
    }
    linker.finish(this.run.findings.log);
    const { current, linked, corrected, doubtful } = this.counts;
    if (current + linked + corrected + doubtful === 0) log.notice(msg.noHeadingsFound());
  }

  private async linkerFor(catalogues: readonly Source[]): Promise<Linker> {
    const {
      run,
      options: { authorities },
    } = this;
    const options = run.settings.options ?? {};
    const system = SYSTEMS.find((each) => each === options.for);
    const agency = agencyIn(options);
    const items = await allOf((await run.read(catalogues, 'tidy')).items);
    const links = new Links(system);
    if (authorities !== undefined) {
      await this.loadNumbers(links, authorities, agency, run.logFor(authorities));
    }
    return new Linker(items, await run.choices(), links, styleFor(system, options.teka === true));
  }

  private async loadNumbers(
    links: Links,
    source: Source,
    agency: string | undefined,
    log: Log,
  ): Promise<void> {
    try {
      const { known, bytes } = await openRecords(source);
      await links.load((await known.load()).syntax.read(bytes, errorsOnly(log)), agency, log);
      if (!links.hasNumbers) log.error(msg.noLibraryNumbers());
    } catch (error) {
      logInputError(error, log);
    }
  }

  private readonly count = (number: number, record: MarcRecord | undefined, headings: Decided[]): void => {
    this.counts.records++;
    if (!record) this.counts.damaged++;
    for (const { outcome, fields, item, why } of headings) {
      this.counts[outcome]++;
      if (!record || outcome === 'current') continue;
      this.onChange?.({
        record: number,
        controlNumber: detached(controlValue(record, '001') ?? ''),
        tag: fields.at(-1)?.[0].tag ?? '',
        outcome,
        before: fields.map(([before]) => fieldLine(before)).join('\n'),
        after: outcome === 'doubtful' ? '' : fields.map(([, after]) => fieldLine(after)).join('\n'),
        why: worded(why, this.run.settings.locale),
        ...(item !== undefined && { item }),
      });
    }
  };
}
