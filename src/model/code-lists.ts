/** The catalogue's code lists, from mappings/. A code's label follows from its list. */
import { alternatives, readTable } from '../support/tables.js';
import { lazy, memoize } from '../support/values.js';
import { fold, LOCALES, nearest, type Locale } from '../support/words.js';
import { finnish } from './labels.js';
import type { Coded, ItemType, NameType } from './types.js';

export interface CodeEntry extends Record<Locale, string> {
  code: string;
  /** More words for it, separated by `|`. */
  other?: string;
  marc?: string;
  mts?: string;
}

export class CodeList {
  private readonly byCode: () => Map<string, CodeEntry>;
  private readonly byWord: () => Map<string, string>;

  constructor(entries: () => CodeEntry[]) {
    this.byCode = lazy(() => new Map(entries().map((entry) => [entry.code, entry])));
    this.byWord = lazy(() => {
      const all = this.entries();
      // Later pairs win, so the surest words come last.
      const pairs = [
        ...all.flatMap(({ code, other = '' }) =>
          [...alternatives(other), code].map((word) => [word, code] as const),
        ),
        ...LOCALES.toReversed().flatMap((locale) => all.map((entry) => [entry[locale], entry.code] as const)),
      ];
      return new Map(pairs.map(([word, code]) => [fold(word), code]));
    });
  }

  entries(): CodeEntry[] {
    return [...this.byCode().values()];
  }

  entry(code: string | undefined): CodeEntry | undefined {
    return code === undefined ? undefined : this.byCode().get(code);
  }

  /** The code with its usual label; a code outside the list has none. */
  coded(code: string): Coded {
    const entry = this.entry(code);
    return entry ? { code, label: finnish(entry.fi) } : { code };
  }

  /** The code that a word stands for, in any of the three languages. */
  find(word: string): string | undefined {
    return this.byWord().get(fold(word));
  }

  findByMarc(marc: string): string | undefined {
    return this.entries().find((entry) => entry.marc === marc)?.code;
  }

  suggest(word: string): string[] {
    return nearest(
      word,
      this.entries().flatMap((entry) => LOCALES.map((locale) => entry[locale])),
    );
  }
}

const codes = lazy(() => readTable<keyof CodeEntry | 'list'>('codes.tsv'));

export function listNamed(name: string): CodeList {
  return new CodeList(() => codes().filter(({ list }) => list === name));
}

export const ITEM_TYPES: readonly ItemType[] = ['work', 'part', 'arrangement', 'translation'];

export const TYPES = listNamed('itemType');
export const ALPHABETS = listNamed('alphabet');
export const NUMBER_TYPES = listNamed('numberType');
export const ROLES = listNamed('role');
export const LANGUAGES = new CodeList(() => readTable<keyof CodeEntry>('languages.tsv'));

export function itemTypeOf(word: string | undefined): ItemType | undefined {
  const code = word === undefined ? undefined : TYPES.find(word);
  return ITEM_TYPES.find((type) => type === code);
}

/** A language's ISO 639-1 code, as locales have it. */
export const twoLetterCode = memoize((language) =>
  alternatives(LANGUAGES.entry(language)?.other ?? '').find(({ length }) => length === 2),
);

export const NAME_TYPES: readonly NameType[] = ['person', 'family', 'body', 'jurisdiction', 'meeting'];

export const nameTypeOf = (text: string | undefined): NameType | undefined =>
  NAME_TYPES.find((type) => type === text);
