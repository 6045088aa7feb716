/** Puts the page, its worker and its styles into one HTML file. */
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { licencesOf } from './esbuild.licences.js';

const SAMPLES = ['work-list.csv', 'sibelius.json'];
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#1d5a73"/><path d="M4 5h8M4 8h8M4 11h5" stroke="#fff" stroke-width="1.5"/></svg>',
)}`;

const contentOf = (path) => readFileSync(path, 'utf8');
const hashOf = (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Only the page's own script and styles run, no text becomes markup, and Finto is the one host within reach. */
const policyFor = (script, styles) =>
  [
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

export async function buildPage(bundle) {
  const inMemory = (entry, options) =>
    bundle({ entryPoints: [`src/page/${entry}`], format: 'iife', write: false, metafile: true, ...options });
  const textOf = ({ outputFiles }) => outputFiles[0].text;

  const worker = await inMemory('worker/main.ts');
  const bundled = {
    version: JSON.parse(contentOf('package.json')).version,
    worker: textOf(worker),
    samples: Object.fromEntries(SAMPLES.map((name) => [name, contentOf(`samples/${name}`)])),
  };
  // Only the worker reads the tables.
  const page = await inMemory('main.tsx', {
    define: { BUNDLED: JSON.stringify(bundled), BUNDLED_TABLES: '{}' },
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
