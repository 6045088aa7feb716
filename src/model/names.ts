/** Names in their authorised form: whether one is a person or a body, and its elements. */
import { memoize } from '../support/values.js';

/** Name, numeration, title, fuller form, dates: MARC's subfield codes. */
export type NameElement = [code: 'a' | 'b' | 'c' | 'q' | 'd', text: string];

export interface ParsedName {
  kind: 'surname' | 'forename' | 'body';
  /** Nothing in the name tells a person from a body. */
  guessed: boolean;
  /** For a person. Joined by single spaces, they give the name again. */
  elements: NameElement[];
}

const DATES =
  /, (?=(?:(?:noin|n\.|ca\.?|approximately|active|fl\.|[bdsk]\.|born|died|synt\.|syntynyt|kuollut|toiminut|aktiivinen) ?)*-?(?:noin |approximately )?\d[^,]*$)/;
const RANK =
  /(?:^|\s)(?:prins|kuning|keisari|herttua|ruhtina|kreivi|paavi|piispa|pyhä|abbedissa|kung|king|queen|prince|duke|emperor|count\b|pope|saint\b|sir$|graf$|sieur|baron|freiherr|lord\b|[js]r\.$|nuorempi|vanhempi|säveltäjä)/i;
const BODY =
  /(?:yhdistys|seura|säätiö|liitto|kuoro|orkesteri|yhtye|kvartetti|trio|teatteri|ooppera|viikot|juhlat|festivaali|radio|kaupunki|seurakunta|kunta|opisto|akatemia|koulu|lyseo|laulajat|keskus|ministeriö|förening(?:en)?|sällskap(?:et)?|kör(?:en)?|orkester|stiftelse(?:n)?|society|orchestra|choir|ensemble|quartet|foundation|festival|university|company|band|group|church|verein|(?:^|\s)(?:oy|oyj|ab|ry|rf|ltd|inc))(?!\p{L})/iu;

function personElements(
  name: string,
  dates: string | undefined,
): { elements: NameElement[]; inverted: boolean } {
  const [, main = name, fuller] = /^(.*\S) (\(.+\),?)$/.exec(name) ?? [];
  const parts = main.split(/(?<=,) (?=\S)/);
  const inverted = parts.length > 1 && !RANK.test(parts[1]?.replace(/,$/, '') ?? '');
  const count = inverted ? 2 : 1;
  const entry = parts.slice(0, count).join(' ');
  const [, forename, numeral] = (inverted ? undefined : /^(.*\S) ([IVX]+,?)$/.exec(entry)) ?? [];
  const isFullerForm = /\p{Lu}\.$/u.test(main) || /^\(\p{Lu}\S* \p{Lu}/u.test(fuller ?? '');
  const all: [NameElement[0], string | undefined][] = [
    ['a', forename ?? entry],
    ['b', numeral],
    ['c', parts.slice(count).join(' ')],
    [isFullerForm ? 'q' : 'c', fuller],
    ['d', dates],
  ];
  return { elements: all.filter((element): element is NameElement => Boolean(element[1])), inverted };
}

export const parseName = memoize((name): ParsedName => {
  const at = DATES.exec(name)?.index;
  const [proper, dates] = at === undefined ? [name] : [name.slice(0, at + 1), name.slice(at + 2)];
  const { elements, inverted } = personElements(proper, dates);
  const isPerson = dates !== undefined || /^[^(]+, /.test(proper);
  if (isPerson) return { kind: inverted ? 'surname' : 'forename', guessed: false, elements };
  if (BODY.test(name)) return { kind: 'body', guessed: false, elements };
  // A body's name has a word in lower case; "Jean Sibelius" and "Kallio" have none.
  return { kind: /\s\p{Ll}{4}/u.test(name) ? 'body' : 'forename', guessed: true, elements };
});

/** The name without its dates, which get added when a person dies. */
export function withoutDates(name: string): string {
  return name.slice(0, DATES.exec(name)?.index);
}
