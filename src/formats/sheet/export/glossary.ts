/**
 * Cells hold only words. Where the words alone would not give a value back, with its id and URI, a glossary
 * row says what they stand for. An edited cell no longer matches its row, so nothing stale can outvote it.
 */
import { listNamed } from '../../../model/code-lists.js';
import { formatDetail, parseDetail } from '../../../model/departures.js';
import type { Coded } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import { logInputError } from '../../../support/errors.js';
import { append, isDefined, same } from '../../../support/values.js';
import type { Locale } from '../../../support/words.js';
import { joinList, meansNothing, splitList } from '../cells.js';
import type { Cells } from '../row.js';
import type { Definition, Kind } from './kinds/kind.js';
import { NAME } from './kinds/terms.js';
import { NameWatch } from './name-watch.js';

export const ROW_TYPES = listNamed('rowType');
export const GLOSSARY_COLUMNS = ['itemType', 'key', 'title', 'id', 'uri', 'details'];

/** Tells values with the same words apart: `piano #2`. */
export const NUMBERED = / #\d+$/;

export function definitionRow(
  rowType: string,
  key: string,
  { text, id, uri, details }: Definition,
  locale: Locale,
): Cells {
  return {
    itemType: ROW_TYPES.entry(rowType)?.[locale],
    key,
    title: text,
    id,
    uri,
    details: joinList(details.map(formatDetail)),
  };
}

export function definitionIn({ title, id, uri, details = '' }: Cells): Definition {
  return { text: title, id, uri, details: splitList(details).map(parseDetail).filter(isDefined) };
}

function derived<T>(kind: Kind<T>, words: string, categories: Coded[]): T | undefined {
  return kind.separator?.test(words) === true || NUMBERED.test(words)
    ? undefined
    : kind.derive?.(words, categories);
}

export class GlossaryWriter {
  readonly rows: Cells[] = [];
  private readonly seen = new Map<string, { value: unknown; key: string }[]>();
  private readonly keys = new Set<string>();

  constructor(
    private readonly categories: Coded[],
    readonly locale: Locale,
  ) {}

  /** The words for a value's cell; nothing for a value that has nothing to show. */
  wordsFor<T>(kind: Kind<T>, value: T): string | undefined {
    const words = kind.words(value);
    if (words === undefined) return undefined;
    const group = `${kind.rowType} ${words}`;
    const known = this.seen.get(group)?.find((each) => same(each.value, value));
    if (known) return known.key;
    const key = this.newKey(kind, value, words);
    append(this.seen, group, { value, key });
    this.keys.add(`${kind.rowType} ${key}`);
    return key;
  }

  private newKey<T>(kind: Kind<T>, value: T, words: string): string {
    const typed = derived(kind, words, this.categories);
    const isFree = (key: string): boolean => !this.keys.has(`${kind.rowType} ${key}`) && !meansNothing(key);
    if (isFree(words) && same(typed, value)) return words;
    let key = words;
    const mayTakeWords = typed === undefined;
    for (
      let number = this.seen.get(`${kind.rowType} ${words}`)?.length ?? 0;
      !isFree(key) || (key === words && !mayTakeWords);
      number++
    ) {
      key = `${words} #${Math.max(number + 1, 2)}`;
    }
    this.rows.push(definitionRow(kind.rowType, key, kind.define(value), this.locale));
    return key;
  }
}

export class Glossary {
  readonly names = new NameWatch();
  private readonly values = new Map<string, unknown>();

  add(kind: Kind<object>, cells: Cells, log: Log): void {
    const key = cells.key ?? cells.title ?? '';
    if (kind === NAME) this.names.define(key, cells.uri !== undefined);
    try {
      this.values.set(`${kind.rowType} ${key}`, kind.restore(definitionIn(cells)));
    } catch (error) {
      logInputError(error, log);
    }
  }

  /** The value in the row for these words. */
  valueOf<T>(kind: Kind<T>, words: string): T | undefined {
    const known = this.values.get(`${kind.rowType} ${words}`);
    if (known && kind.rowType === NAME.rowType) this.names.use(words);
    return known ? (structuredClone(known) as T) : undefined;
  }
}

/** What an export meant by words that it gave no row. Nothing for words that no export would have written so. */
export function exportedMeaning<T>(kind: Kind<T>, words: string, categories: Coded[]): T | undefined {
  const value = derived(kind, words, categories);
  return value !== undefined && kind.words(value) === words ? value : undefined;
}
