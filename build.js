/** Bundles what the compiler wrote in dist/: the command, the library for browsers, the page, and a site's assets. */
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const SAMPLES = ['work-list.csv', 'sibelius.json'];
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1d5a73"/><path d="M4 5h8M4 8h8M4 11h5" stroke="#fff" stroke-width="1.5"/></svg>',
)}`;

const contentOf = (path) => readFileSync(path, 'utf8');
const contentsOf = (folder, names) =>
  Object.fromEntries(names.map((name) => [name, contentOf(`${folder}/${name}`)]));
const { version, dependencies } = JSON.parse(contentOf('package.json'));

const bundle = (options) =>
  build({ bundle: true, format: 'esm', metafile: true, logLevel: 'warning', ...options });

/** The licences of all that is in some bundles, which have to go with them. */
function licencesOf(bundles) {
  const inputs = bundles.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = new Set(
    inputs.flatMap((path) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []),
  );
  return ['.', ...packages]
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(contentOf(`${folder}/package.json`));
      const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
      return `${name} ${version} (${license})\n\n${file ? contentOf(`${folder}/${file}`) : ''}`;
    })
    .join('\n\n');
}

/** Node loads one file much sooner than a few hundred. */
async function buildCommand() {
  const built = await bundle({
    entryPoints: ['dist/cli/main.js'],
    outfile: 'dist/command/teos.cjs',
    platform: 'node',
    format: 'cjs',
    minifyWhitespace: true,
    lineLimit: 200,
    // CommonJS has no import.meta.
    banner: { js: "const BUNDLE_URL = require('node:url').pathToFileURL(__filename).href;" },
    define: { 'import.meta.url': 'BUNDLE_URL' },
    // Every run needs yargs. The other packages are loaded by the formats that use them.
    external: Object.keys(dependencies).filter((name) => name !== 'yargs'),
  });
  writeFileSync('dist/command/LICENSES.txt', licencesOf([built]));
  // yargs looks for its own words beside its folder, and has no Swedish ones.
  for (const locale of ['en', 'fi']) {
    cpSync(`node_modules/yargs/locales/${locale}.json`, `dist/locales/${locale}.json`);
  }
  cpSync('src/cli/yargs-sv.json', 'dist/locales/sv.json');
}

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

function bundleForBrowsers(options) {
  const tables = readdirSync('mappings').filter((name) => /\.tsv$|^vocabulary/.test(name));
  const files = { ...contentsOf('mappings', tables), ...contentsOf('dist/site', readdirSync('dist/site')) };
  return bundle({
    platform: 'browser',
    minify: true,
    plugins: [browserPlatform],
    define: { BUNDLED_TABLES: JSON.stringify(files) },
    // marcjs and the CSV packages expect these two of Node's.
    alias: { stream: 'readable-stream' },
    inject: ['global-buffer'],
    ...options,
  });
}

/** Only the page's own script and styles run, no text becomes markup, and Finto is the one host within reach. */
function policyFor(script, styles) {
  const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return [
    "default-src 'none'",
    `script-src ${hashOf(script)}`,
    `style-src ${hashOf(styles)}`,
    'img-src data:',
    'worker-src blob:',
    'connect-src https://api.finto.fi',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
    'trusted-types worker',
  ].join('; ');
}

/** The page, its worker and its styles in one HTML file. */
async function buildPage() {
  const inMemory = (entry, options) =>
    bundleForBrowsers({ entryPoints: [`src/page/${entry}`], format: 'iife', write: false, ...options });
  const textOf = ({ outputFiles }) => outputFiles[0].text;

  const worker = await inMemory('worker/main.ts');
  const bundled = { version, worker: textOf(worker), samples: contentsOf('samples', SAMPLES) };
  // The page itself only puts terms and codes into words.
  const tables = contentsOf(
    'mappings',
    ['codes', 'languages', 'seko', 'slm', 'yso-places'].map((name) => `${name}.tsv`),
  );
  const page = await inMemory('main.tsx', {
    define: { BUNDLED: JSON.stringify(bundled), BUNDLED_TABLES: JSON.stringify(tables) },
  });
  const styles = textOf(await inMemory('styles/index.css', { inject: [] }));
  // esbuild guards against an end tag, but the start of a comment would also change how the script is parsed.
  const script = textOf(page).replaceAll('<!--', '\\x3C!--');

  writeFileSync(
    'dist/teos.html',
    `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policyFor(script, styles)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>Teosluettelo</title>
<link rel="icon" href="${ICON}">
<style>${styles}</style>
</head>
<body>
<noscript>Tämä sivu tarvitsee JavaScriptin. This page needs JavaScript.</noscript>
<script type="module">${script}</script>
</body>
</html>
<!--
${licencesOf([worker, page]).replace(/--+!?>/g, '->')}
-->
`,
  );
}

/** A site's styles and script, which the other bundles copy into every site. */
await bundle({
  entryPoints: ['site.css', 'main.ts'].map((name) => ({
    in: `src/formats/site/browser/${name}`,
    out: 'site',
  })),
  outdir: 'dist/site',
  format: 'iife',
  target: ['es2020'],
  minify: true,
});
await Promise.all([
  buildCommand(),
  bundleForBrowsers({ entryPoints: ['dist/index.js'], outfile: 'dist/browser.js' }),
  buildPage(),
]);
