import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { convert, site } from '../../../src/index.js';
import { sitemaps } from '../../../src/formats/site/sitemap.js';
import { catalogue, runs } from '../../support/generate.js';
import { catalogueOf, fi, lacks, run, SAMPLE, seko, uuid, work } from '../../support/helpers.js';

const baseUri = 'https://example.org/works/';

async function built(source, options = {}) {
  const content = source.items ? JSON.stringify(source) : source;
  const { files, diagnostics } = await site(content, { options: { baseUri, lang: 'en', ...options } });
  const text = (path) => Buffer.from(files.get(path)).toString();
  const words = (path) =>
    text(path)
      .replace(/<head>.*<\/head>/s, '')
      .replace(/<\/(?:dt|dd|li|p|h\d)>/g, '|')
      .replace(/<[^>]*>/g, '');
  return { files, diagnostics, text, words };
}

const PAGE = `work-${uuid(1)}/index.html`;
const SONG = work('Ilta', {
  musicKey: [{ code: 'bFlatMinor', label: fi('b-molli') }],
  creationYear: [
    { label: fi('1930-luku'), years: [{ year: 1930 }, { year: 1939 }], timespan: true, edtf: '193X' },
  ],
  mediumOfPerformance: [
    { label: fi('viulut (2)'), items: [{ label: fi('viulu'), itemCount: 2, sekoUri: seko('01193') }] },
  ],
  dedicatedTo: [
    { name: 'Malli, Aino', text: 'Ainolle', date: '1935-02-08', sources: [{ reference: 'Kirje' }] },
  ],
  textOriginWork: [{ title: 'Kanteletar', id: `work-${uuid(9)}` }],
  sources: [{ reference: 'Luettelo' }, { reference: 'Kirje' }],
  nonpublicNote: 'Salaisuus',
});

describe("a work's page", () => {
  it.each([
    [
      'en',
      'Key|B-flat minor|Date of creation|1930s|Medium of performance|violin (2)|Dedicated to|Malli, Aino (Ainolle, 8 February 1935)[2]|',
    ],
    ['fi', 'Sävellaji|b-molli|Sävellysaika|1930-luku|Esityskokoonpano|viulut (2)|'],
    ['sv', 'Tonart|b-moll|Tillkomsttid|1930-talet|Besättning|violin (2)|'],
  ])('has its facts in words: %s', async (lang, facts) => {
    expect((await built(catalogueOf(SONG), { lang })).words(PAGE)).toContain(facts);
  });

  it('has its heading to copy, and each source once', async () => {
    const page = (await built(catalogueOf(SONG))).words(PAGE);
    expect(page).toContain('As text|Sibelius, Jean, 1865-1957. IltaCopy|');
    expect(page).toContain('MARC 21|100 1_ $a Sibelius, Jean, $d 1865-1957. $t IltaCopy|');
    expect(page).toContain('Sources|Luettelo|Kirje|');
  });

  it('leads to a page for a work outside the catalogue, which leads back', async () => {
    const { text } = await built(catalogueOf(SONG));
    expect(text(PAGE)).toContain(`<a href="../work-${uuid(9)}/index.html">Kanteletar</a>`);
    expect(text(`work-${uuid(9)}/index.html`)).toContain(`<a href="../${PAGE}">Ilta</a>`);
  });
});

