/** Small graphs of a catalogue that is published under a base: one item alone, and the dataset. */
import type { Catalogue, Item, Meta } from '../../model/types.js';
import { SILENT_LOG } from '../../support/diagnostics.js';
import { BibframeWriter } from './bibframe/write.js';
import { ItemIris } from './item-iris.js';
import { isSafeIri, type Prefix } from './namespaces.js';
import { Node, type Value } from './node.js';
import { SchemaOrgWriter } from './schema-org.js';
import { jsonLd } from './syntax/jsonld.js';
import type { Syntax } from './syntax/syntax.js';
import { turtle } from './syntax/turtle.js';

const MEDIA_TYPES = 'https://www.iana.org/assignments/media-types/';

async function textOf(syntax: Syntax, nodes: Node[], prefixes: readonly Prefix[]): Promise<string> {
  let text = '';
  for await (const piece of syntax.write(nodes, prefixes)) text += piece;
  return text;
}

export class Excerpts {
  private readonly iris: ItemIris;
  private readonly meta: Meta;

  constructor(
    { meta, items }: Catalogue,
    private readonly base: string,
  ) {
    this.meta = meta;
    this.iris = new ItemIris(meta, items[0], base);
  }

  get catalogueIri(): string {
    return this.iris.catalogue;
  }

  /** The whole graph reports its faults, so these are silent. */
  async item(item: Item, position: number): Promise<Record<'turtle' | 'jsonld' | 'schemaOrg', string>> {
    const [full, plain] = [
      new BibframeWriter(this.iris, SILENT_LOG),
      new SchemaOrgWriter(this.iris, SILENT_LOG),
    ];
    const nodes = [full.item(item, position), ...full.shared()];
    return {
      turtle: await textOf(turtle, nodes, BibframeWriter.prefixes),
      jsonld: await textOf(jsonLd, nodes, BibframeWriter.prefixes),
      schemaOrg: await textOf(jsonLd, [plain.item(item), ...plain.shared()], ['schema']),
    };
  }

  /** In DCAT. */
  dataset(title: string, files: { url: string; type: string }[]): Promise<string> {
    const { createdBy, createdAt = '', license: { url = '', name } = {} } = this.meta;
    const license: Value | undefined = isSafeIri(url) ? { iri: url } : undefined;
    const [day] = /^\d{4}-\d\d-\d\d/.exec(createdAt) ?? [];
    const dataset = new Node(['dcat:Dataset'], this.catalogueIri)
      .add('dct:title', title)
      .add('dct:publisher', createdBy && new Node(['foaf:Agent']).add('foaf:name', createdBy))
      .add('dct:issued', day && { text: day, datatype: 'xsd:date' })
      .add('dct:license', license)
      .add('dct:rights', name)
      .add('dcat:landingPage', { iri: this.base });
    for (const file of files) {
      const distribution = new Node(['dcat:Distribution'])
        .add('dcat:downloadURL', { iri: file.url })
        .add('dcat:mediaType', { iri: MEDIA_TYPES + file.type });
      dataset.add('dcat:distribution', distribution.add('dct:license', license));
    }
    return textOf(turtle, [dataset], ['dcat', 'dct', 'foaf', 'xsd']);
  }
}
