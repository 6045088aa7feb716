/** The rows as a family: each one's type, composer, parent, id and children. These need all the rows. */
import type { Severity } from '../../messages/codes.js';
import { msg } from '../../messages/index.js';
import type { Finding } from '../../messages/message.js';
import { itemTypeOf } from '../../model/code-lists.js';
import { isRowNumber, stableId, typeOfId } from '../../model/ids.js';
import type { ItemType } from '../../model/types.js';
import { splitTitle, type ElementCode } from '../../music/uniform-title.js';
import { LIMITS } from '../../support/limits.js';
import { append, sole } from '../../support/values.js';
import { fold, nearest } from '../../support/words.js';
import type { EarlierInputs } from '../format.js';
import { ID_PREFIX } from './export/item-to-row.js';
import type { Cells, Row } from './row.js';

/** The elements of a title that tell an arrangement, a translation and a part. */
const KIND_ELEMENTS: ElementCode[] = ['o', 'l', 'p'];

export interface Member {
  id: string;
  /** The row gives the id. */
  isStated: boolean;
  /** The id that it had while its composer was left out of it. */
  formerId?: string;
  type: ItemType;
  /** The composer's words: the row's own, its parent's or the default. */
  composer: string | undefined;
  parent: string | undefined;
  parentTitle: string | undefined;
  /** The place among the parent's children, if the row gives one. */
  position: number | undefined;
  faults: { column: string; severity: Severity; finding: Finding }[];
  /** The composer's words as they count in ids. */
  idComposer: string | undefined;
}

interface Entry {
  row: number;
  cells: Cells;
  composerNotInId?: boolean;
  identity?: string;
  member?: Member;
}

type Parent = Pick<Member, 'id' | 'composer'> &
  Partial<Pick<Member, 'idComposer'>> & { title: string | undefined };

