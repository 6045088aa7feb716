import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ROOT, run, SAMPLE, scratch, shell, teos } from './support/helpers.js';

const contentOf = (path) => readFileSync(path, 'utf8');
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
    const codes = contentOf(`${ROOT}/src/messages/codes.ts`).match(/(?<=^ {2}'?)[a-z-]+(?='?: \{)/gm);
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
