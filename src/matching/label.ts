/** A match in words. */
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import { textOf } from '../model/labels.js';
import type { WorkFacts } from '../model/work-facts.js';
import { KEYS } from '../music/keys.js';
import type { Match } from './matcher.js';

/** The title, with those of the facts that it does not say: `Romanssi, op9, piano, 1901`. */
export function labelOf({
  titles: [title = ''],
  numbers = [],
  media = [],
  keys = [],
  years = [],
}: WorkFacts): string {
  const keyNames = keys.map((key) => textOf(KEYS.coded(key).label) ?? key);
  const facts = [numbers[0], media[0], keyNames[0], years.join('-')];
  return [title, ...facts.filter((fact) => fact && !title.includes(fact))].join(', ');
}

export function whyOf({ reason, comparison }: Exclude<Match<unknown>, { is: 'none' }>): Message {
  return msg.matchReason({ reason, differing: reason === 'several' ? [] : comparison.differing });
}
