import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { link } from '../../../../src/index.js';
import { DATA, lacks, run, scratch } from '../../../support/helpers.js';
import { CATALOGUE, MALLI, recordOf, withShortIds } from './support.js';

const OLD = recordOf('001  a1', '245  10$aSa\u0308vel ', MALLI, '240  10$aUnelma', '005  x');
const OTHER = recordOf('001  a2', '245  10$aMuu');
const textOf = ({ output }) => withShortIds(String(output));
/** With a catalogue that has none of their works. */
const inSyntax = async (to, text) => (await link('Title\nX\n', text, { to })).output;

describe('ISO 2709', () => {
  it('passes on filler and a damaged record as they were, and names the record', async () => {
    const [old, other] = [await inSyntax('marc', OLD), await inSyntax('marc', OTHER)];
    const damaged = Buffer.concat([other.subarray(0, 30), Buffer.from('??'), other.subarray(32)]);
    const corrected = (await link(CATALOGUE, old)).output;
    const file = (record) =>
      Buffer.concat([damaged, Buffer.from('\r\n'), record, other, other.subarray(0, 40)]);
    const { output, diagnostics, counts } = await link(CATALOGUE, file(old));
    expect(output).toEqual(file(corrected));
    const named = diagnostics
      .filter(({ code }) => code === 'bad-record')
      .map(({ places }) => places[0].record);
    expect([named, counts]).toEqual([
      [1, 4],
      { records: 4, damaged: 2, corrected: 1, current: 0, linked: 0, doubtful: 0 },
    ]);
    expect((await link(CATALOGUE, file(old), { changedOnly: true })).output).toEqual(corrected);
    await expect(link(CATALOGUE, file(old), { to: 'marcxml' })).rejects.toThrow('another syntax');
  });

  it.skipIf(lacks('yaz-marcdump'))('keeps a record in MARC-8, as yaz reads it', async () => {
    const path = scratch();
    path('a.mrc', await inSyntax('marc', OLD));
    const marc8 = run('yaz-marcdump', [
      '-f',
      'utf8',
      '-t',
      'marc8',
      '-l',
      '9=32',
      '-o',
      'marc',
      path('a.mrc'),
    ]).bytes;
    path('b.mrc', (await link(CATALOGUE, marc8)).output);
    const { stdout, stderr } = run('yaz-marcdump', ['-f', 'marc8', '-t', 'utf8', path('b.mrc')]);
    expect(
      withShortIds(stdout + stderr)
        .normalize()
        .trim()
        .split('\n')
        .slice(3),
    ).toEqual([
      '245 10 $a Sävel ',
      '100 1  $a Malli, Eero, $d 1870-1940.',
      '240 13 $a Le rêve, $n op7 $0 #4',
    ]);
  });

  it.skipIf(!DATA)("leaves other composers' real records byte for byte", async () => {
    const others = readFileSync(`${DATA}/data/marc/bib-others.mrc`);
    expect((await link(CATALOGUE, others)).output.equals(others)).toBe(true);
  });
});

describe('the other syntaxes change only the field', () => {
  it("MarcEdit's text, past an empty field with the same tag", async () => {
    const record = (title) =>
      recordOf('700  12$a', `700  12$aMalli, Eero,$d1870-1940.$t${title}`, '500  \\\\$a{aring}$b').replace(
        '4500',
        '4500 ',
      );
    const broken = `${OTHER.trim()}\nstray words\n\n`;
    expect(textOf(await link(CATALOGUE, record('Unelma') + broken))).toBe(record('Rêve,$nop7.$0#4') + broken);
  });

  it('Aleph sequential, under its own system numbers', async () => {
    const record = (field) =>
      [
        'FMT   L MU',
        'LDR   L 00000ncm^a2200000^i^4500',
        '1001  L $$aMalli, Eero,$$d1870-1940.',
        field,
        'CAT   L $$a$$b1',
      ]
        .map((line) => `004711000 ${line}\n`)
        .join('');
    expect(textOf(await link(CATALOGUE, record('24010 L $$aUnelma')))).toBe(
      record('24013 L $$aLe rêve,$$nop7$$0#4'),
    );
    await expect(link(CATALOGUE, OLD, { to: 'aleph' })).rejects.toThrow('Aleph sequential only from that');
  });

  it('MARCXML, inside a reply and past a record that is not well-formed', async () => {
    const field = (tag, indicator, ...subfields) =>
      `<m:datafield tag="${tag}" ind1="1" ind2="${indicator}">${subfields.map((each) => `<m:subfield code="${each[0]}">${each.slice(1)}</m:subfield>`).join('')}</m:datafield>`;
    const record = (fields) =>
      `<record><header/><metadata><m:record id="r"><m:leader>00000ncm a2200000 i 4500</m:leader>${fields}</m:record></metadata></record>\n`;
    const file = (title) =>
      `<OAI-PMH xmlns:m="http://www.loc.gov/MARC21/slim">\n${record(field(245, 0, 'aA & B'))}${record(field(100, ' ', 'aMalli, Eero,', 'd1870-1940.') + title)}</OAI-PMH>\n`;
    const result = await link(CATALOGUE, file(field(240, 0, 'aUnelma')));
    expect(textOf(result)).toBe(file(field(240, 3, 'aLe rêve,', 'nop7', '0#4')));
    expect(result.counts).toMatchObject({ records: 2, damaged: 1 });
  });

  it("Melinda's JSON, in its own dialect", async () => {
    const record = (ind1, ...subfields) =>
      `${JSON.stringify({ leader: '00000ncm a2200000 i 4500', fields: [{ tag: '730', ind1, ind2: '2', subfields }] })}\n`;
    expect(textOf(await link(CATALOGUE, record('0', { code: 'a', value: 'Kesäpäivä' })))).toBe(
      record('3', { code: 'a', value: 'En sommardag.' }, { code: '0', value: '#10' }),
    );
  });
});
