import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { read, write } from '../../../../src/index.js';
import { catalogue, runs } from '../../../support/generate.js';
import {
  catalogueOf,
  COMPOSER,
  diagnosticsOf,
  fi,
  itemsIn,
  sample,
  uuid,
  work,
  written,
} from '../../../support/helpers.js';
import { fields } from '../../../support/marc.js';

const TARGETS = [
  ['marc', { for: 'standard' }],
  ['mrk', { for: 'koha', teka: true }],
  ['marcxml', { for: 'evergreen' }],
  ['marcjson', { for: 'evergreen', teka: true }],
  ['aleph', { for: 'aleph' }],
  ['marc', { teka: true }],
];
const KANTO = 'http://urn.fi/URN:NBN:fi:au:finaf:000064455';
const FRENCH = { code: 'fre', label: fi('ranska') };
const STANDARD = { for: 'standard', agency: 'FI-NL' };

const fetiche = (more = {}) =>
  work('', {
    composer: { ...COMPOSER, kantoUri: KANTO },
    authorizedTitle: { title: 'Le fétiche, op7', offset: 3, language: FRENCH, note: 'Kansilehdeltä' },
    firstPerformed: [
      { label: fi('Viipuri, 08.02.1904'), date: '1904-02-08', year: 1904, place: { label: fi('Viipuri') } },
    ],
    dedicatedTo: [{ name: 'Ackté, Aino', id: `name-${uuid(2)}` }],
    ...more,
  });

async function edited(options, from, to) {
  const text = await written(catalogueOf(fetiche()), 'mrk', options);
  expect(text).toContain(from);
  const { catalogue: back, diagnostics } = await read(text.replace(from, to));
  return { item: back.items[0], messages: diagnostics.map(({ message }) => message) };
}

describe.each(TARGETS)('%s %j', (to, options) => {
  const through = async (original) => read((await write(original, { to, options })).output);

  it('returns the sample and generated catalogues whole', async () => {
    const returnsWhole = fc.asyncProperty(catalogue, async (original) => {
      expect(await through(original)).toStrictEqual({ catalogue: original, diagnostics: [] });
    });
    await fc.assert(returnsWhole, { ...runs(60), examples: [[sample()]] });
  });

  it('returns long text, and text that looks like its own marks', async () => {
    const odd = catalogueOf(
      work('Pitkä', {
        note: 'Sana äö^ '.repeat(1400).trim(),
        sources: [
          { reference: 'a', id: 'source-1' },
          { reference: 'x^'.repeat(5500), id: 'source-2' },
        ],
        genre: [
          { label: fi('laulut') },
          { label: [...fi('[jatkuu] a'), { locale: 'sv', literal: 'a; b=c | d' }] },
        ],
        dedicatedTo: [{ text: '"Äidille,"' }, { text: 'ei tarkempia tietoja' }],
      }),
    );
    expect((await through(odd)).catalogue).toStrictEqual(odd);
  });
});

describe('--for standard', () => {
  it('has public notes for patrons, one nonpublic note for us, and a bare heading', async () => {
    expect(await fields('040|[1-9]', [fetiche()], STANDARD)).toMatchInlineSnapshot(`
      [
        "040 ##$aFI-NL$bfin$erda$cFI-NL",
        "100 1#$aSibelius, Jean,$d1865-1957.$tLe fétiche,$nop7",
        "370 ##$82#u$iKantaesitys:$fViipuri",
        "500 1#$wr$iSäveltäjä:$aSibelius, Jean,$d1865-1957$4cmp$0http://urn.fi/URN:NBN:fi:au:finaf:000064455$0(teosluettelo)name",
        "500 1#$wr$iOmistuksen kohde:$aAckté, Aino$4dte$0(teosluettelo)name",
        "667 ##$aTeosluettelo 2: 100 ”Le fétiche op7”: kieli=fre; ohitus=3",
        "667 ##$aTeosluettelo 2: luettelo: laadittu=2026-01-02T03:04:05.678Z",
        "680 ##$iOmistettu:$aAckté, Aino",
        "680 ##$80#u$iNimeke:$iKansilehdeltä",
        "680 ##$82#u$iKantaesitetty:$aViipuri,$i08.02.1904",
      ]
    `);
  });

  it('has no local field or subfield, whatever the catalogue', async () => {
    const isPlain = fc.asyncProperty(catalogue, async (original) => {
      expect(await written(original, 'mrk', STANDARD)).not.toMatch(/^=9|\$[79]|^=1.*\$8/m);
    });
    await fc.assert(isPlain, runs(40));
  });

  it('takes a date that is edited in the public note', async () => {
    const { item } = await edited(STANDARD, '08.02.1904', '9. maaliskuuta 1905');
    expect(item.firstPerformed).toMatchObject([{ date: '1905-03-09', label: fi('Viipuri, 09.03.1905') }]);
  });

  it('lets no note outvote a new heading', async () => {
    const { item, messages } = await edited(STANDARD, '$tLe fétiche', '$tTaikakalu');
    expect(item.authorizedTitle).toEqual({ title: 'Taikakalu, op7', note: 'Kansilehdeltä' });
    expect(messages).toEqual([expect.stringContaining('no longer applies')]);
  });

  it('keeps a note that disagrees with its field as text, and says so', async () => {
    const { item, messages } = await edited(STANDARD, '$aViipuri,', '$aTurku,');
    expect([item.firstPerformed[0].place.label, item.note]).toEqual([
      fi('Viipuri'),
      'Kantaesitetty: Turku, 08.02.1904',
    ]);
    expect(messages).toEqual([expect.stringContaining('"Turku", which no 370 or 5XX has')]);
  });

  it('tells the composer from a namesake of another kind', async () => {
    const role = { code: 'composer', label: [{ locale: 'fi', label: 'säveltäjä' }] };
    const item = work('A', {
      composer: { name: 'Kaiku', nameType: 'body' },
      secondaryAuthor: [{ name: 'Kaiku', nameType: 'person', role }],
    });
    expect(await itemsIn(await written(catalogueOf(item), 'mrk', STANDARD))).toEqual([item]);
  });

  it("passes over a system's own fields without a warning", async () => {
    const text = (await written(catalogueOf(fetiche()), 'mrk', STANDARD))
      .replace('$4cmp', '$4cmp$917')
      .trimEnd();
    const loaded = `${text}\n=901  \\\\$c1\n=942  \\\\$aPERSO_NAME\n=999  \\\\$c1\n`;
    expect(await itemsIn(loaded, { strict: true })).toEqual([fetiche()]);
  });
});

