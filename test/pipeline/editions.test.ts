import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert, read, review } from '../../src/index.js';
import { itemsIn, messagesOf, ROOT, written } from '../support/helpers.js';

const list = (...rows) =>
  ['Nimeke;Opus;Kokoonpano;Vuosi;Säveltäjä', ...rows.map((row) => `${row};Malli, Eero`)].join('\n');
const ROMANCE = 'Romanssi;9;viulu, piano;1901';
const LULLABY = 'Kehtolaulu;;sekakuoro;1904';
const FOREST = 'Metsän ääniä;8;;';
const OLD = list(ROMANCE, LULLABY, FOREST);

const idsIn = async (source, settings?) => (await itemsIn(source, settings)).map(({ id }) => id);
const warningsOf = async (call) => (await messagesOf(call)).filter((each) => each.startsWith('warning'));
const [romance, lullaby, forest] = await idsIn(OLD);
const A_NEW_ID = expect.not.stringMatching([romance, lullaby, forest].join('|'));

async function update(source, since, settings = {}) {
  const options = { since, for: 'koha', agency: 'FI-NL' };
  const { output, summary, diagnostics } = await convert(source, { to: 'mrk', options, ...settings });
  const kinds = diagnostics.filter(({ severity }) => severity === 'warning').map(({ kind }) => kind);
  return { text: Buffer.from(output).toString(), summary, kinds };
}

describe('ids from an earlier edition', () => {
  const NEXT = list('Kehtolalu;;sekakuoro;1904', 'Romanssi;3;piano;1895', FOREST, ROMANCE);

  it.each(['json', 'mrk', 'csv', 'turtle'])('hold through sorting, adding and correcting: %s', async (to) => {
    const idsFrom = await written((await read(OLD)).catalogue, to);
    expect(await idsIn(NEXT, { idsFrom })).toEqual([lullaby, A_NEW_ID, forest, romance]);
  });

  it('hold when the composer gains life dates', async () => {
    const dated = OLD.replaceAll('Eero', 'Eero, 1870-1940');
    expect(await idsIn(dated, { idsFrom: OLD })).toEqual([romance, lullaby, forest]);
  });

  it("hold for the parts of a work whose title is corrected, and never for another work's parts", async () => {
    const suites = (title) =>
      `Nimeke;Opus;Vuosi;Emoteos\n${title};4;1900;\nLento;;;${title}\nSonaatti;5;1902;\nLento;;;Sonaatti\n`;
    const before = await itemsIn(suites('Pianosraja'));
    const after = await itemsIn(suites('Pianosarja'), { idsFrom: suites('Pianosraja') });
    const family = (items) => items.map(({ id, parent, children }) => [id, parent, children]);
    expect(family(after)).toEqual(family(before));
  });

  it('never pass from a work that is gone to a new one with its title', async () => {
    expect(await idsIn(list('Romanssi;3;piano;1895'), { idsFrom: OLD })).toEqual([A_NEW_ID]);
  });

  it('give way to an id that the row states', async () => {
    const stated = `Tunniste;Nimeke;Opus;Säveltäjä\n${lullaby};Romanssi;9;Malli, Eero\n;Kehtolaulu;;Malli, Eero\n`;
    expect(await idsIn(stated, { idsFrom: OLD })).toEqual([lullaby, A_NEW_ID]);
  });

  it('are not replaced by new ones when that edition cannot be read', async () => {
    await expect(convert(OLD, { idsFrom: '{"items": [', keepGoing: true })).rejects.toThrow();
  });
});

describe('a doubt', () => {
  const RENAMED = list(ROMANCE, LULLABY, 'Metsän äänet;8;;');

  it('gets a new id and names its candidates, and the choices settle it either way', async () => {
    const { doubts, items } = await review(RENAMED, { idsFrom: OLD });
    const { id } = items[2].item;
    expect(id).toEqual(A_NEW_ID);
    expect(doubts.filter(({ code }) => code === 'work-identity').map(({ remedy }) => remedy)).toEqual([
      { choice: 'ids', id, candidates: [{ id: forest, label: 'Metsän ääniä, op8' }] },
    ]);
    for (const chosen of [forest, null]) {
      const settings = { idsFrom: OLD, choices: { ids: { [id]: chosen } } };
      expect(await idsIn(RENAMED, settings)).toEqual([romance, lullaby, chosen ?? id]);
      expect(await warningsOf(read(RENAMED, settings))).toEqual([]);
    }
  });

  it('is named again by an update from the saved catalogue', async () => {
    const saved = await written((await read(RENAMED, { idsFrom: OLD })).catalogue, 'json');
    expect((await update(saved, OLD)).kinds).toContain('seemsRenamed');
  });

  it('keeps the record from being deleted', async () => {
    expect((await update(RENAMED, OLD)).summary).toBe('1 new, 0 changed, 0 deleted');
  });
});

