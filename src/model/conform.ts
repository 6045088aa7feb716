/** Checks a value against its shape, and upgrades older shapes, in place and in one walk. */
import type { ValueType } from '../messages/catalogue.js';
import { msg } from '../messages/index.js';
import type { Finding, Message } from '../messages/message.js';
import type { Log } from '../support/diagnostics.js';
import type { Place } from '../support/places.js';
import { isRecord } from '../support/values.js';
import { nearest } from '../support/words.js';
import type { AnyShape, ObjectShape, Shape } from './shape.js';

/**
 * `verbatim` keeps all that JSON can hold. `tidy` leaves only what carries meaning, so that no other
 * format meets an unknown key, an empty value, a false flag, spaces at the ends or decomposed letters.
 */
export type Strictness = 'verbatim' | 'tidy';

const MAY_BE_DECOMPOSED = /[\u0300-\uffff]/;

/** `ä`, `š` and `–` in UTF-8, as code pages 437, 850 and 1252 show them. */
const GARBLED = /[├┬┼][^\0-\x7f─]|[ΓÔ]Ç[^\0-\x7f]|Ã[¤¶¥©„–…]|â€/;

export function tidyText(text: string): string {
  const trimmed = text.trim();
  return MAY_BE_DECOMPOSED.test(trimmed) ? trimmed.normalize() : trimmed;
}

function describe(value: unknown): Message {
  if (typeof value === 'string') return msg.textValue({ text: value });
  if (typeof value === 'object') return msg.valueType({ type: Array.isArray(value) ? 'list' : 'object' });
  return msg.verbatim({
    text: typeof value === 'number' || typeof value === 'boolean' ? String(value) : typeof value,
  });
}

function isBlank(value: unknown): boolean {
  return value === undefined || (typeof value === 'string' && value.trim() === '');
}

class Walk {
  faults = 0;
  private readonly path: (string | number)[] = [];

  constructor(
    private readonly tidy: boolean,
    private readonly log: Log,
  ) {}

  /** The value to keep, or nothing if it is to be left out. */
  value(value: unknown, shape: AnyShape): unknown {
    if (value === null || (value === 0 && this.path.at(-1) === 'note')) {
      this.log.warning(msg.olderNoValue({ value: String(value) }), this.place());
      return undefined;
    }
    if (typeof value === 'number' && this.path.at(-1) === 'note') {
      this.log.warning(msg.olderNumberAsNote(), this.place());
      return String(value);
    }
    switch (shape.kind) {
      case 'text':
        return this.text(value, shape.choices);
      case 'integer':
        if (!Number.isInteger(value)) return this.unexpected('integer', value);
        return (value as number) >= shape.minimum && (value as number) < 1e15
          ? value
          : this.unexpected('inRange', value);
      case 'flag':
        if (typeof value !== 'boolean') return this.unexpected('flag', value);
        return this.tidy && !value ? this.empty() : value;
      case 'list':
        return this.list(value, shape.of);
      case 'object':
        return isRecord(value) ? this.object(value, shape) : this.unexpected('object', value);
    }
  }

  private text(value: unknown, choices: readonly string[] | undefined): unknown {
    if (typeof value !== 'string') return this.unexpected('text', value);
    if (choices && !choices.includes(value)) return this.unexpected(msg.oneOf({ choices }), value);
    const garbled = GARBLED.test(value) ? value.split(/\s/).find((word) => GARBLED.test(word)) : undefined;
    if (garbled) this.log.warning(msg.garbledText({ text: garbled }), this.place());
    if (!this.tidy) return value;
    if (MAY_BE_DECOMPOSED.test(value) && /\p{Cs}/u.test(value)) {
      this.fault(msg.loneSurrogate());
    }
    return tidyText(value) || undefined;
  }

  private list(value: unknown, shape: AnyShape): unknown {
    if (!Array.isArray(value) && !(isRecord(value) && shape.kind === 'object')) {
      return this.unexpected('list', value);
    }
    let entries = value as unknown[];
    if (!Array.isArray(value) || entries.some(Array.isArray)) {
      this.log.warning(Array.isArray(value) ? msg.olderNestedList() : msg.olderBareObject(), this.place());
      entries = [value].flat(3);
    }
    let kept = 0;
    for (let index = 0; index < entries.length; index++) {
      this.path.push(index);
      const entry = this.value(entries[index], shape);
      this.path.pop();
      if (entry !== undefined) entries[kept++] = entry;
    }
    if (kept < entries.length) entries.length = kept;
    return this.tidy && kept === 0 ? this.empty() : entries;
  }

  private object(value: Record<string, unknown>, shape: ObjectShape): unknown {
    const faultsBefore = this.faults;
    let hasContent = false;
    for (const given in value) {
      const usualShape = shape.keys.get(given);
      const key = usualShape ? given : this.otherKey(value, given, shape);
      const keyShape = usualShape ?? shape.keys.get(key);
      if (!keyShape) continue;
      const before = value[key];
      this.path.push(key);
      const after = before === undefined ? undefined : this.value(before, keyShape);
      this.path.pop();
      if (after === undefined) Reflect.deleteProperty(value, key);
      else if (after !== before) value[key] = after;
      hasContent ||= after !== undefined && after !== '';
    }
    if (this.faults > faultsBefore) return value;
    const saysNothing =
      !hasContent || (shape.emptyWithout !== undefined && isBlank(value[shape.emptyWithout]));
    if (saysNothing && this.path.length > 0) return this.tidy ? this.empty() : value;
    for (const key of shape.required) if (isBlank(value[key])) this.fault(msg.keyMissing({ key }));
    const fault = this.faults === faultsBefore ? shape.check?.(value as never) : undefined;
    if (fault) this.fault(fault);
    return value;
  }

  /** Renames an alias and returns its proper name, or deals with a key that the model lacks. */
  private otherKey(value: Record<string, unknown>, key: string, shape: ObjectShape): string {
    const alias = shape.aliases.get(key);
    if (alias && !(alias.key in value)) {
      if (alias.older) this.log.warning(msg.olderKey({ key, current: alias.key }), this.place());
      value[alias.key] = value[key];
      Reflect.deleteProperty(value, key);
      return alias.key;
    }
    if (this.tidy) {
      this.log.warning(
        msg.unknownKey({ key, candidates: nearest(key, shape.keys.keys()).slice(0, 1) }),
        this.place(),
      );
      Reflect.deleteProperty(value, key);
    }
    return key;
  }

  /** Reports an empty value, and gives nothing to keep. */
  private empty(): unknown {
    this.log.notice(msg.emptyValue(), this.place());
    return undefined;
  }

  private unexpected(type: ValueType | Message, value: unknown): unknown {
    const wanted = typeof type === 'string' ? msg.valueType({ type }) : type;
    this.fault(msg.unexpectedValue({ wanted, found: describe(value) }));
    return value;
  }

  private fault(finding: Finding): void {
    this.faults++;
    this.log.error(finding, this.place());
  }

  private place(): Place {
    const path = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`)).join('');
    return path ? { path: path.replace(/^\./, '') } : {};
  }
}

/** The value itself, changed in place, or nothing if it has errors. */
export function conform<T>(value: unknown, shape: Shape<T>, strictness: Strictness, log: Log): T | undefined {
  const walk = new Walk(strictness === 'tidy', log);
  const result = walk.value(value, shape);
  return walk.faults === 0 ? (result as T | undefined) : undefined;
}
