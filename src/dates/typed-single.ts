/** One date as people type it, rewritten to ISO 8601-2: a day, a month, a season, a year, a decade. */
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import { wordList, wordPattern } from '../support/word-lists.js';
import { LOCALES, type Locale } from '../support/words.js';
import { DateSyntaxError, parseEdtf, yearDigits } from './edtf.js';
import { dateLabel } from './label.js';
import { marcToEdtf } from './marc.js';
import { MONTHS, SEASONS } from './words.js';

/** `n. 1905`, `1905 tienoilla`. */
const ABOUT = wordPattern(String.raw`^<about>(?:(?<!\p{L})|(?!\p{L})) ?(.+)$|^(.+) <about-after>$`);
/** `1905?`, `1905 (?)`, `ehkä 1905`. */
const UNCERTAIN = wordPattern(String.raw`^(.+?) ?(?:\?|\(\?\)|\[\?\])$|^<perhaps> ?(?!-)(.+)$`);
const IN_YEAR = wordPattern(String.raw`^<in-year>(?: |(?=\d))`);
/** `1930-luku`, `the 1930s`, `1900-talet (årtionde)`. */
const PERIOD = wordPattern(String.raw`^(?:the |på )?(\d{2,3})0 ?<period>(?: \((.+)\))?$`);
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
/** The end of `450 eaa.` */
export const BEFORE_ERA = / ?(?:eaa\.?|ekr\.?|f\. ?v\. ?t\.?|f\. ?kr\.?|bce?|b\.c\.(?:e\.)?)$/;
/** The end of `450 jKr.` */
const IN_ERA = / ?(?:jaa\.?|jkr\.?|e\. ?v\. ?t\.?|e\. ?kr\.?|ce|ad)$/;
/** `19th century`, `19. vuosisata`. */
const ORDINAL_CENTURY = /^(?:the )?(\d\d?)(?:(?:st|nd|rd|th) century|\. vuosisata|:e århundradet)$/;

function monthNumber(word: string): string | undefined {
  const stem = word.replace(/\.$|(?<=kuu)(ta|ssa|n)$/, '');
  // English comes first, since its "Mar" is also the start of the Finnish for November.
  for (const locale of LOCALES.toReversed()) {
    const index = MONTHS[locale].findIndex((name) => stem.length >= 3 && name.toLowerCase().startsWith(stem));
    if (index >= 0) return twoDigits(String(index + 1));
  }
  const index = wordList('other-months').indexOf(stem);
  return index < 0 ? undefined : twoDigits(String((index % 12) + 1));
}

function seasonNumber(word: string): string | undefined {
  return ['21', '22', '23', '24'].find(
    (number, index) =>
      wordList(`season-${number}`).includes(word) ||
      LOCALES.some((locale) => SEASONS[locale][index] === word),
  );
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
  const [, tens, stated] = PERIOD().exec(text) ?? [];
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
  throw new DateSyntaxError(
    msg.eitherDate({ first: inWords(dayFirst?.[0] ?? ''), second: inWords(monthFirst?.[0] ?? '') }),
  );
}

function calendarDate(typed: string): Readings | undefined {
  // `8.II.1904`
  const text = typed
    .replace(/(?<=^|^\d\d?[. ] ?)([ivx]+)[./ ] ?(?=\d{4}$)/, (all, roman: string) =>
      ROMAN_MONTHS.includes(roman) ? `${ROMAN_MONTHS.indexOf(roman) + 1}.` : all,
    )
    .replace(/^(\d\d?) (?=\d\d?\.\d{4}$)/, '$1.');
  const groups = (pattern: RegExp): string[] => pattern.exec(text)?.slice(1) ?? [];
  let [a = '', b = '', c = ''] = groups(/^(\d\d?|xx)[.-] ?(\d\d?|xx)[.-] ?(\d{4})$/);
  if (c) return day(c, b.toUpperCase(), a.toUpperCase());
  [a = '', b = '', c = ''] = groups(/^(\d{4})[./-](\d\d?)[./-](\d\d?)$/);
  if (c) return day(a, b, c);
  [a = '', b = '', c = ''] = groups(/^(\d\d?)\/(\d\d?)\/(\d{4})$/);
  if (c) return slashed(a, b, c);
  [a = '', b = '', c = ''] = groups(
    /^(?:den )?(\d\d?)(?:\.|st|nd|rd|th|:[ae])?(?: of| p\.| päivänä)?[ -]?(\p{L}+\.?),?[ -](\d{4})$/u,
  );
  if (c) return day(c, monthNumber(b), a);
  [a = '', b = '', c = ''] = groups(/^(\p{L}+\.?) (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/u);
  if (c) return day(c, monthNumber(a), b);
  [a = '', b = ''] = groups(/^((?:på )?\p{L}+\.?(?= |, |-)|\d\d?[./])(?:,? (?:of )?|-)?(\d{4})$/u);
  const month = /^\d/.test(a) ? twoDigits(a.slice(0, -1)) : (seasonNumber(a) ?? monthNumber(a));
  return b && month ? [`${b}-${month}`] : undefined;
}

function qualify(readings: Readings | undefined, mark: '?' | '~'): Readings | undefined {
  return readings?.map((edtf = '') =>
    /[?~]$/.test(edtf) ? edtf.replace(/.$/, (old) => (old === mark ? old + old : '%')) : edtf + mark,
  ) as Readings | undefined;
}

export function single(text: string): Readings | undefined {
  // `190-`, `19??`: the digits that are not known.
  const [, known, doubt] =
    /^((?:1\d|20)(?:\d(?=-)|(?=--|\?\?|\.\.)))(?:--?|\?\?|\.\.)(\??)$/.exec(text) ?? [];
  if (known) return [known.padEnd(4, 'X') + (doubt ?? '')];
  const inner = (pattern: RegExp): string | undefined => pattern.exec(text)?.slice(1).find(Boolean);
  const about = inner(ABOUT());
  if (about) return qualify(single(about), '~');
  const uncertain = inner(UNCERTAIN());
  if (uncertain) return qualify(single(uncertain), '?');
  const bare = text.replace(IN_YEAR(), '');
  const year = /^[1-9]\d{0,14}(?= ?\p{L})/u.exec(bare)?.[0];
  if (year && bare.replace(BEFORE_ERA, '') === year) return [yearDigits(1 - Number(year))];
  if (year && bare.replace(IN_ERA, '') === year) return [yearDigits(Number(year))];
  if (/^[1-9]\d\d$/.test(bare)) return [yearDigits(Number(bare))];
  if (/^\d[\dux]{3}(-[\dux]{2}){0,2}~?$|^\d{8}$/.test(bare)) return [marcToEdtf(bare)];
  return period(bare) ?? calendarDate(bare);
}

export function inWords(edtf: string): Message {
  const words = (locale: Locale): string => `${dateLabel(parseEdtf(edtf), locale)} (${edtf})`;
  return msg.inEachLanguage({ en: words('en'), fi: words('fi'), sv: words('sv') });
}

/** ISO 8601-2 text: the likelier reading, and the other one if there are two. */
export type Readings = [likelier: string, other?: string];
