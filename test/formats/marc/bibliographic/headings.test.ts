import { describe, expect, it } from 'vitest';
import { convert, link } from '../../../../src/index.js';
import { uuid } from '../../../support/helpers.js';
import { CATALOGUE, linked, MALLI, recordOf, withShortIds } from './support.js';

const id = (number, type = 'work') => `${type}-${uuid(number)}`;
const own = (...args) => `$0(teosluettelo)${id(...args)}`;

describe('a 240', () => {
  it.each([
    ['10$aSarjat,$mkamariork', '10$aSarjat,$morkesteri$g(1895)$0#1'],
    ['10$aSarjat,$mkamariork.;$osov., piano', '10$aSarjat,$morkesteri$g(1895);$osovitettu, piano$0#3'],
    [
      '10$aSarjat,$mkamariork.;$osov., piano, viulu',
      '10$aSarjat,$morkesteri$g(1895);$osov., piano, viulu$0#1',
    ],
    ['10$aSarjat, kamariork.; sov., kitara', '10$aSarjat,$morkesteri$g(1895);$osov., kitara$0#1'],
    ['10$aSarjat,$mkamariork.$nN:o 1,$pPreludi', '10$aSarjat,$morkesteri$g(1895).$nNro 1,$pPreludi$0#2'],
    ['10$aSarjat,$mkamariork.$g(1895).$pPreludi', '10$aSarjat,$morkesteri$g(1895).$nNro 1,$pPreludi$0#2'],
    [
      '10$6880-01$aUnelma.$pOtteita,$lsuomi$9FENNI<KEEP>',
      '13$6880-01$aLe rêve,$nop7.$pOtteita,$lsuomi$9FENNI<KEEP>$0#4',
    ],
    ['10$aReve,$nop. 7$g(1917)', '13$aLe rêve,$nop7$0#4'],
    ['10$aLaulut,$nop11.$nNro 2,$pTähti', '10$aTähti$0#13'],
    ['10$aTanssi$g(1933)', '10$aTanssi,$nop10$g(1933)$0#6'],
    ['10$aYo\u0308 merella\u0308', '10$aYo\u0308 merella\u0308$0#7'],
    [`10$aVanha nimi;$osov.${own(7)}`, '10$aYö merellä;$osov.$0#7'],
    [
      `10$aSarjat,$mkamariork.;$osov., piano${own(1)}`,
      '10$aSarjat,$morkesteri$g(1895);$osovitettu, piano$0#3',
    ],
  ])('%s is corrected', async (before, after) => {
    expect(await linked([MALLI, `240  ${before}`])).toEqual({
      fields: [MALLI, `240  ${after}`],
      warnings: [],
    });
  });

  it.each([
    ['$aLaulelma', 'more than one work fits; see "Tanssi, op10" (#5), "Tanssi, op10 (1933)" (#6)'],
    ['$aTanssi,$morkesteri', 'more than one work fits'],
    ['$aLe rêve,$nop7$g(1920)', 'but not the year'],
    ['$aLe rêve,$nop8', 'but not the number'],
    ['$aYö merellä$g(1900)', 'does not confirm its year'],
    ['$aLe rêve$g(Toinen versio)', 'its parentheses'],
    ['$aLaulut,$mlauluääni, piano', 'too general'],
    ['$aSarjat,$mkamariork.$nNro 2,$pValssi', 'no such part'],
    ['$aPreludi', 'only for a part'],
    ['$aLuonnos', 'no authorised title'],
    ['$aIlta', 'more than one work fits'],
    ['$aRomanssi', 'more than one work fits'],
    ['$aLe rêve,$nnro II', 'does not confirm its number'],
    ['$aLe rêve.$sPartituuri,$nop8', 'no such part'],
    [`$aLe rêve,$nop8${own(4)}`, 'name different works'],
    [`$aLaulut,$nop11, nro 2${own(9)}`, 'name different works'],
    ['$aAamu', 'no such work'],
    [`$aUnelma${own(7)}`, 'name different works'],
  ])('%s is left as it is, with its name', async (title, why) => {
    const name = '100  1\\$aMalli, Eero.';
    expect(await linked([name, `240  10${title}`])).toEqual({
      fields: [name, `240  10${withShortIds(title)}`],
      warnings: [expect.stringContaining(why)],
    });
  });
});

