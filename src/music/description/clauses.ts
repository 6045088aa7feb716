/** What stands around a title, clause by clause. Every token gets a role, if only `unknown`. */
import type { SpanRole } from '../../model/roles.js';
import { isListed, wordPattern } from '../../support/word-lists.js';
import { REMARK } from '../medium/performers.js';
import type { MediumReader } from '../medium/recognise.js';
import { numberOf } from '../number-words.js';
import type { Text } from '../tokens.js';
import { typedKey } from '../typed-key.js';
import { isUnknown } from '../unknown.js';
import { date, duration, excerpt, footnote, isYear, key, link, movement, number } from './facts.js';
import { headAt, type Head } from './head.js';
import { endOf, marks, type Habits, type Span } from './spans.js';

type Spans = Span[] | undefined;

const sticky = (source: string, flags = 'i'): (() => RegExp) => wordPattern(source, `${flags}y`);
const [isFor, isWith, isArticle] = [isListed('for'), isListed('with'), isListed('article')];
const ALLATIVE = sticky(String.raw`(?:\d+(?:-\p{L}+)? |\p{L}+-(?= ja))?[\p{L}-]+lle\>`);
/** Brackets that belong to the performer before them: `(2)`, `(tai sello)`, `(SATB)`, `(in B)`. */
const PERFORMER_ASIDE = sticky(
  String.raw`\((?:\d\d?|[SATB]{1,12}|div\w*\.?|(?:(?:<or>|<doubling>)(?!\p{L})|\+)[^()]{1,40}|<performer-remark>)\)`,
  '',
);
const ACTS = sticky(String.raw`,? ?(?:(?:in|i|en) )?[\p{L}\d]+[ -]<acts>\>`);
const STARTS_REMARK = sticky(String.raw`(?:<remark-start>|<on-theme>|<revised>)(?!\p{L})`);
const THEME = sticky(String.raw`<on-theme>(?!\p{L})`);
const ARRANGED = sticky(String.raw`<arranged-for>(?!\p{L})\.?`);
const LABEL = /(?<label>\p{L}[\p{L} .]{1,24}): /uy;
const PREMIERE = sticky(String.raw`<premiere>(?!\p{L}):?`);
const BY = sticky('<by>(?= )');
const OTHERWISE = sticky(String.raw`=|\(or\)|<also-known-as>(?!\p{L})`);

const CREDITS: [SpanRole, () => RegExp][] = (
  [
    ['librettist', 'by-librettist'],
    ['lyricist', 'by-writer'],
    ['translator', 'by-translator'],
    ['dedicatedTo', 'to-dedicatee'],
    ['commissionedBy', 'by-commissioner'],
  ] as const
).map(([role, list]) => [role, sticky(String.raw`<${list}>(?!\p{L}):?`)]);

/** The tokens that a medium may take. */
const [LONGEST_MEDIUM, LONGEST_STRANGER] = [120, 12];
const one = (span: Span | undefined): Spans => span && [span];

export class Clauses {
  /** By their first tokens, since the same place is asked about many times. */
  private readonly facts = new Map<number, Spans>();
  constructor(
    private readonly text: Text,
    private readonly media: MediumReader,
    private readonly habits: Habits,
    /** The spans whose roles a user has set, by their first tokens. */
    private readonly pins: ReadonlyMap<number, Span>,
  ) {}

  /** Spans for all the tokens up to `limit`. */
  read(from: number, limit: number, inBrackets = false): Span[] {
    const spans: Span[] = [];
    for (let at = from; at < limit; at = endOf(spans)) {
      const next =
        this.fact(at, limit) ??
        this.clause(at, limit) ??
        this.brackets(at, limit) ??
        this.quotation(at, limit) ??
        (this.text.kind(at) === 'mark' ? marks(at) : undefined);
      const to = next ? at : this.endOfWords(at, limit, inBrackets);
      spans.push(...(next ?? [{ role: 'unknown' as const, from: at, to }]));
    }
    return spans;
  }

  /** What is sure of itself even in the middle of other words. */
  fact(at: number, limit: number): Spans {
    if (limit !== this.text.length) return this.findFact(at, limit);
    if (!this.facts.has(at)) this.facts.set(at, this.findFact(at, limit));
    return this.facts.get(at);
  }

