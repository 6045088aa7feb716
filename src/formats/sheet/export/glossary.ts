/**
 * Cells hold only words. Where the words alone would not give a value back, with its id and URI, a glossary
 * row says what they stand for. An edited cell no longer matches its row, so nothing stale can outvote it.
 */
import { msg } from '../../../messages/index.js';
import { listNamed } from '../../../model/code-lists.js';
import { formatDetail, parseDetail } from '../../../model/departures.js';
import type { Coded } from '../../../model/types.js';
import { SILENT_LOG, watched } from '../../../support/diagnostics.js';
import { append, isDefined, memoize, same } from '../../../support/values.js';
import { nearest, type Locale } from '../../../support/words.js';
import { Vocabulary } from '../../../vocab/vocabulary.js';
import { joinList, meansNothing, splitList } from '../cells.js';
import type { Cells } from '../row.js';
import type { Definition, Kind, WordScope } from './kinds/kind.js';

export const ROW_TYPES = listNamed('rowType');
export const GLOSSARY_COLUMNS = ['itemType', 'key', 'title', 'id', 'uri', 'details'];

/** Tells values with the same words apart: `piano #2`. */
const NUMBERED = / #\d+$/;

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

export class GlossaryWriter {
  readonly rows: Cells[] = [];
  private readonly seen = new Map<string, { value: unknown; key: string }[]>();
  private readonly keys = new Set<string>();
  /** The built-in tables only, since the sheet must read back without this run's options. */
  private readonly vocabulary = new Vocabulary();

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
    const typed = kind.ownsWords ? undefined : this.typedMeaning(kind, words);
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

  /** What the words would be read as, if they would be read as one value and without remark. */
  private typedMeaning<T>(kind: Kind<T>, words: string): T | undefined {
    if (kind.separator?.test(words) === true || NUMBERED.test(words)) return undefined;
    const remarks: unknown[] = [];
    const log = watched(SILENT_LOG, (severity) => remarks.push(severity));
    const value = kind.parse(words, { vocabulary: this.vocabulary, categories: this.categories, log });
    return remarks.length === 0 ? value : undefined;
  }
}

export class Glossary {
  private readonly values = new Map<string, unknown>();
  private readonly names: string[] = [];
  private readonly similarName = memoize((name): string | undefined => nearest(name, this.names, 0.1)[0]);

  /** Throws an InputError for a row that cannot be understood. */
  add(kind: Kind<object>, cells: Cells): void {
    const key = cells.key ?? cells.title ?? '';
    if (kind.rowType === 'name') this.names.push(key);
    this.values.set(`${kind.rowType} ${key}`, kind.restore(definitionIn(cells)));
  }

  defines<T>(kind: Kind<T>, words: string): boolean {
    return this.values.has(`${kind.rowType} ${words}`);
  }

  /** What a cell's words stand for: their glossary row, or else what they mean as typed. */
  valueOf<T>(kind: Kind<T>, words: string, scope: WordScope): T | undefined {
    const known = this.values.get(`${kind.rowType} ${words}`);
    if (known) return structuredClone(known) as T;
    const similar = kind.rowType === 'name' ? this.similarName(words) : undefined;
    if (similar) {
      scope.log.warning(msg.newNameWithoutIds({ name: words, similar }));
    }
    return kind.parse(kind.ownsWords ? words : words.replace(NUMBERED, ''), scope);
  }
}
