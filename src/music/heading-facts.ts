/** What the heading of another library's record says about the work, where no field says it. */
import { LANGUAGES, NUMBER_TYPES } from '../model/code-lists.js';
import type { Item, ItemType, WorkNumber } from '../model/types.js';
import { isDefined, nonEmpty } from '../support/values.js';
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
  const starts = title
    .map((_, index) => index)
    .filter((index) => typeStartingAt(title, index))
    .reverse();
  const types = starts.map((index) => typeStartingAt(title, index));
  // "Songs; arranged. English" is a translation, but "Songs. English; arranged" an arrangement.
  const version = title.findIndex(([code]) => code === 'k' || code === 's');
  const cuts = version > 0 && starts.length > 0 ? [...starts, version].sort((a, b) => b - a) : starts;
  return { type: types[0] ?? 'work', ancestors: cuts.map((index) => title.slice(0, index)) };
}

function numbersIn(text: string): WorkNumber[] {
  // In "op. 38, no. 1" the second number is a part of the first.
  return text.split(/(?<!\bop\.? ?\w+), |, (?!n(?:o|ro)\b|\d)/).flatMap((number) => {
    const type = numberTypeOf(number);
    return type ? [{ number, type: NUMBER_TYPES.coded(type) }] : [];
  });
}

export function addHeadingFacts(
  item: Item,
  title: HeadingElement[],
  locale: string,
  vocabulary: Vocabulary,
): void {
  if (title.length === 1) return;
  const texts = (wanted: string): string[] =>
    title.filter(([code]) => code === wanted).map(([, text]) => bare(text));
  const languages = texts('l')
    .flatMap((text) => text.split(/ & |, /))
    .map((name) => LANGUAGES.find(name));
  item.language ??= nonEmpty(languages.filter(isDefined).map((code) => LANGUAGES.coded(code)));
  // The medium, numbers and key in the heading of a part or an arrangement are those of the whole original.
  if (item.itemType !== 'work') return;
  if (texts('m').length > 0) {
    item.mediumOfPerformance ??= [
      surelyLinkedMedium(texts('m').join(', '), locale, vocabulary, formOf(bare(title[0]?.[1] ?? ''))?.size),
    ];
  }
  item.workNumber ??= nonEmpty(texts('n').flatMap(numbersIn));
  item.musicKey ??= nonEmpty(
    texts('r')
      .map((text) => KEYS.find(text))
      .filter(isDefined)
      .map((code) => KEYS.coded(code)),
  );
}