  private findFact(at: number, limit: number): Spans {
    const { text, habits } = this;
    const pin = this.pins.get(at);
    if (pin) return [{ ...pin, to: Math.min(pin.to, limit) }];
    if (at >= limit) return undefined;
    if (text.kind(at) === 'mark' && !text.is(at, '#№')) return one(footnote(text, at, limit, habits));
    return (
      one(link(text, at, limit, habits) ?? number(text, at, limit, habits) ?? key(text, at, limit, habits)) ??
      one(movement(text, at, limit, habits)) ??
      this.introducedMedium(at, limit)
    );
  }

  /** What is sure only where a clause starts. */
  clause(at: number, limit: number): Spans {
    const { text, habits } = this;
    if (at >= limit || (text.kind(at) === 'mark' && !text.is(at, '=(?~'))) return undefined;
    return (
      one(duration(text, at, limit, habits) ?? date(text, at, limit, habits)) ??
      this.labelled(at, limit) ??
      this.otherTitle(at, limit) ??
      this.credit(at, limit) ??
      this.premiere(at, limit) ??
      this.arrangement(at, limit) ??
      this.closed(this.description(at, limit), limit) ??
      this.closed(one(excerpt(text, at, limit, habits) ?? this.bareKey(at, limit)), limit) ??
      this.remark(at, limit)
    );
  }

  brackets(at: number, limit: number): Spans {
    const end = this.text.afterBrackets(at);
    if (end === undefined || end > limit) return undefined;
    const words = this.text.slice(at + 1, end - 1);
    const saysNothing = /^\d\d?$/.test(words) || isUnknown(words);
    return saysNothing
      ? marks(at, end)
      : [...marks(at), ...this.read(at + 1, end - 1, true), ...marks(end - 1)];
  }

  /** Whether a mark here parts two clauses. */
  separates(at: number): boolean {
    const { text } = this;
    if (text.is(at, ',;|\n\t•·')) return true;
    if (text.is(at, '-/')) {
      return !text.isGlued(at) || !text.isGlued(at + 1) || text.slice(at, at + 1) === '—';
    }
    const endsSentence = text.is(at, '.') && (text.key(at - 1).length > 3 || text.kind(at - 1) !== 'word');
    return (text.is(at, ':') || endsSentence) && !text.isGlued(at + 1);
  }

  /** Whether the clause before this token has ended. */
  private closes(at: number, limit: number): boolean {
    const { text, habits } = this;
    const standsApart = text.is(at, '([.:') || (text.tokens[at]?.gap ?? 0) > 1;
    if (at >= limit || standsApart || this.separates(at)) return true;
    const next =
      text.afterQuotation(at) ?? date(text, at, limit, habits) ?? duration(text, at, limit, habits);
    return Boolean(next ?? this.fact(at, limit) ?? this.credit(at, limit) ?? text.match(STARTS_REMARK(), at));
  }

  private closed(spans: Spans, limit: number): Spans {
    return spans && this.closes(endOf(spans), limit) ? spans : undefined;
  }

  /** Where words that nothing explains end. In brackets, a number or a medium among them is another work's. */
  private endOfWords(from: number, limit: number, ignoresFacts: boolean): number {
    const { text } = this;
    let at = text.next(from);
    for (; at < limit && !this.pins.has(at); at = text.next(at)) {
      const startsFact = this.fact(at, limit) ?? (isYear(text, at) && this.closes(at + 1, limit));
      if (text.is(at, '([') || (!ignoresFacts && startsFact)) break;
      // A comma ends nothing unless something known follows it.
      const isWeak = text.is(at, ',.:') && at + 1 < limit;
      if (this.separates(at) && (!isWeak || this.startsKnown(at + 1, limit))) break;
    }
    return Math.min(at, limit);
  }

  /** As `fact` or `clause`, but it never reads on through unknown words, so that time stays linear. */
  private startsKnown(at: number, limit: number): boolean {
    const { text, habits } = this;
    const startsClause = [STARTS_REMARK, ARRANGED, ...CREDITS.map(([, pattern]) => pattern)].some((pattern) =>
      text.match(pattern(), at, limit),
    );
    const shaped = date(text, at, limit, habits) ?? duration(text, at, limit, habits);
    return startsClause || Boolean(shaped ?? this.fact(at, limit) ?? this.description(at, limit));
  }

  private quotation(at: number, limit: number): Spans {
    const end = this.text.afterQuotation(at);
    if (end === undefined || end > limit || end - at < 3) return undefined;
    return [
      ...marks(at),
      { role: 'alternativeTitle', from: at + 1, to: end - 1, isQuoted: true },
      ...marks(end - 1),
    ];
  }

