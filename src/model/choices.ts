/** What a user has decided about an input, so that it need not be decided again. docs/choices.md describes the file. */
import { msg } from '../messages/index.js';
import { UsageError } from '../support/errors.js';
import { defined, isRecord } from '../support/values.js';
import { isCanonicalUri, type Scheme } from '../vocab/schemes.js';
import { ITEM_TYPES, nameTypeOf } from './code-lists.js';
import { isLayout, isSpanRole, type SpanRole } from './roles.js';
import type { NameType } from './types.js';
import type { WorkFacts } from './work-facts.js';

export type TermScheme = Exclude<Scheme, 'kanto'>;
export const TERM_SCHEMES: readonly TermScheme[] = ['seko', 'slm', 'yso'];

export interface NameChoice {
  /** The name's authorised form. */
  name?: string;
  kantoUri?: string;
  nameType?: NameType;
}

export interface Mend {
  /** It holds only while the cell has this text. */
  was: string;
  now: string;
  /** The texts of its row, by which it is found when rows have moved. */
  row?: string;
}

export interface ConfirmedTitle {
  title: string;
  /** The title that had been built when this was confirmed. It lapses when the row would not give that. */
  built: string;
}

/** Version 2 adds `works`, `ids`, `headings`, and titles with what was built. */
export const CHOICES_VERSION = 2;

export interface Choices {
  version?: 1 | 2;
  /** As the flags of the same names, which win over these. */
  sheet?: string;
  composer?: string;
  uniformTitles?: boolean;
  /** From 1; 0 for a table with no header. */
  headerRow?: number;
  /** The pattern of a list's lines or titles, such as `NUMBER: TITLE (YEAR)`. */
  layout?: string;
  /** The role of some words, in whichever line or title they stand. */
  roles?: Record<string, SpanRole>;
  /** The same for one line or title, by its text. */
  rows?: Record<string, Record<string, SpanRole>>;
  /** Our column for each of the user's headers; null leaves the column out. */
  columns?: Record<string, string | null>;
  /** For each word, a term's label or URI, both for a term outside the built-in tables, or null to keep it as text. */
  terms?: Partial<Record<TermScheme, Record<string, string | { label: string; uri: string } | null>>>;
  names?: Record<string, NameChoice>;
  /** Authorised titles, by the items' ids. */
  titles?: Record<string, string | ConfirmedTitle>;
  /** The works that the list has had, by their ids. Its rows keep these ids. */
  works?: Record<string, WorkFacts>;
  /** For the new id of a row in doubt, the id of the work that it is; null if it is a new work. */
  ids?: Record<string, string | null>;
  /** For a heading in bibliographic records, the id of the item that it names; null leaves it as it is. */
  headings?: Record<string, string | null>;
  /** Mended cells, by their addresses. */
  cells?: Record<string, Mend>;
}

/** The choices that have flags of their own. */
export function flagChoices({
  sheet,
  composer,
  uniformTitles,
}: Choices): Pick<Choices, 'sheet' | 'composer' | 'uniformTitles'> {
  return { sheet, composer, uniformTitles };
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string';
const isWords: Test = (value) => typeof value === 'string' && value.trim() !== '';
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isRecord(value) &&
    Object.keys({ ...tests, ...value }).every((key) => Object.hasOwn(tests, key) && tests[key]?.(value[key]));

const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.every(test);
const texts = optional(listOf(isText));

const WORK_FACTS: Record<keyof WorkFacts, Test> = {
  type: optional((type) => ITEM_TYPES.some((each) => each === type)),
  composer: optional(isText),
  titles: listOf(isText),
  numbers: texts,
  media: texts,
  keys: texts,
  years: optional(listOf(Number.isInteger)),
  genres: texts,
  poets: texts,
  firstWords: texts,
  parent: optional(isText),
  rest: optional(isText),
};

const SINGLE_VALUES: Record<string, Test> = {
  version: (value) => value === 1 || value === CHOICES_VERSION,
  sheet: isText,
  composer: isWords,
  uniformTitles: (value) => typeof value === 'boolean',
  headerRow: (value) => Number.isInteger(value) && Number(value) >= 0,
  layout: isLayout,
};

/** The test of each entry of a section. */
const SECTIONS: Record<string, Test> = {
  columns: (value) => value === null || isText(value),
  names: shaped({
    nameType: optional((type) => nameTypeOf(String(type)) !== undefined),
    name: optional(isWords),
    kantoUri: optional((uri) => isCanonicalUri('kanto', String(uri))),
  }),
  titles: (value) => isWords(value) || shaped({ title: isWords, built: isWords })(value),
  works: shaped(WORK_FACTS),
  ids: (value) => value === null || isWords(value),
  headings: (value) => value === null || isWords(value),
  roles: isSpanRole,
  rows: (value) => isRecord(value) && Object.values(value).every(isSpanRole),
  cells: shaped({ was: isText, now: isText, row: optional(isText) }),
};
const isTerm: Test = (value) =>
  value === null || isWords(value) || shaped({ label: isWords, uri: isWords })(value);

export const CHOICE_KEYS = [...Object.keys(SINGLE_VALUES), ...Object.keys(SECTIONS), 'terms'];

function* faultsIn(section: unknown, path: string, test: Test): Generator<string> {
  if (!isRecord(section)) yield path;
  else for (const [key, value] of Object.entries(section)) if (!test(value)) yield `${path}.${key}`;
}

function* faults(choices: Record<string, unknown>): Generator<string> {
  for (const [key, value] of Object.entries(defined(choices))) {
    const test = Object.hasOwn(SECTIONS, key) ? SECTIONS[key] : undefined;
    if (test) yield* faultsIn(value, key, test);
    else if (key === 'terms' && isRecord(value)) {
      for (const [scheme, words] of Object.entries(value)) {
        yield* faultsIn(TERM_SCHEMES.some((each) => each === scheme) && words, `terms.${scheme}`, isTerm);
      }
    } else if (!Object.hasOwn(SINGLE_VALUES, key) || !SINGLE_VALUES[key]?.(value)) yield key;
  }
}

/** Throws a UsageError that names the first entry which is not as it should be. */
export function checkedChoices(value: unknown): Choices {
  const [path] = isRecord(value) ? faults(value) : ['{}'];
  if (path !== undefined) throw new UsageError(msg.badChoice({ path }));
  return value as Choices;
}
