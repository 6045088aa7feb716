import fc from 'fast-check';
import jsonld from 'jsonld';
import { Parser, Store } from 'n3';
import { readFileSync } from 'node:fs';
import oxigraph from 'oxigraph';
import SHACLValidator from 'rdf-validate-shacl';
import { describe, expect, it, onTestFinished } from 'vitest';
import { read, write } from '../../../src/index.js';
import { LIMITS } from '../../../src/support/limits.js';
import { catalogue, runs } from '../../support/generate.js';
import {
  catalogueOf,
  diagnosticsOf,
  fi,
  itemsIn,
  lacks,
  messagesOf,
  ROOT,
  run,
  sample,
  scratch,
  seko,
  uuid,
  work,
  written,
} from '../../support/helpers.js';

const file = (path) => readFileSync(`${ROOT}/${path}`, 'utf8');
const blocks = (language) =>
  [
    ...(file('docs/rdf.md') + file('docs/linked-data.md')).matchAll(
      new RegExp(`\`\`\`${language}\n([^\`]*)\`\`\``, 'g'),
    ),
  ].map(([, text]) => text);
const storeOf = (turtle) => new Store(new Parser().parse(turtle));
const PREFIXES = `@prefix bf: <http://id.loc.gov/ontologies/bibframe/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
  @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix : <https://example.org/> .\n`;

describe('the graph', () => {
  it('has an item as the manual shows it', async () => {
    expect(await written(sample(), 'turtle')).toContain(blocks('turtle')[0]);
  });

  it("answers the manual's queries in a real engine", async () => {
    const store = new oxigraph.Store();
    const shuffled = sample();
    shuffled.items[0].children.reverse();
    store.load(await written(shuffled, 'turtle'), { format: 'text/turtle' });
    const [prefixes, ...queries] = blocks('sparql');
    expect(
      queries.map((query) =>
        store
          .query(prefixes + query)
          .map((row) => ['title', 'date'].flatMap((name) => row.get(name)?.value ?? []).join(' ')),
      ),
    ).toEqual([
      ['Illalle'],
      ['Säv, säv, susa'],
      ['Konsertot, viulu, orkesteri, op47, d-molli 1904-02-08'],
      ['Allegro, ma non tanto', 'Adagio di molto', 'Allegro moderato'],
    ]);
  });

  it('conforms to the shapes, and uses just the terms of our vocabulary', async () => {
    const validator = new SHACLValidator(storeOf(file('mappings/shapes.ttl')));
    const faults = async (turtle) =>
      (await validator.validate(storeOf(turtle))).results.map(
        ({ path, sourceConstraintComponent }) => `${path?.value} ${sourceConstraintComponent.value}`,
      );
    const ownTerms = (text) => new Set(text.match(/\bteos:\w+/g));
    let all = '';
    const noted = { meta: {}, items: [{ ...sample().items[0], nonpublicNote: 'Tarkista' }] };
    for (const each of [sample(), noted, ...fc.sample(catalogue, runs(40))]) {
      const turtle = await written(each, 'turtle');
      expect(await faults(turtle)).toEqual([]);
      all += turtle;
    }
    expect(ownTerms(all)).toEqual(ownTerms(file('mappings/vocabulary.ttl')));
    expect(
      await faults((await written(sample(), 'turtle')).replace('bf:mainTitle', 'bf:subtitle')),
    ).toHaveLength(1);
  });

  it('is the same graph in all three syntaxes', async () => {
    const canonical = (nquads) =>
      jsonld.canonize(nquads, { inputFormat: 'application/n-quads', canonizeOptions: { maxWorkFactor: 3 } });
    const store = new oxigraph.Store();
    store.load(await written(sample(), 'turtle'), { format: 'text/turtle' });
    const expected = await canonical(await written(sample(), 'ntriples'));
    expect(await canonical(store.dump({ format: 'application/n-quads' }))).toBe(expected);
    expect(
      await canonical(
        await jsonld.toRDF(JSON.parse(await written(sample(), 'jsonld')), { format: 'application/n-quads' }),
      ),
    ).toBe(expected);
  });

  it('writes a malformed URI and language tag as text', async () => {
    const { output, diagnostics } = await write(
      catalogueOf(work('A', { genre: [{ label: [{ locale: 'fi_FI', literal: 'a' }], slmUri: 'x> . <y' }] })),
      { to: 'turtle' },
    );
    expect(String(output)).toMatch(/teos:locale "fi_FI".*teos:uri "x> \. <y"/s);
    expect(diagnostics.map(({ code }) => code)).toEqual(['malformed-uri', 'bad-shape']);
  });

  it('mints IRIs under a base, and reads them back', async () => {
    const turtle = await written(sample(), 'turtle', { baseUri: 'https://example.org/works' });
    expect(turtle).toContain(`\n<https://example.org/works/${sample().items[0].id}>\n`);
    expect(turtle).not.toContain('urn:uuid');
    expect((await read(turtle)).catalogue).toEqual(sample());
  });

  it('keeps two exports apart in one file', async () => {
    const { kantoUri, name } = sample().items[7].secondaryAuthor[0];
    const other = catalogueOf(
      work('A', {
        composer: { name, id: `name-${uuid(7)}`, kantoUri },
        genre: [{ ...sample().items[0].genre[0], note: 'Oma' }],
      }),
    );
    const items = await itemsIn((await written(sample(), 'ntriples')) + (await written(other, 'ntriples')));
    expect(items).toHaveLength(10);
    expect(items).toEqual(expect.arrayContaining([...sample().items, ...other.items]));
  });

  it('as schema.org says what it leaves out', async () => {
    const { output, diagnostics } = await write(sample(), {
      to: 'turtle',
      options: { rdfProfile: 'schema' },
    });
    expect(String(output)).toMatch(
      /a schema:MusicComposition ;[^.]*schema:name "Illalle" ;[^.]*schema:dateCreated "1898" ;\s*schema:genre slm:s651 ;\s*schema:inLanguage "fi"/,
    );
    expect(diagnostics).toContainEqual(
      expect.objectContaining({ message: 'schema.org leaves out mediumOfPerformance', count: 5 }),
    );
    expect((await messagesOf(read(output)))[0]).toMatch(/no BIBFRAME works.*schema:MusicComposition/);
  });
});

