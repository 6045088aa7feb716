/**
 * A small language for describing the model's values. One description gives the checks, the upgrades
 * of older files and the JSON Schema. Validation libraries copy their input, which reorders keys,
 * drops unknown ones and would cost a large share of a conversion's time.
 */
import type { Finding } from '../messages/message.js';

/** Says what is wrong with a value whose parts are sound, or nothing. */
export type Check<T> = (value: T) => Finding | undefined;

export interface ObjectShape {
  kind: 'object';
  name: string;
  keys: Map<string, AnyShape>;
  required: string[];
  /** Other spellings of a key. Those that only older releases have are reported. */
  aliases: Map<string, { key: string; older: boolean }>;
  /** Without this key the object says nothing. */
  emptyWithout?: string;
  check?: Check<never>;
}

export type AnyShape =
  | { kind: 'text'; choices?: readonly string[] }
  | { kind: 'integer'; minimum: number }
  | { kind: 'flag' }
  | { kind: 'list'; of: AnyShape }
  | ObjectShape;

/** A shape of values of type T. The type is for the compiler only. */
export type Shape<T> = AnyShape & { type?: (value: T) => T };

export type Keys<T> = { [K in keyof T]-?: Shape<Exclude<T[K], undefined>> };

export const text: Shape<string> = { kind: 'text' };
export const flag: Shape<boolean> = { kind: 'flag' };

export function choice<T extends string>(choices: readonly T[]): Shape<T> {
  return { kind: 'text', choices };
}

export function integer(minimum: number): Shape<number> {
  return { kind: 'integer', minimum };
}

export function list<T>(of: Shape<T>): Shape<T[]> {
  return { kind: 'list', of };
}

interface ObjectRules<T> {
  required?: (keyof T & string)[];
  aliases?: Record<string, { key: keyof T & string; older: boolean }>;
  emptyWithout?: keyof T & string;
  check?: Check<T>;
}

export function object<T>(name: string, keys: Keys<T>, rules: ObjectRules<T> = {}): Shape<T> {
  const { required = [], aliases = {}, emptyWithout, check } = rules;
  return {
    kind: 'object',
    name,
    keys: new Map(Object.entries(keys as Record<string, AnyShape>)),
    required,
    aliases: new Map(Object.entries(aliases)),
    emptyWithout,
    check,
  };
}
