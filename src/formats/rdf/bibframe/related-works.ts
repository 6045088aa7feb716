/** Related works: a bf:Relation that names the work as this catalogue does, and the plain triple. */
import type { MusicReference, Name, TextReference, WorkReference } from '../../../model/types.js';
import { defined } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import { isIriFor } from '../item-iris.js';
import { expand, type Curie } from '../namespaces.js';
import { Node, term } from '../node.js';
import { isComposed, readComposer } from './contributions.js';
import { nodeRule, type Rule } from './rule.js';
import type { ReadScope } from './scope.js';
import { addAgent, readAgent } from './terms.js';
import { mainTitleText } from './titles.js';

type Kind = 'linkedWork' | 'derivativeWork' | 'musicOriginWork' | 'textOriginWork';

const RELATIONS: Record<Kind, { relationship: Curie; plain: Curie; others?: RegExp }> = {
  textOriginWork: {
    relationship: 'teos:textOrigin',
    plain: 'bf:derivativeOf',
    others: /librettobasedon|musicalsettingof/i,
  },
  musicOriginWork: {
    relationship: 'bf:derivativeOf',
    plain: 'bf:derivativeOf',
    others: /basedon|adaptationof|derivativeof/i,
  },
  derivativeWork: {
    relationship: 'bf:hasDerivative',
    plain: 'bf:hasDerivative',
    others: /adaptedas|derivative/i,
  },
  linkedWork: { relationship: 'bf:relatedTo', plain: 'bf:relatedTo' },
};

function kindOf(relation: Resource): Kind {
  const iris = relation.all('bf:relationship').map(({ iri = '' }) => iri);
  const fits = ([, { relationship, others }]: [string, (typeof RELATIONS)[Kind]]): boolean =>
    iris.some((iri) => iri === expand(relationship) || others?.test(iri));
  return (Object.entries(RELATIONS).find(fits)?.[0] ?? 'linkedWork') as Kind;
}

type Reference = WorkReference & { composer?: Name; author?: Name };

function referenceTo(
  target: Resource,
  agentKey: 'composer' | 'author' | undefined,
  scope: ReadScope,
): Reference {
  const creator = agentKey && readComposer(target, scope);
  const title = target.literal ?? mainTitleText(target) ?? target.iri ?? '';
  // The creator of a story is no composer, so that name stays in the title.
  const isWriter = creator && agentKey === 'composer' && !isComposed(target, scope);
  const agent = creator && !isWriter ? { [agentKey]: creator } : {};
  return defined({
    title: isWriter ? `${creator.name}: ${title}` : title,
    id: target.literal ? undefined : scope.idOf(target),
    ...agent,
  });
}

function relationRule(kind: Kind, agentKey?: 'composer' | 'author'): Rule<Reference> {
  const { relationship, plain } = RELATIONS[kind];
  const relations = nodeRule<Reference>({
    predicates: ['bf:relation'],
    write(reference, scope, work) {
      const target = reference.id === undefined ? undefined : { iri: scope.iris.ofReference(reference.id) };
      const node = new Node(['bf:Relation'])
        .add('bf:relationship', term(relationship))
        .add('bf:associatedResource', target);
      const agent = agentKey && reference[agentKey];
      work.add(plain, target);
      node.add('dct:identifier', reference.id).add('rdfs:label', reference.title);
      return agent ? addAgent(node, agent, scope) : node;
    },
    read(node, scope) {
      if (kindOf(node) !== kind) return undefined;
      const [target, id, title] = [
        node.one('bf:associatedResource'),
        node.text('dct:identifier'),
        node.text('rdfs:label'),
      ];
      const agent = agentKey ? defined({ [agentKey]: readAgent(node, scope) }) : {};
      // What the relation says of the work holds only as long as it points to that work.
      const pointsThere = !target || (id !== undefined && isIriFor(target.iri ?? '', id));
      if (title !== undefined && pointsThere) return { title, id, ...agent };
      return target && referenceTo(target, agentKey, scope);
    },
  });
  return {
    ...relations,
    read(work, scope) {
      const covered = new Set(
        work.all('bf:relation').flatMap((node) => node.all('bf:associatedResource').map(({ key }) => key)),
      );
      const bare = relationship === plain ? work.all(plain).filter(({ key }) => !covered.has(key)) : [];
      return [
        ...relations.read(work, scope),
        ...bare.map((target) => referenceTo(target, agentKey, scope)),
      ].filter(({ title }) => title);
    },
  };
}

export const linkedWork: Rule<WorkReference> = relationRule('linkedWork');
export const derivativeWork: Rule<MusicReference> = relationRule('derivativeWork', 'composer');
export const musicOriginWork: Rule<MusicReference> = relationRule('musicOriginWork', 'composer');
export const textOriginWork: Rule<TextReference> = relationRule('textOriginWork', 'author');
