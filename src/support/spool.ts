import { bytesOf, heapBytesUsed, ScratchFile, utf8Text } from './platform.js';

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
    if (!this.file && heapBytesUsed() < HEAP_BUDGET) return;
    this.file ??= new ScratchFile();
    for (let start = 0; start < this.values.length; start += VALUES_PER_BLOCK) {
      this.file.append(bytesOf(JSON.stringify(this.values.slice(start, start + VALUES_PER_BLOCK))));
    }
    this.values = [];
  }

  *[Symbol.iterator](): Generator<T> {
    for (const block of this.file?.blocks() ?? []) yield* JSON.parse(utf8Text(block)) as T[];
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
