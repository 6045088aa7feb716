import { Parser } from 'n3';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert, read, validate } from '../src/index.js';
import { splitTitle } from '../src/music/uniform-title.js';
import { DATA, itemsIn, lacks, LOSSLESS, run, scratch, written } from './support/helpers.js';
import { csv } from './support/sheets.js';

const data = (path) => readFileSync(`${DATA}/${path}`);
const tidy = (bytes) =>
  JSON.parse(String(bytes), (_, value) =>
    typeof value === 'string' ? value.trim().normalize() || undefined : value,
  );

describe.skipIf(!DATA)('real data', () => {
  it('printed titles give the form, numbers and key that librarians gave', async () => {
    const rows = readFileSync(`${DATA}/cases/title-pages.tsv`, 'utf8')
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t'));
    const list = csv(['Title', 'Composer'], ...rows.map(([title], index) => [title, `Malli ${index}`]));
    const { items } = (await read(list, { options: { uniformTitles: true } })).catalogue;
    const agreeing = rows.filter(([, start, ...elements], index) => {
      const built = items[index].nonAuthorizedTitle.title.split(', ');
      return built[0] === start && elements.every((element) => built.includes(element));
    });
    expect(agreeing.length / rows.length).toBeGreaterThan(0.9);
  });

  it.each(['lc-music-works.mrc', 'gnd-bach-bwv140.mrc', 'gnd-k10plus-mixed.mrc', 'lc-mixed-1k.mrc'])(
    'every kind of subfield in %s is carried or counted',
    async (file) => {
      const records = run('yaz-marcdump', ['-o', 'json', `${DATA}/data/marc/${file}`], { maxBuffer: 2 ** 28 })
        .stdout.split(/(?<=^})\n/m)
        .filter(Boolean)
        .map((text) => JSON.parse(text));
      const readOne = (record) => read(JSON.stringify(record), { from: 'marcjson' }).catch(() => undefined);
      const [tried, silent] = [new Set(), []];
      for (const record of records) {
        const whole = await readOne(record);
        for (const [tag, { subfields = [] }] of whole ? record.fields.flatMap(Object.entries) : []) {
          for (const subfield of subfields) {
            const [[code, value]] = Object.entries(subfield);
            // A link number says nothing by itself, a tracing says its relation in up to four ways at once,
            // and 040 gives only the agency and the language for what lacks its own.
            if (/^...8|^5..[4eiw]|^040[ab]/.test(tag + code) || tried.has(tag + code)) continue;
            tried.add(tag + code);
            subfield[code] = 'Zq';
            const changed = await readOne(record);
            subfield[code] = value;
            const isCounted = changed?.diagnostics.some(
              ({ values }) => values?.tag === tag && (values.code ?? code) === code,
            );
            if (!isCounted && JSON.stringify(changed?.catalogue) === JSON.stringify(whole.catalogue)) {
              silent.push(`${tag} $${code} ${value}`);
            }
          }
        }
      }
      expect(tried.size).toBeGreaterThan(10);
      expect(silent).toEqual([]);
    },
  );

  it("the Library of Congress's hubs give what the same works' records give", async () => {
    const facts = async (path) =>
      (await itemsIn(data(path)))
        .map(({ itemType, authorizedTitle, nonAuthorizedTitle, parent, mediumOfPerformance = [] }) =>
          JSON.stringify([
            itemType,
            (authorizedTitle ?? nonAuthorizedTitle).title,
            Boolean(parent),
            mediumOfPerformance.map(({ label }) => label?.[0].literal).sort(),
          ]),
        )
        .sort();
    expect(await facts('data/rdf/lc-music-hubs.rdf')).toEqual(await facts('data/marc/lc-music-works.mrc'));
  });

  describe.each(['armasjarnefelt', 'ernestpingoud'])('%s', (name) => {
    const published = () => data(`data/catalogues/${name}.json`);

    it('is valid, and goes to JSON as it is', async () => {
      expect((await validate(published())).valid).toBe(true);
      expect(String((await convert(published())).output)).toBe(String(published()));
    });

    it.each(LOSSLESS)('returns whole from %s, without a remark', async (to) => {
      const { output, diagnostics } = await convert(published(), { to });
      expect([await read(output), diagnostics]).toEqual([
        { catalogue: tidy(published()), diagnostics: [] },
        [],
      ]);
    });

    it.skipIf(lacks('xmllint'))('is valid MARCXML', async () => {
      const file = scratch()('a.xml', (await convert(published(), { to: 'marcxml' })).output);
      expect(run('xmllint', ['--noout', '--schema', `${DATA}/data/schema/MARC21slim.xsd`, file]).status).toBe(
        0,
      );
    });

    it('uses only current BIBFRAME terms', async () => {
      const ontology = String(data('data/schema/bibframe.rdf')) + String(data('data/schema/bflc.rdf'));
      const isCurrent = (iri) =>
        /^(?![^]*\(Deprecated)[^]/.test(
          ontology.split(`rdf:about="${iri}"`)[1]?.split('rdf:about=')[0] ?? '',
        );
      const iris = new Parser()
        .parse(await written(tidy(published()), 'turtle'))
        .flatMap(({ predicate, object }) => [predicate.value, object.value]);
      expect(
        [...new Set(iris)].filter(
          (iri) => iri.startsWith('http://id.loc.gov/ontologies/') && !isCurrent(iri),
        ),
      ).toEqual([]);
    });
  });

  it('upgrades the first release of a catalogue', async () => {
    const { meta } = (await read(data('data/catalogues/ernestpingoud-2023-10-31.json'))).catalogue;
    expect(meta.composer.workCategories).toEqual(
      tidy(data('data/catalogues/ernestpingoud.json')).meta.composer.workCategories,
    );
  });

  it.each(['marc8.mrc', 'mrk', 'seq', 'ndjson'])(
    "reads the Library of Congress's records from .%s as from .mrc",
    async (extension) => {
      const items = await itemsIn(data('data/marc/lc-music-works.mrc'));
      expect(items).toHaveLength(165);
      expect(await itemsIn(data(`data/marc/lc-music-works.${extension}`))).toEqual(items);
    },
  );

  it.each([
    ['lc-mixed-1k.mrc', 48],
    ['gnd-k10plus-mixed.mrc', 41],
    ['libris-ovid-work.json', 1],
  ])('finds the works in %s, and they survive every format', async (name, count) => {
    const { catalogue } = await read(data(`data/marc/${name}`));
    expect(catalogue.items).toHaveLength(count);
    for (const to of ['mrk', 'csv', 'turtle']) {
      expect((await read(await written(catalogue, to))).catalogue).toEqual(catalogue);
    }
  });

  it("splits at least 90% of the librarians' headings as they did", () => {
    // Librarians differ on $g, and on repeating $m or $n after a comma.
    const loosely = (heading) => {
      const merged = heading.replaceAll(' $g ', ' ').replace(/(\$([mn]) [^$]*,) \$\2 /, '$1 ');
      return merged === heading ? heading : loosely(merged);
    };
    const split = (heading) =>
      splitTitle(heading.replace(/\$\w /g, ''))
        .map(([code, text]) => `$${code} ${text}`)
        .join(' ');
    const headings = String(data('cases/headings-librarians.txt')).trim().split('\n');
    expect(
      headings.filter((heading) => loosely(split(heading)) === loosely(heading)).length / headings.length,
    ).toBeGreaterThan(0.9);
  });
});
