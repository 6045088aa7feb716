/** The two ways in which a statement stands in the graph. Both carry its evidence and its position. */
import { msg } from '../../../messages/index.js';
import type { Evidence } from '../../../model/types.js';
import { defined, sole } from '../../../support/values.js';
import type { Resource } from '../resource.js';
import type { Curie } from '../namespaces.js';
import { Node, type Value } from '../node.js';
import { addEvidence, byPosition, readEvidence } from './evidence.js';
import type { ReadScope, WriteScope } from './scope.js';

export interface Rule<T> {
  write(statements: T[], work: Node, scope: WriteScope): void;
  read(work: Resource, scope: ReadScope): T[];
}

function complete(node: Node, statements: unknown[], index: number, scope: WriteScope): Node {
  addEvidence(node, statements[index] as Evidence, scope);
  return statements.length > 1 ? node.add('teos:position', index + 1) : node;
}

function gather<T>(found: { node: Resource | undefined; value: T | undefined }[]): T[] {
  const whole = found.flatMap(({ node, value }) =>
    value ? [{ node, value: { ...defined(value), ...readEvidence(node) } }] : [],
  );
  return byPosition(whole.filter(({ value }) => Object.keys(value).length > 0));
}

interface NodeMapping<T> {
  /** The first is written, unless `predicateFor` chooses another. */
  predicates: [Curie, ...Curie[]];
  predicateFor?(statement: T): Curie;
  write(statement: T, scope: WriteScope, work: Node): Node;
  /** Nothing for a node that is another rule's. */
  read(node: Resource, scope: ReadScope, work: Resource): T | undefined;
}

/** A statement that is a node of its own, as most are in BIBFRAME. */
export function nodeRule<T>(mapping: NodeMapping<T>): Rule<T> {
  return {
    write(statements, work, scope) {
      statements.forEach((statement, index) => {
        const node = complete(mapping.write(statement, scope, work), statements, index, scope);
        work.add(mapping.predicateFor?.(statement) ?? mapping.predicates[0], node);
      });
    },
    read: (work, scope) =>
      gather(
        work.all(...mapping.predicates).map((node) => ({ node, value: mapping.read(node, scope, work) })),
      ),
  };
}

interface ValueMapping<T> {
  /** The plain triple's predicate, and older ones that are read too. */
  plain: [Curie, ...Curie[]];
  /** The predicate of the node that holds what else there is to say. */
  qualified: Curie;
  /** A blank node as the value needs no other node. */
  write(statement: T, node: Node, scope: WriteScope): Value | undefined;
  read(value: Resource | undefined, node: Resource | undefined, scope: ReadScope): T | undefined;
}

type Pair = { value: Resource | undefined; node: Resource | undefined };

/** The plain triples say what holds. If just one value was edited, its node follows it. */
function pairUp(values: Resource[], nodes: Resource[], { log }: ReadScope): Pair[] {
  const stated = nodes.map((node) => ({ node, value: node.one('rdf:value') }));
  const isAsserted = ({ value }: Pair): boolean => !value || values.some(({ key }) => key === value.key);
  const bare = values.filter(({ key }) => !stated.some(({ value }) => value?.key === key));
  const orphans = stated.filter((pair) => !isAsserted(pair));
  const edited =
    sole([...new Set(orphans.map(({ value }) => value?.key))]) === undefined
      ? undefined
      : sole(bare.filter(({ kind }) => kind !== 'blank'));
  for (const { value } of orphans) {
    log.warning(msg.nodeWithoutTriple({ value: value?.value ?? '', edited: edited?.value }));
  }
  return [
    ...stated.filter(isAsserted),
    ...(edited ? orphans.map(({ node }) => ({ node, value: edited })) : []),
    ...bare
      .filter((value) => value !== edited)
      .map((value) => ({ value, node: value.kind === 'blank' ? value : undefined })),
  ];
}

/** A statement that is one triple to a shared IRI or a literal, where no note or source could hang. */
export function valueRule<T>(mapping: ValueMapping<T>): Rule<T> {
  return {
    write(statements, work, scope) {
      statements.forEach((statement, index) => {
        const node = new Node();
        const value = mapping.write(statement, node, scope);
        if (value instanceof Node) {
          return void work.add(mapping.plain[0], complete(value, statements, index, scope));
        }
        work.add(mapping.plain[0], value);
        if (complete(node, statements, index, scope).properties.length === 0) return;
        if (value !== undefined) node.properties.unshift(['rdf:value', [value]]);
        work.add(mapping.qualified, node);
      });
    },
    read: (work, scope) =>
      gather(
        pairUp(work.all(...mapping.plain), work.all(mapping.qualified), scope).map(({ value, node }) => ({
          node,
          value: mapping.read(value, node, scope),
        })),
      ),
  };
}
