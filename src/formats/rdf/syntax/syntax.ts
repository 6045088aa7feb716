import type { Bytes } from '../../../support/bytes.js';
import type { Graph } from '../graph.js';
import type { Prefix } from '../namespaces.js';
import type { Node } from '../node.js';

/** One way to write a graph down, apart from what the graph says. */
export interface Syntax {
  read(utf8: Bytes, graph: Graph): Promise<void>;
  write(
    descriptions: AsyncIterable<Node> | Iterable<Node>,
    prefixes: readonly Prefix[],
  ): AsyncIterable<string>;
}
