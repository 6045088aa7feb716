import type { Place } from '../../support/places.js';

/** Where a list's cells stand, and what it calls them. */
export interface Origin {
  place(row: number, id: string): Place;
  headerOf(id: string): string;
}

/** A row's cells by the ids of their columns. */
export type Cells = Partial<Record<string, string>>;

export interface Row {
  number: number;
  cells: Cells;
  /** Something was wrong with the row as a whole. */
  faulty?: boolean;
  /** How far the title is indented. */
  indent?: number;
  /** For a row with few cells, as a heading or a total has: their texts, and where the first stands. */
  sparse?: { texts: string[]; column: string | undefined; leads: boolean };
  /** The first release did not find the composer here, so the row's former id leaves it out. */
  composerNotInId?: boolean;
  /** What its id follows from, if not from its title's cell. */
  identity?: string;
}

/** An export has these, and its cells mean just what they say. */
export const EXPORT_COLUMNS = ['id', 'title.authorized'];

export function isExportedRow({ cells }: Row): boolean {
  return EXPORT_COLUMNS.every((id) => cells[id] !== undefined);
}

export function addLine(cells: Cells, id: string, line: string): void {
  cells[id] = cells[id] === undefined ? line : `${cells[id]}\n${line}`;
}
