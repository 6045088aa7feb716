/**
 * Splits a uniform title into its elements, named by their MARC subfield codes. The elements joined by
 * single spaces give the title again. A comma or a full stop is a boundary only where what follows
 * is known for an element, by its form, by SEKO and SLM, or by the item's own facts.
 */
import { textOf } from '../model/labels.js';
import { performerText } from '../model/medium.js';
import type { Item } from '../model/types.js';
import { wordPattern, wordTest } from '../support/word-lists.js';
import { matchesOutsideBrackets } from '../support/words.js';
import { builtInMatch } from '../vocab/built-in.js';
import { KEYS, MODE } from './keys.js';
import { ENSEMBLE, HANDS, isFormName, isLanguage, isMedium, readsAsMedium } from './titles/element-words.js';
import { numberTypeOf } from './work-numbers.js';

/** Title, medium, number, key, qualifier, part, selection, version, arrangement, language. */
export type ElementCode = 't' | 'm' | 'n' | 'r' | 'g' | 'p' | 'k' | 's' | 'o' | 'l';
export type TitleElement = [code: ElementCode, text: string];

const UNREPEATABLE: ElementCode[] = ['r', 'o', 'l'];
/** The elements that a medium may follow. */
const BEFORE_MEDIUM: ElementCode[] = ['t', 'g', 'p', 'n'];

export interface TitleClues {
  /** The item's performers and numbers, in lower case. */
  performers?: string[];
  numbers?: string[];
  isPart?: boolean;
  isWork?: boolean;
  parentTitle?: string;
}

/** What an item's own facts say about its title, apart from the parent's title. */
export function cluesOf(item: Item): TitleClues {
  const performers = item.mediumOfPerformance?.flatMap(({ items = [] }) => items);
  return {
    performers: performers
      ?.flatMap((each) => [performerText(each), textOf(each.label) ?? ''])
      .map((text) => text.toLowerCase()),
    numbers: item.workNumber?.map(({ number }) => number.toLowerCase()),
    isPart: item.itemType === 'part',
    isWork: item.itemType === 'work',
  };
}

