/** A list with a work a line: its lines as rows and sections. */
import { msg } from '../../../messages/index.js';
import { MAIN_LOCALE } from '../../../model/labels.js';
import type { Description } from '../../../music/description/describe.js';
import { formOf } from '../../../music/forms.js';
import type { Log } from '../../../support/diagnostics.js';
import { InputError } from '../../../support/errors.js';
import { defined } from '../../../support/values.js';
import { isListed } from '../../../support/word-lists.js';
import type { ReadContext, SheetLayout } from '../../format.js';
import type { ColumnFinder } from '../../sheet/column-finder.js';
import { columnName } from '../../sheet/column-names.js';
import { Mends } from '../../sheet/mends.js';
import { addLine, type Origin, type Row } from '../../sheet/row.js';
import { Descriptions } from '../descriptions.js';
import { cellsOf } from '../facts.js';
import { rolesOfRow } from '../layout/pins.js';
import { share } from '../layout/shares.js';
import type { Ledger } from '../ledger.js';
import { categoryIn, type Section } from '../sections.js';
import type { Line } from '../sources/document.js';
import { checkComposer } from './composer.js';
import { kindOf, type LineKind } from './kinds.js';
import { hasFacts, headingWords, unshouted, type ReadLine } from './signs.js';
import { Survey } from './survey.js';

export const LINES: Origin = { place: (line) => ({ line }), headerOf: (id) => columnName(id, MAIN_LOCALE) };

/** What a whole line becomes when the choices give it a role. */
const CHOSEN_KINDS: Partial<Record<string, LineKind>> = {
  title: 'work',
  workCategory: 'heading',
  composer: 'composer',
  creationYear: 'year',
  note: 'prose',
  mark: 'filler',
};
const ROLES: Partial<Record<LineKind, string>> = {
  heading: 'workCategory',
  composer: 'composer',
  year: 'creationYear',
  prose: 'note',
};
const [FEW, SOME, MOST] = [0.04, 0.25, 0.8];
/** A line as long as this may have been wrapped. */
const WRAPPED_LENGTH = 60;
const JOINING_WORDS = ['and', 'or', 'for', 'article', 'by', 'in-place'].map(isListed);

/** A space where a sentence goes on, and else a break. */
function jointOf(before: string, after: string): string {
  const isJoining = (word = ''): boolean => JOINING_WORDS.some((test) => test(word));
  const isOpen =
    /[,-]$|\([^)]*$/.test(before) || isJoining(before.split(' ').at(-1)) || isJoining(after.split(' ')[0]);
  return isOpen || (before.length >= WRAPPED_LENGTH && /^\p{Ll}/u.test(after)) ? ' ' : '\n';
}

function mended(lines: Line[], { choices, log, earlier, isRead }: ReadContext): Line[] {
  const mends = new Mends(choices.cells ?? {});
  const all = lines.map((line) => {
    const at = log.at({ line: line.row });
    for (const { kind, text } of line.asides) at.warning(msg.asideLeftOut({ aside: kind, text }));
    return { ...line, text: mends.inRow(line.row, [line.text], () => at).get(0) ?? line.text };
  });
  if (!earlier) mends.reportUnused(log);
  return all.filter(({ text, row }) => text !== '' && (isRead?.(row) ?? true));
}

/** Lines are mended as the cells of column A. */
export function layoutOfLines(lines: Line[]): SheetLayout {
  const rows = Array.from({ length: lines.at(-1)?.row ?? 0 }, (): string[] => []);
  for (const { row, text } of lines) rows[row - 1] = [text];
  return { sheets: [], sheet: '', headerRow: 0, columns: [], isExport: false, rows };
}

interface Work {
  lines: [ReadLine, ...ReadLine[]];
  remarks: string[];
  section: Section;
}

class Sorter {
  readonly works: Work[] = [];
  readonly sections: Section[] = [{ cells: {}, rows: [] }];
  /** The work that the next line may continue. */
  open: Work | undefined;
  /** The lines are under a heading such as References. */
  isPastWorks = false;

  constructor(
    private readonly context: ReadContext,
    private readonly ledger: Ledger | undefined,
  ) {}

