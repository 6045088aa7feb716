import { WordedError } from '../support/errors.js';

/** Uncertain, approximate, or both. */
export type Qualifier = '?' | '~' | '%';

/** A year, a month or a day. */
export interface DatePart {
  /** As ISO 8601-2 writes it: `1984`, `198X`, `-0449`, `Y19840`, `-12J`, `22` for summer. */
  digits: string;
  /** Written before the part, and about it alone. */
  own?: Qualifier;
  /** Written after the part, and about it and all to its left. */
  group?: Qualifier;
}

export interface SingleDate {
  kind: 'date';
  year: DatePart;
  month?: DatePart;
  day?: DatePart;
  /** `16:15:01`, with its zone if it has one. */
  time?: string;
}

export type IntervalEnd = SingleDate | 'open' | 'unknown';

export interface DateInterval {
  kind: 'interval';
  start: IntervalEnd;
  end: IntervalEnd;
  /** `..1962/`: the start is the earliest that is possible. */
  startAtEarliest?: true;
  /** `/1963..`: the end is the latest that is possible. */
  endAtLatest?: true;
}

/** `..1962`, `1962..` or, in a set, `1962..1965`: the dates up to, from or between these. */
export interface DateRange {
  kind: 'range';
  from?: SingleDate;
  to?: SingleDate;
}

export interface DateSet {
  kind: 'set';
  /** `{1915,1917}` is all of its members; `[1915,1917]` is one of them. */
  of: 'all' | 'one';
  members: (SingleDate | DateRange)[];
}

/** Any expression in the Finnish KAM profile of ISO 8601-2 (EDTF). */
export type ExtendedDate = SingleDate | DateInterval | DateRange | DateSet;

/** Text that is no date, or a date that cannot be. The message says why. */
export class DateError extends WordedError {
  override readonly name = 'DateError';
}