describe('a site', () => {
  it('has the graph that convert gives, and a page for each of its IRIs', async () => {
    const { files, text } = await built(readFileSync(SAMPLE));
    const { output } = await convert(readFileSync(SAMPLE), { to: 'turtle', options: { baseUri } });
    expect(text('catalogue.ttl')).toBe(String(output));
    const ids = new Set(String(output).match(/(?<=<https:\/\/example.org\/works\/)[^>]+/g));
    expect([ids.size > 9, [...ids].filter((id) => !files.has(`${id}/index.html`))]).toEqual([true, []]);
  });

  it.skipIf(lacks('serdi'))('describes its downloads in DCAT, as serdi reads it', async () => {
    const { files } = await built(readFileSync(SAMPLE));
    const { stdout } = run('serdi', ['-i', 'turtle', '-'], { input: files.get('dcat.ttl') });
    expect(stdout.match(/(?<=dcat#downloadURL> <)[^>]+/g)).toEqual(
      ['ttl', 'json', 'mrc', 'xlsx'].map((extension) => `${baseUri}catalogue.${extension}`),
    );
  });

  it('has a nonpublic note in no file', async () => {
    const { files, diagnostics } = await built(catalogueOf(SONG));
    const all = [...files.values(), ...Object.values(unzipSync(files.get('catalogue.xlsx')))];
    expect(all.filter((bytes) => Buffer.from(bytes).includes('Salaisuus'))).toEqual([]);
    expect(diagnostics.map(({ kind }) => kind)).toContain('nonpublicLeftOut');
  });

  it('files titles without their articles, and Å, Ä and Ö as the language does', async () => {
    const titles = [
      { title: 'Ääni' },
      { title: 'Die Blume', offset: 4 },
      { title: 'Cantus' },
      { title: 'Élégie' },
    ];
    const works = catalogueOf(
      ...titles.map((authorizedTitle, index) => work('', { authorizedTitle }, index)),
    );
    const order = async (lang) =>
      (await built(works, { lang })).words('titles.html').match(/Ääni|Blume|Cantus|Élégie/g);
    expect(await order('fi')).toEqual(['Blume', 'Cantus', 'Élégie', 'Ääni']);
    expect(await order('en')).toEqual(['Ääni', 'Blume', 'Cantus', 'Élégie']);
  });

  it.each([undefined, 'urn:x:', 'https://example.org/works#', 'https://example.org/?id=', 'works/'])(
    'refuses the base %s',
    (base) =>
      expect(built(catalogueOf(SONG), { baseUri: base })).rejects.toThrow('web address of its folder'),
  );

  it('parts a sitemap that is too long', () => {
    const parts = sitemaps(
      baseUri,
      Array.from({ length: 50_001 }, (_, index) => `${index}/`),
    );
    expect(parts.map(([file, xml]) => [file, xml.match(/<loc>/g).length])).toEqual([
      ['sitemap.xml', 2],
      ['sitemap-1.xml', 50_000],
      ['sitemap-2.xml', 1],
    ]);
  });
});

describe("the input's text", () => {
  it.each([
    '../../x',
    '..',
    'a/b',
    'a\\b',
    'C:',
    'CON',
    'index.html',
    'x.',
    'x'.repeat(300),
    `WORK-${uuid(1)}`,
  ])('makes no path of the id %s', async (id) => {
    const { files, diagnostics } = await built(catalogueOf(work('Ilta'), work('Yö', { id })));
    expect([...files.keys()].filter((path) => path.endsWith('/record.xml'))).toEqual([
      `work-${uuid(1)}/record.xml`,
      expect.stringMatching(/^id\+[\da-f-]{36}\/record.xml$/),
    ]);
    expect(diagnostics.map(({ kind }) => kind)).toContain('idIsNoFolder');
  });

  it('makes no script and no script link', async () => {
    const [url, markup] = ['javascript:alert(1)', '</script><script>alert(1)</script>'];
    const composer = { name: markup, kantoUri: url, url, introduction: [{ text: markup, url }] };
    const items = [
      work(markup, {
        composer: { name: markup, kantoUri: url },
        genre: [{ label: fi(markup), slmUri: url }],
      }),
    ];
    const { files, text } = await built({ meta: { composer, license: { name: markup, url } }, items });
    const pages = [...files.keys()].filter((path) => path.endsWith('.html'));
    expect(pages.filter((path) => /href="javascript|<script>/.test(text(path)))).toEqual([]);
    expect(text(PAGE)).toContain('<h1>&lt;/script>&lt;script>alert(1)&lt;/script></h1>');
  });

  it('gives no broken link, whatever the catalogue', async () => {
    const isWhole = fc.asyncProperty(catalogue, async (generated) => {
      const { files, text } = await built(generated);
      for (const path of [...files.keys()].filter((each) => each.endsWith('.html'))) {
        for (const [, href] of text(path).matchAll(/<a [^>]*href="(?!http)([^"]*)"/gi)) {
          const { pathname, hash } = new URL(href, `https://site/${path}`);
          expect(files.has(decodeURIComponent(pathname.slice(1))), href).toBe(true);
          expect(text(decodeURIComponent(pathname.slice(1)))).toContain(hash && `id="${hash.slice(1)}"`);
        }
      }
    });
    await fc.assert(isWhole, runs(60));
  });
});
