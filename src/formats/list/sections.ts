/** The rows of a list that are no works: section headings and totals. */
import { msg } from '../../messages/index.js';
import { formOf } from '../../music/forms.js';
import { numberOf } from '../../music/number-words.js';
import { numberTypeOf } from '../../music/work-numbers.js';
import type { Log } from '../../support/diagnostics.js';
import { sole } from '../../support/values.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { capitalize } from '../../support/words.js';
import { addLine, type Cells, type Row } from '../sheet/row.js';
import type { Ledger } from './ledger.js';
import { movementOf } from './movements.js';

/** `Yhteensä 28 teosta`, `Total:`, `28 works`. `Summa` alone may be a title. */
const TOTAL = wordPattern(
  String.raw`^(?:<total>:?(?: \d+(?: <works>)?)?|<sum>(?::|:? \d+(?: <works>)?)|\d+ <works> <total>)\.?$`,
  'i',
);
const FIGURE = wordPattern(String.raw`^[\d\s:.,'"]+(?: ?<works>)?$`, 'i');
/** `Orkesteriteokset`, `Works for piano`, `II. Chamber music`. */
const SECTION_WORDS = wordPattern(String.raw`^(?:\S+ ){0,3}\p{L}*<section-ending>:?$|^<section-start> `, 'i');

const REMARKS = ['note', 'labelledNote', 'nonpublicNote'];

const LONGEST_HEADING = 6;

const isPluralForm = (text: string): boolean =>
  formOf(text) !== undefined &&
  /(?:[aeiouyäö]t|s|er|en)$/i.test(text) &&
  !/(?:tet|uet|ss|rus|walzer)$/i.test(text);

export const isTotalText = (text: string): boolean => TOTAL().test(text);

/** `Orkesteriteokset`, `Symphonies`, but not `Three Songs`. */
export function namesSection(text: string): boolean {
  return (
    isPluralForm(text) || (SECTION_WORDS().test(text) && numberOf(text.split(' ')[0] ?? '') === undefined)
  );
}

const isSectionKind = isListed('section-kind');
export const isAllWorks = isListed('all-works');
const JOINT = wordPattern('[,/&()]| (?:<and>|<or>|<for>) (?:<article> )?|^<for> ', 'gi');

/** `Chamber music`, `Works for piano`, `Songs and choruses`: no work is called so, as one may be `Greek Songs`. */
export function surelyNamesSection(text: string, isPerformer: (word: string) => boolean): boolean {
  const words = categoryIn(text).replace(JOINT(), ' ').split(' ').filter(Boolean);
  if (numberOf(text.split(' ')[0] ?? '') !== undefined) return false;
  const isKind = (word: string): boolean => isSectionKind(word) || isPluralForm(word);
  const isNamedMusic = /^\S+ (?:for|für|för|pour|per) /i.test(text);
  if (words.some(isAllWorks)) return words.length <= LONGEST_HEADING;
  return !isNamedMusic && words.some(isKind) && words.every((word) => isKind(word) || isPerformer(word));
}

/** A total's word with its figures, or a figure alone where no title is. */
function isTotal({ sparse, cells }: Row): boolean {
  const words = sparse?.texts.filter((text) => !FIGURE().test(text));
  if (words?.length === 0) {
    return cells.title === undefined && Object.keys(cells).every((id) => REMARKS.includes(id));
  }
  return words?.length === 1 && isTotalText(words[0] ?? '');
}

/** Nothing in it has a letter or a digit, or stands in a column that is read. */
const isFiller = ({ cells, faulty }: Row): boolean =>
  !faulty && !Object.values(cells).some((text = '') => /[\p{L}\d?]/u.test(text));

const isRemark = ({ cells, faulty }: Row): boolean =>
  !faulty && Object.keys(cells).every((id) => REMARKS.includes(id));

const isLoneYear = ({ cells, sparse }: Row): boolean =>
  sparse?.texts.length === 1 &&
  sparse.leads &&
  cells.title === undefined &&
  /^(?:1\d|20)\d\d$/.test(sparse.texts.join());