  /** `for piano`, `viululle ja pianolle`. */
  private introducedMedium(at: number, limit: number): Spans {
    const { text } = this;
    if (!isFor(text.key(at))) return text.match(ALLATIVE(), at, limit) && one(this.medium(at, limit));
    const medium = this.medium(at + 1, limit) ?? this.strangeMedium(at + 1, limit);
    return medium && [...marks(at), medium];
  }

  /** `for 100 metronomes`, `for four electric organs`: performers that no table has, but that a count or a word gives away. */
  private strangeMedium(from: number, limit: number): Span | undefined {
    const { text } = this;
    let to = from;
    const goesOn = (): boolean =>
      text.kind(to) !== 'mark' &&
      !isFor(text.key(to)) &&
      !isYear(text, to) &&
      !number(text, to, limit, this.habits);
    while (
      to < Math.min(limit, from + LONGEST_STRANGER) &&
      goesOn() &&
      (to === from || !text.isCapitalised(to))
    ) {
      to++;
    }
    if (to < from + 2 || text.isCapitalised(from) || (to < limit && goesOn())) return undefined;
    const isCounted = numberOf(text.key(from)) !== undefined && !isArticle(text.key(from));
    const endsInPerformer = text.key(to - 1).length > 3 && this.media.word(text.key(to - 1)) !== undefined;
    return isCounted || endsInPerformer ? { role: 'mediumOfPerformance', from, to } : undefined;
  }

  private medium(from: number, limit: number): Span | undefined {
    const { text, habits } = this;
    let end = from;
    for (; end < Math.min(limit, from + LONGEST_MEDIUM) && !text.is(end, '|\n\t'); end = text.next(end)) {
      const isAside =
        text.match(PERFORMER_ASIDE(), end) ?? (text.isGlued(end) && text.kind(end - 1) === 'number');
      if (text.is(end, '([') ? !isAside : text.afterQuotation(end)) break;
      const startsFact = [number, key, date, duration].some((fact) => fact(text, end, limit, habits));
      const startsClause = [STARTS_REMARK, ARRANGED].some((pattern) => text.match(pattern(), end, limit));
      const leavesMedium = startsClause && !text.match(REMARK(), end);
      if (startsFact || leavesMedium || this.pins.has(end)) break;
    }
    const found = this.media.within(text, from, Math.min(end, limit));
    return found && { role: 'mediumOfPerformance', from, to: found.to, mentions: found.value };
  }

  /** A medium or a genre with no word that leads to it: `piano`, `with orchestra`, `opera in one act`. */
  private description(at: number, limit: number): Spans {
    const { text } = this;
    const added = isWith(text.key(at)) ? this.medium(at + 1, limit) : undefined;
    if (added) return [...marks(at), { ...added, adds: true }];
    const hands = text.match(REMARK(), isFor(text.key(at)) ? at + 1 : at, limit);
    if (hands) return [{ role: 'mediumOfPerformance', from: at, to: hands.to, mentions: [] }];
    const [found, genre] = [this.medium(at, limit), this.genre(at, limit)];
    // With no word to introduce it, a medium starts with a performer that is known.
    const medium = found?.mentions?.[0]?.known ? found : undefined;
    const isBareSize = genre?.form?.size !== undefined && genre.to === at + 1 && genre.mentions?.length === 0;
    const lead = (genre?.to ?? 0) - (medium?.to ?? 0);
    return one(lead > 0 || (lead === 0 && isBareSize) ? genre : medium);
  }

  private genre(from: number, limit: number): Span | undefined {
    const { text } = this;
    const start = text.match(ACTS(), from, limit)?.to ?? from;
    const head = headAt(text, start, limit, this.media);
    const form = head && this.readsAsTitle(start, head) ? undefined : head?.form;
    if (!head || !form) return start > from ? { role: 'note', from, to: start } : undefined;
    const to = text.match(ACTS(), head.to, limit)?.to ?? head.to;
    return { role: 'genre', from, to, form, mentions: head.mentions };
  }

  /** `Hungarian Dances` and `Four Songs` are titles, but `comic opera`, `four songs` and `Piano Trio` are not. */
  private readsAsTitle(from: number, { to, start, hasEpithet, mentions, form }: Head): boolean {
    if (!start || !this.text.isCapitalised(from)) return false;
    const isCounted = /^\p{L}+ \p{Lu}/u.test(this.text.slice(from, to)) && !form?.genre?.includes(' ');
    return hasEpithet || (isCounted && mentions.length === 0);
  }

