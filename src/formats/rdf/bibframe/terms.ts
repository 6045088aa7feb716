/** Terms, codes and names: IRIs that items share, with their labels described once. */
import { msg } from '../../../messages/index.js';
import { NAME_TYPES, type CodeList } from '../../../model/code-lists.js';
import { nameBasedUuid, newName } from '../../../model/ids.js';
import { finnish, textOf } from '../../../model/labels.js';
import type { Coded, Label, Name, NameType } from '../../../model/types.js';
import { typeToKeep } from '../../../music/names.js';
import { defined, memoize, same } from '../../../support/values.js';
import { builtInConcept, conceptForLcUri } from '../../../vocab/tables.js';
import { canonicalUri, SCHEMES, type Scheme } from '../../../vocab/schemes.js';
import type { Resource } from '../resource.js';
import { isSafeIri, OWN, type Curie } from '../namespaces.js';
import { Node, type Iri } from '../node.js';
import {
  addOwnLabel,
  addPlainLabel,
  isPlain,
  labelOf,
  overrideLabel,
  ownLabelOf,
  plainLabelOf,
} from './labels.js';
import type { ReadScope, WriteScope } from './scope.js';

const isSafe = memoize(isSafeIri);

/** An IRI for a URL; one that is malformed stays as text. */
export function urlValue(url: string | undefined, { log }: WriteScope): Iri | string | undefined {
  if (url === undefined || isSafe(url)) return url === undefined ? undefined : { iri: url };
  log.warning(msg.notIri({ url }));
  return url;
}

/** A shared IRI with a label. Where this statement's label is another, `owner` says so. */
export function labelled(
  owner: Node,
  iri: string,
  type: Curie,
  label: Label | undefined,
  usual: Label | undefined,
  { shared, log }: WriteScope,
): Iri {
  shared.describe(iri, type, (node) => {
    const described = usual ?? (label && isPlain(label) ? label : undefined);
    shared.labels.set(iri, described);
    addPlainLabel(node, described);
  });
  if (!label || !same(label, shared.labels.get(iri))) overrideLabel(owner, { iri }, label, log);
  return { iri };
}

export function termValue(
  owner: Node,
  type: Curie,
  label: Label | undefined,
  uri: string | undefined,
  scope: WriteScope,
): Iri | Node {
  const value = urlValue(uri, scope);
  if (typeof value === 'object') return labelled(owner, value.iri, type, label, undefined, scope);
  return addOwnLabel(new Node([type]), label, scope.log).add('teos:uri', value);
}

export function readTerm(
  owner: Resource | undefined,
  term: Resource,
  scheme: Scheme,
  scope: ReadScope,
): { label?: Label; uri?: string } {
  const { iri } = term;
  if (scope.own && iri === undefined) return { label: ownLabelOf(term), uri: term.text('teos:uri') };
  if (scope.own) {
    return {
      label: labelOf(owner, iri, plainLabelOf(term) ?? finnish(builtInConcept(scheme, iri)?.label)),
      uri: iri,
    };
  }
  const label = plainLabelOf(term);
  const uri = iri && canonicalUri(scheme, iri);
  const concept = uri
    ? scope.vocabulary.byUri(scheme, uri)
    : (conceptForLcUri(scheme, iri ?? '') ?? scope.vocabulary.sure(scheme, textOf(label) ?? ''));
  if (concept) return { label: finnish(concept.label), uri: concept.uri };
  if (!uri) {
    scope.log.notice(msg.noSureTerm({ word: textOf(label) ?? iri ?? '', scheme: SCHEMES[scheme].name }));
  }
  return { label: label ?? (uri ? undefined : finnish(iri)), uri };
}

/** A code list in RDF. Its codes are `urn:teosluettelo:<name>:<code>`, unless `iriOf` knows a better IRI. */
export interface CodeScheme {
  name: string;
  list: CodeList;
  type: Curie;
  iriOf?(code: string): string | undefined;
  codeOf?(iri: string): string | undefined;
}

export function codedValue(owner: Node, scheme: CodeScheme, { code, label }: Coded, scope: WriteScope): Iri {
  const iri = scheme.iriOf?.(code) ?? `${OWN}${scheme.name}:${encodeURIComponent(code)}`;
  return labelled(owner, iri, scheme.type, label, scheme.list.coded(code).label, scope);
}

