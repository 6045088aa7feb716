/** A row's cells by the ids of their columns. */
export type Cells = Partial<Record<string, string>>;

export interface Row {
  number: number;
  cells: Cells;
  /** Something was wrong with the row as a whole. */
  faulty?: boolean;
}
