import type { Log } from '../../../support/diagnostics.js';
import type { Vocabulary } from '../../../vocab/vocabulary.js';
import type { Resource } from '../resource.js';
import type { ItemIris } from '../item-iris.js';
import type { Curie } from '../namespaces.js';
import { Node } from '../node.js';

/** Resources that many items point to. Each is described once, by its first use. */
export class SharedResources {
  private readonly nodes = new Map<string, Node>();
  /** What the description of each term says, to tell when a statement says otherwise. */
  readonly labels = new Map<string, unknown>();

  describe(iri: string, type: Curie, fill: (node: Node) => unknown): void {
    if (this.nodes.has(iri)) return;
    const node = new Node([type], iri);
    this.nodes.set(iri, node);
    fill(node);
  }

  get(iri: string): Node | undefined {
    return this.nodes.get(iri);
  }

  all(): Iterable<Node> {
    return this.nodes.values();
  }
}

export interface WriteScope {
  shared: SharedResources;
  iris: ItemIris;
  log: Log;
}

export interface ReadScope {
  /** The work was written by this tool, so nothing in it needs to be guessed or linked. */
  own: boolean;
  vocabulary: Vocabulary;
  log: Log;
  /** The id of a work, whether or not the graph describes it. */
  idOf(work: Resource): string;
}
