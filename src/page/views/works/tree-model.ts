/** The items as a tree, and the rows that a search leaves of it. */
import { ownTitle } from '../../../formats/site/entry/own-title.js';
import { mainTitle, namesIn } from '../../../model/item.js';
import { textOf } from '../../../model/labels.js';
import type { ReviewedItem } from '../../../pipeline/review.js';
import { isDefined } from '../../../support/values.js';
import { fold } from '../../../support/words.js';

export interface Branch {
  entry: ReviewedItem;
  id: string;
  /** Without the parent's title, where it starts with that. */
  title: string;
  year: number | undefined;
  genres: string[];
  /** What a search looks in. */
  words: string;
  parent: Branch | undefined;
  children: Branch[];
}

export interface TreeRow {
  branch: Branch;
  depth: number;
  /** Its place among the siblings that are shown, from 1, and their number. */
  position: number;
  siblings: number;
  /** Absent for an item without children. */
  isOpen: boolean | undefined;
}

function branchOf(entry: ReviewedItem): Branch {
  const { item } = entry;
  const {
    alternativeTitle = [],
    workNumber = [],
    incipitText = [],
    mediumOfPerformance = [],
    genre = [],
  } = item;
  const { title } = mainTitle(item);
  const genres = genre.map(({ label }) => textOf(label)).filter(isDefined);
  const words = [
    title,
    ...alternativeTitle.map((each) => each.title),
    ...workNumber.map(({ number }) => number),
    ...incipitText.map(({ text }) => text),
    ...mediumOfPerformance.map(({ label }) => textOf(label)),
    // The years of a composer's life would match most numbers.
    ...namesIn(item).map(({ name }) => name.replace(/\d/g, '')),
    ...genres,
  ];
  const year = item.creationYear?.[0]?.years?.[0]?.year;
  return {
    entry,
    id: item.id,
    title,
    year,
    genres,
    words: fold(words.join(' ')),
    parent: undefined,
    children: [],
  };
}

export function treeOf(entries: ReviewedItem[]): { roots: Branch[]; byId: Map<string, Branch> } {
  const byId = new Map(entries.map((entry) => [entry.item.id, branchOf(entry)]));
  for (const branch of byId.values()) {
    const parent = byId.get(branch.entry.item.parent ?? '');
    if (!parent) continue;
    branch.parent = parent;
    parent.children.push(branch);
    branch.title = ownTitle(branch.entry.item, parent.entry.item);
  }
  for (const { entry, children } of byId.values()) {
    const places = new Map(entry.item.children?.map((id, index) => [id, index]));
    children.sort((a, b) => (places.get(a.id) ?? places.size) - (places.get(b.id) ?? places.size));
  }
  return { byId, roots: [...byId.values()].filter(({ parent }) => !parent) };
}

/** `opened` holds what the user has opened or closed. Anything else is open only if the search finds its parts and not itself. */
export function rowsOf(roots: Branch[], search: string, opened: ReadonlyMap<string, boolean>): TreeRow[] {
  // "op. 26" finds "op26".
  const wanted = fold(search)
    .split(/[ ,.]+/)
    .filter(Boolean);
  const matches = ({ words }: Branch): boolean => wanted.every((word) => words.includes(word));
  const leadsToMatch = (branch: Branch): boolean => matches(branch) || branch.children.some(leadsToMatch);
  const rows: TreeRow[] = [];
  function add(branches: Branch[], depth: number, isUnderMatch: boolean): void {
    const shown = isUnderMatch ? branches : branches.filter(leadsToMatch);
    for (const [index, branch] of shown.entries()) {
      const isMatch = isUnderMatch || matches(branch);
      const isOpen = branch.children.length > 0 ? (opened.get(branch.id) ?? !isMatch) : undefined;
      rows.push({ branch, depth, position: index + 1, siblings: shown.length, isOpen });
      if (isOpen) add(branch.children, depth + 1, isMatch);
    }
  }
  add(roots, 0, false);
  return rows;
}
