/** Several inputs as one catalogue. Later ones reuse the names and parents of earlier ones, and replace items by id. */
import type { CatalogueStream, EarlierInputs } from '../formats/format.js';
import { areOtherWorks, compare, profileOf } from '../matching/compare.js';
import { factsOf, knownWorksOf } from '../matching/facts.js';
import { labelOf } from '../matching/label.js';
import { msg } from '../messages/index.js';
import { isRowNumber, nameId } from '../model/ids.js';
import { mainTitle, namesIn, ordered } from '../model/item.js';
import type { Coded, Item, Meta, Name } from '../model/types.js';
import { withoutDates } from '../music/names.js';
import type { Log } from '../support/diagnostics.js';
import { Spool } from '../support/spool.js';
import { append, defined, nonEmpty, same } from '../support/values.js';
import { fold } from '../support/words.js';
import { withOwnIds } from './row-numbers.js';

interface Known {
  title: string;
  parent: string | undefined;
  /** The input, from 1, that has the item's last version. */
  input: number;
}

export class Merge implements EarlierInputs {
  private meta: Meta = {};
  private inputs = 0;
  private readonly extras = new Map<string, unknown>();
  private readonly spool = new Spool<Item>();
  private readonly replacements = new Map<string, Item>();
  private readonly known = new Map<string, Known>();
  private readonly byTitle = new Map<string, { id: string; composer: string | undefined }[]>();
  /** The ids that lists were given, and did not state. */
  private readonly madeIds = new Set<string>();
  private readonly names = new Map<string, Name>();

  get composer(): Name | undefined {
    const { name, id, kantoUri, nameType } = this.meta.composer ?? {};
    return name === undefined ? undefined : defined({ name, id, kantoUri, nameType });
  }

  get categories(): Coded[] | undefined {
    return this.meta.composer?.workCategories;
  }

  titleOf(id: string): string | undefined {
    return this.known.get(id)?.title;
  }

  hasName(name: string): boolean {
    return this.names.has(fold(name));
  }

  withTitle(title: string): { id: string; composer: string | undefined }[] {
    return this.byTitle.get(fold(title)) ?? [];
  }

  /** Is told of each id that is made for a row. */
  noteMadeId(id: string): void {
    if (!this.known.has(id)) this.madeIds.add(id);
  }

  /** The last versions of some of the items so far. */
  *itemsWith(isWanted: (id: string) => boolean): Generator<Item> {
    if (![...this.known.keys()].some(isWanted)) return;
    for (const item of this.spool) if (isWanted(item.id)) yield this.replacements.get(item.id) ?? item;
  }

  async add({ meta, items, extras }: CatalogueStream, log: Log): Promise<void> {
    const input = ++this.inputs;
    const newNames = new Map<string, Name>();
    this.addMeta(meta, log);
    const numbered = knownWorksOf(this.itemsWith(isRowNumber));
    const replacing = new Map<string, Item>();
    for await (const item of numbered.size > 0 ? withOwnIds(items, numbered, log) : items) {
      for (const name of namesIn(item)) this.reuse(name, newNames);
      const { id, parent } = item;
      const { title } = mainTitle(item);
      if (this.known.has(id)) replacing.set(id, item);
      else {
        this.checkTitle(item, log);
        append(this.byTitle, fold(title), { id, composer: item.composer?.name });
        this.spool.push(item);
      }
      this.known.set(id, { title, parent, input });
    }
    for (const earlier of this.itemsWith((id) => replacing.has(id))) {
      this.replace(earlier, replacing.get(earlier.id) ?? earlier, log.at({ item: earlier.id }));
    }
    for (const [key, name] of newNames) this.names.set(key, name);
    for (const [key, value] of extras ?? []) this.extras.set(key, value);
  }

  result(): CatalogueStream {
    return { meta: this.meta, items: this.items(), extras: this.extras };
  }

