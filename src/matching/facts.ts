/** The facts of an item, and those that a heading states. */
import { titlesOf, yearsOf } from '../model/item.js';
import { textOf } from '../model/labels.js';
import { mediumLabel } from '../model/medium.js';
import type { Item } from '../model/types.js';
import type { WorkFacts } from '../model/work-facts.js';
import { KEYS } from '../music/keys.js';
import { withoutDates } from '../music/names.js';
import { sha1 } from '../support/platform.js';
import { defined, distinct, isDefined, nonEmpty } from '../support/values.js';

const DIGEST_LENGTH = 8;

function restOf(item: Item): string | undefined {
  const { creationYear = [], firstPerformed = [], firstPublication = [], workCategory = [] } = item;
  const { dedicatedTo = [], commissionedBy = [], textOriginWork = [], sources = [], language = [] } = item;
  const texts = [
    item.note,
    ...[...creationYear, ...firstPerformed, ...firstPublication].map(({ label }) => textOf(label)),
    ...[...workCategory, ...language].map(({ code }) => code),
    ...[...dedicatedTo, ...commissionedBy].map(({ name }) => name),
    ...textOriginWork.map(({ title }) => title),
    ...sources.map(({ reference }) => reference),
  ].filter(isDefined);
  return nonEmpty(texts) && sha1(texts.join('\n')).slice(0, DIGEST_LENGTH);
}

export function factsOf(item: Item): WorkFacts {
  return defined({
    type: item.itemType === 'work' ? undefined : item.itemType,
    composer: item.composer?.name,
    titles: titlesOf(item),
    numbers: distinct(item.workNumber?.map(({ number }) => number)),
    media: distinct(item.mediumOfPerformance?.map(({ label, items }) => textOf(mediumLabel(items) ?? label))),
    keys: distinct(item.musicKey?.map(({ code, label }) => code ?? textOf(label))),
    years: distinct(yearsOf(item)),
    genres: distinct(item.genre?.map(({ label }) => textOf(label))),
    poets: distinct(item.secondaryAuthor?.map(({ name }) => withoutDates(name))),
    firstWords: distinct(item.incipitText?.map(({ text }) => text)),
    parent: item.parent,
    rest: restOf(item),
  });
}

/** By their ids. */
export type KnownWorks = ReadonlyMap<string, WorkFacts>;

export const knownWorksOf = (items: Iterable<Item>): KnownWorks =>
  new Map(Array.from(items, (item) => [item.id, factsOf(item)]));

const YEAR = /(?<!\d)(?:1\d|20)\d\d(?!\d)/g;

/** What the elements of one work's uniform title say: `Sarjat,` `orkesteri,` `op4,` `Es-duuri` `(1897)`. */
export function factsOfHeading(elements: readonly [code: string, text: string][]): WorkFacts {
  const texts = (wanted: string): string[] =>
    elements.filter(([code]) => code === wanted).map(([, text]) => text.replace(/[,.;]+$/, ''));
  return defined({
    titles: texts('t'),
    // In "op. 38, no. 1" the second number is a part of the first.
    numbers: distinct(texts('n').flatMap((text) => text.split(/(?<!\bop\.? ?\w+), |, (?!n(?:o|ro|:o)\b)/i))),
    media: distinct([texts('m').join(', ') || undefined]),
    keys: distinct(texts('r').map((text) => KEYS.find(text) ?? text)),
    years: distinct(texts('g').join().match(YEAR)?.map(Number)),
  });
}
