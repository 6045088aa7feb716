import { describe, expect, it } from 'vitest';
import { convert, read } from '../../../../src/index.js';
import { fi, itemsIn, messagesOf, seko } from '../../../support/helpers.js';
import { GRIEG, record } from '../../../support/marc.js';

const english = (literal) => [{ locale: 'en', literal }];
const performers = (item) =>
  item.mediumOfPerformance.flatMap(({ items }) =>
    items.map(({ label, itemCount, note }) => [label[0].literal, itemCount, note]),
  );

describe('a record in the style of the Library of Congress', () => {
  const concerto = record(
    'n1',
    '040 ##$aXX$beng',
    '046 ##$k1868$2edtf$vGrove',
    `100 1#${GRIEG}$tConcertos,$mpiano, orchestra,$nop. 16,$rA minor`,
    '336 ##$anotated music',
    '380 ##$aConcertos$aRiddles$2lcgft',
    '382 0#$bpiano$n1$aflute$n2$dpiccolo$n1$aoboe$n1$pviolin$n1$astring orchestra$e1$s4$vone version$2lcmpt',
    '383 ##$bop. 16$cEG 1$dFog',
    '384 0#$aA minor',
    '400 1#$aGrig, E.$tKont︠s︡ert',
    '500 1#$wr$iDedicatee:$aNeupert, Edmund,$d1842-1888',
    '500 1#$wr$iAdapted as musical theater (work):$aWright, Robert.$tSong of Norway',
    '670 ##$aGrove$b(Piano concerto)',
  );

  it('becomes an item with linked terms', async () => {
    const [item] = await itemsIn(concerto);
    expect(item).toMatchObject({
      itemType: 'work',
      composer: { name: 'Grieg, Edvard, 1843-1907' },
      authorizedTitle: { title: 'Concertos, piano, orchestra, op. 16, A minor' },
      alternativeTitle: [{ title: 'Kont︠s︡ert', note: 'Tekijän nimenmuoto: Grig, E.' }],
      creationYear: [{ years: [{ year: 1868 }], sources: [{ reference: 'Grove' }] }],
      genre: [
        { label: fi('konsertot'), slmUri: 'http://urn.fi/URN:NBN:fi:au:slm:s718' },
        { label: english('Riddles') },
      ],
      workNumber: [
        { number: 'op. 16', type: { code: 'opusNumber' } },
        { number: 'EG 1', type: { code: 'catalogNumber' }, note: 'Fog' },
      ],
      musicKey: [{ code: 'aMinor', label: fi('a-molli') }],
      mediumOfPerformance: [{ note: 'one version' }],
      dedicatedTo: [{ name: 'Neupert, Edmund, 1842-1888' }],
      derivativeWork: [
        {
          title: 'Song of Norway',
          composer: { name: 'Wright, Robert' },
          note: 'Adapted as musical theater (work)',
        },
      ],
      sources: [{ reference: 'Grove (Piano concerto)' }, { reference: 'Auktoriteettitietue (XX)n1' }],
    });
    expect(performers(item)).toEqual([
      ['piano', 1, 'solisti'],
      ['huilu', 2, undefined],
      ['piccolo', 1, 'vaihtosoitin'],
      ['oboe', 1, undefined],
      ['viulu', 1, 'vaihtoehto'],
      ['jousiorkesteri', 1, undefined],
    ]);
    expect(await messagesOf(read(concerto))).toEqual([
      'notice: "Riddles" has no sure match in SLM, and stays as text',
      'notice: field 336 is not carried',
      'notice: subfield 380 $2 is not carried',
      'notice: subfield 382 $2 is not carried',
    ]);
  });

  it('keeps its id when its heading changes, and its control number and soloists on the way back', async () => {
    const [[item], [changed]] = await Promise.all([
      itemsIn(concerto),
      itemsIn(concerto.replace('Concertos,', 'Concerto,')),
    ]);
    expect(changed.id).toBe(item.id);
    const again = String((await convert(concerto, { to: 'mrk' })).output);
    expect(again).toContain('=035  \\\\$a(XX)n1\n');
    expect(again).toMatch(/=382 .*\$bpiano.*\$dpiccolo.*\$pviulu.*\$r4\$t1/);
    expect(await itemsIn(again)).toEqual([item]);
  });

  it('takes from the heading what no field says', async () => {
    const [item] = await itemsIn(
      record('n1', `100 1#${GRIEG}$tSonatas,$mviolins (2), piano,$nno. 2, op. 13,$rG major`),
    );
    expect(performers(item)).toEqual([
      ['viulu', 2, undefined],
      ['piano', 1, undefined],
    ]);
    expect([item.workNumber.map(({ number }) => number), item.musicKey[0].code]).toEqual([
      ['no. 2', 'op. 13'],
      'gMajor',
    ]);
  });

  it('finds parents by their headings, in any order', async () => {
    const titles = [
      '$tPeer Gynt.$nNo. 1,$pMorning;$oarranged',
      '$tPeer Gynt.$nNo. 1,$pMorning',
      '$tPeer Gynt.$lGerman',
      '$tPeer Gynt',
      '$tHolberg.$pAir',
    ];
    const items = await itemsIn(
      titles.map((title, index) => record(`n${index}`, `100 1#${GRIEG}${title}`)).join(''),
    );
    const indexOf = (id) => items.findIndex((item) => item.id === id);
    expect(items.map(({ itemType, parent }) => [itemType, indexOf(parent)])).toEqual([
      ['arrangement', 1],
      ['part', 3],
      ['translation', 3],
      ['work', -1],
      ['part', -1],
    ]);
    expect([items[3].children.map(indexOf), items[2].language[0].code]).toEqual([[1, 2], 'ger']);
  });
});

