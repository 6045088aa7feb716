import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import { isDefined, isRecord } from '../support/values.js';

/** A value of the model in a few words. */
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

/** Values side by side: by their headlines, or in full where those would not tell them apart. */
export function describeValues(values: unknown[]): (string | undefined)[] {
  const headlines = values.filter(isDefined).map(headline);
  const describe = new Set(headlines).size < headlines.length ? spelledOut : headline;
  return values.map((value) => (value === undefined ? undefined : describe(value)));
}

/** `creationYear[1].note` as `date of creation 2, note`. */
export function pathInWords(path: string, locale: MessageLocale): string {
  const words = (step: string): string =>
    step
      .replace(/^\w+/, (key) => worded(msg.property({ key }), locale))
      .replace(/\[(\d+)\]/, (_, index: string) => (index === '0' ? '' : ` ${Number(index) + 1}`));
  return path.split('.').map(words).join(', ');
}
