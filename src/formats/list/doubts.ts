/** What is doubtful in a row: words that have no role, and facts that contradict one another. */
import { msg } from '../../messages/index.js';
import { yearsOf } from '../../model/item.js';
import { PERFORMER_PARTS } from '../../model/medium.js';
import type { Item } from '../../model/types.js';
import { wordsOf, type Description } from '../../music/description/describe.js';
import type { Log } from '../../support/diagnostics.js';
import { append } from '../../support/values.js';
import type { ListedItem } from '../sheet/read.js';

/** Where more of the works share their opus numbers, the list names sets by their members. */
const MOST_SHARED = 0.15;
const LIFE = /, (\d{4})-(\d{4})?$/;

function doubtSize({ item, log }: ListedItem, { form, isGeneric, name }: Description): void {
  const performers = item.mediumOfPerformance?.[0]?.items?.filter(
    ({ note }) => !note?.startsWith(PERFORMER_PARTS.alternative),
  );
  const hasSingers = item.mediumOfPerformance?.[0]?.items?.some(({ itemIsVocal }) => itemIsVocal);
  const isCountable = performers?.every(
    (each) => each.itemCount && !each.itemIsGroup && !each.itemIsContinuo,
  );
  const players = isCountable ? (performers?.reduce((sum, { itemCount = 0 }) => sum + itemCount, 0) ?? 0) : 0;
  const size = isGeneric && item.itemType === 'work' && !hasSingers ? form?.size : undefined;
  // A medium of one, as `piano` beside a piano trio, only names the leader.
  if (size && players > 1 && players !== size) log.warning(msg.sizeDisagrees({ title: name, size, players }));
}

/** `usual` are the fields that nearly all rows have. */
export function doubtWords(listed: ListedItem, description: Description, usual: string[]): void {
  const { item, log } = listed;
  const { text, spans, inTitle, start } = description;
  for (const span of spans) {
    if (span.role === 'unknown') log.warning(msg.strayWords({ text: wordsOf(text, span) }));
  }
  if (inTitle[0]) log.warning(msg.titleHoldsMore({ title: start, text: wordsOf(text, inTitle[0]) }));
  const known = { NUMBER: item.workNumber, YEAR: item.creationYear, MEDIUM: item.mediumOfPerformance };
  const [lacks] = Object.entries(known).find(([field, value]) => usual.includes(field) && !value) ?? [];
  if (lacks && item.parent === undefined) log.warning(msg.offPattern({ lacks }));
  doubtSize(listed, description);
}

export function doubtYears(listed: ListedItem): void {
  const { composer: { name } = { name: '' }, itemType } = listed.item;
  const [, born, died = Infinity] = LIFE.exec(name) ?? [];
  // Others may arrange or translate a work at any time.
  if (born === undefined || itemType === 'arrangement' || itemType === 'translation') return;
  const years = yearsOf(listed.item);
  const isOutside = (year: number): boolean => year < Number(born) || year > Number(died);
  const [year] = years;
  if (year !== undefined && years.every(isOutside)) {
    listed.logAt('creationYear').warning(msg.yearOutsideLife({ year, name }));
  }
}

export class OpusWatch {
  private readonly uses = new Map<string, { number: string; log: Log }[]>();

  see({ itemType, workNumber, composer }: Item, logAt: (column: string) => Log): void {
    const number = workNumber?.find(
      (each) => each.type?.code === 'opusNumber' && /\d/.test(each.number),
    )?.number;
    if (number && itemType === 'work') {
      append(this.uses, `${composer?.name ?? ''}|${number}`, { number, log: logAt('opusNumber') });
    }
  }

  finish(): void {
    const shared = [...this.uses.values()].filter(({ length }) => length > 1);
    if (shared.length > Math.max(1, MOST_SHARED * this.uses.size)) return;
    for (const { number, log } of shared.flat()) log.warning(msg.opusTwice({ number }));
  }
}
