import { msg } from '../../messages/index.js';
import type { Log } from '../../support/diagnostics.js';
import { InputError, UsageError } from '../../support/errors.js';
import { fold } from '../../support/words.js';
import { nearestColumns, Sheet, type ColumnFinder } from './header.js';
import type { Grid } from './syntax/syntax.js';

function noHeader(words: string[]): InputError {
  if (words.length === 0) return new InputError(msg.noHeader());
  const nearTitle = words
    .flatMap((word) => nearestColumns(word, 0.34))
    .filter((name) => /^(Nimeke|Titel|Title)$/.test(name));
  return new InputError(msg.noTitleColumn({ names: words.slice(0, 8), candidates: nearTitle.slice(0, 1) }));
}

function indexOfSheet(grids: Grid[], wanted: string): number {
  const byName = grids.findIndex(({ name = '' }) => fold(name) === fold(wanted));
  const index = byName < 0 ? Number(wanted) - 1 : byName;
  if (!grids[index]) {
    throw new UsageError(msg.noSuchSheet({ name: wanted, names: grids.map(({ name = '' }) => name) }));
  }
  return index;
}

/** The sheet with the works, which is the wanted one or the first with a header, and then any glossary. */
export async function chooseSheets(
  grids: Grid[],
  wanted: string | undefined,
  finder: ColumnFinder,
  log: Log,
): Promise<[Sheet, ...Sheet[]]> {
  const named = grids.length > 1 ? grids : grids.map(({ rows }) => ({ rows }));
  const opened = await Promise.all(named.map((grid) => Sheet.open(grid, finder)));
  const isGlossary = (sheet: Sheet | string[]): sheet is Sheet =>
    sheet instanceof Sheet && sheet.has('key') && !sheet.has('composer');
  const first = opened.findIndex((sheet) => sheet instanceof Sheet && !isGlossary(sheet));
  const index = wanted === undefined ? Math.max(first, 0) : indexOfSheet(grids, wanted);
  const main = opened[index] ?? [];
  if (!(main instanceof Sheet)) throw noHeader(main);
  const others = opened.filter((sheet) => sheet !== main);
  for (const [at, sheet] of opened.entries()) {
    if (
      wanted !== undefined ||
      sheet === main ||
      isGlossary(sheet) ||
      (Array.isArray(sheet) && sheet.length === 0)
    ) {
      continue;
    }
    log[sheet instanceof Sheet ? 'warning' : 'notice'](msg.sheetNotRead({ sheet: grids[at]?.name ?? '' }));
  }
  return [main, ...others.filter(isGlossary)];
}
