/** Differences in words. */
import { msg } from '../messages/index.js';
import type { Change, Difference } from '../model/diff.js';
import { isRecord, same } from '../support/values.js';
import { Terminal } from './terminal.js';

/** The keys that can stand for a whole statement, best first. */
const HEADLINES = [
  'title',
  'name',
  'number',
  'reference',
  'literal',
  'label',
  'text',
  'code',
  'authorizedTitle',
  'note',
];

function headline(value: unknown): string {
  if (Array.isArray(value)) return value.map(headline).join(' | ');
  if (!isRecord(value)) return String(value);
  const key = HEADLINES.find((each) => each in value);
  if (key === undefined) return spelledOut(value);
  return headline(value[key]) + ('role' in value ? ` (${headline(value.role)})` : '');
}

/** Everything in a value, for a change that its headline does not show. */
function spelledOut(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelledOut).join(' | ');
  return isRecord(value)
    ? `(${Object.entries(value)
        .map(([key, entry]) => `${key} ${spelledOut(entry)}`)
        .join(', ')})`
    : String(value);
}

/** `creationYear[1].note` as `date of creation 2, note`. */
function pathInWords(path: string, { word }: Terminal): string {
  const words = (step: string): string =>
    step
      .replace(/^\w+/, (key) => word(msg.property({ key })))
      .replace(/\[(\d+)\]/, (_, index: string) => (index === '0' ? '' : ` ${Number(index) + 1}`));
  return path.split('.').map(words).join(', ');
}

function changeInWords({ before, after }: Change, { word }: Terminal): string {
  const describe = same(headline(before), headline(after)) ? spelledOut : headline;
  const shown = (value: unknown): string => `"${describe(value).replaceAll('\n', '\n      ')}"`;
  if (before === undefined) return `${word(msg.differenceKind({ difference: 'added' }))} ${shown(after)}`;
  if (after === undefined) return `${word(msg.differenceKind({ difference: 'removed' }))} ${shown(before)}`;
  return word(msg.valueBecame({ before: shown(before), after: shown(after) }));
}

export function describeDifference({ kind, id, title, changes }: Difference, terminal: Terminal): string {
  const lines = changes.map(
    (change) => `    ${pathInWords(change.path, terminal)}: ${changeInWords(change, terminal)}\n`,
  );
  const name = title === undefined ? id : `${title} (${id})`;
  return `${terminal.word(msg.differenceKind({ difference: kind }))}: ${name}\n${lines.join('')}`;
}
