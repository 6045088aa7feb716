/** Which columns there are, and their order in an export. */
import { NUMBER_KINDS } from '../../music/typed-numbers.js';
import { lazy } from '../../support/values.js';
import { detailNames, mainColumnIds } from './column-names.js';
import { RULES, SHORTHANDS, TITLE } from './rules.js';

/** These read best right beside their main column. */
const NEAR_DETAILS = ['type', 'role'];
export const GLOSSARY_ONLY = ['key', 'uri', 'details'];

/** The columns that can hold several values, with the details of each. */
const LISTS = new Map<string, string[]>([
  ...Object.entries(RULES).map(([id, { details }]): [string, string[]] => [id, Object.keys(details)]),
  ...SHORTHANDS.map(({ id, rule }): [string, string[]] => [id, Object.keys(rule.details)]),
  ['sources', []],
  ['publications', []],
]);

export function holdsList(id: string): boolean {
  return LISTS.has(id.split('.')[0] ?? '');
}

export const NUMBER_COLUMNS = [...NUMBER_KINDS, 'workNumber'];

export function holdsDate(id: string): boolean {
  return id === 'creationYear' || id === 'firstPerformed' || id.endsWith('.date');
}

/** The everyday columns first, then the details, then the glossary's own. */
export const columnIds = lazy((): string[] => {
  const main = mainColumnIds().filter((id) => !GLOSSARY_ONLY.includes(id));
  const details = (id: string, near: boolean): string[] => {
    const own = id === 'title' ? ['authorized', ...Object.keys(TITLE.details)] : (LISTS.get(id) ?? []);
    return detailNames()
      .filter((name) => own.includes(name) && NEAR_DETAILS.includes(name) === near)
      .map((name) => `${id}.${name}`);
  };
  return [
    ...main.flatMap((id) => [id, ...details(id, true)]),
    ...main.flatMap((id) => details(id, false)),
    ...GLOSSARY_ONLY,
  ];
});
