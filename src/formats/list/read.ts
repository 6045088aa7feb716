/** Reads a list: its rows or lines, their layout, the roles of their words, and then its items. */
import { msg } from '../../messages/index.js';
import { isRowNumber } from '../../model/ids.js';
import { takesTitlesApart } from '../../model/roles.js';
import type { Bytes } from '../../support/bytes.js';
import type { CatalogueStream, ReadContext } from '../format.js';
import { ColumnFinder } from '../sheet/column-finder.js';
import { contentOf, type Content } from '../sheet/content.js';
import { Glossary } from '../sheet/export/glossary.js';
import { isExport } from '../sheet/export/meta-rows.js';
import { Mends } from '../sheet/mends.js';
import { ownColumns } from '../sheet/own-columns.js';
import { catalogueOf, outlineOf, paired, readExport, type Family } from '../sheet/read.js';
import { EXPORT_COLUMNS, type Origin, type Row } from '../sheet/row.js';
import type { Grid } from '../tables/syntax.js';
import { Arrangement, type WorkEntry } from './arrange.js';
import { chooseSheets, linesOfSheet, openSheets, watchLayout } from './choose-sheet.js';
import { describeTitles, type Descriptions } from './descriptions.js';
import { finishExport, finishList } from './finish.js';
import { withComposersInIds } from './identify.js';
import { settleCells } from './layout/cells.js';
import { Ledger } from './ledger.js';
import { layoutOfLines, LINES, readLines } from './lines/read.js';
import { sectionsOf, type Section } from './sections.js';
import type { Line } from './sources/document.js';
import { openList } from './sources/index.js';

/** Past this, tables and lines go the same way. */
interface List {
  origin: Origin;
  rows: Row[];
  descriptions: Descriptions | undefined;
  sections(isParent: (index: number) => boolean): Section[];
  ledger: Ledger | undefined;
}

function catalogueOfList(
  list: List,
  content: Omit<Content, 'rows'>,
  context: ReadContext,
): Promise<CatalogueStream> {
  const { origin, rows, descriptions, ledger } = list;
  const [outline, settled] = outlineOf(rows, context);
  const all = [...paired(rows, settled)].map((entry) => ({
    ...entry,
    description: descriptions?.byRow.get(entry.row.number),
  }));
  const parents = new Set(settled.map(({ parent }) => parent));
  const sections = list.sections((index) => parents.has(settled[index]?.id));
  const entries = withComposersInIds(new Arrangement(outline, origin, context.log).of(all, sections));
  const family: Family<WorkEntry> = {
    members: entries.map(({ member }) => member),
    entries: () => entries,
    finish: (listed, isLastPass, identify) =>
      finishList(listed, descriptions, { context, identify, ledger: isLastPass ? ledger : undefined }),
  };
  return catalogueOf(family, origin, content, context);
}

function catalogueOfLines(
  lines: Line[],
  finder: ColumnFinder,
  context: ReadContext,
): Promise<CatalogueStream> {
  const ledger = context.onEntries && new Ledger(context.onEntries);
  context.onLayout?.(layoutOfLines(lines));
  const { rows, sections, descriptions } = readLines(lines, finder, ledger, context);
  const list = { origin: LINES, rows, sections: () => sections, descriptions, ledger };
  return catalogueOfList(list, { metaRows: [], glossary: new Glossary() }, context);
}

async function catalogueOfGrids(
  grids: Grid[],
  finder: ColumnFinder,
  context: ReadContext,
): Promise<CatalogueStream> {
  const { log, options, earlier, choices } = context;
  const opened = await openSheets(grids, finder, context);
  const lines = await linesOfSheet(opened);
  if (lines) return catalogueOfLines(lines, finder, context);
  const layout = context.onLayout && watchLayout(opened);
  if (layout) context.onLayout?.(layout);
  const mends = choices.cells && new Mends(choices.cells);
  const sheets = chooseSheets(opened, context, mends);
  const [sheet] = sheets;
  const hasExportColumns = EXPORT_COLUMNS.every((id) => sheet.has(id));
  const ledger = context.onEntries && !hasExportColumns ? new Ledger(context.onEntries) : undefined;
  sheet.onRow = ledger && ((number, texts) => ledger.addRow(number, texts, sheet));
  if (context.isRead) sheet.isRead = context.isRead;
  const content = await contentOf(sheets, log);
  // Where inputs are merged, the row may be in another.
  if (!earlier) mends?.reportUnused(log);
  if (hasExportColumns || isExport(content.metaRows)) {
    return readExport(sheet, content, context, (listed, _, identify) =>
      finishExport(listed, { context, identify }),
    );
  }

  const rows = [...content.rows.drain()];
  settleCells(rows, sheet, context);
  if (rows.some(({ cells }) => isRowNumber(cells.id ?? ''))) {
    log.notice(msg.rowNumbersAsIds(), sheet.place(sheet.headerRow, 'id'));
  }
  const takesApart = takesTitlesApart({ ...options, layout: choices.layout }, sheet.headerRow);
  const descriptions = takesApart ? describeTitles(rows, finder, context) : undefined;
  const sections: List['sections'] = (isParent) =>
    sectionsOf(
      rows,
      isParent,
      (row) => log.at(sheet.place(row.number, row.sparse?.column ?? 'title')),
      ledger,
    );
  return catalogueOfList({ origin: sheet, rows, descriptions, sections, ledger }, content, context);
}

export async function readList(format: string, input: Bytes, context: ReadContext): Promise<CatalogueStream> {
  const finder = new ColumnFinder(await ownColumns(context));
  const source = await openList(format, input, context, finder.rate);
  return 'lines' in source
    ? catalogueOfLines(source.lines, finder, context)
    : catalogueOfGrids(source.grids, finder, context);
}
