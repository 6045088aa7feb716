/** A medium as a series of performers: `2 viulua ja piano`, `fl/vn pf`, `viulu + 2222/4231/timp/str`. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import { isDefined } from '../../support/values.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { Text } from '../tokens.js';
import { isVoice, mentionOf, noting, termOf, type Mention } from './mentions.js';
import { describesChoir, PerformerReader, REMARK, type Performers } from './performers.js';

/** The tokens between two joints. */
interface Piece {
  from: number;
  to: number;
  /** What stands before it. */
  joint: 'comma' | 'and' | 'or';
}

const [isAnd, isOr, isFor] = [isListed('and'), isListed('or'), isListed('for')];
const isArticle = isListed('article');
const isInFormula = isListed('formula-word');
/** Two groups of four winds. */
const FORMULA_DIGITS = 8;
/** No performer, with all that is said of it, takes more tokens. */
const LONGEST_PIECE = 24;
const LONGEST_UNKNOWN_NAME = 3;
const UNKNOWN = /^(?:(\d+) )?(\D.*?)(?: \((.+)\))?$/;
const KEY_LETTER = wordPattern(String.raw`(?:in|i) [a-h]\>`, 'iy');

function jointAt(text: Text, at: number): Piece['joint'] | undefined {
  if (text.is(at, '+&') || (isAnd(text.key(at)) && !text.match(KEY_LETTER(), at - 1))) return 'and';
  if (text.is(at, '/') || isOr(text.key(at))) return 'or';
  const isDash = text.is(at, '-') && (!text.isGlued(at) || /^–\p{L}{2}/u.test(text.slice(at, at + 2)));
  return isDash || text.is(at, ',;\n\t') ? 'comma' : undefined;
}

function pieceAt(text: Text, at: number, limit: number): Piece {
  let [from, joint]: [number, Piece['joint']] = [at, 'comma'];
  for (let found; from < limit && (found = jointAt(text, from)); from++) joint = found;
  let to = from;
  while (to < limit && !jointAt(text, to)) to = text.afterBrackets(to) ?? to + 1;
  return { from, to: Math.min(to, limit), joint };
}

/** `2222/4231`, `2.2.2.2 - 4.2.3.1`, `2(picc)222 str`: two groups of winds, or one and the strings. */
function startsFormula(text: Text, from: number, limit: number): boolean {
  if (text.kind(from) !== 'number' || /^1[5-9]\d\d/.test(text.key(from))) return false;
  let [digits, at] = [0, from];
  for (; at < Math.min(limit, from + LONGEST_PIECE) && text.kind(at) !== 'word'; at = text.next(at)) {
    if (text.kind(at) === 'number') digits += text.key(at).length;
  }
  const namesSection = text.tokens.slice(at, at + LONGEST_PIECE).some(({ key }) => isInFormula(key));
  return digits >= FORMULA_DIGITS || (digits >= FORMULA_DIGITS / 2 && namesSection);
}

/** The word alone can be looked up and settled, so its count and remark stand apart, as notes. */
function unknown(words: string): Mention {
  const [, count, word = words, remark] = (words.length < 100 && UNKNOWN.exec(words)) || [];
  return { word, terms: [], known: false, count: undefined, notes: [count, remark].filter(isDefined) };
}

const asAlternative = (mentions: Mention[]): Mention[] =>
  mentions.map((each, index) =>
    index === 0 ? { ...each, notes: [PERFORMER_PARTS.alternative, ...each.notes] } : each,
  );

export class MediumReader extends PerformerReader {
  /** All of a cell. What is not understood stays as an unknown performer. */
  whole(words: string): Mention[] {
    const text = new Text(words);
    return this.word(words) ?? this.series(text, 0, text.length, true)?.value ?? [];
  }

  /** The medium that starts among other words, as far as it goes. Some of its performers are known. */
  within(text: Text, from: number, limit: number): Performers {
    return this.series(text, from, limit, false);
  }

