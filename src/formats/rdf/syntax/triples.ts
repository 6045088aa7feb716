/** What Turtle and N-Triples share. */
import type { Term as N3Term } from 'n3';
import { msg } from '../../../messages/index.js';
import type { Bytes } from '../../../support/bytes.js';
import { InputError } from '../../../support/errors.js';
import { parseTurtle } from '../../../support/turtle.js';
import type { Graph } from '../graph.js';
import type { Term } from '../resource.js';

/** JSON's escapes are Turtle's too. */
export const quoted = (text: string): string => JSON.stringify(text);

export function termOf(term: N3Term): Term {
  if (term.termType === 'Literal') return { kind: 'literal', value: term.value, language: term.language };
  if (term.termType === 'NamedNode' || term.termType === 'BlankNode') {
    return { kind: term.termType === 'NamedNode' ? 'iri' : 'blank', value: term.value };
  }
  throw new InputError(msg.rdfStar());
}

export function readTriples(utf8: Bytes, graph: Graph): Promise<void> {
  return parseTurtle(utf8, ({ subject, predicate, object }) =>
    graph.add(termOf(subject), predicate.value, termOf(object)),
  );
}
