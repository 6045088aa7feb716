/** The composer and other persons and bodies. */
import { msg } from '../../../messages/index.js';
import { ROLES } from '../../../model/code-lists.js';
import { hasName } from '../../../model/item.js';
import { codedAsRole, roleAsCoded } from '../../../model/labels.js';
import type { Author, Coded, Dedication, Name } from '../../../model/types.js';
import { defined, isDefined } from '../../../support/values.js';
import { byCodeUnits } from '../../../support/words.js';
import { NAMESPACES, type Curie } from '../namespaces.js';
import { Node, term } from '../node.js';
import type { Resource } from '../resource.js';
import { addOccasion, readOccasion } from './dates.js';
import { nodeRule, type Rule } from './rule.js';
import type { ReadScope, WriteScope } from './scope.js';
import { addAgent, codedValue, readAgent, readCoded, type CodeScheme } from './terms.js';

const relatorOf = (iri = ''): string | undefined => /\/vocabulary\/relators\/(\w+)$/.exec(iri)?.[1];

const ROLE: CodeScheme = {
  name: 'role',
  list: ROLES,
  type: 'bf:Role',
  iriOf: (code) => ROLES.entry(code) && NAMESPACES.relator + (ROLES.entry(code)?.marc ?? ''),
  codeOf(iri) {
    const relator = relatorOf(iri);
    return relator
      ? (ROLES.findByMarc(relator) ?? relator)
      : ROLES.entries().find(({ mts = '' }) => iri === NAMESPACES.mts + mts)?.code;
  },
};

function contributionNode(type: Curie, name: Name, role: Coded | undefined, scope: WriteScope): Node {
  const node = addAgent(new Node([type]), name, scope);
  const mts = ROLES.entry(role?.code)?.mts;
  return node
    .add('bf:role', role && codedValue(node, ROLE, role, scope))
    .add('bf:role', mts && term(`mts:${mts}`));
}

function readRole(node: Resource, scope: ReadScope): Coded | undefined {
  // A relator's IRI sorts before the MTS term's. "Contributor" says nothing.
  const roles = node
    .all('bf:role')
    .filter(({ iri }) => relatorOf(iri) !== 'ctb')
    .map((role) => readCoded(node, role, ROLE, scope))
    .filter(isDefined);
  const [role] = roles;
  const other = roles.find(({ code }) => code !== role?.code);
  if (role && other) {
    scope.log.warning(msg.twoRolesInContribution({ role: role.code, other: other.code }));
  }
  return role;
}

const hasRelator = (node: Resource, relator: string): boolean =>
  node.all('bf:role').some(({ iri }) => relatorOf(iri) === relator);

export function composerNode(composer: Name, scope: WriteScope): Node {
  return contributionNode('bf:PrimaryContribution', composer, ROLES.coded('composer'), scope);
}

function composerContribution(work: Resource, scope: ReadScope): Resource | undefined {
  const agentKey = (node: Resource): string =>
    node
      .all('bf:agent')
      .map((agent) => agent.iri ?? agent.literal ?? agent.all('rdfs:label')[0]?.literal)
      .join();
  const all = work.all('bf:contribution');
  const primary = all.filter((node) => node.is('bf:PrimaryContribution', 'bflc:PrimaryContribution'));
  const composers = scope.own
    ? []
    : all.filter((node) =>
        node.all('bf:role').some((role) => readCoded(node, role, ROLE, scope)?.code === 'composer'),
      );
  const candidates =
    [primary.filter((node) => composers.includes(node)), composers, primary].find(
      ({ length }) => length > 0,
    ) ?? [];
  return candidates.sort((a, b) => byCodeUnits(agentKey(a), agentKey(b)))[0];
}

/** Whether the graph says that a work is music. */
export function isComposed(work: Resource, scope: ReadScope): boolean {
  const node = composerContribution(work, scope);
  const hasMedium = work.all('bf:musicMedium', 'bf:ensemble').length > 0;
  return (
    hasMedium ||
    work.is('bf:NotatedMusic', 'bf:MusicAudio') ||
    (node && readRole(node, scope)?.code) === 'composer'
  );
}

export function readComposer(work: Resource, scope: ReadScope): Name | undefined {
  const node = composerContribution(work, scope);
  const role = node && readRole(node, scope);
  if (role && role.code !== 'composer') {
    scope.log.notice(msg.primaryAsComposer({ role: role.code }));
  }
  return node && readAgent(node, scope);
}

export const secondaryAuthor = nodeRule<Author>({
  predicates: ['bf:contribution'],
  write: (author, scope) =>
    contributionNode('bf:Contribution', author, author.role && roleAsCoded(author.role), scope),
  read(node, scope, work) {
    if (
      node === composerContribution(work, scope) ||
      ['pat', 'dte', 'att'].some((relator) => hasRelator(node, relator))
    ) {
      return undefined;
    }
    const [name, role] = [readAgent(node, scope), readRole(node, scope)];
    return name && { ...name, role: role && codedAsRole(role) };
  },
});

/** Never written as a contribution, which would read as authorship. */
export const misattributedAuthor = nodeRule<Name>({
  predicates: ['teos:misattribution', 'bf:contribution'],
  write: (name, scope) => addAgent(new Node(), name, scope),
  read: (node, scope, work) =>
    hasRelator(node, 'att') || work.all('teos:misattribution').includes(node)
      ? readAgent(node, scope)
      : undefined,
});

/** One without a name is no contribution, and hangs on a property of our own. */
function patronRule(relator: string, nameless: Curie): Rule<Dedication> {
  return nodeRule<Dedication>({
    predicates: ['bf:contribution', nameless],
    predicateFor: (statement) => (hasName(statement) ? 'bf:contribution' : nameless),
    write(statement, scope) {
      const node = hasName(statement)
        ? addAgent(new Node(['bf:Contribution']), statement, scope)
        : new Node();
      return addOccasion(
        node.add('bf:role', term(`relator:${relator}`)).add('teos:dedicationText', statement.text),
        statement,
        scope,
      );
    },
    read(node, scope) {
      if (!hasRelator(node, relator)) return undefined;
      const text = relator === 'dte' ? node.text('teos:dedicationText') : undefined;
      return defined({ ...readAgent(node, scope), text, ...readOccasion(node, scope) });
    },
  });
}

export const commissionedBy = patronRule('pat', 'teos:commission');
export const dedicatedTo = patronRule('dte', 'teos:dedication');
