/** Gives the rows of a list the ids that their works have had before. */
import { nameBasedUuid, stableId } from '../model/ids.js';
import type { WorkFacts } from '../model/work-facts.js';
import { append, defined } from '../support/values.js';
import { profileOf } from './compare.js';
import type { KnownWorks } from './facts.js';
import { Matcher, type Match } from './matcher.js';

export interface Row {
  /** The stated id, or the one that the list alone gives. */
  id: string;
  isStated: boolean;
  facts: WorkFacts;
}

export interface Outcome extends Row {
  match: Match<string>;
  /** The id that the user chose for it, if another row has that. */
  refusedId?: string;
}

export interface Precedents {
  /** The first that has a work decides its id. */
  editions: KnownWorks[];
  /** For the new id of a row that was in doubt, the id that it is to have; null keeps the new one. */
  settled?: Record<string, string | null>;
  /** Which matches count; all by default. */
  counts?: (match: Match<string>) => boolean;
}

/** The rows by their depth in the family, since a part is known by its parent's id. */
function generationsOf(rows: Row[]): Row[][] {
  const ids = new Set(rows.map(({ id }) => id));
  const children = new Map<string, Row[]>();
  for (const row of rows) {
    append(children, ids.has(row.facts.parent ?? '') ? (row.facts.parent ?? '') : '', row);
  }
  const generations: Row[][] = [];
  for (let next = children.get('') ?? []; next.length > 0;) {
    generations.push(next);
    // An id that stands twice has its children once.
    next = next.flatMap(({ id }) => children.get(id)?.splice(0) ?? []);
  }
  return generations;
}

class Succession {
  readonly outcomes = new Map<Row, Outcome>();
  private readonly matchers: Matcher<string>[];
  private readonly used: Set<string>;
  private readonly newIds = new Map<string, string>();
  private readonly twinCounts = new Map<string, number>();

  constructor(
    rows: Row[],
    private readonly precedents: Precedents,
  ) {
    const { editions } = precedents;
    const isFirstIn = (id: string, index: number): boolean =>
      editions.findIndex((each) => each.has(id)) === index;
    this.matchers = editions.map(
      (works, index) => new Matcher([...works].filter(([id]) => isFirstIn(id, index))),
    );
    this.used = new Set(rows.filter(({ isStated }) => isStated).map(({ id }) => id));
  }

  settle(generation: Row[]): void {
    const all = generation.map((row) => {
      const parent = this.newIds.get(row.facts.parent ?? '') ?? row.facts.parent;
      const outcome: Outcome = { ...row, facts: defined({ ...row.facts, parent }), match: { is: 'none' } };
      this.outcomes.set(row, outcome);
      return outcome;
    });
    const ownIds = new Map(
      all.filter(({ isStated }) => !isStated).map((each) => [each, this.idFromFacts(each)]),
    );
    let open = [...ownIds]
      .filter(([outcome, ownId]) => !this.takesChosenId(outcome, ownId))
      .map(([each]) => each);
    for (const matcher of this.matchers) open = this.unmatched(open, matcher, ownIds);
    for (const outcome of open) {
      this.give(outcome, this.isFree(outcome.id) ? outcome.id : this.unused(ownIds.get(outcome) ?? ''));
    }
    for (const row of generation) this.newIds.set(row.id, this.outcomes.get(row)?.id ?? row.id);
  }

  private give(outcome: Outcome, id: string): void {
    outcome.id = id;
    this.used.add(id);
  }

  private isFree(id: string): boolean {
    return !this.used.has(id) && !this.precedents.editions.some((works) => works.has(id));
  }

  /** Unlike the list's own id, it does not depend on the order of rows, so a choice about it never moves to another. */
  private idFromFacts({ facts }: Row): string {
    const { type, composer, parent = '', titles, signature, rest } = profileOf(facts);
    const identity = [composer?.words ?? '', parent, ...titles, signature, rest].join('\n');
    const count = (this.twinCounts.get(identity) ?? 0) + 1;
    this.twinCounts.set(identity, count);
    return stableId(type, identity, String(count));
  }

  private unused(id: string): string {
    return this.isFree(id) ? id : this.unused(id.replace(/-.*/, `-${nameBasedUuid(id)}`));
  }

  private takesChosenId(outcome: Outcome, ownId: string): boolean {
    const { settled } = this.precedents;
    if (!settled) return false;
    const key = [ownId, this.unused(ownId)].find((each) => each in settled);
    if (key === undefined) return false;
    const id = settled[key] ?? key;
    if (this.used.has(id)) outcome.refusedId = id;
    else this.give(outcome, id);
    return outcome.refusedId === undefined;
  }

  private unmatched(open: Outcome[], matcher: Matcher<string>, ownIds: Map<Outcome, string>): Outcome[] {
    const { counts = (): boolean => true } = this.precedents;
    const matches = matcher.matchAll(
      open.map(({ facts }) => facts),
      (id) => !this.used.has(id),
    );
    return open.filter((outcome, index) => {
      const match = matches[index];
      if (!match || match.is === 'none' || !counts(match)) return true;
      outcome.match = match;
      this.give(outcome, match.is === 'same' ? match.work : this.unused(ownIds.get(outcome) ?? ''));
      return false;
    });
  }
}

/** The outcomes, in the order of the rows. A new work keeps the list's own id, unless a known work has had it. */
export function withKnownIds(rows: Row[], precedents: Precedents): Outcome[] {
  const succession = new Succession(rows, precedents);
  for (const generation of generationsOf(rows)) succession.settle(generation);
  return rows.map((row) => succession.outcomes.get(row) ?? { ...row, match: { is: 'none' } });
}
