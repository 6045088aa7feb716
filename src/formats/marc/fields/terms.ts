/** A term with its URI: a genre, a performer, a place. */
import { labelDetails, labelTexts } from '../../../model/departures.js';
import { finnish, MAIN_LOCALE, textOf } from '../../../model/labels.js';
import type { Label } from '../../../model/types.js';
import { firstOf } from '../../../support/values.js';
import { builtInMatch } from '../../../vocab/built-in.js';
import { builtInConcept, conceptForLcUri } from '../../../vocab/tables.js';
import { canonicalUri, isCanonicalUri, SCHEMES, type Scheme } from '../../../vocab/schemes.js';

import { msg } from '../../../messages/index.js';
import { valuesOf, type DataField } from '../record.js';
import { detailOf, detailsOf, OWN_SOURCE, type Field } from './field.js';
import type { RecordReading } from './reading.js';

type Subfields = Pick<DataField, 'subfields'>;

/** Stands for a term that has no label, since a field needs its `$a`. */
export const UNNAMED = '[nimetön]';
/** Marks a value that the reader must take as written, without looking it up. */
export const AS_IS = 'as-is';

/** Whether `text` is no known word for a URI that the tables have. */
function disagrees(scheme: Scheme, text: string, uri: string): boolean {
  const known = builtInConcept(scheme, uri);
  return known !== undefined && known.label !== text && !builtInMatch(scheme, text)?.concepts.includes(known);
}

/** `$0`. A URI that the reader would correct is marked to be taken as it is. */
export function writeUri(field: Field, scheme: Scheme, uri: string | undefined, text = ''): void {
  if (uri === undefined) return;
  field.add('0', uri);
  if (!isCanonicalUri(scheme, uri) || disagrees(scheme, text, uri)) field.detail('uri', AS_IS);
}

export function readUri(field: Subfields, scheme: Scheme): string | undefined {
  const uris = valuesOf(field, '01');
  return detailOf(field, 'uri') === AS_IS
    ? uris.find((uri) => !uri.startsWith(OWN_SOURCE))
    : firstOf(uris, (uri) => canonicalUri(scheme, uri));
}

/** Keeps the reader from linking a term that has no URI, in a field that names a vocabulary. */
export function markUnlinked(field: Field): void {
  field.detail('uri', AS_IS);
}

/** A label's first text in the subfield, and its other languages in `$9`. */
export function writeLabel(field: Field, code: string, label: Label | undefined): Field {
  return writeLanguages(field.add(code, textOf(label) ?? UNNAMED), label);
}

function writeLanguages(field: Field, [first, ...others]: Label = []): Field {
  field.detail('locale', first?.locale === MAIN_LOCALE ? undefined : first?.locale);
  return others.length > 0 ? field.details(labelDetails(others, 'term')) : field;
}

export function readLabel(
  text: string | undefined,
  field: Subfields,
  reading: RecordReading,
): Label | undefined {
  if (text === undefined || text === UNNAMED) return undefined;
  const first = { locale: detailOf(field, 'locale') ?? reading.locale, literal: text };
  const details = detailsOf(field);
  return details.length > 0 ? [first, ...labelTexts(details, 'term')] : [first];
}

export function writeTerm(
  field: Field,
  code: string,
  scheme: Scheme,
  label: Label | undefined,
  uri: string | undefined,
): Field {
  writeUri(field.add(code, textOf(label) ?? UNNAMED), scheme, uri, textOf(label));
  return writeLanguages(field, label);
}

export interface Term {
  label: Label | undefined;
  uri: string | undefined;
}

/** `part` holds the subfields that belong to the term; `field` is the whole field. */
export function readTerm(
  text: string,
  part: Subfields,
  field: DataField,
  scheme: Scheme,
  reading: RecordReading,
): Term {
  const { log, own, vocabulary } = reading;
  const label = readLabel(text, part, reading);
  const uri = readUri(part, scheme);
  if (detailOf(part, 'uri') === AS_IS || !label) return { label, uri };
  if (uri !== undefined && disagrees(scheme, text, uri)) {
    const named = vocabulary.sure(scheme, text);
    const term = builtInConcept(scheme, uri)?.label ?? '';
    log.warning(msg.uriOfAnotherTerm({ tag: field.tag, word: text, term, relinked: named !== undefined }));
    return named ? { label: finnish(named.label), uri: named.uri } : { label, uri };
  }
  if (uri !== undefined) {
    return { label: (own ? undefined : finnish(builtInConcept(scheme, uri)?.label)) ?? label, uri };
  }
  if (own && valuesOf(field, '2').length === 0) return { label, uri };
  const byLcUri = firstOf(valuesOf(part, '01'), (each) => conceptForLcUri(scheme, each));
  const concept = byLcUri ?? vocabulary.sure(scheme, text);
  if (concept) return { label: finnish(concept.label), uri: concept.uri };
  log.notice(msg.noSureTerm({ word: text, scheme: SCHEMES[scheme].name }));
  return { label, uri };
}

/** A field with several terms, cut so that each has the subfields that follow it. */
export function termParts(field: Subfields, codes: string): (Subfields & { code: string; text: string })[] {
  const parts: ReturnType<typeof termParts> = [];
  // GND puts its $0 before the term.
  const leading: DataField['subfields'] = [];
  for (const subfield of field.subfields) {
    const [code, text] = subfield;
    if (codes.includes(code)) parts.push({ code, text, subfields: leading.splice(0) });
    else (parts.at(-1)?.subfields ?? leading).push(subfield);
  }
  return parts;
}