  private series(text: Text, from: number, limit: number, takesAll: boolean): Performers {
    let sure: Performers;
    let mentions: Mention[] = [];
    for (let at = from; at < limit;) {
      const piece = pieceAt(text, at, limit);
      if (piece.from === piece.to) break;
      const formula = this.withOrchestra(text, piece, limit, mentions);
      if (formula) return { to: limit, value: formula };
      const found = this.piece(text, piece, mentions.at(-1));
      const isWhole = found?.to === piece.to;
      // The `a` in `for a Friend` is no alto.
      const mayEndAt = (to: number): boolean => !takesAll && !isArticle(text.slice(piece.from, to));
      if (found && (isWhole || mayEndAt(found.to))) {
        mentions = found.isRemark ? noting(mentions, text.slice(piece.from, found.to)) : mentions;
        mentions.push(...(piece.joint === 'or' && at > from ? asAlternative(found.value) : found.value));
        sure = { to: found.to, value: mentions };
        if (!isWhole) break;
      } else {
        if (!takesAll && !mayBePerformer(text, piece, mentions.at(-1))) break;
        const stranger = [unknown(text.slice(piece.from, piece.to))];
        // A copy, since `sure` must not gain a stranger whom nothing confirms.
        mentions = takesAll ? mentions : [...mentions];
        mentions.push(...(piece.joint === 'or' && at > from ? asAlternative(stranger) : stranger));
        if (takesAll || (sure && piece.joint !== 'comma')) sure = { to: piece.to, value: mentions };
      }
      at = piece.to;
    }
    return sure;
  }

  private piece(
    text: Text,
    { from, to }: Piece,
    previous: Mention | undefined,
  ): (NonNullable<Performers> & { isRemark?: true }) | undefined {
    if (to - from > LONGEST_PIECE) return undefined;
    const isRemark = (about: Mention): boolean =>
      text.match(REMARK(), from, to)?.to === to || describesChoir(text.slice(from, to), about);
    if (previous && isRemark(previous)) return { to, value: [], isRemark: true };
    let found = this.run(text, from, to);
    for (let end; found && (end = text.afterBrackets(found.to)) && end <= to;) {
      const more = this.run(text, end, to);
      const value = this.withAside(found.value, text, found.to + 1, end - 1);
      found = { to: more?.to ?? end, value: [...value, ...(more?.value ?? [])] };
    }
    return found;
  }

  /** `viulu (tai sello)`, `klarinetti (B)`. */
  private withAside(mentions: Mention[], text: Text, from: number, to: number): Mention[] {
    const others = isOr(text.key(from)) ? this.run(text, from + 1, to) : undefined;
    return others?.to === to
      ? [...mentions, ...asAlternative(others.value)]
      : noting(mentions, text.slice(from, to));
  }

  /** The performers so far and the orchestra, if the piece has a formula. Singers after it are no part of the orchestra. */
  private withOrchestra(text: Text, piece: Piece, limit: number, earlier: Mention[]): Mention[] | undefined {
    let start = piece.from;
    while (start < piece.to && text.kind(start) !== 'number') start = text.next(start);
    if (start >= piece.to || !startsFormula(text, start, limit)) return undefined;
    const named = [...earlier, ...(this.run(text, piece.from, start)?.value ?? [])];
    const singers: Mention[] = [];
    for (let at = start; at < limit;) {
      const { from, to } = pieceAt(text, at, limit);
      const found =
        text.slice(from, to).length > 2
          ? this.piece(text, { from, to, joint: 'comma' }, undefined)
          : undefined;
      singers.push(...(found?.value.filter(isVoice) ?? []));
      at = to;
    }
    const orchestra = termOf(named.at(-1)).endsWith('orkesteri') ? named : [...named, mentionOf('orkesteri')];
    return [...noting(orchestra, text.slice(start, limit)), ...singers];
  }
}

/** A few plain words may be a performer that no table has, but not twice running. */
function mayBePerformer(text: Text, { from, to, joint }: Piece, previous: Mention | undefined): boolean {
  const words = text.tokens.slice(from, to).filter(({ kind }) => kind === 'word');
  const isCapitalised = previous ? text.isCapitalised(from) : / \p{Lu}|^\p{Lu}/u.test(text.slice(from, to));
  const looksLikeName = (isCapitalised && joint === 'comma') || words.some(({ key }) => isFor(key));
  return (
    previous?.known !== false && words.length > 0 && words.length <= LONGEST_UNKNOWN_NAME && !looksLikeName
  );
}
