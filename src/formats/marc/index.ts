import { msg } from '../../messages/index.js';
import type { Format } from '../format.js';
import { SYNTAXES } from './syntax/known.js';
import { SYSTEMS } from './systems/names.js';

const options: Format['options'] = {
  agency: { type: 'string', writeOnly: true, description: msg.helpAgency() },
  for: { type: 'string', writeOnly: true, choices: SYSTEMS, description: msg.helpFor() },
  teka: { type: 'boolean', writeOnly: true, description: msg.helpTeka() },
  since: { type: 'file', writeOnly: true, description: msg.helpSince() },
  onto: { type: 'file', writeOnly: true, description: msg.helpOnto() },
  modifiedAt: { type: 'string', writeOnly: true, description: msg.helpModifiedAt() },
  authorizedOnly: {
    type: 'boolean',
    writeOnly: true,
    description: msg.helpAuthorizedOnly(),
  },
  localFields: {
    type: 'boolean',
    writeOnly: true,
    description: msg.helpLocalFields(),
  },
  marcDates: {
    type: 'string',
    writeOnly: true,
    choices: ['u', 'edtf'],
    description: msg.helpMarcDates(),
  },
};

export const marcFormats = SYNTAXES.map((known): Format => ({
  name: known.name,
  description: known.description,
  extensions: known.extensions,
  options,
  detect: ({ text }) => known.looksLike(text),
  async read(input, context) {
    const [{ syntax }, { readRecords }] = await Promise.all([known.load(), import('./read.js')]);
    return readRecords(syntax.read(input, context.log), context);
  },
  async *write(catalogue, context) {
    const [{ syntax }, { writeRecords }] = await Promise.all([known.load(), import('./write.js')]);
    yield* writeRecords(catalogue, syntax, context);
  },
}));
