/** Differences in words. */
import type { Change, Difference } from '../model/diff.js';
import { isRecord, same } from '../support/values.js';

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

const PROPERTY_NAMES: Partial<Record<string, string>> = {
  creationYear: 'date of creation',
  firstPerformed: 'first performance',
  incipitText: 'first words',
  musicKey: 'key',
  itemType: 'type',
};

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
function pathInWords(path: string): string {
  const words = (step: string): string =>
    step
      .replace(
        /^\w+/,
        (key) => PROPERTY_NAMES[key] ?? key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
      )
      .replace(/\[(\d+)\]/, (_, index: string) => (index === '0' ? '' : ` ${Number(index) + 1}`));
  return path.split('.').map(words).join(', ');
}

function describeChange({ path, before, after }: Change): string {
  const describe = same(headline(before), headline(after)) ? spelledOut : headline;
  const [was, is] = [before, after].map((value) => `"${describe(value).replaceAll('\n', '\n      ')}"`);
  const what =
    before === undefined
      ? `added ${is ?? ''}`
      : after === undefined
        ? `removed ${was ?? ''}`
        : `${was ?? ''} became ${is ?? ''}`;
  return `    ${pathInWords(path)}: ${what}\n`;
}

export function describeDifference({ kind, id, title, changes }: Difference): string {
  return `${kind}: ${title === undefined ? id : `${title} (${id})`}\n${changes.map(describeChange).join('')}`;
}
