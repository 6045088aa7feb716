/** Building a field, and the local details in its `$9 name=value` subfields. */
import { msg } from '../../../messages/index.js';
import {
  departures,
  formatDetail,
  isDeparture,
  parseDetail,
  withDepartures,
  type Derivable,
  type Detail,
} from '../../../model/departures.js';
import { escapeText } from '../../../support/character-references.js';
import type { Log } from '../../../support/diagnostics.js';
import { firstOf } from '../../../support/values.js';
import { valuesOf, type DataField, type Subfield } from '../record.js';

/** Marks the catalogue's own ids in 035, `$0` and 670 `$w`. */
export const OWN_SOURCE = '(teosluettelo)';

export class Field implements DataField {
  readonly subfields: Subfield[] = [];

  constructor(
    readonly tag: string,
    readonly indicators = '  ',
  ) {}

  add(code: string, value: string | number | undefined): this {
    if (value !== undefined) {
      this.subfields.push([code, typeof value === 'string' ? escapeText(value) : String(value)]);
    }
    return this;
  }

  addAll(subfields: readonly Subfield[]): this {
    for (const [code, value] of subfields) this.add(code, value);
    return this;
  }

  detail(name: string, value: string | number | undefined): this {
    return value === undefined ? this : this.add('9', formatDetail([name, String(value)]));
  }

  details(details: Detail[], prefix = ''): this {
    for (const [name, value] of details) this.detail(prefix + name, value);
    return this;
  }

  /** An id of the catalogue's. A missing one is marked, since the reader would otherwise make one. */
  id(code: string, id: string | undefined): this {
    return id === undefined ? this.detail('id', 'none') : this.add(code, OWN_SOURCE + id);
  }

  /** Departures from a derived value, with the `basis` for which they hold. */
  departures(actual: Derivable, derived: Derivable, basis: string | undefined, prefix = ''): this {
    const details = departures(actual, derived);
    return details.length > 0 ? this.detail(`${prefix}for`, basis).details(details, prefix) : this;
  }
}

type Subfields = Pick<DataField, 'subfields'>;

export function detailsOf(field: Subfields, prefix = ''): Detail[] {
  const details: Detail[] = [];
  for (const [code, value] of field.subfields) {
    const detail =
      code === '9' && value.startsWith(prefix) ? parseDetail(value.slice(prefix.length)) : undefined;
    if (detail) details.push(detail);
  }
  return details;
}

export function detailOf(field: Subfields, name: string): string | undefined {
  for (const subfield of field.subfields) {
    if (subfield[0] === '9' && subfield[1].startsWith(`${name}=`)) return subfield[1].slice(name.length + 1);
  }
  return undefined;
}

/** An item's id that a system has moved under its own prefix. */
const MOVED_ID =
  /^\([^)]*\) ?((?:work|part|arrangement|translation)-[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/;

export function ownIdOf(field: Subfields, code: string): string | undefined {
  const values = valuesOf(field, code);
  return (
    values.find((value) => value.startsWith(OWN_SOURCE))?.slice(OWN_SOURCE.length) ??
    firstOf(values, (value) => MOVED_ID.exec(value)?.[1])
  );
}

/** The id that `Field.id` wrote, or a new one for a field that someone else wrote. */
export function idOf(field: Subfields, code: string, makeId: () => string | undefined): string | undefined {
  return ownIdOf(field, code) ?? (detailOf(field, 'id') === 'none' ? undefined : makeId());
}

/** The derived value with its stored departures, unless an edit has changed what they were for. */
export function departing<T extends Derivable>(
  field: Subfields,
  derived: T,
  basis: string | undefined,
  log: Log,
  prefix = '',
): T {
  const details = detailsOf(field, prefix).filter(isDeparture);
  if (details.length === 0) return derived;
  const storedBasis = detailOf(field, `${prefix}for`);
  if (storedBasis === undefined || storedBasis === basis) return withDepartures(derived, details);
  log.notice(msg.departureLapsed({ basis: storedBasis, details: details.map(formatDetail).join(' ') }));
  return derived;
}

/** The lines that can stand in fields of their own. A break beside a space or another break would be lost there. */
export const linesOf = (text: string): string[] => text.split(/(?<=\S)\n(?=\S)/);
