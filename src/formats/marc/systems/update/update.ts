/** The records that bring a library from one edition of a catalogue to the next. */
import { msg } from '../../../../messages/index.js';
import { mainTitle } from '../../../../model/item.js';
import { mergeEdits } from '../../../../model/merge-edits.js';
import type { Item } from '../../../../model/types.js';
import { describeValues, whereTheyDiffer } from '../../../../model/value-text.js';
import { SILENT_LOG, type Log } from '../../../../support/diagnostics.js';
import { append, keysOf, same } from '../../../../support/values.js';
import type { Deletion } from '../../../format.js';
import type { Edition } from '../../edition.js';
import { Field } from '../../fields/field.js';
import {
  controlValue,
  inTagOrder,
  withCharacter,
  withControl,
  type DataField,
  type MarcRecord,
} from '../../record.js';
import { laterThan } from '../../timestamps.js';
import { forTarget, type Target } from '../targets.js';
import type { Editions } from './editions.js';
import { checkExport, type ExportCheck } from './export-check.js';
import type { Holding } from './holdings.js';
import { haveSameContent, overlaid, hasAdditions, wordsLost } from './overlay.js';
import {
  headingIn,
  headingText,
  headingWords,
  referenceFrom,
  referencesIn,
  withReferences,
} from './references.js';

const STATUS = { new: 'n', changed: 'c', deleted: 'd' } as const;
const WHY_DELETED = 'Teos on poistettu teosluettelosta.';

/** The date, the medium and the key, of which a work has one as a rule. */
const RIVAL_TAGS = ['046', '382', '384'];

export interface Change {
  kind: keyof typeof STATUS;
  id: string;
  record: MarcRecord;
}

/** The ids of the items that have each heading, by its words. */
type Headings = Map<string, string[]>;

function idsByHeading(edition: Edition): Headings {
  const headings: Headings = new Map();
  for (const item of edition.items()) {
    append(headings, headingWords(headingIn(edition.finished(item))), item.id);
  }
  return headings;
}

const titleOf = (item: Item): { title: string } => ({ title: mainTitle(item).title });

export class Update {
  /** Complete once the changes have been read. */
  readonly deletions: Deletion[] = [];
  private readonly check: ExportCheck;

  constructor(
    private readonly editions: Editions,
    private readonly holdings: Map<string, Holding> | undefined,
    private readonly target: Target,
    private readonly log: Log,
  ) {
    const { before, after } = editions;
    this.check = holdings ? checkExport(holdings, before, after, log) : { isInStep: true, merged: new Set() };
  }

  /** A library that has renamed a work keeps its own heading, in the links to that work too. */
  async *changes(): AsyncGenerator<Change> {
    const { editions, holdings } = this;
    const { current, before, after } = editions;
    const merged = holdings ? await current.with((item) => this.withLibraryEdits(item)) : current;
    try {
      const headings = idsByHeading(merged);
      for (const item of merged.items()) {
        if (this.isLeftAlone(item)) continue;
        const old = before.items.get(item.id);
        const change = old ? this.changed(item, old, merged, headings) : this.added(item, merged);
        if (change) yield change;
      }
    } finally {
      if (merged !== current) merged.close();
    }
    for (const item of before.items.values()) {
      const change = after.items.has(item.id) || this.isLeftAlone(item) ? undefined : this.deleted(item);
      if (change) yield change;
    }
  }

  private isLeftAlone({ id }: Item): boolean {
    return this.check.merged.has(id) || this.editions.leftAlone.has(id);
  }

  private withLibraryEdits(item: Item): Item {
    const { old, current, before, revised } = this.editions;
    const [published, ours] = [before.items.get(item.id), this.holdings?.get(item.id)?.item];
    if (!published || !ours || this.isLeftAlone(item)) return item;
    const [base, theirs] = [old.asWritten(published), current.asWritten(item)];
    const { merged, conflicts } = mergeEdits({ base, ours, theirs });
    const log = this.log.at({ item: item.id });
    for (const conflict of revised.has(item.id) ? conflicts : []) {
      const shown = describeValues([conflict.base, conflict.ours, conflict.theirs]);
      const [was, library, publisher] = whereTheyDiffer(shown);
      const property = msg.property({ key: conflict.path });
      log.warning(msg.editsConflict({ ...titleOf(item), property, was, library, publisher }));
    }
    for (const key of keysOf({ ...merged, ...theirs })) {
      if (same(merged[key], theirs[key])) continue;
      log[this.check.isInStep ? 'notice' : 'warning'](msg.editKept({ property: msg.property({ key }) }));
    }
    return merged;
  }

