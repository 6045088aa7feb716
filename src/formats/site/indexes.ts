/** The indexes, which the site's pages and the printed catalogue share. */
import { mainTitle, titlesOf, yearsOf } from '../../model/item.js';
import type { Item } from '../../model/types.js';
import { append } from '../../support/values.js';
import { initialOf, inOrder, sortKey } from './alphabet.js';
import type { Site } from './site.js';

export type IndexName = 'titles' | 'firstWords' | 'poets' | 'years';

export interface IndexEntry {
  text: string;
  items: Item[];
}

export interface Index {
  name: IndexName;
  /** Under their initials, or their decades. */
  groups: Map<string, IndexEntry[]>;
}

const POETS_ROLES = ['writer', 'lyricist', 'librettist', 'translator'];
/** Years sort as text once none is negative. */
const YEAR_SHIFT = 100_000;

function poetsOf({ secondaryAuthor = [], textOriginWork = [] }: Item): string[] {
  const poets = secondaryAuthor.filter(({ role }) => POETS_ROLES.includes(role?.code ?? ''));
  return [...poets, ...textOriginWork.flatMap(({ author }) => author ?? [])].map(({ name }) => name);
}

const TEXTS: Record<IndexName, (item: Item) => string[]> = {
  titles: titlesOf,
  firstWords: ({ incipitText = [] }) => incipitText.map(({ text }) => text),
  poets: poetsOf,
  years: (item) => yearsOf(item).slice(0, 1).map(String),
};

/** A title is filed without its article. */
function filingText({ text, items: [item] }: IndexEntry): string {
  const titles = item ? [mainTitle(item), ...(item.alternativeTitle ?? [])] : [];
  return text.slice(titles.find(({ title }) => title === text)?.offset ?? 0);
}

function indexOf(name: IndexName, { items, publication: { locale } }: Site): Index {
  const byText = new Map<string, Item[]>();
  for (const item of items) for (const text of new Set(TEXTS[name](item))) append(byText, text, item);
  const entries = Array.from(byText, ([text, all]) => {
    const entry = { text, items: all };
    const key = sortKey(name === 'years' ? String(Number(text) + YEAR_SHIFT) : filingText(entry), locale);
    return {
      entry,
      key,
      group: name === 'years' ? `${Math.floor(Number(text) / 10) * 10}–` : initialOf(key),
    };
  });
  const groups = new Map<string, IndexEntry[]>();
  for (const { entry, group } of inOrder(entries, ({ key }) => key)) append(groups, group, entry);
  return { name, groups };
}

/** Those that have entries. */
export function indexesOf(site: Site): Index[] {
  const names: IndexName[] = ['titles', 'firstWords', 'poets', 'years'];
  return names.map((name) => indexOf(name, site)).filter(({ groups }) => groups.size > 0);
}
