import { msg } from '../../../messages/index.js';
import { InputError, messageOf } from '../../../support/errors.js';
import { JsonStream } from '../../../support/json-stream.js';
import { LIMITS } from '../../../support/limits.js';
import { defined, isRecord, sole } from '../../../support/values.js';
import type { Graph } from '../graph.js';
import type { Term } from '../resource.js';
import { expand, NAMESPACES } from '../namespaces.js';
import type { Value } from '../node.js';
import type { Syntax } from './syntax.js';

function jsonOf(value: Value): unknown {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return { '@list': value.map(jsonOf) };
  if ('iri' in value) return { '@id': value.iri };
  if ('text' in value) {
    return defined({ '@value': value.text, '@language': value.language, '@type': value.datatype });
  }
  const properties = value.properties.map(
    ([predicate, values]) => [predicate, sole(values.map(jsonOf)) ?? values.map(jsonOf)] as const,
  );
  return defined({
    '@id': value.subject,
    '@type': value.types.length > 1 ? value.types : value.types[0],
    ...Object.fromEntries(properties),
  });
}

/** Expansion resolves any context. The triples are then read off directly, which is much faster than the library's way. */
async function expanded(document: unknown): Promise<unknown> {
  const { default: jsonld } = await import('jsonld');
  let remote: string | undefined;
  const documentLoader = (url: string): Promise<never> => Promise.reject(new Error((remote = url)));
  try {
    return await jsonld.expand(document as object, { documentLoader });
  } catch (error) {
    throw new InputError(
      remote ? msg.remoteContext({ url: remote }) : msg.jsonLdUnreadable({ cause: messageOf(error) }),
    );
  }
}

function addTriples(document: unknown, graph: Graph): void {
  let blanks = 0;
  const blank = (): Term => ({ kind: 'blank', value: String(++blanks) });
  const identified = (id: string): Term => ({ kind: id.startsWith('_:') ? 'blank' : 'iri', value: id });
  const each = (value: unknown): Record<string, unknown>[] => [value].flat().filter(isRecord);

  function listOf(members: Term[]): Term {
    return members.reduceRight(
      (rest, member) => {
        const cell = blank();
        graph.add(cell, expand('rdf:first'), member);
        graph.add(cell, expand('rdf:rest'), rest);
        return cell;
      },
      identified(expand('rdf:nil')),
    );
  }

  function termOf(object: Record<string, unknown>): Term {
    if ('@value' in object) {
      return {
        kind: 'literal',
        value: String(object['@value']),
        language: object['@language'] as string | undefined,
      };
    }
    if ('@list' in object) return listOf(each(object['@list']).map(termOf));
    const subject = typeof object['@id'] === 'string' ? identified(object['@id']) : blank();
    for (const [key, values] of Object.entries(object)) {
      if (key === '@type') {
        for (const type of values as string[]) graph.add(subject, expand('rdf:type'), identified(type));
      } else if (key === '@reverse') {
        for (const [predicate, others] of Object.entries(values as object)) {
          for (const other of each(others)) graph.add(termOf(other), predicate, subject);
        }
      } else {
        for (const term of each(values).map(termOf)) if (!key.startsWith('@')) graph.add(subject, key, term);
      }
    }
    return subject;
  }

  each(document).forEach(termOf);
}

export const jsonLd: Syntax = {
  async read(utf8, graph) {
    const json = new JsonStream(utf8, LIMITS.rdfBytes);
    if (!/[[{]/.test((await json.peek()) ?? '')) {
      throw new InputError(msg.notJsonLd());
    }
    const document = await json.value();
    await json.expectEnd();
    addTriples(await expanded(document), graph);
  },
  async *write(descriptions, prefixes) {
    const indented = (value: unknown, by: string): string =>
      JSON.stringify(value, null, 2).replaceAll('\n', `\n${by}`);
    const context = Object.fromEntries(prefixes.map((prefix) => [prefix, NAMESPACES[prefix]]));
    yield `{\n  "@context": ${indented(context, '  ')},\n  "@graph": [`;
    let separator = '';
    for await (const node of descriptions) {
      yield `${separator}\n    ${indented(jsonOf(node), '    ')}`;
      separator = ',';
    }
    yield '\n  ]\n}\n';
  },
};
