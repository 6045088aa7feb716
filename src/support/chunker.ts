import { CHUNK_BYTES, MOST_BYTES_PER_UNIT } from './bytes.js';
import { bytesOf } from './platform.js';

const encoder = new TextEncoder();

/** Gathers small texts into chunks of UTF-8. Encoding each in its place is several times faster than joining them first. */
export class Chunker {
  private chunk = new Uint8Array();
  private length = 0;

  /** Gives the chunk that became full, if one did. */
  add(text: string): Uint8Array | undefined {
    const room = text.length * MOST_BYTES_PER_UNIT;
    const isFull = this.length + room > this.chunk.length;
    const full = isFull ? this.take() : undefined;
    if (isFull) this.chunk = new Uint8Array(Math.max(CHUNK_BYTES, room));
    this.length += encoder.encodeInto(text, this.chunk.subarray(this.length)).written;
    return full;
  }

  /** What has been gathered so far, if anything. */
  take(): Uint8Array | undefined {
    const gathered = this.chunk.subarray(0, this.length);
    this.chunk = this.chunk.subarray(this.length);
    this.length = 0;
    return gathered.length > 0 ? bytesOf(gathered) : undefined;
  }
}
