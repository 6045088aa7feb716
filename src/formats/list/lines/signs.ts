/** What one line shows by itself. */
import type { SpanRole } from '../../../model/roles.js';
import type { Description } from '../../../music/description/describe.js';
import { date } from '../../../music/description/facts.js';
import { afterBullet } from '../../../music/description/reading.js';
import type { Span } from '../../../music/description/spans.js';
import { headingForm } from '../../../music/typed-names.js';
import { isAllWorks } from '../sections.js';
import type { Line } from '../sources/document.js';

export interface ReadLine extends Line {
  description: Description;
}

export const NUMBERS: SpanRole[] = ['opusNumber', 'catalogNumber', 'workNumber'];
/** What tells one work from another. */
export const MARKERS: SpanRole[] = [...NUMBERS, 'orderNumber', 'musicKey'];
const FACTS: SpanRole[] = [...MARKERS, 'creationYear', 'mediumOfPerformance', 'genre', 'duration'];
/** In words that are no facts. */
const [LONGEST_HEADING, SHORTEST_SENTENCE, SHORTEST_PARAGRAPH] = [7, 12, 36];
/** A life is longer than the making of any work. */
const SHORTEST_LIFE = 25;

export const hasRole = (spans: Span[], roles: SpanRole[]): boolean =>
  spans.some(({ role }) => roles.includes(role));
export const has = ({ description }: ReadLine, roles: SpanRole[]): boolean =>
  hasRole(description.spans, roles);
export const hasFacts = (line: ReadLine): boolean => line.description.isGeneric || has(line, FACTS);
export const hasBullet = ({ isItem, description }: ReadLine): boolean =>
  isItem === true || afterBullet(description.text) > 0;
export const isShouted = (text: string): boolean => text === text.toUpperCase() && /\p{L}{5}/u.test(text);

/** `JEAN SIBELIUS` as `Jean Sibelius`. */
export const unshouted = (name: string): string =>
  isShouted(name) ? name.replace(/(?<=\p{L})\p{Lu}+/gu, (letters) => letters.toLowerCase()) : name;

export const startsLow = ({ description: { text } }: ReadLine): boolean =>
  /^\p{Ll}(?!\))/u.test(text.source) && !text.source.startsWith('op');

export const firstRole = ({ description }: ReadLine): SpanRole | undefined =>
  description.spans.find(({ role }) => role !== 'mark')?.role;

/** `Spieldauer` in `Spieldauer: 24'`. */
export const labelOf = ({ text }: ReadLine): string | undefined => /^[\p{L} .]{2,25}(?=: )/u.exec(text)?.[0];

/** It is short, and has no number, key or bullet. */
export const isBare = (line: ReadLine): boolean =>
  !has(line, MARKERS) && line.text.split(' ').length <= LONGEST_HEADING && !hasBullet(line);

/** `== Piano ==`, `Piano[edit]` and `Piano:` without their marks. */
export const headingWords = (text: string): string =>
  text.replace(/\[[^\]]{1,30}\]$/, '').replace(/^[-=#*_\s]+|(?<![-=#*_:\s])[-=#*_:\s]+$/g, '');

/** `Early works` in `Early works (1900–1910)`. */
export const withoutPeriod = (text: string): string =>
  headingWords(text).replace(/ \(?\d{4} ?[-–] ?\d{2,4}\)?$/, '');

export function isProse(line: ReadLine): boolean {
  const { text, spans } = line.description;
  if (text.kind(0) === 'link' || /^[©^↑]/.test(text.source)) return true;
  const loose = spans.filter(({ role }) => role === 'title' || role === 'unknown' || role === 'note');
  const [title] = loose;
  if (firstRole(line) !== 'title' || !title || title.to - title.from <= LONGEST_HEADING) return false;
  const words = loose
    .flatMap(({ from, to }) => text.tokens.slice(from, to))
    .filter(({ kind }) => kind === 'word');
  const endsSentence = /[\p{L}\d)][.!?:]["”]?(?:\[\w{1,9}\]){0,9}$/u.test(text.source);
  return endsSentence
    ? words.length >= SHORTEST_SENTENCE || !has(line, FACTS)
    : words.length >= SHORTEST_PARAGRAPH;
}

/** `Jean Sibelius (1865–1957)`, but not `Werkverzeichnis Jean Sibelius (1865–1957)`. */
export function namesComposer(line: ReadLine): boolean {
  if (!isBare(line) || !/\d{4}\)?$/.test(line.text)) return false;
  if (line.description.text.tokens.some(({ key }) => isAllWorks(key))) return false;
  const [, born, died] = /^[^,\d]+, \D+, (\d{4})-(\d{4})$/.exec(headingForm(headingWords(line.text))) ?? [];
  return Number(died) - Number(born) >= SHORTEST_LIFE && !line.description.isGeneric;
}

/** `Jean Sibelius (1865–1957): teosluettelo` */
export function holdsLife({ text }: ReadLine): boolean {
  const [, born, died] = /\p{L},? \(?(\d{4}) ?[-–—] ?(\d{4})/u.exec(text) ?? [];
  return Number(died) - Number(born) >= SHORTEST_LIFE;
}

export function isYearLine({ description: { text } }: ReadLine): boolean {
  const from = text.tokens.findIndex(({ kind }) => kind !== 'mark');
  const to = date(text, from, text.length, {})?.to;
  return to !== undefined && text.tokens.slice(to).every(({ kind }) => kind === 'mark');
}