  take(line: ReadLine, kind: LineKind): void {
    const { row, text } = line;
    const [log, words] = [this.context.log.at({ line: row }), headingWords(text)];
    const section = this.sections.at(-1) ?? { cells: {}, rows: [] };
    this.ledger?.addLine(row, text, kind === 'sequel' ? this.open?.lines[0].row : undefined);
    if (kind === 'sequel') return void this.open?.lines.push(line);
    if (kind === 'unsure') log.warning(msg.mayBeHeading({ text }));
    if (kind === 'work' || kind === 'unsure' || kind === 'movement') {
      const work: Work = { lines: [line], remarks: [], section };
      section.rows.push(this.works.push(work) - 1);
      if (kind !== 'movement') this.open = work;
      return;
    }
    this.ledger?.setRole(row, ROLES[kind] ?? 'mark');
    if (kind === 'prose' && this.open) {
      this.open.remarks.push(text);
      return log.notice(msg.remarkKept({ text }));
    }
    this.open = undefined;
    if (kind === 'backMatter' || kind === 'heading') this.isPastWorks = kind === 'backMatter';
    if (kind === 'prose') log.warning(msg.lineSkipped({ text }));
    else if (kind === 'total') log.notice(msg.totalSkipped({ text }));
    else if (kind === 'year') {
      log.notice(msg.yearHeading());
      this.sections.push({ cells: { ...section.cells, creationYear: words }, rows: [] });
    } else if (kind === 'composer') {
      log.notice(msg.composerHeading({ text }));
      this.sections.push({ cells: { composer: unshouted(words) }, rows: [] });
    } else if (kind === 'heading') {
      log.notice(msg.sectionHeading({ text }));
      this.sections.push({
        cells: { composer: section.cells.composer, workCategory: categoryIn(words) },
        rows: [],
      });
    }
  }
}

function describedWhole({ lines }: Work, descriptions: Descriptions): Description {
  if (lines.length === 1) return lines[0].description;
  const texts = lines.map(({ text }) => text);
  const joined = texts
    .map((text, index) => (index > 0 ? jointOf(texts[index - 1] ?? '', text) : '') + text)
    .join('');
  return descriptions.of(joined, lines[0].emphasised, texts);
}

function rowOf({ lines: [{ row, indent }], remarks }: Work, description: Description): Row {
  const { composer, opusNumber, catalogNumber, workNumber } = cellsOf(description);
  const cells = defined({ title: description.text.source, composer, opusNumber, catalogNumber });
  for (const remark of remarks) addLine(cells, 'note', remark);
  // A corrected year or medium leaves the id as it is.
  const identity = [description.name, opusNumber, catalogNumber, workNumber].filter(Boolean).join(', ');
  return { number: row, cells, indent, identity };
}

/** Bare titles are short, start with capitals and end in no stop, and some of them name a kind of music. */
function areTitles(lines: ReadLine[]): boolean {
  const namesMusic = (line: ReadLine): boolean =>
    hasFacts(line) || line.description.text.tokens.some(({ key }) => formOf(key) !== undefined);
  const isPhrase = ({ text }: ReadLine): boolean => /^\P{L}*\p{Lu}/u.test(text) && !/[,.;:{}]$/.test(text);
  return share(lines, isPhrase) >= MOST && lines.filter(namesMusic).length >= Math.max(2, FEW * lines.length);
}

function checkIsList(works: Work[], lines: ReadLine[], log: Log): void {
  const body = lines.filter(({ heading, text }) => !heading && /\p{L}/u.test(text));
  const withFacts = works.filter((work) => work.lines.some(hasFacts) || work.section.cells.creationYear);
  if (withFacts.flatMap((work) => work.lines).length >= Math.max(1, SOME * body.length)) return;
  if (works.length < MOST * body.length || !areTitles(body)) throw new InputError(msg.notAList());
  log.warning(msg.onlyTitles());
}

export function readLines(
  given: Line[],
  finder: ColumnFinder,
  ledger: Ledger | undefined,
  context: ReadContext,
): { rows: Row[]; sections: Section[]; descriptions: Descriptions } {
  const all = mended(given, context);
  const descriptions = new Descriptions(
    all.filter(({ heading }) => !heading).map(({ text }) => text),
    finder,
    context,
  );
  const lines = all.map((line) => ({ ...line, description: descriptions.of(line.text, line.emphasised) }));
  const header = lines.slice(0, 3).find(({ text }) => finder.rate([text]) > 1);
  // A heading that has no equal names the document.
  const [first] = lines;
  const isName =
    first?.heading &&
    lines.every((line) => line === first || (line.heading ?? Infinity) > (first.heading ?? 0));
  const [survey, sorter] = [new Survey(lines, descriptions.describer), new Sorter(context, ledger)];
  for (const [index, line] of lines.entries()) {
    const chosen = rolesOfRow(context.choices, line.text).find(([words]) => words === line.text)?.[1];
    const neighbours = { previous: lines[index - 1], next: lines[index + 1], work: sorter.open?.lines[0] };
    const own = line === header ? 'filler' : kindOf(line, neighbours, survey);
    const found = sorter.isPastWorks && (own === 'work' || own === 'unsure') ? 'prose' : own;
    sorter.take(
      line,
      CHOSEN_KINDS[chosen ?? ''] ?? (isName && index === 0 && found === 'heading' ? 'filler' : found),
    );
  }
  if (header === undefined && context.choices.layout === undefined && !context.isRead) {
    checkIsList(sorter.works, lines, context.log);
  }
  const rows = sorter.works.map((work) => {
    const description = describedWhole(work, descriptions);
    const row = rowOf(work, description);
    descriptions.keep(row, description);
    return row;
  });
  descriptions.settle(context.log);
  if (!context.isRead) checkComposer(rows, sorter.sections, lines, context);
  return { rows, sections: sorter.sections, descriptions };
}
