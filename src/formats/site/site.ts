/** A catalogue as its pages see it: the works in their sections, their families, and those outside it. */
import { SITE_WORDS, type SiteWord } from '../../messages/site-words.js';
import { mainTitle } from '../../model/item.js';
import type { Catalogue, Item, Meta, Name } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { append, isDefined } from '../../support/values.js';
import { capitalize, type Locale } from '../../support/words.js';
import { Folders } from './addresses.js';
import { Terms } from './entry/terms.js';

/** A work that the catalogue names by its id, but does not describe. */
export interface OutsideWork {
  id: string;
  title: string | undefined;
  creator: Name | undefined;
  referrers: Set<Item>;
}

export interface Section {
  name: string;
  works: Item[];
}

export interface Publication {
  base: string;
  /** The last part of the catalogue's own IRI. */
  catalogueId: string;
  locale: Locale;
}

function* referencesOf(item: Item): Generator<[id: string | undefined, title?: string, creator?: Name]> {
  const { parent, children = [], linkedWork = [], textOriginWork = [] } = item;
  for (const id of [parent, ...children]) yield [id];
  for (const { id, title } of linkedWork) yield [id, title];
  for (const { id, title, author } of textOriginWork) yield [id, title, author];
  for (const { id, title, composer } of [...(item.musicOriginWork ?? []), ...(item.derivativeWork ?? [])]) {
    yield [id, title, composer];
  }
}

export class Site {
  readonly meta: Meta;
  readonly items: Item[];
  readonly terms: Terms;
  readonly folders: Folders;
  readonly outside = new Map<string, OutsideWork>();
  private readonly byId: Map<string, Item>;
  private readonly byParent = new Map<string, Item[]>();

  constructor(
    { meta, items }: Catalogue,
    readonly publication: Publication,
    log: Log,
  ) {
    this.meta = meta;
    this.items = items;
    this.terms = new Terms(publication.locale);
    this.byId = new Map(items.map((item) => [item.id, item]));
    for (const item of items) {
      if (item.parent !== undefined) append(this.byParent, item.parent, item);
      this.noteOutsideWorks(item);
    }
    this.folders = new Folders(log);
    for (const id of [publication.catalogueId, ...this.byId.keys(), ...this.outside.keys()]) {
      this.folders.add(id);
    }
  }

  say(word: SiteWord): string {
    return SITE_WORDS[word][this.publication.locale];
  }

  get name(): string {
    return [this.meta.composer?.name, this.say('catalogue')].filter(isDefined).join(' · ');
  }

  iriOf(id: string): string {
    return this.publication.base + encodeURIComponent(id);
  }

  item(id: string | undefined): Item | undefined {
    return id === undefined ? undefined : this.byId.get(id);
  }

  titleOf(id: string): string {
    const item = this.item(id);
    return item ? mainTitle(item).title : (this.outside.get(id)?.title ?? id);
  }

  /** In musical order, and then those that only name it as their parent. */
  childIdsOf({ id, children = [] }: Item): string[] {
    return [...new Set([...children, ...(this.byParent.get(id) ?? []).map((child) => child.id)])];
  }

  /** The items that have it as their parent. */
  childrenOf(item: Item): Item[] {
    const all = this.childIdsOf(item).map((id) => this.item(id));
    return all.filter(isDefined).filter(({ parent }) => parent === item.id);
  }

  /** Its composer, where that is not the catalogue's. */
  otherComposerOf({ composer }: Item): Name | undefined {
    return composer?.name === this.meta.composer?.name ? undefined : composer;
  }

  /** The works by their first category, in the catalogue's order of those; without categories, by genre. */
  sections(): Section[] {
    const { terms } = this;
    const roots = this.items.filter(({ parent }) => !this.item(parent));
    const hasCategories = roots.some(({ workCategory }) => workCategory);
    const listed = this.meta.composer?.workCategories ?? [];
    const nameOf = ({ workCategory: [category] = [], genre: [genre] = [] }: Item): string | undefined =>
      hasCategories
        ? category && (terms.label(category.label) ?? category.code)
        : genre && terms.concept('slm', genre.label, genre.slmUri);
    const groups = new Map<string, Item[]>();
    for (const work of roots) append(groups, capitalize(nameOf(work) ?? ''), work);

    const rank = ({ name, works }: Section): number => {
      if (name === '') return Number.MAX_SAFE_INTEGER;
      if (!hasCategories) return -works.length;
      const place = listed.findIndex(({ code }) => code === works[0]?.workCategory?.[0]?.code);
      return place < 0 ? listed.length : place;
    };
    const rest = this.say(groups.size > 1 ? 'otherWorks' : 'works');
    return Array.from(groups, ([name, works]) => ({ name, works }))
      .sort((a, b) => rank(a) - rank(b))
      .map(({ name, works }) => ({ name: name || rest, works }));
  }

  private noteOutsideWorks(item: Item): void {
    for (const [id, title, creator] of referencesOf(item)) {
      if (id === undefined || this.byId.has(id)) continue;
      const work = this.outside.get(id) ?? { id, title, creator, referrers: new Set() };
      work.title ??= title;
      this.outside.set(id, work);
      work.referrers.add(item);
    }
  }
}
