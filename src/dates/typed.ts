/** Dates as people type them in Finnish, Swedish and English. Each form is rewritten to ISO 8601-2 and checked as that. */
import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import { inLocale } from '../support/errors.js';
import { fold, LOCALES, type Locale } from '../support/words.js';
import { DateSyntaxError, parseEdtf, yearDigits } from './edtf.js';
import { dateLabel } from './label.js';
import { marcToEdtf } from './marc.js';
import { DateError, type ExtendedDate } from './types.js';
import { MONTHS, SEASONS } from './words.js';

export interface DateReading {
  date: ExtendedDate;
  /** Present when the text has a second reading; it names both. */
  warning?: string;
}

export interface DateOptions {
  /** Whether `1911-12` is likelier two years, as when a work was composed, or a month (the default). */
  prefer?: 'years' | 'month';
  /** The language of the warning or the error; English by default. */
  locale?: MessageLocale;
}

/** ISO 8601-2 text: the likelier reading, and the other one if there are two. */
type Readings = [likelier: string, other?: string];

const LONGEST_DATE = 500;
/** `n. 1905`, `ca 1905`. */
const ABOUT =
  /^(?:noin |n\. ?|n |ca\.? ?|c\. ?|c ?(?=\d)|circa |cirka |omkring |omkr\. ?|about |around |approx\. ?|approximately |~)(.+)$/;
