/** Category (065), number (383, 024), key (384, 381), genre (380) and language (377). */
import { LANGUAGES, NUMBER_TYPES } from '../../../model/code-lists.js';
import type { Coded, Genre, MusicKey, WorkNumber } from '../../../model/types.js';
import { KEYS } from '../../../music/keys.js';
import { defined } from '../../../support/values.js';
import { departing, detailOf, Field } from '../fields/field.js';
import { AS_IS, readLabel, readTerm, termParts, writeLabel, writeTerm } from '../fields/terms.js';
import { valueOf, valuesOf } from '../record.js';
import type { Rule } from './rule.js';

/** In 383: a serial number, an opus number and a thematic catalogue's number. */
const NUMBER_CODES = 'abc';

export const workCategory: Rule<Coded> = {
  about: 'Teoskategoria',
  tags: ['065'],
  claims: (field, { own }) => own && valueOf(field, '2') === 'local' && valueOf(field, 'a') !== undefined,
  write({ code, label }) {
    const field = new Field('065').add('a', code);
    return (label ? writeLabel(field, 'c', label) : field).add('2', 'local');
  },
  read: (field, reading) =>
    defined({ code: valueOf(field, 'a') ?? '', label: readLabel(valueOf(field, 'c'), field, reading) }),
};

/** 383 has subfields for three kinds of number. Any other is a 024 that names its kind. */
export const workNumber: Rule<WorkNumber> = {
  about: 'Numero',
  tags: ['383', '024'],
  claims: (field, { own }) =>
    field.tag === '383' ? valuesOf(field, NUMBER_CODES).length > 0 : own && field.indicators.startsWith('8'),
  write({ number, type }) {
    const entry = NUMBER_TYPES.entry(type?.code);
    const field = entry?.marc
      ? new Field('383').add(entry.marc, number)
      : new Field('024', '8 ').add('a', number).add('q', entry?.fi);
    if (!type) return field;
    return field
      .detail('type', entry ? undefined : type.code)
      .departures(type, NUMBER_TYPES.coded(type.code), type.code);
  },
  read(field, { log }) {
    const typed = (number: string, code: string | undefined, note?: string): WorkNumber =>
      defined({
        number,
        type: code === undefined ? undefined : departing(field, NUMBER_TYPES.coded(code), code, log),
        note,
      });
    if (field.tag === '024') {
      return valuesOf(field, 'a').map((number) =>
        typed(number, detailOf(field, 'type') ?? NUMBER_TYPES.find(valueOf(field, 'q') ?? '')),
      );
    }
    // $d names the thematic catalogue, and $e the publisher who gave the opus number.
    const remark = (code: string): string | undefined =>
      code === 'a' ? undefined : valueOf(field, code === 'b' ? 'e' : 'd');
    return field.subfields
      .filter(([code]) => NUMBER_CODES.includes(code))
      .map(([code, number]) => typed(number, NUMBER_TYPES.findByMarc(code), remark(code)));
  },
};

/** 384 does not repeat, so further keys are 381s. */
export const musicKey: Rule<MusicKey> = {
  about: 'Sävellaji',
  tags: ['384', '381'],
  claims: (field) =>
    field.tag === '384' ||
    detailOf(field, 'key') !== undefined ||
    KEYS.find(valueOf(field, 'a') ?? '') !== undefined,
  write(key, { item }) {
    const field = new Field(key === item.musicKey?.[0] ? '384' : '381');
    const entry = KEYS.entry(key.code);
    if (entry) return field.add('a', entry.fi).departures(key, KEYS.coded(entry.code), entry.code);
    return writeLabel(field, 'a', key.label).detail('code', key.code).detail('key', AS_IS);
  },
  read(field, reading) {
    const text = valueOf(field, 'a');
    const code = detailOf(field, 'key') === AS_IS ? undefined : KEYS.find(text ?? '');
    const transposed =
      field.tag === '384' && field.indicators.startsWith('1') ? { note: 'transponoitu' } : {};
    if (code) return { ...departing(field, KEYS.coded(code), code, reading.log), ...transposed };
    return defined({ code: detailOf(field, 'code'), label: readLabel(text, field, reading) });
  },
};

export const genre: Rule<Genre> = {
  about: 'Lajityyppi',
  tags: ['380'],
  write({ label, slmUri }) {
    const field = writeTerm(new Field('380'), 'a', 'slm', label, slmUri);
    return field.add('2', slmUri && `slm/${label?.[0]?.locale === 'sv' ? 'swe' : 'fin'}`);
  },
  read: (field, reading) =>
    termParts(field, 'a').map((part) => {
      const { label, uri } = readTerm(part.text, part, field, 'slm', reading);
      return defined({ label, slmUri: uri });
    }),
};

export const language: Rule<Coded> = {
  about: 'Kieli',
  tags: ['377'],
  claims: (field) => valueOf(field, 'a') !== undefined,
  write: (coded) =>
    new Field('377').add('a', coded.code).departures(coded, LANGUAGES.coded(coded.code), coded.code),
  read: (field, { own, log }) =>
    valuesOf(field, 'a').map((given) => {
      const code = own ? given : (LANGUAGES.entry(given)?.code ?? LANGUAGES.find(given) ?? given);
      return departing(field, LANGUAGES.coded(code), code, log);
    }),
};
