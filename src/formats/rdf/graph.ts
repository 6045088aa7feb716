/** A graph that has been read. It remembers what was looked at, so that the rest can be reported. */
import { msg } from '../../messages/index.js';
import type { Log } from '../../support/diagnostics.js';
import { InputError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { abbreviate, expand, type Curie } from './namespaces.js';
import { Resource, type Term } from './resource.js';

const shortName = (iri: string): string => abbreviate(iri) ?? `<${iri}>`;

/** Each IRI and each blank node is one object, so following a triple needs no search. */
export class Graph {
  private readonly named = { iri: new Map<string, Resource>(), blank: new Map<string, Resource>() };
  private readonly subjects: Resource[] = [];
  private readonly byCurie = new Map<Curie, Resource>();
  private size = 0;

  constructor(readonly log: Log) {}

  add(subject: Term, predicate: string, object: Term): void {
    if (++this.size > LIMITS.triples) throw new InputError(msg.tooManyTriples({ limit: LIMITS.triples }));
    const described = this.resource(subject);
    if (!described.isDescribed) this.subjects.push(described);
    described.add(this.resource({ kind: 'iri', value: predicate }), this.resource(object));
  }

  /** The resource that a prefixed name stands for. */
  term(curie: Curie): Resource {
    let resource = this.byCurie.get(curie);
    if (!resource) this.byCurie.set(curie, (resource = this.resource({ kind: 'iri', value: expand(curie) })));
    return resource;
  }

  ofType(...types: Curie[]): Resource[] {
    return this.subjects.filter((subject) => subject.is(...types));
  }

  /** The types in the graph, for saying what it holds. */
  typeNames(): string[] {
    return [...new Set(this.subjects.flatMap((subject) => subject.types()))].map(shortName).sort();
  }

  reportLeftOut(): void {
    for (const subject of this.subjects) {
      const { iri, isVisited } = subject;
      const place = iri === undefined ? {} : { item: iri };
      const [type] = isVisited ? [] : subject.types();
      if (type) this.log.notice(msg.resourceLeftOut({ type: shortName(type) }), place);
      for (const predicate of type ? [] : subject.unread()) {
        this.log[isVisited ? 'warning' : 'notice'](
          msg.predicateLeftOut({ predicate: shortName(predicate) }),
          place,
        );
      }
    }
  }

  private resource(term: Term): Resource {
    if (term.kind === 'literal') return new Resource(this, term);
    const known = this.named[term.kind].get(term.value);
    if (known) return known;
    const resource = new Resource(this, term);
    this.named[term.kind].set(term.value, resource);
    return resource;
  }
}
