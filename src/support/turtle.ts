/** Turtle and N-Triples through n3, with its faults as InputErrors. */
import { EventEmitter } from 'node:events';
import type { Quad } from 'n3';
import { InputError } from './diagnostics.js';

export async function parseTurtle(utf8: AsyncIterable<Buffer>, take: (triple: Quad) => void): Promise<void> {
  const { Parser } = await import('n3');
  // n3 parses each chunk as it is emitted, so a fault is known as soon as emit returns.
  const source = new EventEmitter();
  let fault: Error | undefined;
  new Parser({ format: 'text/turtle' }).parse(source, (error: Error | null, triple: Quad | null) => {
    if (error) fault ??= error;
    else if (triple) take(triple);
  });
  const check = (): void => {
    if (!fault) return;
    const [, cause = fault.message, line] = /^(.*) on line (\d+)\.$/s.exec(fault.message) ?? [];
    const place = line === undefined ? {} : { line: Number(line) };
    throw new InputError(
      'bad-syntax',
      `this is not valid Turtle: ${cause.replace(/\s+/g, ' ').slice(0, 200)}`,
      place,
    );
  };
  for await (const chunk of utf8) {
    source.emit('data', chunk.toString());
    check();
  }
  source.emit('end');
  check();
}
