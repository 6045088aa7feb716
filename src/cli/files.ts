/** Opening inputs, and saying in plain words why a file cannot be used. */
import { closeSync, createReadStream, fstatSync, openSync, readFileSync, statSync } from 'node:fs';
import { SYSTEM_FAULTS } from '../messages/calls.js';
import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Message } from '../messages/message.js';
import type { NamedContent } from '../pipeline/source.js';
import { CHUNK_BYTES } from '../support/bytes.js';
import { messageOf, UsageError } from '../support/errors.js';
import { keysOf } from '../support/values.js';

export const STANDARD_STREAM = '-';

const codeOf = (error: unknown): string | undefined =>
  error instanceof Error && 'syscall' in error ? (error as NodeJS.ErrnoException).code : undefined;

export function isClosedPipe(error: unknown): boolean {
  return codeOf(error) === 'EPIPE';
}

/** Nothing for an error that is not the operating system's. */
export function systemCause(error: unknown): Message | string | undefined {
  const given = codeOf(error);
  const code = keysOf(SYSTEM_FAULTS).find((known) => known === given);
  return code ? msg.systemFault({ code }) : given && messageOf(error);
}

export function fileError(action: 'read' | 'write', path: string, error: unknown): Error {
  const cause = isClosedPipe(error) ? undefined : systemCause(error);
  if (cause === undefined) return error as Error;
  if (action === 'read') return new UsageError(msg.cannotRead({ path, cause }));
  return new UsageError(
    msg.cannotWrite({ path: path === STANDARD_STREAM ? msg.standardOutput() : path, cause }),
  );
}

/** Windows refuses to replace an open file with the code for a lack of rights. */
export function replacingError(path: string, error: unknown): Error {
  return codeOf(error) === 'EPERM'
    ? new UsageError(msg.cannotWrite({ path, cause: msg.systemFault({ code: 'EBUSY' }) }))
    : fileError('write', path, error);
}

async function* contentOf(path: string): AsyncGenerator<Buffer> {
  try {
    yield* path === STANDARD_STREAM ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** Fails now if the file cannot be read, but holds it open only while it is being read. */
export function openInput(path: string, locale: MessageLocale): NamedContent {
  if (path === STANDARD_STREAM) {
    return { name: worded(msg.standardInput(), locale), content: contentOf(path) };
  }
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) {
      throw new UsageError(msg.cannotRead({ path, cause: msg.systemFault({ code: 'EISDIR' }) }));
    }
    if (stats.isFile()) closeSync(openSync(path, 'r'));
    return { name: path, content: contentOf(path), size: stats.isFile() ? stats.size : undefined };
  } catch (error) {
    throw fileError('read', path, error);
  }
}

export function openInputs(paths: string[], locale: MessageLocale): NamedContent[] {
  if (paths.length === 0) throw new UsageError(msg.inputNeeded());
  if (paths.filter((path) => path === STANDARD_STREAM).length > 1) {
    throw new UsageError(msg.standardInputTwice());
  }
  return paths.map((path) => openInput(path, locale));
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
    // The file numbers of Windows are too long for a plain number.
    const exact = { bigint: true } as const;
    const [a, b] = [
      input === STANDARD_STREAM ? fstatSync(0, exact) : statSync(input, exact),
      statSync(output, exact),
    ];
    return a.isFile() && a.dev === b.dev && a.ino === b.ino;
  } catch {
    return false;
  }
}
