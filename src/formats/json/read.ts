import type { Item, Meta } from '../../model/types.js';
import type { Bytes } from '../../support/bytes.js';
import { InputError } from '../../support/diagnostics.js';
import { utf8Chunks } from '../../support/encoding.js';
import { JsonStream } from '../../support/json-stream.js';
import { Spool } from '../../support/spool.js';
import type { CatalogueStream, ReadContext } from '../format.js';

function notCatalogue(cause: string, line?: number): InputError {
  return new InputError('bad-shape', `${cause}; a catalogue is { "meta": {...}, "items": [...] }`, { line });
}

/** Values pass as they are; the pipeline checks every reader's items against the model. */
export async function readJson(input: Bytes, { log }: ReadContext): Promise<CatalogueStream> {
  const json = new JsonStream(utf8Chunks(input, log));
  if ((await json.peek()) !== '{') throw notCatalogue('this is not a JSON object', json.line);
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
    if (await reachItems()) throw notCatalogue('"items" stands twice', json.line);
    await json.expectEnd();
  }

  if (!(await reachItems())) throw notCatalogue('there is no "items"');
  if ((await json.peek()) !== '[') throw notCatalogue('"items" is not a list', json.line);
  // Tools that sort keys put "items" first, and writers need the meta before any item.
  const inOrder = others.has('meta') ? items() : (await Spool.of(items())).drain();
  const meta = (others.get('meta') ?? {}) as Meta;
  if (!others.delete('meta')) log.warning('missing-meta', 'there is no "meta"');
  return { meta, items: inOrder, extras: others };
}
