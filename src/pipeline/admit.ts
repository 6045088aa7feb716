/** The gate between every reader and every writer: only sound items pass. */
import type { CatalogueStream } from '../formats/format.js';
import { msg } from '../messages/index.js';
import { Ancestry } from '../model/ancestry.js';
import { conform, type Strictness } from '../model/conform.js';
import { ITEM, META } from '../model/schema.js';
import type { Item } from '../model/types.js';
import type { Log } from '../support/diagnostics.js';
import { logInputError } from '../support/errors.js';
import { isRecord } from '../support/values.js';

async function* soundItems(
  { items, extras }: CatalogueStream,
  strictness: Strictness,
  log: Log,
): AsyncGenerator<Item> {
  const ancestry = new Ancestry();
  let index = 0;
  try {
    for await (const value of items as AsyncIterable<unknown>) {
      const id =
        isRecord(value) && typeof value.id === 'string' && value.id.trim() ? value.id : `items[${index}]`;
      const itemLog = log.at({ item: id });
      const item = conform(value, ITEM, strictness, itemLog);
      if (item && ancestry.admit(item, itemLog)) yield item;
      index++;
    }
  } catch (error) {
    logInputError(error, log);
  }
  if (strictness === 'verbatim') return;
  for (const key of extras?.keys() ?? []) {
    log.warning(msg.unknownKey({ key, candidates: [] }));
  }
}

export function admit(catalogue: CatalogueStream, strictness: Strictness, log: Log): CatalogueStream {
  const meta = conform(catalogue.meta, META, strictness, log.at({ item: 'meta' })) ?? {};
  return { meta, items: soundItems(catalogue, strictness, log), extras: catalogue.extras };
}
