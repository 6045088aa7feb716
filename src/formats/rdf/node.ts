/** Descriptions to be written: trees of nodes, apart from any syntax. */
import { expand, type Curie } from './namespaces.js';

export interface Iri {
  iri: string;
}

export interface TypedText {
  text: string;
  language?: string;
  datatype?: Curie;
}

/** A string is a plain literal, a number an integer, and an array an RDF list. */
export type Value = string | number | boolean | Iri | TypedText | Node | Value[];

export function term(curie: Curie): Iri {
  return { iri: expand(curie) };
}

export class Node {
  readonly properties: [predicate: Curie, values: Value[]][] = [];

  /** Without a subject, it is a blank node. */
  constructor(
    readonly types: Curie[] = [],
    readonly subject?: string,
  ) {}

  add(predicate: Curie, value: Value | undefined): this {
    if (value === undefined) return this;
    const known = this.properties.find(([each]) => each === predicate);
    if (known) known[1].push(value);
    else this.properties.push([predicate, [value]]);
    return this;
  }
}