  private replace(earlier: Item, item: Item, log: Log): void {
    const [before, after] = [factsOf(earlier), factsOf(item)];
    const lost = Object.keys(earlier).filter((key) => !(key in item) && key !== 'children');
    const labels = { label: labelOf(after), former: labelOf(before) };
    const comparison = compare(profileOf(before), profileOf(after));
    const isOther = areOtherWorks(comparison);
    const hasOtherNumber = comparison.differing.includes('number');
    if (this.madeIds.has(item.id) && (isOther || hasOtherNumber)) log.error(msg.madeIdIsStated(labels));
    else if (isOther) log.warning(msg.replacedByOtherWork(labels));
    else log[lost.length > 0 ? 'warning' : 'notice'](msg.itemReplaced({ lost }));
    this.replacements.set(item.id, item);
  }

  private addMeta(meta: Meta, log: Log): void {
    const statesItsOwn = (meta.createdBy ?? meta.license) !== undefined;
    if (this.inputs > 1 && statesItsOwn && !same(meta, this.meta)) {
      log.notice(msg.firstMetaKept());
    }
    this.meta = { ...this.meta, ...meta, ...this.meta };
    const { composer } = this;
    if (composer && this.inputs === 1) this.names.set(fold(composer.name), composer);
  }

  /** A name that was only typed takes the ids of the same name in an earlier input. */
  private reuse(name: Name, newNames: Map<string, Name>): void {
    const key = fold(name.name);
    const earlier = this.names.get(key);
    if (!earlier) {
      newNames.set(
        key,
        defined({ name: name.name, id: name.id, kantoUri: name.kantoUri, nameType: name.nameType }),
      );
    } else if (
      name.id === nameId(name.name) &&
      (name.kantoUri ?? earlier.kantoUri) === (earlier.kantoUri ?? name.kantoUri)
    ) {
      Object.assign(name, earlier);
    }
  }

  private checkTitle(item: Item, log: Log): void {
    const title = item.authorizedTitle?.title;
    const isTwin = ({ id, composer }: { id: string; composer: string | undefined }): boolean =>
      withoutDates(composer ?? '') === withoutDates(item.composer?.name ?? '') &&
      this.known.get(id)?.input !== this.inputs;
    const twin = title === undefined ? undefined : this.withTitle(title).find(isTwin);
    if (twin) {
      log.warning(msg.addedBesideTwin({ title: title ?? '', id: twin.id }), { item: item.id });
    }
  }

  private *items(): Generator<Item> {
    const fromOtherInputs = new Map<string, string[]>();
    for (const [id, { parent, input }] of this.known) {
      if (parent !== undefined && input !== this.known.get(parent)?.input) {
        append(fromOtherInputs, parent, id);
      }
    }
    for (const first of this.spool.drain()) {
      const item = this.replacements.get(first.id) ?? first;
      const children = nonEmpty(this.childrenOf(item, first, fromOtherInputs.get(item.id) ?? []));
      // The usual order of keys gives `children` its place, and the item itself keeps any unknown keys.
      yield same(children ?? [], item.children ?? [])
        ? item
        : defined({ ...ordered({ ...item, children }), ...item, children });
    }
  }

  /** The item's own children and those that other inputs give it, without those that a later input has moved. */
  private childrenOf(item: Item, firstVersion: Item, added: string[]): string[] {
    const input = this.known.get(item.id)?.input ?? 0;
    const stays = (id: string): boolean => {
      const child = this.known.get(id);
      return !child || child.input <= input || child.parent === item.id;
    };
    const own = item.children ?? [];
    const all = [...own, ...added.filter((id) => !own.includes(id))].filter(stays);
    // A replacement that lists only some of the children leaves their order as it was.
    const earlier = firstVersion.children ?? [];
    const keepsOrder = added.length > 0 && all.every((id) => earlier.includes(id));
    return keepsOrder ? earlier.filter((id) => all.includes(id)) : all;
  }
}