const headsNothing = (row: Row, next: Row | undefined): boolean => !next && !row.sparse?.leads;

/** A lone title is a heading only if its words say so, and the works around it have more to show. */
function isHeading({ sparse, cells }: Row, worksHaveMore: boolean): boolean {
  const { title, note, ...rest } = cells;
  const hasOnlyNote = title !== undefined && note !== undefined && Object.keys(rest).length === 0;
  if (hasOnlyNote) {
    return (
      worksHaveMore && SECTION_WORDS().test(title) && /(?:teokset|sävellykset|verk|works|werke)$/i.test(title)
    );
  }
  const text = sole(sparse?.texts ?? []);
  if (text === undefined || !/\p{L}{3}/u.test(text) || numberTypeOf(text)) return false;
  if (sparse?.leads) return true;
  const isMarked = text === text.toUpperCase() || text.endsWith(':');
  return sparse?.column === 'title' && worksHaveMore && (namesSection(text) || isMarked);
}

/** `II. KAMARIMUSIIKKI:` as `Kamarimusiikki`. */
export function categoryIn(heading: string): string {
  const words = heading.replace(/^(?:\d+\.?|[IVX]+\.?|[A-Z][.)]) +|:$/g, '');
  return words === words.toUpperCase() ? capitalize(words.toLowerCase()) : words;
}

export interface Section {
  /** What the heading gives to the works below it. */
  cells: Cells;
  /** The indexes of its rows. */
  rows: number[];
}

function keepRemark(row: Row, work: Row | undefined, log: Log): void {
  const text = Object.values(row.cells).join(' ');
  if (isFiller(row)) return;
  if (!work) return log.warning(msg.lineSkipped({ text }));
  for (const [id, words = ''] of Object.entries(row.cells)) addLine(work.cells, id, words);
  log.notice(msg.remarkKept({ text }));
}

export function sectionsOf(
  rows: Row[],
  isParent: (index: number) => boolean,
  logAt: (row: Row) => Log,
  ledger: Ledger | undefined,
): Section[] {
  const worksHaveMore = rows.filter(({ sparse }) => sparse?.texts.length !== 1).length > rows.length / 2;
  const sections: Section[] = [{ cells: {}, rows: [] }];
  const start = (row: Row, id: string, cells: Cells): void => {
    ledger?.setRole(row.number, id);
    sections.push({ cells, rows: [] });
  };
  for (const [index, row] of rows.entries()) {
    const [text = row.cells.title ?? ''] = row.sparse?.texts ?? [];
    const [current, next, log] = [sections.at(-1), rows[index + 1], logAt(row)];
    // A title with numbered movements below it is a work.
    const hasMovements =
      row.sparse?.leads !== true &&
      (isParent(index) ||
        (movementOf(next?.cells.title ?? '').number === 1 && next?.sparse?.texts.length === 1));
    if (isFiller(row) && !row.sparse?.leads) ledger?.setRole(row.number, 'mark');
    else if (isTotal(row)) {
      ledger?.setRole(row.number, 'mark');
      log.notice(msg.totalSkipped({ text: row.sparse?.texts.join(' ') ?? '' }));
    } else if (isLoneYear(row)) {
      log.notice(msg.yearHeading());
      start(row, 'creationYear', { ...current?.cells, creationYear: text });
    } else if (hasMovements || !isHeading(row, worksHaveMore) || headsNothing(row, next)) {
      if (isRemark(row) || isFiller(row)) keepRemark(row, rows[current?.rows.at(-1) ?? -1], log);
      else current?.rows.push(index);
    } else if (!next) log.warning(msg.closingLineSkipped({ text }));
    else if (row.sparse?.column === 'composer' && !SECTION_WORDS().test(text) && !formOf(text)) {
      log.notice(msg.composerHeading({ text }));
      start(row, 'composer', { composer: text });
    } else {
      log.notice(msg.sectionHeading({ text }));
      if (row.cells.note && row.cells.note !== text) log.warning(msg.lineSkipped({ text: row.cells.note }));
      start(row, 'workCategory', { composer: current?.cells.composer, workCategory: categoryIn(text) });
    }
  }
  return sections;
}
