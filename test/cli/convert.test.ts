import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogueOf, SAMPLE, sample, scratch, teos, work } from '../support/helpers.js';

const contentOf = (path) => readFileSync(path, 'utf8');
const faulty = JSON.stringify(catalogueOf(work('A'), work('B', { note: true }, 2)));
describe('convert', () => {
  it('prints one line for a clean conversion', () => {
    const output = scratch()('a.mrc');
    expect(teos(['convert', SAMPLE, '-o', output])).toMatchObject({
      status: 0,
      stdout: '',
      stderr: `Converted 9 items to ${output} as marc\n`,
    });
  });

  it('works in a pipe', () => {
    const workbook = teos(['convert', '-', '--to', 'xlsx'], { input: contentOf(SAMPLE) }).bytes;
    expect(JSON.parse(teos(['convert', '-'], { input: workbook }).stdout)).toEqual(sample());
  });

  it('with errors names the file and the item, writes nothing, and reports', () => {
    const path = scratch();
    const { status, stderr } = teos([
      'convert',
      path('in.json', faulty),
      '-o',
      path('out.mrc', 'old'),
      '--report',
      path('report.json'),
    ]);
    expect([status, contentOf(path('out.mrc')), readdirSync(path()).sort()]).toEqual([
      1,
      'old',
      ['in.json', 'out.mrc', 'report.json'],
    ]);
    expect(stderr).toContain(
      `error: expected text, but found true [bad-shape]\n  in ${path('in.json')}, ${work('', {}, 2).id}, note\n`,
    );
    expect(JSON.parse(contentOf(path('report.json'))).diagnostics).toMatchObject([
      { code: 'bad-shape', severity: 'error', count: 1 },
    ]);
    expect(teos(['convert', path('in.json')]).stdout).toBe('');
  });

  it('--keep-going writes the sound items, and --strict nothing after a warning', () => {
    const kept = teos(['convert', '-', '--keep-going'], { input: faulty });
    expect([kept.status, JSON.parse(kept.stdout).items]).toEqual([1, [work('A')]]);
    const input = JSON.stringify(catalogueOf(work('A', { duration: 1 })));
    expect(teos(['convert', '-', '--to', 'csv', '--strict'], { input })).toMatchObject({
      status: 1,
      stdout: '',
    });
  });

  it('sets the meta from flags', () => {
    const { stdout } = teos(
      ['convert', '-', '--created-by', '1.10', '--license', 'CC0', '--created-at', '2026-01-31'],
      { input: 'Title\nA\n' },
    );
    expect(JSON.parse(stdout).meta).toEqual({
      createdBy: '1.10',
      createdAt: '2026-01-31',
      license: { name: 'CC0' },
      apiVersion: 'v1',
    });
  });

  it('replaces an item with a known id in its place', () => {
    const path = scratch();
    const { stdout, stderr } = teos([
      'convert',
      path('a.json', JSON.stringify(catalogueOf(work('A'), work('B', {}, 2)))),
      path('b.json', JSON.stringify(catalogueOf(work('C')))),
    ]);
    expect([JSON.parse(stdout).items, stderr]).toEqual([
      [work('C'), work('B', {}, 2)],
      expect.stringContaining('[replaced-item]'),
    ]);
  });

  it('moves a child that a later input gives another parent', () => {
    const path = scratch();
    const [a, b, part] = [work('A'), work('B', {}, 2), work('C', {}, 3)];
    const first = catalogueOf({ ...a, children: [part.id] }, b, { ...part, parent: a.id });
    const { stdout } = teos([
      'convert',
      path('a.json', JSON.stringify(first)),
      path('b.json', JSON.stringify(catalogueOf({ ...part, parent: b.id }))),
    ]);
    expect(JSON.parse(stdout).items).toEqual([a, { ...b, children: [part.id] }, { ...part, parent: b.id }]);
  });

  it('writes a file for each input, or for each composer', () => {
    const path = scratch();
    const input = path('in.csv', 'Title;Composer\nA;Järnefelt, Armas\nB;../Kuula\nC;\nD;Järnefelt, Armas\n');
    teos(['convert', input, SAMPLE, '--out-dir', path('each'), '--to', 'turtle']);
    teos(['convert', input, '--out-dir', path('split'), '--split-by', 'composer']);
    expect([readdirSync(path('each')), readdirSync(path('split'))]).toEqual([
      ['in.ttl', 'sibelius.ttl'],
      ['anonymous.json', 'jarnefelt-armas.json', 'kuula.json'],
    ]);
    expect(JSON.parse(contentOf(path('split/jarnefelt-armas.json')))).toMatchObject({
      meta: { composer: { name: 'Järnefelt, Armas' } },
      items: [{}, {}],
    });
  });

  it.each([
    [['convert', SAMPLE, '--to', 'marcxl'], 'did you mean "marcxml"'],
    [['convert', 'missing.json'], 'cannot read missing.json: no such file'],
    [['convert', SAMPLE, '-o', '/missing/a.json'], 'cannot write /missing/a.json'],
    [['convert', SAMPLE, '--agenzy', 'x'], 'Unknown argument: agenzy'],
    [['convert', SAMPLE, '--split-by', 'composer'], 'needs --out-dir'],
    [['convert'], 'name an input file'],
    [['convert', '-', '--ids-from', '-'], 'only once'],
    [['convert', SAMPLE, '--vocab', '-', '--ids-from', '-'], 'only once'],
    [['link', SAMPLE, '--records', 'samples/library.mrk', '--agency', 'FI X)'], 'ISIL'],
    [['diff', SAMPLE], 'name the two'],
    [['convret'], 'did you mean "convert"'],
    [['formats', '--plugin', 'no-such-package'], 'cannot be loaded'],
  ])('a wrong call exits 2 (%#)', (args, message) => {
    expect(teos(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^teos: [^\n]+\n$/) });
    expect(teos(args).stderr).toContain(message);
  });
});
