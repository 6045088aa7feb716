/** Which days a date may stand for, in the proleptic Gregorian calendar. Never uses Date, so no time zone. */
import { msg } from '../messages/index.js';
import type { Locale } from '../support/words.js';
import { DateError, type ExtendedDate, type IntervalEnd, type SingleDate } from './types.js';
import { MONTHS } from './words.js';

/** Astronomical years (0 is 1 BCE); null where the date is open or unknown. */
export interface YearSpan {
  earliest: number | null;
  latest: number | null;
}

type Day = [year: number, month: number, day: number];

export function isSeason(month: string): boolean {
  return /^2[1-4]$/.test(month);
}

/** The first and the last year that a year's digits may stand for. */
export function yearBounds(digits: string): [number, number] {
  const [, sign, number = '', unit, exponent = '0', significant] =
    /^Y?(-?)([\dX]+)([JC])?(?:E(\d+))?(?:S(\d+))?$/.exec(digits) ?? [];
  let pattern =
    number + { J: 'X', C: 'XX', '': '' }[(unit ?? '') as 'J' | 'C' | ''] + '0'.repeat(Number(exponent));
  if (significant) pattern = pattern.slice(0, Number(significant)).padEnd(pattern.length, 'X');
  const [low, high] = [Number(pattern.replaceAll('X', '0')), Number(pattern.replaceAll('X', '9'))];
  return sign ? [0 - high, 0 - low] : [low, high];
}

/** The numbers from `first` to `last` that fit digits with X in them. */
function fitting(digits: string, first: number, last: number): number[] {
  if (!digits.includes('X')) return Number(digits) >= first && Number(digits) <= last ? [Number(digits)] : [];
  const pattern = new RegExp(`^${digits.replace('-', '').replaceAll('X', '.')}$`);
  const width = digits.replace('-', '').length;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter((number) =>
    pattern.test(String(Math.abs(number)).padStart(width, '0')),
  );
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

function daysIn(month: number, year: string): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return fitting(year, ...yearBounds(year)).some(isLeapYear) ? 29 : 28;
}

const SEASON_MONTHS: Partial<Record<string, number[]>> = { 21: [3, 5], 22: [6, 8], 23: [9, 11], 24: [1, 12] };

/** The first and the last day that a date may stand for. Throws if there is none. */
function dayBounds({ year, month, day }: SingleDate): [Day, Day] {
  const [firstYear, lastYear] = yearBounds(year.digits);
  const months = SEASON_MONTHS[month?.digits ?? ''] ?? (month ? fitting(month.digits, 1, 12) : [1, 12]);
  if (month && months.length === 0) throw new DateError(msg.noSuchMonth({ month: month.digits }));
  const longest = day ? Math.max(...months.map((each) => daysIn(each, year.digits))) : 31;
  const days = day ? fitting(day.digits, 1, longest) : [1, 31];
  if (day && days.length === 0) {
    const named = (locale: Locale): string =>
      `${MONTHS[locale][Number(month?.digits) - 1] ?? ''} ${year.digits}`;
    const name =
      months.length === 1
        ? msg.inEachLanguage({ en: named('en'), fi: named('fi'), sv: named('sv') })
        : undefined;
    throw new DateError(msg.noSuchDay({ day: day.digits, month: name, days: longest }));
  }
  return [
    [firstYear, Math.min(...months), Math.min(...days)],
    [lastYear, Math.max(...months), Math.max(...days)],
  ];
}

function checkTime(time: string): void {
  const [hour = 0, minute = 0, second = 0, zoneHour = 0, zoneMinute = 0] = (time.match(/\d\d/g) ?? []).map(
    Number,
  );
  if (hour > 23 || minute > 59 || second > 60) {
    throw new DateError(msg.noSuchTime({ time: time.slice(0, 8) }));
  }
  if (zoneHour > 14 || zoneMinute > 59) throw new DateError(msg.noSuchZone({ zone: time.slice(8) }));
}

/** Throws a DateError if the calendar or the clock has no such moment. */
export function checkDate(date: SingleDate): SingleDate {
  if (date.day && date.month && isSeason(date.month.digits)) throw new DateError(msg.seasonWithDay());
  dayBounds(date);
  if (date.time) checkTime(date.time);
  return date;
}

/** The year, month or day next to a date, as ISO 8601-2. Nothing for a date that is not exact. */
export function neighbourOf(edtf: string, step: 1 | -1): string | undefined {
  if (!/^\d{4}(?:-(?:0\d|1[0-2])(?:-\d\d)?)?$/.test(edtf)) return undefined;
  const parts = edtf.split('-').map(Number);
  let [year = 0, month = 1, day = 1] = parts;
  const lastDay = (): number => daysIn(month, String(year).padStart(4, '0'));
  // An impossible date stays so, for the parser to name.
  if (month === 0 || day === 0 || day > lastDay()) return edtf;
  const leavesMonth = parts.length < 3 || day === (step > 0 ? lastDay() : 1);
  const leavesYear = parts.length < 2 || (leavesMonth && month === (step > 0 ? 12 : 1));
  if (leavesYear) [year, month] = [year + step, step > 0 ? 1 : 12];
  else if (leavesMonth) month += step;
  day = leavesMonth ? (step > 0 ? 1 : lastDay()) : day + step;
  return [year, month, day]
    .slice(0, parts.length)
    .map((part, index) => String(part).padStart(index === 0 ? 4 : 2, '0'))
    .join('-');
}

/** Whether all that `end` may stand for lies before all that `start` may stand for. */
export function runsBackwards(start: SingleDate, end: SingleDate): boolean {
  const [first, last] = [dayBounds(start)[0], dayBounds(end)[1]];
  const order = last[0] - first[0] || last[1] - first[1] || last[2] - first[2];
  if (order !== 0 || !start.time || !end.time) return order < 0;
  return start.time.slice(8) === end.time.slice(8) && end.time < start.time;
}

function spanOf(end: IntervalEnd | undefined): YearSpan {
  return typeof end === 'object' ? yearSpan(end) : { earliest: null, latest: null };
}

/** The years to search by: `198X` spans 1980-1989, and a qualifier widens nothing. */
export function yearSpan(date: ExtendedDate): YearSpan {
  switch (date.kind) {
    case 'date': {
      if (date.year.digits === 'XXXX') return spanOf(undefined);
      const [earliest, latest] = yearBounds(date.year.digits);
      return { earliest, latest };
    }
    case 'interval':
      return { earliest: spanOf(date.start).earliest, latest: spanOf(date.end).latest };
    case 'range':
      return { earliest: spanOf(date.from).earliest, latest: spanOf(date.to).latest };
    case 'set': {
      const spans = date.members.map(yearSpan);
      const earliest = spans.reduce((least, span) => Math.min(least, span.earliest ?? -Infinity), Infinity);
      const latest = spans.reduce((most, span) => Math.max(most, span.latest ?? Infinity), -Infinity);
      return { earliest: isFinite(earliest) ? earliest : null, latest: isFinite(latest) ? latest : null };
    }
  }
}
