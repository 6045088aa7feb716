import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read, write } from '../../src/index.js';
import { catalogue, runs } from '../support/generate.js';
import { catalogueOf, LOSSLESS, sample, work } from '../support/helpers.js';

async function through(original, to, options = {}) {
  return read((await write(original, { to, options })).output);
}

describe.each(LOSSLESS)('%s', (format) => {
  it('returns the sample whole, and says nothing', async () => {
    expect(await through(sample(), format)).toStrictEqual({ catalogue: sample(), diagnostics: [] });
  });

  it('returns generated catalogues whole', async () => {
    const returnsWhole = fc.asyncProperty(catalogue, async (original) => {
      const { catalogue: back, diagnostics } = await through(original, format);
      expect(back).toStrictEqual(original);
      expect(diagnostics).toEqual([]);
    });
    await fc.assert(returnsWhole, runs(format === 'xlsx' ? 30 : 100));
  });

  it('returns text that is longer than a field or a cell', async () => {
    const long = catalogueOf(
      work('Pitkä', {
        note: 'Sana äö. '.repeat(4000).trim(),
        alternativeTitle: [{ title: '𝄞'.repeat(3000) }],
        sources: [{ reference: `${'a  '.repeat(4000)}b`, id: 'source-1' }],
      }),
    );
    expect((await through(long, format)).catalogue).toStrictEqual(long);
  });
});

it.each(['sv', 'en'])('a sheet with %s headers returns whole', async (lang) => {
  await fc.assert(
    fc.asyncProperty(catalogue, async (original) => {
      expect((await through(original, 'csv', { lang, delimiter: ';' })).catalogue).toStrictEqual(original);
    }),
    runs(40),
  );
});
