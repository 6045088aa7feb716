import { describe, expect, it } from 'vitest';
import { convert, read, write } from '../src/index.js';
import {
  catalogueOf,
  COMPOSER,
  diagnosticsOf,
  fi,
  itemsIn,
  lacks,
  messagesOf,
  run,
  sample,
  scratch,
  seko,
  uuid,
  work,
  written,
} from './support/helpers.js';

/** MarcEdit's lines, with # for its backslash and without the UUIDs. */
const readable = (text) =>
  text
    .replaceAll('\\', '#')
    .replace(/-[\da-f-]{36}/g, '')
    .replace(/^=(...) /gm, '$1')
    .trim()
    .split('\n');

async function fields(tags, items, options = {}) {
  return readable(await written(catalogueOf(...items), 'mrk', options)).filter((line) =>
    new RegExp(`^(${tags})`).test(line),
  );
}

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

describe('headings', () => {
  it.each([
    '$tKvartetot,$mviulut (2), alttoviulu, sello,$nop56,$rd-molli',
    '$tSinfoniat,$nnro 5, op82,$rEs-duuri$g(1919)',
    '$tKarelia$g(sarja).$nNro 3,$pAlla marcia;$osovitettu, piano, 4-kätisesti',
    '$tLaulut,$mMz, ork.,$nJS 12.$kValikoima',
    '$tKullervo,$nop7.$sPianopartituuri',
    '$tSäv, säv, susa,$lsaksa',
    '$tLuonnotar.$lSaksa',
    '$tSoi kiitokseksi Luojan, sä laulu',
    '$tTill J. L. Runeberg',
    '$tHerää, Suomi',
    '$tMissa,$msekakuoro (SATB),$nop12',
    '$tSonaatit,$mpiano,$nKV331 (300i),$rA-duuri',
    '$tToccatat,$murut,$rdoorinen',
    '$tPan,$nop28.$n1. osa',
    '$tTuhlaajapoika.$nKuvaelma 2.$pAaria',
    '$tFinlandia-hymni,$nop26,$lenglanti & ruotsi',
    '$tQuartets,$mstrings,$nH. III, 77',
    '$tSonatas,$mharpsichord,$nK. 27,$rB minor;$oarranged',
  ])('%s', async (subfields) => {
    const title = subfields.replace(/\$\w/g, ' ').trim();
    expect(await fields('100', [work(title)])).toEqual([`100 1#$aSibelius, Jean,$d1865-1957.${subfields}`]);
  });

  it("uses the item's own facts", async () => {
    const performed = (literal) => ({
      mediumOfPerformance: [{ items: [{ label: fi(literal), itemCount: 1 }] }],
    });
    const headings = await fields('100', [
      work('Soi, kantele', performed('kuoro')),
      work('Soi, torvelo', performed('torvelo'), 2),
    ]);
    expect(headings.map((heading) => heading.slice(heading.indexOf('$t')))).toEqual([
      '$tSoi, kantele',
      '$tSoi,$mtorvelo',
    ]);
  });

  it.each([
    ['Oksanen, Aulikki, 1944-', '100 1#$aOksanen, Aulikki,$d1944-$tA'],
    ['Wilhelm, Ruotsin prinssi, 1884-1965', '100 0#$aWilhelm,$cRuotsin prinssi,$d1884-1965.$tA'],
    ['Kaarle XV, Ruotsin kuningas', '100 0#$aKaarle$bXV,$cRuotsin kuningas.$tA'],
    ['Erkko, J. H. (Juhana Heikki), 1849-1906', '100 1#$aErkko, J. H.$q(Juhana Heikki),$d1849-1906.$tA'],
    ['Aristofanes, noin 450 eaa.-noin 385 eaa.', '100 0#$aAristofanes,$dnoin 450 eaa.-noin 385 eaa.$tA'],
    ['Kustaa, III, Ruotsin kuningas, 1746-1792', '100 0#$aKustaa,$bIII,$cRuotsin kuningas,$d1746-1792.$tA'],
    ['Hildegard, Bingeniläinen, pyhä', '100 0#$aHildegard,$cBingeniläinen, pyhä.$tA'],
    ['Nieminen, Kai, 1953- (säveltäjä)', '100 1#$aNieminen, Kai,$d1953-$c(säveltäjä).$tA'],
    ['Yleisradio. Sinfoniaorkesteri', '110 2#$aYleisradio.$bSinfoniaorkesteri.$tA'],
    ['Emerson, Lake & Palmer', '110 2#$aEmerson, Lake & Palmer.$tA'],
    ['Ylioppilaskunnan laulajat', '110 2#$aYlioppilaskunnan laulajat.$tA'],
  ])('%s', async (name, heading) => {
    expect(await fields('1', [work('A', { composer: { name } })])).toEqual([heading]);
  });

  it('reports a guess between a person and a body', async () => {
    expect(
      await messagesOf(write(catalogueOf(work('A', { composer: { name: 'Suonio' } })), { to: 'marc' })),
    ).toEqual(['warning: "Suonio" is taken for a person']);
  });

  it('counts nonfiling characters in the indicator, or else in $9', async () => {
    const authorizedTitle = { title: 'Den flydda', offset: 4 };
    expect(
      await fields('1', [
        work('', { authorizedTitle, composer: undefined }),
        work('', { authorizedTitle }, 2),
      ]),
    ).toEqual(['130 #4$aDen flydda', '100 1#$aSibelius, Jean,$d1865-1957.$tDen flydda$9nonfiling=4']);
  });

  it('keeps movements and other provisional titles apart', async () => {
    const parent = `work-${uuid(1)}`;
    const provisional = (type, title, number) => ({
      itemType: type,
      id: `${type}-${uuid(number)}`,
      parent,
      nonAuthorizedTitle: { title },
    });
    const children = [
      provisional('part', 'Adagio', 2),
      provisional('part', 'Vivace', 3),
      provisional('part', 'Adagio', 4),
      provisional('translation', 'Sarja', 5),
    ];
    const items = [
      ...children,
      work('Sarja', { composer: undefined, children: children.map(({ id }) => id) }),
    ];
    expect(await fields('130', items)).toEqual([
      '130 #0$aSarja.$nOsa 1,$pAdagio$9title-from=p',
      '130 #0$aSarja.$pVivace$9title-from=p',
      '130 #0$aSarja.$nOsa 3,$pAdagio$9title-from=p',
      '130 #0$aSarja$g(2)$9added=g',
      '130 #0$aSarja',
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

it('finds the meta and the parents in records in any order', async () => {
  const reversed = (await written(sample(), 'mrk')).split('\n\n').reverse().join('\n\n');
  expect(JSON.parse(String((await convert(reversed)).output))).toEqual({
    ...sample(),
    items: sample().items.reverse(),
  });
});
