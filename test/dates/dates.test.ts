import { parse as otherParse } from '@edtf-ts/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  dateLabel,
  dateLevel,
  formatEdtf,
  formatMarcDate,
  parseDate,
  parseEdtf,
  yearSpan,
} from '../../src/index.js';
import { runs } from '../support/generate.js';

const edtfOf = (text, options = {}) => formatEdtf(parseDate(text, options).date);

describe('ISO 8601-2', () => {
  it.each([
    ['1865', 0, 1865, 1865],
    ['1865-12-08', 0, 1865, 1865],
    ['1957-09-20T21:15:00+02:00', 0, 1957, 1957],
    ['1899/1900-07', 0, 1899, 1900],
    ['0000', 0, 0, 0],
    ['186X', 1, 1860, 1869],
    ['18XX/1901', 1, 1800, 1901],
    ['1865-12-0X', 1, 1865, 1865],
    ['1865%', 1, 1865, 1865],
    ['1865-24', 1, 1865, 1865],
    ['-044X', 1, -449, -440],
    ['Y-20000', 1, -20000, -20000],
    ['1865/..', 1, 1865, null],
    ['/1865', 1, null, 1865],
    ['1XXX', 2, 1000, 1999],
    ['186X-02-29', 2, 1860, 1869],
    ['XXXX-12-XX', 2, null, null],
    ['1865?-12-08', 2, 1865, 1865],
    ['1865-~12-08', 2, 1865, 1865],
    ['..1865/1866..', 2, 1865, 1866],
    ['1865..', 2, 1865, null],
    ['-12J', 2, -129, -120],
    ['-12C', 2, -1299, -1200],
    ['1950S2', 2, 1900, 1999],
    ['Y17E7', 2, 170000000, 170000000],
    ['{1865,1870..1872}', 2, 1865, 1872],
    ['[..1865,1870]', 2, null, 1870],
  ])('%s is level %i, from %s to %s', (text, level, earliest, latest) => {
    const date = parseEdtf(text);
    expect([formatEdtf(date), dateLevel(date), yearSpan(date)]).toEqual([text, level, { earliest, latest }]);
  });

  it.each([
    ['1900-02-29', 'there is no day 29: February 1900 has 28 days'],
    ['18X1-02-29', 'there is no day 29'],
    ['1865-02-3X', 'there is no day 3X'],
    ['1865-00', 'there is no month or season 00'],
    ['1865-21-01', 'a season has no days'],
    ['1957/1865', 'it ends (1865) before it starts (1957)'],
    ['1865-12-09/1865-12-08', 'it ends'],
    ['1865-12-08T12:00:00/1865-12-08T11:00:00', 'it ends'],
    ['1865-12-08T24:30:00', 'there is no time of day'],
    ['../..', 'needs a start or an end'],
    ['186u', 'not an ISO 8601-2'],
    ['./2018', 'not an ISO 8601-2'],
  ])('%s is refused: %s', (text, cause) => {
    expect(() => parseEdtf(text)).toThrow(cause);
  });
});

describe('typed dates', () => {
  it.each(
    Object.entries({
      '4 Mar 1911': '1911-03-04',
      '4. marrask. 1911': '1911-11-04',
      '4th of March, 1911': '1911-03-04',
      '8.II.1904': '1904-02-08',
      '8 II 1904': '1904-02-08',
      'XI/1904': '1904-11',
      'n. 1910–12': '1910~/1912',
      '1905, 1910–12': '{1905,1910..1912}',
      'ca .1804': '1804~',
      'um 1905': '1905~',
      'vuoden 1905 tienoilla': '1905~',
      'november 1905': '1905-11',
      'luultavasti 1905': '1905?',
      '190-': '190X',
      '[190-?]': '190X?',
      '19??': '19XX',
      '1905-': '1905/..',
      '1920–30-luku': '192X/193X',
      '1910s–1920s': '191X/192X',
      '1920- ja 1930-luvuilla': '192X/193X',
      '(1905)': '1905',
      '[1918]': '1918',
      '12.8.1971.': '1971-08-12',
      '1905.0': '1905',
      'tammi–helmikuu 1904': '1904-01/1904-02',
      '3–5 March 1904': '1904-03-03/1904-03-05',
      '28 Feb – 3 Mar 1904': '1904-02-28/1904-03-03',
      'before 1763-12-07': '..1763-12-06',
      'ennen 1.3.1904': '..1904-02-29',
      'after 31.12.1899': '1900-01-01..',
      'före januari 1900': '..1899-12',
      'pre-1900': '..1899',
      'by 1905': '..1905',
      'between 1900 and 1905': '1900/1905',
    }),
  )('%s is %s', (text, edtf) => expect(edtfOf(text)).toBe(edtf));

  it('a short span among other words has the doubt that it has alone', () => {
    expect(parseDate('n. 1910-12', { prefer: 'years' }).warning).toMatch(
      /^read as circa 1910 - 1912 .*December 1910/,
    );
  });

  it.each(
    Object.entries({
      '1865-12-08': [
        '8.12.1865',
        '8. joulukuuta 1865',
        'den 8 december 1865',
        'December 8th, 1865',
        '18651208',
        '8-Dec-1865',
        '8.12.1865 0:00',
      ],
      '1865-12-13': ['13/12/1865', '12/13/1865'],
      '1865-12': ['joulukuussa 1865', '12/1865', 'Dec. 1865'],
      '1865-23': ['syksyllä 1865', 'hösten 1865', 'fall 1865'],
      '1865~': ['n. 1865', 'NOIN 1865', 'ca 1865', 'c.1865'],
      '1865%': ['n. 1865?'],
      '186X': ['1860-luku', '1860-luvulla', '1860-talet', "1860's", '186u', '186x'],
      '18XX': ['19th century', '1800-luku (vuosisata)'],
      '1865/1866': ['1865-1866', '1865 – 1866', '1865-66', '1865/66', 'from 1865 to 1866'],
      '1908/1909': ['1908–09'],
      '1899/1900': ['1899-00', '1899/00'],
      '1898/1902': ['1898–02'],
      '1906/1909': ['1906-9'],
      '1791-04-XX': ['XX.04.1791'],
      '1910/192X': ['1910 - 1920-luku'],
      '/1910-02': ['tuntematon - helmikuu 1910'],
      '186X/1872': ['1860-luku - 1872'],
      '1865-12-01/1865-12-08': ['1.-8.12.1865'],
      '{1865,1867}': ['1865, 1867', '1865 ja 1867'],
      '{1865..1866,1870}': ['1865-1866, 1870'],
      '[1865,1867]': ['1865 tai 1867', '1865 eller 1867'],
      '..1864': ['ennen 1865', 'viimeistään 1864'],
      '1865/..': ['1865-', 'alkaen 1865'],
      '-0449/-0384': ['450-385 eaa.', '450 BC - 385 BC'],
      '-0455/-0454': ['-454/-455'],
    }).flatMap(([edtf, texts]) => texts.map((text) => [text, edtf])),
  )('%s is %s', (text, edtf) => {
    const { date, warning } = parseDate(text);
    expect([formatEdtf(date), warning]).toEqual([edtf, undefined]);
  });

  it('names both readings of an ambiguous date', () => {
    expect(parseDate('1911-12').warning).toBe(
      'read as December 1911 (1911-12), but may be 1911-1912 (1911/1912)',
    );
    expect(edtfOf('1921-22', { prefer: 'years' })).toBe('1921/1922');
    expect(parseDate('191?').warning).toMatch(/191X.*0191\?/);
    expect(parseDate('1900-luku').warning).toMatch(/19XX.*190X/);
    expect(() => parseDate('03/04/1917')).toThrow('3 April 1917 (1917-04-03) or 4 March 1917 (1917-03-04)');
  });
});

