import { describe, expect, it } from 'vitest';
import { creationOf, occasionOf } from '../../src/model/dated.js';
import { fi } from '../support/helpers.js';

describe('in the catalogue', () => {
  const doubtful = (year) => ({ year, yearIsUncertain: true });

  it.each([
    ['1915/1916', { label: fi('1915-1916'), years: [{ year: 1915 }, { year: 1916 }], timespan: true }],
    [
      '{1915,1917}',
      { label: fi('1915, 1917'), years: [{ year: 1915 }, { year: 1917 }], separateYears: true },
    ],
    [
      '193X',
      { label: fi('1930-luku'), years: [doubtful(1930), doubtful(1939)], timespan: true, edtf: '193X' },
    ],
    [
      '189X/1905',
      {
        label: fi('1890-luku - 1905'),
        years: [doubtful(1890), { year: 1905 }],
        timespan: true,
        edtf: '189X/1905',
      },
    ],
    ['1920~', { label: fi('noin 1920'), years: [doubtful(1920)], edtf: '1920~' }],
    ['1971-08-12', { label: fi('12.08.1971'), years: [{ year: 1971 }], edtf: '1971-08-12' }],
  ])('%s', (edtf, entry) => expect(creationOf(edtf)).toStrictEqual(entry));

  it('an occasion has edtf only if it is vague', () => {
    expect(['1904-02-08', '1904', '190X'].map(occasionOf)).toStrictEqual([
      { date: '1904-02-08', year: 1904 },
      { year: 1904 },
      { year: 1900, edtf: '190X' },
    ]);
  });
});
