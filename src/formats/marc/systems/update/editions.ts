/** Two editions of a catalogue side by side. */
import { msg } from '../../../../messages/index.js';

import type { Item, Meta } from '../../../../model/types.js';
import { SILENT_LOG, type Log } from '../../../../support/diagnostics.js';
import { isDefined, same } from '../../../../support/values.js';
import type { EarlierEdition } from '../../../format.js';
import type { Edition } from '../../edition.js';
import type { DataField } from '../../record.js';
import { forTarget, wholeFields, type Target } from '../targets.js';
import { countMissing } from './field-origins.js';
import { unsureRecords } from './unsure-records.js';

const OTHER_FORMS = ([undefined, 'standard', 'evergreen'] as const).flatMap((system) =>
  [false, true].map((teka) => ({ system, teka })),
);

export interface Listing {
  meta: Meta;
  /** Those that get a record, by id. */
  items: Map<string, Item>;
}

function listingOf(edition: Edition): Listing {
  return { meta: edition.meta, items: new Map(Array.from(edition.items(), (item) => [item.id, item])) };
}

export class Editions {
  readonly before: Listing;
  readonly after: Listing;
  /** The ids of the items whose records are new or have changed. */
  readonly revised = new Set<string>();
  /** The ids of the records that must be neither replaced nor deleted, since it is unsure what became of their works. */
  readonly leftAlone: Set<string>;

  constructor(
    readonly old: Edition,
    readonly current: Edition,
    earlier: EarlierEdition,
    log: Log,
  ) {
    [this.before, this.after] = [listingOf(old), listingOf(current)];
    for (const item of this.after.items.values()) if (this.isRevised(item)) this.revised.add(item.id);
    const gone = [...this.before.items.values()].filter(({ id }) => !this.after.items.has(id));
    if (gone.length > 0 && gone.length === this.before.items.size) log.warning(msg.editionsUnrelated());
    const changed = [...this.after.items.values()].filter(({ id }) => this.revised.has(id));
    this.leftAlone = unsureRecords(this.before.items, changed, gone, earlier, log);
  }

  /** A work's fields in each edition. A library may have loaded them in another form than it now asks for. */
  publishedFields(id: string, held: DataField[], target: Target): DataField[][] {
    const written = [
      this.recordOf(this.old, this.before.items.get(id)),
      this.recordOf(this.current, this.after.items.get(id)),
    ].filter(isDefined);
    let best: { editions: DataField[][]; missing: number } | undefined;
    for (const form of [target, ...OTHER_FORMS.map((other) => ({ ...target, ...other }))]) {
      const editions = written.map(({ record, draft }) =>
        wholeFields(structuredClone(forTarget(record, form, draft).fields)),
      );
      const missing = Math.min(...editions.map((fields) => countMissing(fields, held)));
      if (!best || missing < best.missing) best = { editions, missing };
      if (missing === 0) break;
    }
    return best?.editions ?? [];
  }

  private recordOf(edition: Edition, item: Item | undefined): ReturnType<Edition['record']> | undefined {
    return item && edition.record(item, SILENT_LOG);
  }

  private isRevised(item: Item): boolean {
    const before = this.before.items.get(item.id);
    return (
      !before ||
      !same(this.old.finished(before).fields, this.current.finished(item).fields) ||
      'authorizedTitle' in before !== 'authorizedTitle' in item
    );
  }
}