it('--for evergreen has no 5XX $0, and no $g', async () => {
  const items = [work('Kehtolaulu (laulu)', { composer: { ...COMPOSER, kantoUri: KANTO } })];
  expect(await fields('[15]', items, { for: 'evergreen' })).toMatchInlineSnapshot(`
    [
      "100 1#$aSibelius, Jean,$d1865-1957.$tKehtolaulu (laulu)",
      "500 1#$wr$iSäveltäjä:$aSibelius, Jean,$d1865-1957$4cmp$1http://urn.fi/URN:NBN:fi:au:finaf:000064455$1urn:uuid:00000000-0000-4000-8000-000000000001#name",
    ]
  `);
});

describe('--for aleph', () => {
  it('numbers the records, and continues a long field as Aleph does', async () => {
    const text = await written(catalogueOf(work('A', { note: 'sana '.repeat(500).trim() })), 'aleph', {
      for: 'aleph',
    });
    expect(text.replace(/(sana )+/g, '… ').match(/^.{10}(001|680).*/gm)).toMatchInlineSnapshot(`
      [
        "000000001 001   L 000000001",
        "000000001 680   L $$81\\u$$i… sana^",
        "000000001 680   L $$9^^$$i… sana",
      ]
    `);
  });

  it('refuses a record that is too long, by name', async () => {
    const long = catalogueOf(work('Kullervo', { note: 'sana '.repeat(10_000).trim() }));
    const found = await diagnosticsOf(
      write(long, { to: 'marcxml', options: { for: 'aleph', agency: 'FI-NL' } }),
    );
    expect(found).toMatchObject([
      { code: 'record-too-long', message: expect.stringContaining('"Kullervo"') },
    ]);
  });
});

describe('--teka', () => {
  it('starts a title after its article, in links too, and ends headings with the composer', async () => {
    const part = {
      itemType: 'part',
      id: `part-${uuid(3)}`,
      parent: fetiche().id,
      composer: fetiche().composer,
      nonAuthorizedTitle: { title: 'Lento' },
    };
    const items = [fetiche({ children: [part.id], dedicatedTo: undefined }), part];
    expect(await fields('LDR|075|100|500.*\\$t', items, { ...STANDARD, teka: true })).toMatchInlineSnapshot(`
      [
        "LDR 00000nz  a2200000ni 4500",
        "075 ##$ateos$2mts/fin",
        "100 1#$aSibelius, Jean,$d1865-1957.$tFétiche,$nop7$0(FI-ASTERI-N)000064455",
        "500 1#$wr$iSisältää (teos):$aSibelius, Jean,$d1865-1957.$tFétiche,$nop7.$pLento$0(teosluettelo)part",
        "LDR 00000nz  a2200000ni 4500",
        "075 ##$ateos$2mts/fin",
        "100 1#$aSibelius, Jean,$d1865-1957.$tFétiche,$nop7.$pLento$0(FI-ASTERI-N)000064455",
        "500 1#$wr$iSisältyy (teos):$aSibelius, Jean,$d1865-1957.$tFétiche,$nop7$0(teosluettelo)work",
      ]
    `);
  });

  it('gives no article to a heading that has been rewritten', async () => {
    const { item } = await edited({ teka: true }, '$tFétiche', '$tFantasia');
    expect([item.authorizedTitle.title, item.authorizedTitle.offset]).toEqual(['Fantasia, op7', undefined]);
  });
});
