/** A catalogue that is ready to be written as records: its items set aside, and their headings settled. */
import { msg } from '../../messages/index.js';
import { mainTitle, ordered } from '../../model/item.js';
import type { Item, Meta } from '../../model/types.js';
import { SILENT_LOG, type Log } from '../../support/diagnostics.js';
import { Spool } from '../../support/spool.js';
import { lazy, nonEmpty } from '../../support/values.js';
import { textOption, type CatalogueStream, type FormatContext } from '../format.js';
import { RecordDraft, type WriteScope } from './fields/draft.js';
import { HeadingIndex } from './fields/heading-index.js';
import { itemToRecord, type Provenance } from './item-to-record.js';
import type { MarcRecord } from './record.js';
import { catalogueFields } from './rules/catalogue.js';
import { agencyIn } from './systems/agency.js';
import { creationTimestamp, givenTimestamp } from './timestamps.js';

/** Whoever opens one closes it. */
export class Edition {
  /** The 005 of its records. */
  readonly modified: () => string;
  private readonly provenance: () => Provenance;
  private readonly scope: WriteScope;
  /** The item whose record holds the catalogue's meta. */
  private firstId: string | undefined;

  private constructor(
    readonly meta: Meta,
    private readonly spool: Spool<Item>,
    private readonly headings: HeadingIndex,
    private readonly context: FormatContext,
  ) {
    const { log, options, vocabulary } = context;
    const [agency, modifiedAt] = [agencyIn(options), givenTimestamp(textOption(options, 'modifiedAt'))];
    const created = lazy(() => creationTimestamp(meta, log));
    this.modified = () => modifiedAt ?? created();
    this.provenance = lazy(() => ({ agency, created: created(), modified: this.modified() }));
    this.scope = { headings, vocabulary, edtfDates: options.marcDates === 'edtf' };
  }

  static async open({ meta, items }: CatalogueStream, context: FormatContext): Promise<Edition> {
    const headings = new HeadingIndex(context.options.authorizedOnly === true);
    const spool = new Spool<Item>();
    const edition = new Edition(meta, spool, headings, context);
    try {
      for await (const item of items) {
        headings.add(item);
        spool.push(item);
        if (headings.isLeftOut(item.id)) context.log.notice(msg.unauthorizedLeftOut(), { item: item.id });
        else edition.firstId ??= item.id;
      }
    } catch (error) {
      edition.close();
      throw error;
    }
    headings.complete(context.log);
    return edition;
  }

  /** The items that get a record. */
  *items(): Generator<Item> {
    for (const item of this.spool) if (!this.headings.isLeftOut(item.id)) yield item;
  }

  /** The same catalogue with its items changed. What this edition has reported is not said again. */
  with(change: (item: Item) => Item): Promise<Edition> {
    const { spool } = this;
    function* items(): Generator<Item> {
      for (const item of spool) yield change(item);
    }
    return Edition.open({ meta: this.meta, items: items() }, { ...this.context, log: SILENT_LOG });
  }

  /** An item as its record would be read: without links to the items that are left out. */
  asWritten(item: Item): Item {
    const isWritten = (id: string): boolean => !this.headings.isLeftOut(id);
    const parent = item.parent !== undefined && isWritten(item.parent) ? item.parent : undefined;
    return ordered({ ...item, parent, children: nonEmpty(item.children?.filter(isWritten) ?? []) });
  }

  record(
    item: Item,
    log: Log,
    withMeta = item.id === this.firstId,
  ): { record: MarcRecord; draft: RecordDraft } {
    const draft = new RecordDraft(item, this.scope, log.at({ item: item.id }));
    const heading = this.headings.headingOf(item.id) ?? {
      composer: item.composer,
      title: [['t', mainTitle(item).title]],
    };
    const record = itemToRecord(draft, heading, this.provenance());
    if (withMeta) record.fields.push(...catalogueFields(this.meta));
    return { record, draft };
  }

  /** An item's record before any system's changes, to compare with another. */
  finished(item: Item): MarcRecord {
    return this.record(item, SILENT_LOG).record;
  }

  close(): void {
    this.spool.close();
  }
}
