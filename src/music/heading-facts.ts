/** What the heading of another library's record says about the work, where no field says it. */
import { LANGUAGES, NUMBER_TYPES, type CodeList } from '../model/code-lists.js';
import type { Coded, Item, ItemType, WorkNumber } from '../model/types.js';
import { nonEmpty } from '../support/values.js';
import { Vocabulary } from '../vocab/vocabulary.js';
import { formOf } from './forms.js';
import { KEYS } from './keys.js';
import { surelyLinkedMedium } from './medium/read.js';
import { numberTypeOf } from './work-numbers.js';

/** A subfield's code and text. */
export type HeadingElement = [code: string, text: string];

const bare = (text: string): string => text.replace(/[,.;]$/, '');

/** The type of item whose own title starts at this subfield, if one does. */
function typeStartingAt(title: HeadingElement[], index: number): ItemType | undefined {
  const [code] = title[index] ?? [];
  const [previousCode, previous = ''] = title[index - 1] ?? [];
  if (code === 'o') return 'arrangement';
  if (code === 'l') return 'translation';
  if (code === 'n') return previous.endsWith('.') ? 'part' : undefined;
  // "$n No. 3, $p Serenade" is one part.
  const followsItsNumber =
    previousCode === 'n' && previous.endsWith(',') && typeStartingAt(title, index - 1) === 'part';
  return code === 'p' && !followsItsNumber ? 'part' : undefined;
}

export interface Lineage {
  type: ItemType;
  /** The titles that the parent may have, nearest first. */
  ancestors: HeadingElement[][];
}

export function lineageOf(title: HeadingElement[]): Lineage {
  const version = title.findIndex(([code]) => code === 'k' || code === 's');
  const ancestors: HeadingElement[][] = [];
  let type: ItemType | undefined;
  // The last step decides: "Songs; arranged. English" is a translation, but "Songs. English; arranged" an arrangement.
  for (let index = title.length - 1; index >= 0; index--) {
    const starting = typeStartingAt(title, index);
    if (starting || (index === version && index > 0)) ancestors.push(title.slice(0, index));
    type ??= starting;
  }
  return type ? { type, ancestors } : { type: 'work', ancestors: [] };
}

function numbersIn(text: string): WorkNumber[] {
  // In "op. 38, no. 1" the second number is a part of the first.
  return text.split(/(?<!\bop\.? ?\w+), |, (?!n(?:o|ro)\b|\d)/).flatMap((number) => {
    const type = numberTypeOf(number);
    return type ? [{ number, type: NUMBER_TYPES.coded(type) }] : [];
  });
}

function textsIn(title: HeadingElement[], wanted: string): string[] | undefined {
  const texts: string[] = [];
  for (const [code, text] of title) if (code === wanted) texts.push(bare(text));
  return nonEmpty(texts);
}

const codedIn = (list: CodeList, words: string[]): Coded[] | undefined =>
  nonEmpty(words.flatMap((word) => list.find(word) ?? []).map((code) => list.coded(code)));

export function addHeadingFacts(
  item: Item,
  title: HeadingElement[],
  locale: string,
  vocabulary: Vocabulary,
): void {
  if (title.length === 1) return;
  const languages = textsIn(title, 'l')?.flatMap((text) => text.split(/ & |, /));
  if (languages) item.language ??= codedIn(LANGUAGES, languages);
  // The medium, numbers and key in the heading of a part or an arrangement are those of the whole original.
  if (item.itemType !== 'work') return;
  const medium = textsIn(title, 'm')?.join(', ');
  if (medium !== undefined) {
    item.mediumOfPerformance ??= [
      surelyLinkedMedium(medium, locale, vocabulary, formOf(bare(title[0]?.[1] ?? ''))?.size),
    ];
  }
  const numbers = textsIn(title, 'n');
  if (numbers) item.workNumber ??= nonEmpty(numbers.flatMap(numbersIn));
  const keys = textsIn(title, 'r');
  if (keys) item.musicKey ??= codedIn(KEYS, keys);
}
