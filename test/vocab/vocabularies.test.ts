import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { convert, read } from '../../src/index.js';
import { fi, itemsIn, messagesOf, scratch, seko, TEOS } from '../support/helpers.js';

const KANTO = 'http://urn.fi/URN:NBN:fi:au:finaf:';
const SKOS = 'http://www.w3.org/2004/02/skos/core#';

describe('--vocab', () => {
  const dump = `@prefix s: <${SKOS}> .
    <${seko('99001')}> s:prefLabel "huutokuoro"@fi ; s:broader <${seko('00560')}> .
    <${seko('99002')}> s:prefLabel "vanha soitin"@fi ; <http://purl.org/dc/terms/isReplacedBy> <${seko('99001')}> .
    <${KANTO}000000001> a <http://rdaregistry.info/Elements/c/C10005> ; s:prefLabel "Otava"@fi .
    <${KANTO}000000002> s:prefLabel "Leino, Eino, 1878-1926"@fi ; s:altLabel "Lönnbohm, Eino"@fi, "Nimimerkki"@fi .
    <${KANTO}000000003> s:prefLabel "Larin-Kyösti, 1873-1948"@fi ; s:altLabel "Nimimerkki"@fi .`;
  const settings = { vocabularies: [dump] };

  it('adds terms with their flags, and names', async () => {
    const [item] = await itemsIn(
      'Title;Medium;Lyricist\nA;2 huutokuoroa, vanha soitin;Lönnbohm, Eino | Nimimerkki\n',
      settings,
    );
    expect(item.mediumOfPerformance[0].items).toEqual([
      { label: fi('huutokuoro'), itemCount: 2, itemIsGroup: true, itemIsVocal: true, sekoUri: seko('99001') },
      { label: fi('vanha soitin'), itemCount: 1 },
    ]);
    expect(item.secondaryAuthor.map(({ name, kantoUri }) => [name, kantoUri])).toEqual([
      ['Leino, Eino, 1878-1926', `${KANTO}000000002`],
      ['Nimimerkki', undefined],
    ]);
  });

  it('tells MARC a body from a person', async () => {
    expect(
      String((await convert('Title;Commissioned by\nA;Otava\n', { ...settings, to: 'mrk' })).output),
    ).toContain('=510  2\\$wr$iTilaaja:$aOtava');
  });

  it('reads RDF/XML', async () => {
    const xml = `<?xml version="1.0"?><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:s="${SKOS}">
      <s:Concept r:about="http://www.yso.fi/onto/yso/p1"><s:prefLabel xml:lang="sv">Byn</s:prefLabel><s:prefLabel xml:lang="fi">Kylänen</s:prefLabel></s:Concept></r:RDF>`;
    const [item] = await itemsIn('Title;Premiere\nA;Byn 1900\n', { vocabularies: [xml] });
    expect(item.firstPerformed[0].place).toEqual({
      label: fi('Kylänen'),
      ysoUri: 'http://www.yso.fi/onto/yso/p1',
    });
  });

  it('names a broken dump', async () => {
    await expect(
      read('Title\nA\n', { vocabularies: [{ name: 'v.ttl', content: '\n<a> <b> .' }] }),
    ).rejects.toThrow('v.ttl, line 2: this is not valid Turtle');
  });
});

describe('--finto', () => {
  const sheet =
    'Title;Composer;Medium;Genre\nA;Leino, Eino;piano, torvelo;outo laji\nB;Leino, Eino;torvelo;\n';
  const HITS = {
    'Leino, Eino': { uri: `${KANTO}000000002`, prefLabel: 'Leino, Eino' },
    torvelo: { uri: seko('99003'), prefLabel: 'tuohitorvelo', altLabel: 'torvelo' },
  };

  /** A mock on loopback. `misbehave` may take a request over. */
  async function mock(misbehave = () => false) {
    const seen = { requests: [], open: 0, mostOpen: 0 };
    const server = createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url, 'http://mock');
      seen.requests.push(`${pathname} ${searchParams.get('label')}`);
      if (misbehave(response, seen.requests.length)) return;
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
      const hit = HITS[searchParams.get('label')];
      setTimeout(() => {
        seen.open--;
        response.writeHead(hit ? 200 : 404).end(hit ? JSON.stringify({ result: [hit] }) : 'Not found');
      }, 5);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    return { seen, finto: { url: `http://127.0.0.1:${server.address().port}/v1`, retryDelayMs: 1 } };
  }

  it('asks once about each unknown term, one at a time', async () => {
    const { seen, finto } = await mock();
    const { catalogue, diagnostics } = await read(sheet, { finto });
    expect([seen.requests, seen.mostOpen]).toEqual([
      ['/v1/finaf/lookup Leino, Eino', '/v1/seko/lookup torvelo', '/v1/slm/lookup outo laji'],
      1,
    ]);
    expect(catalogue.items[1]).toMatchObject({
      composer: { kantoUri: HITS['Leino, Eino'].uri },
      mediumOfPerformance: [{ items: [{ sekoUri: seko('99003') }] }],
    });
    expect(diagnostics.map(({ code }) => code)).toEqual(['variant-term', 'unknown-term']);
  });

  it('tries again after a passing fault', async () => {
    const { finto } = await mock((response, count) => count <= 2 && response.writeHead(503).end());
    expect((await itemsIn(sheet, { finto }))[0].composer.kantoUri).toBe(HITS['Leino, Eino'].uri);
  });

  it.each([
    ['never answers', () => true, 200],
    ['answers nonsense', (response) => response.end('<html>'), undefined],
  ])('only warns of a service that %s', async (_, misbehave, timeoutMs) => {
    const { seen, finto } = await mock(misbehave);
    expect((await messagesOf(read(sheet, { finto: { ...finto, timeoutMs } })))[0]).toMatch(
      /^warning: Finto did not answer .*3 terms not looked up/,
    );
    expect(seen.requests.length).toBeLessThanOrEqual(3);
  });

  it('the command keeps the replies, and asks nothing without the flag', async () => {
    const [{ seen, finto }, path] = [await mock(), scratch()];
    const command = (...flags) =>
      promisify(execFile)(
        process.execPath,
        [TEOS, 'convert', path('a.csv', sheet), '--finto-url', finto.url, ...flags],
        { env: { ...process.env, XDG_CACHE_HOME: path() } },
      );
    await command();
    expect(seen.requests).toEqual([]);
    const [first, second] = [await command('--finto'), await command('--finto')];
    expect([second.stdout, seen.requests.length]).toEqual([first.stdout, 3]);
    expect(first.stdout).toContain(seko('99003'));
  });
});
