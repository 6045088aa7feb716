/** Dates of creation, dates of occasions, and performances with their places. */
import {
  DateError,
  DateSyntaxError,
  formatEdtf,
  parseEdtf,
  readTypedDate,
  type DateOptions,
} from '../../../../dates/index.js';
import { msg } from '../../../../messages/index.js';
import {
  creationEdtf,
  creationOf,
  finnishDate,
  occasionEdtf,
  occasionOf,
  performanceLabel,
} from '../../../../model/dated.js';
import { dateDepartures, withDepartures, type Derivable, type Detail } from '../../../../model/departures.js';
import { finnish, textOf } from '../../../../model/labels.js';
import type { CreationDate, Occasion, Performance } from '../../../../model/types.js';
import { InputError } from '../../../../support/errors.js';
import { defined } from '../../../../support/values.js';
import { BUILT_IN, detailIn, optionalDetail, type Kind } from './kind.js';
import { defineLabel, PLACE, restoreLabel } from './terms.js';

/** What the words are as a date: ISO 8601-2 if that is beyond doubt, and otherwise whether they are one at all. */
function plainDate(words: string, prefer: DateOptions['prefer']): { edtf?: string } | undefined {
  try {
    const { date, doubt } = readTypedDate(words, prefer);
    return doubt ? {} : { edtf: formatEdtf(date) };
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    return error instanceof DateSyntaxError ? undefined : {};
  }
}

function defineDate(
  value: Derivable,
  edtf: string | undefined,
  derive: (edtf: string) => Derivable,
): Detail[] {
  return [...optionalDetail('value', edtf), ...dateDepartures(value, edtf === undefined ? {} : derive(edtf))];
}

function restoreDate<T extends Derivable>(details: Detail[], derive: (edtf: string) => T): Partial<T> {
  const edtf = detailIn(details, 'value');
  try {
    if (edtf !== undefined) parseEdtf(edtf);
  } catch (error) {
    throw error instanceof DateError
      ? new InputError(msg.impossibleDate({ text: edtf ?? '', cause: error.said }))
      : error;
  }
  return withDepartures(edtf === undefined ? {} : derive(edtf), details);
}

export const CREATION_DATE: Kind<CreationDate> = {
  rowType: 'creationDate',
  words: (date) =>
    textOf(date.label) ?? creationEdtf(date) ?? ((date.timespan ?? date.separateYears) ? '?' : undefined),
  derive(words) {
    const edtf = plainDate(words, 'years')?.edtf;
    return edtf === undefined ? undefined : creationOf(edtf);
  },
  define(date) {
    const { text, details } = defineLabel(date.label);
    return { text, details: [...defineDate(date, creationEdtf(date), creationOf), ...details] };
  },
  restore: (definition) =>
    defined({ ...restoreDate(definition.details, creationOf), label: restoreLabel(definition) }),
};

export const OCCASION_DATE: Kind<Occasion> = {
  rowType: 'date',
  words(occasion) {
    const edtf = occasionEdtf(occasion);
    return edtf && finnishDate(edtf);
  },
  derive(words) {
    const edtf = plainDate(words, 'month')?.edtf;
    return edtf === undefined ? undefined : occasionOf(edtf);
  },
  define: (occasion) => ({ details: defineDate(occasion, occasionEdtf(occasion), occasionOf) }),
  restore: ({ details }) => restoreDate(details, occasionOf),
};

const LONGEST_PERFORMANCE = 300;

/** The ways to cut words into a date and the rest, the longest date first. */
function cuts(words: string): { date: string; rest: string }[] {
  const gaps = words.length > LONGEST_PERFORMANCE ? [] : [...words.matchAll(/,? +|,/g)];
  const pairs = gaps.map(
    ({ index, 0: gap }) => [words.slice(0, index), words.slice(index + gap.length)] as const,
  );
  const all = [
    { date: words, rest: '' },
    ...pairs.flatMap(([first, second]) => [
      { date: first, rest: second },
      { date: second, rest: first },
    ]),
  ];
  return all
    .filter(({ date, rest }) => /\d/.test(date) && !/\d/.test(rest))
    .sort((a, b) => b.date.length - a.date.length);
}

/** `Helsinki, 8.2.1904`, in either order, or one of the two. A remark in parentheses stays in the label. */
function plainPerformance(words: string): Performance | undefined {
  const [, before, aside] = /^([^(]*\d[^(]*) \(([^()]+)\)$/.exec(words) ?? [];
  const isPlace = (text: string): boolean => BUILT_IN.find('yso', text) !== undefined;
  const readsAsItIs = (): boolean =>
    plainDate(words, 'month') !== undefined || cuts(words).some(({ rest }) => isPlace(rest));
  if (before && aside && !readsAsItIs()) {
    const performance = plainPerformance(isPlace(aside) ? `${before}, ${aside}` : before);
    return performance && (isPlace(aside) ? performance : { ...performance, label: finnish(words) });
  }
  const cut = cuts(words).find(({ date }) => plainDate(date, 'month'));
  const edtf = cut && plainDate(cut.date, 'month')?.edtf;
  const town = cut?.rest ?? words;
  const place = town === '' ? undefined : PLACE.derive?.(town, []);
  const hasUnreadDate = /\d/.test(words) && edtf === undefined;
  const hasUnreadPlace = town !== '' && !place;
  if (hasUnreadDate || hasUnreadPlace) return undefined;
  const occasion = { ...(edtf === undefined ? {} : occasionOf(edtf)), place };
  return defined({ label: performanceLabel(occasion), ...occasion });
}

const IN_PLACE = 'place.';

export const PERFORMANCE: Kind<Performance> = {
  rowType: 'performance',
  words: (performance) =>
    textOf(performance.label ?? performanceLabel(performance)) ?? performance.place?.ysoUri,
  derive: plainPerformance,
  define(performance) {
    const { text, details } = defineLabel(performance.label);
    const place = defineLabel(performance.place?.label);
    const placeDetails = [
      ...optionalDetail('place', place.text),
      ...place.details.map(([name, value]): Detail => [IN_PLACE + name, value]),
    ];
    return {
      text,
      uri: performance.place?.ysoUri,
      details: [...OCCASION_DATE.define(performance).details, ...details, ...placeDetails],
    };
  },
  restore(definition) {
    const { uri, details } = definition;
    const placeDetails = details
      .filter(([name]) => name.startsWith(IN_PLACE))
      .map(([name, value]): Detail => [name.slice(IN_PLACE.length), value]);
    const place = PLACE.restore({ text: detailIn(details, 'place'), uri, details: placeDetails });
    return defined({
      ...OCCASION_DATE.restore(definition),
      label: restoreLabel(definition),
      place: (place.label ?? place.ysoUri) ? place : undefined,
    });
  },
};
