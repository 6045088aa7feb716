import { sha1 } from '../../../support/platform.js';
import { expand, type Curie } from '../namespaces.js';
import { Node, type Value } from '../node.js';
import type { Syntax } from './syntax.js';
import { quoted, readTriples } from './triples.js';

const named = (curie: Curie): string => `<${expand(curie)}>`;
/** Holds the place of a blank node's prefix. Literals have it only escaped. */
const PLACEHOLDER = '\0';

function triplesOf(root: Node): string {
  let text = '';
  let blanks = 0;

  function describe(node: Node): string {
    const subject = node.subject === undefined ? `_:${PLACEHOLDER}${++blanks}` : `<${node.subject}>`;
    for (const type of node.types) text += `${subject} ${named('rdf:type')} ${named(type)} .\n`;
    for (const [predicate, values] of node.properties) {
      for (const object of values.map(objectOf)) text += `${subject} ${named(predicate)} ${object} .\n`;
    }
    return subject;
  }

  function listOf(members: Value[]): string {
    return members.reduceRight<string>((rest, member) => {
      const [cell, first] = [`_:${PLACEHOLDER}${++blanks}`, objectOf(member)];
      text += `${cell} ${named('rdf:first')} ${first} .\n${cell} ${named('rdf:rest')} ${rest} .\n`;
      return cell;
    }, named('rdf:nil'));
  }

  function objectOf(value: Value): string {
    if (typeof value === 'string') return quoted(value);
    if (typeof value !== 'object') {
      return `"${String(value)}"^^${named(typeof value === 'number' ? 'xsd:integer' : 'xsd:boolean')}`;
    }
    if (Array.isArray(value)) return listOf(value);
    if (value instanceof Node) return describe(value);
    if ('iri' in value) return `<${value.iri}>`;
    return (
      quoted(value.text) +
      (value.language ? `@${value.language}` : value.datatype ? `^^${named(value.datatype)}` : '')
    );
  }

  describe(root);
  // Named after what they say, blank nodes stay apart even when two files are joined end to end.
  return text.replaceAll(PLACEHOLDER, `b${sha1(text).slice(0, 16)}n`);
}

export const ntriples: Syntax = {
  read: readTriples,
  async *write(descriptions) {
    for await (const node of descriptions) yield triplesOf(node);
  },
};
