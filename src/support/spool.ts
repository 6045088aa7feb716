import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getHeapStatistics } from 'node:v8';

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

/** Values stay in memory, which is faster, until the whole process's heap is this large. */
const HEAP_BUDGET = 160 * 1024 * 1024;
const VALUES_BETWEEN_CHECKS = 200;
const VALUES_PER_BLOCK = 20;

/** Keeps JSON values for a second pass, in bounded memory. Whoever makes one closes it. */
export class Spool<T> implements Iterable<T> {
  private values: T[] = [];
  private file: ScratchFile | undefined;

  push(value: T): void {
    if (this.values.push(value) % VALUES_BETWEEN_CHECKS !== 0) return;
    if (!this.file && getHeapStatistics().used_heap_size < HEAP_BUDGET) return;
    this.file ??= new ScratchFile();
    for (let start = 0; start < this.values.length; start += VALUES_PER_BLOCK) {
      this.file.append(Buffer.from(JSON.stringify(this.values.slice(start, start + VALUES_PER_BLOCK))));
    }
    this.values = [];
  }

  *[Symbol.iterator](): Generator<T> {
    for (const block of this.file?.blocks() ?? []) yield* JSON.parse(block.toString()) as T[];
    yield* this.values;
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
