import { msg } from '../../messages/index.js';
import type { Message } from '../../messages/message.js';
import type { Format, Sample } from '../format.js';
import type { Syntax } from './syntax/syntax.js';

const options: Format['options'] = {
  agency: { type: 'string', writeOnly: true, description: msg.helpAgency() },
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

function marcFormat(
  [name, extension, description]: [string, string, Message],
  detect: (sample: Sample) => boolean,
  load: () => Promise<{ syntax: Syntax }>,
): Format {
  return {
    name,
    description,
    extensions: name === 'marc' ? [extension, '.marc'] : [extension],
    options,
    detect,
    async read(input, context) {
      const [{ syntax }, { readRecords }] = await Promise.all([load(), import('./read.js')]);
      return readRecords(syntax.read(input, context.log), context);
    },
    async *write(catalogue, context) {
      const [{ syntax }, { writeRecords }] = await Promise.all([load(), import('./write.js')]);
      yield* writeRecords(catalogue, syntax, context);
    },
  };
}

export const marcFormats: Format[] = [
  marcFormat(
    ['marc', '.mrc', msg.aboutMarc()],
    ({ text }) => /^\s*[\d ]{4,5}[a-z]{2}[^\x1e]*\x1e/.test(text),
    () => import('./syntax/iso2709.js'),
  ),
  marcFormat(
    ['marcxml', '.xml', msg.aboutMarcXml()],
    ({ text }) =>
      /^\s*</.test(text) && /<(?:\w+:)?(?:record|collection|OAI-PMH|searchRetrieveResponse)[\s>/]/.test(text),
    () => import('./syntax/marcxml.js'),
  ),
  marcFormat(
    ['mrk', '.mrk', msg.aboutMrk()],
    ({ text }) => /^\s*=(?:LDR|\d{3}) /.test(text),
    () => import('./syntax/mrk.js'),
  ),
  marcFormat(
    ['aleph', '.seq', msg.aboutAleph()],
    ({ text }) => /^\s*\d{9} \w{3}.. L /.test(text),
    () => import('./syntax/aleph.js'),
  ),
  marcFormat(
    ['marcjson', '.ndjson', msg.aboutMarcJson()],
    ({ text }) =>
      /^\s*(?:\[\s*)?\{\s*"(?:leader|fields)"\s*:/.test(text) ||
      /^\s*[[{][^]*"leader"\s*:[^]*"subfields"\s*:/.test(text),
    () => import('./syntax/marc-json.js'),
  ),
];