function ownCode(iri: string, name: string): string | undefined {
  const start = `${OWN}${name}:`;
  try {
    return iri.startsWith(start) ? decodeURIComponent(iri.slice(start.length)) : undefined;
  } catch {
    return iri.slice(start.length);
  }
}

/** Nothing for a resource whose code cannot be told. */
export function readCoded(
  owner: Resource | undefined,
  resource: Resource,
  scheme: CodeScheme,
  { own }: ReadScope,
): Coded | undefined {
  const { iri = '' } = resource;
  const label = plainLabelOf(resource);
  const code =
    ownCode(iri, scheme.name) ??
    scheme.codeOf?.(iri) ??
    scheme.list.find(resource.text('bf:code') ?? textOf(label) ?? '');
  if (code === undefined) return undefined;
  const usual = scheme.list.coded(code).label;
  return defined({ code, label: labelOf(owner, iri, own ? (label ?? usual) : (usual ?? label)) });
}

const AGENT_CLASSES: Record<NameType, Curie> = {
  person: 'bf:Person',
  family: 'bf:Family',
  body: 'bf:Organization',
  jurisdiction: 'bf:Jurisdiction',
  meeting: 'bf:Meeting',
};

const classOf = (agent: Resource): NameType | undefined =>
  NAME_TYPES.findLast((type) => agent.is(AGENT_CLASSES[type]));

const NAME_RECORD = `${OWN}name:`;
const nameRecordIri = memoize((identity) => NAME_RECORD + nameBasedUuid(identity));

/** The agent is its KANTO IRI. Its id differs between catalogues, so that stands on a record of its own. */
export function addAgent(owner: Node, { name, id, kantoUri, nameType }: Name, scope: WriteScope): Node {
  const { shared } = scope;
  const record = {
    iri: nameRecordIri(`${name}\n${id ?? ''}\n${kantoUri ?? ''}${nameType ? `\n${nameType}` : ''}`),
  };
  const kanto = urlValue(kantoUri, scope);
  shared.describe(record.iri, 'bf:Agent', (node) => {
    if (nameType) node.types.push(AGENT_CLASSES[nameType]);
    node
      .add('rdfs:label', name)
      .add('dct:identifier', id)
      .add(typeof kanto === 'object' ? 'owl:sameAs' : 'teos:uri', kanto);
    if (typeof kanto !== 'object') return;
    shared.describe(kanto.iri, 'bf:Agent', () => undefined);
    shared.get(kanto.iri)?.add('rdfs:label', name);
  });
  return typeof kanto === 'object'
    ? owner.add('bf:agent', kanto).add('teos:name', record)
    : owner.add('bf:agent', record);
}

export function readAgent(owner: Resource, { log, vocabulary }: ReadScope): Name | undefined {
  const agent = owner.one('bf:agent');
  if (!agent) return undefined;
  const labels = agent.literal
    ? [agent.literal]
    : agent.all('rdfs:label', 'skos:prefLabel').flatMap(({ literal }) => literal ?? []);
  const record = agent.iri?.startsWith(NAME_RECORD)
    ? agent
    : owner.all('teos:name').find((each) => each.text('owl:sameAs') === agent.iri);
  if (record) {
    const recorded = record.text('rdfs:label') ?? '';
    const name = labels.length === 0 || labels.includes(recorded) ? recorded : (labels[0] ?? '');
    if (name !== recorded) {
      log.warning(msg.agentLabelDiffers({ name, recorded }));
    }
    return defined({
      name,
      id: record.text('dct:identifier'),
      kantoUri: record.text('owl:sameAs', 'teos:uri'),
      nameType: classOf(record),
    });
  }
  const kantoUri = canonicalUri('kanto', agent.iri ?? '');
  if (agent.iri && !kantoUri) log.notice(msg.agentIriLeftOut());
  const name = labels[0] ?? (kantoUri && vocabulary.byUri('kanto', kantoUri)?.label);
  if (name === undefined && agent.iri) {
    log.warning(msg.agentWithoutLabel({ iri: agent.iri }));
  }
  const text = name ?? agent.iri;
  if (text === undefined) return undefined;
  const given = classOf(agent);
  return defined({ ...newName(text, kantoUri), nameType: given && typeToKeep(text, given) });
}
