/**
 * Reads a JSON file of any size: the structure around the large list is read token by token,
 * and each value inside it is cut out whole for JSON.parse, which no streaming parser matches in speed.
 */
import { msg } from '../messages/index.js';
import type { Message } from '../messages/message.js';
import type { Bytes } from './bytes.js';
import { InputError, messageOf } from './errors.js';
import { LIMITS, tooDeep, tooLarge } from './limits.js';
import { joinBytes, utf8Text } from './platform.js';

const NEWLINE = 0x0a;
const SPACE = 0x20;
const FOUR_SPACES = 0x20202020;
const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_LIST = 0x5b;
const CLOSE_LIST = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;

/** Where JSON.parse meets a token that it does not expect; its message gives no position for those. */
function locateToken(text: string): number {
  let [sound, broken] = [0, text.length];
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1;
    try {
      JSON.parse(text.slice(0, middle));
      sound = middle;
    } catch (error) {
      if (messageOf(error).startsWith('Unexpected token')) broken = middle;
      else sound = middle;
    }
  }
  return sound;
}

function notJson(cause: Message | string, line: number): InputError {
  return new InputError(msg.notJson({ cause }), { line });
}

function parse(text: string, firstLine: number): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const position = Number(/at position (\d+)/.exec(message)?.[1] ?? locateToken(text));
    const cause = message.replace(/( in JSON)? at position.*|, (\.\.\.)?".*/s, '');
    throw notJson(cause, firstLine + text.slice(0, position).split('\n').length - 1);
  }
}

export class JsonStream {
  /** The line of the next unread byte. */
  line = 1;
  private buffer: Uint8Array = new Uint8Array();
  private at = 0;
  private readonly chunks: AsyncIterator<Uint8Array>;

  constructor(
    utf8: Bytes,
    private readonly valueLimit: number = LIMITS.entryBytes,
  ) {
    this.chunks = utf8[Symbol.asyncIterator]();
  }

  /** The next character that is not white space, left unread; nothing at the end of the file. */
  async peek(): Promise<string | undefined> {
    do {
      for (; this.at < this.buffer.length; this.at++) {
        const byte = this.buffer[this.at] ?? 0;
        if (byte > SPACE) return String.fromCharCode(byte);
        if (byte === NEWLINE) this.line++;
      }
    } while (await this.fill());
    return undefined;
  }

  /** Reads the next value whole. */
  async value(): Promise<unknown> {
    if ((await this.peek()) === undefined) throw this.unexpected(msg.jsonValue(), undefined);
    const line = this.line;
    let end: number | undefined;
    while ((end = this.endOfValue()) === undefined) {
      if (this.buffer.length - this.at > this.valueLimit) {
        throw tooLarge('jsonValue', this.valueLimit, { line });
      }
      if (!(await this.fill())) {
        throw notJson(msg.jsonEndsInValue(), line);
      }
    }
    const text = utf8Text(this.buffer, this.at, end);
    this.at = end;
    return parse(text, line);
  }

  /** Steps into an object, and yields each key. The caller reads its value. */
  async *keys(): AsyncGenerator<string> {
    await this.expect('{');
    for (let first = true; await this.continues('}', first); first = false) {
      const next = await this.peek();
      if (next !== '"') throw this.unexpected(msg.jsonKey(), next);
      const key = (await this.value()) as string;
      await this.expect(':');
      yield key;
    }
  }

  /** Steps into a list, and yields each value. */
  async *values(): AsyncGenerator {
    await this.expect('[');
    for (let first = true; await this.continues(']', first); first = false) yield await this.value();
  }

  async expectEnd(): Promise<void> {
    const next = await this.peek();
    if (next !== undefined) throw this.unexpected(msg.jsonEnd(), next);
  }

  private async expect(mark: string): Promise<void> {
    const next = await this.peek();
    if (next !== mark) throw this.unexpected(msg.jsonMarks({ marks: [mark] }), next);
    this.at++;
  }

  private async continues(close: string, first: boolean): Promise<boolean> {
    const next = await this.peek();
    if (first && next !== close) return true;
    if (next !== close && next !== ',') throw this.unexpected(msg.jsonMarks({ marks: [',', close] }), next);
    this.at++;
    return next === ',';
  }

  private unexpected(wanted: Message, found: string | undefined): InputError {
    return notJson(msg.jsonExpected({ wanted, found }), this.line);
  }

  /** At least doubles what is unread, so that a long value is scanned only a few times. */
  private async fill(): Promise<boolean> {
    const rest = this.buffer.subarray(this.at);
    const parts = [rest];
    for (let added = 0; added <= rest.length;) {
      const next = await this.chunks.next();
      if (next.done) break;
      parts.push(next.value);
      added += next.value.length;
    }
    this.buffer = joinBytes(parts);
    this.at = 0;
    return this.buffer.length > rest.length;
  }

  /** The end of the value that starts here, if the buffer holds it. Moves `line` there. */
  private endOfValue(): number | undefined {
    const { buffer } = this;
    const { length } = buffer;
    const words = new DataView(buffer.buffer, buffer.byteOffset, length);
    let { line } = this;
    let depth = 0;
    for (let at = this.at; at < length; at++) {
      const byte = buffer[at];
      if (byte === SPACE) continue;
      if (byte === NEWLINE) {
        line++;
        // Indentation is over half of a published file.
        while (at + 4 < length && words.getUint32(at + 1) === FOUR_SPACES) at += 4;
        continue;
      }
      if (byte === QUOTE) {
        // A line end cannot be inside a string: stopping there places a missing quote right.
        for (at++; at < length && buffer[at] !== QUOTE; at++) {
          if (buffer[at] === BACKSLASH) at++;
          else if (buffer[at] === NEWLINE) throw notJson(msg.jsonOpenString(), line);
        }
        if (at >= length || depth > 0) continue;
      } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
        if (++depth > LIMITS.depth) throw tooDeep('JSON', { line });
        continue;
      } else if (depth === 0 && (byte === COMMA || byte === CLOSE_OBJECT || byte === CLOSE_LIST)) {
        if (at === this.at) throw this.unexpected(msg.jsonValue(), String.fromCharCode(byte));
        at--;
      } else if ((byte !== CLOSE_OBJECT && byte !== CLOSE_LIST) || --depth > 0) {
        continue;
      }
      this.line = line;
      return at + 1;
    }
    return undefined;
  }
}
