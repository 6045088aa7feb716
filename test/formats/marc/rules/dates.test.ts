import { describe, expect, it } from 'vitest';
import { convert } from '../../../../src/index.js';
import { itemsIn, messagesOf } from '../../../support/helpers.js';

describe('046', () => {
  const record = (subfields) => `=LDR  00000nz  a2200000n  4500\n=046  \\\\${subfields}\n=130  \\0$aSilja\n`;
  const dateField = async (source, options = {}) =>
    /=046 {2}\\\\(.*)/.exec(String((await convert(source, { to: 'mrk', options })).output))[1];

  it.each([
    ['$k193x', '$k193u', '$k193X$2edtf'],
    ['$k17', '$k17uu', '$k17XX$2edtf'],
    ['$k19691010', '$k1969-10-10$2edtf', '$k1969-10-10$2edtf'],
    ['$k189u$l1905', '$k189u$l1905', '$k189X$l1905$2edtf'],
    ['$l1905$2edtf', '$k/1905$2edtf', '$k/1905$2edtf'],
  ])('%s survives every format in a row', async (given, withU, withX) => {
    let source = record(given);
    for (const to of ['json', 'turtle', 'csv', 'marcxml', 'xlsx', 'json']) {
      source = (await convert(source, { to })).output;
    }
    expect([await dateField(source), await dateField(source, { marcDates: 'edtf' })]).toEqual([withU, withX]);
  });

  it('refuses an impossible date, and keeps words as words', async () => {
    expect(await messagesOf(convert(record('$k19000229')))).toContain(
      'error: "19000229" in 046 is not a possible date: there is no day 29: February 1900 has 28 days',
    );
    expect((await itemsIn(record('$klate period')))[0].creationYear).toEqual([
      { label: [{ locale: 'en', literal: 'late period' }] },
    ]);
  });
});
