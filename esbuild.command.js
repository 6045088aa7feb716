/** Bundles the command into one file, and keeps the code that V8 compiles for it. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { COMPILED, loadCommand } from './bin/load.js';

export async function buildCommand(bundle) {
  rmSync(COMPILED, { force: true });
  await bundle({
    entryPoints: ['dist/cli/main.js'],
    outfile: 'dist/command/teos.cjs',
    platform: 'node',
    format: 'cjs',
    packages: 'external',
    minifyWhitespace: true,
    lineLimit: 200,
    define: { 'import.meta.url': 'BUNDLE_URL' },
    // Cached code cannot import, so packages are required.
    supported: { 'dynamic-import': false },
  });

  // V8 compiles a function when it is first called, so the commonest conversion is run first.
  const { main, script } = loadCommand();
  const folder = mkdtempSync(join(tmpdir(), 'teos-build-'));
  const status = await main(['convert', 'samples/sibelius.json', '-o', join(folder, 'sample.mrc')]);
  rmSync(folder, { recursive: true });
  if (status !== 0) throw new Error('The built command fails');
  writeFileSync(COMPILED, script.createCachedData());
}