describe('reading', () => {
  it('takes triples in any order, with any blank node names', async () => {
    const property = fc.asyncProperty(catalogue, async (original) => {
      const lines = (await written(original, 'ntriples')).replace(/(?<=^| )_:b/gm, '_:other').split('\n');
      expect((await read({ name: 'a.nt', content: lines.sort().reverse().join('\n') })).catalogue).toEqual(
        original,
      );
    });
    await fc.assert(property, runs(20));
  });

  it.skipIf(lacks('serdi') || lacks('rapper'))('takes what serdi and rapper have rewritten', async () => {
    const path = scratch();
    for (const original of [sample(), ...fc.sample(catalogue, runs(10))]) {
      const serdi = run('serdi', [
        '-i',
        'turtle',
        '-o',
        'ntriples',
        path('a.ttl', await written(original, 'turtle')),
      ]);
      const rapper = run('rapper', [
        '-q',
        '-i',
        'ntriples',
        '-o',
        'turtle',
        path('a.nt', await written(original, 'ntriples')),
      ]);
      for (const { bytes, stderr } of [serdi, rapper]) {
        expect([stderr, (await read(bytes)).catalogue]).toEqual(['', original]);
      }
    }
  });

  it('takes JSON-LD in another form', async () => {
    const flattened = await jsonld.flatten(JSON.parse(await written(sample(), 'jsonld')), {
      '@vocab': 'http://id.loc.gov/ontologies/bibframe/',
    });
    expect((await read(JSON.stringify(flattened))).catalogue).toEqual(sample());
  });

  it('takes edits to standard triples', async () => {
    const turtle = (await written(sample(), 'turtle'))
      .replace('bf:mediumOfPerformance seko:01193', 'bf:mediumOfPerformance seko:00963')
      .replace('bf:originDate "1903/1904"', 'bf:originDate "193X"')
      .replace(/bf:agent kanto:\d+/, 'bf:agent [ rdfs:label "Leino, Eino" ]')
      .replace(/bf:hasPart <[^>]+>,/, 'bf:hasPart');
    const items = await itemsIn(turtle);
    expect(items[0]).toMatchObject({
      children: sample().items[0].children.slice(1),
      mediumOfPerformance: [
        { label: fi('sopraano, orkesteri'), items: [{ sekoUri: seko('00963'), itemIsVocal: true }, {}] },
      ],
      creationYear: [{ label: fi('1930-luku'), note: 'Uudistettu 1905.' }],
    });
    expect(items[7].secondaryAuthor).toEqual([
      { name: 'Leino, Eino', id: expect.any(String), role: sample().items[7].secondaryAuthor[0].role },
    ]);
  });

  it('refuses a graph with too many triples', async () => {
    const { triples } = LIMITS;
    onTestFinished(() => void (LIMITS.triples = triples));
    LIMITS.triples = 10;
    expect(await messagesOf(read(await written(sample(), 'turtle')))).toEqual([
      'error: the graph has more than the limit of 10 triples',
    ]);
  });

  it('takes plain BIBFRAME, and reports what it leaves out', async () => {
    const {
      catalogue: {
        items: [part, whole],
      },
      diagnostics,
    } = await read(`${PREFIXES}
      :whole a bf:Work, bf:Hub ; bf:title [ a bf:Title ; bf:mainTitle "Suites" ], [ a bf:VariantTitle ; bf:mainTitle "Holberg" ] ;
        bf:contribution [ a bf:PrimaryContribution ; bf:agent [ rdfs:label "Grieg, Edvard" ] ],
          [ bf:agent [ rdfs:label "Holberg, Ludvig" ] ; bf:role <http://id.loc.gov/vocabulary/relators/lyr> ] ;
        bf:originDate "1884" ; bf:genreForm [ rdfs:label "Suites" ] ; bf:keyMode [ rdfs:label "G major" ] ;
        bf:musicMedium [ rdfs:label "string orchestra" ] ; bf:identifiedBy [ a bf:OpusNumber ; rdf:value "op. 40" ] ;
        bf:language <http://id.loc.gov/vocabulary/languages/nor> ; bf:duration "PT20M" ; bf:musicSerialNumber "no. 2" ; bf:hasPart :part .
      :part a bf:Work ; bf:title [ bf:mainTitle "Air" ] .`);
    expect(whole).toMatchObject({
      composer: { name: 'Grieg, Edvard' },
      authorizedTitle: { title: 'Suites' },
      alternativeTitle: [{ title: 'Holberg' }],
      secondaryAuthor: [{ name: 'Holberg, Ludvig', role: { code: 'lyricist' } }],
      creationYear: [{ years: [{ year: 1884 }] }],
      genre: [{ label: fi('sarjat') }],
      musicKey: [{ code: 'gMajor' }],
      mediumOfPerformance: [{ items: [{ sekoUri: seko('00445') }] }],
      workNumber: [{ number: 'op. 40' }, { number: 'no. 2', type: { code: 'orderNumber' } }],
      language: [{ code: 'nor' }],
      children: [part.id],
    });
    expect(part).toMatchObject({ itemType: 'part', parent: whole.id, nonAuthorizedTitle: { title: 'Air' } });
    expect(diagnostics.map(({ message }) => message)).toEqual(['bf:duration is left out']);
  });

  it.each([
    [{ name: 'a.ttl', content: `${PREFIXES}:a :b .` }, 'this is not valid Turtle', { line: 3 }],
    [{ name: 'a.ttl', content: '@prefix a: <ht,tp://example.org/> .' }, 'Invalid IRI', { line: 1 }],
    [
      {
        name: 'a.ttl',
        content: (async function* () {
          yield PREFIXES;
        })(),
        size: 300e6,
      },
      'larger than the limit of 256 MB',
      {},
    ],
    [
      { name: 'a.jsonld', content: '{"@context": "http://127.0.0.1:9/context", "@id": "a"}' },
      'nothing is fetched',
      {},
    ],
    [{ name: 'a.jsonld', content: '{"@context": {},\n"@id": }' }, 'this is not valid JSON', { line: 2 }],
  ])('refuses broken input (%#)', async (source, cause, place) => {
    expect(await diagnosticsOf(read(source))).toMatchObject([
      { severity: 'error', message: expect.stringContaining(cause), places: [place] },
    ]);
  });
});