/** The space after a mark or before a parenthesis: each one in `Laulut, op4. Ilta (1905)`. */
const BOUNDARY = /(?<=[,.;]) (?=\S)|(?<=\S) (?=\()/g;
/** A count, a choir's voices, or a work's number in another edition: `(2)`, `(SATB)`, `(300i)`. */
const BELONGS_TO_WORD = /^\((?:\d{1,2}|[SATB]{2,}|\d{1,3}[a-z])\)/;
/** `sov., piano` */
const startsArrangement = wordTest(String.raw`^<arranged>\b`);
/** `Nro 6`, `Osa II`. */
const PART_NUMBER = wordPattern(String.raw`^<part-number>\.? ?(?:\d|[IVX]+\b)`);
const isSelection = wordTest('^<selection>$');
/** `Pianopartituuri`, `Versio 1905`. */
const isVersion = wordTest('^<version>$');
/** A stop that ends no section: `St.`, `J.`, `3.`, `...` */
const ABBREVIATION = wordPattern(
  String.raw`(?:^|[\s(.'’])(?:(?:\p{Lu}|\d{1,2})\.|<title-abbreviation>)$|\.\.\.$`,
);

interface Piece {
  text: string;
  /** Without the mark that ends it. */
  bare: string;
  /** The mark before it: `,` `.` `;`, or `(` for its own opening parenthesis. */
  mark: string;
  start: number;
}

/** The title cut at every place that could be a boundary. Counts and abbreviations stay with their words. */
function piecesOf(title: string, parentTitle: string | undefined): Piece[] {
  const pieces: Piece[] = [];
  let [start, mark] = [0, ''];
  const add = (end: number): void => {
    const text = title.slice(start, end);
    pieces.push({ text, bare: text.replace(/[,.;]+$/, ''), mark, start });
  };
  for (const { index } of matchesOutsideBrackets(title, BOUNDARY)) {
    const [before, after] = [title.slice(start, index), title.slice(index + 1)];
    const next = after.startsWith('(') ? '(' : title.charAt(index - 1);
    const followsParent = index - 1 === parentTitle?.length && title.startsWith(parentTitle);
    if (next === '(' && BELONGS_TO_WORD.test(after) && (mark !== '' || isMedium(before))) continue;
    if (next === '.' && !followsParent && !startsSection(before, after, mark)) continue;
    add(index);
    [start, mark] = [index + 1, next];
  }
  add(title.length);
  return pieces;
}

function startsSection(before: string, after: string, mark: string): boolean {
  if (PART_NUMBER().test(after)) return true;
  if (/^\d+(?:[,;]|\. osa\b)/.test(after)) return !ABBREVIATION().test(before) && mark !== '';
  const endsInNumber = /\d\.$/.test(before) && (mark !== '' || PART_NUMBER().test(before));
  return /^["'“”«»]?\p{Lu}/u.test(after) && (endsInNumber || !ABBREVIATION().test(before));
}

class Splitter {
  private readonly elements: TitleElement[] = [];
  private readonly pieces: Piece[];
  private afterPartNumber = false;

  constructor(
    title: string,
    private readonly clues: TitleClues,
  ) {
    this.pieces = piecesOf(title, clues.parentTitle);
  }

  split(): TitleElement[] {
    this.pieces.forEach((piece, index) => {
      const current = this.elements.at(-1);
      const code = current ? this.codeOf(piece, index, current[0]) : 't';
      const continues = code === undefined || (piece.mark === ',' && code === current?.[0] && code !== 'p');
      const wouldRepeat = code !== undefined && UNREPEATABLE.includes(code) && this.has(code);
      if (current && (continues || wouldRepeat)) {
        current[1] += ` ${piece.text}`;
      } else this.elements.push([code ?? 't', piece.text]);
      if (piece.mark !== ',') this.afterPartNumber = code === 'n';
    });
    return this.elements;
  }

  private has(code: ElementCode): boolean {
    return this.elements.some(([each]) => each === code);
  }

  /** The element that a piece starts, or nothing if it goes on with the current one. */
  private codeOf(piece: Piece, index: number, current: ElementCode): ElementCode | undefined {
    if (piece.mark === ';') {
      return startsArrangement(piece.text) || / sov\. /.test(piece.text) ? 'o' : undefined;
    }
    if (piece.mark === '(') return current === 'o' || !piece.bare.endsWith(')') ? undefined : 'g';
    if (piece.mark === '.') {
      const inArrangement =
        current === 'o' && /(?:^|\s)(?:sov|arr)\.$/i.test(this.pieces[index - 1]?.text ?? '');
      return inArrangement ? undefined : this.sectionCode(piece, index);
    }
    if (this.areLanguagesFrom(index)) return 'l';
    return current === 'o' ? undefined : this.commaCode(piece, index, current);
  }

  private sectionCode({ bare }: Piece, index: number): ElementCode {
    if (PART_NUMBER().test(bare) || /^\d+(?:\. osa)?$/.test(bare) || numberTypeOf(bare)) return 'n';
    if (isSelection(bare)) return 'k';
    if (isVersion(bare)) return 's';
    return !this.clues.isPart && this.areLanguagesFrom(index) ? 'l' : 'p';
  }

  private commaCode({ bare }: Piece, index: number, current: ElementCode): ElementCode | undefined {
    if (MODE().test(bare) && !bare.includes(' ') && this.qualifiesForm(current)) return 'r';
    if (/^osa \d/.test(bare) || numberTypeOf(bare) || this.clues.numbers?.includes(bare.toLowerCase())) {
      return 'n';
    }
    if (/(?:duuri|molli|dur|moll|major|minor)$/i.test(bare) && KEYS.find(bare)) return 'r';
    if (current === 'n' && this.afterPartNumber) return 'p';
    return BEFORE_MEDIUM.includes(current) && this.startsMedium(index, current) ? 'm' : undefined;
  }

  /** The title is a type of composition, and no part's title has started. */
  private qualifiesForm(current: ElementCode): boolean {
    return current !== 'p' && isFormName(this.pieces[0]?.bare ?? '');
  }

  private startsMedium(index: number, current: ElementCode): boolean {
    const [first = '', second] = this.runFrom(index).map(({ bare }) => bare);
    const { performers = [], isWork } = this.clues;
    if (performers.includes(first.toLowerCase())) return true;
    if (this.qualifiesForm(current)) {
      return /^\p{Ll}/u.test(first) || isMedium(first) || isMedium(first.toLowerCase());
    }
    if (!isMedium(first)) {
      // A capitalised instrument may be a name, as in "Tanssi, Viola", unless the title's other elements frame it.
      const isFramed =
        current === 'g' || (second !== undefined && (isMedium(second) || numberTypeOf(second) !== undefined));
      return isFramed && readsAsMedium(first);
    }
    const hasOwnMedium = isWork && performers.length > 0;
    const isPlainWord = !/[.)]$/.test(first) && !HANDS.test(first) && !ENSEMBLE().test(first);
    if (!hasOwnMedium || second !== undefined || !isPlainWord) return true;
    // In "Soi, kantele", a work for choir, the lone instrument is part of the title.
    const match = builtInMatch('seko', first);
    return (
      match !== undefined && (match.plural || match.concepts.some(({ label }) => performers.includes(label)))
    );
  }

  /** The piece at `index` and those that follow it after commas. */
  private runFrom(index: number): Piece[] {
    const end = this.pieces.findIndex((piece, at) => at > index && piece.mark !== ',');
    return this.pieces.slice(index, end < 0 ? undefined : end);
  }

  private areLanguagesFrom(index: number): boolean {
    const isName = ({ bare, mark }: Piece): boolean =>
      (mark === '.' || /^\p{Ll}/u.test(bare)) && isLanguage(bare);
    return this.runFrom(index).every(isName);
  }
}

export const titleText = (elements: [code: string, text: string][]): string =>
  elements.map(([, text]) => text).join(' ');

const LONGEST_SPLIT_TITLE = 1000;

export function splitTitle(title: string, clues: TitleClues = {}): TitleElement[] {
  const plain = title.length > LONGEST_SPLIT_TITLE || !/[,.;] | \(/.test(title);
  return plain ? [['t', title]] : new Splitter(title, clues).split();
}
