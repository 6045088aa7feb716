/** Finds what the lines or titles of a list have in common, by which each of them is then read. */
import { isSpanRole, type SpanRole } from '../../../model/roles.js';
import { wordsOf, type Describer, type Description } from '../../../music/description/describe.js';
import { isYear } from '../../../music/description/facts.js';
import { afterBullet, COUNTER, leadingWordsEnd } from '../../../music/description/reading.js';
import type { Habits } from '../../../music/description/spans.js';
import { formsEnding } from '../../../music/forms.js';
import { Text } from '../../../music/tokens.js';
import { headingForm } from '../../../music/typed-names.js';
import { isListed } from '../../../support/word-lists.js';
import type { ColumnFinder } from '../../sheet/column-finder.js';
import { commonest, rising, share, spread, variety } from './shares.js';

const SAMPLED_ROWS = 200;
/** Fewer rows show no habit. */
const FEWEST_ROWS = 3;
const [SOME, HALF, MOST] = [0.3, 0.5, 0.7];
const NO_SIGLA = ['opus', 'serial', 'movement-word', 'part-number', 'month', 'about', 'for'].map(isListed);

const PERSON_IN_BRACKETS = /\((?:\p{Lu}\. ?)+\p{Lu}\p{Ll}+[,)]/u;

/** A word that stands before different numbers in many rows names a catalogue. */
function siglaIn(texts: Text[]): string[] {
  const pairs = texts.flatMap(({ source }) => [
    ...source.matchAll(/(?<![\p{L}\d])(\p{Lu}\p{L}{0,11})\.? ?(\d{1,4})(?!\d)/gu),
  ]);
  const numbered = pairs.filter(([, , number = '']) => !/^(?:1[5-9]|20)\d\d$/.test(number));
  return [...new Set(numbered.map(([, word = '']) => word))].filter((word) => {
    const numbers = new Set(numbered.filter((pair) => pair[1] === word).map((pair) => pair[2]));
    const isOtherWord = NO_SIGLA.some((test) => test(word)) || formsEnding(word).length > 0;
    return numbers.size >= Math.max(FEWEST_ROWS, SOME * texts.length) && !isOtherWord;
  });
}

/** `3 Songs` and `2. sinfonia` start with numbers too, but few lists have only such titles, and in order. */
function leadingNumberIn(texts: Text[]): Habits['leadingNumber'] {
  const counters = texts.flatMap((text) => {
    const from = afterBullet(text);
    const to = isYear(text, from) ? undefined : text.match(COUNTER, from)?.to;
    return to === undefined ? [] : [{ words: text.slice(from, to), next: text.key(to) }];
  });
  const numbers = counters.map(({ words }) => Number(/\d+/.exec(words)?.[0] ?? 0));
  const isSeries =
    variety(counters.map(({ next }) => next)) < HALF &&
    share(counters, ({ next }) => formsEnding(next)[0]) === 1;
  if (counters.length < Math.max(FEWEST_ROWS, MOST * texts.length) || isSeries || rising(numbers) < MOST) {
    return undefined;
  }
  const steps = [...numbers.keys()].slice(1);
  const counts = share(steps, (at) => numbers[at] === 1 || numbers[at] === (numbers[at - 1] ?? 0) + 1) > 0.9;
  return counts ? 'mark' : 'workNumber';
}

/** `Sibelius: Finlandia`, `Orchestral – Tapiola`. */
function leadingWordsIn(descriptions: Description[]): SpanRole | undefined {
  const leads = descriptions.flatMap(({ text, spans }) => {
    const from = spans.find(({ role }) => role === 'title')?.from ?? 0;
    const to = leadingWordsEnd(text, from);
    const isOpen = spans.some(
      (span) => span.to > (to ?? 0) + 1 && ['title', 'unknown', 'genre', 'note'].includes(span.role),
    );
    return to !== undefined && isOpen ? [text.slice(from, to)] : [];
  });
  if (leads.length < Math.max(FEWEST_ROWS, MOST * descriptions.length) || variety(leads) > HALF) {
    return undefined;
  }
  if (share(leads, (words) => /\d/.test(words) || formsEnding(words).length > 0) > SOME) return undefined;
  return share(leads, (words) => headingForm(words).includes(', ')) >= MOST ? 'composer' : 'workCategory';
}

function hasBareYear(text: Text): boolean {
  for (let at = 0; at < text.length; at = text.next(at)) if (isYear(text, at)) return true;
  return false;
}

/** Whether the mark stands outside brackets, after the start of the title. */
function parts({ text, spans }: Description, mark: string): boolean {
  const from = spans.find(({ role }) => role === 'title')?.from ?? 0;
  for (let at = from; at < text.length - 1; at = text.next(at)) {
    const isSpaced = !text.isGlued(at + 1) && (mark === ';' || !text.isGlued(at));
    if (text.is(at, mark) && isSpaced) return true;
  }
  return false;
}

export const endsAtComma = ({ text, spans }: Description): boolean =>
  text.is(spans.find(({ role }) => role === 'title')?.to ?? 0, ',');

function strangersIn(descriptions: Description[]): Habits['strangers'] {
  const hasBareMedium = ({ text, spans }: Description): boolean =>
    spans.some(({ role, from }) => role === 'mediumOfPerformance' && text.kind(from - 1) === 'mark');
  return share(descriptions, hasBareMedium) >= MOST ? 'mediumOfPerformance' : undefined;
}

function refrainIn(descriptions: Description[]): string | undefined {
  const words = commonest(descriptions.map(({ text }) => /\(([^()\d]+)\)$/.exec(text.source)?.[1]));
  const isVariant = ({ text, spans }: Description): boolean =>
    spans.some((span) => span.role === 'alternativeTitle' && wordsOf(text, span) === words);
  return share(descriptions, isVariant) >= HALF ? words : undefined;
}

export interface ListHabits extends Habits {
  /** Most titles end at a comma. */
  hasCommas?: boolean;
  /** Words in brackets that most rows repeat, and that so are no title. */
  refrain?: string;
}

export function habitsOf(all: string[], describer: Describer, finder: ColumnFinder): ListHabits {
  const roleOfLabel = (label: string): SpanRole | undefined => {
    const id = finder.match(label)?.id;
    return id === 'labelledNote' ? 'note' : id !== 'title' && isSpanRole(id) ? id : undefined;
  };
  if (all.length < FEWEST_ROWS) return { roleOfLabel };
  const texts = spread(all, SAMPLED_ROWS).map((words) => new Text(words));
  const first = all.slice(0, SAMPLED_ROWS).map((words) => new Text(words));
  const habits: ListHabits = {
    roleOfLabel,
    sigla: siglaIn(texts),
    leadingNumber: leadingNumberIn(texts) && leadingNumberIn(first),
    hasBareYears: share(texts, hasBareYear) >= HALF,
    bracketsPersons: texts.filter(({ source }) => PERSON_IN_BRACKETS.test(source)).length > 1,
  };
  const described = (): Description[] => texts.map((text) => describer.describe(text, {}, habits));
  let descriptions = described();
  habits.leadingWords = leadingWordsIn(descriptions);
  if (habits.leadingWords) descriptions = described();
  return {
    ...habits,
    separators: ['-', ';', '/']
      .filter((mark) => share(descriptions, (each) => parts(each, mark)) >= HALF)
      .join(''),
    hasCommas: share(descriptions, endsAtComma) >= HALF,
    strangers: strangersIn(descriptions),
    refrain: refrainIn(descriptions),
  };
}
