import { describe, expect, it } from 'vitest';
import { convert, read } from '../../../src/index.js';
import { catalogueOf, COMPOSER, fi, sample, seko, work, written } from '../../support/helpers.js';

describe('edits', () => {
  const edited = async (from, to, catalogue = sample()) => {
    const text = await written(catalogue, 'mrk');
    expect(text).toMatch(from);
    const { catalogue: back, diagnostics } = await read(text.replace(from, () => to));
    return { item: back.items[0], codes: diagnostics.map(({ code }) => code) };
  };

  it('a new title, and a new 001', async () => {
    expect((await edited('$nop47,$rd-molli\n', '$nop48\n')).item.authorizedTitle.title).toBe(
      'Konsertot, viulu, orkesteri, op48',
    );
    expect((await edited(/=001.*/, '=001  000123')).item).toEqual(sample().items[0]);
  });

  it('a new year gets a new label, and keeps its evidence', async () => {
    expect((await edited('$k1903$l1904', '$k1777')).item.creationYear).toMatchObject([
      { label: fi('1777'), years: [{ year: 1777 }], note: 'Uudistettu 1905.' },
    ]);
  });

  it('a stored label does not outvote its date', async () => {
    const { item, codes } = await edited(
      '$k1915',
      '$k1916',
      catalogueOf(work('A', { creationYear: [{ label: fi('kevät 1915?'), years: [{ year: 1915 }] }] })),
    );
    expect([item.creationYear, codes]).toEqual([
      [{ label: fi('1916'), years: [{ year: 1916 }] }],
      ['conflicting-edit'],
    ]);
  });

  it('the URI and the flags follow a new term', async () => {
    const { item, codes } = await edited('$aviulu$0', '$asopraano$0');
    expect(item.mediumOfPerformance[0]).toMatchObject({
      label: fi('sopraano, orkesteri'),
      items: [{ sekoUri: seko('00963'), itemIsVocal: true }, {}],
    });
    expect(codes).toEqual(['conflicting-edit']);
  });

  it("another composer does not get the old one's id, but new dates do", async () => {
    const original = catalogueOf(work('A'));
    expect((await edited('Sibelius, Jean', 'Kuula, Toivo', original)).item.composer.id).not.toBe(COMPOSER.id);
    expect((await edited('1865-1957.', '1865-1958.', original)).item.composer).toEqual({
      ...COMPOSER,
      name: 'Sibelius, Jean, 1865-1958',
    });
  });

  it("another person in a 500 does not get the old one's ids", async () => {
    const { item, codes } = await edited('$aVecsey, Franz von,$d1893-1935', '$aBurmester, Willy');
    expect([item.dedicatedTo[0].id === sample().items[0].dedicatedTo[0].id, codes]).toEqual([
      false,
      ['conflicting-edit'],
    ]);
  });

  it('a word that is not that of its URI is reported', async () => {
    expect((await edited('$aviulu$0', '$atorvelo$0')).codes).toEqual(['conflicting-edit']);
  });

  it('a medium without counts is not taken for plurals', async () => {
    expect(
      (await edited(/=382.*/, '=382  0\\$aviulu$apiano$2seko')).item.mediumOfPerformance[0].label,
    ).toEqual(fi('viulu, piano'));
  });

  it('the note of a deleted field is kept', async () => {
    expect((await edited(/=046.*\n/, '')).item).toMatchObject({
      note: 'Sävellysaika: Uudistettu 1905.',
      sources: sample().items[0].sources,
    });
  });

  it('an added field is read, or reported', async () => {
    const { item, codes } = await edited(
      '=384',
      '=380  \\\\$avalssit$2slm/fin\n=336  \\\\$anuottikirjoitus\n=384',
    );
    expect([item.genre[1], codes]).toEqual([
      { label: fi('valssit'), slmUri: 'http://urn.fi/URN:NBN:fi:au:slm:s2' },
      ['not-carried'],
    ]);
  });
});

it('finds the meta and the parents in records in any order', async () => {
  const reversed = (await written(sample(), 'mrk')).split('\n\n').reverse().join('\n\n');
  expect(JSON.parse(String((await convert(reversed)).output))).toEqual({
    ...sample(),
    items: sample().items.reverse(),
  });
});

it('reads a record with more subfields and languages than a call has arguments', async () => {
  const [numbers, languages] = ['$ax'.repeat(200_000), 'fin, '.repeat(200_000)];
  const record = `=LDR  00000nz  a2200000n  4500\n=035  \\\\${numbers}\n=130  \\0$aLaulut.$l${languages}swe\n`;
  const { items } = (await read(record)).catalogue;
  expect(items.map(({ language }) => language.at(-1).code)).toEqual(['swe']);
});
