import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
} from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import {
  catalogueOf,
  fi,
  lacks,
  ROOT,
  run,
  SAMPLE,
  sample,
  scratch,
  TEOS,
  teos,
  work,
} from './support/helpers.js';

const contentOf = (path) => readFileSync(path, 'utf8');
const faulty = JSON.stringify(catalogueOf(work('A'), work('B', { note: 5 }, 2)));
const large = JSON.stringify(
  catalogueOf(...Array.from({ length: 3000 }, (_, index) => work(`Teos ${index}`, {}, index))),
);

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
      `error: expected text, but found 5 [bad-shape]\n  in ${path('in.json')}, ${work('', {}, 2).id}, note\n`,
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
    [['diff', SAMPLE], 'name the two'],
    [['convret'], 'did you mean "convert"'],
    [['formats', '--plugin', 'no-such-package'], 'cannot be loaded'],
  ])('a wrong call exits 2 (%#)', (args, message) => {
    expect(teos(args)).toMatchObject({ status: 2, stderr: expect.stringMatching(/^teos: [^\n]+\n$/) });
    expect(teos(args).stderr).toContain(message);
  });
});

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

describe('diff', () => {
  const before = catalogueOf(
    work('A', {
      creationYear: [{ label: fi('1899'), years: [{ year: 1899 }] }],
      genre: [{ label: fi('a') }, { label: fi('b') }],
    }),
    work('B', {}, 2),
  );
  const after = catalogueOf(
    work('C', {}, 3),
    work('A', {
      creationYear: [{ label: fi('1900'), years: [{ year: 1900 }] }],
      genre: [{ label: fi('b') }],
      note: 'Uusi',
    }),
  );

  it('says in words and in JSON what changed, across formats', () => {
    const path = scratch();
    teos(['convert', '-', '-o', path('b.mrc')], { input: JSON.stringify(after) });
    const args = ['diff', path('a.json', JSON.stringify(before)), path('b.mrc')];
    const { status, stdout } = teos(args);
    expect([status, stdout.replace(/ \(work.*/g, '').split('\n')]).toEqual([
      1,
      [
        'added: C',
        'changed: A',
        '    date of creation: "1899" became "1900"',
        '    genre: removed "a"',
        '    note: added "Uusi"',
        'removed: B',
        '',
      ],
    ]);
    expect(JSON.parse(teos([...args, '--json']).stdout).differences[1].changes.slice(1)).toEqual([
      { path: 'genre[0]', before: { label: fi('a') } },
      { path: 'note', after: 'Uusi' },
    ]);
    expect(teos(['diff', path('b.mrc'), path('b.mrc')])).toMatchObject({ status: 0, stdout: '' });
  });
});

describe('the manual', () => {
  const codeIn = (page, language) =>
    [...contentOf(`${ROOT}/${page}`).matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)\`\`\``, 'g'))].map(
      ([, code]) => code,
    );

  function project() {
    const path = scratch();
    cpSync(`${ROOT}/samples`, path('samples'), { recursive: true });
    cpSync(SAMPLE, path('catalogue.json'));
    mkdirSync(path('node_modules'));
    symlinkSync(ROOT, path('node_modules/teosluettelo'));
    path('package.json', '{ "type": "module" }');
    const shell = (code) =>
      run('sh', ['-ec', `teos() { "${process.execPath}" "${TEOS}" "$@"; }\n${code}`], { cwd: path() });
    return { path, shell };
  }

  it("the README's examples run without a warning", () => {
    const { status, stderr } = project().shell(codeIn('README.md', 'sh').at(-1));
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^(?!.*warning).*Valid: 12 items/s)]);
  });

  it("the library's examples run", () => {
    const { path } = project();
    const outputs = codeIn('docs/api.md', 'js').map((code) =>
      run(process.execPath, [path('example.js', code)], { cwd: path() }),
    );
    expect(outputs.map(({ stdout, stderr }) => stdout + stderr)).toEqual(['', '', '193X 1930-talet\n']);
    expect([contentOf(path('works.xml')), contentOf(path('works.ttl'))]).toEqual([
      expect.stringContaining('>FI-NL<'),
      expect.stringContaining('bf:Work'),
    ]);
  });

  it('the plug-in works as a file and as a package, both ways', () => {
    const { path, shell } = project();
    const { stdout } = shell(codeIn('docs/api.md', 'sh')[0]);
    expect(stdout).toMatch(/^Konsertot, viulu, orkesteri, op47, d-molli \(1903-1904\)\nAllegro moderato\n/);
    cpSync(path('samples/title-list.js'), path('node_modules/teos-titles/main.js'));
    path(
      'node_modules/teos-titles/package.json',
      '{ "type": "module", "exports": { "import": "./main.js" } }',
    );
    path('a.titles', 'Tapiola\r\n');
    expect(shell('teos convert a.titles --plugin teos-titles --to mrk').stdout).toContain(
      '=130  \\0$aTapiola\n',
    );
    expect(shell('teos formats --plugin teos-titles').stdout).toMatch(
      /^titles +\.titles +read, write .*\n +--with-years\n/,
    );
  });

  it("a plug-in's InputError is a diagnostic", () => {
    const { path, shell } = project();
    path(
      'odd.js',
      "import { InputError } from 'teosluettelo'; export default { name: 'odd', description: '', extensions: [], read() { throw new InputError('odd/no', 'too odd'); } };",
    );
    expect(shell('teos validate catalogue.json --plugin ./odd.js --from odd')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('error: too odd [odd/no]'),
    });
  });

  it('names every flag, diagnostic code and column', () => {
    const flags = ['convert', 'diff', 'date', 'template'].flatMap((command) =>
      teos([command, '--help']).stdout.match(/(?<= )--[a-z-]+/g),
    );
    const codes = contentOf(`${ROOT}/src/support/codes.ts`).match(/(?<=^ {2}'?)[a-z-]+(?='?:)/gm);
    const commands = contentOf(`${ROOT}/docs/commands.md`).replace('--no-', '--');
    expect(
      [...flags, ...codes].filter(
        (name) => !commands.includes(name) && !['--version', '--no-local-fields'].includes(name),
      ),
    ).toEqual([]);
    const columns = contentOf(`${ROOT}/mappings/columns.tsv`)
      .split('\n')
      .slice(3)
      .flatMap((line) => line.split('\t').slice(1, 4));
    expect(columns.filter((name) => !contentOf(`${ROOT}/docs/columns.md`).includes(name))).toEqual([]);
  });
});
