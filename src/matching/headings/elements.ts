/** The elements of a work's heading: those that name the work, and those that a library adds. */
import type { HeadingElement } from '../../music/heading-facts.js';
import { splitTitle } from '../../music/uniform-title.js';
import { wordPattern } from '../../support/word-lists.js';
import { joined, plainWords } from '../spelling.js';

/** By the code of its MARC subfield; the first is `t`. */
export type Element = HeadingElement;

/** Language, arrangement, selection, version, date and material. */
const ADDED_CODES = 'loksfh';
const EXCERPT = wordPattern('^<excerpt>[.,;]*$', 'i');
const SERIAL_OF_PART = wordPattern(String.raw`^<part-number>\.? ?\w`);
/** `orkesteri (1895).`, but not a count such as `viulut (2)`. */
const WITH_YEAR = /^(.*\S) (\([^()]*\d{4}[^()]*\)[.,;]*)$/s;

/** Without the marks that only part it from the next. */
export const bare = (text: string): string => text.replace(/[\s,;.]+$/, '');

/** What two headings are compared by. An older `n:o` may stand in the middle of a text, so spaces do not count. */
export const keyOf = (text: string): string => joined(plainWords(text));

/** A whole heading may stand in the first subfield, and a year in any. */
export function elementsOf([[, first] = ['t', ''], ...others]: Element[]): Element[] {
  return [...splitTitle(first), ...others].flatMap(([code, text]): Element[] => {
    const [, start, year = ''] = ('go'.includes(code) ? undefined : WITH_YEAR.exec(text)) ?? [];
    return start === undefined
      ? [[code, text]]
      : [
          [code, start],
          ['g', year],
        ];
  });
}

const isExcerpt = ([code, text]: Element): boolean => code === 'p' && EXCERPT().test(text);

const isAddition = (element: Element): boolean => ADDED_CODES.includes(element[0]) || isExcerpt(element);

/** A number is a part's after a full stop or by its capital: `op4. Nro 1`, but `orkesteri, nro 1`. */
function startsPart(element: Element, section: Element[], isPart: boolean): boolean {
  const [code, text] = element;
  const [before, beforeText] = section.at(-1) ?? ['t', ''];
  const followsOwnNumber = isPart && section.length === 1 && before === 'n';
  if (code === 'p') return !followsOwnNumber;
  return code === 'n' && (SERIAL_OF_PART().test(text) || (before !== 'm' && beforeText.endsWith('.')));
}

export interface Anatomy {
  /** The work, and each part within it. */
  sections: Element[][];
  /** From the first addition on, each with what qualifies it: `sov., piano` and `(1940)`. */
  additions: Element[][];
}

export function anatomyOf(elements: Element[]): Anatomy {
  const found = elements.findIndex(isAddition);
  const end = found < 0 ? elements.length : found;
  const sections: Element[][] = [];
  for (const element of elements.slice(0, end)) {
    const section = sections.at(-1);
    if (section && !startsPart(element, section, sections.length > 1)) section.push(element);
    else sections.push([element]);
  }
  return { sections, additions: additionsIn(elements.slice(end)) };
}

export function additionsIn(elements: Element[]): Element[][] {
  const additions: Element[][] = [];
  for (const element of elements) {
    if (isAddition(element) || additions.length === 0) additions.push([element]);
    else additions.at(-1)?.push(element);
  }
  return additions;
}

/** Whether additions go on to name a part or a number, as in `sov. $p Preludi`. */
export const nameMore = (additions: Element[]): boolean =>
  additions.some((element) => element[0] === 'n' || (element[0] === 'p' && !isExcerpt(element)));

const ONLY_YEARS = /^\(?(?:n\. ?|noin )?\d{4}[\d\s,?/–-]*\)?$/;

/** Words in parentheses, as against a year. */
export const isQualifier = ([code, text]: Element): boolean => code === 'g' && !ONLY_YEARS.test(bare(text));
