/** Bundles what the compiler has put in dist/. */
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

// The command starts sooner from a few files than from its many modules.
const command = {
  entryPoints: ['dist/cli/main.js'],
  outdir: 'dist/command',
  platform: 'node',
  packages: 'external',
  splitting: true,
};

const tables = readdirSync('mappings')
  .filter((name) => name.endsWith('.tsv'))
  .map((name) => [name, readFileSync(`mappings/${name}`, 'utf8')]);

const browserPlatform = {
  name: 'browser-platform',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/platform\.js$/ }, ({ path, resolveDir, kind }) =>
      bundler.resolve(path.replace(/js$/, 'browser.js'), { resolveDir, kind }),
    );
    bundler.onResolve({ filter: /^global-buffer$/ }, ({ path }) => ({ path, namespace: 'shim' }));
    bundler.onLoad({ filter: /./, namespace: 'shim' }, () => ({
      contents: "export { Buffer } from 'buffer/';",
      resolveDir: '.',
    }));
  },
};

const browser = {
  entryPoints: ['dist/index.js'],
  outfile: 'dist/browser.js',
  platform: 'browser',
  minify: true,
  plugins: [browserPlatform],
  define: { BUNDLED_TABLES: JSON.stringify(Object.fromEntries(tables)) },
  // marcjs and the CSV packages expect these two of Node's.
  alias: { stream: 'readable-stream' },
  inject: ['global-buffer'],
};

for (const options of [command, browser]) {
  await build({ bundle: true, format: 'esm', logLevel: 'warning', ...options });
}
