import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { writeTemplate } from '../src/formats/sheet/list/template.js';
import { read, write } from '../src/index.js';
import {
  catalogueOf,
  diagnosticsOf,
  fi,
  itemsIn,
  lacks,
  messagesOf,
  ROOT,
  run,
  SAMPLE,
  sample,
  scratch,
  seko,
  work,
  written,
} from './support/helpers.js';

const csv = (...rows) => stringify(rows);
const cell = async (column, text) => (await itemsIn(csv(['Title', column], ['A', text])))[0];
const rowsOf = (text) => parse(text, { bom: true, columns: true });

describe('typed cells', () => {
  it.each([
    ['viulut (2), alttoviulu, sello', '01193x2 00043x1 00912x1'],
    ['2 viulua ja Piano', '01193x2 00763x1'],
    ['2 violins, 4 horns & organ', '01193x2 00572x4 01167x1'],
    ['två flöjter och blandad kör', '00417x2 00909x1'],
    ['lauluäänet, continuo, ork.', '00583x? 00240x? 00728x1'],
    ['pukor, klarinett i B, manskör TTBB', '00753x? 00512x1[i B] 00667x1[TTBB]'],
    ['piano 4-kätisesti', '00763x1[4-kätisesti]'],
    ['huilu/viulu, soolosello', '00417x1 01193x1[vaihtoehto] 00912x1[solisti]'],
  ])('the medium %s', async (text, expected) => {
    const [{ items }] = (await cell('Instrumentation', text)).mediumOfPerformance;
    expect(
      items
        .map(
          ({ sekoUri, itemCount, note }) =>
            `${sekoUri.slice(-5)}x${itemCount ?? '?'}${note ? `[${note}]` : ''}`,
        )
        .join(' '),
    ).toBe(expected);
  });

  it('a medium gets Finnish labels and flags', async () => {
    expect((await cell('Besättning', '2 mixed choirs')).mediumOfPerformance).toEqual([
      {
        label: fi('sekakuorot (2)'),
        items: [
          {
            label: fi('sekakuoro'),
            itemCount: 2,
            itemIsGroup: true,
            itemIsVocal: true,
            sekoUri: seko('00909'),
          },
        ],
      },
    ]);
  });

  it.each(
    Object.entries({
      'B-duuri': 'bFlatMajor',
      'H-dur': 'bMajor',
      'B major': 'bMajor',
      'b-moll': 'bFlatMinor',
      'Bb major': 'bFlatMajor',
      'ESS-DUR': 'eFlatMajor',
      'As duuri': 'aFlatMajor',
      'C sharp minor': 'cSharpMinor',
      'F♯ minor': 'fSharpMinor',
      cis: 'cSharpMinor',
      As: 'aFlatMajor',
      Bm: 'bMinor',
    }),
  )('the key %s is %s', async (text, code) => expect((await cell('Key', text)).musicKey[0].code).toBe(code));

  it.each(['Helsinki, 8.2.1904', '8.2.1904 Helsingfors', 'helsinki 8 February 1904', '8.2.1904 (Helsinki)'])(
    'the performance %s',
    async (text) => {
      expect((await cell('Premiere', text)).firstPerformed).toEqual(sample().items[0].firstPerformed);
    },
  );

  it('numbers, genres, languages and roles', async () => {
    const [item] = await itemsIn(
      csv(
        ['Nimeke', 'Opus', 'Numero', 'Lajityyppi', 'Kieli', 'Sanoittaja 1', 'Sanoittaja 2'],
        ['A', 'Op. 5', 'JS 12', 'sinfonia; chamber music', 'ruotsi, de', 'Leino, Eino', 'Larin-Kyösti'],
      ),
    );
    expect(item.workNumber.map(({ number, type }) => `${type.code} ${number}`)).toEqual([
      'opusNumber op5',
      'catalogNumber JS 12',
    ]);
    expect(item.genre.map(({ label }) => label[0].literal)).toEqual(['sinfoniat', 'kamarimusiikki']);
    expect(item.language.map(({ code }) => code)).toEqual(['swe', 'ger']);
    expect(item.secondaryAuthor.map(({ name, role }) => `${role.code} ${name}`)).toEqual([
      'lyricist Leino, Eino',
      'lyricist Larin-Kyösti',
    ]);
  });

  it('an unknown or ambiguous term stays as text, with suggestions', async () => {
    const { catalogue, diagnostics } = await read(
      csv(['Title', 'Medium', 'Premiere'], ['A', 'klarinnetti', 'Washington']),
    );
    expect(JSON.stringify(catalogue)).not.toContain('Uri');
    expect(diagnostics.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^"klarinnetti" is not in SEKO, and stays as text; did you mean "klarinetti"/),
      expect.stringMatching(/^"Washington" has several meanings in YSO.*"Washington \(D.C.\)"/),
    ]);
  });
});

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
      'error E6 Tyyppi: "laulu" is not one of teos (wo',
      'error F7 undefined: "extra" lies past the last col',
      'warning B3 Sävelaji: the column "Sävelaji" is not k',
    ]);
  });

  it('a dash is no value, and a ditto mark, an error value or a date as an opus is refused', async () => {
    expect(Object.keys(await cell('Lyricist', '-'))).toEqual(['itemType', 'id', 'authorizedTitle']);
    const faults = await diagnosticsOf(
      read(csv(['Title', 'Composer', 'Opus', 'Year'], ['A', '"', '2026-09-01', '#REF!'])),
    );
    expect(faults.map(({ severity, places }) => `${severity} ${places[0].cell}`)).toEqual([
      'error B2',
      'error C2',
      'error D2',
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

describe('files as they are saved', () => {
  const rows = [
    ['Nimeke', 'Sävellysvuosi', 'Huomautus'],
    ['Šakki, d’amore', '1915–16', 'Rivi "1"\nRivi 2'],
  ];
  const saved = (delimiter) =>
    stringify(rows, { delimiter, record_delimiter: 'windows', quote_record_delimiter: true });

  it.each([
    ['Windows-1252', iconv.encode(saved(';'), 'windows-1252')],
    ['UTF-16 with tabs', Buffer.from(`\uFEFF${saved('\t')}`, 'utf16le')],
    ['a sep= line', `sep=|\r\n${saved('|')}`],
    [
      'a title, an empty column and stray spaces',
      stringify([
        ['', 'Teos'],
        [],
        ...rows.map(([a, ...rest], index) => ['', index ? ` ${a} ` : ' NIMEKE ', ...rest]),
      ]),
    ],
  ])('%s', async (_, content) => {
    expect(await itemsIn(content)).toEqual(await itemsIn(saved(',')));
    expect((await itemsIn(content))[0]).toMatchObject({
      authorizedTitle: { title: 'Šakki, d’amore' },
      creationYear: [{ label: fi('1915-1916') }],
      note: rows[1][2],
    });
  });

  it.each([
    ['title,year\n"A,1900\n', 'a quotation mark opens a cell in row 2'],
    ['title,year\n"A,1900\n"B",1901\n', 'a quotation mark opens a cell in row 2'],
    ['Nimike,Vuosi\nA,1900\n', 'no row names a title column'],
    ['title,year\n', 'no rows of works'],
    [iconv.encode('title\nSäv, säv\n', 'macintosh'), 'Mac or DOS'],
  ])('refuses %j', async (content, cause) => {
    expect((await messagesOf(read({ name: 'a.csv', content })))[0]).toContain(cause);
  });

  it('a workbook with date and number cells, on the sheet that is asked for', async () => {
    const data = [
      [],
      [null, 'Title', 'Opus', 'Year', 'Premiere'],
      [null, 1812, 49, 1880, { value: new Date('1904-02-08T00:00Z'), type: Date, format: 'd.m.yyyy' }],
      [null, null, 1],
    ];
    const book = await writeXlsx([
      { sheet: 'Vanha', data: [['Title'], ['Vanha']] },
      { sheet: 'Uusi', data },
    ]).toBuffer();
    const { catalogue, diagnostics } = await read(book, { options: { sheet: 'uusi' }, keepGoing: true });
    expect(catalogue.items).toMatchObject([
      {
        authorizedTitle: { title: '1812' },
        workNumber: [{ number: 'op49' }],
        creationYear: [{ label: fi('1880') }],
        firstPerformed: [{ date: '1904-02-08' }],
      },
    ]);
    expect(diagnostics[0].places).toEqual([{ sheet: 'Uusi', cell: 'B4', column: 'Title' }]);
    expect(await messagesOf(read(book))).toEqual([
      'warning: the sheet "Uusi" is not read; --sheet chooses another',
    ]);
  });

  it.each([
    ['unpacks past the limit', () => new Uint8Array(257 << 20), 'larger than the limit of 256 MB'],
    ['has a far-off cell', () => strToU8('<row r="1048576"><c r="XFD1048576"/></row>'), 'spans more than'],
  ])('refuses a workbook that %s', async (_, sheet, cause) => {
    expect(
      (await messagesOf(read(zipSync({ 'xl/worksheets/sheet1.xml': sheet() }, { level: 1 }))))[0],
    ).toContain(cause);
  });
});

describe('an export', () => {
  it('has plain words, with the everyday columns first', async () => {
    const text = await written(sample(), 'csv');
    const rows = rowsOf(text);
    expect(text).toMatch(
      /^\uFEFFNimeke,Säveltäjä,Tyyppi,Emoteos,Järjestys,Numero,Numero: tyyppi,Sävellysvuosi,Esityskokoonpano,/,
    );
    expect(rows[0]).toMatchObject({
      Sävellysvuosi: '1903-1904',
      Esityskokoonpano: 'viulu, orkesteri',
      Kantaesitys: 'Helsinki, 08.02.1904',
      'Sävellysvuosi: lähteet': 'Teosluettelo 2026',
    });
    expect(rows.find(({ Viite }) => Viite === 'Teosluettelo 2026')).toMatchObject({
      Tyyppi: 'lähde',
      Nimeke: sample().items[0].sources[0].reference,
    });
  });

  it('has no cell that runs as a formula', async () => {
    const titles = ['=1+1', "'=1+1", '-30', '@a', "'tis"];
    const rows = rowsOf(
      await written(catalogueOf(...titles.map((title, index) => work(title, {}, index))), 'csv'),
    );
    expect(rows.slice(0, 5).map(({ Nimeke }) => Nimeke)).toEqual(["'=1+1", "''=1+1", "'-30", "'@a", "'tis"]);
  });

  it('returns whole after its rows are sorted and its columns moved', async () => {
    const [header, ...rows] = parse(await written(sample(), 'csv'), { bom: true });
    const { meta, items } = (
      await read(csv(...[header, ...rows.sort().reverse()].map((row) => row.reverse())))
    ).catalogue;
    const byId = (a, b) => a.id.localeCompare(b.id);
    expect([meta, items.sort(byId)]).toEqual([sample().meta, sample().items.sort(byId)]);
  });

  it('lets an edited cell win', async () => {
    const rows = rowsOf(await written(sample(), 'csv'));
    Object.assign(rows[7], {
      Esityskokoonpano: 'lauluääni, urut',
      Sävellysvuosi: '1901',
      'Muu tekijä': 'Leino, Eino',
    });
    rows[1].Emoteos = 'Illalle';
    const items = await itemsIn(stringify(rows, { header: true }));
    expect(items[7]).toMatchObject({
      mediumOfPerformance: [{ items: [{}, { sekoUri: seko('01167') }] }],
      creationYear: [{ years: [{ year: 1901 }], sources: [{}] }],
    });
    expect(items[7].secondaryAuthor[0]).toEqual({
      name: 'Leino, Eino',
      id: expect.any(String),
      role: sample().items[7].secondaryAuthor[0].role,
    });
    expect([items[0].children.length, items[6].children]).toEqual([2, [items[1].id]]);
  });

  it('warns of edits that may not mean what they do', async () => {
    const text = await written(sample(), 'csv');
    const after = (edited) => messagesOf(read(edited));
    expect(await after(text.replace('Fröding, Gustaf', 'Fröding, Gustav'))).toEqual([
      expect.stringContaining('without the id and URI of "Fröding, Gustaf'),
    ]);
    expect(await after(text.replace(',1903-1904,', ',1902 | 1903-1904,'))).toEqual([
      expect.stringContaining('1 place for 2 values'),
    ]);
    expect(await after(stringify(rowsOf(text).slice(0, 9), { header: true }))).toEqual([
      expect.stringContaining('without its glossary'),
    ]);
  });

  it("names a parent by title and id, and takes a change to either the parent's title or the child's cell", async () => {
    const rows = rowsOf(await written(sample(), 'csv'));
    const [concerto, , , , finlandia] = sample().items;
    expect(rows[5].Emoteos).toBe(`Finlandia, op26 [${finlandia.id}]`);
    rows[0].Nimeke = 'Viulukonsertto';
    rows[5].Emoteos = rows[5].Emoteos.replace('Finlandia, op26', 'Illalle');
    const items = await itemsIn(stringify(rows, { header: true }));
    expect([items[1].parent, items[5].parent]).toEqual([concerto.id, items[6].id]);
  });

  it('as a workbook has text cells, a frozen header and widths', async () => {
    const files = unzipSync(
      (await write(catalogueOf(work('=1+1'), work('007', {}, 2)), { to: 'xlsx' })).output,
    );
    const sheet = strFromU8(files['xl/worksheets/sheet1.xml']);
    expect(sheet).toMatch(/<pane [^>]*state="frozen".*<col [^>]*width=/s);
    expect(sheet).not.toContain('<f>');
    expect(new Set(sheet.match(/(?<=<c [^>]*t=")\w+/g))).toEqual(new Set(['s']));
  });

  it.skipIf(lacks('soffice'))('returns whole after LibreOffice has saved it', async () => {
    const path = scratch();
    const titles = ['=1+1', '007', '1984-12', '_x0041_', 'a\x0bb'].map((title, index) =>
      work(title, { note: `1\n\n\t2 ${'ä '.repeat(index * 9000)}3` }, index),
    );
    const original = { ...sample(), items: [...sample().items, ...titles] };
    const file = path('a.xlsx', (await write(original, { to: 'xlsx' })).output);
    run('soffice', [
      `-env:UserInstallation=file://${path('profile')}`,
      '--headless',
      '--convert-to',
      'xlsx:Calc MS Excel 2007 XML',
      '--outdir',
      path('saved'),
      file,
    ]);
    expect((await read(readFileSync(path('saved/a.xlsx')))).catalogue).toEqual(original);
  });
});

it.each(['fi', 'sv', 'en'].flatMap((lang) => ['csv', 'xlsx'].map((format) => [lang, format])))(
  'the template in %s as %s imports without a remark',
  async (lang, format) => {
    const { catalogue, diagnostics } = await read(await writeTemplate(format, { lang }));
    expect([
      catalogue.items.map(({ itemType }) => itemType),
      catalogue.items[0].mediumOfPerformance[0].label,
      diagnostics,
    ]).toEqual([['work', 'part', 'work'], fi('viulut (2), alttoviulu, sello'), []]);
  },
);
