/** What a title, or a whole line about a work, says. */
import { PERFORMER_PARTS } from '../../model/medium.js';
import type { SpanRole } from '../../model/roles.js';
import type { Vocabulary } from '../../vocab/vocabulary.js';
import type { Form } from '../forms.js';
import { ensembleLedBy, mentionOf, noting, termOf, type Mention } from '../medium/mentions.js';
import { familyOf } from '../medium/performer-words.js';
import { MediumReader } from '../medium/recognise.js';
import { Text } from '../tokens.js';
import { Reader, type Clues, type Reading } from './reading.js';
import type { Habits, Span } from './spans.js';

export interface Description {
  text: Text;
  /** They cover all the tokens, in order. */
  spans: Span[];
  /** What the list calls the work: its title, with the facts that a mere type of composition needs. */
  name: string;
  /** What a uniform title starts with: `Konsertot`, `Andante`, or a distinctive title. */
  start: string;
  /** The title names only a type of composition or a tempo, so its medium, number and key tell the work. */
  isGeneric: boolean;
  form: Form | undefined;
  /** A place in a series that is a part of the title's own words: `2. sinfonia`. */
  serial: number | undefined;
  mentions: Mention[];
  /** What is said of a performer whom the words do not name: `nelikätisesti`. */
  looseRemarks: string[];
  /** The last performer goes without saying, as the orchestra in `Viulukonsertto`. */
  hasImpliedPerformer: boolean;
  nickname: string | undefined;
  /** What looks like a fact, but stands within the title. */
  inTitle: Span[];
}

/** A longer text is no title, and is not taken apart. */
const LONGEST_DESCRIPTION = 1000;
const TELL_APART: SpanRole[] = ['orderNumber', 'movement', 'arrangement'];
const NAMING: SpanRole[] = [...TELL_APART, 'mediumOfPerformance', 'opusNumber', 'catalogNumber', 'musicKey'];

export const wordsOf = (text: Text, { from, to }: Span): string => text.slice(from, to).replace(/\s+/g, ' ');

const isAccompaniment = (term: string): boolean => /(?:orkesteri|yhtye|kuoro|big band)$/.test(term);

/** Adds the performers that the type of composition implies. `leads` says that its name starts with them. */
function completed(named: Mention[], { size, traits }: Form, leads: boolean): Mention[] {
  const [first, last] = [named[0], named.at(-1)];
  const isSection = last !== undefined && last.count === undefined && termOf(last) !== 'continuo';
  if (size && isSection) {
    // "Quartet for strings", "Quartet for oboe and strings".
    const isStandard = named.length === 1 || (named.length === 2 && termOf(last) === 'jousisoitin');
    return (isStandard ? ensembleLedBy(termOf(first), size) : undefined) ?? named;
  }
  const areSoloists = named.every((each) => each.count !== undefined && !isAccompaniment(termOf(each)));
  if (!first || !areSoloists || first.notes.includes(PERFORMER_PARTS.soloist)) return named;
  const family = familyOf(termOf(last));
  const lacksAccompaniment = named.length === 1 || (leads && family !== 'keyboard');
  if (traits.includes('concerto') && lacksAccompaniment) {
    return [...named, mentionOf('orkesteri')];
  }
  const isMelodic = family === 'string' || family === 'woodwind' || family === 'brass';
  return traits.includes('sonata') && leads && isMelodic ? [...named, mentionOf('piano')] : named;
}

/** The title up to the last fact of these roles that follows it directly, with its brackets closed. */
function nameOf(text: Text, { spans, title }: Reading, roles: SpanRole[]): string {
  let to = title.to;
  for (const { role, from, to: end } of spans.slice(spans.indexOf(title) + 1)) {
    if (role === 'mark' ? text.is(from, '|\n\t') : !roles.includes(role)) break;
    if (role !== 'mark') to = end;
  }
  for (let at = title.to; at < to; at++) {
    const closed = text.afterBrackets(at) ?? 0;
    if (closed > to) to = closed === to + 1 ? closed : at;
  }
  return wordsOf(text, { ...title, to });
}

export class Describer {
  readonly media: MediumReader;

  constructor(
    vocabulary: Vocabulary,
    readonly habits: Habits = {},
  ) {
    this.media = new MediumReader(vocabulary);
  }

