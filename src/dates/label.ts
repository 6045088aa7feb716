/** Dates in words. Stored files leave out labels that follow from these rules, so the Finnish ones are fixed. */
import type { Locale } from '../support/words.js';
import { isSeason, yearBounds } from './calendar.js';
import { partsOf } from './edtf.js';
import type { DateInterval, DateRange, ExtendedDate, SingleDate } from './types.js';
import { MONTHS, SEASONS, WORDS } from './words.js';

function wholeYear(year: number, locale: Locale): string {
  return year > 0 ? String(year) : `${1 - year} ${WORDS.beforeEra[locale]}`;
}

function span(start: string, end: string): string {
  return /[\s-]/.test(start + end) ? `${start} - ${end}` : `${start}-${end}`;
}

function yearLabel(digits: string, locale: Locale): string {
  const [first, last] = yearBounds(digits);
  if (first === last) return wholeYear(first, locale);
  if (/^XXXX$|X\d/.test(digits)) return digits;
  if (first <= 0 || last - first > 99) return `(${span(wholeYear(first, locale), wholeYear(last, locale))})`;
  const period = `${first}${WORDS.period[locale]}`;
  // "1900-luku" alone may be a century or its first decade.
  return first % 100 === 0 ? `${period} (${WORDS[last - first > 9 ? 'century' : 'decade'][locale]})` : period;
}

function calendarLabel({ year, month, day }: SingleDate, locale: Locale): string {
  const years = yearLabel(year.digits, locale);
  if (!month) return years;
  if (isSeason(month.digits)) return `${SEASONS[locale][Number(month.digits) - 21] ?? ''} ${years}`;
  const name = MONTHS[locale][Number(month.digits) - 1];
  if (name && !day) return `${name} ${years}`;
  if (name && day && locale !== 'fi') return `${day.digits.replace(/^0(?=\d)/, '')} ${name} ${years}`;
  return `${day?.digits ?? 'XX'}.${month.digits}.${/^\w+$/.test(years) ? '' : ' '}${years}`;
}

/** Qualifiers that are about some of a date only: "month uncertain". */
function partialQualifiers(date: SingleDate, locale: Locale): string[] {
  const parts = partsOf(date);
  const names = [WORDS.year, WORDS.month, WORDS.day].map((word) => word[locale]);
  return parts.flatMap(({ own, group }, index) => [
    ...(own ? [`${names[index] ?? ''} ${WORDS[own][locale]}`] : []),
    ...(group && index < parts.length - 1
      ? [`${names.slice(0, index + 1).join(', ')} ${WORDS[group][locale]}`]
      : []),
  ]);
}

function singleLabel(date: SingleDate, locale: Locale): string {
  let label = calendarLabel(date, locale);
  if (date.time) {
    const zone = date.time.slice(8);
    label += ` ${WORDS.atTime[locale]} ${date.time.slice(0, 8)}${zone && ` UTC${zone.replace('Z', '')}`}`;
  }
  const qualifier = partsOf(date).at(-1)?.group;
  if (qualifier === '~' || qualifier === '%') label = `${WORDS.about[locale]} ${label}`;
  if (qualifier === '?' || qualifier === '%') label += '?';
  const partial = partialQualifiers(date, locale);
  return partial.length > 0 ? `${label} (${partial.join('; ')})` : label;
}

function intervalLabel({ start, end, startAtEarliest, endAtLatest }: DateInterval, locale: Locale): string {
  const [first, last] = [start, end].map((each) =>
    typeof each === 'object' ? singleLabel(each, locale) : WORDS.unknown[locale],
  );
  const from = `${startAtEarliest ? `${WORDS.atEarliest[locale]} ` : ''}${first ?? ''}`;
  const until = `${endAtLatest ? `${WORDS.atLatest[locale]} ` : ''}${last ?? ''}`;
  if (start === 'open') return `${WORDS.until[locale]} ${until}`;
  return end === 'open' ? `${WORDS.from[locale]} ${from}` : span(from, until);
}

function rangeLabel(range: DateRange, locale: Locale): string {
  const [from = '', to = ''] = [range.from, range.to].map((end) => end && singleLabel(end, locale));
  if (from && to) return span(from, to);
  return from ? `${WORDS.atEarliest[locale]} ${from}` : `${WORDS.atLatest[locale]} ${to}`;
}

export function dateLabel(date: ExtendedDate, locale: Locale): string {
  switch (date.kind) {
    case 'date':
      return singleLabel(date, locale);
    case 'interval':
      return intervalLabel(date, locale);
    case 'range':
      return rangeLabel(date, locale);
    case 'set':
      return date.members
        .map((member) => dateLabel(member, locale))
        .join(date.of === 'all' ? ', ' : ` ${WORDS.or[locale]} `);
  }
}
