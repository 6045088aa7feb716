/** How an export shows the items' parents and children. */
import { typeOfId, uuidOf } from '../../../model/ids.js';
import type { Item } from '../../../model/types.js';
import { append } from '../../../support/values.js';
import { joinList, NOTHING } from '../cells.js';
import type { Cells } from '../row.js';

export type Relatives = Pick<Item, 'parent' | 'children'> & { title: string };

/**
 * A parent's children follow from their rows, each with its position. Only a list that disagrees with
 * those rows is written out.
 */
export function familyCells(family: Map<string, Relatives>): Map<string, Cells> {
  const byParent = new Map<string, string[]>();
  for (const [id, { parent }] of family) if (parent !== undefined) append(byParent, parent, id);
  const cells = new Map<string, Cells>();
  for (const [id, { title, children = [] }] of family) {
    // An id alone would not tell a reader whose Adagio a row is.
    for (const child of uuidOf(id) && typeOfId(id) ? (byParent.get(id) ?? []) : []) {
      cells.set(child, { ...cells.get(child), parent: `${title} [${id}]` });
    }
    const listed = new Set(children);
    const rows = byParent.get(id) ?? [];
    if (children.length !== rows.length || !rows.every((child) => listed.has(child))) {
      cells.set(id, { ...cells.get(id), children: joinList(children) || NOTHING });
    } else {
      children.forEach((child, index) =>
        cells.set(child, { ...cells.get(child), position: String(index + 1) }),
      );
    }
  }
  return cells;
}

/** The rows with each work's parts below it. If that moves any, a column keeps the catalogue's own order. */
export function underTheirWorks(
  rows: Cells[],
  family: Map<string, Relatives>,
): { nested: Cells[]; depths: number[] } {
  const below = new Map<string | undefined, Cells[]>();
  for (const row of rows) {
    const parent = family.get(row.id ?? '')?.parent;
    append(below, family.has(parent ?? '') ? parent : undefined, row);
  }
  const [nested, depths]: [Cells[], number[]] = [[], []];
  const add = (siblings: Cells[], depth: number): void => {
    for (const row of siblings) {
      nested.push(row);
      depths.push(depth);
      add(
        (below.get(row.id) ?? []).sort((a, b) => Number(a.position ?? 0) - Number(b.position ?? 0)),
        depth + 1,
      );
    }
  };
  add(below.get(undefined) ?? [], 0);
  if (nested.some((row, index) => row !== rows[index])) {
    rows.forEach((row, index) => (row.order = String(index + 1)));
  }
  return { nested, depths };
}
