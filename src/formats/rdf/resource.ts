/** An IRI, a blank node or a literal, with what a graph says of it. */
import { msg } from '../../messages/index.js';
import { tidyText } from '../../model/conform.js';
import type { Log } from '../../support/diagnostics.js';
import { byCodeUnits } from '../../support/words.js';
import type { Curie } from './namespaces.js';

export interface Term {
  kind: 'iri' | 'blank' | 'literal';
  value: string;
  language?: string;
}

interface Owner {
  log: Log;
  term(curie: Curie): Resource;
}

/** A subject has few triples and a graph has many subjects, so a chain takes far less memory than a map. */
interface Triple {
  predicate: Resource;
  object: Resource;
  isRead: boolean;
  next: Triple | undefined;
}

export class Resource implements Term {
  readonly kind: Term['kind'];
  readonly value: string;
  readonly language: string | undefined;
  /** Something has been asked of it. */
  isVisited = false;
  private first: Triple | undefined;
  private last: Triple | undefined;

  constructor(
    private readonly graph: Owner,
    term: Term,
  ) {
    this.kind = term.kind;
    this.value = term.value;
    this.language = term.language;
  }

  get isDescribed(): boolean {
    return this.first !== undefined;
  }

  /** Tells literals apart too. */
  get key(): string {
    return `${this.kind.charAt(0)}${this.value}\0${this.language ?? ''}`;
  }

  get iri(): string | undefined {
    return this.kind === 'iri' ? this.value : undefined;
  }

  get literal(): string | undefined {
    return this.kind === 'literal' ? tidyText(this.value) || undefined : undefined;
  }

  add(predicate: Resource, object: Resource): void {
    const triple = { predicate, object, isRead: false, next: undefined };
    if (this.last) this.last.next = triple;
    else this.first = triple;
    this.last = triple;
  }

  is(...types: Curie[]): boolean {
    const typeOf = this.graph.term('rdf:type');
    for (let triple = this.first; triple; triple = triple.next) {
      if (triple.predicate !== typeOf) continue;
      for (const type of types) if (triple.object === this.graph.term(type)) return true;
    }
    return false;
  }

  types(): string[] {
    return this.objectsOf(['rdf:type']).map(({ value }) => value);
  }

  /** The predicates that nothing has asked for, other than the type. */
  unread(): string[] {
    const typeOf = this.graph.term('rdf:type');
    const unread: string[] = [];
    for (let triple = this.first; triple; triple = triple.next) {
      if (!triple.isRead && triple.predicate !== typeOf) unread.push(triple.predicate.value);
    }
    return unread.length > 1 ? [...new Set(unread)] : unread;
  }

  /** The objects of the predicates, without repeats, and in an order that the order of the triples does not change. */
  all(...predicates: Curie[]): Resource[] {
    this.isVisited = true;
    const objects = this.objectsOf(predicates);
    if (objects.length < 2) return objects;
    return objects
      .sort(inOrder)
      .filter((object, index) => index === 0 || inOrder(object, objects[index - 1] ?? object) !== 0);
  }

  /** For what the model has one of. */
  one(...predicates: Curie[]): Resource | undefined {
    const objects = this.all(...predicates);
    if (objects.length > 1) {
      this.graph.log.warning(msg.severalValues({ predicates }), this.iri ? { item: this.iri } : {});
    }
    return objects[0];
  }

  /** A literal's text, or an IRI as text. */
  text(...predicates: Curie[]): string | undefined {
    const object = this.one(...predicates);
    return object?.literal ?? object?.iri;
  }

  /** A number, or whatever stands in its place, for the model's check to name. */
  number(predicate: Curie): number | undefined {
    const text = this.text(predicate);
    return text === undefined ? undefined : Number(text);
  }

  /** The members of an RDF list; nothing if there is no list. */
  list(predicate: Curie): Resource[] | undefined {
    let cell = this.one(predicate);
    if (!cell) return undefined;
    const members: Resource[] = [];
    for (const seen = new Set<Resource>(); cell && !seen.has(cell); cell = cell.one('rdf:rest')) {
      seen.add(cell);
      members.push(...cell.all('rdf:first'));
    }
    return members;
  }

  private objectsOf(predicates: Curie[]): Resource[] {
    const objects: Resource[] = [];
    for (const curie of predicates) {
      const predicate = this.graph.term(curie);
      for (let triple = this.first; triple; triple = triple.next) {
        if (triple.predicate !== predicate) continue;
        triple.isRead = true;
        objects.push(triple.object);
      }
    }
    return objects;
  }
}

export function inOrder(a: Resource, b: Resource): number {
  return (
    byCodeUnits(a.kind, b.kind) ||
    byCodeUnits(a.value, b.value) ||
    byCodeUnits(a.language ?? '', b.language ?? '')
  );
}
