// Measures speed and memory beside plain Node and Catmandu, as ratios in one run. Usage: npm run bench
// Needs GNU time, Chromium, Catmandu's MARC module, and TEOS_TEST_DATA; docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  bibliographicRecords,
  largeCatalogue,
  libraryRecords,
  nextEdition,
  REAL,
  revisedList,
  typedList,
} from './inputs.js';
import { measurePage } from './page.js';
import { measureSite } from './site.js';

const REPRINT =
  'const fs = require("fs"); fs.writeFileSync(process.argv[2], JSON.stringify(JSON.parse(fs.readFileSync(process.argv[1], "utf8")), null, 4))';

/** Twelve of the properties that we map, so that the baseline does like work. */
const CATMANDU_MAPPING = '001 100abcd 100tmnpr 400tmnpr 046k 380a 382a 383 384a 500abcd 670ab 667a'
  .split(' ')
  .map((source) => `marc_map(${source}, f${source}.$append, join: ' ');`)
  .concat('remove_field(record)')
  .join(' ');

if (!process.env.TEOS_TEST_DATA) {
  console.error('Set TEOS_TEST_DATA to the folder of test data; see docs/architecture.md.');
  process.exit(2);
}
// An extra certificate file slows Node's start, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

const folder = mkdtempSync(join(tmpdir(), 'teos-bench-'));
const path = (name) => join(folder, name);
const TEOS = [process.execPath, fileURLToPath(new URL('../../bin/teos.js', import.meta.url))];
const teos = (input, output, ...flags) => [...TEOS, 'convert', input, '-o', path(output), ...flags];
const site = (input) => [
  ...TEOS,
  'site',
  input,
  '--base-uri',
  'https://example.org/',
  '--out-dir',
  path(`site-${basename(input)}`),
];

function measure(command) {
  const start = performance.now();
  const { status } = spawnSync('/usr/bin/time', ['-f', '%M', '-o', path('peak'), ...command], {
    stdio: 'ignore',
  });
  if (status !== 0) throw new Error(`failed: ${command.join(' ')}`);
  return {
    seconds: (performance.now() - start) / 1000,
    megabytes: Number(readFileSync(path('peak'), 'utf8')) / 1024,
  };
}

function compare(name, command, baseline, count = 3) {
  const rounds = Array.from({ length: count }, () => [measure(command).seconds, measure(baseline).seconds]);
  const [own, other] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[count >> 1];
  console.log(`${name}: ${(own / other).toFixed(2)} (${own.toFixed(2)} s / ${other.toFixed(2)} s)`);
}

function peak(name, command) {
  const { seconds, megabytes } = measure(command);
  console.log(`${name}: ${megabytes.toFixed(0)} MB (${seconds.toFixed(0)} s)`);
}

/** A list that is sorted anew and has a slip in some titles, given the ids of its first edition. */
function revised(size) {
  const list = typedList(path('first.csv'), size);
  measure(teos(list, `first-${size}.json`));
  const next = revisedList(path(`revised-${size}.csv`), list);
  return teos(next, 'revised.json', '--ids-from', path(`first-${size}.json`));
}

async function measureAll() {
  const [small, large, huge] = [2000, 20_000, 100_000].map((size) =>
    largeCatalogue(path(`${size}.json`), size),
  );
  const [shortList, longList] = [1000, 10_000].map((size) => typedList(path(`${size}.csv`), size));
  const library = libraryRecords(path('library.mrc'));
  const reprint = [process.execPath, '-e', REPRINT, large, path('reprint.json')];
  const titled = (list) => teos(list, 'list.mrc', '--uniform-titles', '--composer', 'Mallinen, Helmi');
  const forKoha = (input, ...flags) =>
    teos(input, 'koha.mrc', '--for', 'koha', '--agency', 'FI-NL', ...flags);

  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}; 20,000 items are ${Math.round(statSync(large).size / 1e6)} MB`,
  );
  compare(
    'A real catalogue to MARC / starting Node',
    teos(REAL, 'out.mrc'),
    [process.execPath, '-e', '0'],
    15,
  );
  for (const extension of ['mrc', 'csv', 'ttl']) {
    compare(
      `20,000 items to .${extension} / JSON.parse and stringify`,
      teos(large, `out.${extension}`),
      reprint,
    );
  }
  for (const extension of ['mrc', 'ttl']) {
    compare(
      `20,000 items from .${extension} / JSON.parse and stringify`,
      teos(path(`out.${extension}`), 'out.json'),
      reprint,
    );
  }
  compare('20,000 items / 2,000 items to MARC', teos(large, 'out.mrc'), teos(small, 'out.mrc'));
  compare('19,800 library records to JSON / Catmandu with a mapping', teos(library, 'out.json'), [
    'catmandu',
    'convert',
    'MARC',
    '--file',
    library,
    'to',
    'JSON',
    '--fix',
    CATMANDU_MAPPING,
  ]);
  compare('10,000 rows / 1,000 rows with --uniform-titles', titled(longList), titled(shortList));
  compare('20,000 rows / 2,000 rows with --ids-from', revised(20_000), revised(2000));
  compare(
    'An update of 20,000 items / their first load, for Koha',
    forKoha(nextEdition(path('next.json'), large), '--since', large),
    forKoha(large),
  );
  compare('A real catalogue as a site / as MARC', site(REAL), teos(REAL, 'out.mrc'), 5);
  compare('20,000 items / 2,000 items as a site', site(large), site(small));
  await measureSite(path('site-20000.json'));
  peak('100,000 items to MARC', teos(huge, 'huge.mrc'));
  peak('100,000 records to JSON', teos(path('huge.mrc'), 'out.json'));
  peak('20,000 items from Turtle', teos(path('out.ttl'), 'out.json'));
  const records = bibliographicRecords(path('bibliographic.mrc'), 500_000);
  const linking = [...TEOS, 'link', REAL, '--records', records, '-o', path('linked.mrc')];
  compare(
    '500,000 records linked / copied by Catmandu',
    linking,
    ['catmandu', 'convert', 'MARC', '--file', records, 'to', 'MARC'],
    1,
  );
  peak('500,000 records linked', linking);
  await measurePage(longList);
}

await measureAll().finally(() => rmSync(folder, { recursive: true }));
