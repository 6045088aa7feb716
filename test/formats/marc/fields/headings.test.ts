import { describe, expect, it } from 'vitest';
import { write } from '../../../../src/index.js';
import { catalogueOf, fi, messagesOf, uuid, work } from '../../../support/helpers.js';
import { fields } from '../../../support/marc.js';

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
