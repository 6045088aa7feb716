import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BLOCK_BYTES = 1024 * 1024;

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
  *blocks(): Generator<Buffer> {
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

/** Values up to this count stay in memory, which covers the catalogues of most composers. */
const VALUES_IN_MEMORY = 1000;

/** Keeps JSON values for a second pass, in constant memory. Whoever makes one closes it. */
export class Spool<T> implements Iterable<T> {
  private readonly first: T[] = [];
  private pending: string[] = [];
  private pendingLength = 0;
  private file: ScratchFile | undefined;

  push(value: T): void {
    if (this.first.length < VALUES_IN_MEMORY) {
      this.first.push(value);
      return;
    }
    const line = JSON.stringify(value);
    this.pending.push(line);
    this.pendingLength += line.length;
    if (this.pendingLength < BLOCK_BYTES) return;
    (this.file ??= new ScratchFile()).append(Buffer.from(this.pending.join('\n')));
    this.pending = [];
    this.pendingLength = 0;
  }

  *[Symbol.iterator](): Generator<T> {
    yield* this.first;
    for (const block of this.file?.blocks() ?? []) {
      for (const line of block.toString().split('\n')) yield JSON.parse(line) as T;
    }
    for (const line of this.pending) yield JSON.parse(line) as T;
  }

  /** The last pass. */
  *drain(): Generator<T> {
    try {
      yield* this;
    } finally {
      this.close();
    }
  }

  close(): void {
    this.file?.close();
    this.file = undefined;
  }

  /** A spool that holds all of `values`. `visit` sees each on its way in. */
  static async of<T>(values: AsyncIterable<T> | Iterable<T>, visit?: (value: T) => void): Promise<Spool<T>> {
    const spool = new Spool<T>();
    try {
      for await (const value of values) {
        visit?.(value);
        spool.push(value);
      }
    } catch (error) {
      spool.close();
      throw error;
    }
    return spool;
  }
}
