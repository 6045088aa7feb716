import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { convert, parseDate, read, validate } from '../../src/index.js';
import { ADVICE } from '../../src/messages/codes.js';
import { adviceFor, msg } from '../../src/messages/index.js';
import { ROOT } from '../support/helpers.js';

const sourceIn = (wanted) =>
  readdirSync(`${ROOT}/src`, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name) && wanted(name))
    .map((name) => readFileSync(`${ROOT}/src/${name}`, 'utf8'))
    .join('');

it('a diagnostic carries its values, whatever its language', async () => {
  const { diagnostics } = await read('Nimeke;Laji\nIlta;sonatti\n', { locale: 'fi' });
  expect(diagnostics).toMatchObject([
    {
      code: 'unknown-term',
      kind: 'unknownTerm',
      message: expect.stringMatching(/^"sonatti" ei ole sanastossa SLM.*tarkoititko "sonaatit"/),
      advice: expect.stringMatching(/^Korjaa kirjoitusasu/),
      values: { word: 'sonatti', scheme: 'SLM', candidates: expect.arrayContaining(['sonaatit']) },
    },
  ]);
});

it('errors that are thrown follow the locale', async () => {
  const locale = 'fi';
  await expect(read('{"meta": {}, "items": 1}', { locale })).rejects.toThrow('rivi 1: "items" ei ole lista');
  await expect(convert('{}', { locale, to: 'pdf' })).rejects.toThrow('muotoa "pdf" ei ole');
  await expect(convert('Title\nA', { locale, to: 'marc', options: { agency: '?' } })).rejects.toThrow(
    'oltava ISIL-tunnus',
  );
  await expect(validate(5, { locale })).rejects.toThrow('lähde on puskuri');
  await expect(read('{}', { locale: 'de' })).rejects.toThrow(/locale takes en\b.* fi or sv/);
  expect(() => parseDate('31.2.1904', { locale })).toThrow(
    'päivää 31 ei ole: helmikuu 1904 on 29 päivän pituinen',
  );
});

it('advice is marked just when it names a flag, a command or the manual, so that the page leaves it out', () => {
  const all = [...Object.keys(msg).map((kind) => adviceFor('', kind)), ...Object.values(ADVICE)].filter(
    Boolean,
  );
  expect(all.length).toBeGreaterThan(80);
  expect(
    all.filter(({ en, needsTerminal = false }) => needsTerminal !== /--[a-z]|"teos |docs\//.test(en)),
  ).toEqual([]);
});

it('no message hides another of the same name, and none is unused', () => {
  const defined = sourceIn((name) => name.startsWith('messages')).match(
    /(?<=^ {2})\w+(?=: (?:finding|phrase)\b)/gm,
  );
  expect(defined.toSorted()).toEqual(Object.keys(msg).sort());
  const used = new Set(sourceIn(() => true).match(/(?<=msg\.)\w+/g));
  expect(defined.filter((kind) => !used.has(kind))).toEqual([]);
});
