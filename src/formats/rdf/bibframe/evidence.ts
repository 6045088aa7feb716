/** Notes and citations, on an item or on one statement's node, and the order of what a property has several of. */
import { nameBasedUuid, newCitation } from '../../../model/ids.js';
import { CITATION_KINDS, type CitationKind } from '../../../model/item.js';
import type { Citation, Evidence } from '../../../model/types.js';
import { defined, isDefined, memoize, nonEmpty } from '../../../support/values.js';
import { byCodeUnits } from '../../../support/words.js';
import { OWN, type Curie } from '../namespaces.js';
import { Node, type Iri } from '../node.js';
import type { Resource } from '../resource.js';
import type { WriteScope } from './scope.js';

/** The triples say which there are, and the list only in what order, so an edit to the triples wins. */
export function inListedOrder(owner: Resource, predicate: Curie, members: Resource[]): Resource[] {
  const order = owner.list(predicate);
  if (!order) return members;
  const keys = new Set(members.map(({ key }) => key));
  const listed = order.filter(({ key }) => keys.has(key));
  const placed = new Set(listed.map(({ key }) => key));
  return [...listed, ...members.filter(({ key }) => !placed.has(key))];
}

/** Statements by their teos:position. Those without one come last, in an order that depends only on what they say. */
export function byPosition<T>(statements: { node: Resource | undefined; value: T }[]): T[] {
  const placed = statements.map(({ node, value }) => ({
    value,
    position: node?.number('teos:position') ?? Infinity,
  }));
  const tieBreak = (a: T, b: T): number => byCodeUnits(JSON.stringify(a), JSON.stringify(b));
  return placed
    .sort((a, b) => a.position - b.position || tieBreak(a.value, b.value))
    .map(({ value }) => value);
}

const PREDICATES: Record<CitationKind, [member: Curie, order: Curie]> = {
  sources: ['bf:source', 'teos:sourceOrder'],
  publications: ['teos:publication', 'teos:publicationOrder'],
};

const CITATION = `${OWN}citation:`;
const citationIris = memoize((id) => memoize((reference) => CITATION + nameBasedUuid(`${id}\n${reference}`)));

function citationValue({ reference, id }: Citation, { shared }: WriteScope): Iri {
  const iri = citationIris(id ?? '')(reference);
  shared.describe(iri, 'bf:Source', (node) => node.add('rdfs:label', reference).add('dct:identifier', id));
  return { iri };
}

export function addNote(node: Node, note: string | undefined): Node {
  return note === undefined ? node : node.add('bf:note', new Node(['bf:Note']).add('rdfs:label', note));
}

export function addEvidence(node: Node, evidence: Evidence, scope: WriteScope): Node {
  addNote(node, evidence.note);
  for (const kind of CITATION_KINDS) {
    const [member, order] = PREDICATES[kind];
    const citations = evidence[kind]?.map((citation) => citationValue(citation, scope)) ?? [];
    for (const citation of citations) node.add(member, citation);
    if (citations.length > 1) node.add(order, citations);
  }
  return node;
}

/** The Library of Congress gives a source, and what was found there, as a note. */
function citationIn(note: Resource): string | undefined {
  const cited = note.text('bf:preferredCitation');
  return cited && [cited, note.text('rdfs:label')].filter(isDefined).join(' ');
}

export function readNote(node: Resource): string | undefined {
  const notes = node
    .all('bf:note')
    .filter((note) => citationIn(note) === undefined)
    .map((note) => note.literal ?? note.text('rdfs:label', 'rdf:value'));
  return nonEmpty(notes.filter(isDefined).sort())?.join('\n');
}

function readCitations(node: Resource, kind: CitationKind): Citation[] | undefined {
  const [member, order] = PREDICATES[kind];
  const citations = inListedOrder(node, order, node.all(member)).flatMap((source) => {
    const reference = source.literal ?? source.text('rdfs:label') ?? source.iri;
    if (reference === undefined) return [];
    return source.iri?.startsWith(CITATION)
      ? defined({ reference, id: source.text('dct:identifier') })
      : newCitation(kind, reference);
  });
  const noted = kind === 'sources' ? node.all('bf:note').map(citationIn).filter(isDefined).sort() : [];
  return nonEmpty([...citations, ...noted.map((reference) => newCitation(kind, reference))]);
}

export function readEvidence(node: Resource | undefined): Evidence {
  return node
    ? defined({
        note: readNote(node),
        publications: readCitations(node, 'publications'),
        sources: readCitations(node, 'sources'),
      })
    : {};
}
