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
import { SILENT_LOG, type Log } from '../../../../support/diagnostics.js';
import { InputError } from '../../../../support/errors.js';
import { defined } from '../../../../support/values.js';
import { detailIn, optionalDetail, type Kind, type WordScope } from './kind.js';
import { defineLabel, PLACE, restoreLabel } from './terms.js';

const NO_DATE = Symbol('no date');
const IMPOSSIBLE = Symbol('impossible');

/** ISO 8601-2 for typed words. An impossible date is reported here; what to do with other words is the caller's choice. */
function readDate(
  words: string,
  prefer: DateOptions['prefer'],
  log: Log,
): string | typeof NO_DATE | typeof IMPOSSIBLE {
  try {
    const { date, doubt } = readTypedDate(words, prefer);
    if (doubt) log.warning(msg.ambiguousDate({ text: words, reading: doubt }));
    return formatEdtf(date);
  } catch (error) {
    if (!(error instanceof DateError)) throw error;
    if (error instanceof DateSyntaxError) return NO_DATE;
    log.error(msg.typedDateRefused({ text: words, cause: error.said }));
    return IMPOSSIBLE;
  }
}

function staysAsText(words: string, log: Log): { label: Performance['label'] } {
  log.warning(msg.typedDateAsText({ text: words }));
  return { label: finnish(words) };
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
  parse(words, { log }) {
    const edtf = readDate(words, 'years', log);
    return typeof edtf === 'string'
      ? creationOf(edtf)
      : edtf === NO_DATE
        ? staysAsText(words, log)
        : undefined;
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
  parse(words, { log }) {
    const edtf = readDate(words, 'month', log);
    if (edtf === NO_DATE) log.error(msg.typedDateUnknown({ text: words }));
    return typeof edtf === 'string' ? occasionOf(edtf) : undefined;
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

/** `Helsinki, 8.2.1904`, in either order, or one of the two. A hall after the town stays in the label. */
function parsePerformance(words: string, scope: WordScope): Performance | undefined {
  const [, before, aside] = /^([^(]*\d[^(]*) \(([^()]+)\)$/.exec(words) ?? [];
  if (
    before &&
    aside &&
    readDate(words, 'month', SILENT_LOG) === NO_DATE &&
    !cuts(words).some(({ rest }) => scope.vocabulary.find('yso', rest))
  ) {
    // "1932 (Turku)" has its place in parentheses, and "Helsinki 1919 (joht. Kajanus)" a remark.
    const isPlace = scope.vocabulary.find('yso', aside) !== undefined;
    const performance = parsePerformance(isPlace ? `${before}, ${aside}` : before, scope);
    return performance && (isPlace ? performance : { ...performance, label: finnish(words) });
  }
  const cut = cuts(words).find(({ date }) => readDate(date, 'month', SILENT_LOG) !== NO_DATE);
  if (!cut && /\d/.test(words)) return staysAsText(words, scope.log);
  const edtf = cut && readDate(cut.date, 'month', scope.log);
  if (typeof edtf === 'symbol') return undefined;
  const where = cut?.rest ?? words;
  const parts = scope.vocabulary.find('yso', where) ? [where] : where.split(/, */).filter(Boolean);
  const town = parts.find((part) => scope.vocabulary.find('yso', part)) ?? parts[0];
  if (town && parts.length > 1) {
    scope.log.notice(msg.placeTakenFrom({ text: words, place: town }));
  }
  const occasion = {
    ...(edtf === undefined ? {} : occasionOf(edtf)),
    place: town === undefined ? undefined : PLACE.parse(town, scope),
  };
  return defined({ label: parts.length > 1 ? finnish(words) : performanceLabel(occasion), ...occasion });
}

const IN_PLACE = 'place.';

export const PERFORMANCE: Kind<Performance> = {
  rowType: 'performance',
  words: (performance) =>
    textOf(performance.label ?? performanceLabel(performance)) ?? performance.place?.ysoUri,
  parse: parsePerformance,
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
