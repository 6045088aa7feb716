/** Large inputs. Each function writes the file that it is given, and returns its path. */
import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import marcjs from 'marcjs';

const DATA = process.env.TEOS_TEST_DATA ?? '';
export const REAL = join(DATA, 'data/catalogues/armasjarnefelt.json');

/** The real catalogue, repeated with new ids and titles. */
export function largeCatalogue(file, size) {
  const { meta, items } = JSON.parse(readFileSync(REAL, 'utf8'));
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
export function libraryRecords(file) {
  const texts = readFileSync(join(DATA, 'data/marc/lc-music-works.mrc'), 'utf8').split('\x1d').slice(0, -1);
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

/** The same catalogue, with every hundredth item changed. */
export function nextEdition(file, earlier) {
  const catalogue = JSON.parse(readFileSync(earlier, 'utf8'));
  for (const item of catalogue.items.filter((_, index) => index % 100 === 0)) item.note = 'Tarkistettu.';
  writeFileSync(file, JSON.stringify(catalogue, null, 4));
  return file;
}

/** A list in the Finnish manner. The columns repeat at different rates, so few rows are alike. */
export function typedList(file, size) {
  const columns = {
    'Teoksen nimi': [
      'Viulukonsertto',
      'Sinfonia',
      'Kolme laulua',
      'Jousikvartetto',
      'Ilta meren rannalla',
      'Sonaatti',
      'Valssi',
    ],
    Kokoonpano: ['viulu ja ork.', 'piano', '2 vl, vla, vc', 'sekakuoro', 'lauluääni, piano'],
    Sävellaji: ['d-molli', 'Es-duuri', '', 'A-duuri'],
    Kantaesitys: ['Helsinki 8.2.1934', '', 'Turku 1936'],
  };
  const rows = Array.from({ length: size }, (_, index) => [
    index + 1,
    ...Object.values(columns).map((values) => values[index % values.length]),
    `${index % 2 ? 'n. ' : ''}${1890 + (index % 41)}`,
  ]);
  const header = ['Op.', ...Object.keys(columns), 'Sävellysvuosi'];
  writeFileSync(file, [header, ...rows].map((cells) => cells.join(';')).join('\n'));
  return file;
}

/** The same list backwards, with a slip in every seventh title. */
export function revisedList(file, earlier) {
  const [header, ...rows] = readFileSync(earlier, 'utf8').split('\n');
  writeFileSync(file, [header, ...rows.reverse()].join('\n').replaceAll('rannalla', 'ranalla'));
  return file;
}

/** Real Finnish records again and again. One in five or so has a heading of the real catalogue's composer. */
export function bibliographicRecords(file, size) {
  const bytes = Buffer.concat(
    ['others', 'jarnefelt'].map((name) => readFileSync(join(DATA, `data/marc/bib-${name}.mrc`))),
  );
  const count = bytes.filter((byte) => byte === 0x1d).length;
  for (let written = 0; written < size; written += count) appendFileSync(file, bytes);
  return file;
}
