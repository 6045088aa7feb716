#!/usr/bin/env node
// Makes the generated tables in this folder from the official dumps. README.md says where to get them.
// Usage, after npm run build: node mappings/build-tables.js FOLDER_OF_DUMPS
import { execFileSync } from 'node:child_process';
import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { SILENT_LOG } from '../dist/support/diagnostics.js';
import { SCHEMES } from '../dist/vocab/schemes.js';
import { performerKind, readSkos } from '../dist/vocab/skos.js';

const dump = (name) => join(process.argv[2], name);
const skos = (name) => readSkos(createReadStream(dump(name)), false, SILENT_LOG);
const idOf = (uri) => uri.split(/[:/]/).at(-1);
const byId = (a, b) => a[0].localeCompare(b[0], 'en', { numeric: true });
const isCurrent = (concept) => concept.preferred.fi && !concept.retired;

function write(name, credit, header, rows) {
  const lines = [header.split(' '), ...rows].map((row) =>
    row
      .map((cell) => cell ?? '')
      .join('\t')
      .trimEnd(),
  );
  writeFileSync(
    new URL(name, import.meta.url),
    `# Made by build-tables.js. ${credit}\n${lines.join('\n')}\n`,
  );
}

function lcId(concept) {
  const matches = concept.exactMatches.filter((uri) => uri.includes('id.loc.gov'));
  return matches.length === 1 ? idOf(matches[0]) : '';
}

async function instruments() {
  const concepts = await skos('seko-skos.ttl');
  const draft = parse(readFileSync(dump('seko3-draft.csv')), { columns: true, bom: true });
  const translations = new Map(draft.filter((row) => row['skos:prefLabel_fi']).map((row) => [row.seko, row]));
  const rows = [...concepts.values()].filter(isCurrent).map((concept) => {
    const { 'skos:prefLabel_sv': sv, 'skos:prefLabel_en': en } = translations.get(concept.uri) ?? {};
    const flags = Object.keys(performerKind(concept, concepts)).join(' ');
    return [
      idOf(concept.uri),
      concept.preferred.fi,
      flags,
      sv?.trim(),
      en?.trim(),
      lcId(concept),
      concept.others.join('|'),
    ];
  });
  write('seko.tsv', 'SEKO, National Library of Finland, CC0.', 'id fi flags sv en lc other', rows.sort(byId));
}

async function genres() {
  const music = `${SCHEMES.slm.namespace}s861`;
  const rows = [...(await skos('slm-skos.ttl')).values()]
    .filter((concept) => isCurrent(concept) && concept.inSchemes.includes(music))
    .map((concept) => [
      idOf(concept.uri),
      concept.preferred.fi,
      concept.preferred.sv,
      lcId(concept),
      concept.others.join('|'),
    ]);
  // Published catalogues use these, which are newer than the 2019 dump.
  const newer = [
    ['s1383', 'laulusarjat'],
    ['s1428', 'interludit'],
  ].filter(([id]) => !rows.some((row) => row[0] === id));
  write(
    'slm.tsv',
    'SLM, National Library of Finland, CC0.',
    'id fi sv lc other',
    [...rows, ...newer].sort(byId),
  );
}

function places() {
  const all = parse(readFileSync(dump('yso-paikat-labels.tsv')), {
    columns: true,
    delimiter: '\t',
    quote: false,
  });
  const qualifierOf = (label) => /\((\p{Lu}[^)]*)\)$/u.exec(label)?.[1];
  // Villages and districts are qualified by their municipality, whose id is in the oldest, Finnish range.
  const finnish = new Set(
    all.filter(({ uri }) => Number(idOf(uri).slice(1)) < 95000).map(({ fi }) => fi.replace(/ \(.*/, '')),
  );
  const uses = new Map();
  for (const { fi } of all) uses.set(qualifierOf(fi), (uses.get(qualifierOf(fi)) ?? 0) + 1);
  const isLocal = (qualifier) =>
    qualifier && (qualifier.includes(':') || uses.get(qualifier) > 20 || finnish.has(qualifier));
  const rows = all
    .filter(({ fi }) => fi && !isLocal(qualifierOf(fi)))
    .map(({ uri, fi, sv, en }) => [idOf(uri), fi, sv === fi ? '' : sv, en === fi ? '' : en]);
  write(
    'yso-places.tsv',
    'YSO places, National Library of Finland, SeCo and TSK, CC BY 4.0.',
    'id fi sv en',
    rows.sort(byId),
  );
}

function languages() {
  const names = ['fi', 'sv', 'en'].map(
    (locale) => new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }),
  );
  const { '639-2': all } = JSON.parse(readFileSync('/usr/share/iso-codes/json/iso_639-2.json', 'utf8'));
  const rows = all
    .filter(({ alpha_3: code }) => code.length === 3)
    .map(({ alpha_2: short, alpha_3: code, bibliographic }) => [
      bibliographic ?? code,
      ...names.map((each) => each.of(short ?? code)),
      [short, bibliographic && code].filter(Boolean).join('|'),
    ])
    .filter(([, finnish]) => finnish);
  write(
    'languages.tsv',
    'ISO 639-2 codes, with names from Unicode CLDR.',
    'code fi sv en other',
    rows.sort(byId),
  );
}

function marc8() {
  const SETS = {
    E: 'Extended Latin',
    b: 'Subscripts',
    p: 'Superscripts',
    g: 'Greek symbols',
    N: 'Basic Cyrillic',
    Q: 'Extended Cyrillic',
    S: 'Basic Greek',
    2: 'Basic Hebrew',
    3: 'Basic Arabic',
    4: 'Extended Arabic',
  };
  const rows = Object.entries(SETS).map(([set, name]) => {
    const characters = [];
    for (let byte = 0x21; byte < 0x7f; byte++) {
      const [escape, code] = 'EQ4'.includes(set)
        ? [`\x1b)${set}`, byte | 0x80]
        : [`\x1b${'bpg'.includes(set) ? '' : '('}${set}`, byte];
      // A combining mark comes out only with a letter after it.
      const input = Buffer.from(`${escape}${String.fromCharCode(code)}\x1b(Bz`, 'latin1');
      const character = execFileSync('yaz-iconv', ['-f', 'marc8', '-t', 'utf8'], { input })
        .toString()
        .replace('z', '');
      if (character) characters.push(`${byte.toString(16)}:${character.codePointAt(0).toString(16)}`);
    }
    return [set, name, characters.join(' ')];
  });
  write(
    'marc8.tsv',
    'The MARC-8 code tables of the Library of Congress, as byte:code point.',
    'set name characters',
    rows,
  );
}

await instruments();
await genres();
places();
languages();
marc8();
