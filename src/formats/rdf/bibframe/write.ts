import { msg } from '../../../messages/index.js';
import { typeOfId } from '../../../model/ids.js';
import { mainTitle } from '../../../model/item.js';
import type { Item, Meta } from '../../../model/types.js';
import type { Log } from '../../../support/diagnostics.js';
import { isDefined, keysOf } from '../../../support/values.js';
import type { ItemIris } from '../item-iris.js';
import { NAMESPACES, type Curie, type Prefix } from '../namespaces.js';
import { Node, type Iri } from '../node.js';
import { catalogueNode } from './catalogue.js';
import { composerNode } from './contributions.js';
import { addEvidence } from './evidence.js';
import { KINSHIP, writeStatements } from './rules.js';
import { SharedResources, type WriteScope } from './scope.js';
import { mainTitleNode } from './titles.js';

export class BibframeWriter {
  static readonly prefixes: Prefix[] = keysOf(NAMESPACES).filter(
    (prefix) => !['schema', 'xsd', 'dcat'].includes(prefix),
  );
  private readonly scope: WriteScope;
  /** For each id that has been named, whether its item has been written. */
  private readonly written = new Map<string, boolean>();

  constructor(iris: ItemIris, log: Log) {
    this.scope = { iris, log, shared: new SharedResources() };
  }

  catalogue(meta: Meta): Node {
    return catalogueNode(meta, this.scope);
  }

  item(item: Item, position: number): Node {
    const scope = { ...this.scope, log: this.scope.log.at({ item: item.id }) };
    const { type, up } = KINSHIP[item.itemType];
    const types: (Curie | undefined)[] = ['bf:Work', item.authorizedTitle && 'bf:Hub', type];
    const node = new Node(types.filter(isDefined), scope.iris.of(item.id)).add('dct:identifier', item.id);
    this.written.set(item.id, true);
    node
      .add('bf:title', mainTitleNode(mainTitle(item), scope))
      .add('bf:contribution', item.composer && composerNode(item.composer, scope));
    if (item.parent !== undefined) node.add(up, this.relative(item.parent));
    const children = item.children ?? [];
    for (const child of children) node.add(KINSHIP[typeOfId(child) ?? 'part'].down, this.relative(child));
    if (children.length > 1) {
      node.add(
        'teos:childOrder',
        children.map((child) => this.relative(child)),
      );
    }
    writeStatements(item, node, scope);
    if (item.nonpublicNote !== undefined) scope.log.warning(msg.nonpublicNoteInGraph());
    return addEvidence(node, item, scope)
      .add('teos:nonpublicNote', item.nonpublicNote)
      .add('dct:isPartOf', { iri: scope.iris.catalogue })
      .add('teos:position', position);
  }

  *shared(): Generator<Node> {
    yield* this.scope.shared.all();
    // A UUID alone does not give back the id of a relative that is not in the catalogue.
    for (const [id, isWritten] of this.written) {
      if (!isWritten) yield new Node([], this.scope.iris.of(id)).add('dct:identifier', id);
    }
  }

  private relative(id: string): Iri {
    if (!this.written.has(id)) this.written.set(id, false);
    return { iri: this.scope.iris.of(id) };
  }
}
