/** The ids of a list's works, where earlier editions, the choices or earlier inputs have a say in them. */
import type { ListedWork } from '../formats/format.js';
import { withKnownIds, type Outcome, type Row } from '../matching/edition.js';
import { factsOf, knownWorksOf, type KnownWorks } from '../matching/facts.js';
import { labelOf, whyOf } from '../matching/label.js';
import type { Match } from '../matching/matcher.js';
import { msg } from '../messages/index.js';
import { MOST_NAMED } from '../messages/matching.js';
import type { Choices } from '../model/choices.js';
import type { WorkFacts } from '../model/work-facts.js';
import type { Log } from '../support/diagnostics.js';
import { chosenNames } from './choices.js';
import type { Merge } from './merge.js';

/** A merge loses the earlier item, so a title is not enough for it: a composer, like a fact, is one piece of evidence. */
function isCertain(match: Match<string>): boolean {
  if (match.is !== 'same' || match.comparison.differing.length > 0) return false;
  const { title, composer, hasSameNumber, agreeing } = match.comparison;
  const isUnchanged = match.reason === 'everything';
  if (isUnchanged && (composer === 'same' || agreeing.includes('parent'))) return true;
  const needed = match.reason === 'facts' && composer === 'same' ? 1 : 2;
  return title === 'shared' && (hasSameNumber || agreeing.length >= needed);
}

export class Identity {
  /** The known works that a row in doubt may be. */
  readonly inDoubt = new Set<string>();
  /** How many items have another id than their list alone would give. */
  changedIds = 0;
  private readonly editions: KnownWorks[];
  private readonly listed = new Map<string, WorkFacts>();

  constructor(
    earlier: KnownWorks[],
    private readonly choices: Choices,
  ) {
    this.editions = [...earlier, new Map(Object.entries(choices.works ?? {}))].filter(({ size }) => size > 0);
  }

  get hasPrecedents(): boolean {
    return this.editions.length > 0 || this.choices.ids !== undefined;
  }

  /** The works' ids, in their order. */
  idsOf(works: ListedWork[], log: Log, merge: Merge | undefined): string[] {
    const named = chosenNames(this.choices);
    const rows = works.map(({ item, isStated }): Row => ({
      id: item.id,
      isStated,
      facts: factsOf(named(item)),
    }));
    const carried = withKnownIds(rows, { editions: this.editions, settled: this.choices.ids });
    const outcomes = merge ? this.amongInputs(carried, merge) : carried;
    for (const [index, outcome] of carried.entries()) {
      const { id, facts, isStated } = outcomes[index] ?? outcome;
      this.report(outcome, works[index]?.log ?? log);
      if (id !== rows[index]?.id) this.changedIds++;
      if (!isStated) merge?.noteMadeId(id);
      // A doubt that was stored would be taken for settled.
      if (!isStated && outcome.match.is !== 'doubt') this.listed.set(id, facts);
    }
    const isFound = ({ id, match }: Outcome): boolean =>
      match.is !== 'none' || this.formerFacts(id) !== undefined;
    if (this.editions.length > 0 && !merge && !carried.some(isFound)) log.warning(msg.noIdKept());
    return outcomes.map(({ id }) => id);
  }

  /** What the choices are to hold: the listed works, and those that have left the list, whose ids stay reserved. */
  works(): Record<string, WorkFacts> {
    if (this.listed.size === 0) return this.choices.works ?? {};
    const keyOf = (facts: WorkFacts): string => JSON.stringify({ ...facts, parent: undefined });
    const current = new Set(Array.from(this.listed.values(), keyOf));
    const former = this.editions.toReversed().flatMap((works) => [...works]);
    const isGone = ([id, facts]: [string, WorkFacts]): boolean =>
      !this.listed.has(id) && (this.inDoubt.has(id) || !current.has(keyOf(facts)));
    return Object.fromEntries([...this.listed, ...former.filter(isGone)]);
  }

  private amongInputs(rows: Outcome[], merge: Merge): Outcome[] {
    const ids = new Set(rows.map(({ id }) => id));
    const earlier = knownWorksOf(merge.itemsWith((id) => ids.has(id) || this.listed.has(id)));
    return withKnownIds(rows, { editions: [earlier], counts: isCertain });
  }

  private formerFacts(id: string): WorkFacts | undefined {
    return this.editions.find((works) => works.has(id))?.get(id);
  }

  private report({ id, facts, match, refusedId }: Outcome, log: Log): void {
    const labelled = (known: string): string => labelOf(this.formerFacts(known) ?? facts);
    if (refusedId !== undefined) log.warning(msg.chosenIdTaken({ label: labelOf(facts), id: refusedId }));
    if (match.is === 'doubt') {
      for (const candidate of match.candidates) this.inDoubt.add(candidate);
      const works = match.candidates
        .slice(0, MOST_NAMED)
        .map((each) => ({ id: each, label: labelled(each) }));
      log.warning(msg.idInDoubt({ label: labelOf(facts), id, works, why: whyOf(match) }));
    } else if (match.is === 'same' && (match.comparison.title !== 'shared' || match.reason === 'corrected')) {
      log.notice(msg.idKept({ label: labelOf(facts), former: labelled(id), why: whyOf(match) }));
    }
  }
}
