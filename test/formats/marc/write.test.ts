import { describe, expect, it } from 'vitest';
import { read, write } from '../../../src/index.js';
import {
  catalogueOf,
  diagnosticsOf,
  fi,
  itemsIn,
  lacks,
  run,
  sample,
  scratch,
  seko,
  uuid,
  work,
  written,
} from '../../support/helpers.js';
import { fields, readable } from '../../support/marc.js';

describe('a record', () => {
  it('has each fact in its standard field', async () => {
    const { meta, items } = sample();
    const [record] = (
      await written({ meta, items: [{ ...items[0], children: [items[1].id] }, items[1]] }, 'mrk', {
        agency: 'FI-NL',
      })
    ).split('\n\n');
    const concerto = '$aSibelius, Jean,$d1865-1957.$tKonsertot,$mviulu, orkesteri,$nop47,$rd-molli';
    expect(readable(record)).toEqual([
      'LDR 00000nz  a2200000n  4500',
      '001 work',
      '003 FI-NL',
      '005 20261220090000.0',
      '008 261220n|#az|nnaabn###########a#aaa#####d',
      '035 ##$81#u$a(teosluettelo)work',
      '040 ##$aFI-NL$bfin$erda',
      '046 ##$82#u$k1903$l1904$2edtf',
      '075 ##$ateos$bwork$2local',
      `100 1#${concerto}`,
      '370 ##$83#u$iKantaesitys:$fHelsinki$0http://www.yso.fi/onto/yso/p94137$2yso/fin',
      '380 ##$akonsertot$0http://urn.fi/URN:NBN:fi:au:slm:s718$2slm/fin',
      `382 0#$aviulu$0${seko('01193')}$n1$aorkesteri$0${seko('00728')}$e1$r1$t1$2seko`,
      '383 ##$bop47',
      '384 ##$ad-molli',
      '400 1#$aSibelius, Jean,$d1865-1957.$tViulukonsertto$7(dpeloe)fin',
      '400 1#$wnne$aSibelius, Jean,$d1865-1957.$tKonsertot,$mviulu, ork.,$nop47,$rd-molli',
      '500 1#$wr$iSäveltäjä:$aSibelius, Jean,$d1865-1957$4cmp$0(teosluettelo)name$9ids-of=Sibelius$9of=heading',
      '500 1#$wr$iOmistuksen kohde:$aVecsey, Franz von,$d1893-1935$4dte$0(teosluettelo)name$9ids-of=Vecsey',
      `500 1#$wr$iSisältää (teos):${concerto}.$pAllegro moderato$0(teosluettelo)part`,
      '670 ##$81#u$82#u$aTeosluettelo-ohjelman esimerkki (2026). Kielimallin kirjoittama, ei tietolähde.$w(teosluettelo)source',
      '680 ##$82#u$iSävellysaika:$iUudistettu 1905.',
      '688 ##$aAuktorisoitu nimeke 2026-01-01: Konsertot, viulu, ork., op47, d-molli',
      '970 ##$83#u$iKantaesitys:$d1904-02-08',
      '980 ##$iteosluettelo$v1$ateosluettelo$d2026-12-20T09:00:00Z$lCC0 1.0 Universal$uhttp://creativecommons.org/publicdomain/zero/1.0$xv1',
      '981 ##$aSibelius, Jean, 1865-1957$wname',
    ]);
  });

  it('has a place for the rarer statements', async () => {
    const poet = {
      name: 'Runeberg, Johan Ludvig, 1804-1877',
      id: `name-${uuid(2)}`,
      kantoUri: 'http://urn.fi/URN:NBN:fi:au:finaf:000000002',
    };
    const item = work('A', {
      composer: undefined,
      incipitText: [{ text: 'Rivi 1\nRivi 2' }],
      workCategory: [{ code: 'early', label: fi('Varhaiset') }],
      workNumber: [{ number: '007', type: { code: 'otherNumber', label: fi('muu numero') } }],
      creationYear: [{ label: fi('nuoruudenteos') }],
      musicKey: [
        { code: 'bFlatMajor', label: fi('B-duuri') },
        { code: 'bMinor', label: fi('h-molli') },
      ],
      firstPublication: [{ label: fi('Fazer 1900') }],
      commissionedBy: [{ name: 'Helsingin juhlaviikot', id: poet.id, year: 1968 }],
      dedicatedTo: [{ text: 'Äidilleni' }],
      misattributedAuthor: [{ name: 'Kallio, 1803-1852', id: poet.id }],
      textOriginWork: [{ title: 'Idyll', id: `work-${uuid(9)}`, author: poet }],
    });
    expect(await fields('0[236][14]|065|38|5|97', [item])).toEqual([
      '024 8#$a007$qmuu numero',
      '031 ##$tRivi 1&#x000A;Rivi 2',
      '065 ##$aearly$cVarhaiset$2local',
      '381 ##$82#u$ah-molli',
      '384 ##$81#u$aB-duuri',
      '388 1#$anuoruudenteos',
      '500 0#$wr$iVirheellisesti tekijäksi merkitty:$aKallio,$d1803-1852$4att$0(teosluettelo)name$9ids-of=Kallio',
      '500 1#$84#u$wr$iTeksti perustuu teokseen:$aRuneberg, Johan Ludvig,$d1804-1877.$tIdyll$0(teosluettelo)work',
      `500 1#$84#u$wr$iLiittyvän teoksen tekijä:$aRuneberg, Johan Ludvig,$d1804-1877$0${poet.kantoUri}$0(teosluettelo)name$9ids-of=Runeberg`,
      '510 2#$83#u$wr$iTilaaja:$aHelsingin juhlaviikot$4pat$0(teosluettelo)name$9ids-of=Helsingin',
      '971 ##$iEnsijulkaisu:$aFazer 1900',
      '972 ##$83#u$iTilaaja:$d1968',
      '973 ##$iOmistuksen kohde:$aÄidilleni',
    ]);
  });
});

