/** Turtle and N-Triples through n3, with its faults as InputErrors. */

import type { Quad } from 'n3';
import { msg } from '../messages/index.js';
import type { Bytes } from './bytes.js';
import { InputError } from './errors.js';
import { utf8Text } from './platform.js';

function syntaxError({ message }: Error): InputError {
  const [, cause = message, line] = /^(.*) on line (\d+)\.$/s.exec(message) ?? [];
  const place = line === undefined ? {} : { line: Number(line) };
  return new InputError(msg.notTurtle({ cause: cause.replace(/\s+/g, ' ').slice(0, 200) }), place);
}

export async function parseTurtle(utf8: Bytes, take: (triple: Quad) => void): Promise<void> {
  const { Parser } = await import('n3');
  // Of a stream, n3 needs only `on`.
  // n3 parses each chunk as it gets it, so a throw comes out of its listener. Left to go on after a fault, n3 may crash.
  const listeners = new Map<string, (text?: string) => void>();
  const source = { on: (event: string, listener: () => void) => listeners.set(event, listener) };
  new Parser({ format: 'text/turtle' }).parse(source as never, (error: Error | null, triple: Quad | null) => {
    if (error) throw syntaxError(error);
    if (triple) take(triple);
  });
  for await (const chunk of utf8) listeners.get('data')?.(utf8Text(chunk));
  listeners.get('end')?.();
}
