/** A message is data: the name of its case, and its values. Each case is worded in every language. */
import type { Advice, BuiltInCode, DiagnosticCode } from './codes.js';
import type { MessageLocale } from './locales.js';

export interface Message {
  readonly kind: string;
  readonly values: Readonly<Record<string, unknown>>;
}

/** A message that can be a diagnostic. */
export interface Finding extends Message {
  readonly code: DiagnosticCode;
}

/** A value that is itself a message reaches the wording as text. */
type Worded<V> = {
  [K in keyof V]: Exclude<V[K], Message> | ([Extract<V[K], Message>] extends [never] ? never : string);
};

type Wordings<V> = Record<MessageLocale, string | ((values: Worded<V>) => string)>;

export interface Case<V, M extends Message = Message> {
  wordings: Wordings<V>;
  code?: BuiltInCode;
  /** Where the code's usual advice would not fit. */
  advice?: Advice;
  /** For the compiler only. */
  types?: [values: V, message: M];
}

/** Words that are part of another message, of an error in the call, or of the help. */
export function phrase<V = undefined>(wordings: Wordings<V>): Case<V> {
  return { wordings };
}

export function finding<V = undefined>(
  code: BuiltInCode,
  wordings: Wordings<V>,
  advice?: Advice,
): Case<V, Finding> {
  return { code, wordings, advice };
}
