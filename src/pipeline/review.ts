/** A trial conversion: all that a person needs in order to judge an input and settle its doubts. */
import type { ListEntry, SheetLayout } from '../formats/format.js';
import { SEVERITIES } from '../messages/codes.js';
import type { Catalogue, Item, Meta } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import { collect } from '../support/bytes.js';
import { SILENT_LOG, type Diagnostic } from '../support/diagnostics.js';
import { utf8Text } from '../support/platform.js';
import { allOf, defined } from '../support/values.js';
import { Vocabulary } from '../vocab/vocabulary.js';
import { remedyFor, type Remedy } from './remedies.js';
import { Run } from './run.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

export interface Doubt extends Diagnostic {
  remedy?: Remedy;
}

export interface ReviewedItem {
  item: Item;
  /** Its record in the standard form, as MarcEdit's text. */
  marc: string;
  turtle: string;
}

export interface Review {
  meta: Meta;
  /** The items that have no errors. */
  items: ReviewedItem[];
  /** Worst first, each with all of its places. */
  doubts: Doubt[];
  /** One for each spreadsheet or list among the sources. A list of lines has no columns. */
  layouts: (SheetLayout & { file: string | undefined })[];
  /** Every row or line of the lists among the sources. */
  entries: (ListEntry & { file: string | undefined })[];
  /** As `works` in the choices, these let the lists' next editions keep the ids. */
  works: Record<string, WorkFacts>;
}

/** The prefixes and the catalogue's own description come before the items. */
const TURTLE_PREAMBLE = 2;

/** Both syntaxes part their entries with an empty line, and have none inside one. */
async function entriesOf(output: AsyncIterable<Uint8Array>): Promise<string[]> {
  return utf8Text(await collect(output, 'file', Infinity)).split('\n\n');
}

async function withEntries(catalogue: Catalogue, run: Run): Promise<ReviewedItem[]> {
  const { registry } = run;
  const options = { for: 'standard' };
  const marc = await entriesOf(
    run.write(catalogue, registry.named('mrk', 'write'), run.findings.log, options),
  );
  const turtle = await entriesOf(
    run.write(catalogue, registry.named('turtle', 'write'), SILENT_LOG, options),
  );
  return catalogue.items.map((item, index) => ({
    item,
    marc: marc[index] ?? '',
    turtle: turtle[TURTLE_PREAMBLE + index] ?? '',
  }));
}

/** What a choice has settled is no doubt, and the catalogue's meta is given when it is written. */
function isOpen({ code, remedy }: Doubt, vocabulary: Vocabulary): boolean {
  return (
    code !== 'missing-meta' &&
    !(remedy?.choice === 'terms' && vocabulary.isChosen(remedy.scheme, remedy.word))
  );
}

export async function reviewSources(sources: readonly Source[], settings: Settings): Promise<Review> {
  const account: Pick<Review, 'layouts' | 'entries'> = { layouts: [], entries: [] };
  const run = new Run(settings, { ...account, keepsWorks: true });
  const { meta, items: stream } = await run.read(sources, 'tidy');
  const items = await allOf(stream);
  const reviewed = items.length > 0 ? await withEntries({ meta, items }, run) : [];
  const vocabulary = await run.vocabulary();
  const doubts = run.findings
    .list()
    .sort((a, b) => SEVERITIES.indexOf(b.severity) - SEVERITIES.indexOf(a.severity) || b.count - a.count)
    .map((diagnostic, rank): Doubt =>
      defined({ ...diagnostic, remedy: remedyFor(diagnostic, rank, vocabulary) }),
    );
  const open = doubts.filter((doubt) => isOpen(doubt, vocabulary));
  return { meta, items: reviewed, doubts: open, ...account, works: await run.knownWorks() };
}