describe('other fields', () => {
  it.each([
    [
      '700  12$iSisältää (teos):$aMalli, Eero,$esäveltäjä.$4cmp$tUnelma.$0(isni)1',
      '700  12$iSisältää (teos):$aMalli, Eero,$d1870-1940,$esäveltäjä.$4cmp$tRêve,$nop7.$0(isni)1$0#4',
    ],
    [
      '600  14$aMalli, Eero.$tUnelma$xanalyysi.',
      '600  14$aMalli, Eero,$d1870-1940.$tRêve,$nop7$xanalyysi.$0#4',
    ],
    ['800  1\\$aMalli, Eero.$tUnelma ;$v2', '800  1\\$aMalli, Eero,$d1870-1940.$tRêve,$nop7 ;$v2$0#4'],
    ['700  02$aEero Malli.$tUnelma', '700  12$aMalli, Eero,$d1870-1940.$tRêve,$nop7.$0#4'],
    ['700  12$aEsimerkki, Aino,$d1901-1980.$tAamu', '700  12$aEsimerkki, Aino,$d1901-1980.$tAamu.$0#11'],
    ['730  02$aKesäpäivä,$lsuomi.', '730  32$aEn sommardag,$lsuomi.$0#10'],
    [
      '773  0\\$aMalli, Eero (säv.)$s[Unelma]. -$tUnelma',
      '773  0\\$aMalli, Eero (säv.)$s[Le rêve, op7]. -$tUnelma',
    ],
  ])('%s is corrected', async (before, after) => {
    expect(await linked([before])).toEqual({ fields: [after], warnings: [] });
  });

  it.each([
    '700  12$aToinen, Taavi.$tUnelma.',
    '700  12$aMalli, Eero,$d1950-2010.$tUnelma.',
    '700  12$aMalli, Eero.$tUnelma.$0(FI-ASTERI-N)000000002',
    '700  12$aMalli, Eero,$ds. 1965.$tUnelma.',
    '700  1\\$aMalli, Eero.',
    '730  02$aUnelma.',
    '773  0\\$aMalli, Eero$tUnelma',
  ])("%s is another's, or no heading", async (field) => {
    expect(await linked([field])).toEqual({ fields: [field], warnings: [] });
  });

  it.each(['Malli, E.', 'Mali, Eero.', 'Malli, Eero,$cnuorempi.'])('the name %s is a doubt', async (name) => {
    expect((await linked([`700  12$a${name}$tUnelma.`])).warnings).toEqual([
      expect.stringContaining('not quite'),
    ]);
  });
});

describe('the choices', () => {
  it.each([
    ['Laulelma;$osov.', 'Laulelma; sov.', id(5), 'Tanssi,$nop10;$osov.$0#5'],
    ['Unelma.$pKuoro', 'Unelma. Kuoro', id(4), 'Rêve,$nop7.$pKuoro.$0#4'],
    ['Tuntematon;$osov.', 'Tuntematon', id(7), 'Yö merellä;$osov.$0#7'],
    ['Sarjat.$pIlta', 'Sarjat. Ilta', id(14), 'Ilta.$0#14'],
    ['Vihko.$nNro 5', 'Vihko. Nro 5', id(13, 'part'), 'Tähti.$0#13'],
    ['Unelma$g(1. versio)', 'Unelma (1. versio)', id(4), 'Rêve,$nop7$g(1. versio)$0#4'],
    ['Unelma', 'Unelma', null, 'Unelma'],
  ])('settle %s', async (title, words, chosen, after) => {
    const choices = { headings: { [`Malli, Eero, 1870-1940. ${words}`]: chosen } };
    const start = '700  12$aMalli, Eero,$d1870-1940.$t';
    expect(await linked([start + title], { choices })).toEqual({ fields: [start + after], warnings: [] });
  });
});

describe('for a system', () => {
  const NAME = '700  12$aMalli, Eero,$d1870-1940.$t';

  async function forSystem(options, ...titles) {
    let number = 100;
    const { output } = await convert(CATALOGUE, { to: 'mrk', options: { ...options, agency: 'FI-X' } });
    const authorities = String(output).replace(/^=001.*/gm, () => `=001  ${++number}`);
    const { fields } = await linked(
      titles.map((title) => NAME + title),
      { options, authorities },
    );
    return fields.map((field) => field.slice(NAME.length));
  }

  it("Koha gets its record's number in $9, and the article that the authority record has", async () => {
    expect(await forSystem({ for: 'koha' }, 'Unelma$955', 'Tuntematon$9107')).toEqual([
      'Le rêve,$nop7.$0#4$9104',
      'Yö merellä.$9107$0#7',
    ]);
    expect(await forSystem({ for: 'koha', teka: true }, 'Unelma')).toEqual(['Rêve,$nop7.$0#4$9104']);
  });

  it('Evergreen gets no $g, and no number in a field with $o', async () => {
    const titles = ['Sarjat,$mkamariork.', 'Sarjat,$mkamariork.;$osov., piano', 'Unelma;$osov.$0(FI-X)104'];
    expect(await forSystem({ for: 'evergreen' }, ...titles)).toEqual([
      'Sarjat,$morkesteri (1895)$1urn:uuid:1#work$0(FI-X)101',
      'Sarjat,$morkesteri (1895);$osovitettu, piano.$1urn:uuid:3#arrangement',
      'Le rêve,$nop7;$osov.$1urn:uuid:4#work',
    ]);
  });

  it("a former heading that only the library's record has is corrected", async () => {
    const authorities = `=LDR  00000cz  a2200000n  4500\n=001  7\n=035  \\\\$a(teosluettelo)${id(7)}\n=400  1\\$wnne$aMalli, Eero.$tMeriyö\n`;
    const { fields } = await linked([`${NAME}Meriyö`], { options: { for: 'koha' }, authorities });
    expect(fields).toEqual([`${NAME}Yö merellä.$0#7$97`]);
  });

  it("an export without the library's numbers is an error", async () => {
    const { output: authorities } = await convert(CATALOGUE, { to: 'marc' });
    await expect(link(CATALOGUE, recordOf(MALLI), { authorities })).rejects.toThrow(
      'no record in the export',
    );
  });
});
