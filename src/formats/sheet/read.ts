import { msg } from '../../messages/index.js';
import { ImpliedMeta } from '../../model/meta.js';
import type { Item, Meta } from '../../model/types.js';
import type { Bytes } from '../../support/bytes.js';
import { SILENT_LOG, type Log } from '../../support/diagnostics.js';
import { InputError, logInputError } from '../../support/errors.js';
import { Spool } from '../../support/spool.js';
import { textOption, type CatalogueStream, type ReadContext } from '../format.js';
import { meansNothing } from './cells.js';
import { chooseSheets } from './choose-sheets.js';
import { Glossary, ROW_TYPES } from './export/glossary.js';
import { KINDS } from './export/kinds/index.js';
import { NAME } from './export/kinds/terms.js';
import { isExport, META_ROW, metaIn } from './export/meta-rows.js';
import { ColumnFinder, type Sheet } from './header.js';
import { ownColumns } from './list/own-columns.js';
import { checkTypedRow, isExportedRow } from './list/typed-row.js';
import { Outline } from './outline.js';
import { RowReading } from './row-to-item.js';
import type { Cells, Row } from './row.js';
import type { Syntax } from './syntax/syntax.js';

/** Sorts the rows into the glossary, the meta and the works. Any row may need any other, so the works wait in a spool. */
async function* workRows(sheets: Sheet[], glossary: Glossary, meta: Cells[], log: Log): AsyncGenerator<Row> {
  for (const sheet of sheets) {
    try {
      for await (const row of sheet.rows(log)) {
        const rowType = sheet.has('key') ? ROW_TYPES.find(row.cells.itemType ?? '') : undefined;
        const kind = KINDS.get(rowType ?? '');
        const rowLog = (): Log => log.at(sheet.place(row.number, 'itemType'));
        if (rowType === META_ROW) meta.push(row.cells);
        else if (kind) addDefinition(() => glossary.add(kind, row.cells), rowLog);
        else if (sheet === sheets[0]) yield isExportedRow(row) ? row : checkTypedRow(row, sheet, log);
        else rowLog().warning(msg.unknownGlossaryRow());
      }
    } catch (error) {
      logInputError(error, log);
    }
  }
}

/** Rows that were added later have no number, and come last. */
async function inCatalogueOrder(rows: AsyncIterable<Row>): Promise<Row[]> {
  const place = ({ cells }: Row): number => Number(cells.order) || Number.MAX_SAFE_INTEGER;
  return [...(await Spool.of(rows)).drain()].sort((a, b) => place(a) - place(b));
}

function addDefinition(add: () => void, log: () => Log): void {
  try {
    add();
  } catch (error) {
    logInputError(error, log());
  }
}

export async function readSheets(
  input: Bytes,
  syntax: Syntax,
  context: ReadContext,
): Promise<CatalogueStream> {
  const { log, options, vocabulary, earlier } = context;
  const finder = new ColumnFinder(await ownColumns(options));
  const grids = await syntax.read(input, context, finder.rate);
  const sheets = await chooseSheets(
    grids,
    syntax.hasSheets ? textOption(options, 'sheet') : undefined,
    finder,
    log,
  );
  const [sheet] = sheets;
  const [glossary, outline] = [new Glossary(), new Outline(earlier)];
  const metaRows: Cells[] = [];
  const all = workRows(sheets, glossary, metaRows, log);
  const spool = await Spool.of(sheet.has('order') ? await inCatalogueOrder(all) : all, ({ number, cells }) =>
    outline.add(number, cells),
  );

  const [stated, exported] = [metaIn(metaRows), isExport(metaRows)];
  const members = outline.settle(textOption(options, 'composer') ?? earlier?.composer?.name);
  if (members.length === 0 && !exported) {
    throw new InputError(msg.noRows());
  }
  if (!exported && sheet.has('title.authorized') && sheet.has('id')) {
    log.warning(msg.exportWithoutGlossary());
  }
  const scope = {
    glossary,
    vocabulary,
    categories: stated.composer?.workCategories ?? earlier?.categories ?? [],
    log,
  };

  function* items(rows: Iterable<Row>, itemLog: Log): Generator<Item> {
    let index = 0;
    for (const row of rows) {
      const member = members[index++];
      const item =
        member &&
        new RowReading(row, sheet, { ...scope, log: itemLog }).item(member, outline.childrenOf(member.id));
      if (item) yield item;
    }
  }

  function impliedMeta(): Meta {
    const implied = new ImpliedMeta();
    for (const words of new Set(members.map(({ composer }) => composer))) {
      if (words !== undefined && !meansNothing(words)) {
        implied.see({ composer: glossary.valueOf(NAME, words, { ...scope, log: SILENT_LOG }) });
      }
    }
    return { ...implied.meta(), ...stated };
  }

  if (vocabulary.canLookFurther) {
    // A trial reading finds the terms to ask about.
    for (const trial = items(spool, SILENT_LOG); !trial.next().done;);
    await vocabulary.lookFurther(log);
  }
  return { meta: exported ? stated : impliedMeta(), items: items(spool.drain(), log) };
}
