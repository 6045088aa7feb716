import type { ItemType } from './types.js';

/** What a work is known again by. The choices store these, so a key is never renamed. */
export interface WorkFacts {
  /** Absent for a work. */
  type?: ItemType;
  composer?: string;
  /** The main one first. */
  titles: string[];
  numbers?: string[];
  media?: string[];
  keys?: string[];
  years?: number[];
  genres?: string[];
  poets?: string[];
  firstWords?: string[];
  /** The parent's id. */
  parent?: string;
  /** A digest of all else that is said of it, which tells apart works that have the same facts. */
  rest?: string;
}
