import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert, write } from '../../src/index.js';
import { catalogue, runs } from '../support/generate.js';
import { diagnosticsOf, LOSSLESS, sample } from '../support/helpers.js';

const MARKS = Buffer.from('\x00\x1b\x1d\x1e\x1f\n\r\t "\'\\$|=<>&{}[](),;:.-/#@^09aXu');

/** Bytes changed, cut out, repeated or swapped for marks that mean something in some syntax. */
const mutation = fc.record({ kind: fc.nat(4), step: fc.nat(1e6), length: fc.nat(40), byte: fc.nat(255) });

function mutate(bytes, { kind, step, length, byte }) {
  const at = (step * 7919) % (bytes.length + 1);
  const inserted = [[byte], [MARKS[byte % MARKS.length]], [], bytes.subarray(at, at + length), []][kind];
  return Buffer.concat([
    bytes.subarray(0, at),
    Buffer.from(inserted),
    bytes.subarray([at + 1, at + 1, at + length, at, bytes.length][kind]),
  ]);
}

it.each(['json', ...LOSSLESS])('damaged %s ends in items or diagnostics', async (from) => {
  const originals = [{ ...sample(), items: sample().items.slice(0, 2) }, ...fc.sample(catalogue, runs(4))];
  const files = await Promise.all(
    originals.map(async (each) => Buffer.from((await write(each, { to: from })).output)),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...files),
    fc.array(mutation, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('json', 'marc', 'csv', 'turtle'),
    async (file, mutations, to) => {
      // Anything but a ConversionError is thrown on, and fails the test.
      const conversion = convert(mutations.reduce(mutate, file), { from, to, keepGoing: true });
      const diagnostics = await diagnosticsOf(conversion);
      const output = await conversion.then(
        (result) => result.output,
        () => undefined,
      );
      expect(output?.length > 0 || diagnostics.some(({ severity }) => severity !== 'notice')).toBe(true);
    },
  );
  await fc.assert(property, { ...runs(150), endOnFailure: true });
});
