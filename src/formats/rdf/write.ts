import type { Item, Meta } from '../../model/types.js';
import type { Log } from '../../support/diagnostics.js';
import { textOption, type CatalogueStream, type FormatContext } from '../format.js';
import { BibframeWriter } from './bibframe/write.js';
import { ItemIris } from './item-iris.js';
import type { Prefix } from './namespaces.js';
import type { Node } from './node.js';
import { SchemaOrgWriter } from './schema-org.js';
import type { Syntax } from './syntax/syntax.js';

/** What a graph says about a catalogue, apart from its syntax. */
export interface Profile {
  catalogue(meta: Meta): Node;
  item(item: Item, position: number): Node;
  /** What many items point to, described once at the end. */
  shared(): Iterable<Node>;
}

interface ProfileClass {
  new (iris: ItemIris, log: Log): Profile;
  prefixes: readonly Prefix[];
}

export function writeRdf(
  { meta, items }: CatalogueStream,
  syntax: Syntax,
  { log, options }: FormatContext,
): AsyncIterable<string> {
  const Writer: ProfileClass = options.rdfProfile === 'schema' ? SchemaOrgWriter : BibframeWriter;
  // The catalogue's IRI depends on its first item, so that two catalogues without meta do not share one.
  const profileFor = (first?: Item): Profile =>
    new Writer(new ItemIris(meta, first, textOption(options, 'baseUri')), log);

  async function* descriptions(): AsyncGenerator<Node> {
    let profile: Profile | undefined;
    let position = 0;
    for await (const item of items) {
      if (!profile) yield (profile = profileFor(item)).catalogue(meta);
      yield profile.item(item, ++position);
    }
    if (!profile) yield (profile = profileFor()).catalogue(meta);
    yield* profile.shared();
  }
  return syntax.write(descriptions(), Writer.prefixes);
}
