import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { convert, read, validate, write } from '../src/index.js';
import { catalogueJsonSchema } from '../src/model/json-schema.js';
import { catalogue, runs } from './support/generate.js';
import {
  catalogueOf,
  diagnosticsOf,
  fi,
  itemsIn,
  messagesOf,
  ROOT,
  SAMPLE,
  sample,
  uuid,
  work,
} from './support/helpers.js';

const json = (...items) => JSON.stringify(catalogueOf(...items));
const text = readFileSync(SAMPLE, 'utf8');

async function* inPieces(bytes, size) {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

describe('reading and writing', () => {
  it('leaves a file as it is', async () => {
    expect(String((await convert(text)).output)).toBe(text);
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text, 'latin1')],
    ['items before meta', Buffer.from(JSON.stringify({ items: sample().items, meta: sample().meta }))],
  ])('reads %s', async (_, bytes) => {
    expect((await read(bytes)).catalogue).toEqual(sample());
  });

  it('reads characters and escapes that are cut between chunks', async () => {
    const original = catalogueOf(work('A', { note: 'ä𝄞\\"'.repeat(20_000) }));
    expect((await read(inPieces(Buffer.from(JSON.stringify(original)), 1001))).catalogue).toEqual(original);
  });

  it('keeps unknown keys in JSON, and reports them as lost elsewhere', async () => {
    const extended = {
      ...catalogueOf(work('A', { gendre: 'x', genre: [{ label: fi('a'), weight: 2 }] })),
      version: 3,
    };
    const { output, diagnostics } = await convert(JSON.stringify(extended));
    expect([JSON.parse(String(output)), diagnostics]).toEqual([extended, []]);
    expect(await messagesOf(convert(JSON.stringify(extended), { to: 'turtle' }))).toEqual([
      expect.stringMatching(/^warning: the unknown key "gendre".*did you mean "genre"/),
      expect.stringMatching(/^warning: the unknown key "weight"/),
      expect.stringMatching(/^warning: the unknown key "version"/),
    ]);
  });

  it('upgrades older shapes, with a warning', async () => {
    const older = json(
      work('A', {
        genre: [[{ label: { locale: 'fi', text: 'a' }, note: 0 }]],
        secondaryAuthor: [{ name: 'B', role: { code: 'writer', label: fi('kirjoittaja') } }],
      }),
    );
    expect(await itemsIn(older)).toEqual([
      work('A', {
        genre: [{ label: fi('a') }],
        secondaryAuthor: [
          { name: 'B', role: { code: 'writer', label: [{ locale: 'fi', label: 'kirjoittaja' }] } },
        ],
      }),
    ]);
    expect((await diagnosticsOf(read(older))).map(({ code }) => code)).toEqual(Array(4).fill('older-shape'));
  });

  it('trims and composes text for other formats, and does not change what it was given', async () => {
    const original = catalogueOf(work(' A\u0308 ', { note: '', children: [] }));
    const { output, diagnostics } = await write(original, { to: 'mrk' });
    expect(await itemsIn(output)).toEqual([work('Ä')]);
    expect(diagnostics).toMatchObject([{ code: 'empty-value', places: [{ path: 'children' }] }]);
    expect(original.items[0].authorizedTitle.title).toBe(' A\u0308 ');
  });

  it.each([
    ['{"meta": {},\n"items": [\n{"id":\n work}]}', 4, "Unexpected token 'w'"],
    ['{"meta": {},\n"items": [{"id": "a",\n}]}', 3, 'Expected double-quoted property name'],
    ['{"meta": {},\n"items": [{"id": "a}\n]}', 2, 'a string has no closing quote'],
    ['{"meta": {},\n"items": [\n{"id": "a"', 3, 'the file ends in the middle'],
    ['{"meta": {}, "items": []}\n{', 2, 'expected the end of the file'],
    [`{"meta": {},\n"items": [${'['.repeat(1000)}`, 2, 'nested deeper than 100 levels'],
  ])('places the fault in %j', async (content, line, cause) => {
    const [error] = await diagnosticsOf(read({ name: 'a.json', content }));
    expect(error).toMatchObject({
      severity: 'error',
      message: expect.stringContaining(cause),
      places: [{ file: 'a.json', line }],
    });
  });
});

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
    const { diagnostics } = await validate(json(work('A', { note: 5, genre: [{}, { label: 'x' }] }), 7));
    expect(
      diagnostics
        .filter(({ severity }) => severity === 'error')
        .map(({ message, places }) => [message, places]),
    ).toEqual([
      ['expected text, but found 5', [{ item: first, path: 'note' }]],
      ['expected a list, but found the text "x"', [{ item: first, path: 'genre[1].label' }]],
      ['expected an object, but found 7', [{ item: 'items[1]' }]],
    ]);
  });
});

describe('the JSON Schema', () => {
  const shipped = JSON.parse(readFileSync(`${ROOT}/mappings/catalogue.schema.json`, 'utf8'));
  const isValid = new Ajv({ strictRequired: false }).compile(shipped);

  it('is the one that the model gives', () => expect(shipped).toEqual(catalogueJsonSchema()));

  it('takes sound catalogues and refuses others', () => {
    fc.assert(
      fc.property(catalogue, (generated) => isValid(generated)),
      runs(30),
    );
    expect(isValid(catalogueOf(work('A', { nonAuthorizedTitle: { title: 'B' } })))).toBe(false);
    expect(isValid(catalogueOf(work('A', { creationYear: [{ years: [{ year: 'pian' }] }] })))).toBe(false);
  });
});
