import marcjs from 'marcjs';
import { describe, expect, it } from 'vitest';
import { convert, read } from '../../../../src/index.js';
import { diagnosticsOf, itemsIn, lacks, messagesOf, run } from '../../../support/helpers.js';
import { record } from '../../../support/marc.js';

/** ISO 2709 with one character for each byte, so that any bytes can be put in. */
function iso(title, encoding = 'a') {
  const text = marcjs.Marc.format(
    {
      leader: `00000nz  ${encoding}2200000n  4500`,
      fields: [
        ['001', '1'],
        ['130', ' 0', 'a', '_'.repeat(title.length)],
      ],
    },
    'iso2709',
  );
  return text.replace(/_+/, () => title);
}
const bytes = (text) => Buffer.from(text, 'latin1');
const utf8 = (text) => Buffer.from(text).toString('latin1');
const titlesIn = async (source, settings = {}) =>
  (await itemsIn(source, settings)).map(({ authorizedTitle }) => authorizedTitle.title);

describe('MARC-8', () => {
  it.each([
    ['Dvo\xe9r\xe2ak, J\xe8arnefelt, B\xa9, F\xc4', 'Dvořák, Järnefelt, B♭, F♯'],
    ['\x1b(NPESNI\x1b(B 1', 'песни 1'],
    ['H\x1bb2\x1bsO &#x2603;', 'H₂O ☃'],
  ])('decodes %j', async (encoded, title) => {
    expect(await titlesIn(bytes(iso(encoded, ' ')))).toEqual([title]);
  });

  it.skipIf(lacks('yaz-iconv'))('decodes what yaz-iconv encodes', async () => {
    const title = 'Łódź Åå Øø Þð æœ ğışç ő ệ Времена года';
    const encoded = run('yaz-iconv', ['-f', 'utf8', '-t', 'marc8'], { input: title.normalize('NFD') }).bytes;
    expect(await titlesIn(bytes(iso(encoded.toString('latin1'), ' ')))).toEqual([title]);
  });

  it.each([
    ['\x1b$1!0!\x1b(B', 'East Asian'],
    ['J\xe4rnefelt', 'looks like Latin-1'],
    ['M\xfcller', 'byte 0xfc'],
  ])('names what it cannot decode in %j', async (encoded, cause) => {
    expect((await messagesOf(read(bytes(iso(encoded, ' ')))))[0]).toContain(cause);
  });
});

