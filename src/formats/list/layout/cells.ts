/** What a column settles about its own cells, and what stands in a cell that belongs elsewhere. */
import { msg } from '../../../messages/index.js';
import { FOOTNOTE } from '../../../music/description/facts.js';
import { formsEnding } from '../../../music/forms.js';
import { KEYS } from '../../../music/keys.js';
import { MediumReader } from '../../../music/medium/recognise.js';
import { isKnownGenre } from '../../../music/typed-genres.js';
import { typedKey } from '../../../music/typed-key.js';
import { kindOfNumber } from '../../../music/typed-numbers.js';
import { memoize } from '../../../support/values.js';
import { wordPattern } from '../../../support/word-lists.js';
import type { ReadContext } from '../../format.js';
import { joinList } from '../../sheet/cells.js';
import { NUMBER_COLUMNS } from '../../sheet/columns.js';
import type { Row } from '../../sheet/row.js';
import type { Sheet } from '../../sheet/sheet.js';
import { surelyNamesSection } from '../sections.js';
import { share } from './shares.js';

const FOOTNOTES = wordPattern(String.raw`(?<=\S) ?${FOOTNOTE}`, 'g');
const WITHOUT_FOOTNOTES = [
  ...NUMBER_COLUMNS,
  'creationYear',
  'musicKey',
  'mediumOfPerformance',
  'genre',
  'lyricist',
];
const SHORT_RANGE = /(?<![\d-])(\d\d)(\d\d)-(\d\d)(?![\d-])/g;
const NICKNAME = / ?\(?["“„«]([^"“”„«»]+)["”“»]\)?$/;
const MODE_APART = wordPattern(String.raw` \| (?=(?:<major>|<minor>)$)`, 'i');
/** What a table keeps of the web page that it was taken from. */
const WEB_BREAK = / ?<br ?\/?> ?/gi;
const KNOWN_SERIES = wordPattern(String.raw`^(?=\p{L}{2}|\p{L}[. ])(?:<siglum>|[Oo]p)[. ]{0,2}\d`);
const MONTHS = 12;
/** In words. */
const LONGEST_GENRES = 4;

/** `1801-02` as `1801–1802`. */
export const withFullYears = (text: string): string =>
  text.replace(SHORT_RANGE, (all, century: string, from: string, to: string) =>
    to > from ? `${century}${from}–${century}${to}` : all,
  );

function rewrite(rows: Row[], id: string, change: (text: string, row: Row) => string): void {
  for (const row of rows) {
    const text = row.cells[id];
    if (text !== undefined) row.cells[id] = change(text, row);
  }
}

const valuesOf = (rows: Row[], id: string): string[] => rows.flatMap(({ cells }) => cells[id] ?? []);

/** `1801-02` is no February in a column that has `1798-99`, and no `1760-05`. */
function settleYears(rows: Row[], { columns }: Sheet): void {
  const [, end] = columns.filter(({ id }) => id === 'creationYear');
  if (end?.basis === 'values') {
    rewrite(rows, 'creationYear', (text) => [...new Set(text.split(' | '))].join('–'));
  }
  const pairs = valuesOf(rows, 'creationYear').flatMap((text) => [...text.matchAll(SHORT_RANGE)]);
  const isYears = pairs.some(([, , , to]) => Number(to) > MONTHS);
  const isMonths = pairs.some(
    ([, , from = '', to = '']) => to <= from && Number(to) <= MONTHS && Number(from) < 90,
  );
  if (isYears && !isMonths) rewrite(rows, 'creationYear', withFullYears);
}

/** Where both `C` and `c` stand alone, letter case tells the mode. `B` is still two notes. */
function settleKeys(rows: Row[]): void {
  rewrite(rows, 'musicKey', (text) => text.replace(MODE_APART(), ' '));
  const bare = [...new Set(valuesOf(rows, 'musicKey'))].filter((text) => typedKey(text)?.guessed);
  const capitals = share(bare, (text) => /^\p{Lu}/u.test(text));
  if (capitals === 0 || capitals === 1) return;
  const settled = new Map(
    bare.filter((text) => !/^b$/i.test(text)).map((text) => [text, KEYS.entry(typedKey(text)?.code)?.fi]),
  );
  rewrite(rows, 'musicKey', (text) => settled.get(text) ?? text);
}

/** A column of small numbers right after the opus gives the place within it. */
function joinOpusAndNumber(rows: Row[], { columns }: Sheet): void {
  const next = columns[columns.findIndex(({ id }) => id === 'opusNumber') + 1];
  const numbered = rows.filter(({ cells }) => cells.workNumber !== undefined);
  const isWithin = ({ cells }: Row): boolean =>
    /^\d\d?$/.test(cells.workNumber ?? '') && /\d$/.test(cells.opusNumber ?? '');
  const repeats = new Set(valuesOf(numbered, 'opusNumber')).size < numbered.length;
  if (next?.id !== 'workNumber' || !repeats || share(numbered, isWithin) < 0.5) return;
  for (const { cells } of numbered.filter(isWithin)) {
    cells.opusNumber = `${cells.opusNumber ?? ''}/${cells.workNumber ?? ''}`;
    delete cells.workNumber;
  }
}

/** A numbered work that has no title is known by its type of composition. */
function fillTitles(rows: Row[], sheet: Sheet, { log }: ReadContext): void {
  for (const { number, cells } of rows) {
    const { title, genre = '', movements } = cells;
    const isNumbered = NUMBER_COLUMNS.some((id) => id in cells);
    const isUntitled = title === undefined && movements === undefined;
    if (!isUntitled || !isNumbered || !formsEnding(genre)[0]?.form.title) continue;
    cells.title = genre;
    log.warning(msg.genreAsTitle({ text: genre }), sheet.place(number, 'title'));
  }
}

/** Ids such as `BWV1017` are the works' numbers too. */
function numberByIds(rows: Row[]): void {
  for (const { cells } of rows) {
    const kind = KNOWN_SERIES().test(cells.id ?? '') ? kindOfNumber(cells.id ?? '') : undefined;
    if (kind) cells[kind] ??= cells.id;
  }
}

/** `Op. 7 ("Grand Sonata")` */
function withoutNickname(text: string, { cells }: Row): string {
  const found = NICKNAME.exec(text);
  if (!found || found.index === 0) return text;
  cells.alternativeTitle = [cells.alternativeTitle, joinList([found[1]])].filter(Boolean).join(' | ');
  return text.slice(0, found.index);
}

/** A column of genres often has the list's own sections: `Keyboard`, `Dances and works for orchestra`. */
function settleGenres(rows: Row[], sheet: Sheet, { vocabulary, log }: ReadContext): void {
  const media = new MediumReader(vocabulary);
  const isSection = memoize((text) => {
    if (isKnownGenre(text, vocabulary)) return false;
    return (
      surelyNamesSection(text, (word) => media.word(word) !== undefined) ||
      (text.includes(',') && text.split(' ').length > LONGEST_GENRES)
    );
  });
  for (const { number, cells } of rows) {
    if (cells.genre === undefined || cells.workCategory !== undefined || !isSection(cells.genre)) continue;
    log.notice(msg.genreAsCategory({ text: cells.genre }), sheet.place(number, 'genre'));
    cells.workCategory = cells.genre;
    delete cells.genre;
  }
}

export function settleCells(rows: Row[], sheet: Sheet, context: ReadContext): void {
  for (const { id } of sheet.columns) {
    if (id) rewrite(rows, id, (text) => text.replace(WEB_BREAK, id === 'title' ? ' ' : '\n').trim());
  }
  for (const id of WITHOUT_FOOTNOTES) rewrite(rows, id, (text) => text.replace(FOOTNOTES(), ''));
  for (const id of NUMBER_COLUMNS) rewrite(rows, id, withoutNickname);
  settleYears(rows, sheet);
  fillTitles(rows, sheet, context);
  settleKeys(rows);
  numberByIds(rows);
  settleGenres(rows, sheet, context);
  joinOpusAndNumber(rows, sheet);
}
