import { msg } from '../../messages/index.js';
import type { Message } from '../../messages/message.js';
import type { Format, Sample } from '../format.js';
import type { Syntax } from './syntax/syntax.js';

const options: Format['options'] = {
  baseUri: {
    type: 'string',
    writeOnly: true,
    description: msg.helpBaseUri(),
  },
  rdfProfile: {
    type: 'string',
    writeOnly: true,
    choices: ['bibframe', 'schema'],
    description: msg.helpRdfProfile(),
  },
};

function rdfFormat(
  [name, extension, description]: [string, string, Message],
  detect: (sample: Sample) => boolean,
  load: () => Promise<Syntax>,
): Format {
  return {
    name,
    description,
    extensions: [extension],
    options,
    detect,
    async read(input, context) {
      const [syntax, { readRdf }] = await Promise.all([load(), import('./read.js')]);
      return readRdf(input, syntax, context);
    },
    async *write(catalogue, context) {
      const [syntax, { writeRdf }] = await Promise.all([load(), import('./write.js')]);
      yield* writeRdf(catalogue, syntax, context);
    },
  };
}

const firstStatement = ({ text }: Sample): string => /^[ \t]*[^#\s].*/m.exec(text)?.[0].trim() ?? '';

export const rdfFormats: Format[] = [
  rdfFormat(
    ['turtle', '.ttl', msg.aboutTurtle()],
    (sample) =>
      /^(?:@?(?:prefix +[\w-]*:|base) *<|(?:<[a-z]+:[^\s>]*>|_:\S+|\[\]?)(?:\s+(?:a\s|<[a-z]+:)|$))/i.test(
        firstStatement(sample),
      ),
    async () => (await import('./syntax/turtle.js')).turtle,
  ),
  rdfFormat(
    ['ntriples', '.nt', msg.aboutNTriples()],
    (sample) => /^(?:<[^\s>]+>|_:\S+)\s+<[^\s>]+>\s/.test(firstStatement(sample)),
    async () => (await import('./syntax/ntriples.js')).ntriples,
  ),
  rdfFormat(
    ['rdfxml', '.rdf', msg.aboutRdfXml()],
    ({ text }) => /^\s*(?:<[?!][^>]*>\s*|\]>\s*)*<(?:\w+:)?RDF\b/.test(text),
    async () => (await import('./syntax/rdfxml.js')).rdfXml,
  ),
  rdfFormat(
    ['jsonld', '.jsonld', msg.aboutJsonLd()],
    ({ text }) => /^\s*[[{]/.test(text) && /"@(?:context|graph|id)"\s*:/.test(text),
    async () => (await import('./syntax/jsonld.js')).jsonLd,
  ),
];
