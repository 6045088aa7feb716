import type { Bytes } from '../../support/bytes.js';
import { utf8Chunks } from '../../support/encoding.js';
import { LIMITS, tooLarge } from '../../support/limits.js';
import type { CatalogueStream, ReadContext } from '../format.js';
import { readBibframe } from './bibframe/read.js';
import { Graph } from './graph.js';
import type { Syntax } from './syntax/syntax.js';

async function* limited(input: Bytes, size = 0): Bytes {
  let total = 0;
  for await (const chunk of input) {
    if (Math.max(size, (total += chunk.length)) > LIMITS.rdfBytes) {
      throw tooLarge('rdf', LIMITS.rdfBytes);
    }
    yield chunk;
  }
}

/** Triples may come in any order, so the whole graph is read first. */
export async function readRdf(
  input: Bytes,
  syntax: Syntax,
  { log, size, vocabulary }: ReadContext,
): Promise<CatalogueStream> {
  const graph = new Graph(log);
  await syntax.read(utf8Chunks(limited(input, size), log), graph);
  return readBibframe(graph, vocabulary);
}
