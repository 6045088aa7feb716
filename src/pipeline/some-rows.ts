import { allOf } from '../support/values.js';
import { judgedRows, type JudgedRow } from './rows.js';
import { Run, type Account } from './run.js';
import type { Settings } from './settings.js';
import type { Source } from './source.js';

/** A list's first rows show its habits, and a row's neighbours may be a part of it. */
const [FIRST_ROWS, NEIGHBOURS] = [40, 2];

/** Reads only some rows, and so cannot tell whether a title is another row's too. */
export async function readRows(
  sources: readonly Source[],
  settings: Settings,
  rows: number[],
): Promise<JudgedRow[]> {
  const isRead = (row: number): boolean =>
    row <= FIRST_ROWS || rows.some((each) => Math.abs(each - row) <= NEIGHBOURS);
  const account: Account = { entries: [], isRead };
  const run = new Run(settings, account);
  const items = await allOf((await run.read(sources, 'tidy')).items);
  return judgedRows(account.entries, items, run.findings.list()).filter(({ row }) => rows.includes(row));
}
