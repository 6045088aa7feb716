/** The meaning of each column of a list, from its header and from its values. */
import { itemTypeOf } from '../../../model/code-lists.js';
import { formOf, formsEnding } from '../../../music/forms.js';
import { MediumReader } from '../../../music/medium/recognise.js';

import { typedKey } from '../../../music/typed-key.js';
import { headingForm } from '../../../music/typed-names.js';
import { kindOfNumber } from '../../../music/typed-numbers.js';
import { isUnknown } from '../../../music/unknown.js';
import { numberTypeOf } from '../../../music/work-numbers.js';
import { nonEmpty } from '../../../support/values.js';
import { isListed, wordPattern } from '../../../support/word-lists.js';
import type { Vocabulary } from '../../../vocab/vocabulary.js';
import type { ReadContext } from '../../format.js';
import type { ColumnFinder, ColumnMatch } from '../../sheet/column-finder.js';
import { NUMBER_COLUMNS } from '../../sheet/columns.js';
import type { Column } from '../../sheet/sheet.js';
import { columnLetters } from '../../tables/syntax.js';
import { rising, share, variety } from './shares.js';

const FEWEST_VALUES = 3;
/** The share of a column's values that must be of one kind for the values alone to decide. */
const [NEARLY_ALL, HALF] = [0.8, 0.5];
const SAMPLES = 3;
const MAY_REPEAT = ['note', 'labelledNote', 'catalogNumber', 'alternativeTitle', 'lyricist'];
const LIKE_SHELFMARKS = ['catalogNumber', 'creationYear'];
const YEARS = wordPattern(
  String.raw`^\D{0,6}(?:1[2-9]|20)\d\d(?: ?[-–/] ?\d{1,4})?\??(?:,? \(?<revised>.*)?$`,
);
const [isMajor, isMinor, isEndWord] = [isListed('major'), isListed('minor'), isListed('header-end')];
const isMode = (value: string): boolean => isMajor(value) || isMinor(value);

/** The columns whose values tell them, in the order in which they are tried. */
const BY_VALUES = new Map<string, (value: string, vocabulary: Vocabulary) => unknown>([
  ['musicKey', (value) => typedKey(value)?.guessed === false],
  ['opusNumber', (value) => numberTypeOf(value) === 'opusNumber' && value.split(' ').length < 6],
  ['catalogNumber', (value) => kindOfNumber(value) === 'catalogNumber'],
  ['creationYear', (value) => YEARS().test(value)],
  [
    'mediumOfPerformance',
    (value, vocabulary) =>
      value.length > 1 &&
      !formOf(value) &&
      new MediumReader(vocabulary).whole(value).every(({ known }) => known),
  ],
  ['genre', (value) => formOf(value)?.genre],
]);

export const fitsColumn = (id: string, value: string, vocabulary: Vocabulary): boolean =>
  Boolean(BY_VALUES.get(id)?.(value, vocabulary));

const countsRows = (values: string[]): boolean =>
  values.length >= FEWEST_VALUES &&
  values.every((value, index) => parseInt(value) === index + 1 && /^\d+\.?$/.test(value));

const isCode = (value: string): boolean => /\d/.test(value) && !/\p{L}{4}/u.test(value);
/** Words, and no link, path or code. */
const readsAsTitle = (value: string): boolean =>
  /\p{L}{2}/u.test(value) && !isCode(value) && !/^\S*[/_]\S*$/.test(value);
const isName = (value: string): boolean => /^\p{Lu}[^,]+, \p{Lu}/u.test(headingForm(value));

/** A header that is only like one of our names yields to a column that has the name itself. */
function withoutRivals(matches: (ColumnMatch | undefined)[]): (ColumnMatch | undefined)[] {
  return matches.map((match, index) => {
    const isRival = (other: ColumnMatch | undefined, at: number): boolean =>
      other?.id === match?.id && (other?.basis !== 'header' || at < index);
    return match?.basis === 'header' && !MAY_REPEAT.includes(match.id) && matches.some(isRival)
      ? undefined
      : match;
  });
}

class Guess {
  constructor(
    private readonly columns: Column[],
    private readonly values: Map<Column, string[]>,
    private readonly rowCount: number,
    private readonly context: ReadContext,
  ) {}

  /** Where a header misleads, or says too little. */
  byHeaderAndValues(column: Column): void {
    const { id, basis, header } = column;
    const own = this.valuesOf(column);
    const isCalledType = basis === 'name' && id === 'itemType' && !this.has('key');
    const mayCountRows = id === undefined || (basis === 'header' && id === 'workNumber');
    const mayBeMode = id === undefined && this.has('musicKey');
    if (isCalledType && own.length > 0 && share(own, itemTypeOf) < HALF) {
      this.decide(column, 'genre');
    } else if (id === undefined && this.namesCatalogue(column)) {
      this.decide(column, 'catalogNumber', header.replace(/\.$/, ''));
    } else if (mayCountRows && countsRows(own)) {
      this.decide(column, '');
    } else if (mayBeMode && own.length > 0 && own.every(isMode)) {
      this.decide(column, 'musicKey');
    }
  }

  /** Beside a column that is sure, a table with no header has nothing else to go by. */
  byValues(fewest: number): void {
    for (const column of this.free(fewest)) {
      const own = this.valuesOf(column);
      const fits = (id: string): boolean =>
        !this.has(id) &&
        (id !== 'catalogNumber' || variety(own) > HALF) &&
        // Under a strange header, a few numbers are likelier a library's shelfmarks.
        !(LIKE_SHELFMARKS.includes(id) && column.header !== '' && own.length < HALF * this.rowCount) &&
        share(own, (value) => fitsColumn(id, value, this.context.vocabulary)) >= NEARLY_ALL;
      const id = [...BY_VALUES.keys()].find(fits);
      if (id) this.decide(column, id);
    }
  }

