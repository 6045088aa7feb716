import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { read } from '../../../src/index.js';
import { diagnosticsOf, itemsIn, messagesOf, ROOT, SAMPLE, sample } from '../../support/helpers.js';
import { cell, csv } from '../../support/sheets.js';

describe('rows', () => {
  const list = [
    ['Title', 'Composer', 'Parent'],
    ['Adagio', '', 'Sarja'],
    ['Sarja', 'Kuula, Toivo', ''],
    ['Adagio', '', 'sarja'],
    ['Sarja; sovitettu, piano', '', 'Sarja'],
  ];

  it('become a family, with ids that do not change', async () => {
    const { meta, items } = (await read(csv(...list))).catalogue;
    expect(
      items.map(({ itemType, composer, authorizedTitle }) => [
        itemType,
        composer.name,
        authorizedTitle !== undefined,
      ]),
    ).toEqual([
      ['part', 'Kuula, Toivo', false],
      ['work', 'Kuula, Toivo', true],
      ['part', 'Kuula, Toivo', false],
      ['arrangement', 'Kuula, Toivo', true],
    ]);
    expect(items[1].children).toEqual([items[0].id, items[2].id, items[3].id]);
    expect(meta).toEqual({ composer: items[1].composer, apiVersion: 'v1' });
    expect((await itemsIn([csv(...list), csv(...list)])).map(({ id }) => id)).toEqual(
      items.map(({ id }) => id),
    );
  });

  it('every fault is listed by its cell, column and value', async () => {
    const sheet = csv(
      ['Luettelo'],
      [],
      ['Nimeke', 'Sävelaji', 'Vuosi', 'Emoteos', 'Tyyppi'],
      ['A', 'x', '31.2.1892', 'B'],
      ['', '', '1900'],
      ['B', '', '', 'A', 'laulu'],
      ['C', '', '', 'D', '', 'extra'],
    );
    const found = (await diagnosticsOf(read(sheet))).map(
      ({ severity, message, places: [{ cell, column }] }) =>
        `${severity} ${cell} ${column}: ${message.slice(0, 30)}`,
    );
    expect(found.sort()).toEqual([
      'error A5 Nimeke: the title is empty',
      'error C4 Vuosi: "31.2.1892" cannot be taken as',
      'error D6 Emoteos: "A" leads back to this row',
      'error D7 Emoteos: no work has the title or id "D',

      'error F7 undefined: "extra" lies past the last col',
      'warning B3 Sävelaji: the column "Sävelaji" is not k',
      'warning E3 Tyyppi: the column "Tyyppi" is read as',
    ]);
  });

  it('a dash is no value, a ditto mark is the value above, and an error or a date as an opus costs no row', async () => {
    expect(Object.keys(await cell('Lyricist', '-'))).toEqual(['itemType', 'id', 'authorizedTitle']);
    const { catalogue, diagnostics } = await read(
      csv(['Title', 'Composer', 'Opus', 'Year'], ['A', 'Kuula, Toivo'], ['B', '"', '2026-09-01', '#REF!']),
    );
    expect(catalogue.items[1]).toEqual({
      itemType: 'work',
      id: expect.any(String),
      composer: catalogue.items[0].composer,
      authorizedTitle: { title: 'B' },
      note: 'Opus: 2026-09-01',
    });
    expect(diagnostics.map(({ severity, places }) => `${severity} ${places[0].cell}`)).toEqual([
      'warning C3',
      'notice B3',
      'warning D3',
    ]);
  });

  // The ids are those that commit 0785e43 gave these rows.
  it('keep their ids, whatever is made of their titles, their names and the rows around them', async () => {
    const list =
      'Nimeke;Säveltäjä;Opus;Vuosi\nLaulut;;;\nKolme laulua;Eero Malli;13;1900\nIlta;;13/1;\nIlta;Eero Malli;;1901\nLaulut;Eero Malli;14;1902\n';
    const works = (await itemsIn(list, { options: { uniformTitles: true } })).filter(
      ({ itemType }) => itemType === 'work',
    );
    expect(works.map(({ id }) => id)).toEqual([
      'work-13bd5570-39fc-5b7d-922b-bfc641f2e302',
      'work-1ba627f2-f08a-5ed3-8ecd-02b1c38a76c5',
      'work-78973c87-200b-59a9-a710-691320edfcc0',
    ]);
  });

  it('a row that replaces a fuller item says what is lost', async () => {
    const row = csv(['Title', 'ID'], ['Illalle', sample().items[6].id]);
    expect(await messagesOf(read([readFileSync(SAMPLE), row]))).toEqual([
      expect.stringMatching(/^warning: .* lacks its creationYear, mediumOfPerformance, genre, language$/),
    ]);
  });

  it('--composer and --columns', async () => {
    for (const columns of ['Kappale;Nimeke\nHylly;\n', '{"kappale": "title", "Hylly": null}']) {
      const { catalogue, diagnostics } = await read(csv(['Kappale', 'Hylly'], ['A', '3']), {
        from: 'csv',
        options: { columns, composer: 'Kuula, Toivo' },
      });
      expect([catalogue.items, diagnostics]).toMatchObject([
        [{ authorizedTitle: { title: 'A' }, composer: { name: 'Kuula, Toivo' } }],
        [],
      ]);
    }
  });

  it('additions reuse the names and parents of a catalogue', async () => {
    const additions = `${readFileSync(`${ROOT}/samples/additions.csv`, 'utf8').replace('Kantaesitys', 'Kantaesitys;Sanoittaja')}Uusi;;;;;;;;fröding, gustaf, 1860-1911\n`;
    const { meta, items } = (await read([readFileSync(SAMPLE), additions])).catalogue;
    const titled = (title) => items.find(({ authorizedTitle }) => authorizedTitle?.title === title);
    expect(meta).toEqual(sample().meta);
    expect(titled('Finlandia, op26').children).toEqual([
      titled('Finlandia, op26; sovitettu, piano').id,
      titled('Finlandia, op26. Hymni').id,
    ]);
    expect(titled('Uusi').composer).toEqual(meta.composer);
    expect({ ...titled('Uusi').secondaryAuthor[0], role: 0 }).toEqual({
      ...titled('Säv, säv, susa').secondaryAuthor[0],
      role: 0,
    });
  });
});