function usualType({ title = '', parent, arranger, translator }: Cells): ItemType {
  const last = splitTitle(title).findLast(([code]) => KIND_ELEMENTS.includes(code))?.[0];
  if (parent === undefined) return last === 'o' ? 'arrangement' : 'work';
  if (last === 'o' || (arranger ?? /[ (](?:sov\.|sovitus|arr\.)/i.exec(title))) return 'arrangement';
  return last === 'l' || translator ? 'translation' : 'part';
}

const SUGGESTION_LIMIT = 100;
const POSITION = /^\d+(?:[.,]\d+)?$/;
/** `Finlandia, op26 [work-…]` */
const NAMED_PARENT = /^(.+) \[([^\s[\]]+)\]$/s;

export class Outline {
  private readonly entries: Entry[] = [];
  private readonly byId = new Map<string, Entry>();
  private readonly byTitle = new Map<string, Entry[]>();
  private readonly occurrences = new Map<string, number>();

  private readonly inProgress = new Set<Entry>();
  private misses = 0;
  private defaultComposer: string | undefined;

  constructor(private readonly earlier: EarlierInputs | undefined) {}

  add({ number, cells, composerNotInId, identity }: Row): void {
    const { id, title, composer, itemType, parent, position, arranger, translator } = cells;
    const entry = {
      row: number,
      composerNotInId,
      identity,
      cells: { id, title, composer, itemType, parent, position, arranger, translator },
    };
    this.entries.push(entry);
    if (id !== undefined && !this.byId.has(id)) this.byId.set(id, entry);
    if (title !== undefined) append(this.byTitle, fold(title), entry);
  }

  /** The members, in the order in which the rows were added. */
  settle(defaultComposer: string | undefined): Member[] {
    this.defaultComposer = defaultComposer;
    return this.entries.map((entry) => this.memberOf(entry));
  }

  /** The member for a row that the list's layout makes a part of `whole`, or a work that has no row of its own. */
  newMember(row: Row, whole?: Member & { title: string | undefined }): Member {
    const entry = { ...row, row: row.number };
    return this.build(entry, whole ? 'part' : 'work', whole, row.cells.id, []);
  }

  private memberOf(entry: Entry): Member {
    if (entry.member) return entry.member;
    const { itemType, id, position, parent: parentCell } = entry.cells;
    const faults: Member['faults'] = [];
    const report = (column: string, severity: Severity, finding: Finding): unknown =>
      faults.push({ column, severity, finding });
    this.inProgress.add(entry);
    const parent = this.parentOf(entry, (finding) => report('parent', 'error', finding));
    this.inProgress.delete(entry);
    const stated = itemTypeOf(itemType);
    if (itemType !== undefined && !stated) {
      report('itemType', 'warning', msg.cellIsNot({ text: itemType, wanted: 'itemType', candidates: [] }));
    }
    if (position !== undefined && !POSITION.test(position)) {
      report('position', 'warning', msg.cellIsNot({ text: position, wanted: 'number', candidates: [] }));
    }
    const type = stated ?? typeOfId(id ?? '') ?? usualType(entry.cells);
    // An export gives a title beside a parent's id, and a position, only while the parent has a row.
    const isOrphan = parent
      ? parent.title === undefined && NAMED_PARENT.test(parentCell ?? '')
      : parentCell === undefined && position !== undefined && type !== 'work';
    if (isOrphan) report('parent', 'warning', msg.orphanedRow({ title: entry.cells.title ?? '' }));
    const first = id === undefined ? entry : this.byId.get(id);
    const isReusedNumber = first !== entry && isRowNumber(id ?? '');
    if (first !== entry) {
      report(
        'id',
        isReusedNumber ? 'warning' : 'error',
        msg.idInEarlierRow({ id: id ?? '', row: first?.row ?? 0, replaced: isReusedNumber }),
      );
    }
    return (entry.member = this.build(entry, type, parent, isReusedNumber ? undefined : id, faults));
  }

  private build(
    { cells, composerNotInId, identity: name = cells.title }: Entry,
    type: ItemType,
    parent: Parent | undefined,
    id: string | undefined,
    faults: Member['faults'],
  ): Member {
    const idComposer =
      (composerNotInId ? undefined : cells.composer) ??
      (parent && 'idComposer' in parent ? parent.idComposer : parent?.composer) ??
      this.defaultComposer;
    return {
      id: id ?? this.newId(type, [idComposer ?? '', parent?.id ?? '', name ?? '']),
      isStated: id !== undefined,
      type,
      composer: cells.composer ?? parent?.composer ?? this.defaultComposer,
      idComposer,
      parent: parent?.id,
      parentTitle: parent?.title,
      position: POSITION.test(cells.position ?? '') ? Number(cells.position?.replace(',', '.')) : undefined,
      faults,
    };
  }

  /** Rows that have the same identity are counted. A row that is added to an export counts after those that it has. */
  private newId(type: ItemType, identity: string[]): string {
    const key = fold([type, ...identity].join('|'));
    let id: string;
    do {
      const occurrence = (this.occurrences.get(key) ?? 0) + 1;
      this.occurrences.set(key, occurrence);
      id = stableId(type, type, ...identity, String(occurrence));
    } while (this.byId.has(id));
    return id;
  }

  /** An export has `Title [id]`. The id holds, unless the title has been changed to another row's. */
  private parentWords(cell: string | undefined): string | undefined {
    const [, title = '', id = ''] = NAMED_PARENT.exec(cell ?? '') ?? [];
    if (!typeOfId(id)) return cell;
    const titled = this.byTitle.get(fold(title));
    return titled && !titled.some(({ cells }) => cells.id === id) ? title : id;
  }

  private parentOf(entry: Entry, fail: (finding: Finding) => unknown): Parent | undefined {
    const words = this.parentWords(entry.cells.parent);
    if (words === undefined) return undefined;
    const id = words.startsWith(ID_PREFIX) ? words.slice(ID_PREFIX.length) : words;
    const byId = this.byId.get(id);
    const fitting = <T>(all: T[], composerOf: (each: T) => string | undefined): T[] => {
      const own = all.filter((each) => fold(composerOf(each) ?? '') === fold(entry.cells.composer ?? ''));
      return own.length > 0 ? own : all;
    };
    const rows = byId
      ? [byId]
      : fitting(
          (this.byTitle.get(fold(words)) ?? []).filter((each) => each !== entry),
          ({ cells }) => cells.composer,
        );
    const row = sole(rows);
    const isId = id !== words || typeOfId(id) !== undefined;
    if (row && (byId ?? !isId)) {
      if (!this.inProgress.has(row) && this.inProgress.size <= LIMITS.depth) {
        return { ...this.memberOf(row), title: row.cells.title };
      }
      fail(msg.parentLoops({ parent: words }));
      return undefined;
    }
    const earlierTitle = this.earlier?.titleOf(id);
    if (isId || earlierTitle !== undefined) return { id, title: earlierTitle, composer: undefined };
    const known =
      rows.length === 0 ? fitting(this.earlier?.withTitle(words) ?? [], ({ composer }) => composer) : [];
    const item = sole(known);
    if (item) return { ...item, title: words };
    if (rows.length > 0) {
      fail(msg.parentInRows({ parent: words, rows: rows.slice(0, 10).map((each) => each.row) }));
    } else if (known.length > 0) {
      fail(msg.parentInItems({ parent: words, ids: known.map((each) => each.id) }));
    } else fail(msg.parentNotFound({ parent: words, candidates: this.similarTitles(words) }));
    return undefined;
  }

  private similarTitles(words: string): string[] {
    return this.misses++ < SUGGESTION_LIMIT
      ? nearest(
          words,
          this.entries.map(({ cells }) => cells.title ?? ''),
        )
      : [];
  }
}

/** Each parent's children, by their positions and then in the order of their rows. */
export function childrenByParent(members: Member[]): Map<string, string[]> {
  const children = new Map<string, string[]>();
  const place = ({ position }: Member): number => position ?? Number.MAX_SAFE_INTEGER;
  for (const { id, parent } of members.toSorted((a, b) => place(a) - place(b))) {
    if (parent !== undefined) append(children, parent, id);
  }
  return children;
}
