/** The plain RDF/XML in which Finto publishes its dumps: described resources with one level of properties. */
import type { Bytes } from '../support/bytes.js';
import { createXmlParser } from '../support/xml.js';

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';

export interface Statement {
  subject: string;
  predicate: string;
  value: string;
  language: string;
}

export async function parseRdfXml(utf8: Bytes, take: (statement: Statement) => void): Promise<void> {
  const open: { about?: string; resource?: string; language: string }[] = [];
  let text = '';
  const parser = await createXmlParser({
    open(tag) {
      const attribute = (name: string): string | undefined =>
        Object.values(tag.attributes).find(({ uri, local }) => uri === RDF && local === name)?.value;
      const about = attribute('about');
      if (about) take({ subject: about, predicate: `${RDF}type`, value: tag.uri + tag.local, language: '' });
      const property = open.at(-1);
      if (about && property && !property.about) property.resource = about;
      open.push({
        about,
        resource: attribute('resource'),
        language: tag.attributes['xml:lang']?.value ?? '',
      });
      text = '';
    },
    text: (piece) => (text += piece),
    close(tag) {
      const { resource, language = '' } = open.pop() ?? {};
      const subject = open.at(-1)?.about;
      if (subject) take({ subject, predicate: tag.uri + tag.local, value: resource ?? text, language });
    },
  });
  for await (const chunk of utf8) parser.write(chunk);
  parser.end();
}
