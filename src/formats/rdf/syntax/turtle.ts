/** Turtle for people to read. n3's writer does not indent nested nodes, and ignores back-pressure. */
import { memoize } from '../../../support/values.js';
import { abbreviate, NAMESPACES, type Prefix } from '../namespaces.js';
import { Node, type Value } from '../node.js';
import type { Syntax } from './syntax.js';
import { quoted, readTriples } from './triples.js';

const INDENT = '  ';
const SHORT_LINE = 80;

const totalLength = (texts: string[]): number => texts.reduce((sum, text) => sum + text.length, 0);

class Formatter {
  private readonly name: (iri: string) => string;

  constructor(prefixes: readonly Prefix[]) {
    this.name = memoize(
      (iri) => (iri.startsWith('urn:uuid:') ? undefined : abbreviate(iri, prefixes)) ?? `<${iri}>`,
    );
  }

  description(node: Node): string {
    return `\n${node.subject === undefined ? '[]' : this.name(node.subject)}\n${INDENT}${this.statements(node, INDENT).join(` ;\n${INDENT}`)} .\n`;
  }

  private statements({ types, properties }: Node, indent: string): string[] {
    const statements = types.length > 0 ? [`a ${types.join(', ')}`] : [];
    for (const [predicate, values] of properties) {
      const objects = values.map((value) => this.value(value, indent, values.length === 1));
      const fitsOneLine = values[0] instanceof Node || totalLength(objects) < SHORT_LINE;
      statements.push(`${predicate} ${objects.join(fitsOneLine ? ', ' : `,\n${indent}${INDENT}`)}`);
    }
    return statements;
  }

  private value(value: Value, indent: string, mayBeInline = true): string {
    if (typeof value !== 'object') return typeof value === 'string' ? quoted(value) : String(value);
    if (Array.isArray(value)) {
      const members = value.map((member) => this.value(member, indent + INDENT));
      return totalLength(members) < SHORT_LINE
        ? `( ${members.join(' ')} )`
        : `(\n${members.map((member) => `${indent}${INDENT}${member}\n`).join('')}${indent})`;
    }
    if ('iri' in value) return this.name(value.iri);
    if ('text' in value) {
      return (
        quoted(value.text) +
        (value.language ? `@${value.language}` : value.datatype ? `^^${value.datatype}` : '')
      );
    }
    const inner = indent + INDENT;
    const statements = this.statements(value, inner);
    const isShort =
      mayBeInline && totalLength(statements) < SHORT_LINE && !statements.some((each) => each.includes('\n'));
    return isShort
      ? `[ ${statements.join(' ; ')} ]`
      : `[\n${inner}${statements.join(` ;\n${inner}`)}\n${indent}]`;
  }
}

export const turtle: Syntax = {
  read: readTriples,
  async *write(descriptions, prefixes) {
    const formatter = new Formatter(prefixes);
    yield prefixes.map((prefix) => `@prefix ${prefix}: <${NAMESPACES[prefix]}> .\n`).join('');
    for await (const node of descriptions) yield formatter.description(node);
  },
};
