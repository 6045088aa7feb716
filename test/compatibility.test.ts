/** What users have stored must open whole in every later release. Never write test/stored/ again; add a version. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { link, read } from '../src/index.js';
import { readTable } from '../src/support/tables.js';
import { finnishPlural } from '../src/vocab/inflection.js';
import { itemsIn, ROOT } from './support/helpers.js';

const stored = (path) => readFileSync(`${ROOT}/test/stored/${path}`);

const filesOf = (version) =>
  readdirSync(`${ROOT}/test/stored/${version}`).map((name) => `${version}/${name}`);

it.each(['v1', 'v2'].flatMap(filesOf))('%s opens whole', async (path) => {
  expect(await read(stored(path))).toEqual({
    catalogue: JSON.parse(String(stored('v1/catalogue.json'))),
    diagnostics: [],
  });
});

it.each([1, 2])('choices of version %i hold', async (version) => {
  const choices = stored(`choices/version-${version}.json`);
  const { catalogue, diagnostics } = await read(stored('choices/list.csv'), { choices });
  expect(catalogue.items[0].authorizedTitle).toEqual({ title: 'Sonaatit, viulu, piano, op7 (1912)' });
  expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
});

it('the ids and the headings in choices of version 2 hold', async () => {
  const [list, choices] = [stored('choices/list.csv'), stored('choices/version-2.json')];
  const ids = (await itemsIn(list, { choices })).map(({ id }) => id);
  expect(ids).toEqual(Object.keys(JSON.parse(String(choices)).works));
  const record = '=LDR  00000ncm a2200000 i 4500\n=700  12$aMalli, Eero.$tSonaatti\n';
  expect((await link(list, record, { choices })).changes).toMatchObject([{ item: ids[0] }]);
});

it('name-based ids stay the same', async () => {
  const [row] = await itemsIn('Title;Composer;Sources\nSilja;Kuula, Toivo;Kortisto\n');
  const [record] = await itemsIn('=LDR  00000nz  a2200000n  4500\n=001  1\n=003  XX\n=130  \\0$aSilja\n');
  expect([row.id, row.composer.id, row.sources[0].id, record.id]).toMatchInlineSnapshot(`
    [
      "work-927d4ed8-7841-5884-9cf2-1f9035310633",
      "name-9e1f2dd8-a81a-5263-9b04-e2921d483167",
      "source-7b731be4-0f85-54f9-8f9e-f20727a470b8",
      "work-ab6f5398-0263-5599-bb0d-e1cc6acabef1",
    ]
  `);
});

// A new row goes at a table's end, past the rows that are counted here.
it('the rows that stored files depend on stay the same', () => {
  const digest = (table, rows, columns) => {
    const facts = readTable(table)
      .slice(0, rows)
      .map((row) => [row.id ?? row.code, row.fi, ...columns(row)]);
    return createHash('sha1').update(JSON.stringify(facts)).digest('hex').slice(0, 12);
  };
  expect([
    digest('seko.tsv', 1241, ({ flags, fi }) => [flags, finnishPlural(fi)]),
    digest('slm.tsv', 409, () => []),
    digest('yso-places.tsv', 4123, () => []),
    digest('languages.tsv', 417, () => []),
    digest('codes.tsv', 34, ({ marc, sv, en }) => [marc, sv, en]),
    digest('columns.tsv', 56, ({ sv, en }) => [sv, en]),
  ]).toMatchInlineSnapshot(`
    [
      "54557c3ca8a7",
      "a8606c50932e",
      "4cc7c709f14d",
      "aa5e28e127dc",
      "ad3b9678ade0",
      "789f9af1adef",
    ]
  `);
});
