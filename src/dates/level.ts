import { isSeason } from './calendar.js';
import { partsOf } from './edtf.js';
import type { ExtendedDate, IntervalEnd, SingleDate } from './types.js';

function singleLevel(date: SingleDate): number {
  const parts = partsOf(date);
  const digits = parts.map((part) => part.digits).join('');
  const qualifiedInside = parts.some((part, index) => part.own ?? (part.group && index < parts.length - 1));
  if (qualifiedInside || /[JCES]|X\d/.test(digits) || date.year.digits.includes('XXX')) return 2;
  const extended =
    /[-XY]/.test(digits) || parts.some((part) => part.group) || isSeason(date.month?.digits ?? '');
  return extended ? 1 : 0;
}

function endLevel(end: IntervalEnd): number {
  return typeof end === 'string' ? 1 : singleLevel(end);
}

/** The lowest level of ISO 8601-2 that has the form: 0, 1 or 2. */
export function dateLevel(date: ExtendedDate): number {
  if (date.kind === 'date') return singleLevel(date);
  if (date.kind !== 'interval' || date.startAtEarliest || date.endAtLatest) return 2;
  return Math.max(endLevel(date.start), endLevel(date.end));
}
