/**
 * Formats store a date or a code, and derive the rest: the label `1915-1916`, the years, the flags.
 * Where a catalogue says otherwise, they also store these named departures from the derived value.
 */
import { same } from '../support/values.js';
import type { Label, Year } from './types.js';

/** A name and a readable value, such as `label@sv` and `ungdomsverk`. */
export type Detail = [name: string, value: string];

const NONE = 'none';
export const YES = 'yes';

export interface Derivable {
  label?: Label;
  years?: Year[];
  timespan?: boolean;
  separateYears?: boolean;
  date?: string;
  year?: number;
  edtf?: string;
}

export function labelDetails(label: Label | undefined, name = 'label'): Detail[] {
  return label ? label.map(({ locale, literal }) => [`${name}@${locale}`, literal]) : [[name, NONE]];
}

/** The texts among `details` that `labelDetails` wrote. */
export function labelTexts(details: Detail[], name = 'label'): Label {
  return details
    .filter(([key]) => key.startsWith(`${name}@`))
    .map(([key, literal]) => ({ locale: key.slice(name.length + 1), literal }));
}

function formatYears(years: Year[]): string {
  return years.map(({ year, yearIsUncertain }) => `${year}${yearIsUncertain ? '?' : ''}`).join(' ');
}

function parseYears(text: string): Year[] {
  return text
    .split(' ')
    .map((word) =>
      word.endsWith('?')
        ? { year: Number(word.slice(0, -1)), yearIsUncertain: true }
        : { year: Number(word) },
    );
}

const PARSERS = {
  years: parseYears,
  timespan: (text: string) => text === YES,
  separateYears: (text: string) => text === YES,
  date: String,
  year: Number,
  edtf: String,
} satisfies Record<Exclude<keyof Derivable, 'label'>, (text: string) => unknown>;

const DATE_KEYS = Object.keys(PARSERS) as (keyof typeof PARSERS)[];

export function dateDepartures(actual: Derivable, derived: Derivable): Detail[] {
  return DATE_KEYS.filter((key) => !same(actual[key], derived[key])).map((key) => {
    const value = actual[key];
    return [key, Array.isArray(value) ? formatYears(value) : value === true ? YES : String(value ?? NONE)];
  });
}

function labelDepartures(actual: Derivable, derived: Derivable): Detail[] {
  return same(actual.label, derived.label) ? [] : labelDetails(actual.label);
}

export function departures(actual: Derivable, derived: Derivable): Detail[] {
  return [...labelDepartures(actual, derived), ...dateDepartures(actual, derived)];
}

export function isDeparture([name]: Detail): boolean {
  return name === 'label' || name.startsWith('label@') || Object.hasOwn(PARSERS, name);
}

/** The derived value with the departures made. */
export function withDepartures<T extends Derivable>(derived: T, details: Detail[]): T {
  if (details.length === 0) return derived;
  const value: Record<string, unknown> = { ...(derived as Derivable) };
  const label = labelTexts(details);
  if (label.length > 0) value.label = label;
  for (const [name, text] of details.filter(isDeparture)) {
    if (name.startsWith('label@')) continue;
    if (text === NONE) Reflect.deleteProperty(value, name);
    else if (name !== 'label') value[name] = PARSERS[name as keyof typeof PARSERS](text);
  }
  return value as T;
}

export function formatDetail([name, value]: Detail): string {
  return `${name}=${value}`;
}

export function parseDetail(text: string): Detail | undefined {
  const at = text.indexOf('=');
  return at > 0 ? [text.slice(0, at), text.slice(at + 1)] : undefined;
}
