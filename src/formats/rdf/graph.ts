/** A graph that has been read. It remembers what was looked at, so that the rest can be reported. */
import { msg } from '../../messages/index.js';
import { tidyText } from '../../model/conform.js';
import type { Log } from '../../support/diagnostics.js';
import { InputError } from '../../support/errors.js';
import { LIMITS } from '../../support/limits.js';
import { append } from '../../support/values.js';
import { abbreviate, expand, type Curie } from './namespaces.js';

export interface Term {
  kind: 'iri' | 'blank' | 'literal';
  value: string;
  language?: string;
}

interface Description {
  properties: Map<string, Term[]>;
  /** The predicates that have been asked for; absent until the subject is visited. */
  asked?: Set<string>;
}

const keyOf = ({ kind, value, language = '' }: Term): string => `${kind.charAt(0)}${value}\0${language}`;
const shortName = (iri: string): string => abbreviate(iri) ?? `<${iri}>`;
const TYPE = expand('rdf:type');

export class Graph {
  private readonly subjects = new Map<string, Description>();
  private size = 0;

  constructor(readonly log: Log) {}

  add(subject: Term, predicate: string, object: Term): void {
    if (++this.size > LIMITS.triples) {
      throw new InputError(msg.tooManyTriples({ limit: LIMITS.triples }));
    }
    const key = keyOf(subject);
    const description = this.subjects.get(key) ?? { properties: new Map<string, Term[]>() };
    this.subjects.set(key, description);
    append(description.properties, predicate, object);
  }

  resource(term: Term): Resource {
    return new Resource(this, term, term.kind === 'literal' ? undefined : this.subjects.get(keyOf(term)));
  }

  ofType(...types: Curie[]): Resource[] {
    const wanted = new Set(types.map(expand));
    return [...this.subjects]
      .filter(([, { properties }]) => properties.get(TYPE)?.some(({ value }) => wanted.has(value)))
      .map(([key]) =>
        this.resource({ kind: key.startsWith('i') ? 'iri' : 'blank', value: key.slice(1, -1) }),
      );
  }

  /** The types in the graph, for saying what it holds. */
  typeNames(): string[] {
    const types = [...this.subjects.values()].flatMap(({ properties }) => properties.get(TYPE) ?? []);
    return [...new Set(types.map(({ value }) => value))].map(shortName).sort();
  }

  reportLeftOut(): void {
    for (const [key, { properties, asked }] of this.subjects) {
      const place = key.startsWith('i') ? { item: key.slice(1, -1) } : {};
      const type = properties.get(TYPE)?.[0]?.value;
      if (!asked && type) {
        this.log.notice(msg.resourceLeftOut({ type: shortName(type) }), place);
      }
      for (const predicate of properties.keys()) {
        if (predicate === TYPE || asked?.has(predicate) || (!asked && type)) continue;
        this.log[asked ? 'warning' : 'notice'](
          msg.predicateLeftOut({ predicate: shortName(predicate) }),
          place,
        );
      }
    }
  }
}

export class Resource {
  constructor(
    private readonly graph: Graph,
    readonly term: Term,
    private readonly description: Description | undefined,
  ) {}

  /** Tells resources apart within the graph. */
  get key(): string {
    return keyOf(this.term);
  }

  get iri(): string | undefined {
    return this.term.kind === 'iri' ? this.term.value : undefined;
  }

  get literal(): string | undefined {
    return this.term.kind === 'literal' ? tidyText(this.term.value) || undefined : undefined;
  }

  is(...types: Curie[]): boolean {
    return (
      this.description?.properties
        .get(TYPE)
        ?.some(({ value }) => types.some((type) => expand(type) === value)) ?? false
    );
  }

  /** The objects of the predicates, without repeats, and in an order that the order of the triples does not change. */
  all(...predicates: Curie[]): Resource[] {
    if (!this.description) return [];
    const asked = (this.description.asked ??= new Set());
    const terms = predicates.flatMap((predicate) => {
      const objects = this.description?.properties.get(expand(predicate));
      if (objects) asked.add(expand(predicate));
      return objects ?? [];
    });
    const distinct =
      terms.length < 2
        ? terms
        : [...new Map(terms.map((term) => [keyOf(term), term]))]
            .sort(([a], [b]) => (a < b ? -1 : 1))
            .map(([, term]) => term);
    return distinct.map((term) => this.graph.resource(term));
  }

  /** For what the model has one of. */
  one(...predicates: Curie[]): Resource | undefined {
    const [first, second] = this.all(...predicates);
    if (second) {
      this.graph.log.warning(msg.severalValues({ predicates }), this.iri ? { item: this.iri } : {});
    }
    return first;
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
    const members: Resource[] = [];
    const seen = new Set<string>();
    let cell = this.one(predicate);
    if (!cell) return undefined;
    for (; cell && !seen.has(cell.key); cell = cell.one('rdf:rest')) {
      seen.add(cell.key);
      members.push(...cell.all('rdf:first'));
    }
    return members;
  }
}
