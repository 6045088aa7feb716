import { msg } from '../messages/index.js';
import type { NamedContent } from '../pipeline/source.js';
import { Terminal } from './terminal.js';

const QUIET_START_MS = 1000;
const INTERVAL_MS = 200;
const CLEAR_LINE = '\r\x1b[K';

/** One line that shows how far a long run is. It is drawn only on a terminal. */
export class Progress {
  private nextDraw = performance.now() + QUIET_START_MS;
  private drawn = false;
  private readonly bytes = { read: 0, written: 0 };
  private total = 0;

  constructor(private readonly terminal: Terminal) {}

  /** The source, counted as it is read. */
  reading(source: NamedContent): NamedContent {
    this.total += source.size ?? NaN;
    return { ...source, content: this.counting('read', source.content as AsyncIterable<Uint8Array>) };
  }

  writing(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    return this.counting('written', chunks);
  }

  clear(): void {
    if (this.drawn) process.stderr.write(CLEAR_LINE);
  }

  private async *counting(
    what: 'read' | 'written',
    chunks: AsyncIterable<Uint8Array>,
  ): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      this.bytes[what] += chunk.length;
      if (process.stderr.isTTY && performance.now() >= this.nextDraw) this.draw();
      yield chunk;
    }
  }

  private draw(): void {
    const { read, written } = this.bytes;
    const megabytes = (bytes: number): number => Math.round(bytes / 1e6);
    const percent = this.total > 0 ? Math.floor((100 * read) / this.total) : undefined;
    const line = msg.progress({
      read: megabytes(read),
      percent,
      written: written > 0 ? megabytes(written) : undefined,
    });
    process.stderr.write(CLEAR_LINE + this.terminal.word(line));
    this.drawn = true;
    this.nextDraw = performance.now() + INTERVAL_MS;
  }
}
