/** What the readers of a work's description share. */
import type { SpanRole } from '../../model/roles.js';
import type { Form } from '../forms.js';
import type { Mention } from '../medium/mentions.js';

/** The tokens from `from` up to `to`, and what they are. */
export interface Span {
  role: SpanRole;
  from: number;
  to: number;
  /** What it says, where that is not simply its words: `nro 2` for `2nd`. */
  value?: string;
  mentions?: Mention[];
  /** The performers join those that the title names, as in `with soprano`. */
  adds?: boolean;
  form?: Form;
  isQuoted?: boolean;
}

/** What the rows of a list have in common. Each row is read by it. */
export interface Habits {
  /** The names of catalogues that the list uses, beyond the well-known ones. */
  sigla?: string[];
  /** What a bare number at a row's start is. */
  leadingNumber?: 'mark' | 'workNumber';
  /** What the words before a row's first colon or dash are, if not its title. */
  leadingWords?: SpanRole;
  /** Years stand beside titles with no mark between them. */
  hasBareYears?: boolean;
  /** The marks that end a title, whatever follows them. */
  separators?: string;
  /** What unknown words after a title are. */
  strangers?: 'mediumOfPerformance' | 'note';
  /** Persons are named in brackets, so `(Otto Manninen)` need not be another title. */
  bracketsPersons?: boolean;
  /** The role that a label names, as in `Duration: 5 min`. */
  roleOfLabel?: (label: string) => SpanRole | undefined;
}

export const marks = (from: number, to = from + 1): Span[] => (to > from ? [{ role: 'mark', from, to }] : []);

export const endOf = (spans: Span[]): number => spans.at(-1)?.to ?? 0;
