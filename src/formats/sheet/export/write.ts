import { typeOfId, uuidOf } from '../../../model/ids.js';
import { mainTitle } from '../../../model/item.js';
import type { Item } from '../../../model/types.js';
import { Spool } from '../../../support/spool.js';
import { append } from '../../../support/values.js';
import { LOCALES, type Locale } from '../../../support/words.js';
import type { CatalogueStream, FormatContext, FormatOptions } from '../../format.js';
import { joinList, NOTHING } from '../cells.js';
import { columnName } from '../column-names.js';
import { columnIds } from '../columns.js';
import type { Cells } from '../row.js';
import type { Syntax, Table } from '../syntax/syntax.js';
import { GLOSSARY_COLUMNS, GlossaryWriter } from './glossary.js';
import { itemToRow } from './item-to-row.js';
import { metaRows } from './meta-rows.js';

const SHEET_NAMES: Record<Locale, [items: string, glossary: string]> = {
  fi: ['Teokset', 'Selitteet'],
  sv: ['Verk', 'Förklaringar'],
  en: ['Works', 'Glossary'],
};

export function localeOption(options: FormatOptions): Locale {
  return LOCALES.find((locale) => locale === options.lang) ?? 'fi';
}

export function tableOf(sheet: 0 | 1, ids: string[], rows: Iterable<Cells>, locale: Locale): Table {
  function* lines(): Generator<string[]> {
    for (const cells of rows) yield ids.map((id) => cells[id] ?? '');
  }
  return { name: SHEET_NAMES[locale][sheet], header: ids.map((id) => columnName(id, locale)), rows: lines() };
}

type Relatives = Pick<Item, 'parent' | 'children'> & { title: string };

/**
 * A parent's children follow from their rows, each with its position. Only a list that disagrees with
 * those rows is written out.
 */
function familyCells(family: Map<string, Relatives>): Map<string, Cells> {
  const byParent = new Map<string, string[]>();
  for (const [id, { parent }] of family) if (parent !== undefined) append(byParent, parent, id);
  const cells = new Map<string, Cells>();
  for (const [id, { title, children = [] }] of family) {
    // An id alone would not tell a reader whose Adagio a row is.
    for (const child of uuidOf(id) && typeOfId(id) ? (byParent.get(id) ?? []) : []) {
      cells.set(child, { ...cells.get(child), parent: `${title} [${id}]` });
    }
    const listed = new Set(children);
    const rows = byParent.get(id) ?? [];
    if (children.length !== rows.length || !rows.every((child) => listed.has(child))) {
      cells.set(id, { ...cells.get(id), children: joinList(children) || NOTHING });
    } else {
      children.forEach((child, index) =>
        cells.set(child, { ...cells.get(child), position: String(index + 1) }),
      );
    }
  }
  return cells;
}

/** The rows wait in a spool, since the header leaves out the columns that no row uses. */
export async function* writeSheets(
  { meta, items }: CatalogueStream,
  syntax: Syntax,
  { options }: FormatContext,
): AsyncGenerator<string | Uint8Array> {
  const locale = localeOption(options);
  const glossary = new GlossaryWriter(meta.composer?.workCategories ?? [], locale);
  const family = new Map<string, Relatives>();
  const used = new Set([
    'title',
    'composer',
    'itemType',
    'id',
    ...(syntax.hasSheets ? [] : GLOSSARY_COLUMNS),
  ]);
  const noteColumns = (cells: Cells): void => {
    for (const id in cells) if (cells[id]) used.add(id);
  };
  async function* itemRows(): AsyncGenerator<Cells> {
    for await (const item of items) {
      family.set(item.id, { parent: item.parent, children: item.children, title: mainTitle(item).title });
      yield itemToRow(item, glossary);
    }
  }
  const spool = await Spool.of(itemRows(), noteColumns);
  try {
    const relatives = familyCells(family);
    relatives.forEach(noteColumns);
    const definitions = [...metaRows(meta, locale), ...glossary.rows];
    function* rows(): Generator<Cells> {
      for (const cells of spool) yield Object.assign(cells, relatives.get(cells.id ?? ''));
      if (!syntax.hasSheets) yield* definitions;
    }
    const main = tableOf(
      0,
      columnIds().filter((id) => used.has(id)),
      rows(),
      locale,
    );
    yield* syntax.write(
      syntax.hasSheets ? [main, tableOf(1, GLOSSARY_COLUMNS, definitions, locale)] : [main],
      options,
    );
  } finally {
    spool.close();
  }
}
