/** Opening inputs, and saying in plain words why a file cannot be used. */
import { closeSync, createReadStream, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import type { NamedContent } from '../pipeline/source.js';
import { messageOf, UsageError } from '../support/diagnostics.js';

export const STANDARD_STREAM = '-';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  EROFS: 'the disk is read-only',
};

const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;

export function isClosedPipe(error: unknown): boolean {
  return codeOf(error) === 'EPIPE';
}

/** Nothing for an error that is not the operating system's. */
export function systemCause(error: unknown): string | undefined {
  const code = codeOf(error);
  return code === undefined ? undefined : (CAUSES[code] ?? messageOf(error));
}

export function fileError(action: 'read' | 'write', path: string, error: unknown): Error {
  const cause = isClosedPipe(error) ? undefined : systemCause(error);
  return cause === undefined ? (error as Error) : new UsageError(`cannot ${action} ${path}: ${cause}`);
}

const READ_CHUNK_BYTES = 256 * 1024;

async function* contentOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === STANDARD_STREAM
      ? process.stdin
      : createReadStream(path, { highWaterMark: READ_CHUNK_BYTES });
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Fails now if the file cannot be read, but holds it open only while it is being read. */
export function openInput(path: string): NamedContent {
  if (path === STANDARD_STREAM) return { name: 'standard input', content: contentOf(path) };
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new UsageError(`cannot read ${path}: it is a folder`);
    if (stats.isFile()) closeSync(openSync(path, 'r'));
    return { name: path, content: contentOf(path), size: stats.isFile() ? stats.size : undefined };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

export function openInputs(paths: string[]): NamedContent[] {
  if (paths.length === 0) throw new UsageError('name an input file, or - for standard input');
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1) {
    throw new UsageError('standard input can be read only once');
  }
  return paths.map(openInput);
}

export function readWhole(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Whether writing `output` would overwrite `input`, under any of its names. */
export function isSameFile(input: string, output: string): boolean {
  try {
    const [a, b] = [input === STANDARD_STREAM ? fstatSync(0) : statSync(input), statSync(output)];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
