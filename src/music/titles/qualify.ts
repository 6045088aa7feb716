/** Tells apart the works of one composer whose uniform titles would be the same. */
import { textOf } from '../../model/labels.js';
import type { Item } from '../../model/types.js';
import { append, isDefined } from '../../support/values.js';
import { fold } from '../../support/words.js';
import { genreInSingular } from '../forms.js';
import { keyInHeading, mediumInHeading, numberInHeading } from './build.js';
import type { Description } from '../description/describe.js';

/** What may be added to a title, the best first. An element follows a comma, and a qualifier stands in parentheses. */
const ADDITIONS: [
  place: 'element' | 'qualifier',
  of: (item: Item, facts: Description) => string | undefined,
][] = [
  ['element', (item) => numberInHeading(item, 'catalogNumber')],
  ['element', (item) => numberInHeading(item, 'orderNumber')],
  ['element', mediumInHeading],
  ['element', keyInHeading],
  ['qualifier', ({ creationYear }) => creationYear?.[0]?.years?.at(-1)?.year.toString()],
  [
    'qualifier',
    ({ genre }, { isGeneric }) => (isGeneric ? undefined : genreInSingular(textOf(genre?.[0]?.label))),
  ],
  [
    'qualifier',
    ({ secondaryAuthor, textOriginWork }) =>
      secondaryAuthor?.[0]?.name.split(',')[0] ?? textOriginWork?.[0]?.title,
  ],
  ['qualifier', ({ incipitText }) => incipitText?.[0]?.text],
  ['qualifier', (_, { nickname }) => nickname],
  ['qualifier', ({ creationYear }) => textOf(creationYear?.[0]?.label)],
  [
    'qualifier',
    ({ workNumber }) => workNumber?.filter(({ type }) => !type).map(({ number }) => `numero ${number}`)[0],
  ],
];

export interface Contender {
  title: string;
  /** By ADDITIONS. None for a title that may not be changed. */
  additions: (string | undefined)[];
}

export interface Qualified {
  title: string;
  /** Nothing that is known tells the work from another, so a bare counter does. */
  counted: boolean;
}

export function contenderOf(title: string, item: Item, facts: Description): Contender {
  const additions = ADDITIONS.map(([, of]) => of(item, facts));
  return { title, additions: additions.map((text) => (text && !title.includes(text) ? text : undefined)) };
}

/** Library systems compare headings without their case and punctuation. */
const comparable = (title: string): string => fold(title.replace(/[^\p{L}\p{N}]+/gu, ' '));

/** Whether a title is one that the contender could get, whichever others it had to be told from. */
export function isTitleOf(text: string, { title, additions }: Contender): boolean {
  const known = additions.filter(isDefined).sort((a, b) => b.length - a.length);
  const unexplained = known.reduce((rest, addition) => rest.replace(addition, ''), text.slice(title.length));
  return text.startsWith(title) && /^[ ,:()]*(?:\(\d{1,3}\))?$/.test(unexplained);
}

function groupsOf<T>(members: T[], keyOf: (member: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const member of members) append(groups, keyOf(member), member);
  return [...groups.values()];
}

interface Draft extends Contender {
  taken: number[];
  counter?: number;
}

/** Takes the first addition that tells all apart, or else the first that tells any apart, and goes on with the rest. */
function separate(group: Draft[]): void {
  if (group.length < 2) return;
  const splits = ADDITIONS.map((_, step) =>
    groupsOf(group, ({ additions }) => comparable(additions[step] ?? '')),
  );
  const complete = splits.findIndex(({ length }) => length === group.length);
  const partial = splits.findIndex(({ length }) => length > 1);
  // The last two are makeshifts, so they come only after all else.
  const step = complete >= 0 && complete < ADDITIONS.length - 2 ? complete : partial;
  if (step < 0) return;
  for (const draft of group) draft.taken.push(step);
  splits[step]?.forEach(separate);
}

function titleOf({ title, additions, taken }: Draft): string {
  const texts = (place: string): string[] =>
    ADDITIONS.flatMap(([own], step) =>
      own === place && taken.includes(step) ? (additions[step] ?? []) : [],
    );
  // A full date says its year too.
  const qualifiers = texts('qualifier').filter(
    (text, index, all) => !all.slice(index + 1).some((later) => later.includes(text)),
  );
  return (
    [title, ...texts('element')].join(', ') + (qualifiers.length > 0 ? ` (${qualifiers.join(' : ')})` : '')
  );
}

export function qualified(contenders: Contender[]): Qualified[] {
  const drafts = contenders.map((contender): Draft => ({ ...contender, taken: [] }));
  groupsOf(drafts, ({ title }) => comparable(title)).forEach(separate);
  const isFixed = ({ additions }: Draft): boolean => additions.length === 0;
  for (const group of groupsOf(drafts, (draft) => comparable(titleOf(draft)))) {
    [...group.filter(isFixed), ...group.filter((draft) => !isFixed(draft))].forEach((draft, index) => {
      if (index > 0 && !isFixed(draft)) draft.counter = index + 1;
    });
  }
  return drafts.map((draft) => ({
    title: titleOf(draft) + (draft.counter ? ` (${draft.counter})` : ''),
    counted: draft.counter !== undefined,
  }));
}
