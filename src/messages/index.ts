/** Every message of the product, and the one function that words them. */
import { CALLS } from './calls.js';
import { CATALOGUE } from './catalogue.js';
import { ADVICE, type Advice, type DiagnosticCode } from './codes.js';
import { DATES } from './dates.js';
import { FILES } from './files.js';
import { HELP } from './help.js';
import { LINK } from './link.js';
import { LISTS } from './lists.js';
import type { MessageLocale } from './locales.js';
import { MARC } from './marc.js';
import { MATCHING } from './matching.js';
import type { Case, Message } from './message.js';
import { PAGE_OUTPUT } from './page-output.js';
import { PAGE_REVIEW } from './page-review.js';
import { PAGE_ROWS } from './page-rows.js';
import { PAGE } from './page.js';
import { PROPERTIES } from './properties.js';
import { RDF } from './rdf.js';
import { SHEETS } from './sheets.js';
import { SITE } from './site.js';
import { SYSTEMS } from './systems.js';
import { TERMINAL } from './terminal.js';
import { TERMS } from './terms.js';

const CASES = {
  ...FILES,
  ...CATALOGUE,
  ...DATES,
  ...TERMS,
  ...MARC,
  ...SYSTEMS,
  ...RDF,
  ...SHEETS,
  ...LISTS,
  ...MATCHING,
  ...LINK,
  ...SITE,
  ...PROPERTIES,
  ...CALLS,
  ...TERMINAL,
  ...HELP,
  ...PAGE,
  ...PAGE_REVIEW,
  ...PAGE_ROWS,
  ...PAGE_OUTPUT,
};
const BY_KIND = CASES as unknown as Partial<Record<string, Case<Message['values']>>>;

type Maker<C> = C extends { types?: [infer V, infer M] }
  ? [V] extends [undefined]
    ? () => M
    : (values: V) => M
  : never;

/** Makes messages: `msg.unknownTerm({ word, scheme, candidates })`. */
export const msg = Object.fromEntries(
  Object.entries(CASES).map(([kind, { code }]) => [
    kind,
    (values = {}) => (code ? { kind, code, values } : { kind, values }),
  ]),
) as unknown as { [Kind in keyof typeof CASES]: Maker<(typeof CASES)[Kind]> };

function isMessage(value: unknown): value is Message {
  return typeof value === 'object' && value !== null && 'kind' in value && 'values' in value;
}

/** Plain text, which plug-ins give, is the same in every language. */
export function worded(message: Message | string, locale: MessageLocale = 'en'): string {
  if (typeof message === 'string') return message;
  const wordings = BY_KIND[message.kind]?.wordings;
  // A program may pass any locale, and is told so in English.
  const wording = (locale in (wordings ?? {}) ? wordings?.[locale] : wordings?.en) ?? message.kind;
  if (typeof wording === 'string') return wording;
  const values = { ...message.values };
  for (const name in values) if (isMessage(values[name])) values[name] = worded(values[name], locale);
  return wording(values);
}

export function adviceFor(code: DiagnosticCode, kind: string | undefined): Advice | undefined {
  return BY_KIND[kind ?? '']?.advice ?? (ADVICE as Partial<Record<string, Advice>>)[code];
}
