import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert, findTerms, read, review, template } from '../../src/index.js';
import { ROOT, SAMPLE, seko } from '../support/helpers.js';

const list = { name: 'list.csv', content: readFileSync(`${ROOT}/samples/work-list.csv`) };

describe('review', () => {
  it('gives the doubts worst first, each with the choice that would settle it', async () => {
    const { doubts } = await review(list, { choices: { composer: 'Mallinen, Helmi' } });
    expect(doubts[0]).toMatchObject({
      severity: 'error',
      places: [{ cell: 'H9' }],
      remedy: { choice: 'cells' },
    });
    const remedies = doubts.map(({ remedy }) => remedy);
    expect(remedies).toContainEqual({ choice: 'names', word: 'Eino Leino', candidates: [] });
    expect(remedies).toContainEqual({ choice: 'uniformTitles' });
    expect(remedies.find((remedy) => remedy?.word === 'pinao').candidates[0]).toEqual({
      label: 'piano',
      uri: seko('00763'),
    });
    expect(doubts.map(({ severity }) => severity[0]).join('')).toMatch(/^e+w+n+$/);
  });

  it('has no doubt about a word once its candidate is chosen', async () => {
    const before = (await review(list)).doubts.filter(({ remedy }) => remedy?.choice === 'terms');
    const terms = { seko: {}, slm: {}, yso: {} };
    for (const { remedy } of before) terms[remedy.scheme][remedy.word] = remedy.candidates[0] ?? null;
    const after = (await review(list, { choices: { terms } })).doubts;
    expect(before.length).toBeGreaterThan(1);
    expect(after.filter(({ remedy }) => remedy?.choice === 'terms')).toEqual([]);
  });

  it('keeps every place, and names the item of each built title', async () => {
    const rows = Array.from({ length: 150 }, (_, index) => `Valssi;${index + 1}`);
    const { doubts, items } = await review(['Nimeke;Opus', ...rows].join('\n'), {
      choices: { uniformTitles: true },
    });
    const { places } = doubts.find(({ remedy }) => remedy?.choice === 'titles');
    expect(places.map(({ item }) => item)).toEqual(items.map(({ item }) => item.id));
    expect(places.at(-1).cell).toBe('A151');
  });

  it('pairs each item with its own record and description', async () => {
    const catalogue = JSON.parse(readFileSync(SAMPLE, 'utf8'));
    catalogue.items[0].note = 'Two\n\nparagraphs';
    const { items } = await review(JSON.stringify(catalogue));
    expect(items).toHaveLength(catalogue.items.length);
    for (const { item, marc, turtle } of items) {
      expect(marc).toContain(`=001  ${item.id}\n`);
      expect(turtle.split('\n')[2]).toBe(`  dct:identifier "${item.id}" ;`);
    }
  });

  it('gives the layout even of a list that has no column of titles', async () => {
    const { layouts, items, doubts } = await review({ name: 'a.csv', content: 'Aa;Bb\n1;2\n' });
    expect([items, doubts[0].remedy]).toEqual([[], { choice: 'columns' }]);
    expect(layouts).toMatchObject([
      {
        file: 'a.csv',
        headerRow: 1,
        isExport: false,
        columns: [{ header: 'Aa', samples: ['1'] }, { header: 'Bb' }],
      },
    ]);
  });
});

it.each([
  ['seko', 'Violin', 'viulu'],
  ['seko', 'puhallinyh', 'puhallinyhtye'],
  ['seko', 'lehmäviulu', 'viulu'],
  ['slm', 'sonatit', 'sonaatit'],
  ['yso', 'Åbo', 'Turku'],
])('a search of %s for %s finds %s first', async (scheme, text, label) => {
  expect((await findTerms(scheme, text)).terms[0].label).toBe(label);
});

it('the template reads back, and is a spreadsheet only', async () => {
  expect((await read(await template())).catalogue.items.length).toBeGreaterThan(1);
  await expect(template({ to: 'marc' })).rejects.toThrow('to takes xlsx');
});

it('an update has its counts as a summary', async () => {
  const options = { since: 'Nimeke\nIlta\nAamu' };
  expect((await convert('Nimeke\nIlta\nYö', { to: 'marc', options })).summary).toBe(
    '1 new, 0 changed, 1 deleted',
  );
});

it.each([
  ['--choices', { choices: Buffer.from('{ "columns": { "Määre": "Note" } }', 'latin1') }],
  ['--columns', { options: { columns: Buffer.from('Määre;Note', 'latin1') } }],
])('a guess at the encoding of %s is told', async (file, settings) => {
  const { doubts } = await review('Title;Määre\nIlta;a\n', settings);
  expect(doubts).toMatchObject([{ code: 'guessed-encoding', places: [{ file }] }]);
});