describe('damage', () => {
  const sound = iso(utf8('Säv'));
  const xml = (open, prefix = '') =>
    `${open}<${prefix}leader>00000nz  a2200000n  4500</${prefix}leader><${prefix}datafield tag="130" ind1=" " ind2="0"><${prefix}subfield code="a">Säv</${prefix}subfield></${prefix}datafield></${prefix}record>`;

  it.each([
    ['line ends', bytes(`\r\n${sound}\r\n\x1a`), undefined],
    ['MARCXML without a namespace', xml('<record>'), undefined],
    ['MARCXML with a prefix', xml('<m:record xmlns:m="http://www.loc.gov/MARC21/slim">', 'm:'), undefined],
    [
      'an OAI-PMH reply',
      `<OAI-PMH><record><header/><metadata>${xml('<record>')}</metadata></record></OAI-PMH>`,
      undefined,
    ],
    [
      'an SRU reply',
      `<searchRetrieveResponse><record><recordData>${xml('<record>')}</recordData></record></searchRetrieveResponse>`,
      undefined,
    ],
    ['MarcEdit text named .mrc', { name: 'a.mrc', content: record('1', '130 #0$aS{uml}av') }, undefined],
    [
      "Melinda's JSON",
      JSON.stringify(
        [
          {
            leader: '00000nz  a2200000n  4500',
            fields: [{ tag: '130', ind1: ' ', ind2: '0', subfields: [{ code: 'a', value: 'Säv' }] }],
          },
        ],
        null,
        2,
      ),
      undefined,
    ],
    [
      'Aleph sequential',
      '000000001 FMT   L AU\n000000001 LDR   L 00000nz^^a2200000n^^4500\n000000001 130 0 L $$aSäv\n',
      undefined,
    ],
    ['a wrong record length', bytes(`00010${sound.slice(5)}`), 'the lengths are wrong'],
    ['a wrong field length', bytes(sound.replace('1300009', '1300008')), 'the lengths are wrong'],
    ['a short leader', bytes(sound.slice(0, 23) + sound.slice(24)), '23 characters'],
    ['UTF-8 under a MARC-8 leader', bytes(iso(utf8('Säv'), ' ')), 'read as UTF-8'],
    ['MARC-8 under a UTF-8 leader', bytes(iso('S\xe8av')), 'read as MARC-8'],
    ['UTF-8 encoded twice', bytes(iso(utf8(utf8('Säv')))), 'twice'],
    ['a missing first delimiter', record('1', '130 #0Säv'), 'read as $a'],
    ['an empty subfield', record('1', '130 #0$aSäv$p'), 'an empty subfield'],
    ['stray bytes after the indicators', record('1', '130 #0xx$aSäv'), 'the stray text "xx"'],
    ['a one-digit tag', record('1', '130 #0$aSäv').replace('=003', '=3'), 'a short tag'],
  ])('%s', async (_, source, repair) => {
    expect(await titlesIn(source)).toEqual(['Säv']);
    expect((await messagesOf(read(source)))[0]).toEqual(repair && expect.stringContaining(repair));
  });

  it.each([
    ['a damaged directory', `${sound.slice(0, 24)}xxxxxx${sound.slice(30)}`, 'its directory is damaged'],
    ['a record cut short', sound.slice(0, -4), 'it is cut short'],
  ])('%s is named, and --keep-going saves the rest', async (_, broken, cause) => {
    const file = bytes(sound + broken);
    expect(await diagnosticsOf(read(file))).toMatchObject([
      {
        severity: 'error',
        message: expect.stringContaining(cause),
        places: [{ record: 2, offset: sound.length }],
      },
    ]);
    expect(await titlesIn(file, { keepGoing: true })).toEqual(['Säv']);
  });

  it('a record without its end does not take the next one with it', async () => {
    expect(await titlesIn(bytes(sound.slice(0, -1) + iso('B')))).toEqual(['Säv', 'B']);
    expect(await titlesIn(bytes(sound.slice(0, -6) + iso('B')), { keepGoing: true })).toEqual(['B']);
  });

  it('a bare dollar sign in MarcEdit text is text', async () => {
    expect(await titlesIn(record('1', '130 #0$aFor $ 6'))).toEqual(['For $ 6']);
  });

  it('no record is taken for MARC-8 after one that is Latin-1', async () => {
    expect(await diagnosticsOf(read(bytes(iso('m\xf6chte', ' ') + iso('J\xe9rusalem', ' '))))).toContainEqual(
      expect.objectContaining({ code: 'bad-record', count: 2 }),
    );
  });

  it('a broken line of MARC-in-JSON does not end the reading', async () => {
    const [first, second] = String(
      (await convert(record('1', '130 #0$aA') + record('2', '130 #0$aB'), { to: 'marcjson' })).output,
    ).split('\n');
    expect(await titlesIn([first, first.slice(0, 90), second].join('\n'), { keepGoing: true })).toEqual([
      'A',
      'B',
    ]);
  });

  it('XML entities and deep XML are refused', async () => {
    expect(await messagesOf(read(`<!DOCTYPE record [<!ENTITY a "aaaa">]>${xml('<record>')}`))).toContain(
      'error: the XML declares entities, which are never expanded',
    );
    expect(await messagesOf(read('<collection>'.repeat(500)))).toContain(
      'error: the XML is nested deeper than 100 levels',
    );
  });
});
