/** Which part of the choices would settle a diagnostic. */
import { msg } from '../messages/index.js';
import type { NamedWork } from '../messages/matching.js';
import type { TermScheme } from '../model/choices.js';
import type { Diagnostic } from '../support/diagnostics.js';
import { keysOf } from '../support/values.js';
import { SCHEMES } from '../vocab/schemes.js';
import { Vocabulary } from '../vocab/vocabulary.js';
import { optionsOf, type TermOption } from './terms.js';

export type Remedy =
  | { choice: 'terms'; scheme: TermScheme; word: string; candidates: TermOption[] }
  | { choice: 'names'; word: string; candidates: TermOption[] }
  /** `lapsed` is the key of a mend that no longer fits. */
  | { choice: 'cells'; lapsed?: string }
  /** `id` is the row's new id, and `candidates` are the works that it may be. */
  | { choice: 'ids'; id: string; candidates: NamedWork[] }
  | { choice: 'columns' | 'titles' | 'uniformTitles' };

type Kind = keyof typeof msg;

const ABOUT_TERMS: Kind[] = [
  'unknownTerm',
  'noSureTerm',
  'ambiguousTerm',
  'variantTerm',
  'performerGuessed',
  'possibleAgents',
  'notLookedUp',
];
const ABOUT_NAMES: Kind[] = ['guessedNameKind', 'nameInverted'];
const ABOUT_COLUMNS: Kind[] = [
  'noTitleColumn',
  'unknownColumn',
  'columnGuessed',
  'rowNumbersLeftOut',
  'rowNumbersAsIds',
  'sheetNotRead',
  'hiddenColumn',
  'titlesAreNumbers',
];
/** They name a cell, but another text in it would change nothing. */
const PAST_MENDING: Kind[] = [
  'namelessColumn',
  'hiddenRow',
  'asideLeftOut',
  'cellPastColumns',
  'movementsFound',
  'titleCounted',
  'titleLapsed',
  'idKept',
  'chosenIdTaken',
];

/** With these codes, a line is one of a list. */
const ABOUT_ROWS: string[] = ['doubtful-row', 'bad-cell', 'bad-date', 'ambiguous-date'];

const CANDIDATES = 3;
/** Past this many diagnostics, a search for each would cost more time than it saves. */
const MOST_SEARCHED = 200;

const isAmong = (kinds: Kind[], { kind }: Diagnostic): boolean => kinds.some((each) => each === kind);
const textsIn = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');

function termRemedy(
  { values = {} }: Diagnostic,
  vocabulary: Vocabulary,
  searches: boolean,
): Remedy | undefined {
  const scheme = keysOf(SCHEMES).find((each) => SCHEMES[each].name === values.scheme);
  const [word] = textsIn(values.word);
  if (!scheme || !word) return undefined;
  const stated = values.uris
    ? textsIn(values.uris).flatMap((uri) => vocabulary.byUri(scheme, uri) ?? [])
    : vocabulary.named(scheme, [...textsIn(values.term), ...textsIn(values.candidates)]);
  if (scheme === 'kanto') return { choice: 'names', word, candidates: optionsOf(stated, Infinity) };
  const more = searches && stated.length < CANDIDATES ? vocabulary.search(scheme, word) : [];
  const most = values.uris ? Math.max(CANDIDATES, stated.length) : CANDIDATES;
  return { choice: 'terms', scheme, word, candidates: optionsOf([...stated, ...more], most) };
}

export function idRemedy(diagnostic: Diagnostic): Remedy | undefined {
  const { id, works } = diagnostic.values ?? {};
  return isAmong(['idInDoubt'], diagnostic)
    ? { choice: 'ids', id: String(id), candidates: works as NamedWork[] }
    : undefined;
}

/** `rank` is the diagnostic's place among all, from 0. */
export function remedyFor(diagnostic: Diagnostic, rank: number, vocabulary: Vocabulary): Remedy | undefined {
  const { values = {}, places } = diagnostic;
  if (isAmong(ABOUT_TERMS, diagnostic)) return termRemedy(diagnostic, vocabulary, rank < MOST_SEARCHED);
  if (isAmong(ABOUT_NAMES, diagnostic)) {
    return { choice: 'names', word: textsIn(values.word ?? values.name).join(), candidates: [] };
  }
  if (isAmong(ABOUT_COLUMNS, diagnostic)) return { choice: 'columns' };
  if (isAmong(['mendLapsed', 'mendedRowGone'], diagnostic)) {
    return { choice: 'cells', lapsed: String(values.key) };
  }
  const ofId = idRemedy(diagnostic);
  if (ofId) return ofId;
  if (isAmong(['titlesBuilt'], diagnostic)) return { choice: 'titles' };
  if (isAmong(['tryUniformTitles'], diagnostic)) return { choice: 'uniformTitles' };
  const isInList = places.some(({ cell, line }) => cell ?? (line && ABOUT_ROWS.includes(diagnostic.code)));
  return isInList && !isAmong(PAST_MENDING, diagnostic) ? { choice: 'cells' } : undefined;
}
