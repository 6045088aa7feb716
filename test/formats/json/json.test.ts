import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert, read, write } from '../../../src/index.js';
import {
  catalogueOf,
  diagnosticsOf,
  fi,
  itemsIn,
  messagesOf,
  SAMPLE,
  sample,
  work,
} from '../../support/helpers.js';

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
