/** Finds the works and their movements among the rows of a list, in each of the ways that lists write them. */
import { msg } from '../../messages/index.js';
import { itemTypeOf } from '../../model/code-lists.js';
import type { Description } from '../../music/description/describe.js';
import { formsEnding } from '../../music/forms.js';
import { typedNumbers } from '../../music/typed-numbers.js';
import { isUnknown } from '../../music/unknown.js';
import type { Log } from '../../support/diagnostics.js';
import { defined } from '../../support/values.js';
import { fold } from '../../support/words.js';
import { NUMBER_COLUMNS } from '../sheet/columns.js';
import { Outline, type Member } from '../sheet/outline.js';
import type { Entry } from '../sheet/read.js';
import { addLine, type Cells, type Origin, type Row } from '../sheet/row.js';
import { hasBullet, isCount, movementOf, movementsIn, type Movement } from './movements.js';
import type { Section } from './sections.js';

export interface WorkEntry extends Entry {
  description?: Description;
  /** The heading above it, which is also its category. */
  heading?: string;
}

/** Says how a part was recognised. */
type Way = Parameters<typeof msg.movementsFound>[0]['way'];

/** Fewer spaces before a title are likelier a slip. */
const LEAST_INDENT = 2;

const COUNTED = /^\d+[.)]/;

/** The list numbers its works as others number their movements. */
const isCounted = ({ description }: WorkEntry): boolean =>
  description !== undefined &&
  description.spans[0]?.role !== 'title' &&
  COUNTED.test(description.text.source);

const withCells = (row: Row, cells: Cells): Row => ({ ...row, cells: defined(cells) });

/** `op13` and 1 for `13/1`; only the first for a number without a second half. */
function numberOfRow({ cells }: Row): { whole: string; within?: number } | undefined {
  const kind = (['opusNumber', 'catalogNumber'] as const).find((id) => cells[id]);
  const number = typedNumbers(cells[kind ?? 'workNumber'] ?? '', kind)[0]?.number;
  const [, whole = number, within] = /^(.*\d[a-z]?)(?: nro |[/:.])(\d\d?)$/.exec(number ?? '') ?? [];
  return whole === undefined
    ? undefined
    : { whole, within: within === undefined ? undefined : Number(within) };
}

/** Rows that repeat a work beside its movements have these in common. */
const workKey = ({ cells }: Row): string =>
  fold(['title', 'composer', ...NUMBER_COLUMNS].map((id) => cells[id]).join('|'));

/** For each row that repeats a work beside one of its movements, all the rows of that work. */
function repeatedWorks(entries: WorkEntry[]): Map<WorkEntry, WorkEntry[]> {
  const latest = new Map<string, WorkEntry[]>();
  const groups: WorkEntry[][] = [];
  for (const entry of entries) {
    const { cells } = entry.row;
    if (!cells.title || !cells.movements || isCount(cells.movements) || isUnknown(cells.movements)) continue;
    const group = latest.get(workKey(entry.row));
    // A first movement with other facts starts another work of the same name.
    const startsAnew =
      movementOf(cells.movements).number === 1 &&
      ['musicKey', 'creationYear'].some((id) => cells[id] !== group?.[0]?.row.cells[id]);
    if (group && !startsAnew) group.push(entry);
    else latest.set(workKey(entry.row), (groups[groups.length] = [entry]));
  }
  const isRepeated = (group: WorkEntry[]): boolean =>
    group.length > 1 && group.some(({ row }) => movementsIn(row.cells.movements ?? '', false).length === 1);
  return new Map(groups.filter(isRepeated).flatMap((group) => group.map((entry) => [entry, group])));
}

export class Arrangement {
  private readonly entries: WorkEntry[] = [];
  private repeats = new Map<WorkEntry, WorkEntry[]>();
  private readonly byNumber = new Map<string, WorkEntry>();
  private readonly partCounts = new Map<Member, number>();
  /** The work above, which a movement's row would belong to. */
  private current: WorkEntry | undefined;

  constructor(
    private readonly outline: Outline,
    private readonly sheet: Origin,
    private readonly log: Log,
  ) {}

  of(all: WorkEntry[], sections: Section[]): WorkEntry[] {
    this.repeats = repeatedWorks(all);
    for (const { cells, rows } of sections) {
      this.current = undefined;
      const entries = rows.flatMap((index) => all[index] ?? []);
      entries.forEach((entry, index) => this.place(entry, entries[index + 1]?.row, cells));
    }
    return this.entries;
  }

  private logAt({ number }: Row, column = 'title'): Log {
    return this.log.at(this.sheet.place(number, column));
  }

  private place(entry: WorkEntry, next: Row | undefined, section: Cells): void {
    const { row } = entry;
    const { title, movements, parent, itemType } = row.cells;
    if (parent !== undefined || (itemTypeOf(itemType) ?? 'part') !== 'part') {
      return this.addWork(entry, section);
    }
    if (title === undefined && movements !== undefined && this.current) {
      return this.addPart(this.current, row, movementOf(movements), 'column');
    }
    const group = this.repeats.get(entry);
    if (group) return group[0] === entry ? this.addRepeatedWork(entry, group, section) : undefined;
    const { whole = '', within } = numberOfRow(row) ?? {};
    // Lists name the composer beside the work, and not beside each of its numbers.
    const owner = row.cells.composer === undefined ? (this.current ?? entry) : entry;
    const numberedWhole = within === undefined ? undefined : this.byNumber.get(this.numberKey(owner, whole));
    if (numberedWhole && title) {
      return this.addPart(
        numberedWhole,
        row,
        { ...movementOf(title), number: within },
        'number',
        entry.description,
      );
    }
    const way = this.current && title && whole === '' ? this.wayBelow(this.current, row, next) : undefined;
    // In a table, a movement's facts have columns of their own.
    const description = row.identity === undefined ? undefined : entry.description;
    if (way && this.current && title) this.addPart(this.current, row, movementOf(title), way, description);
    else this.addWork(entry, section);
  }