  private added(item: Item, edition: Edition): Change | undefined {
    const held = this.holdings?.get(item.id)?.item;
    if (held) {
      if (!same(held, edition.asWritten(item))) {
        this.log.warning(msg.heldAlready(titleOf(item)), { item: item.id });
      }
      return undefined;
    }
    const { record, draft } = edition.record(item, this.log);
    return { kind: 'new', id: item.id, record: forTarget(record, this.target, draft) };
  }

  /** The references that the record is to have. None is made from what is now another work's heading. */
  private references(item: Item, former: MarcRecord, headings: Headings): DataField[] {
    const { revised } = this.editions;
    const held = this.holdings?.get(item.id)?.formerHeadings ?? [];
    const made = referenceFrom(headingIn(former));
    const isFree = (reference: DataField): boolean => {
      const id = headings.get(headingWords(reference))?.find((each) => each !== item.id);
      if (id === undefined) return true;
      const values = { ...titleOf(item), heading: headingText(reference), id };
      if (revised.has(id) || revised.has(item.id)) {
        this.log.warning(msg.formerHeadingTaken(values), { item: item.id });
      }
      return false;
    };
    // What the library has already is only named.
    for (const reference of [...held, ...referencesIn(former)]) isFree(reference);
    const isRenamed = headings.get(headingWords(made))?.includes(item.id) !== true;
    return isRenamed && isFree(made) ? [...held, made] : held;
  }

  private changed(item: Item, old: Item, edition: Edition, headings: Headings): Change | undefined {
    const holding = this.holdings?.get(item.id);
    if (this.holdings && !holding) return undefined;
    const isRevised = this.editions.revised.has(item.id);
    if (!isRevised && !old.authorizedTitleHistory && !holding?.formerHeadings.length) return undefined;
    const former = this.editions.old.finished(old);
    const references = this.references(item, former, headings);
    if (!isRevised) return undefined;

    const { record: finished, draft } = edition.record(item, this.log);
    const record = forTarget(withReferences(finished, references), this.target, draft);
    if (!holding) return this.following(former, 'changed', item, enteredAs(former, record));
    const replacement = overlaid(record, holding);
    if (haveSameContent(replacement, holding.record)) return undefined;
    this.reportRivals(item, holding);
    const [lost] = wordsLost(replacement, holding);
    if (!lost) return this.following(holding.record, 'changed', item, replacement);
    this.log.warning(msg.subfieldHoldsBack({ ...titleOf(item), ...lost }), { item: item.id });
    return undefined;
  }

  /** A library's own fields are not read, so only their tags can show that they say what the new edition now says too. */
  private reportRivals(item: Item, { own, published: [before = [], after = []] }: Holding): void {
    const count = (fields: DataField[], tag: string): number =>
      fields.filter((field) => field.tag === tag).length;
    for (const tag of RIVAL_TAGS) {
      if (count(own, tag) === 0 || count(after, tag) <= count(before, tag)) continue;
      this.log.warning(msg.fieldBesideOwn({ ...titleOf(item), tag }), { item: item.id });
    }
  }

  private deleted(item: Item): Change | undefined {
    const { old } = this.editions;
    const holding = this.holdings?.get(item.id);
    if (this.holdings && !holding) return undefined;
    const { record: finished, draft } = old.record(item, SILENT_LOG);
    const last = holding?.record ?? forTarget(finished, this.target, draft);
    const isEdited =
      holding !== undefined && (hasAdditions(holding) || !same(holding.item, old.asWritten(item)));
    const number = holding && controlValue(last, '001');
    this.deletions.push({ id: item.id, number, heading: headingText(headingIn(last)), isEdited });
    if (isEdited) {
      this.log.warning(msg.editedNotDeleted(titleOf(item)), { item: item.id });
      return undefined;
    }
    this.log.notice(msg.deleteByHand(), { item: item.id });
    const fields = inTagOrder([...last.fields, new Field('682').add('i', WHY_DELETED)]);
    return this.following(last, 'deleted', item, { ...last, fields });
  }

  /** Koha skips a record whose 005 is not later than that of the one it holds. */
  private following(earlier: MarcRecord, kind: Change['kind'], { id }: Item, given: MarcRecord): Change {
    const stamp = laterThan(controlValue(earlier, '005'), this.editions.current.modified());
    const record = withControl(given, '005', stamp);
    return { kind, id, record: { ...record, leader: withCharacter(record.leader, 5, STATUS[kind]) } };
  }
}

/** 008/00-05, the day when a record was first entered, never changes. */
function enteredAs(former: MarcRecord, record: MarcRecord): MarcRecord {
  const [entered = '', fixed = ''] = [controlValue(former, '008'), controlValue(record, '008')];
  return withControl(record, '008', entered.slice(0, 6) + fixed.slice(6));
}