describe('labels', () => {
  it.each([
    ['193X', '1930-luku', '1930-talet', '1930s'],
    ['189X/1905', '1890-luku - 1905', '1890-talet - 1905', '1890s-1905'],
    ['1971-08-02~', 'noin 02.08.1971', 'cirka 2 augusti 1971', 'circa 2 August 1971'],
    ['[1915,1917]', '1915 tai 1917', '1915 eller 1917', '1915 or 1917'],
    ['-0449', '450 eaa.', '450 f.v.t.', '450 BCE'],
  ])('%s', (edtf, ...labels) => {
    expect(['fi', 'sv', 'en'].map((locale) => dateLabel(parseEdtf(edtf), locale))).toEqual(labels);
  });
});

describe('properties', () => {
  const two = (max) => fc.integer({ min: 1, max }).map((number) => String(number).padStart(2, '0'));
  const mark = fc.constantFrom('', '', '?', '~', '%');
  const single = (min, max) =>
    fc
      .tuple(fc.integer({ min, max }), two(12), two(28), fc.nat(4), mark)
      .map(
        ([year, month, day, form, end]) =>
          [
            year,
            `${year}-${month}`,
            `${year}-${month}-${day}`,
            `${String(year).slice(0, 3)}X`,
            `${year}-2${1 + (year % 4)}`,
          ][form] + end,
      );
  const common = fc.oneof(
    single(1000, 2100),
    fc
      .tuple(single(1000, 1499), fc.oneof(single(1500, 2100), fc.constantFrom('..', '')))
      .map((ends) => ends.join('/')),
    fc
      .tuple(single(1000, 1499), single(1500, 2100), fc.boolean())
      .map(([a, b, all]) => (all ? `{${a},${b}}` : `[${a},${b}]`)),
  );
  const level2 = fc
    .tuple(
      mark,
      fc.constantFrom('1984', '1X84', '-0001'),
      mark,
      mark,
      fc.constantFrom('12', 'X2'),
      mark,
      mark,
      two(28),
    )
    .map(([a, year, b, c, month, d, e, day]) => `${a}${year}${b}-${c}${month}${d}-${e}${day}`);

  it('writing and parsing are inverse, also through MARC', () => {
    const property = fc.property(fc.oneof(common, level2), (text) => {
      const date = parseEdtf(text);
      expect(formatEdtf(date)).toBe(text);
      if (!/^\d{4}-\d\d\??$/.test(text)) expect(parseDate(formatMarcDate(date)).date).toEqual(date);
    });
    fc.assert(property, runs(1000));
  });

  it('a label reads back as its date, without a warning', () => {
    const property = fc.property(common, fc.constantFrom('fi', 'sv', 'en'), (text, locale) => {
      expect(parseDate(dateLabel(parseEdtf(text), locale), { prefer: 'years' })).toEqual({
        date: parseEdtf(text),
      });
    });
    fc.assert(property, runs(1000));
  });

  it('another parser agrees on which days exist, and on their years', () => {
    const day = fc.tuple(
      fc.oneof(fc.integer({ min: 1000, max: 2400 }), fc.constantFrom(1900, 2000)),
      two(13),
      fc.integer({ min: 27, max: 32 }),
      mark,
    );
    const property = fc.property(day, ([year, month, date, end]) => {
      const text = `${year}-${month}-${date}${end}`;
      const theirs = otherParse(text);
      if (theirs.success) expect(yearSpan(parseEdtf(text)).earliest).toBe(theirs.value.min.getUTCFullYear());
      else expect(() => parseEdtf(text)).toThrow();
    });
    fc.assert(property, runs(1000));
  });
});
