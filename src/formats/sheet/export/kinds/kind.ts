import type { Detail } from '../../../../model/departures.js';
import type { Coded } from '../../../../model/types.js';
import type { Log } from '../../../../support/diagnostics.js';
import type { Vocabulary } from '../../../../vocab/vocabulary.js';

/** The cells of a glossary row, which says what some words in the items' rows stand for. */
export interface Definition {
  text?: string;
  id?: string;
  uri?: string;
  details: Detail[];
}

export interface WordScope {
  vocabulary: Vocabulary;
  categories: Coded[];
  log: Log;
}

/** A kind of value that cells name in words: a person, a genre, a date. */
export interface Kind<T> {
  /** The type of its glossary rows, in mappings/codes.tsv. */
  rowType: string;
  /** What else people separate several of these with. */
  separator?: RegExp;
  /** Words alone never tell the id of such a value, so each has a glossary row. */
  ownsWords?: boolean;
  words(value: T): string | undefined;
  /** What typed words mean. Reports what it doubts; gives nothing after an error. */
  parse(words: string, scope: WordScope): T | undefined;
  define(value: T): Definition;
  restore(definition: Definition): T;
}

export function detailIn(details: Detail[], name: string): string | undefined {
  return details.find(([key]) => key === name)?.[1];
}

export function optionalDetail(name: string, value: string | number | undefined): Detail[] {
  return value === undefined ? [] : [[name, String(value)]];
}