it('reads a record in the style of GND', async () => {
  const [whole, item] = await itemsIn(
    record('1', '100 1#$aSchubert, Franz$d1797-1828$tLieder') +
      record(
        '2',
        '040 ##$bger',
        '100 1#$aSchubert, Franz$d1797-1828$t\u0098Die\u009c Forelle$nD 550$gFassung 4',
        '382 ##$0(DE-588)1$aSingstimme$2gnd',
        '382 ##$aVioline$9n:2$9v:ad lib.$2gnd',
        '500 1#$aSchubert, Franz$d1797-1828$4kom1',
        '500 1#$aSchubart, Christian$4auta',
        '500 1#$aSchubert, Franz$d1797-1828$tLieder$4obpa',
        '548 ##$a1816-1817$4dats',
        '548 ##$a9.12.1820$4dats$9v:Uraufführung',
      ),
  );
  expect(item).toMatchObject({
    parent: whole.id,
    composer: { name: 'Schubert, Franz, 1797-1828' },
    authorizedTitle: { title: 'Die Forelle, D 550 (Fassung 4)', offset: 4 },
    creationYear: [{ label: fi('1816-1817') }],
    firstPerformed: [{ date: '1820-12-09' }],
    secondaryAuthor: [{ name: 'Schubart, Christian', role: { code: 'writer' } }],
  });
  expect([performers(item), item.linkedWork]).toEqual([
    [
      ['lauluääni', undefined, undefined],
      ['viulu', 2, 'ad lib.'],
    ],
    undefined,
  ]);
});

it.each(['(FI-ASTERI-N)000000123', '(FIN11)123', 'https://urn.fi/urn:nbn:fi:au:finaf:000000123'])(
  'reads a Finnish record with %s',
  async (id) => {
    const [item] = await itemsIn(
      record(
        '1',
        '040 ##$bfin',
        `100 1#$aKuula, Toivo,$d1883-1918.$0${id}$tHäämarssi`,
        '382 0#$apiano$n1$2seko',
      ),
    );
    expect([item.composer.kantoUri, item.mediumOfPerformance[0].items[0].sekoUri]).toEqual([
      'http://urn.fi/URN:NBN:fi:au:finaf:000000123',
      seko('00763'),
    ]);
  },
);

it('keeps what qualifies a field, says things once, and reports unread subfields', async () => {
  const { catalogue, diagnostics } = await read(
    record(
      '1',
      '046 ##$k1947$q1948',
      '100 1#$aAdams, John.$tAre you experienced?$pDance.$0(FIN11)1',
      '380 ##$asonaatit$2slm/fin',
      '380 ##$aSonatas$2lcgft',
      '382 1#$3Version B$apiano',
      '384 1#$aD major',
      '500 1#$aNewton, Isaac$4them',
    ),
  );
  expect(catalogue.items[0]).toMatchObject({
    authorizedTitle: { title: 'Are you experienced? Dance' },
    genre: [{ label: fi('sonaatit') }],
    mediumOfPerformance: [{ note: 'Version B; osittainen kokoonpano' }],
    musicKey: [{ code: 'dMajor', note: 'transponoitu' }],
  });
  expect(diagnostics.map(({ message }) => message)).toEqual([
    'field 500 is not carried',
    'subfield 046 $q is not carried',
    'subfield 380 $2 is not carried',
  ]);
});

it('says what a file without works held', async () => {
  const work = record('3', '130 #0$aA');
  const file =
    record('1', `100 1#${GRIEG}`) +
    record('2', '130 #0$aA$xHistory') +
    work.replace('00000nz', '00000dz') +
    work.replace('00000nz', '00000na');
  expect(await messagesOf(read(file))).toContain(
    'error: there are no works; the file holds 1 person record, 1 subject record, 1 deleted record, 1 bibliographic record',
  );
});
