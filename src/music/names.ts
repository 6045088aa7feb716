/** Names in their authorised form: whether one is a person or a body, and its elements. */
import type { Name, NameType } from '../model/types.js';
import { memoize } from '../support/values.js';
import { wordPattern, wordTest } from '../support/word-lists.js';

/** Name, numeration, title, fuller form, dates: MARC's subfield codes. */
export type NameElement = [code: 'a' | 'b' | 'c' | 'q' | 'd', text: string];

/** The comma before `1865-1957` or `noin 1700-1750`. */
const DATES = wordPattern(String.raw`, (?=(?:<before-life-dates> ?)*-?(?:noin |approximately )?\d[^,]*$)`);
/** `Ruotsin prinssi`, `Sir`. */
const hasRank = wordTest(String.raw`(?:^|\s)(?:<rank-stem>|<rank-word>\b|<rank-last>$)`);
/** What follows a forename: `III`, `de la Cruz`, `Bingeniläinen`. */
const EPITHET = /^(?:[IVX]{2,}$|\p{Ll}|\S{3,}l[aä]inen$)/u;
/** `Akateeminen laulukuoro`, `Fazer Oy`. */
const hasBodyWord = wordTest(String.raw`(?:<body-ending>|(?:^|\s)<company-form>)(?!\p{L})`);

/** The name proper, which keeps the comma that ends it, and its dates. */
function atDates(name: string): { proper: string; dates?: string } {
  const at = DATES().exec(name)?.index;
  return at === undefined ? { proper: name } : { proper: name.slice(0, at + 1), dates: name.slice(at + 2) };
}

interface PersonalName {
  /** It starts with a surname. */
  inverted: boolean;
  /** Joined by single spaces, they give the name again. */
  elements: NameElement[];
}

/** A name read as a person's. */
export const personalName = memoize((name): PersonalName => {
  const { proper, dates } = atDates(name);
  const [, main = proper, fuller] = /^(.*\S) (\(.+\),?)$/.exec(proper) ?? [];
  const parts = main.split(/(?<=,) (?=\S)/);
  const second = parts[1]?.replace(/,$/, '');
  const inverted = second !== undefined && !hasRank(second) && !EPITHET.test(second);
  const count = inverted || /^[IVX]+$/.test(second ?? '') ? 2 : 1;
  const entry = parts.slice(0, count).join(' ');
  const [, forename, numeral] = (inverted ? undefined : /^(.*\S) ([IVX]+,?)$/.exec(entry)) ?? [];
  const isFullerForm = /\p{Lu}\.$/u.test(main) || /^\(\p{Lu}\S* \p{Lu}/u.test(fuller ?? '');
  const [, lifespan = dates, qualifier] = /^(.*\S) (\(.+\))$/.exec(dates ?? '') ?? [];
  const all: [NameElement[0], string | undefined][] = [
    ['a', forename ?? entry],
    ['b', numeral],
    ['c', parts.slice(count).join(' ')],
    [isFullerForm ? 'q' : 'c', fuller],
    ['d', lifespan],
    ['c', qualifier],
  ];
  return { elements: all.filter((element): element is NameElement => Boolean(element[1])), inverted };
});

/** What a name's words alone tell. It is `guessed` if nothing in them tells a person from a body. */
export const kindOfName = memoize((name): { isBody: boolean; guessed: boolean } => {
  const { proper, dates } = atDates(name);
  // A body's word decides unless it may be a surname, as in "Kuoro, Matti" and "Kuoro, 1900-1980".
  const mayBeSurname = (): boolean =>
    personalName(name).inverted || (dates !== undefined && !proper.trim().includes(' '));
  if (name.includes(' & ') || (hasBodyWord(proper) && !mayBeSurname())) {
    return { isBody: true, guessed: false };
  }
  if (dates !== undefined || /^[^(]+, /.test(proper)) return { isBody: false, guessed: false };
  // A body's name has a word in lower case; "Jean Sibelius" and "Kallio" have none.
  return { isBody: /\s\p{Ll}{4}/u.test(name), guessed: true };
});

/** `Sibelius, Jean` is, but `Kaarle XII, Ruotsin kuningas` and `Breitkopf & Härtel, Leipzig` are not. */
export function startsWithSurname(name: string): boolean {
  const { isBody, guessed } = kindOfName(name);
  return !isBody && !guessed && personalName(name).inverted;
}

/** `Hildegard von Bingen`, `Kaarle XII`, `L. Onerva`: a person's name that is not inverted. */
const DIRECT_ORDER = wordPattern(
  String.raw`^\p{Lu}\S* (?:<name-particle> |[IVX]+\>|\S{3,}l[aä]inen$)|(?:^| )\p{Lu}\.`,
);

const hasNoPersonsForm = (name: string): boolean =>
  / \p{L}/u.test(name) && !DIRECT_ORDER().test(name) && !hasRank(name);

/**
 * What kind of name it is. Catalogues invert the names of people, so several words in direct order are a body,
 * unless the name is that of a work's creator.
 */
export function typeOfName(
  { name, nameType }: Name,
  isCreator: boolean,
): { type: NameType; guessed: boolean } {
  if (nameType) return { type: nameType, guessed: false };
  const { isBody, guessed } = kindOfName(name);
  const isLikelyBody = guessed && !isCreator && hasNoPersonsForm(name);
  return { type: isBody || isLikelyBody ? 'body' : 'person', guessed };
}

/** The kind that a record gives, where the name alone would not surely give the same. */
export function typeToKeep(name: string, given: NameType): NameType | undefined {
  const { type, guessed } = typeOfName({ name }, true);
  return guessed || type !== given ? given : undefined;
}

/** A body's name, and its subordinate units. */
export function bodyElements(name: string): NameElement[] {
  return name.split(/(?<=\p{Ll}{4}\.) (?=\p{Lu})/u).map((text, index) => [index === 0 ? 'a' : 'b', text]);
}

/** The name without its dates, which get added when a person dies. */
export function withoutDates(name: string): string {
  return name.slice(0, DATES().exec(name)?.index);
}