  /** The column with the most different words. Titles such as "Valssi" are genres too, and "Sonata no. 1" is a number. */
  title(): void {
    const merit = (column: Column): number => new Set(this.valuesOf(column).filter(readsAsTitle)).size;
    const best = (test: (column: Column) => boolean): Column | undefined =>
      this.columns
        .filter((column) => test(column) && merit(column) > 0)
        .sort((a, b) => merit(b) - merit(a))[0];
    const holdsTitles = (column: Column): boolean =>
      NUMBER_COLUMNS.includes(column.id ?? '') &&
      column.basis !== 'choice' &&
      share(this.valuesOf(column), (value) => formsEnding(value.split(/ no\b|,/i)[0] ?? '').length) > HALF;
    if (this.has('title')) return;
    const found =
      best(holdsTitles) ??
      best(({ id }) => id === undefined) ??
      best(({ id, basis }) => id === 'genre' && basis !== 'choice');
    if (found) this.decide(found, 'title');
  }

  /** `year_end` beside `year_start`. */
  endYear(): void {
    const next = this.columns[this.columns.findIndex(({ id }) => id === 'creationYear') + 1];
    const isEnd = next && !next.id && next.header.split(/[\s_.-]|(?=\p{Lu})/u).some(isEndWord);
    if (
      isEnd &&
      this.has('creationYear') &&
      share(this.valuesOf(next), (value) => /^\d{4}$/.test(value)) === 1
    ) {
      this.decide(next, 'creationYear');
    }
  }

  /** Every work has a composer, but only some have a poet. */
  names(): void {
    const column = this.free(1).find((each) => share(this.valuesOf(each), isName) >= NEARLY_ALL);
    const isFull = column && this.valuesOf(column).length >= NEARLY_ALL * this.rowCount;
    if (column) this.decide(column, isFull ? 'composer' : 'lyricist');
  }

  /** A name above numbers that differ, and that rise or stand beside another catalogue's. */
  private namesCatalogue(column: Column): boolean {
    const [{ header }, values, index] = [column, this.valuesOf(column), this.columns.indexOf(column)];
    const isNumber = (value: string): boolean =>
      /^\d{1,4}[a-z]?(?:[/.]\d+)?$/.test(value) && !YEARS().test(value);
    if (!/^\p{Lu}\p{L}{0,11}\.?$/u.test(header) || share(values, isNumber) < NEARLY_ALL) return false;
    if (/^\p{Lu}{1,3}[WV]\p{Lu}?$/u.test(header)) return true;
    const isBesideNumbers = [index - 1, index + 1].some((at) =>
      NUMBER_COLUMNS.includes(this.columns[at]?.id ?? ''),
    );
    const isOrdered =
      isBesideNumbers || rising(values.map(parseFloat)) >= NEARLY_ALL || /^\p{Lu}{1,4}\.?$/u.test(header);
    return (
      values.length >= FEWEST_VALUES && variety(values) >= NEARLY_ALL && isOrdered && !countsRows(values)
    );
  }

  private valuesOf(column: Column): string[] {
    return this.values.get(column) ?? [];
  }

  private free(fewest: number): Column[] {
    return this.columns.filter((column) => column.id === undefined && this.valuesOf(column).length >= fewest);
  }

  private has(id: string): boolean {
    return this.columns.some((column) => column.id === id);
  }

  private decide(column: Column, id: string, siglum?: string): void {
    Object.assign(column, { id, basis: 'values', siglum });
  }
}

export function guessColumns(
  headers: string[],
  rows: string[][],
  finder: ColumnFinder,
  context: ReadContext,
): Column[] {
  // A heading or a total says nothing of its column.
  const full = nonEmpty(rows.filter((row) => row.filter(Boolean).length > 1)) ?? rows;
  const values = headers.map((_, index) =>
    full.map((row) => row[index] ?? '').filter((value) => /[\p{L}\d]/u.test(value) && !isUnknown(value)),
  );
  const areCodes = (index: number): boolean =>
    (values[index]?.length ?? 0) > 1 && share(values[index] ?? [], isCode) > HALF;
  const given = headers.map((header, index) =>
    header ? finder.match(header) : finder.matchLetters(columnLetters(index)),
  );
  const isWeakTitle = (match: ColumnMatch | undefined, index: number): boolean =>
    match?.id === 'title' &&
    match.basis === 'header' &&
    areCodes(index) &&
    headers.some((_, at) => !areCodes(at) && (given[at]?.id ?? 'title') === 'title');
  const matches = withoutRivals(given.map((match, index) => (isWeakTitle(match, index) ? undefined : match)));
  const columns = headers.map((header, index): Column => ({
    header,
    samples: [...new Set(values[index])].slice(0, SAMPLES),
    ...matches[index],
  }));
  const guess = new Guess(
    columns,
    new Map(columns.map((column, index) => [column, values[index] ?? []])),
    full.length,
    context,
  );
  for (const column of columns) guess.byHeaderAndValues(column);
  guess.byValues(FEWEST_VALUES);
  guess.endYear();
  guess.title();
  if (!headers.some(Boolean)) {
    guess.byValues(1);
    guess.names();
  }
  for (const [index, column] of columns.entries()) {
    if (column.id === 'title' && column.basis !== 'choice' && areCodes(index)) column.areCodes = true;
  }
  return columns;
}
