/** One description of a work, from left to right: what leads to its title, the title, and the rest. */
import { isListed } from '../../support/word-lists.js';
import type { MediumReader } from '../medium/recognise.js';
import type { Text } from '../tokens.js';
import { Clauses } from './clauses.js';
import { date, duration, isYear, key, number } from './facts.js';
import { headAt, type Head } from './head.js';
import { endOf, marks, type Habits, type Span } from './spans.js';
import { settleStrangers } from './strangers.js';

/** What is known of one description beyond its words. */
export interface Clues {
  /** The spans whose roles a user has set. */
  pins?: Span[];
  /** The characters that are in italics or bold. */
  emphasis?: [start: number, end: number][];
}

export interface Reading {
  /** They cover all the tokens, in order. */
  spans: Span[];
  title: Span;
  /** Present if the title only names a type of composition. */
  head: Head | undefined;
  /** What looks like a fact, but stands within the title. */
  inTitle: Span[];
}

/** A compound such as `torvisoittokunnalle`. */
const LONG_ALLATIVE = /^\p{Ll}{9,}lle$/u;
const BULLETS = '-•·*◦▪■●○‣⁃>+→';
export const COUNTER =
  /(?:(?:No|Nr|Nro|N°)\.? ?|#)?\d{1,4}[a-z]?(?:\.\d{1,3})?(?:[.):]|(?=\s))|[[(]\d{1,3}[)\]]|[IVX]+[.)]|[a-z]\)/y;
/** The tokens that a composer's name or a category may take before a title. */
const LONGEST_LEAD = 12;
const [needsMedium, leadsToOtherWork] = [isListed('needs-medium'), isListed('on-theme')];

export const afterBullet = (text: Text): number =>
  Number(
    text.length > 1 && text.is(0, BULLETS) && (!text.isGlued(1) || text.is(1, '\t') || !text.is(0, '-*>+')),
  );

const [isFor, isArticle, isOpus] = [isListed('for'), isListed('article'), isListed('opus')];

/** Where the words before a row's first colon or dash end. */
export function leadingWordsEnd(text: Text, from: number): number | undefined {
  for (let at = from + 1; at < Math.min(text.length - 1, from + LONGEST_LEAD); at = text.next(at)) {
    if (text.is(at, ':|\t') || (text.is(at, '-') && !text.isGlued(at))) return at;
  }
  return undefined;
}

/** A year, an opus, a word that may lead to a medium, or a mark that parts fields. */
function isOddInTitle(text: Text, at: number, isFirst: boolean): boolean {
  const key = text.key(at);
  if (text.kind(at) === 'mark') {
    const isDash = text.is(at, '-/') && !text.isGlued(at) && !text.isGlued(at + 1);
    return isDash || text.is(at, '_|\\<>{}') || (text.is(at, '([') && !text.afterBrackets(at));
  }
  if (isOpus(key)) return text.is(at + 1, '.');
  const leadsToMedium = isFor(key) && !text.isCapitalised(at + 1) && !isArticle(text.key(at + 1));
  return !isFirst && (isYear(text, at) || leadsToMedium || LONG_ALLATIVE.test(text.slice(at, at + 1)));
}

export class Reader {
  private readonly clauses: Clauses;
  private readonly pins: Map<number, Span>;
  private readonly tailStarts = new Map<number, boolean>();
  private readonly end: number;

  constructor(
    private readonly text: Text,
    private readonly media: MediumReader,
    private readonly habits: Habits,
    private readonly clues: Clues,
  ) {
    this.pins = new Map(clues.pins?.map((pin) => [pin.from, pin]));
    this.clauses = new Clauses(text, media, habits, this.pins);
    this.end = text.length;
  }

  read(): Reading {
    const pinned = this.clues.pins?.find(({ role }) => role === 'title');
    const lead = pinned ? this.clauses.read(0, pinned.from) : this.lead();
    const from = endOf(lead);
    const { title, head } = pinned ? this.pinnedTitle(pinned) : this.title(from);
    const spans = [...lead, ...marks(from, title.from), title, ...this.clauses.read(title.to, this.end)];
    settleStrangers(spans, this.text, head, this.habits);
    return { spans, title, head, inTitle: head || pinned ? [] : this.factsWithin(title) };
  }

  /** The spans of a text that has no title of its own. */
  withoutTitle(): Span[] {
    return this.clauses.read(0, this.end);
  }

  private lead(): Span[] {
    const { text, habits } = this;
    const spans = marks(0, afterBullet(text));
    const counter = habits.leadingNumber && text.match(COUNTER, spans.length);
    if (counter && counter.to < this.end && !isYear(text, spans.length)) {
      const value = /\d+[a-z]?(?:\.\d+)?/.exec(text.slice(spans.length, counter.to))?.[0];
      spans.push({
        role: value ? (habits.leadingNumber ?? 'mark') : 'mark',
        from: spans.length,
        to: counter.to,
        value,
      });
    }
    const plain = spans.length;
    for (let next; (next = this.leadingSpans(spans));) spans.push(...next);
    // `1984 (opera)` and `No. 3 in E minor` have nothing else for a title.
    const at = endOf(spans);
    const lacksTitle =
      at >= this.end || (text.is(at, '([') && this.startsTail(at)) || this.clauses.fact(at, this.end);
    return lacksTitle ? spans.slice(0, plain) : spans;
  }

  private leadingSpans(earlier: Span[]): Span[] | undefined {
    const { text, habits, clauses, end } = this;
    const at = endOf(earlier);
    const has = (role: Span['role'] | undefined): boolean => earlier.some((span) => span.role === role);
    const pin = this.pins.get(at);
    if (pin) return [pin];
    const isSeparator = text.is(at, '-:.,;|/=\t\n') || (text.is(at, ')') && text.isGlued(at));
    if (at > 0 && isSeparator) return marks(at);
    const bracketed = text.is(at, '([') ? (clauses.fact(at, end) ?? clauses.brackets(at, end)) : undefined;
    if (bracketed) return bracketed.some(({ role }) => role === 'unknown') ? undefined : bracketed;
    const numbered =
      number(text, at, end, habits) ?? (has('orderNumber') ? key(text, at, end, habits) : undefined);
    if (numbered) return [numbered];
    const dated = has('creationYear') ? undefined : date(text, at, end, habits);
    const standsApart = dated && (clauses.separates(dated.to) || (text.tokens[dated.to]?.gap ?? 0) > 1);
    if (dated && (standsApart || habits.hasBareYears)) return [dated];
    const to = has(habits.leadingWords) ? undefined : leadingWordsEnd(text, at);
    return habits.leadingWords && to !== undefined
      ? [{ role: habits.leadingWords, from: at, to }]
      : undefined;
  }

  private pinnedTitle(title: Span): Pick<Reading, 'title' | 'head'> {
    const head = headAt(this.text, title.from, title.to, this.media);
    return { title, head: head?.start && head.to === title.to && !head.hasEpithet ? head : undefined };
  }

  private title(from: number): Pick<Reading, 'title' | 'head'> {
    const { text } = this;
    const quoted = text.afterQuotation(from);
    // In `"Bela" Polka` the quotation is only an epithet.
    const isEpithet =
      quoted && text.isCapitalised(quoted) && this.clauses.clause(quoted, this.end)?.[0]?.role === 'genre';
    if (quoted && quoted - from > 2 && !isEpithet && this.followsName(quoted)) {
      return { title: { role: 'title', from: from + 1, to: quoted - 1 }, head: undefined };
    }
    const limit = this.titleLimit(from);
    const head = headAt(text, from, limit, this.media);
    if (head && this.isGeneric(head, limit)) return { title: { role: 'title', from, to: head.to }, head };
    // The stop in `1. Kehtolaulu` ends no title.
    const isCounted = text.kind(from) === 'number' && text.is(from + 1, '.') && text.isCapitalised(from + 2);
    let to = text.next(isCounted && !isYear(text, from) ? from + 2 : from);
    while (to < limit) {
      // `Music for Strings, Percussion and Celesta` needs all of its medium.
      const medium = this.clauses.fact(to, limit)?.find(({ role }) => role === 'mediumOfPerformance');
      if (medium && needsMedium(text.slice(from, to))) to = medium.to;
      else if (this.endsTitle(from, to)) break;
      else to = text.next(to);
    }
    return { title: { role: 'title', from, to: Math.min(to, limit) }, head: undefined };
  }

  /** A title in italics or bold ends where they do, and any title where a user's span starts. */
  private titleLimit(from: number): number {
    const { tokens } = this.text;
    const start = tokens[from]?.start ?? 0;
    const [, last = Infinity] =
      this.clues.emphasis?.find(([first, end]) => first <= start && start < end) ?? [];
    const limit = tokens.findIndex((token, at) => at > from && (token.start >= last || this.pins.has(at)));
    return limit < 0 ? this.end : limit;
  }

  private isGeneric({ to, start, form, hasEpithet }: Head, limit: number): boolean {
    const { text, clauses, habits, end } = this;
    const isQuoted = text.afterQuotation(text.is(to, ':,') ? to + 1 : to) !== undefined;
    if (start === undefined) return isQuoted && !hasEpithet;
    if (hasEpithet) {
      // `Forellenquintett A-dur` is a nickname, but `Hungarian Dance no. 5` a title.
      const at = text.is(to, ',') ? to + 1 : to;
      const hasKey = key(text, at, end, habits) !== undefined;
      if (form?.size) return hasKey || number(text, at, end, habits) !== undefined;
      return (
        hasKey && (form?.traits.includes('orchestral') === true || form?.traits.includes('sonata') === true)
      );
    }
    const clause = clauses.clause(to, end)?.at(-1)?.role;
    const goesOn =
      clause !== undefined && clause !== 'note' && clause !== 'genre' && clause !== 'creationYear';
    return (
      to >= limit ||
      isQuoted ||
      goesOn ||
      isOpus(text.key(to)) ||
      clauses.fact(to, end) !== undefined ||
      this.startsTail(to)
    );
  }

  private endsTitle(from: number, at: number): boolean {
    const { text, clauses, end } = this;
    const fact = clauses.fact(at, end)?.at(-1);
    if (fact && leadsToOtherWork(text.key(at - 1))) return false;

    return !this.namesMoreForms(from, at) && this.startsTail(at);
  }

  /** `Suite bergamasque: Prélude` and `Prelude, Fugue and Variation` go on past the mark. */
  private namesMoreForms(from: number, at: number): boolean {
    const { text, clauses, end } = this;
    if (!text.is(at, ':,') || !text.isGlued(at) || !text.isCapitalised(at + 1)) return false;
    const [genre] = clauses.clause(at + 1, end) ?? [];
    if (!genre?.form?.title || genre.form.traits.includes('orchestral')) return false;
    if (clauses.fact(genre.to, end)?.at(-1)?.mentions) return false;
    return text.is(at, ':') || headAt(text, from, at, this.media) !== undefined;
  }

  /** Whether what follows a name in quotation marks or brackets is something else than more of it. */
  private followsName(at: number): boolean {
    const { text, clauses } = this;
    return (
      this.startsTail(at) ||
      clauses.separates(at) ||
      text.afterQuotation(at) !== undefined ||
      clauses.clause(at, this.end) !== undefined
    );
  }

  private startsTail(at: number): boolean {
    const starts = this.tailStarts.get(at) ?? this.findsTail(at);
    this.tailStarts.set(at, starts);
    return starts;
  }

  private findsTail(at: number): boolean {
    const { text, clauses, habits, end } = this;
    if (at >= end || text.is(at, '|\n\t') || this.pins.has(at)) return true;
    const fact = clauses.fact(at, end)?.at(-1);
    if (fact) return fact.role === 'opusNumber' || fact.role === 'catalogNumber' || this.followsName(fact.to);
    const closed = text.afterBrackets(at);
    if (closed) {
      const isInWord = text.isGlued(at) && clauses.brackets(at, end)?.some(({ role }) => role === 'unknown');
      return !isInWord && this.followsName(closed);
    }
    if (clauses.separates(at)) {
      return this.isSeparator(at) || this.startsTail(at + 1) || this.startsKnown(at + 1);
    }
    if ((text.tokens[at]?.gap ?? 0) > 1) return this.startsKnown(at);
    const role = text.isGlued(at) ? undefined : clauses.clause(at, end)?.at(-1)?.role;
    const dated =
      role === 'creationYear' && habits.hasBareYears && isYear(text, at) && date(text, at, end, habits);
    const shaped = dated || (role === 'duration' && duration(text, at, end, habits));
    return shaped ? this.followsName(shaped.to) : role === 'alternativeTitle' || role === 'arrangement';
  }

  /** The list's own separator, or the one that catalogues put before a subtitle. */
  private isSeparator(at: number): boolean {
    const { text } = this;
    const startsSubtitle = text.is(at, ':') && !text.isGlued(at);
    return (
      startsSubtitle ||
      (text.is(at, ',') && isFor(text.key(at + 1))) ||
      text.is(at, this.habits.separators ?? '')
    );
  }

  private startsKnown(at: number): boolean {
    const { text, clauses, end } = this;
    if (clauses.fact(at, end)) return true;
    const clause = clauses.clause(at, end)?.at(-1);
    // A remark is told by its first word alone, and `Ich ruf, aus tiefer Not` has such a word.
    const isRemark = clause?.role === 'note' && leadsToOtherWork(text.key(at)) && !text.isCapitalised(at + 1);
    return (
      (clause !== undefined && !isRemark) || (text.afterQuotation(at) !== undefined && !text.is(at - 1, ','))
    );
  }

  private factsWithin({ from, to }: Span): Span[] {
    const { text, clauses } = this;
    const found: Span[] = [];
    for (let at = from; at < to; at++) {
      const fact = clauses.fact(at, to)?.at(-1);

      if (fact && (at > from || fact.to === to)) found.push(fact);
      else if (isOddInTitle(text, at, at === from)) found.push({ role: 'unknown', from: at, to: at + 1 });
      at = (fact?.to ?? at + 1) - 1;
    }
    return found;
  }
}
