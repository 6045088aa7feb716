/** The rows of the vocabularies that ship in mappings/. A small conversion needs few, so each is read when it is asked for. */

import { alternatives, openTable } from '../support/tables.js';
import { defined, isDefined, lazy } from '../support/values.js';
import type { Locale } from '../support/words.js';
import { SCHEMES, type Scheme } from './schemes.js';
import type { Concept } from './term-index.js';

export type Row = Partial<Record<'flags' | 'sv' | 'en' | 'other' | 'lc', string>> &
  Record<'id' | 'fi', string>;

export interface Entry {
  concept: Concept;
  row: Row;
}

class ConceptTable {
  private readonly entries = new Map<string, Entry | string>();
  private readonly rowOf: (line: string) => Row;

  constructor(
    private readonly namespace: string,
    name: string,
  ) {
    const { lines, rowOf } = openTable<keyof Row>(name);
    this.rowOf = rowOf;
    for (const line of lines) this.entries.set(line.slice(0, line.indexOf('\t')), line);
  }

  byId(id: string): Entry | undefined {
    const known = this.entries.get(id);
    if (typeof known !== 'string') return known;
    const row = this.rowOf(known);
    const flag = (name: string): true | undefined => row.flags?.includes(name) || undefined;
    const concept = defined({
      uri: this.namespace + id,
      label: row.fi,
      vocal: flag('vocal'),
      group: flag('group'),
      continuo: flag('continuo'),
    });
    this.entries.set(id, { concept, row });
    return { concept, row };
  }

  all(): Entry[] {
    return [...this.entries.keys()].map((id) => this.byId(id)).filter(isDefined);
  }
}

const tableOf = (scheme: Scheme, name: string): (() => ConceptTable) =>
  lazy(() => new ConceptTable(SCHEMES[scheme].namespace, name));

const TABLES: Partial<Record<Scheme, () => ConceptTable>> = {
  seko: tableOf('seko', 'seko.tsv'),
  slm: tableOf('slm', 'slm.tsv'),
  yso: tableOf('yso', 'yso-places.tsv'),
};

export const entriesOf = (scheme: Scheme): Entry[] => TABLES[scheme]?.().all() ?? [];

function entryOf(scheme: Scheme, uri: string | undefined): Entry | undefined {
  const { namespace } = SCHEMES[scheme];
  return uri?.startsWith(namespace) ? TABLES[scheme]?.().byId(uri.slice(namespace.length)) : undefined;
}

export function builtInConcept(scheme: Scheme, uri: string | undefined): Concept | undefined {
  return entryOf(scheme, uri)?.concept;
}

/** A slip in the draft that SEKO's English labels come from. */
const CORRECTED_LABELS = new Map([['violine', 'violin']]);

export function builtInLabel(scheme: Scheme, uri: string | undefined, locale: Locale): string | undefined {
  const [label] = alternatives(entryOf(scheme, uri)?.row[locale] ?? '');
  return label && (CORRECTED_LABELS.get(label) ?? label);
}

const byLcId = lazy(() => {
  const concepts = new Map<string, Concept | undefined>();
  for (const { concept, row } of [...entriesOf('seko'), ...entriesOf('slm')]) {
    if (row.lc) concepts.set(row.lc, concepts.has(row.lc) ? undefined : concept);
  }
  return concepts;
});

/** The one SEKO or SLM concept that is an exact match of a Library of Congress URI. */
export function conceptForLcUri(scheme: Scheme, uri: string): Concept | undefined {
  const id = /id\.loc\.gov\/authorities\/\w+\/(\w+)$/.exec(uri)?.[1];
  const concept = id === undefined ? undefined : byLcId().get(id);
  return concept?.uri.startsWith(SCHEMES[scheme].namespace) ? concept : undefined;
}
