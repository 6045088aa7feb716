/**
 * All that the core needs from Node. The browser's build puts platform.browser.ts in this file's place.
 * Bytes that are made here are Buffers, which programs and plug-ins in Node may rely on.
 */
import { hash, randomUUID } from 'node:crypto';
import { closeSync, openSync, readFileSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getHeapStatistics } from 'node:v8';

export { isAscii, isUtf8 } from 'node:buffer';

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Text as UTF-8, or the same bytes without a copy. */
export function bytesOf(content: Uint8Array | string): Uint8Array {
  return typeof content === 'string' ? Buffer.from(content) : bufferOf(content);
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array {
  return Buffer.concat(chunks);
}

export function utf8Length(text: string): number {
  return Buffer.byteLength(text);
}

export function utf8Text(bytes: Uint8Array, start?: number, end?: number): string {
  return bufferOf(bytes).toString('utf8', start, end);
}

/** One character for each byte. */
export function latin1Text(bytes: Uint8Array, start?: number, end?: number): string {
  return bufferOf(bytes).toString('latin1', start, end);
}

export function latin1Bytes(text: string): Uint8Array {
  return Buffer.from(text, 'latin1');
}

export async function codePageText(
  bytes: Uint8Array,
  codePage: 'windows-1252' | 'macintosh',
): Promise<string> {
  // Node 20's own decoder loses š, dashes and curly quotes.
  const { default: iconv } = await import('iconv-lite');
  return iconv.decode(bufferOf(bytes), codePage);
}

/** In hexadecimal. */
export function sha1(text: string): string {
  return hash('sha1', text);
}

/** The content of a file in mappings/. */
export function tableText(name: string): string {
  return readFileSync(new URL(`../../mappings/${name}`, import.meta.url), 'utf8');
}

/** The content of a file that the build has made for sites. */
export function assetText(name: string): string {
  return readFileSync(new URL(`../../dist/site/${name}`, import.meta.url), 'utf8');
}

export function heapBytesUsed(): number {
  return getHeapStatistics().used_heap_size;
}

/** A temporary file. It is unlinked at once, so not even a killed process leaves it behind. */
export class ScratchFile {
  private readonly descriptor: number;
  private readonly blockSizes: number[] = [];

  constructor() {
    const path = join(tmpdir(), `teos-${randomUUID()}`);
    this.descriptor = openSync(path, 'wx+', 0o600);
    unlinkSync(path);
  }

  append(block: Uint8Array): void {
    writeFileSync(this.descriptor, block);
    this.blockSizes.push(block.length);
  }

  /** The blocks, as they were appended. */
  *blocks(): Generator<Uint8Array> {
    let position = 0;
    for (const size of this.blockSizes) {
      const block = Buffer.allocUnsafe(size);
      readSync(this.descriptor, block, 0, size, position);
      position += size;
      yield block;
    }
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
