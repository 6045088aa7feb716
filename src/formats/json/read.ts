import { msg } from '../../messages/index.js';
import type { Message } from '../../messages/message.js';
import type { Item, Meta } from '../../model/types.js';
import type { Bytes } from '../../support/bytes.js';
import { utf8Chunks } from '../../support/encoding.js';
import { InputError } from '../../support/errors.js';
import { JsonStream } from '../../support/json-stream.js';
import { Spool } from '../../support/spool.js';
import type { CatalogueStream, ReadContext } from '../format.js';

function notCatalogue(cause: Message, line?: number): InputError {
  return new InputError(msg.notCatalogue({ cause }), { line });
}

/** Values pass as they are; the pipeline checks every reader's items against the model. */
export async function readJson(input: Bytes, { log }: ReadContext): Promise<CatalogueStream> {
  const json = new JsonStream(utf8Chunks(input, log));
  if ((await json.peek()) !== '{') throw notCatalogue(msg.notJsonObject(), json.line);
  const keys = json.keys();
  const others = new Map<string, unknown>();

  /** Reads top-level values up to "items", and tells whether it came. */
  async function reachItems(): Promise<boolean> {
    for (let key = await keys.next(); !key.done; key = await keys.next()) {
      if (key.value === 'items') return true;
      others.set(key.value, await json.value());
    }
    return false;
  }

  async function* items(): AsyncGenerator<Item> {
    for await (const value of json.values()) yield value as Item;
    if (await reachItems()) throw notCatalogue(msg.itemsTwice(), json.line);
    await json.expectEnd();
  }

  if (!(await reachItems())) throw notCatalogue(msg.itemsMissing());
  if ((await json.peek()) !== '[') throw notCatalogue(msg.itemsNotList(), json.line);
  // Tools that sort keys put "items" first, and writers need the meta before any item.
  const inOrder = others.has('meta') ? items() : (await Spool.of(items())).drain();
  const meta = (others.get('meta') ?? {}) as Meta;
  if (!others.delete('meta')) log.warning(msg.metaMissing());
  return { meta, items: inOrder, extras: others };
}
