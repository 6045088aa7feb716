import type { DiagnosticCode } from '../messages/codes.js';
import { msg, worded } from '../messages/index.js';
import type { MessageLocale } from '../messages/locales.js';
import type { Finding, Message } from '../messages/message.js';
import { findingIn, type Log, type LogArguments } from './diagnostics.js';
import type { Place } from './places.js';

/** An error whose message can be worded in any language. It starts in English. */
export class WordedError extends Error {
  /** @internal */
  readonly said: Message;

  constructor(message: Message | string) {
    super(worded(message));
    this.said = typeof message === 'string' ? msg.verbatim({ text: message }) : message;
  }
}

/** A fault that ends the reading of an input. */
export class InputError extends WordedError {
  override readonly name = 'InputError';
  readonly code: DiagnosticCode;
  readonly place: Place;

  constructor(code: DiagnosticCode, message: string, place?: Place);
  /** @internal */
  constructor(finding: Finding, place?: Place);
  constructor(...report: LogArguments) {
    const [finding, place = {}] = findingIn(report);
    super(finding);
    this.code = finding.code;
    this.place = place;
  }
}

/** A wrong call: an unknown format or option, or a file that cannot be opened. */
export class UsageError extends WordedError {
  override readonly name = 'UsageError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** What an error says: as data if it is ours, and otherwise in its own words. */
export function causeOf(error: unknown): Message | string {
  return error instanceof WordedError ? error.said : messageOf(error);
}

/** The same error, with its message in the caller's language. */
export function inLocale<T>(error: T, locale: MessageLocale | undefined): T {
  if (error instanceof WordedError) error.message = worded(error.said, locale);
  return error;
}

/** Reports an InputError. Anything else is not the input's fault, and is thrown on. */
export function logInputError(error: unknown, log: Log): void {
  // By its name, since a plug-in throws the class of its own copy of this package.
  if (!(error instanceof Error) || error.name !== 'InputError') throw error;
  const { code, message, place } = error as Error & Pick<InputError, 'code' | 'place'>;
  if (error instanceof InputError) log.error({ ...error.said, code }, place);
  else log.error(code, message, place);
}
