/** platform.ts for a browser, which has no files: the tables are in the bundle, and all else is in memory. */
import { sha1 as sha1Digest } from '@noble/hashes/legacy.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type * as Node from './platform.js';

/** The files in mappings/ and dist/site/ by name, which the build fills in. */
declare const BUNDLED_TABLES: Record<string, string>;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const strictDecoder = new TextDecoder('utf-8', { fatal: true });
/** Well below the number of arguments that a call can take. */
const CHARACTERS_AT_ONCE = 8192;

export const isAscii: typeof Node.isAscii = (bytes) => (bytes as Uint8Array).every((byte) => byte < 0x80);

export const isUtf8: typeof Node.isUtf8 = (bytes) => {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
};

export const bytesOf: typeof Node.bytesOf = (content) =>
  typeof content === 'string' ? encoder.encode(content) : content;

export const latin1Bytes: typeof Node.latin1Bytes = (text) =>
  Uint8Array.from(text, (each) => each.charCodeAt(0));

export const joinBytes: typeof Node.joinBytes = (chunks) => {
  const joined = new Uint8Array(chunks.reduce((total, { length }) => total + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
};

export const utf8Length: typeof Node.utf8Length = (text) => encoder.encode(text).length;

export const utf8Text: typeof Node.utf8Text = (bytes, start, end) =>
  decoder.decode(bytes.subarray(start, end));

// A browser's "latin1" decoder is really Windows-1252.
export const latin1Text: typeof Node.latin1Text = (bytes, start, end) => {
  const wanted = bytes.subarray(start, end);
  let text = '';
  for (let at = 0; at < wanted.length; at += CHARACTERS_AT_ONCE) {
    text += String.fromCharCode(...wanted.subarray(at, at + CHARACTERS_AT_ONCE));
  }
  return text;
};

export const codePageText: typeof Node.codePageText = (bytes, codePage) =>
  Promise.resolve(new TextDecoder(codePage).decode(bytes));

export const sha1: typeof Node.sha1 = (text) => bytesToHex(sha1Digest(encoder.encode(text)));

export const tableText: typeof Node.tableText = (name) => {
  const text = BUNDLED_TABLES[name];
  if (text === undefined) throw new Error(`${name} is not in the bundle`);
  return text;
};

export const assetText: typeof Node.assetText = tableText;

/** There is no disk to turn to, so the heap never counts as full. */
export const heapBytesUsed: typeof Node.heapBytesUsed = () => 0;

export class ScratchFile implements Pick<Node.ScratchFile, keyof Node.ScratchFile> {
  private kept: Uint8Array[] = [];

  append(block: Uint8Array): void {
    this.kept.push(block);
  }

  *blocks(): Generator<Uint8Array> {
    yield* this.kept;
  }

  close(): void {
    this.kept = [];
  }
}
