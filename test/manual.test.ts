import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ADVICE } from '../src/messages/codes.js';
import { Registry } from '../src/pipeline/registry.js';
import { readTable } from '../src/support/tables.js';
import { ROOT, run, SAMPLE, scratch, shell, teos } from './support/helpers.js';

const contentOf = (path) => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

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
    return { path, shell: (code) => shell(code, path()) };
  }

  /**
   * A block with a file's name is that file, and one marked `sh` is run. Each line of one marked `text`
   * must then stand in what was printed or written, where `…` is any text.
   */
  it.each(PAGES.filter((page) => codeIn(page, 'sh').length > 0))(
    'the examples of %s give what it says',
    (page) => {
      const { path, shell } = project();
      const blocks = [...contentOf(`${ROOT}/${page}`).matchAll(/^```(\w*) ?(.*)\n([^`]*)```/gm)];
      for (const [, , name, content] of blocks) if (name) path(name, content);
      const commands = codeIn(page, 'sh').filter((code) => !/\bnpm /.test(code));
      const { status, stdout, stderr } = shell(commands.join(''));
      expect(status, stderr).toBe(0);
      if (page === 'README.md') expect(stderr).not.toContain('warning');

      const written = readdirSync(path()).filter((name) => /\.(?:mrk|csv|ttl)$/.test(name));
      const results = [stdout, stderr, ...written.map((name) => contentOf(path(name)))].join('\n');
      for (const line of codeIn(page, 'text').flatMap((text) => text.trimEnd().split('\n'))) {
        expect(results).toMatch(
          new RegExp(line.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('…', '.*')),
        );
      }
    },
  );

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
    // Node 21 and early 22 cannot require an ES module.
    expect(
      shell('NODE_OPTIONS=--no-experimental-require-module teos formats --plugin teos-titles').stdout,
    ).toMatch(/^titles +\.titles +read, write .*\n +--with-years\n/);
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

  it("the README's commands have nothing that PowerShell reads in its own way", () => {
    const commands = codeIn('README.md', 'sh').flatMap((code) => code.trim().split('\n'));
    expect(commands.filter((line) => !/^(?:#.*|[\w ./:-]*)$/.test(line.replace(/"[\w ,-]*"/g, '')))).toEqual(
      [],
    );
  });
});

describe("the manual's tables", () => {
  const textOf = (page) => contentOf(`${ROOT}/${page}`);
  const distinct = (names) => [...new Set(names)].sort();
  const flagsIn = (text) =>
    distinct(text.match(/(?<![\w-])--[a-z][a-z-]+/g).map((flag) => flag.replace('--no-', '--')));

  /** The cells of the tables whose header starts so. */
  function rowsOf(page, header) {
    const tables = textOf(page)
      .match(/(?:^\|.*\n)+/gm)
      .map((table) =>
        table
          .trim()
          .split('\n')
          .map((row) =>
            row
              .split(/(?<!\\)\|/)
              .slice(1, -1)
              .map((cell) => cell.trim()),
          ),
      );
    return tables.filter(([[first]]) => first === header).flatMap((rows) => rows.slice(2));
  }
  const codeWords = (cells) => distinct(cells.join().match(/(?<=`)[\w.-]+(?=`)/g));

  it('have every flag, and no page names one that is gone', () => {
    const commands = teos(['--help']).stdout.match(/(?<=^ {2}teos )\w+/gm);
    const flags = flagsIn(commands.map((command) => teos([command, '--help']).stdout).join());
    expect([...flagsIn(textOf('docs/commands.md')), '--version'].sort()).toEqual(flags);
    expect(textOf('docs/commands.md').match(/(?<=^## )[a-z]+$/gm)).toEqual(commands);
    const ofOthers = ['--heap-growing-percent', '--with-years'];
    expect(flagsIn(PAGES.map(textOf).join()).filter((flag) => !flags.includes(flag))).toEqual(ofOthers);
  });

  it('have the formats with their extensions', () => {
    expect(codeWords(rowsOf('docs/commands.md', 'Format'))).toEqual(
      distinct(new Registry().formats.flatMap(({ name, extensions }) => [name, ...extensions])),
    );
  });

  it('have the codes of the messages', () => {
    expect(codeWords(rowsOf('docs/commands.md', 'About'))).toEqual(Object.keys(ADVICE).sort());
  });

  it('have the columns in three languages', () => {
    const rows = rowsOf('docs/columns.md', 'Finnish');
    for (const [index, language] of ['fi', 'sv', 'en'].entries()) {
      expect(distinct(rows.flatMap((cells) => cells[index].split(', ')))).toEqual(
        distinct(readTable('columns.tsv').map((column) => column[language])),
      );
    }
  });

  it('every link leads to a file and a heading', () => {
    const anchorsOf = (page) =>
      textOf(page)
        .match(/(?<=^#+ ).*/gm)
        .map((heading) =>
          heading
            .toLowerCase()
            .replace(/[^\p{L}\d -]/gu, '')
            .replaceAll(' ', '-'),
        );
    const broken = PAGES.flatMap((page) =>
      (textOf(page).match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).filter((link) => {
        const [file, anchor] = link.split('#');
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(`${ROOT}/${target}`) || (anchor && !anchorsOf(target).includes(anchor));
      }),
    );
    expect(broken).toEqual([]);
  });
});
