/** Words that no recogniser knows, and whose place alone may tell what they are. */
import type { SpanRole } from '../../model/roles.js';
import { isListed } from '../../support/word-lists.js';
import type { Text } from '../tokens.js';
import { isFullName, sourceTitle } from '../typed-names.js';
import { isYear } from './facts.js';
import { tempoAt, type Head } from './head.js';
import type { Habits, Span } from './spans.js';

const NUMBERED_MOVEMENT = /(?:[IVX]+[.:]|\d\d?\.)(?= )/y;
const isMovementWord = isListed('movement-word');
const NAMING: (SpanRole | undefined)[] = ['title', 'opusNumber', 'catalogNumber', 'orderNumber', 'musicKey'];

function hasMovements({ form }: Head): boolean {
  return form?.size !== undefined || (form?.traits.includes('cyclic') ?? false);
}

interface Place {
  /** The nearest span before it that is no mark. */
  previous: SpanRole | undefined;
  inBrackets: boolean;
  hasYear: boolean;
  hasMedium: boolean;
  bracketsPersons: boolean;
}

function roleByPlace(span: Span, text: Text, head: Head | undefined, place: Place): SpanRole | undefined {
  const { from, to } = span;
  const { previous, inBrackets, hasYear } = place;
  const hidesYear = !hasYear && text.tokens.slice(from, to).some((_, at) => isYear(text, from + at));
  if (hidesYear) return undefined;
  const isName = text.isCapitalised(from) && NAMING.includes(previous);
  if (head && to === from + 1 && isMovementWord(text.key(from))) return 'movement';
  // `(J. L. Runeberg)` is a person, but nothing tells their part in the work.
  if (inBrackets && /^\p{Lu}\. ?\p{Lu}/u.test(text.slice(from, to))) return undefined;
  if (inBrackets && isName && sourceTitle(text.slice(from, to))) return 'lyricist';
  if (inBrackets && place.bracketsPersons && isFullName(text.slice(from, to))) return undefined;
  if (inBrackets) return isName && text.is(from - 1, '([') ? 'alternativeTitle' : 'note';
  // A subtitle, unless it is a name: `Suite bergamasque : Clair de lune` may be a movement.
  if (text.is(from - 1, ':') && !text.isGlued(from - 1)) return isName ? undefined : 'note';
  // `Jousikvartetto d-molli Voces intimae`
  return head && isName && text.kind(from - 1) !== 'mark' ? 'alternativeTitle' : undefined;
}

/** `Symphony No. 5: IV. Adagietto` */
function isMovement({ from, to, role }: Span, text: Text, head: Head | undefined): boolean {
  const isInMovements = head !== undefined && hasMovements(head);
  const marks = isInMovements ? ':-,(' : ':-,';
  if (!text.is(from - 1, marks) || (role !== 'unknown' && role !== 'genre')) return false;
  if (text.match(NUMBERED_MOVEMENT, from, to)) return true;
  const isNamed =
    role === 'genre'
      ? text.is(from - 1, ':') && text.isGlued(from - 1)
      : !text.is(from - 1, '(') && tempoAt(text, from, to) !== undefined;
  return isInMovements && isNamed && text.isCapitalised(from);
}

/** Gives the unknown spans the roles that their places or the list's habits tell. The rest stay doubts. */
export function settleStrangers(spans: Span[], text: Text, head: Head | undefined, habits: Habits): void {
  const has = (role: SpanRole): boolean => spans.some((span) => span.role === role);
  const place: Place = {
    previous: undefined,
    inBrackets: false,
    bracketsPersons: habits.bracketsPersons === true,
    hasYear: has('creationYear'),
    hasMedium: has('mediumOfPerformance') || (head?.mentions.length ?? 0) > 0,
  };
  let bracketsEnd = 0;
  for (const span of spans) {
    place.inBrackets = span.from < bracketsEnd;
    if (span.role === 'mark') {
      bracketsEnd = Math.max(bracketsEnd, text.afterBrackets(span.from) ?? 0);
      continue;
    }
    if (isMovement(span, text, head)) span.role = 'movement';
    else if (span.role === 'unknown') {
      const isMedium = habits.strangers === 'mediumOfPerformance' && !place.hasMedium && !place.inBrackets;
      const usual = isMedium || habits.strangers === 'note' ? habits.strangers : undefined;
      span.role = roleByPlace(span, text, head, place) ?? usual ?? 'unknown';
      place.hasMedium ||= span.role === 'mediumOfPerformance';
    }
    place.previous = span.role;
  }
  // Several numbered movements are the contents of the whole work.
  const movements = spans.filter(({ role }) => role === 'movement');
  if (movements.filter(({ from, to }) => text.match(NUMBERED_MOVEMENT, from, to)).length > 1) {
    for (const span of movements) span.role = 'note';
  }
}
