// Measures speed and memory beside plain Node and Catmandu, as ratios in one run. Usage: npm run bench
// Needs GNU time, Catmandu's MARC module, and TEOS_TEST_DATA; docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import marcjs from 'marcjs';

const ROUNDS = 3;
const REPRINT =
  'const fs = require("fs"); fs.writeFileSync(process.argv[2], JSON.stringify(JSON.parse(fs.readFileSync(process.argv[1], "utf8")), null, 4))';

if (!process.env.TEOS_TEST_DATA) {
  console.error('Set TEOS_TEST_DATA to the folder of test data; see docs/architecture.md.');
  process.exit(2);
}
const real = join(process.env.TEOS_TEST_DATA, 'data/catalogues/armasjarnefelt.json');
const folder = mkdtempSync(join(tmpdir(), 'teos-bench-'));
const path = (name) => join(folder, name);
const teos = (input, output) => [
  process.execPath,
  fileURLToPath(new URL('../bin/teos.js', import.meta.url)),
  'convert',
  input,
  '-o',
  path(output),
];

/** The real catalogue, repeated with new ids and titles. */
function largeCatalogue(size) {
  const { meta, items } = JSON.parse(readFileSync(real, 'utf8'));
  const file = path(`${size}.json`);
  const [start, end] = JSON.stringify({ meta, items: ['ITEMS'] }, null, 4).split('"ITEMS"');
  writeFileSync(file, start);
  for (let copy = 0; copy * items.length < size; copy++) {
    const renamed = (key, value) => {
      if (key === 'title') return `${copy} ${value}`;
      const isItemId = typeof value === 'string' && /^(work|part|arrangement|translation)-\w{8}-/.test(value);
      return isItemId ? value.slice(0, -6) + String(copy).padStart(6, '0') : value;
    };
    const texts = items.map((item) => JSON.stringify(item, renamed, 4).replaceAll('\n', '\n        '));
    appendFileSync(file, (copy > 0 ? ',\n        ' : '') + texts.join(',\n        '));
  }
  appendFileSync(file, end);
  return file;
}

/** The Library of Congress's 165 records, 120 times with new numbers and names. */
function libraryRecords() {
  const texts = readFileSync(join(process.env.TEOS_TEST_DATA, 'data/marc/lc-music-works.mrc'), 'utf8')
    .split('\x1d')
    .slice(0, -1);
  const file = path('library.mrc');
  for (let copy = 0; copy < 120; copy++) {
    const records = texts.map((text) => {
      const record = marcjs.Marc.parse(Buffer.from(`${text}\x1d`), 'iso2709');
      for (const field of record.fields) {
        if (field[0] === '001') field[1] += copy;
        if (field[0].startsWith('1')) field[3] = `${copy} ${field[3]}`;
      }
      return marcjs.Marc.format(record, 'iso2709');
    });
    appendFileSync(file, records.join(''));
  }
  return file;
}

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

function compare(name, command, baseline) {
  const rounds = Array.from({ length: ROUNDS }, () => [measure(command).seconds, measure(baseline).seconds]);
  const [own, other] = rounds.sort(([a, b], [c, d]) => a / b - c / d)[ROUNDS >> 1];
  console.log(`${name}: ${(own / other).toFixed(2)} (${own.toFixed(1)} s / ${other.toFixed(1)} s)`);
}

function peak(name, command) {
  const { seconds, megabytes } = measure(command);
  console.log(`${name}: ${megabytes.toFixed(0)} MB (${seconds.toFixed(0)} s)`);
}

try {
  const [small, large, huge] = [2000, 20_000, 100_000].map(largeCatalogue);
  const library = libraryRecords();
  const reprint = [process.execPath, '-e', REPRINT, large, path('reprint.json')];
  console.log(
    `Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}; 20,000 items are ${Math.round(statSync(large).size / 1e6)} MB`,
  );
  compare('A real catalogue to MARC / starting Node', teos(real, 'out.mrc'), [process.execPath, '-e', '0']);
  for (const extension of ['mrc', 'csv', 'ttl']) {
    compare(
      `20,000 items to .${extension} / JSON.parse and stringify`,
      teos(large, `out.${extension}`),
      reprint,
    );
  }
  compare('20,000 items / 2,000 items to MARC', teos(large, 'out.mrc'), teos(small, 'out.mrc'));
  compare('19,800 library records to JSON / Catmandu', teos(library, 'out.json'), [
    'catmandu',
    'convert',
    'MARC',
    '--file',
    library,
    'to',
    'JSON',
  ]);
  peak('100,000 items to MARC', teos(huge, 'huge.mrc'));
  peak('100,000 records to JSON', teos(path('huge.mrc'), 'out.json'));
  peak('20,000 items from Turtle', teos(path('out.ttl'), 'out.json'));
} finally {
  rmSync(folder, { recursive: true });
}
