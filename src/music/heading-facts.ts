/** What the heading of another library's record says about the work, where no field says it. */
import { LANGUAGES, NUMBER_TYPES } from '../model/code-lists.js';
import type { Item, ItemType, WorkNumber } from '../model/types.js';
import { KEYS } from './keys.js';
import { surelyLinkedMedium } from '../formats/sheet/export/kinds/medium-words.js';
import { numberTypeOf } from './work-numbers.js';
import { isDefined, nonEmpty } from '../support/values.js';
import type { RecordReading } from '../formats/marc/fields/reading.js';
import type { Subfield } from '../formats/marc/record.js';

const bare = (text: string): string => text.replace(/[,.;]$/, '');

/** The type of item whose own title starts at this subfield, if one does. */
function typeStartingAt(title: Subfield[], index: number): ItemType | undefined {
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
  ancestors: Subfield[][];
}

export function lineageOf(title: Subfield[]): Lineage {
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

export function addHeadingFacts(item: Item, title: Subfield[], reading: RecordReading): void {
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
      surelyLinkedMedium(texts('m').join(', '), reading.locale, reading.vocabulary),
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