/** The end of `450 eaa.` */
const BEFORE_ERA = / ?(?:eaa\.?|ekr\.?|f\. ?v\. ?t\.?|f\. ?kr\.?|bce?|b\.c\.(?:e\.)?)$/;
/** The end of `450 jKr.` */
const IN_ERA = / ?(?:jaa\.?|jkr\.?|e\. ?v\. ?t\.?|e\. ?kr\.?|ce|ad)$/;
/** `1930-luku`, `the 1930s`, `1900-talet (årtionde)`. */
const PERIOD = /^(?:the )?(\d{2,3})0 ?(?:-?luku|-?luvulla|-?l\.?|-?talet|-?tal|'?s)(?: \((.+)\))?$/;
/** `19th century`, `19. vuosisata`. */
const ORDINAL_CENTURY = /^(?:the )?(\d\d?)(?:(?:st|nd|rd|th) century|\. vuosisata|:e århundradet)$/;

const OTHER_SEASON_WORDS = ['keväällä vår', 'kesällä sommar', 'syksyllä höst fall', 'talvella vinter'];

function monthNumber(word: string): string | undefined {
  const stem = word.replace(/\.$|(?<=kuu)(ta|ssa)$/, '');
  for (const locale of LOCALES) {
    const index = MONTHS[locale].findIndex((name) => stem.length >= 3 && name.toLowerCase().startsWith(stem));
    if (index >= 0) return twoDigits(String(index + 1));
  }
  return undefined;
}

function seasonNumber(word: string): string | undefined {
  const index = OTHER_SEASON_WORDS.findIndex(
    (others, season) =>
      others.split(' ').includes(word) || LOCALES.some((locale) => SEASONS[locale][season] === word),
  );
  return index >= 0 ? String(21 + index) : undefined;
}

function twoDigits(digits: string): string {
  return digits.padStart(2, '0');
}

function day(year: string, month: string | undefined, date: string): Readings | undefined {
  return month === undefined ? undefined : [`${year}-${twoDigits(month)}-${twoDigits(date)}`];
}

function period(text: string): Readings | undefined {
  const ordinal = ORDINAL_CENTURY.exec(text)?.[1];
  if (ordinal) return [`${twoDigits(String(Number(ordinal) - 1))}XX`];
  const [, tens, stated] = PERIOD.exec(text) ?? [];
  if (!tens) return undefined;
  const decade = `${tens.padStart(3, '0')}X`;
  const century = `${decade.slice(0, 2)}XX`;
  if (!tens.endsWith('0')) return stated ? undefined : [decade];
  if (!stated) return [century, decade];
  if (/^(vuosisata|århundrade|century)$/.test(stated)) return [century];
  return /^(vuosikymmen|årtionde|decade)$/.test(stated) ? [decade] : undefined;
}

function slashed(first: string, second: string, year: string): Readings | undefined {
  const [dayFirst, monthFirst] = [day(year, second, first), day(year, first, second)];
  if (Number(first) > 12 || Number(first) === Number(second)) return dayFirst;
  if (Number(second) > 12) return monthFirst;
  throw new DateError(
    msg.eitherDate({ first: describe(dayFirst?.[0] ?? ''), second: describe(monthFirst?.[0] ?? '') }),
  );
}

function calendarDate(text: string): Readings | undefined {
  const groups = (pattern: RegExp): string[] => pattern.exec(text)?.slice(1) ?? [];
  let [a = '', b = '', c = ''] = groups(/^(\d\d?|xx)[.-] ?(\d\d?|xx)[.-] ?(\d{4})$/);
  if (c) return day(c, b.toUpperCase(), a.toUpperCase());
  [a = '', b = '', c = ''] = groups(/^(\d{4})[./-](\d\d?)[./-](\d\d?)$/);
  if (c) return day(a, b, c);
  [a = '', b = '', c = ''] = groups(/^(\d\d?)\/(\d\d?)\/(\d{4})$/);
  if (c) return slashed(a, b, c);
  [a = '', b = '', c = ''] = groups(/^(?:den )?(\d\d?)(?:\.|st|nd|rd|th)?[ -]?(\p{L}+\.?),?[ -](\d{4})$/u);
  if (c) return day(c, monthNumber(b), a);
  [a = '', b = '', c = ''] = groups(/^(\p{L}+\.?) (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/u);
  if (c) return day(c, monthNumber(a), b);
  [a = '', b = ''] = groups(/^(\p{L}+\.? |\d\d?[./])(\d{4})$/u);
  const month = /^\d/.test(a) ? twoDigits(a.slice(0, -1)) : (seasonNumber(a.trim()) ?? monthNumber(a.trim()));
  return b && month ? [`${b}-${month}`] : undefined;
}

function qualify(readings: Readings | undefined, mark: '?' | '~'): Readings | undefined {
  return readings?.map((edtf = '') =>
    /[?~]$/.test(edtf) ? edtf.replace(/.$/, (old) => (old === mark ? old + old : '%')) : edtf + mark,
  ) as Readings | undefined;
}

function single(text: string): Readings | undefined {
  const about = ABOUT.exec(text)?.[1];
  if (about) return qualify(single(about), '~');
  const uncertain = /^(.+?) ?(?:\?|\(\?\))$/.exec(text)?.[1];
  if (uncertain) return qualify(single(uncertain), '?');
  const bare = text.replace(/^(?:v\.|vuonna|år) ?/, '');
  const year = /^[1-9]\d{0,14}(?= ?\p{L})/u.exec(bare)?.[0];
  if (year && bare.replace(BEFORE_ERA, '') === year) return [yearDigits(1 - Number(year))];
  if (year && bare.replace(IN_ERA, '') === year) return [yearDigits(Number(year))];
  if (/^[1-9]\d\d$/.test(bare)) return [yearDigits(Number(bare))];
  if (/^\d[\dux]{3}(-[\dux]{2}){0,2}~?$|^\d{8}$/.test(bare)) return [marcToEdtf(bare)];
  return period(bare) ?? calendarDate(bare);
}

/** Puts the readings of the parts together. */
function combine(parts: (Readings | undefined)[], join: (edtfs: string[]) => string): Readings | undefined {
  if (!parts.every((part) => part !== undefined)) return undefined;
  const likelier = join(parts.map(([first]) => first));
  return parts.some(([, other]) => other)
    ? [likelier, join(parts.map(([first, other]) => other ?? first))]
    : [likelier];
}

/** The year that ends in `digits`, near `first`: 1915-16, 1906-9, and past a century's end 1899-01. */
function shortYear(first: string, digits: string): string {
  const year = Number(first.slice(0, -digits.length) + digits);
  return yearDigits(year + 100 - Number(first) <= 10 ? year + 100 : year);
}

/** Gives an end what it borrows from the other: the century in `1915-16`, the era in `450-385 eaa.`. */
function completeEnds(start: string, end: string): [string, string] {
  const first = /(\d{4})\??$/.exec(start)?.[1];
  const [, short, mark = ''] = /^(\d\d?)(\??)$/.exec(end) ?? [];
  if (first && short) return [start, `${shortYear(first, short)}${mark}`];
  const era = BEFORE_ERA.exec(end)?.[0];
  if (era && /\d$/.test(start)) return [start + era, end];
  const [, month = '', year = ''] = /^\d\d?\.(\d\d?\.)(\d{4})$/.exec(end) ?? [];
  if (year && /^\d\d?\.$/.test(start)) return [start + month + year, end];
  return year && /^\d\d?\.\d\d?\.$/.test(start) ? [start + year, end] : [start, end];
}

function interval(text: string): Readings | undefined {
  const from = /^(?:alkaen|från|from) (.+)$|^(.+?)(?: alkaen| ?-)$/.exec(text);
  const open = from && combine([single(from[1] ?? from[2] ?? '')], ([start = '']) => `${start}/..`);
  if (open) return open;
  const until = /^(?:päättyen|till|until) (.+)$|^(.+) asti$/.exec(text);
  if (until) return combine([single(until[1] ?? until[2] ?? '')], ([end = '']) => `../${end}`);
  const closed = text.replace(/^(?:från|from) /, '');
  for (const dash of closed.matchAll(/ ?[-/] ?| (?:to|till) /g)) {
    const ends = completeEnds(closed.slice(0, dash.index), closed.slice(dash.index + dash[0].length));
    const readings = combine(
      ends.map((end): Readings | undefined =>
        /^(\?|tuntematon|okänt|unknown)$/.test(end) ? [''] : single(end),
      ),
      (edtfs) => edtfs.join('/'),
    );
    if (readings) return readings;
  }
  return undefined;
}

function member(text: string): Readings | undefined {
  const [, earliest, latest] =
    /^(?:aikaisintaan|tidigast|not before) (.+)$|^(?:viimeistään|senast|not after) (.+)$/.exec(text) ?? [];
  if (earliest ?? latest) {
    return combine([single(earliest ?? latest ?? '')], ([edtf = '']) =>
      earliest ? `${edtf}..` : `..${edtf}`,
    );
  }
  const [, before, after] =
    /^(?:ennen(?: vuotta)?|före|before) (\d{4})$|^(?:efter|after) (\d{4})$/.exec(
      text.replace(/^(?:vuoden )?(\d{4}) jälkeen$/, 'after $1'),
    ) ?? [];
  if (before) return [`..${yearDigits(Number(before) - 1)}`];
  if (after) return [`${yearDigits(Number(after) + 1)}..`];
  return single(text) ?? interval(text);
}

function expression(text: string): Readings | undefined {
  const set = (separator: RegExp, open: string, close: string): Readings | undefined =>
    separator.test(text)
      ? combine(
          text.split(separator).map(member),
          (edtfs) => open + edtfs.join(',').replace(/(\.\.)?\/(\.\.)?/g, '..') + close,
        )
      : undefined;
  const oneOf = / (?:tai|eller|or) /.test(text) ? set(/ ?, ?| (?:tai|eller|or) /, '[', ']') : undefined;
  return member(text) ?? oneOf ?? set(/ ?[,;] ?| (?:ja|och|and|&) /, '{', '}');
}

/** Spans of years that look like another ISO 8601-2 date: `1911-12`, `1921-22`, `?-1984`, `191?`. */
function lookalikeSpan(text: string, prefer: DateOptions['prefer'] | 'dash'): Readings | undefined {
  if (/^\?-\d{4}$/.test(text)) return [`/${text.slice(2)}`, text];
  if (/^[12]\d\d\?$/.test(text)) return [`${text.slice(0, 3)}X`, `0${text}`];
  const [, first, second = '', mark = ''] = /^(\d{4})-(\d\d)(\??)$/.exec(text) ?? [];
  if (first === undefined || shortYear(first, second) <= first) return undefined;
  const years = `${first}/${shortYear(first, second)}${mark}`;
  // A long dash never stands in an ISO date.
  if (prefer === 'dash' || !/^(0[1-9]|1[0-2]|2[1-4])$/.test(second)) return [years];
  // Across a century's end, only a short span is likelier than a month.
  const isLikelySpan = second > first.slice(2) || Number(shortYear(first, second)) - Number(first) <= 4;
  return prefer === 'years' && isLikelySpan ? [years, text] : [text, years];
}

function describe(edtf: string): Message {
  const words = (locale: Locale): string => `${dateLabel(parseEdtf(edtf), locale)} (${edtf})`;
  return msg.dateInWords({ en: words('en'), fi: words('fi') });
}

function attempt(edtf: string): ExtendedDate | DateError {
  try {
    return parseEdtf(edtf);
  } catch (error) {
    if (error instanceof DateError) return error;
    throw error;
  }
}

/** As `parseDate`, with the doubt as a message. */
export function readTypedDate(
  text: string,
  prefer?: DateOptions['prefer'],
): { date: ExtendedDate; doubt?: Message } {
  if (text.length > LONGEST_DATE) throw new DateError(msg.dateTooLong());
  const typed = fold(text);
  const twoYears = lookalikeSpan(typed, /[–—]/.test(text) ? 'dash' : prefer);
  if (!twoYears) {
    const standard = attempt(
      text.trim().replace(/(?<![a-z])[ux]+(?![a-z])/g, (digits) => 'X'.repeat(digits.length)),
    );
    if (!(standard instanceof DateError)) return { date: standard };
    if (!(standard instanceof DateSyntaxError)) throw standard;
  }
  // Spreadsheets add midnight to a day.
  const [likelier = '', other] = twoYears ?? expression(typed.replace(/ 0?0[:.]00([:.]00)?$/, '')) ?? [];
  const date = attempt(likelier);
  if (date instanceof DateSyntaxError) {
    throw new DateSyntaxError(msg.noDateForm());
  }
  if (date instanceof DateError) throw date;
  const ambiguous = other !== undefined && !(attempt(other) instanceof DateError);
  return ambiguous
    ? { date, doubt: msg.likelierDate({ likelier: describe(likelier), other: describe(other) }) }
    : { date };
}

/** Reads ISO 8601-2, MARC's spelling, or a date in words. Throws a DateError that says what is wrong. */
export function parseDate(text: string, { prefer, locale }: DateOptions = {}): DateReading {
  try {
    const { date, doubt } = readTypedDate(text, prefer);
    return doubt ? { date, warning: worded(doubt, locale) } : { date };
  } catch (error) {
    throw inLocale(error, locale);
  }
}
