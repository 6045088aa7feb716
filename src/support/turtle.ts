/** Turtle and N-Triples through n3, with its faults as InputErrors. */
import { EventEmitter } from 'node:events';
import type { Quad } from 'n3';
import { InputError } from './diagnostics.js';

function syntaxError({ message }: Error): InputError {
  const [, cause = message, line] = /^(.*) on line (\d+)\.$/s.exec(message) ?? [];
  const place = line === undefined ? {} : { line: Number(line) };
  return new InputError(
    'bad-syntax',
    `this is not valid Turtle: ${cause.replace(/\s+/g, ' ').slice(0, 200)}`,
    place,
  );
}

export async function parseTurtle(utf8: AsyncIterable<Buffer>, take: (triple: Quad) => void): Promise<void> {
  const { Parser } = await import('n3');
  // n3 parses each chunk as it is emitted, so a throw comes out of emit. Left to go on after a fault, n3 may crash.
  const source = new EventEmitter();
  new Parser({ format: 'text/turtle' }).parse(source, (error: Error | null, triple: Quad | null) => {
    if (error) throw syntaxError(error);
    if (triple) take(triple);
  });
  for await (const chunk of utf8) source.emit('data', chunk.toString());
  source.emit('end');
}
