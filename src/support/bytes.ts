import type { Unit } from '../messages/files.js';
import { tooLarge } from './limits.js';
import { bytesOf, joinBytes } from './platform.js';

export type Bytes = AsyncIterable<Uint8Array>;

export const CHUNK_BYTES = 256 * 1024;
/** In UTF-8, for one UTF-16 unit of a string. */
export const MOST_BYTES_PER_UNIT = 3;

/** Content as a stream of chunks of a bounded size. */
export async function* streamOf(content: Uint8Array | string | AsyncIterable<Uint8Array | string>): Bytes {
  for await (const part of typeof content === 'string' || content instanceof Uint8Array
    ? [content]
    : content) {
    const bytes = bytesOf(part);
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      yield bytes.subarray(start, start + CHUNK_BYTES);
    }
  }
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** The first `length` bytes or more, and the whole stream again. */
export async function peek(bytes: Bytes, length: number): Promise<{ head: Uint8Array; bytes: Bytes }> {
  const source = bytes[Symbol.asyncIterator]();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size < length;) {
    const next = await source.next();
    if (next.done) break;
    chunks.push(next.value);
    size += next.value.length;
  }
  const head = joinBytes(chunks);
  async function* again(): Bytes {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => source };
    } finally {
      await source.return?.();
    }
  }
  return { head, bytes: again() };
}

/** All the bytes. `size`, where known, lets too large an input be refused before it is read. */
export async function collect(bytes: Bytes, what: Unit, limit: number, size = 0): Promise<Uint8Array> {
  if (size > limit) throw tooLarge(what, limit);
  const chunks: Uint8Array[] = [];
  let total = 0;
  for await (const chunk of bytes) {
    total += chunk.length;
    if (total > limit) throw tooLarge(what, limit);
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}
