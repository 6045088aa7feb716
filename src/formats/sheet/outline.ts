/** The rows as a family: each one's type, composer, parent, id and children. These need all the rows. */
import { msg } from '../../messages/index.js';
import type { Finding } from '../../messages/message.js';
import { itemTypeOf } from '../../model/code-lists.js';
import { stableId, typeOfId } from '../../model/ids.js';
import type { ItemType } from '../../model/types.js';
import { splitTitle, type ElementCode } from '../../music/uniform-title.js';
import { LIMITS } from '../../support/limits.js';
import { append, sole } from '../../support/values.js';
import { fold, nearest } from '../../support/words.js';
import type { EarlierInputs } from '../format.js';
import { ID_PREFIX } from './export/item-to-row.js';
import type { Cells } from './row.js';

/** The elements of a title that tell an arrangement, a translation and a part. */
const KIND_ELEMENTS: ElementCode[] = ['o', 'l', 'p'];

export interface Member {
  id: string;
  type: ItemType;
  /** The composer's words: the row's own, its parent's or the default. */
  composer: string | undefined;
  parent: string | undefined;
  parentTitle: string | undefined;
  faults: [column: string, finding: Finding][];
  /** An earlier row has the same composer, parent and title. */
  repeats: boolean;
}

interface Entry {
  row: number;
  cells: Cells;
  member?: Member;
}

type Parent = Pick<Member, 'id' | 'composer'> & { title: string | undefined };

function usualType({ title = '', parent, arranger, translator }: Cells): ItemType {
  const last = splitTitle(title).findLast(([code]) => KIND_ELEMENTS.includes(code))?.[0];
  if (parent === undefined) return last === 'o' ? 'arrangement' : 'work';
  if (last === 'o' || (arranger ?? /[ (](?:sov\.|sovitus|arr\.)/i.exec(title))) return 'arrangement';
  return last === 'l' || translator ? 'translation' : 'part';
}

const SUGGESTION_LIMIT = 100;

export class Outline {
  private readonly entries: Entry[] = [];
  private readonly byId = new Map<string, Entry>();
  private readonly byTitle = new Map<string, Entry[]>();
  private readonly occurrences = new Map<string, number>();
  private readonly children = new Map<string, Entry[]>();
  private readonly inProgress = new Set<Entry>();
  private misses = 0;
  private defaultComposer: string | undefined;

  constructor(private readonly earlier: EarlierInputs | undefined) {}

  add(row: number, { id, title, composer, itemType, parent, position, arranger, translator }: Cells): void {
    const entry = { row, cells: { id, title, composer, itemType, parent, position, arranger, translator } };
    this.entries.push(entry);
    if (id !== undefined) this.byId.set(id, entry);
    if (title !== undefined) append(this.byTitle, fold(title), entry);
  }

  /** The members, in the order in which the rows were added. */
  settle(defaultComposer: string | undefined): Member[] {
    this.defaultComposer = defaultComposer;
    const members = this.entries.map((entry) => this.memberOf(entry));
    for (const entry of this.entries) {
      if (entry.member?.parent !== undefined) append(this.children, entry.member.parent, entry);
    }
    return members;
  }

  /** By their positions, and then in the order of their rows. */
  childrenOf(id: string): string[] {
    const position = ({ cells }: Entry): number =>
      Number(cells.position?.replace(',', '.') ?? Number.MAX_SAFE_INTEGER);
    return (this.children.get(id) ?? [])
      .toSorted((a, b) => position(a) - position(b))
      .map(({ member }) => member?.id ?? '');
  }

  private memberOf(entry: Entry): Member {
    if (entry.member) return entry.member;
    const { title = '', itemType, id, position } = entry.cells;
    const faults: Member['faults'] = [];
    this.inProgress.add(entry);
    const parent = this.parentOf(entry, (finding) => faults.push(['parent', finding]));
    this.inProgress.delete(entry);
    const stated = itemTypeOf(itemType);
    if (itemType !== undefined && !stated) {
      faults.push(['itemType', msg.cellIsNot({ text: itemType, wanted: 'itemType', candidates: [] })]);
    }
    if (position !== undefined && !/^\d+(?:[.,]\d+)?$/.test(position)) {
      faults.push(['position', msg.cellIsNot({ text: position, wanted: 'number', candidates: [] })]);
    }
    const type = stated ?? typeOfId(id ?? '') ?? usualType(entry.cells);
    const composer = entry.cells.composer ?? parent?.composer ?? this.defaultComposer;

    const identity = [type, composer ?? '', parent?.id ?? '', title];
    const key = fold(identity.join('|'));
    const occurrence = (this.occurrences.get(key) ?? 0) + (id === undefined ? 1 : 0);
    if (id === undefined) this.occurrences.set(key, occurrence);
    const newId = (): string => stableId(type, ...identity, String(occurrence));
    return (entry.member = {
      id: id ?? newId(),
      type,
      composer,
      parent: parent?.id,
      parentTitle: parent?.title,
      faults,
      repeats: id === undefined && occurrence > 1,
    });
  }

  /** An export has `Title [id]`. The id holds, unless the title has been changed to another row's. */
  private parentWords(cell: string | undefined): string | undefined {
    const [, title = '', id = ''] = /^(.+) \[([^\s[\]]+)\]$/s.exec(cell ?? '') ?? [];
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
    } else if (known.length > 0)
      fail(msg.parentInItems({ parent: words, ids: known.map((each) => each.id) }));
    else fail(msg.parentNotFound({ parent: words, candidates: this.similarTitles(words) }));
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