describe('options', () => {
  it('--authorized-only leaves out movements and the links to them', async () => {
    const items = await itemsIn(await written(sample(), 'mrk', { authorizedOnly: true }));
    expect([items.length, items[0].children]).toEqual([6, undefined]);
  });

  it('--no-local-fields keeps the main facts and names the loss', async () => {
    const { output, diagnostics } = await write(sample(), { to: 'mrk', options: { localFields: false } });
    expect(String(output)).not.toMatch(/^=9|\$9/m);
    expect(diagnostics.map(({ message }) => message.replace(/.* out /, ''))).toEqual([
      'field 970',
      'field 980',
      'field 981',
      '$9 title-from',
      '$9 language',
    ]);
    const [concerto] = sample().items;
    expect((await itemsIn(output))[0]).toEqual({
      ...concerto,
      firstPerformed: [{ label: fi('Helsinki'), place: concerto.firstPerformed[0].place }],
    });
  });

  it('--agency must be an ISIL', async () => {
    await expect(write(sample(), { to: 'marc', options: { agency: 'Our library' } })).rejects.toThrow(
      'takes an ISIL',
    );
  });
});

describe('size', () => {
  it('continues long text in the next field', async () => {
    const notes = await fields('680', [work('A', { note: 'sana '.repeat(3000).trim() })]);
    expect(notes.map((note) => note.slice(0, 30))).toEqual([
      '680 ##$81#u$isana sana sana sa',
      '680 ##$9continues=words$isana ',
    ]);
  });

  it.each([work('A', { note: 'x'.repeat(100_000) }), work('x'.repeat(10_000))])(
    'refuses by name what ISO 2709 cannot hold',
    async (item) => {
      expect(await diagnosticsOf(write(catalogueOf(item), { to: 'marc' }))).toContainEqual(
        expect.objectContaining({ code: 'record-too-long', places: [{ item: item.id }] }),
      );
      expect(await itemsIn(await written(catalogueOf(item), 'marcxml'))).toEqual([item]);
    },
  );
});

describe.skipIf(lacks('yaz-marcdump'))('yaz-marcdump', () => {
  const awkward = () => ({
    ...sample(),
    items: [...sample().items, work('US$ 5 <b> & 𝄞', { note: `a\nb ${'pitkä '.repeat(3000)}c` })],
  });

  it.each([
    ['marc', 'marcxml'],
    ['marcxml', 'marc'],
  ])('reads our %s without complaint, and its %s returns whole', async (ours, theirs) => {
    const file = scratch()('records', (await write(awkward(), { to: ours })).output);
    const { bytes, stdout, stderr } = run('yaz-marcdump', ['-i', ours, '-o', theirs, file]);
    expect([stderr, stdout.includes('<!--')]).toEqual(['', false]);
    expect((await read(bytes)).catalogue).toEqual(awkward());
  });

  it('writes the same ISO 2709 as we do', async () => {
    const file = scratch()('records.xml', await written(awkward(), 'marcxml'));
    expect(run('yaz-marcdump', ['-i', 'marcxml', '-o', 'marc', file]).stdout).toBe(
      await written(awkward(), 'marc'),
    );
  });
});
