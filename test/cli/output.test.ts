import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { catalogueOf, lacks, run, SAMPLE, scratch, TEOS, teos, work } from '../support/helpers.js';

const contentOf = (path) => readFileSync(path, 'utf8');
const faulty = JSON.stringify(catalogueOf(work('A'), work('B', { note: true }, 2)));
const large = JSON.stringify(
  catalogueOf(...Array.from({ length: 3000 }, (_, index) => work(`Teos ${index}`, {}, index))),
);

describe('files are safe', () => {
  it('an input is overwritten only by JSON without errors', () => {
    const path = scratch();
    const input = path('a.json', contentOf(SAMPLE));
    symlinkSync(input, path('link.mrc'));
    chmodSync(input, 0o600);
    expect(
      [
        ['-o', path('link.mrc')],
        ['-o', input, '--to', 'csv'],
        ['--report', input],
        ['-o', input],
      ].map((flags) => teos(['convert', input, ...flags]).status),
    ).toEqual([2, 2, 2, 0]);
    expect([contentOf(input), statSync(input).mode & 0o777]).toEqual([contentOf(SAMPLE), 0o600]);
    expect([
      teos(['convert', path('b.json', faulty), '-o', path('b.json'), '--keep-going']).status,
      contentOf(path('b.json')),
    ]).toEqual([1, faulty]);
  });

  it('an interrupt leaves no partial file', async () => {
    const path = scratch();
    const child = spawn(process.execPath, [TEOS, 'convert', '-', '-o', path('out.json', 'old')]);
    child.stdin.on('error', () => undefined).write(large.slice(0, -1000));
    await vi.waitUntil(() => readdirSync(path()).length === 2, { timeout: 60_000 });
    child.kill('SIGINT');
    expect([(await once(child, 'exit'))[1], readdirSync(path()), contentOf(path('out.json'))]).toEqual([
      'SIGINT',
      ['out.json'],
      'old',
    ]);
  });

  it('a write that fails leaves the old file', () => {
    const path = scratch();
    const { status, stderr } = run(
      'sh',
      [
        '-c',
        'ulimit -f 100; exec "$@"',
        'sh',
        process.execPath,
        TEOS,
        'convert',
        '-',
        '-o',
        path('out.json', 'old'),
      ],
      { input: large },
    );
    expect([status, stderr, readdirSync(path()), contentOf(path('out.json'))]).toEqual([
      2,
      expect.stringMatching(/^teos: cannot write [^\n]+\n$/),
      ['out.json'],
      'old',
    ]);
  });

  it.skipIf(!existsSync('/dev/full'))('a full disk is named', () => {
    expect(teos(['convert', SAMPLE, '-o', '/dev/full'])).toMatchObject({
      status: 2,
      stderr: 'teos: cannot write /dev/full: the disk is full\n',
    });
  });

  it('a closed pipe ends the run quietly', () => {
    expect(
      run('sh', ['-c', '"$@" | head -c 1', 'sh', process.execPath, TEOS, 'convert', '-'], { input: large }),
    ).toMatchObject({ stdout: '{', stderr: '' });
  });

  it('a template does not replace a file unasked', () => {
    const file = scratch()('works.csv', 'mine');
    expect([teos(['template', '-o', file]).status, contentOf(file)]).toEqual([2, 'mine']);
    expect([
      teos(['template', '-o', file, '--force', '--lang', 'sv']).status,
      contentOf(file).slice(0, 17),
    ]).toEqual([0, '\uFEFFTitel,Kompositör']);
  });
});

it.skipIf(lacks('script'))('a long run shows progress on a terminal, and nothing in a pipe', () => {
  const path = scratch();
  const input = path('a.json', large);
  const command = `(head -c 99999 ${input}; sleep 3; tail -c +100000 ${input}) | ${process.execPath} ${TEOS} convert - -o ${path('a.ttl')}`;
  expect(run('script', ['-qec', command, '/dev/null']).stdout).toMatch(/read \d+ MB.*Converted 3000 items/s);
  expect(run('sh', ['-c', command]).stderr).toMatch(/^Converted 3000 items[^\n]*\n$/);
});
