/** From rows whose places in the family are settled to a catalogue. */
import { msg } from '../../messages/index.js';
import { ImpliedMeta } from '../../model/meta.js';
import type { Item, Meta } from '../../model/types.js';
import { SILENT_LOG, type Log } from '../../support/diagnostics.js';
import { InputError } from '../../support/errors.js';
import { textOption, type CatalogueStream, type Identify, type ReadContext } from '../format.js';
import { meansNothing } from './cells.js';
import type { Content } from './content.js';
import { NAME } from './export/kinds/terms.js';
import { isExport, metaIn } from './export/meta-rows.js';
import { valuesOf } from './facets.js';
import { childrenByParent, Outline, type Member } from './outline.js';
import { RowReading, type SheetScope } from './row-to-item.js';
import { isExportedRow, type Cells, type Origin, type Row } from './row.js';
import { composers } from './typed/names.js';

export interface Entry {
  row: Row;
  member: Member;
}

export interface ListedItem<E extends Entry = Entry> {
  item: Item;
  entry: E;
  /** The row says that its title is authorised. */
  isAuthorized: boolean;
  /** Placed at the title's cell. */
  log: Log;
  logAt(column: string): Log;
  /** What other cells would say in this row. Their faults are placed at the title. */
  read(cells: Cells): Item | undefined;
}

/** The entries, which are gone through twice if Finto is asked, and what is done to their items. */
export interface Family<E extends Entry> {
  members: Member[];
  entries(isLastPass: boolean): Iterable<E>;
  finish(listed: Iterable<ListedItem<E>>, isLastPass: boolean, identify?: Identify): Iterable<Item>;
}

export function outlineOf(rows: Iterable<Row>, { options, earlier }: ReadContext): [Outline, Member[]] {
  const outline = new Outline(earlier);
  for (const row of rows) outline.add(row);
  return [outline, outline.settle(textOption(options, 'composer') ?? earlier?.composer?.name)];
}

export function* paired(rows: Iterable<Row>, members: Member[]): Generator<Entry> {
  let index = 0;
  for (const row of rows) {
    const member = members[index++];
    if (member) yield { row, member };
  }
}

function impliedMeta(members: Member[], scope: SheetScope): Meta {
  const implied = new ImpliedMeta();
  const quiet = { ...scope, log: SILENT_LOG, exported: false, keep: () => undefined, add: () => undefined };
  for (const words of new Set(members.map(({ composer }) => composer))) {
    if (words !== undefined && !meansNothing(words)) {
      implied.see({ composer: valuesOf(NAME, composers, words, quiet)[0] });
    }
  }
  return implied.meta();
}

export async function catalogueOf<E extends Entry>(
  family: Family<E>,
  sheet: Origin,
  { metaRows, glossary }: Omit<Content, 'rows'>,
  { log, vocabulary, earlier, identifier }: ReadContext,
): Promise<CatalogueStream> {
  const [stated, exported] = [metaIn(metaRows), isExport(metaRows)];
  if (family.members.length === 0 && !exported) throw new InputError(msg.noRows());
  const children = childrenByParent(family.members);
  const categories = stated.composer?.workCategories ?? earlier?.categories ?? [];
  const sheetScope = { sheet, glossary, vocabulary, earlier, categories, log };
  const atTitle: Origin = { place: (row) => sheet.place(row, 'title'), headerOf: (id) => sheet.headerOf(id) };

  function* listed(entries: Iterable<E>, scope: SheetScope): Generator<ListedItem<E>> {
    for (const entry of entries) {
      const { row, member } = entry;
      const isExported = isExportedRow(row) || (exported && row.cells.id !== undefined);
      const item = new RowReading(row, member, isExported, scope).read(children.get(member.id) ?? []);
      if (!item) continue;
      const logAt = (column: string): Log => scope.log.at(sheet.place(row.number, column));
      const read = (cells: Cells): Item | undefined => {
        const bare = { ...member, composer: cells.composer, faults: [] };
        return new RowReading({ number: row.number, cells }, bare, false, { ...scope, sheet: atTitle }).read(
          [],
        );
      };
      const isAuthorized = item.authorizedTitle !== undefined && row.cells['title.authorized'] !== undefined;
      yield { item, entry, isAuthorized, log: logAt('title'), logAt, read };
    }
    glossary.names.finish(scope.log);
  }

  if (vocabulary.canLookFurther) {
    // A trial reading finds the terms to ask about.
    const trial = family.finish(listed(family.entries(false), { ...sheetScope, log: SILENT_LOG }), false);
    for (const items = trial[Symbol.iterator](); !items.next().done;);
    await vocabulary.lookFurther(log);
  }
  const identify = family.members.every(({ isStated }) => isStated) ? undefined : await identifier?.();
  return {
    meta: exported ? stated : { ...impliedMeta(family.members, sheetScope), ...stated },
    items: family.finish(listed(family.entries(true), sheetScope), true, identify),
  };
}

/** An export's rows say just what they mean, so each is an item, and they stream. */
export function readExport(
  sheet: Origin,
  content: Content,
  context: ReadContext,
  finish: Family<Entry>['finish'],
): Promise<CatalogueStream> {
  const { rows, metaRows } = content;
  if (!isExport(metaRows)) context.log.warning(msg.exportWithoutGlossary());
  const [, members] = outlineOf(rows, context);
  const entries = (isLastPass: boolean): Iterable<Entry> => paired(isLastPass ? rows.drain() : rows, members);
  return catalogueOf({ members, entries, finish }, sheet, content, context);
}
