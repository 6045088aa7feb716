/** Between ISO 8601-2 and the catalogue's keys for dates. */
import {
  DateError,
  dateLabel,
  formatEdtf,
  parseEdtf,
  yearDigits,
  yearSpan,
  type ExtendedDate,
  type IntervalEnd,
} from '../dates/index.js';
import { defined, isDefined, memoize, nonEmpty } from '../support/values.js';
import { finnish, MAIN_LOCALE, textOf } from './labels.js';
import type { CreationDate, Label, Occasion, Year } from './types.js';

const understood = memoize((edtf) => {
  const date = parseEdtf(edtf);
  return { date, edtf: formatEdtf(date), label: dateLabel(date, MAIN_LOCALE) };
});

function yearsAsEdtf({ years, timespan }: CreationDate): string | undefined {
  const each =
    years?.map(({ year, yearIsUncertain }) => yearDigits(year) + (yearIsUncertain ? '?' : '')) ?? [];
  if (each.length < 2) return each[0];
  return timespan && each.length === 2 ? each.join('/') : `{${each.join(',')}}`;
}

/** A date of creation as one ISO 8601-2 expression; nothing if it is only words. */
export function creationEdtf(date: CreationDate): string | undefined {
  return date.edtf || yearsAsEdtf(date);
}

function yearAt(
  end: IntervalEnd | ExtendedDate | undefined,
  bound: 'earliest' | 'latest',
  doubtful = false,
): Year | undefined {
  if (typeof end !== 'object') return undefined;
  const span = yearSpan(end);
  const year = span[bound];
  if (year === null) return undefined;
  const qualified =
    end.kind === 'date' && (end.year.own ?? end.year.group ?? end.month?.group ?? end.day?.group);
  return doubtful || qualified || span.earliest !== span.latest ? { year, yearIsUncertain: true } : { year };
}

function boundingYears(date: ExtendedDate): (Year | undefined)[] {
  if (date.kind === 'interval') {
    return [
      yearAt(date.start, 'earliest', date.startAtEarliest),
      yearAt(date.end, 'latest', date.endAtLatest),
    ];
  }
  if (date.kind !== 'set') return [yearAt(date, 'earliest'), yearAt(date, 'latest')];
  const ordered =
    date.members.length > 2
      ? date.members.toSorted((a, b) => (yearSpan(a).earliest ?? 0) - (yearSpan(b).earliest ?? 0))
      : date.members;
  return [
    yearAt(ordered[0], 'earliest', date.of === 'one'),
    yearAt(ordered.at(-1), 'latest', date.of === 'one'),
  ];
}

/** The catalogue's keys for a date of creation. `edtf` is among them only if the years do not say it all. */
export function creationOf(expression: string): CreationDate {
  const { date, edtf, label } = understood(expression);
  const years = boundingYears(date).filter(isDefined);
  const [first, last] = years;
  if (first && last && first.year === last.year) years.splice(0, 2, first.yearIsUncertain ? first : last);
  const entry: CreationDate = defined({ label: finnish(label), years: nonEmpty(years) });
  if (years.length === 2) entry[date.kind === 'set' ? 'separateYears' : 'timespan'] = true;
  if (yearsAsEdtf(entry) !== edtf) entry.edtf = edtf;
  return entry;
}

export function occasionEdtf({ edtf, date, year }: Occasion): string | undefined {
  return edtf ?? date ?? (year === undefined ? undefined : yearDigits(year));
}

/** The catalogue's keys for the date of a performance, a commission or a dedication. */
export function occasionOf(expression: string): Occasion {
  const { date, edtf } = understood(expression);
  const { earliest, latest } = yearSpan(date);
  const year = earliest ?? latest ?? undefined;
  if (/^\d{4}-\d\d-\d\d$/.test(edtf)) return { date: edtf, year };
  return year !== undefined && yearDigits(year) === edtf ? { year } : defined({ year, edtf });
}

export function finnishDate(edtf: string): string {
  return understood(edtf).label;
}

/** A damaged file may give anything for a date. The model's check names it, with its item. */
function wordsIfDate(edtf: string): string | undefined {
  try {
    return finnishDate(edtf);
  } catch (error) {
    if (error instanceof DateError) return undefined;
    throw error;
  }
}

/** `Helsinki, 08.02.1904`. */
export function performanceLabel(occasion: Occasion): Label | undefined {
  const edtf = occasionEdtf(occasion);
  const parts = [textOf(occasion.place?.label), edtf && wordsIfDate(edtf)].filter(isDefined);
  return finnish(nonEmpty(parts)?.join(', '));
}
