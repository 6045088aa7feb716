import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validate } from '../../src/index.js';
import { catalogueOf, fi, SAMPLE, uuid, work } from '../support/helpers.js';

const json = (...items) => JSON.stringify(catalogueOf(...items));
const text = readFileSync(SAMPLE, 'utf8');

describe('validation', () => {
  const [first, second] = [1, 2].map((number) => `work-${uuid(number)}`);
  const dated = (label, more) =>
    work('A', { creationYear: [{ label: fi(label), years: [{ year: 1915 }], ...more }] });

  it('finds nothing in the sample', async () => {
    expect(await validate(text)).toEqual({ valid: true, diagnostics: [] });
  });

  it.each([
    ['error', 'bad-shape', [work('A', { creationYear: [{ years: [{ year: 'pian' }] }] })]],
    ['error', 'bad-shape', [work('A', { nonAuthorizedTitle: { title: 'B' } })]],
    ['error', 'bad-shape', [work(' ')]],
    ['error', 'bad-shape', [work('A', { itemType: 'song' })]],
    ['error', 'duplicate-id', [work('A'), work('B')]],
    ['error', 'cycle', [work('A', { parent: first })]],
    ['error', 'cycle', [work('B', { parent: first }, 2), work('A', { parent: second })]],
    ['error', 'cycle', [work('A', { children: [first] })]],
    ['error', 'bad-date', [work('A', { dedicatedTo: [{ date: '1917-02-30' }] })]],
    [
      'error',
      'bad-date',
      [work('A', { creationYear: [{ years: [{ year: 1916 }, { year: 1915 }], timespan: true }] })],
    ],
    ['warning', 'missing-relative', [work('A', { parent: second })]],
    ['warning', 'relatives-disagree', [work('A', { parent: second }), work('B', {}, 2)]],
    ['warning', 'relatives-disagree', [work('A', { children: [second] }), work('B', {}, 2)]],
    ['warning', 'duplicate-heading', [work('A', {}, 2), work('a')]],
    ['warning', 'label-contradicts', [dated('1916')]],
    ['warning', 'label-contradicts', [dated('1915', { edtf: '1920~' })]],
    ['warning', 'label-contradicts', [work('A', { firstPerformed: [{ date: '1917-03-04', year: 1918 }] })]],
    ['warning', 'malformed-uri', [work('A', { genre: [{ slmUri: 'http://urn.fi/URN:NBN:fi:au:slm:651' }] })]],
    ['warning', 'malformed-id', [work('A', { itemType: 'part' })]],
    ['warning', 'bad-offset', [work('A', { alternativeTitle: [{ title: 'Les saisons', offset: 5 }] })]],
  ])('%s %s (%#)', async (severity, code, items) => {
    const { valid, diagnostics } = await validate(json(...items));
    expect(valid).toBe(severity !== 'error');
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ severity, code, places: [expect.objectContaining({ item: first })] }),
    );
  });

  it('lists every fault with its path', async () => {
    const { diagnostics } = await validate(json(work('A', { note: true, genre: [{}, { label: 'x' }] }), 7));
    expect(
      diagnostics
        .filter(({ severity }) => severity === 'error')
        .map(({ message, places }) => [message, places]),
    ).toEqual([
      ['expected text, but found true', [{ item: first, path: 'note' }]],
      ['expected a list, but found the text "x"', [{ item: first, path: 'genre[1].label' }]],
      ['expected an object, but found 7', [{ item: 'items[1]' }]],
    ]);
  });
});
