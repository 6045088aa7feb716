import { expect, it } from 'vitest';
import { read, write } from '../../../../src/index.js';
import { catalogueOf, itemsIn, LOSSLESS, work, written } from '../../../support/helpers.js';
import { fields } from '../../../support/marc.js';

const withStops = (text) => text.replace(/^(=[145]00.*?[\p{L}\d])((?:\$\d[^$\r\n]*)*)$/gmu, '$1.$2');
const withIds = (text) => text.replace(/^=[14]00.*/gm, '$&$$0(FIN11)000000001');
const titles = ([{ authorizedTitle, alternativeTitle }]) =>
  [authorizedTitle, ...alternativeTitle].map(({ title }) => title);

it.each([
  ['nothing', (text) => text, ['Ja niin edelleen.', 'Loppu.']],
  ['stops', withStops, ['Messu in C', 'Sarja, ork.']],
  ['ids', withIds, ['Ilta', 'Loppu.']],
  ['stops and ids', (text) => withIds(withStops(text)), ['Ilta, op4', 'Ja sitten...']],
])('titles keep their own stops and no others when a system adds %s', async (_, change, [title, variant]) => {
  const text = await written(catalogueOf(work(title, { alternativeTitle: [{ title: variant }] })), 'mrk');
  expect(titles(await itemsIn(change(text)))).toEqual([title, variant]);
});

it('a work without a composer keeps its stop beside an author of the same words', async () => {
  const item = work('Kaiku.', { secondaryAuthor: [{ name: 'Kaiku.' }] });
  delete item.composer;
  expect(await itemsIn(await written(catalogueOf(item), 'mrk'))).toEqual([item]);
});

const FROM_LIBRARY = work('Hymni', {
  composer: { name: 'Esimerkkimaa', nameType: 'jurisdiction' },
  alternativeTitle: [{ title: 'Laulu', note: 'Tekijän nimenmuoto: Vanha, Veera\nKannesta' }],
  dedicatedTo: [
    { name: 'Larin Paraske', nameType: 'person' },
    { name: 'Juhlat (5. : 1950 : Turku)', nameType: 'meeting' },
  ],
  nonpublicNote: 'Tarkista\nTeosluettelo 2: ei meidän',
});

it('writes kinds of names, references under other names and nonpublic notes as a library has them', async () => {
  expect(await fields('[1456]', [FROM_LIBRARY])).toMatchInlineSnapshot(`
    [
      "110 1#$aEsimerkkimaa.$tHymni",
      "400 1#$81#u$aVanha, Veera.$tLaulu",
      "500 0#$82#u$wr$iOmistuksen kohde:$aLarin Paraske$4dte$9id=none$9ids-of=Larin$9kind=given",
      "510 1#$wr$iSäveltäjä:$aEsimerkkimaa$4cmp$9id=none$9ids-of=Esimerkkimaa$9of=heading",
      "511 2#$83#u$wr$iOmistuksen kohde:$aJuhlat$n(5. :$d1950 :$cTurku)$4dte$9id=none$9ids-of=Juhlat",
      "667 ##$aTarkista",
      "667 ##$a&#x0054;eosluettelo 2: ei meidän",
      "680 ##$81#u$iMuu nimeke:$iKannesta",
    ]
  `);
});

it.each(LOSSLESS)('%s keeps them too', async (to) => {
  expect((await read((await write(catalogueOf(FROM_LIBRARY), { to })).output)).catalogue.items).toEqual([
    FROM_LIBRARY,
  ]);
});

it('schema.org has no nonpublic note, and knows a person from an organization', async () => {
  const item = { ...FROM_LIBRARY, secondaryAuthor: [{ name: 'Leino, Eino' }] };
  const text = await written(catalogueOf(item), 'turtle', { rdfProfile: 'schema' });
  expect(text).not.toContain('Tarkista');
  expect(text).toMatch(
    /schema:Organization ;\s+schema:name "Esimerkkimaa"[^]*schema:Person ;\s+schema:name "Leino, Eino"/,
  );
});

it.each([
  ['Kuopion Kvintetti', '510'],
  ['Akademiska Sångföreningen', '510'],
  ['Oslo Camerata', '510'],
  ['Hildegard von Bingen', '500'],
  ['Kaarle XII', '500'],
  ['L. Onerva', '500'],
  ['Saima', '500'],
])('%s is a %s', async (name, tag) => {
  const [line] = await fields('5.*Tilaaja', [work('A', { commissionedBy: [{ name }] })]);
  expect(line.slice(0, 3)).toBe(tag);
});

it('splits a heading at a capitalised instrument and at a number of hands', async () => {
  const items = ['Pilkkalauluja (1914), Miesääni ja piano', 'Kuvia, piano 4-kät, op3', 'Kirje, Viola'].map(
    (title, index) => work(title, {}, index + 1),
  );
  expect((await fields('100', items)).map((line) => line.split('$t')[1])).toEqual([
    'Pilkkalauluja$g(1914),$mMiesääni ja piano',
    'Kuvia,$mpiano 4-kät,$nop3',
    'Kirje, Viola',
  ]);
});
