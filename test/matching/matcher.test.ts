import { describe, expect, it } from 'vitest';
import { Matcher } from '../../src/matching/matcher.js';

const facts = (title, more = {}) => ({ composer: 'Malli, Eero, 1870-1940', titles: [title], ...more });

const KNOWN = {
  romance3: facts('Romanssi', { numbers: ['op3'], media: ['piano'], years: [1895] }),
  romance9: facts('Romanssi', { numbers: ['op9'], media: ['viulu, piano'], years: [1901] }),
  suite: facts('Sarjat, kamariorkesteri, nro 2', { years: [1910] }),
  waltz: facts('Valssi', { keys: ['aMinor'] }),
  forest: facts('Metsän ääniä', { numbers: ['op8'] }),
  lullaby: facts('Kehtolaulu', { titles: ['Kehtolaulu', 'Berceuse'], media: ['orkesteri'], years: [1904] }),
  lento: facts('Lento', { type: 'part', parent: 'suite' }),
};
const matcher = new Matcher(Object.entries(KNOWN));
const brief = (match) =>
  match.is === 'none' ? 'none' : `${match.work ?? `${match.candidates.join(' or ')}?`} (${match.reason})`;

describe('one set of facts', () => {
  it.each([
    [KNOWN.romance9, 'romance9 (everything)'],
    [facts('ROMANSSI.', { numbers: ['Op. 9'] }), 'romance9 (number)'],
    [facts('Romanssi', { media: ['piano, viulu'] }), 'romance9 (title)'],
    [facts('Sarjat, kamariork., n:o 2'), 'suite (title)'],
    [facts('Walssi', { composer: 'Eero Malli' }), 'waltz (title)'],
    [facts('Berceuse', { years: [1904] }), 'lullaby (title)'],
    [facts('Kehtolalu', { years: [1904] }), 'lullaby (slip)'],
    [facts('Romanssi', { numbers: ['op9'], years: [1902] }), 'romance9 (corrected)'],
    [facts('Lento', { type: 'part', parent: 'suite' }), 'lento (everything)'],
  ])('is one work: %j', (sought, expected) => expect(brief(matcher.match(sought))).toBe(expected));

  it.each([
    [facts('Romanssi'), 'romance3 or romance9? (several)'],
    [facts('Valssi', { keys: ['cMajor'] }), 'waltz? (differs)'],
    [facts('Metsän äänet', { numbers: ['op8'] }), 'forest? (numberAlone)'],
    [facts('Metsän ääniä', { type: 'part', parent: 'suite', numbers: ['op8'] }), 'forest? (number)'],
    [facts('Kehtolalu'), 'lullaby? (similar)'],
    [facts('Sarjat, kamariorkesteri, nro 3', { years: [1910] }), 'none'],
    [facts('Romanssi', { numbers: ['op12'], media: ['huilu'], years: [1920] }), 'none'],
    [facts('Valssi', { composer: 'Esimerkki, Aino', keys: ['aMinor'] }), 'none'],
    [facts('Valssi', { composer: 'Malli, Eero, 1950-2010', keys: ['aMinor'] }), 'none'],
    [facts('Lento'), 'none'],
    [facts('Lento', { type: 'part', parent: 'waltz' }), 'none'],
  ])('is a doubt or none: %j', (sought, expected) => expect(brief(matcher.match(sought))).toBe(expected));
});

describe('the works of an edition', () => {
  it('never gives one work to two', () => {
    const sought = [facts('Valssi', { years: [1900] }), facts('Valssi', { years: [1910] })];
    expect(matcher.matchAll(sought).map(brief)).toEqual(['waltz? (several)', 'waltz? (several)']);
  });

  it('leaves a work to the row that fits it best', () => {
    const sought = [facts('Valssi', { keys: ['cMajor'] }), KNOWN.waltz];
    expect(matcher.matchAll(sought).map(brief)).toEqual(['none', 'waltz (everything)']);
  });

  it('leaves a work to the row that has its number', () => {
    const sought = [
      facts('Romanssi', { years: [1901] }),
      facts('Romanssi', { numbers: ['op9'], years: [1902] }),
    ];
    expect(matcher.matchAll(sought).map(({ work }) => work)).toEqual([undefined, 'romance9']);
  });

  it('doubts a title that has grown, or that has changed with its number', () => {
    const sonata = (opus) =>
      facts(`Sonaatit, op${opus}`, { numbers: [`op${opus}`], keys: ['dMajor'], years: [1925] });
    const known = new Matcher(Object.entries({ a: facts('Syksy'), b: facts('Valssi'), c: sonata(27) }));
    const sought = [facts('Syksyllä'), facts('Pieni valssi'), sonata(28)];
    expect(known.matchAll(sought).map(brief)).toEqual(['a? (similar)', 'b? (similar)', 'c? (similar)']);
  });

  it('matches twins in their order only while there are as many as before', () => {
    const twins = new Matcher(['a', 'b'].map((id) => [id, facts('Luonnos')]));
    const sketches = (length) => twins.matchAll(Array(length).fill(facts('Luonnos'))).map(brief);
    expect(sketches(2)).toEqual(['a (everything)', 'b (everything)']);
    expect(sketches(1)).toEqual(['a or b? (several)']);
  });

  it('takes another number in the list for a recount only if all else is the same', () => {
    const hymn = (number, rest) => facts('Hymni', { numbers: [number], rest });
    const hymns = new Matcher([['a', hymn('32', 'x')]]);
    expect(hymns.matchAll([hymn('3', 'x')]).map(brief)).toEqual(['a (corrected)']);
    expect(hymns.matchAll([hymn('3', 'y')]).map(brief)).toEqual(['a? (differs)']);
  });

  it('tells thousands of works with one title apart by their numbers', () => {
    const all = Array.from({ length: 3000 }, (_, index) => facts('Sonaatti', { numbers: [`K. ${index}`] }));
    const matches = new Matcher(all.entries()).matchAll(all.toReversed());
    expect(matches.map(({ work }) => work)).toEqual([...all.keys()].reverse());
  });
});
