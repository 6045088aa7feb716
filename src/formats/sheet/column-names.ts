/** The names of columns, from mappings/columns.tsv. A column's id is `genre`, or `genre.note` for a detail. */
import { CodeList, type CodeEntry } from '../../model/code-lists.js';
import { readTable } from '../../support/tables.js';
import { lazy } from '../../support/values.js';
import type { Locale } from '../../support/words.js';

const entries = lazy((): CodeEntry[] =>
  readTable<'id' | Locale | 'other'>('columns.tsv').map((row) => ({ ...row, code: row.id })),
);

const MAIN = new CodeList(() => entries().filter(({ code }) => !code.startsWith('.')));
const DETAILS = new CodeList(() => entries().filter(({ code }) => code.startsWith('.')));

export function mainColumnIds(): string[] {
  return MAIN.entries().map(({ code }) => code);
}

export function detailNames(): string[] {
  return DETAILS.entries().map(({ code }) => code.slice(1));
}

export function columnName(id: string, locale: Locale): string {
  const [main = '', detail] = id.split('.');
  const name = MAIN.entry(main)?.[locale] ?? main;
  return detail === undefined ? name : `${name}: ${DETAILS.entry(`.${detail}`)?.[locale] ?? detail}`;
}

/** The ids that a header may stand for, likeliest first; not all of them are columns. */
export function candidateIds(header: string): string[] {
  const name = header.replace(/[*:]\s*$|\s\d\s*$/, '').replace(/_/g, ' ');
  const ids = [MAIN.find(name)];
  // "Kantaesitys: paikka", "First performance place" and "Kantaesityspaikka".
  for (let at = Math.min(name.length, 60) - 1; at > 0 && !ids[0]; at--) {
    const main = MAIN.find(name.slice(0, at).replace(/[:.]\s*$/, ''));
    const detail = main && (DETAILS.find(name.slice(at)) ?? DETAILS.find(`.${name.slice(at)}`));
    if (main && detail) ids.push(main + detail);
  }
  return ids.filter((id) => id !== undefined);
}

export function namesTitleColumn(header: string): boolean {
  return header.length < 40 && candidateIds(header)[0] === 'title';
}
