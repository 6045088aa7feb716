import type { CatalogueStream } from '../formats/format.js';
import type { Item, Name } from '../model/types.js';
import { defined } from '../support/values.js';

/** One catalogue for each composer, by the composer's name; anonymous items are under the empty name. */
export async function splitByComposer({
  meta,
  items,
}: CatalogueStream): Promise<Map<string, CatalogueStream>> {
  // As text, the items take half the memory.
  const groups = new Map<string, { composer: Name | undefined; texts: string[] }>();
  for await (const item of items) {
    const name = item.composer?.name ?? '';
    const group = groups.get(name) ?? { composer: item.composer, texts: [] };
    groups.set(name, group);
    group.texts.push(JSON.stringify(item));
  }
  function* parsed(texts: string[]): Generator<Item> {
    for (const text of texts) yield JSON.parse(text) as Item;
  }
  return new Map(
    [...groups].map(([name, { composer, texts }]) => [
      name,
      { meta: name === meta.composer?.name ? meta : defined({ ...meta, composer }), items: parsed(texts) },
    ]),
  );
}
