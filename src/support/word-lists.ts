/** The lists of words in mappings/words.tsv, and patterns made of them. */
import { alternatives, readTable } from './tables.js';
import { lazy } from './values.js';
import { fold } from './words.js';

const lists = lazy(() => {
  const all = new Map<string, string[]>();
  for (const { list, words } of readTable<'list' | 'words'>('words.tsv')) {
    all.set(list, [...(all.get(list) ?? []), ...alternatives(words)]);
  }
  return all;
});

export function wordList(name: string): string[] {
  const words = lists().get(name);
  if (!words) throw new Error(`mappings/words.tsv has no list "${name}"`);
  return words;
}

/** The source of a pattern that matches any of the words, the longest first. It needs the `u` flag. */
function anyOf(words: readonly string[]): string {
  const source = (word: string): string =>
    word
      .replace(/[.+?^$()[\]{}|\\/]/g, '\\$&')
      .replaceAll('%', '\\d+')
      .replaceAll('*', '\\p{L}*');
  return `(?:${words
    .toSorted((a, b) => b.length - a.length)
    .map(source)
    .join('|')})`;
}

/**
 * A pattern in which `<name>` stands for any word of that list, and `\<` and `\>` for the start and the
 * end of a word in any script. It is compiled when it is first used.
 */
export function wordPattern(source: string, flags = '', wordsOf = wordList): () => RegExp {
  return lazy(() => {
    const expanded = source
      .replaceAll('\\<', '(?<![\\p{L}\\d])')
      .replaceAll('\\>', '(?![\\p{L}\\d])')
      .replace(/(?<!\(\?)<([a-z-]+)>/g, (_, name: string) => anyOf(wordsOf(name)));
    return new RegExp(expanded, `${flags}u`);
  });
}

/**
 * Tests a text, whatever its letter case, with a pattern in lower case. With the `i` flag,
 * a pattern that has `\p{L}` takes milliseconds to compile.
 */
export function wordTest(source: string): (text: string) => boolean {
  const pattern = wordPattern(source, '', (name) => wordList(name).map(fold));
  return (text) => pattern().test(text.toLowerCase());
}

/** A test of whether a text is one of a list's words. */
export function isListed(name: string): (text: string) => boolean {
  const isWord = wordTest(`^<${name}>$`);
  return (text) => isWord(fold(text));
}
