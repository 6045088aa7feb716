/** Reads the concepts of a SKOS dump, in Turtle, N-Triples or RDF/XML. */
import type { Bytes } from '../support/bytes.js';
import type { Log } from '../support/diagnostics.js';
import { utf8Chunks } from '../support/encoding.js';
import { parseTurtle } from '../support/turtle.js';
import { defined, keysOf } from '../support/values.js';
import { builtInConcept } from './tables.js';

import { parseRdfXml } from '../support/rdf-xml.js';
import { canonicalUri, SCHEMES, type Scheme } from './schemes.js';
import { formsOf, RANK, type Concept } from './term-index.js';
import type { Vocabulary } from './vocabulary.js';

const SKOS = 'http://www.w3.org/2004/02/skos/core#';
const KANTO_BODY = 'http://rdaregistry.info/Elements/c/C10005';

/** SEKO's concepts for the human voice, a choir, a vocal ensemble; a group of performers; the continuo. */
const VOCAL_ROOTS = ['ihmisääni', 'kuoro', 'lauluyhtye'];
const GROUP_ROOT = 'esittäjäryhmä';
const CONTINUO = 'continuo';

export interface SkosConcept {
  scheme: Scheme;
  uri: string;
  preferred: Partial<Record<string, string>>;
  others: string[];
  broader: string[];
  exactMatches: string[];
  inSchemes: string[];
  body?: boolean;
  retired?: boolean;
}

interface Statement {
  subject: string;
  predicate: string;
  value: string;
  language: string;
}

function record(concept: SkosConcept, { predicate, value, language }: Statement): void {
  if (predicate === `${SKOS}prefLabel`) concept.preferred[language || 'fi'] = value.normalize();
  else if (predicate === `${SKOS}altLabel`) concept.others.push(value.normalize());
  else if (predicate === `${SKOS}broader`) concept.broader.push(value);
  else if (predicate === `${SKOS}exactMatch`) concept.exactMatches.push(value);
  else if (predicate === `${SKOS}inScheme`) concept.inSchemes.push(value);
  else if (predicate.endsWith('#type') && value === KANTO_BODY) concept.body = true;
  else if (predicate.endsWith('/isReplacedBy') || (predicate.endsWith('#deprecated') && value === 'true')) {
    concept.retired = true;
  }
}

/** The KANTO, SEKO, SLM and YSO concepts in a dump, by URI. */
export async function readSkos(bytes: Bytes, isXml: boolean, log: Log): Promise<Map<string, SkosConcept>> {
  const concepts = new Map<string, SkosConcept>();
  const take = (statement: Statement): void => {
    for (const scheme of keysOf(SCHEMES)) {
      const uri = canonicalUri(scheme, statement.subject);
      if (!uri) continue;
      const concept = concepts.get(uri) ?? {
        scheme,
        uri,
        preferred: {},
        others: [],
        broader: [],
        exactMatches: [],
        inSchemes: [],
      };
      concepts.set(uri, concept);
      record(concept, statement);
    }
  };
  await (isXml ? parseRdfXml : parseTurtle)(utf8Chunks(bytes, log), ({ subject, predicate, object }) => {
    const language = object.termType === 'Literal' ? object.language : '';
    take({ subject: subject.value, predicate: predicate.value, value: object.value, language });
  });
  return concepts;
}

/** Whether a SEKO concept is vocal or a group, as follows from the concepts above it. */
export function performerKind(
  concept: SkosConcept,
  all: Map<string, SkosConcept>,
): Pick<Concept, 'vocal' | 'group' | 'continuo'> {
  if (concept.preferred.fi === CONTINUO) return { continuo: true };
  const line = new Set([concept.uri]);
  for (const uri of line) all.get(uri)?.broader.forEach((above) => line.add(above));
  const known = [...line].filter((uri) => !all.has(uri)).map((uri) => builtInConcept('seko', uri));
  const labels = [...line].map((uri) => all.get(uri)?.preferred.fi ?? '');
  return defined({
    vocal:
      labels.some((label) => VOCAL_ROOTS.includes(label)) || known.some((each) => each?.vocal) || undefined,
    group: labels.includes(GROUP_ROOT) || known.some((each) => each?.group) || undefined,
  });
}

/** Adds a dump's current concepts to a vocabulary, and returns their number. */
export function addSkos(concepts: Map<string, SkosConcept>, vocabulary: Vocabulary): number {
  let count = 0;
  for (const concept of concepts.values()) {
    const { scheme, uri, preferred, others, body = false, retired } = concept;
    const labels = Object.values(preferred) as string[];
    const label = preferred.fi ?? labels[0];
    if (retired || label === undefined) continue;
    const kind = scheme === 'seko' ? performerKind(concept, concepts) : scheme === 'kanto' ? { body } : {};
    const forms = [
      ...formsOf([label], RANK.preferred),
      ...formsOf(labels, RANK.translated),
      ...formsOf(others, RANK.variant),
    ];
    // A name without its qualifier may well be someone else's.
    const exact = forms.filter(({ text }) => labels.includes(text) || others.includes(text));
    vocabulary.add(scheme, { uri, label, ...kind }, scheme === 'kanto' ? exact : forms);
    count++;
  }
  return count;
}
