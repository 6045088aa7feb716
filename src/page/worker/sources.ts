/** The user's files as the library's sources. */
import type { NamedContent } from '../../pipeline/source.js';
import { CHUNK_BYTES } from '../../support/bytes.js';
import { LIMITS, tooLarge } from '../../support/limits.js';

/** Is told the share that has been read of all the files. */
export type OnRead = (share: number) => void;

export const isTooLarge = ({ size }: File): boolean => size > LIMITS.pageBytes;

export function sourcesOf(files: File[], onRead?: OnRead): NamedContent[] {
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let read = 0;
  async function* contentOf(file: File): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < file.size; start += CHUNK_BYTES) {
      // The first chunk tells the format, whose own limit then has its say.
      if (start > 0 && isTooLarge(file)) throw tooLarge('file', LIMITS.pageBytes);
      const chunk = new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
      onRead?.((read += chunk.length) / total);
      yield chunk;
    }
  }
  return files.map((file) => ({ name: file.name, size: file.size, content: contentOf(file) }));
}

export async function bytesIn(file: File): Promise<Uint8Array> {
  if (isTooLarge(file)) throw tooLarge('file', LIMITS.pageBytes);
  return new Uint8Array(await file.arrayBuffer());
}
