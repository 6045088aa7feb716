import { memoize } from '../../support/values.js';
import { SCHEMES } from '../../vocab/schemes.js';

/** Everything of our own is under this URN, since the project owns no domain. */
export const OWN = 'urn:teosluettelo:';

export const NAMESPACES = {
  bf: 'http://id.loc.gov/ontologies/bibframe/',
  bflc: 'http://id.loc.gov/ontologies/bflc/',
  teos: `${OWN}terms:`,
  rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
  rdfs: 'http://www.w3.org/2000/01/rdf-schema#',
  owl: 'http://www.w3.org/2002/07/owl#',
  skos: 'http://www.w3.org/2004/02/skos/core#',
  xsd: 'http://www.w3.org/2001/XMLSchema#',
  dct: 'http://purl.org/dc/terms/',
  dcat: 'http://www.w3.org/ns/dcat#',
  foaf: 'http://xmlns.com/foaf/0.1/',
  schema: 'https://schema.org/',
  datatype: 'http://id.loc.gov/datatypes/',
  language: 'http://id.loc.gov/vocabulary/languages/',
  relator: 'http://id.loc.gov/vocabulary/relators/',
  mts: 'http://urn.fi/URN:NBN:fi:au:mts:',
  kanto: SCHEMES.kanto.namespace,
  seko: SCHEMES.seko.namespace,
  slm: SCHEMES.slm.namespace,
  yso: SCHEMES.yso.namespace,
} as const;

export type Prefix = keyof typeof NAMESPACES;
export type Curie = `${Prefix}:${string}`;

export const expand: (curie: Curie) => string = memoize((curie) => {
  const colon = curie.indexOf(':');
  return NAMESPACES[curie.slice(0, colon) as Prefix] + curie.slice(colon + 1);
});

/** The IRI as a prefixed name, if one of the prefixes fits it. */
export function abbreviate(
  iri: string,
  prefixes: readonly Prefix[] = Object.keys(NAMESPACES) as Prefix[],
): Curie | undefined {
  const prefix = prefixes.find(
    (each) => iri.startsWith(NAMESPACES[each]) && /^\w+$/.test(iri.slice(NAMESPACES[each].length)),
  );
  return prefix && `${prefix}:${iri.slice(NAMESPACES[prefix].length)}`;
}

/** n3 writes any string as an IRI, and JSON-LD takes an unknown scheme for a prefix. */
export function isSafeIri(text: string): boolean {
  return /^(?:https?:\/\/[^/?#]|urn:|tag:)(?!.*#.*#)(?:[^\s\p{Cc}<>"{}|\\^`%[\]]|%[\dA-Fa-f]{2})*$/u.test(
    text,
  );
}

export function isLanguageTag(text: string): boolean {
  return /^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i.test(text);
}