describe('an update', () => {
  const INSERTED = list('Romanssi;3;piano;1895', ROMANCE, LULLABY, FOREST);

  it('adds a namesake that is typed above a work, and that work keeps its record', async () => {
    const { summary, text } = await update(INSERTED, OLD);
    // The catalogue's own details move to the new first record, which changes the former one.
    expect(summary).toBe('1 new, 1 changed, 0 deleted');
    expect(text.match(/(?<=^=001 {2}|^=383.*\$b).*/gm)).toEqual([A_NEW_ID, 'op3', romance, 'op9']);
    expect(text).not.toContain('=400');
  });

  it('leaves a record alone when its stated id is now on another work', async () => {
    const { text, kinds } = await update(await written((await read(INSERTED)).catalogue, 'json'), OLD);
    expect(kinds).toContain('idNowOtherWork');
    expect(text).not.toContain(romance);
  });
});

describe('the works in the choices', () => {
  it('keep the ids over several editions, and keep those of removed works reserved', async () => {
    const second = list('Kehtolalu;;sekakuoro;1904');
    const first = await review(OLD);
    const { works } = await review(second, { choices: { works: first.works } });
    const third = list('Romanssi;3;piano;1895', 'Kehtolalu;;sekakuoro;1905', FOREST);
    expect(await idsIn(third, { choices: { works } })).toEqual([A_NEW_ID, lullaby, forest]);
  });
});

describe('merging', () => {
  it.each([
    [(name) => `Nimeke;Tekijä\nKehtolaulu;${name}\n`],
    [(name) => `Nimeke;Vuosi\n${name} (1870-1940);\nKehtolaulu;1900\nIlta (${name[0]});1901\n`],
    [() => 'Nimeke;Vuosi\nKehtolaulu;1900\n'],
  ])("keeps three composers' works with one title", async (listOf) => {
    const items = await itemsIn(['Malli, Eero', 'Esimerkki, Aino', 'Koe, Kalle'].map(listOf));
    expect(items.filter((item) => item.authorizedTitle.title === 'Kehtolaulu')).toHaveLength(3);
  });

  it('keeps two works of one composer with one title, and replaces the same work', async () => {
    expect(await idsIn([list(ROMANCE), list('Romanssi;3;piano;1895')])).toEqual([romance, A_NEW_ID]);
    expect(await idsIn([list(ROMANCE), list(ROMANCE)])).toEqual([romance]);
  });

  it('refuses a later catalogue whose id a list has given to another work', async () => {
    const catalogue = await written((await read(list(ROMANCE))).catalogue, 'json');
    const both = list('Romanssi;3;piano;1895', ROMANCE);
    await expect(read([both, catalogue])).rejects.toThrow('states the id that an earlier list has given');
    expect(await idsIn([catalogue, both])).toEqual([romance, A_NEW_ID]);
  });

  it('takes a row that is added to an export, with the title of another', async () => {
    const [header, ...rows] = (await written((await read(list(ROMANCE))).catalogue, 'tsv')).split(/\r?\n/);
    const cells = { Nimeke: 'Romanssi', Säveltäjä: 'Malli, Eero' };
    const added = header
      .replace('\ufeff', '')
      .split('\t')
      .map((name) => cells[name] ?? '');
    expect(await idsIn([header, added.join('\t'), ...rows].join('\n'))).toEqual([A_NEW_ID, romance]);
  });
});

describe('a confirmed title', () => {
  const title = 'Romanssit, viulu, piano, op9 (1901)';
  const BUILT = 'Romanssit, viulu, piano, op9';

  it.each([[title], [{ title, built: BUILT }]])('holds until its facts change: %j', async (choice) => {
    const settings = { choices: { uniformTitles: true, titles: { [romance]: choice } } };
    expect((await itemsIn(OLD, settings))[0].authorizedTitle).toEqual({ title });
    const changed = list('Romanssi;3;piano;1895');
    expect((await itemsIn(changed, settings))[0].authorizedTitle).toBeUndefined();
    expect(await warningsOf(read(changed, settings))).toEqual([expect.stringContaining('no longer fits')]);
  });
});

// Commit 0785e43 wrote these files from the list beside them.
describe('records whose ids left out the composer', () => {
  const stored = (name) => readFileSync(`${ROOT}/test/stored/composer-left-out/${name}`);

  it.each(['catalogue.json', 'koha.mrc'])('are carried over from %s', async (name) => {
    const loaded = await idsIn(stored(name));
    expect(await idsIn(stored('list.csv'))).not.toEqual(loaded);
    expect(await idsIn(stored('list.csv'), { idsFrom: stored(name) })).toEqual(loaded);
    const { summary } = await update(stored('list.csv'), stored(name), { meta: { createdAt: '2026-01-01' } });
    expect(summary).toMatch(/^0 new, \d changed, 0 deleted$/);
  });

  it('keep the titles that were confirmed under those ids', async () => {
    const [, , waltz] = await idsIn(stored('catalogue.json'));
    const choices = { version: 1, uniformTitles: true, titles: { [waltz]: 'Valssit, piano, op4' } };
    expect((await itemsIn(stored('list.csv'), { choices }))[2].authorizedTitle.title).toBe(
      'Valssit, piano, op4',
    );
  });
});
