/** Gives an item the facts that stand in its title or its line. Where a column says otherwise, the column wins. */
import { msg } from '../../messages/index.js';
import { mainTitle, yearsOf } from '../../model/item.js';
import { finnish } from '../../model/labels.js';
import { mediumOf } from '../../model/medium.js';
import type { Item, WorkNumber } from '../../model/types.js';
import { wordsOf, type Description } from '../../music/description/describe.js';
import type { Span } from '../../music/description/spans.js';
import { formOf } from '../../music/forms.js';
import { termOf } from '../../music/medium/mentions.js';
import { performersOf } from '../../music/medium/read.js';
import { keyInHeading } from '../../music/titles/build.js';
import { nonEmpty, same } from '../../support/values.js';
import { fold } from '../../support/words.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import { joinList } from '../sheet/cells.js';
import type { ListedItem } from '../sheet/read.js';
import { addLine, type Cells } from '../sheet/row.js';
import { withFullYears } from './layout/cells.js';

const SAID_OTHERWISE = ['title', 'mark', 'mediumOfPerformance', 'movement', 'arrangement'];
const AS_NOTE = ['note', 'unknown', 'duration'];
const ADDED = [
  'alternativeTitle',
  'incipitText',
  'secondaryAuthor',
  'textOriginWork',
  'dedicatedTo',
  'commissionedBy',
  'firstPerformed',
  'workCategory',
] as const;

/** The quoted words in brackets after a song's title are its first words. */
function roleOf(span: Span, { text, form }: Description): string {
  const isIncipit = span.isQuoted && text.is(span.from - 2, '([') && form?.traits.includes('sung');
  return span.role === 'alternativeTitle' && isIncipit ? 'incipitText' : span.role;
}

/** The spans as the cells that would say the same. */
export function cellsOf(description: Description): Cells {
  const { text, spans, serial, looseRemarks } = description;
  const cells: Cells = serial === undefined ? {} : { orderNumber: String(serial) };
  for (const span of spans) {
    if (SAID_OTHERWISE.includes(span.role)) continue;
    const [role, words] = [roleOf(span, description), span.value ?? wordsOf(text, span)];
    const isSecond = (role === 'creationYear' || role === 'musicKey') && role in cells;
    if (role === 'genre' && span.form) {
      // `opera in three acts` says more than its term.
      if (!formOf(words)) addLine(cells, 'note', words);
    } else if (AS_NOTE.includes(role) || isSecond) addLine(cells, 'note', words);
    else {
      const value = joinList([role === 'creationYear' ? withFullYears(words) : words]);
      cells[role] = cells[role] === undefined ? value : `${cells[role]} | ${value}`;
    }
  }
  for (const remark of looseRemarks) addLine(cells, 'note', remark);
  return cells;
}

const bare = ({ number }: WorkNumber): string => fold(number).replace(/[ .]/g, '');

type Differs = (column: string | undefined, stated: string | undefined) => void;

function addNumbers(item: Item, stated: WorkNumber[], differs: Differs): void {
  const inColumns = item.workNumber ?? [];
  for (const number of stated) {
    const code = number.type?.code;
    const own = inColumns.filter(({ type }) => type?.code === code);
    if (item.workNumber?.some((each) => bare(each) === bare(number))) continue;
    if (own.length === 0 || code === 'catalogNumber') item.workNumber = [...(item.workNumber ?? []), number];
    else if (!own.some((each) => bare(each).startsWith(`${bare(number)}nro`))) {
      differs(own[0]?.number, number.number);
    }
  }
}

function addStatements(item: Item, stated: Item, differs: Differs): void {
  addNumbers(item, stated.workNumber ?? [], differs);
  item.musicKey ??= stated.musicKey;
  const [key] = stated.musicKey ?? [];
  if (key && !item.musicKey?.some(({ code }) => code === key.code)) {
    differs(keyInHeading(item), keyInHeading(stated));
  }
  item.creationYear ??= stated.creationYear;
  const [own, years] = [yearsOf(item), yearsOf(stated)];
  if (years.some((year) => year < Math.min(...own) || year > Math.max(...own))) {
    differs(own.join('–'), years.join('–'));
  }
  item.genre ??= stated.genre;
  item.composer ??= stated.composer;
  for (const name of ADDED) {
    const known: object[] = item[name] ?? [];
    const fresh = stated[name]?.filter((each) => !known.some((other) => same(other, each))) ?? [];
    if (fresh.length > 0) Object.assign(item, { [name]: [...known, ...fresh] });
  }
  item.note = nonEmpty([stated.note, item.note].filter(Boolean))?.join('\n');
}

export function addFacts(listed: ListedItem, description: Description, vocabulary: Vocabulary): void {
  const { item, log } = listed;
  const { title } = mainTitle(item);
  const cells = cellsOf(description);
  const stated = Object.keys(cells).length > 0 ? listed.read({ ...cells, title }) : undefined;
  if (stated) {
    addStatements(item, stated, (column = '', words = '') =>
      log.warning(msg.titleDisagrees({ title, stated: words, column })),
    );
  }
  const arrangement = description.spans.find(({ role }) => role === 'arrangement');
  const mentions = arrangement ? (arrangement.mentions ?? []) : description.mentions;
  if (mentions.length > 0 && !item.mediumOfPerformance) {
    item.mediumOfPerformance = [mediumOf(performersOf(mentions, vocabulary, log))];
    if (description.hasImpliedPerformer && !arrangement) {
      log.notice(msg.performerImplied({ term: termOf(mentions.at(-1)) }));
    }
  }
  const label = description.form?.genre;
  const genre = label === undefined ? undefined : vocabulary.sure('slm', label);
  if (genre) item.genre ??= [{ label: finnish(genre.label), slmUri: genre.uri }];
}
