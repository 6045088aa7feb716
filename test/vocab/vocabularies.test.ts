import { describe, expect, it } from 'vitest';
import { same } from '../../src/support/values.js';
import { builtInIndex, builtInMatch } from '../../src/vocab/built-in.js';
import { convert, read } from '../../src/index.js';
import { fi, itemsIn, seko } from '../support/helpers.js';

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
      { label: fi('vanha soitin') },
    ]);
    expect(item.secondaryAuthor.map(({ name, kantoUri }) => [name, kantoUri])).toEqual([
      ['Leino, Eino, 1878-1926', `${KANTO}000000002`],
      ['Nimimerkki', undefined],
    ]);
  });

  it('offers the agents that a name without dates may be, and links none that has namesakes', async () => {
    const namesakes = `@prefix s: <${SKOS}> . <${KANTO}000000004> s:prefLabel "Aho, Matti"@fi . <${KANTO}000000005> s:prefLabel "Aho, Matti, 1950-"@fi .`;
    const { catalogue, diagnostics } = await read(
      'Title;Lyricist\nA;Eino Leino | Aho, Matti | Aho, Matti (s. 1950)\n',
      { vocabularies: [dump, namesakes] },
    );
    expect(catalogue.items[0].secondaryAuthor.map(({ kantoUri }) => kantoUri)).toEqual([
      undefined,
      undefined,
      `${KANTO}000000005`,
    ]);
    expect(
      diagnostics.filter(({ severity }) => severity === 'warning').map(({ values }) => values.candidates),
    ).toEqual([['Leino, Eino, 1878-1926'], ['Aho, Matti', 'Aho, Matti, 1950-']]);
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

it.each(['seko', 'slm', 'yso'])('a word is found among the rows with its start as in all of %s', (scheme) => {
  const whole = builtInIndex(scheme);
  const forms = [...whole.matches.keys()];
  expect(forms.length).toBeGreaterThan(1000);
  expect(forms.filter((form) => !same(builtInMatch(scheme, form), whole.find(form)))).toEqual([]);
});
