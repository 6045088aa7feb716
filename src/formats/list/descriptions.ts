/** The titles or lines of a list, each read by the habits of them all and by the user's choices. */
import { msg } from '../../messages/index.js';
import type { Choices } from '../../model/choices.js';
import { fieldOf } from '../../model/roles.js';
import { Describer, type Description } from '../../music/description/describe.js';
import type { Clues } from '../../music/description/reading.js';
import { termOf } from '../../music/medium/mentions.js';
import { splitTitle } from '../../music/uniform-title.js';
import type { Log } from '../../support/diagnostics.js';
import { memoize } from '../../support/values.js';
import { wordPattern } from '../../support/word-lists.js';
import type { ReadContext } from '../format.js';
import type { ColumnFinder } from '../sheet/column-finder.js';
import type { Row } from '../sheet/row.js';
import { endsAtComma, habitsOf, type ListHabits } from './layout/habits.js';
import { patternOf } from './layout/pattern.js';
import { pinsOf } from './layout/pins.js';
import { commonest, share, spread } from './layout/shares.js';

const SAMPLED_ROWS = 500;
/** A field is a part of the layout if this share of at least so many rows has it. */
const [NEARLY_ALL, FEWEST_ROWS] = [0.9, 10];

const hasField = ({ spans }: Description, field: string): boolean =>
  spans.some(({ role }) => fieldOf(role) === field);

export class Descriptions {
  readonly byRow = new Map<number, Description>();
  readonly describer: Describer;
  /** The fields that nearly all rows have. */
  usual: string[] = [];
  private readonly habits: ListHabits;
  private readonly choices: Choices;
  /** The texts that the choices set roles in, and that no row has had so far. */
  private readonly unseen: Set<string>;
  private readonly plain = memoize((words) => this.read(words, {}, [words]));

  constructor(texts: string[], finder: ColumnFinder, { vocabulary, choices, earlier, isRead }: ReadContext) {
    // In a merge or a part of a list, they may be meant for other rows.
    this.unseen = new Set((earlier ?? isRead) ? [] : Object.keys(choices.rows ?? {}));
    this.habits = habitsOf(texts, new Describer(vocabulary), finder);
    this.describer = new Describer(vocabulary, this.habits);
    const { refrain } = this.habits;
    this.choices = refrain ? { ...choices, roles: { [refrain]: 'note', ...choices.roles } } : choices;
  }

  /** `emphasised` are its words in italics or bold, and `lines` the texts that it was joined from. */
  of(words: string, emphasised: string[] = [], lines = [words]): Description {
    if (emphasised.length === 0 && lines.length === 1) return this.plain(words);
    const emphasis = emphasised.map((each): [number, number] => [
      words.indexOf(each),
      words.indexOf(each) + each.length,
    ]);
    return this.read(words, { emphasis: emphasis.filter(([start]) => start >= 0) }, lines);
  }

  /** Keeps a row's description, and makes the row a part or an arrangement if its words say so. */
  keep({ number, cells }: Row, description: Description): void {
    this.byRow.set(number, description);
    if (cells.parent !== undefined || cells.id !== undefined) return;
    const has = (role: string): boolean => description.spans.some((span) => span.role === role);
    const type = has('arrangement') ? 'arrangement' : has('movement') ? 'part' : undefined;
    if (type) cells.itemType ??= type;
  }

  /** Once all the rows are kept: finds their layout, and says it. */
  settle(log: Log): void {
    for (const text of this.unseen) log.warning(msg.rolesLapsed({ text }));
    const sample = spread([...this.byRow.values()], SAMPLED_ROWS);
    const isUsual = (field: string): boolean => share(sample, (each) => hasField(each, field)) >= NEARLY_ALL;
    this.usual = sample.length < FEWEST_ROWS ? [] : ['NUMBER', 'YEAR', 'MEDIUM'].filter(isUsual);
    const pattern = commonest(sample.map(patternOf));
    if (pattern && pattern !== 'TITLE' && this.choices.layout === undefined) {
      log.notice(msg.layoutFound({ pattern }));
    }
  }

  private read(words: string, clues: Clues, lines: string[]): Description {
    const { describer, habits } = this;
    for (const line of lines) this.unseen.delete(line);
    let found = describer.describe(words, clues);
    // Where titles end at commas, one that only holds a comma has unknown words after it.
    if (habits.hasCommas && found.start.includes(', ') && !endsAtComma(found)) {
      const cut = describer.describe(found.text, clues, {
        ...habits,
        separators: `${habits.separators ?? ''},`,
      });
      const title = cut.spans.find(({ role }) => role === 'title');
      if (title && !cut.text.isCapitalised(title.to + 1)) found = cut;
    }
    const pins = pinsOf(found, lines, this.choices);
    return pins.length > 0 ? describer.describe(found.text, { ...clues, pins }) : found;
  }
}

/** `Oodi viululle` is an ode to a violin, if the work is for others. */
function besideMedium(
  description: Description,
  medium: string | undefined,
  describer: Describer,
): Description {
  const { text, spans, mentions, isGeneric, form } = description;
  const [title, next] = spans.filter(({ role }) => role !== 'mark');
  const isInstrumental = isGeneric && (form?.size !== undefined || form?.traits.includes('cyclic'));
  if (!medium || title?.role !== 'title' || !next?.mentions?.length || isInstrumental) return description;
  const column = describer.media.whole(medium);
  const isUnrelated = column.every(
    ({ known, terms }) => known && !mentions.some((each) => terms.includes(termOf(each))),
  );
  const followsClosely =
    next.role === 'mediumOfPerformance' && text.kind(title.to) === 'word' && mentions.length === 1;
  const isOnePlayer = mentions[0]?.count === 1 && !/(?:kuoro|orkesteri|yhtye)$/.test(termOf(mentions[0]));
  return isUnrelated && followsClosely && isOnePlayer
    ? describer.describe(text, { pins: [{ ...title, to: next.to }] })
    : description;
}

const FOR_MEDIUM = wordPattern(String.raw`^<for> ([^;\n]{3,200}?)\.?(?:$|[;\n])`, 'i');

/** A table with no column for the medium often starts its notes with it: `For piano duet; fragment`. */
function mediumInNote(note: string, { media }: Describer): string | undefined {
  const words = FOR_MEDIUM().exec(note)?.[1];
  return words && media.whole(words).every(({ known }) => known) ? words : undefined;
}

export function describeTitles(rows: Row[], finder: ColumnFinder, context: ReadContext): Descriptions {
  // A title that names an arrangement as a heading does stays as it is.
  const isOpen = ({ cells: { title } }: Row): boolean =>
    title !== undefined && !(title.includes(';') && splitTitle(title).some(([code]) => code === 'o'));
  const open = rows.filter(isOpen);
  const descriptions = new Descriptions(
    open.map(({ cells }) => cells.title ?? ''),
    finder,
    context,
  );
  for (const row of open) {
    const { title = '', mediumOfPerformance, note } = row.cells;
    const noted =
      mediumOfPerformance === undefined && note !== undefined
        ? mediumInNote(note, descriptions.describer)
        : undefined;
    if (noted) row.cells.mediumOfPerformance = noted;
    descriptions.keep(row, besideMedium(descriptions.of(title), mediumOfPerformance, descriptions.describer));
  }
  descriptions.settle(context.log);
  return descriptions;
}
