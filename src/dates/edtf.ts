/** ISO 8601-2 text in and out. */
import { msg } from '../messages/index.js';
import { defined } from '../support/values.js';
import { checkDate, runsBackwards, yearBounds } from './calendar.js';
import {
  DateError,
  type DateInterval,
  type DatePart,
  type DateRange,
  type ExtendedDate,
  type IntervalEnd,
  type Qualifier,
  type SingleDate,
} from './types.js';

/** The text has no known form, as against a known form with an impossible value. */
export class DateSyntaxError extends DateError {}

const part = (digits: string): string => `([?~%])?(${digits})([?~%])?`;
const TIME = String.raw`\d\d:\d\d:\d\d(?:Z|[+-]\d\d(?::\d\d)?)?`;
const TWO_DIGITS = part(String.raw`[\dX]{2}`);
const CALENDAR_DATE = new RegExp(
  `^${part(String.raw`-?[\dX]{4}|-\d{3}`)}(?:-${TWO_DIGITS}(?:-${TWO_DIGITS})?)?$`,
);
const DATE_AND_TIME = new RegExp(String.raw`^(-?\d{4}-\d\d-\d\d)T(${TIME})$`);
const YEAR_ALONE = new RegExp(
  `^${part(String.raw`Y-?(?:[1-9]\d{4,14}|[1-9]\d{0,3}E(?:\d|1[01]))(?:S[1-9]\d?)?|-?\d{4}S[1-4]|-?\d{1,3}J|-?\d{1,2}C`)}$`,
);

/** A whole year's digits: `0449`, `-0449`, `Y19840`. */
export function yearDigits(year: number): string {
  const sign = year < 0 ? '-' : '';
  return Math.abs(year) > 9999 ? `Y${year}` : sign + String(Math.abs(year)).padStart(4, '0');
}

function partAt(match: RegExpExecArray, index: number): DatePart | undefined {
  const [own, digits, group] = match.slice(index, index + 3) as [Qualifier?, string?, Qualifier?];
  return digits ? defined({ digits: digits.replace(/^-(\d{3})$/, '-0$1'), own, group }) : undefined;
}

function parseSingle(text: string): SingleDate {
  const [, day, time] = DATE_AND_TIME.exec(text) ?? [];
  // The guideline groups the digits of long years with spaces.
  const match =
    CALENDAR_DATE.exec(day ?? text) ?? YEAR_ALONE.exec(text.replace(/(?<=^Y.*\d) (?=\d{3})/g, ''));
  const year = match && partAt(match, 1);
  if (!year) throw new DateSyntaxError(msg.notEdtf());
  if (year.digits === '-0000') throw new DateError(msg.signedYearZero());
  return checkDate(defined({ kind: 'date', year, month: partAt(match, 4), day: partAt(match, 7), time }));
}

function checkOrder(start: SingleDate, end: SingleDate): void {
  if (runsBackwards(start, end)) {
    throw new DateError(msg.endsBeforeStart({ start: formatEdtf(start), end: formatEdtf(end) }));
  }
}

function parseMember(text: string): SingleDate | DateRange {
  const ends = text.split('..');
  if (ends.length !== 2 || text === '..') return parseSingle(text);
  const [from, to] = ends.map((end) => (end === '' ? undefined : parseSingle(end)));
  if (from && to) checkOrder(from, to);
  return defined({ kind: 'range', from, to });
}

function isYearBeforeCommonEra(end: IntervalEnd): end is SingleDate {
  return typeof end === 'object' && !end.month && yearBounds(end.year.digits)[1] < 0;
}

function parseInterval(first: string, second: string): DateInterval {
  const endOf = (text: string, bare: string): IntervalEnd =>
    text === '' ? 'unknown' : text === '..' ? 'open' : parseSingle(bare);
  let start = endOf(first, first.replace(/^\.\./, ''));
  let end = endOf(second, second.replace(/\.\.$/, ''));
  if (typeof start === 'string' && typeof end === 'string') {
    throw new DateError(msg.intervalWithoutEnds());
  }
  // The guideline's own example, -454/-455, has such years in the order of their digits.
  if (isYearBeforeCommonEra(start) && isYearBeforeCommonEra(end) && runsBackwards(start, end)) {
    [start, end] = [end, start];
  }
  if (typeof start === 'object' && typeof end === 'object') checkOrder(start, end);
  return defined({
    kind: 'interval',
    start,
    end,
    startAtEarliest: /^\.\../.test(first) || undefined,
    endAtLatest: /.\.\.$/.test(second) || undefined,
  });
}

/** Reads ISO 8601-2 and nothing else. Throws a DateError that says what is wrong. */
export function parseEdtf(text: string): ExtendedDate {
  if (/^(\{.+\}|\[.+\])$/.test(text)) {
    const members = text.slice(1, -1).split(/, ?/).map(parseMember);
    return { kind: 'set', of: text.startsWith('{') ? 'all' : 'one', members };
  }
  const [first = '', second, ...more] = text.split('/');
  if (second !== undefined && more.length === 0) return parseInterval(first, second);
  return text.startsWith('..') || text.endsWith('..') ? parseMember(text) : parseSingle(text);
}

/** The parts that a date has, from the year down. */
export function partsOf({ year, month, day }: SingleDate): DatePart[] {
  return month ? (day ? [year, month, day] : [year, month]) : [year];
}

function formatEnd(end: IntervalEnd | undefined): string {
  return typeof end === 'object' ? formatEdtf(end) : end === 'open' ? '..' : '';
}

export function formatEdtf(date: ExtendedDate): string {
  switch (date.kind) {
    case 'date': {
      const parts = partsOf(date).map(({ own = '', digits, group = '' }) => own + digits + group);
      return parts.join('-') + (date.time ? `T${date.time}` : '');
    }
    case 'interval': {
      const [before, after] = [date.startAtEarliest ? '..' : '', date.endAtLatest ? '..' : ''];
      return `${before}${formatEnd(date.start)}/${formatEnd(date.end)}${after}`;
    }
    case 'range':
      return `${formatEnd(date.from)}..${formatEnd(date.to)}`;
    case 'set': {
      const members = date.members.map(formatEdtf).join(',');
      return date.of === 'all' ? `{${members}}` : `[${members}]`;
    }
  }
}
