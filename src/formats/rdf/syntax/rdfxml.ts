import { characterReference, unescapeText } from '../../../support/character-references.js';
import { parseRdfXml } from '../../../support/rdf-xml.js';
import { escapeAttribute, escapeXml } from '../../../support/xml.js';
import { expand, NAMESPACES, type Curie, type Prefix } from '../namespaces.js';
import { Node, term, type Iri, type TypedText, type Value } from '../node.js';
import type { Syntax } from './syntax.js';
import { termOf } from './triples.js';

/** XML cannot hold these even as references, so the text spells the reference out, as MARC does. */
const UNWRITABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|&(?=#x(?:00[01][\dA-F]|FFF[EF]|0026);)/g;
const SPELLED_OUT = /&#x(00[01][\dA-F]|FFF[EF]|0026);/g;

const content = (text: string): string =>
  escapeXml(text.replace(UNWRITABLE, characterReference)).replaceAll('\r', '&#13;');

const about = (iri: string | undefined): string =>
  iri === undefined ? '' : ` rdf:about="${escapeAttribute(iri)}"`;

function literalOf(value: string | number | boolean | TypedText): TypedText {
  if (typeof value === 'object') return value;
  if (typeof value === 'string') return { text: value };
  return { text: String(value), datatype: typeof value === 'number' ? 'xsd:integer' : 'xsd:boolean' };
}

const isResource = (value: Value): value is Node | Iri =>
  value instanceof Node || (typeof value === 'object' && 'iri' in value);

function resourceXml(resource: Node | Iri, indent: string): string {
  return resource instanceof Node
    ? nodeXml(resource, indent)
    : `${indent}<rdf:Description${about(resource.iri)}/>\n`;
}

/** A collection holds only resources, so a list with a literal is spelled out cell by cell. */
function cellsOf([first, ...rest]: Value[]): Node | Iri {
  return first === undefined
    ? term('rdf:nil')
    : new Node().add('rdf:first', first).add('rdf:rest', cellsOf(rest));
}

function propertyXml(name: Curie, value: Value, indent: string): string {
  const around = (attributes: string, members: (Node | Iri)[]): string =>
    `${indent}<${name}${attributes}>\n${members.map((each) => resourceXml(each, `${indent}  `)).join('')}${indent}</${name}>\n`;
  if (Array.isArray(value)) {
    return value.every(isResource)
      ? around(' rdf:parseType="Collection"', value)
      : propertyXml(name, cellsOf(value), indent);
  }
  if (value instanceof Node) return around('', [value]);
  if (typeof value === 'object' && 'iri' in value) {
    return `${indent}<${name} rdf:resource="${escapeAttribute(value.iri)}"/>\n`;
  }
  const { text, language, datatype } = literalOf(value);
  const attribute = language
    ? ` xml:lang="${language}"`
    : datatype
      ? ` rdf:datatype="${expand(datatype)}"`
      : '';
  return `${indent}<${name}${attribute}>${content(text)}</${name}>\n`;
}

function nodeXml(
  { types: [name = 'rdf:Description', ...types], subject, properties }: Node,
  indent: string,
): string {
  const inner = `${indent}  `;
  return [
    `${indent}<${name}${about(subject)}>\n`,
    ...types.map((type) => propertyXml('rdf:type', term(type), inner)),
    ...properties.flatMap(([predicate, values]) =>
      values.map((value) => propertyXml(predicate, value, inner)),
    ),
    `${indent}</${name}>\n`,
  ].join('');
}

export const rdfXml: Syntax = {
  read: (utf8, graph) =>
    parseRdfXml(utf8, ({ subject, predicate, object }) => {
      const given = termOf(object);
      const value = given.kind === 'literal' ? given.value.replace(SPELLED_OUT, unescapeText) : given.value;
      graph.add(termOf(subject), predicate.value, { ...given, value });
    }),
  async *write(descriptions, prefixes) {
    const declared = [...new Set<Prefix>(['rdf', ...prefixes])].map(
      (each) => `\n  xmlns:${each}="${NAMESPACES[each]}"`,
    );
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<rdf:RDF${declared.join('')}>\n`;
    for await (const node of descriptions) yield nodeXml(node, '  ');
    yield '</rdf:RDF>\n';
  },
};
