import type { Format, Sample } from '../format.js';
import type { Syntax } from './syntax/syntax.js';

const options: Format['options'] = {
  agency: { type: 'string', writeOnly: true, description: "Your library's ISIL, for 003 and 040" },
  authorizedOnly: {
    type: 'boolean',
    writeOnly: true,
    description: 'Leave out items whose title is not authorised',
  },
  localFields: {
    type: 'boolean',
    writeOnly: true,
    description: 'Write 9XX and $9; --no-local-fields leaves them out',
  },
  marcDates: {
    type: 'string',
    writeOnly: true,
    choices: ['u', 'edtf'],
    description: 'Write a decade as 193u (the default) or 193X',
  },
};

function marcFormat(
  [name, extension, description]: [string, string, string],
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
    ['marc', '.mrc', 'MARC 21 authority records, ISO 2709'],
    ({ text }) => /^\s*[\d ]{4,5}[a-z]{2}[^\x1e]*\x1e/.test(text),
    () => import('./syntax/iso2709.js'),
  ),
  marcFormat(
    ['marcxml', '.xml', 'MARCXML, also inside SRU and OAI-PMH replies'],
    ({ text }) =>
      /^\s*</.test(text) && /<(?:\w+:)?(?:record|collection|OAI-PMH|searchRetrieveResponse)[\s>/]/.test(text),
    () => import('./syntax/marcxml.js'),
  ),
  marcFormat(
    ['mrk', '.mrk', 'MarcEdit text'],
    ({ text }) => /^\s*=(?:LDR|\d{3}) /.test(text),
    () => import('./syntax/mrk.js'),
  ),
  marcFormat(
    ['aleph', '.seq', 'Aleph sequential'],
    ({ text }) => /^\s*\d{9} \w{3}.. L /.test(text),
    () => import('./syntax/aleph.js'),
  ),
  marcFormat(
    ['marcjson', '.ndjson', "MARC-in-JSON, a record a line; also reads Melinda's JSON"],
    ({ text }) =>
      /^\s*(?:\[\s*)?\{\s*"(?:leader|fields)"\s*:/.test(text) ||
      /^\s*[[{][^]*"leader"\s*:[^]*"subfields"\s*:/.test(text),
    () => import('./syntax/marc-json.js'),
  ),
];
