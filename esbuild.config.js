/** Bundles the command, the library for browsers, and the page. */
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildCommand } from './esbuild.command.js';
import { buildPage } from './esbuild.page.js';

const tables = readdirSync('mappings')
  .filter((name) => name.endsWith('.tsv'))
  .map((name) => [name, readFileSync(`mappings/${name}`, 'utf8')]);

const browserPlatform = {
  name: 'browser-platform',
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/platform\.js$/ }, ({ path, resolveDir, kind, importer }) =>
      bundler.resolve(path.replace(/js$/, 'browser.js'), { resolveDir, kind, importer }),
    );
    bundler.onResolve({ filter: /^global-buffer$/ }, ({ path }) => ({ path, namespace: 'shim' }));
    bundler.onLoad({ filter: /./, namespace: 'shim' }, () => ({
      contents: "export { Buffer } from 'buffer/';",
      resolveDir: '.',
    }));
  },
};

const forBrowsers = {
  platform: 'browser',
  minify: true,
  plugins: [browserPlatform],
  define: { BUNDLED_TABLES: JSON.stringify(Object.fromEntries(tables)) },
  // marcjs and the CSV packages expect these two of Node's.
  alias: { stream: 'readable-stream' },
  inject: ['global-buffer'],
};

const bundle = (options) => build({ bundle: true, format: 'esm', logLevel: 'warning', ...options });

await Promise.all([
  buildCommand(bundle),
  bundle({ ...forBrowsers, entryPoints: ['dist/index.js'], outfile: 'dist/browser.js' }),
  buildPage((options) => bundle({ ...forBrowsers, ...options })),
]);
