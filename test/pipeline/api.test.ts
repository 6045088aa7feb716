import { createReadStream } from 'node:fs';
import { expect, it } from 'vitest';
import titles from '../../samples/title-list.js';
import * as library from '../../src/index.js';
import { catalogueOf, META, SAMPLE, sample, work } from '../support/helpers.js';

const {
  ConversionError,
  convert,
  convertStream,
  diff,
  InputError,
  read,
  readStream,
  UsageError,
  writeStream,
} = library;

it('exports what it has promised, and no more', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'ConversionError DateError InputError UsageError convert convertStream dateLabel dateLevel diff findTerms formatEdtf formatMarcDate link parseDate parseEdtf read readStream review site template validate write writeStream yearSpan',
  );
});

it('reads and writes streams', async () => {
  const { meta, items } = await readStream(createReadStream(SAMPLE));
  expect(await diff(writeStream({ meta, items }, { to: 'marcxml' }), JSON.stringify(sample()))).toEqual({
    differences: [],
    diagnostics: [],
  });
});

it('takes items only as fast as its output is taken', async () => {
  let made = 0;
  function* endless() {
    for (;;) yield work('A', {}, ++made);
  }
  for await (const chunk of writeStream({ meta: META, items: endless() }, { to: 'turtle' })) {
    if (chunk.length > 0) break;
  }
  expect(made).toBeLessThan(2000);
});

it('throws errors with all diagnostics, at the end of a stream too', async () => {
  const faulty = JSON.stringify(catalogueOf(work('A'), work('B')));
  await expect(read(faulty)).rejects.toMatchObject({
    name: 'ConversionError',
    diagnostics: [{ code: 'duplicate-id' }],
  });
  await expect(read(convertStream(faulty))).rejects.toThrow(ConversionError);
  expect((await read(faulty, { keepGoing: true })).catalogue.items).toEqual([work('A')]);
});

it('refuses wrong settings', async () => {
  for (const settings of [
    { to: 'pdf' },
    { agency: 'x' },
    { options: { agenzy: 'x' } },
    { options: { marcDates: 'x' } },
    { plugins: [{ name: 'x' }] },
    { plugins: [{ ...titles, name: 'csv' }] },
  ]) {
    await expect(convert('{}', settings)).rejects.toThrow(UsageError);
  }
});

it('tells a catalogue from a source', async () => {
  await expect(read(sample())).rejects.toThrow('a source is');
  await expect(library.write(Buffer.from('{}'))).rejects.toThrow('a catalogue is');
});

it("checks a plug-in's items, and reports its faults", async () => {
  expect(String((await convert('A\nB', { plugins: [titles], from: 'titles', to: 'titles' })).output)).toBe(
    'A\nB\n',
  );
  const broken = (readInput) => read('x', { from: 'titles', plugins: [{ ...titles, read: readInput }] });
  await expect(broken(async () => ({ meta: {}, items: [{ id: 'a' }] }))).rejects.toThrow(
    'a: "itemType" is missing',
  );
  await expect(
    broken(() => Promise.reject(new InputError('titles/odd', 'too odd', { line: 2 }))),
  ).rejects.toThrow('line 2: too odd');
});