  private bareKey(from: number, limit: number): Span | undefined {
    const isKey = (words: string): true | undefined =>
      words.length > 1 && typedKey(words) ? true : undefined;
    const signed = this.text.is(from + 1, '#♯♭') && isKey(this.text.slice(from, from + 2));
    const to = signed ? from + 2 : this.text.phrase(from, limit, 2, isKey)?.to;
    return to === undefined ? undefined : { role: 'musicKey', from, to };
  }

  /** `Duration: 5 min`. */
  private labelled(at: number, limit: number): Spans {
    const found = this.text.match(LABEL, at, limit);
    const role = found && this.habits.roleOfLabel?.(found.value.label ?? '');
    if (!found || !role || found.to >= limit) return undefined;
    let to = found.to + 1;
    while (to < limit && !this.text.is(to, '|\n\t')) to++;
    return role === 'note'
      ? [{ role, from: at, to }]
      : [...marks(at, found.to), { role, from: found.to, to }];
  }

  private otherTitle(at: number, limit: number): Spans {
    const from = this.text.match(OTHERWISE(), at, limit)?.to;
    if (from === undefined || from >= limit) return undefined;
    const title = { role: 'alternativeTitle' as const, from, to: this.endOfWords(from, limit, false) };
    return [...marks(at, from), ...(this.quotation(from, limit) ?? [title])];
  }

  private credit(at: number, limit: number): Spans {
    for (const [role, pattern] of CREDITS) {
      const from = this.text.match(pattern(), at, limit)?.to;
      const name = from === undefined ? undefined : this.name(role, from, limit);
      if (name) return [...marks(at, name.from), name];
    }
    return undefined;
  }

  /** `Ke. Helsinki 14.3.1931`. It needs a year, or it is only a remark. */
  private premiere(at: number, limit: number): Spans {
    const { text } = this;
    const from = text.match(PREMIERE(), at, limit)?.to;
    if (from === undefined) return undefined;
    let to = from;
    while (to < limit && !text.is(to, ';|\n\t')) to = text.next(to);
    const hasYear = text.tokens.slice(from, to).some((_, step) => isYear(text, from + step));
    return hasYear
      ? [...marks(at, from), { role: 'firstPerformed', from, to: Math.min(to, limit) }]
      : undefined;
  }

  /** A name goes on past a comma only if it is inverted. */
  private name(role: SpanRole, from: number, limit: number): Span | undefined {
    const { text } = this;
    if (from >= limit || !text.isCapitalised(from)) return undefined;
    let to = from + 1;
    const isInverted = (): boolean => to === from + 1 && text.is(to, ',') && text.isCapitalised(to + 1);
    const goesOn = (): boolean => !this.separates(to) && !text.is(to, '([') && text.kind(to) !== 'number';
    while (to < limit && (isInverted() || goesOn()) && !this.fact(to, limit)) to++;
    return { role, from, to };
  }

  /** `arr. for orchestra by N. N.` With a date of its own it only tells of a later version. */
  private arrangement(from: number, limit: number): Spans {
    const { text } = this;
    const start = text.match(ARRANGED(), from, limit)?.to;
    if (start === undefined) return undefined;
    const medium = this.introducedMedium(start, limit)?.at(-1);
    const to = medium?.to ?? start;
    const name = this.name('arranger', text.match(BY(), to, limit)?.to ?? to, limit);
    const end = name?.to ?? to;
    const isDated =
      isYear(text, end) || isYear(text, end + 1) || (text.is(from - 1, ',;') && isYear(text, from - 2));
    const isOwnWord = medium ?? name ?? (this.closes(end, limit) && !text.match(STARTS_REMARK(), end));
    if (isDated || !isOwnWord) return [{ role: 'note', from, to: this.endOfWords(from, limit, true) }];
    const span: Span = { role: 'arrangement', from, to, mentions: medium?.mentions };
    return name ? [span, ...marks(to, name.from), name] : [span];
  }

  /** `lost`, `rev. 1930`, `after Vivaldi (RV 310)`. */
  private remark(from: number, limit: number): Spans {
    const { text, habits } = this;
    if (!text.match(STARTS_REMARK(), from, limit)) return undefined;
    let to = this.endOfWords(from, limit, true);
    // The medium in `on a recitative for organ` is the work's own.
    for (let at = from + 2; at < to && text.match(THEME(), from); at = text.next(at)) {
      if (this.introducedMedium(at, limit) ?? key(text, at, limit, habits)) to = at;
    }
    const namesOtherWork = text.match(THEME(), from) && number(text, to + 1, limit, habits);
    return [{ role: 'note', from, to: Math.min((namesOtherWork && text.afterBrackets(to)) || to, limit) }];
  }
}