  describe(words: string | Text, clues: Clues = {}, habits = this.habits): Description {
    const text = typeof words === 'string' ? new Text(words) : words;
    const reading = this.reading(text, clues, habits);
    const sung = this.sungTitle(reading);
    if (sung) return this.describe(text, { ...clues, pins: [...(clues.pins ?? []), ...sung] }, habits);
    const { spans, title, head, inTitle } = reading;
    const isGeneric = head?.start !== undefined;
    const form = head?.form ?? spans.find(({ role }) => role === 'genre')?.form;
    const { named, leads, looseRemarks } = this.performers(text, reading);
    const mentions = head?.form ? completed(named, head.form, leads) : named;
    const nickname = head?.hasEpithet ? title : spans.find(({ role }) => role === 'alternativeTitle');
    return {
      text,
      spans,
      name: nameOf(text, reading, isGeneric ? NAMING : TELL_APART),
      start: head?.start ?? wordsOf(text, title),
      isGeneric,
      form,
      serial: head?.serial,
      mentions,
      looseRemarks,
      hasImpliedPerformer: !form?.size && mentions.length > named.length,
      nickname: nickname && wordsOf(text, nickname),
      inTitle: inTitle.filter(({ role }) => role !== 'mediumOfPerformance' || named.length === 0),
    };
  }

  /** The spans of words that have no title, such as a work's second line. */
  withoutTitle(text: Text): Span[] {
    if (text.source.length > LONGEST_DESCRIPTION) return [{ role: 'unknown', from: 0, to: text.length }];
    return new Reader(text, this.media, this.habits, {}).withoutTitle();
  }

  private reading(text: Text, clues: Clues, habits: Habits): Reading {
    if (text.source.length <= LONGEST_DESCRIPTION) return new Reader(text, this.media, habits, clues).read();
    const title: Span = { role: 'title', from: 0, to: text.length };
    return { spans: [title], title, head: undefined, inTitle: [{ role: 'unknown', from: 0, to: 1 }] };
  }

  /** The quoted words of an aria or an opera are its title, unless it is one of a numbered series. */
  private sungTitle({ spans, title, head }: Reading): Span[] | undefined {
    const isNamed = head?.form && (head.start === undefined || head.form.traits.includes('sung'));
    const index = isNamed ? spans.findIndex(({ role }) => role === 'alternativeTitle') : -1;
    const quoted = spans[index];
    const isNumbered = head?.start !== undefined && spans.some(({ role }) => role === 'orderNumber');
    if (!quoted || !head || isNumbered || title.form || !quoted.isQuoted) return undefined;
    return [
      { ...title, role: 'genre', form: head.form, mentions: head.mentions },
      { ...quoted, role: 'title', form: head.form },
    ];
  }

  private performers(
    text: Text,
    { spans, title, head, inTitle }: Reading,
  ): { named: Mention[]; leads: boolean; looseRemarks: string[] } {
    const media = spans
      .filter(({ role }) => role === 'mediumOfPerformance')
      .map((span) => ({ ...span, mentions: span.mentions ?? this.media.whole(wordsOf(text, span)) }));
    // A second line often says the medium again, in full.
    const stated = media
      .filter(({ adds, mentions }) => !adds && mentions.length > 0)
      .toSorted((a, b) => b.mentions.length - a.mentions.length)[0]?.mentions;
    // In `Music for strings` the medium stays a part of the title.
    const inName =
      head?.mentions ?? inTitle.find(({ to, mentions }) => mentions && to === title.to)?.mentions;
    const ofGenre = spans.find(({ role, mentions }) => role === 'genre' && mentions?.length)?.mentions;
    let named = stated ?? (inName?.length ? inName : ofGenre) ?? [];
    const looseRemarks: string[] = [];
    for (const span of media) {
      if (span.adds) named = [...named, ...span.mentions];
      if (span.mentions.length > 0) continue;
      const remark = wordsOf(text, span).replace(/^for /i, '');
      if (named.length > 0) named = noting(named, remark);
      else looseRemarks.push(remark);
    }
    return { named, looseRemarks, leads: stated === undefined && !media.some(({ adds }) => adds) };
  }
}
