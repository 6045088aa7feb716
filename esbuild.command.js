/** Bundles the command into one file, and keeps the code that V8 compiles for it. */
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { licencesOf } from './esbuild.licences.js';
import { BUNDLE, COMPILED, loadCommand, PARAMETERS } from './bin/load.js';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

export async function buildCommand(bundle) {
  rmSync(COMPILED, { force: true });
  const built = await bundle({
    entryPoints: ['dist/cli/main.js'],
    outfile: BUNDLE,
    banner: { js: `(function (${PARAMETERS}) {` },
    footer: { js: '})' },
    platform: 'node',
    format: 'cjs',
    // Every run needs yargs. The other packages are loaded by the formats that use them.
    external: Object.keys(dependencies).filter((name) => name !== 'yargs'),
    metafile: true,
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'BUNDLE_URL' },
    // Cached code cannot import, so packages are required.
    supported: { 'dynamic-import': false },
  });

  writeFileSync('dist/command/LICENSES.txt', licencesOf([built]));
  // yargs looks for its own words beside its folder.
  for (const locale of ['en', 'fi']) {
    cpSync(`node_modules/yargs/locales/${locale}.json`, `dist/locales/${locale}.json`);
  }

  // V8 compiles a function when it is first called, so the commonest conversion is run first.
  const { main, script } = loadCommand();
  const folder = mkdtempSync(join(tmpdir(), 'teos-build-'));
  const status = await main(['convert', 'samples/sibelius.json', '-o', join(folder, 'sample.mrc')]);
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error('The built command fails');
  writeFileSync(COMPILED, script.createCachedData());
}
