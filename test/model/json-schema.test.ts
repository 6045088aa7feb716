import { Ajv } from 'ajv';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { catalogueJsonSchema } from '../../src/model/json-schema.js';
import { catalogue, runs } from '../support/generate.js';
import { catalogueOf, ROOT, work } from '../support/helpers.js';

describe('the JSON Schema', () => {
  const shipped = JSON.parse(readFileSync(`${ROOT}/mappings/catalogue.schema.json`, 'utf8'));
  const isValid = new Ajv({ strictRequired: false }).compile(shipped);

  it('is the one that the model gives', () => expect(shipped).toEqual(catalogueJsonSchema()));

  it('takes sound catalogues and refuses others', () => {
    fc.assert(
      fc.property(catalogue, (generated) => isValid(generated)),
      runs(30),
    );
    expect(isValid(catalogueOf(work('A', { nonAuthorizedTitle: { title: 'B' } })))).toBe(false);
    expect(isValid(catalogueOf(work('A', { creationYear: [{ years: [{ year: 'pian' }] }] })))).toBe(false);
  });
});
