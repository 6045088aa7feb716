import type { EntryOf, ListKey } from '../../model/item.js';
import type { Coded } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { Vocabulary } from '../../vocab/vocabulary.js';
import type { EarlierInputs } from '../format.js';
import { Glossary } from './export/glossary.js';

/** What the reader of a cell has at hand. */
export interface CellScope {
  glossary: Glossary;
  vocabulary: Vocabulary;
  categories: Coded[];
  earlier: EarlierInputs | undefined;
  /** Placed at the cell. */
  log: Log;
  /** The row is one of an export's. */
  exported: boolean;
  /** Keeps words that have no better place in the item's note, after their column's name. */
  keep(words: string): void;
  /** Adds a statement of another property than the column's own. */
  add<K extends ListKey>(key: K, statement: EntryOf<K>): void;
}

/** Reads the words that a person has typed in a cell. They may name several values, or none. */
export type CellReader<T> = (text: string, scope: CellScope) => T[];
