import type { Detail } from '../../../../model/departures.js';
import type { Coded } from '../../../../model/types.js';
import { Vocabulary } from '../../../../vocab/vocabulary.js';

/** The cells of a glossary row, which says what some words in the items' rows stand for. */
export interface Definition {
  text?: string;
  id?: string;
  uri?: string;
  details: Detail[];
}

/** A kind of value that cells name in words: a person, a genre, a date. */
export interface Kind<T> {
  /** The type of its glossary rows, in mappings/codes.tsv. */
  rowType: string;
  /** Words with this in them would be read as several values, so they need a glossary row. */
  separator?: RegExp;

  words(value: T): string | undefined;
  /**
   * The value that words stand for without a glossary row. Stored exports rely on this, so what it gives
   * must never change; people's own spellings are read in list/. Absent where words cannot tell an id.
   */
  derive?(words: string, categories: Coded[]): T | undefined;
  define(value: T): Definition;
  restore(definition: Definition): T;
}

export function detailIn(details: Detail[], name: string): string | undefined {
  return details.find(([key]) => key === name)?.[1];
}

export function optionalDetail(name: string, value: string | number | undefined): Detail[] {
  return value === undefined ? [] : [[name, String(value)]];
}

/** A sheet must read back without any run's options, so only the built-in tables count. */
export const BUILT_IN = new Vocabulary();