  /** Whether a row's look makes it a movement of the work above. */
  private wayBelow(work: WorkEntry, row: Row, next: Row | undefined): Way | undefined {
    const [title = '', workTitle = ''] = [row.cells.title, work.row.cells.title];
    if (row.cells.composer !== undefined && row.cells.composer !== work.member.composer) return undefined;
    if (
      (row.indent ?? 0) - (work.row.indent ?? 0) >= LEAST_INDENT ||
      (hasBullet(title) && !hasBullet(workTitle))
    ) {
      return 'indent';
    }
    if (COUNTED.test(title) && isCounted(work)) return undefined;
    const [own, following] = [movementOf(title), movementOf(next?.cells.title ?? '')];
    if (own.number !== (this.partCounts.get(work.member) ?? 0) + 1) return undefined;
    // "1. sinfonia" and "2. sinfonia" are works, and so is a lone "I natten".
    const isSeries =
      formsEnding(own.title)[0]?.form.title !== undefined && fold(own.title) === fold(following.title);
    const isOrdinal = /^\d+\. \p{Ll}/u.test(title) && formsEnding(own.title.split(' ')[0] ?? '').length > 0;
    const startsMovements = following.number === 2 && !isSeries;
    return !isOrdinal && (own.number > 1 || startsMovements) ? 'numbering' : undefined;
  }

  private numberKey({ member }: WorkEntry, number: string): string {
    return `${member.composer ?? ''}|${number}`;
  }

  private addWork({ row, member, description }: WorkEntry, section: Cells): void {
    const { movements, ...cells } = row.cells;
    const composer =
      cells.composer ?? (member.parent === undefined ? section.composer : undefined) ?? member.composer;
    const category = member.parent === undefined ? section.workCategory : undefined;
    const isDated = description?.spans.some(({ role }) => role === 'creationYear');
    const creationYear = cells.creationYear ?? (isDated ? undefined : section.creationYear);
    const work = {
      row: withCells(row, { ...cells, creationYear, workCategory: cells.workCategory ?? category }),
      member: { ...member, composer },
      description,
      heading: category,
    };
    this.entries.push(work);
    this.current = work;
    const number = numberOfRow(row);
    if (number && number.within === undefined) {
      this.byNumber.set(this.numberKey({ row, member }, number.whole), work);
    }
    if (movements === undefined || isUnknown(movements)) return;
    if (isCount(movements)) {
      return addLine(work.row.cells, 'labelledNote', `${this.sheet.headerOf('movements')}: ${movements}`);
    }
    // Where movements have rows of their own, a cell holds one movement, commas and all.
    for (const movement of movementsIn(movements, this.repeats.size === 0)) {
      this.addPart(work, { number: row.number, cells: {} }, movement, 'column');
    }
  }

  /** What all the rows say is said of the work, and the rest of each movement. */
  private addRepeatedWork({ row, member, description }: WorkEntry, group: WorkEntry[], section: Cells): void {
    const isShared = ([id, text]: [string, string | undefined]): boolean =>
      id === 'title' ||
      (id !== 'movements' &&
        group.every(
          ({ row: { cells } }) =>
            cells[id] === text ||
            (cells[id] === undefined && id !== 'id' && !group.slice(1).some((each) => each.row.cells[id])),
        ));
    const shared = Object.fromEntries(Object.entries(row.cells).filter(isShared));
    const workRow = withCells(row, shared);
    this.addWork(
      {
        row: workRow,
        member: shared.id === row.cells.id ? member : this.outline.newMember(workRow),
        description,
      },
      section,
    );
    const work = this.current;
    for (const { row: each } of group) {
      const own = Object.fromEntries(Object.entries(each.cells).filter(([id]) => !(id in shared)));
      if (work) this.addPart(work, withCells(each, own), movementOf(each.cells.movements ?? ''), 'column');
    }
  }

  private addPart(
    work: WorkEntry,
    given: Row,
    { title, number }: Movement,
    way: Way,
    description?: Description,
  ): void {
    const count = (this.partCounts.get(work.member) ?? 0) + 1;
    this.partCounts.set(work.member, count);
    const { cells } = given;
    const row = withCells(given, {
      ...cells,
      title,
      movements: undefined,
      position: cells.position ?? String(number ?? count),
      // A number that the order does not tell would be lost.
      orderNumber:
        cells.orderNumber ??
        (number === undefined || number === count || way === 'number' ? undefined : String(number)),
      id: cells.id === work.row.cells.id ? undefined : cells.id,
    });
    if (cells.title !== undefined && cells.movements !== undefined) {
      addLine(row.cells, 'labelledNote', `${this.sheet.headerOf('movements')}: ${cells.movements}`);
    }
    this.entries.push({
      row,
      description,
      member: this.outline.newMember(row, { ...work.member, title: work.row.cells.title }),
    });
    this.logAt(given, way === 'column' ? 'movements' : 'title').notice(msg.movementsFound({ way }));
  }
}
