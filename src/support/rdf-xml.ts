/** RDF/XML through rdfxml-streaming-parser, fed by our XML parser so that the same limits and messages hold. */
import type { Quad } from 'n3';
import { msg } from '../messages/index.js';
import type { Bytes } from './bytes.js';
import { InputError } from './errors.js';
import { createXmlParser, type XmlTag } from './xml.js';

export type Triple = Pick<Quad, 'subject' | 'predicate' | 'object'>;

export async function parseRdfXml(utf8: Bytes, take: (triple: Triple) => void): Promise<void> {
  const { RdfXmlParser } = await import('rdfxml-streaming-parser');
  let [text, line] = ['', 1];

  class Grammar extends RdfXmlParser {
    /** The text between two tags is given whole, since only its last piece would be kept. */
    meet(tag: XmlTag | undefined): void {
      if (text) this.onText(text);
      text = '';
      if (tag) this.onTag(tag);
      else this.onCloseTag();
    }

    override newParseError(message: string): Error {
      return new InputError(msg.notRdfXml({ cause: message.slice(0, 200) }), { line });
    }

    override push(triple: Triple | null): boolean {
      if (triple) take(triple);
      return true;
    }
  }

  const grammar = new Grammar({ baseIRI: 'file:///', validateUri: false });
  const meet = (tag?: XmlTag): void => {
    try {
      grammar.meet(tag);
    } catch (error) {
      throw error instanceof InputError
        ? error
        : grammar.newParseError(error instanceof Error ? error.message : String(error));
    }
  };
  const parser = await createXmlParser({
    open(tag, at) {
      line = at;
      meet(tag);
    },
    text: (piece) => (text += piece),
    close: () => meet(),
  });
  for await (const chunk of utf8) parser.write(chunk);
  parser.end();
}
