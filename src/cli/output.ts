/** Output that appears whole or not at all. */
import { randomUUID } from 'node:crypto';
import { chmodSync, createWriteStream, openSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { msg } from '../messages/index.js';
import { UsageError } from '../support/errors.js';
import { ScratchFile } from '../support/platform.js';
import { fileError, replacingError, STANDARD_STREAM } from './files.js';

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function print(output: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(output, (error) =>
      error ? reject(fileError('write', STANDARD_STREAM, error)) : resolve(),
    );
  });
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Files that are written beside their places, and moved there together once all is well. */
export class Staging {
  private readonly temporaries = new Set<string>();
  private readonly steps: (() => Promise<void> | void)[] = [];
  private readonly scratches: ScratchFile[] = [];

  private readonly interrupt = (signal: NodeJS.Signals): void => {
    this.discard();
    // With no listener left, the signal ends the process as its sender expects.
    process.kill(process.pid, signal);
  };

  /** Runs `work`, and removes all that it has staged but not committed. */
  static async during<T>(work: (staging: Staging) => Promise<T>): Promise<T> {
    const staging = new Staging();
    try {
      return await work(staging);
    } finally {
      staging.discard();
    }
  }

  async add(path: string, chunks: Chunks): Promise<void> {
    try {
      const existing = path === STANDARD_STREAM ? undefined : statSync(path, { throwIfNoEntry: false });
      if (existing?.isDirectory()) {
        throw new UsageError(msg.cannotWrite({ path, cause: msg.folderAsOutput() }));
      }
      if (path === STANDARD_STREAM || existing?.isFile() === false) await this.addStream(path, chunks);
      else await this.addFile(path, existing?.mode, chunks);
    } catch (error) {
      throw fileError('write', path, error);
    }
  }

  /** For output that is made elsewhere, in a temporary file or folder that is removed at the end. */
  addStep(temporary: string, step: () => void): void {
    if (this.temporaries.size === 0) for (const signal of SIGNALS) process.once(signal, this.interrupt);
    this.temporaries.add(temporary);
    this.steps.push(step);
  }

  async commit(): Promise<void> {
    for (const step of this.steps.splice(0)) await step();
  }

  /** `mode` is that of the file which is there already. */
  private async addFile(path: string, mode: number | undefined, chunks: Chunks): Promise<void> {
    const target = mode === undefined ? path : realpathSync(path);
    const temporary = join(
      dirname(target),
      `.${basename(target).slice(0, 100)}.${randomUUID().slice(0, 8)}.tmp`,
    );
    const descriptor = openSync(temporary, 'wx');
    this.addStep(temporary, () => {
      try {
        renameSync(temporary, target);
      } catch (error) {
        throw replacingError(path, error);
      }
    });
    await pipeline(chunks, createWriteStream(temporary, { fd: descriptor }));
    if (mode !== undefined) chmodSync(temporary, mode);
  }

  /** A pipe or a device cannot be replaced, so its bytes wait in a scratch file. */
  private async addStream(path: string, chunks: Chunks): Promise<void> {
    const scratch = new ScratchFile();
    this.scratches.push(scratch);
    for await (const chunk of chunks) scratch.append(chunk);
    this.steps.push(async () => {
      if (path === STANDARD_STREAM) for (const block of scratch.blocks()) await print(block);
      else {
        await pipeline(scratch.blocks(), createWriteStream(path)).catch((error: unknown) =>
          Promise.reject(fileError('write', path, error)),
        );
      }
    });
  }

  private discard(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupt);
    for (const temporary of this.temporaries) rmSync(temporary, { force: true, recursive: true });
    for (const scratch of this.scratches.splice(0)) scratch.close();
  }
}

export function writeWhole(path: string, bytes: Uint8Array): Promise<void> {
  return Staging.during(async (staging) => {
    await staging.add(path, [bytes]);
    await staging.commit();
  });
}
