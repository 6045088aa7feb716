/** Says which known work a set of facts is. */
import type { Reason } from '../messages/matching.js';
import type { WorkFacts } from '../model/work-facts.js';
import { append } from '../support/values.js';
import { profileOf, type Comparison, type Profile } from './compare.js';
import { RULES, type Rule } from './rules.js';
import { WorkIndex, type Candidate, type Found, type Work } from './work-index.js';

/** `comparison` is with the work, or with the first candidate. */
export type Match<T> =
  | { is: 'same'; work: T; reason: Reason; comparison: Comparison }
  | { is: 'doubt'; candidates: T[]; reason: Reason; comparison: Comparison }
  | { is: 'none' };

const NONE: Match<never> = { is: 'none' };

function sameAs<T>({ work, comparison }: Candidate<T>, { reason }: Rule): Match<T> {
  return { is: 'same', work: work.value, reason, comparison };
}

function doubtOf<T>(candidates: Candidate<T>[], { reason, strength }: Rule): Match<T> {
  const [first] = candidates;
  if (!first) return NONE;
  return {
    is: 'doubt',
    candidates: candidates.map(({ work }) => work.value),
    reason: strength === 'doubt' ? reason : 'several',
    comparison: first.comparison,
  };
}

/** Each rule's index of some works, made when it is first needed. */
function indexesOf<T>(works: Work<T>[]): (rule: Rule) => WorkIndex<T> {
  const indexes = new Map<Rule, WorkIndex<T>>();
  return (rule) => {
    const index = indexes.get(rule) ?? new WorkIndex(rule, works);
    indexes.set(rule, index);
    return index;
  };
}

/** The places, among all the sought works, of those that nothing tells apart. */
type Twins = Work<number[]>;

function twinsIn(sought: WorkFacts[]): Twins[] {
  const groups = new Map<string, Twins>();
  for (const [place, profile] of sought.map(profileOf).entries()) {
    const key = JSON.stringify(profile);
    const twins = groups.get(key);
    if (twins) twins.value.push(place);
    else groups.set(key, { value: [place], profile });
  }
  return [...groups.values()];
}

/** A row without a number does not take a work whose number another row has. */
function claimOf<T>(
  { profile, value }: Twins,
  index: WorkIndex<T>,
  rule: Rule,
  soughtNumbers: Set<string>,
): Found<T> {
  const found = index.find(profile, value.length);
  if (profile.numbers.length > 0 || rule.strength === 'doubt') return found;
  const isUnclaimed = ({ work }: Candidate<T>): boolean =>
    !work.profile.numbers.some((number) => soughtNumbers.has(number));
  return { ...found, candidates: found.candidates.filter(isUnclaimed) };
}

export class Matcher<T> {
  private readonly works: Work<T>[];
  private readonly index: (rule: Rule) => WorkIndex<T>;

  constructor(known: Iterable<[value: T, facts: WorkFacts]>) {
    this.works = Array.from(known, ([value, facts]) => ({ value, profile: profileOf(facts) }));
    this.index = indexesOf(this.works);
  }

  /** For facts that may name any known work, as a heading does. */
  match(facts: WorkFacts): Match<T> {
    const profile = profileOf(facts);
    for (const rule of RULES) {
      const found = this.index(rule).find(profile);
      const [first] = found.candidates;
      if (first) {
        return this.isSure(rule, profile, found, 1) ? sameAs(first, rule) : doubtOf(found.candidates, rule);
      }
    }
    return NONE;
  }

  /** For the works of an edition, no two of which are the same. What a rule has matched, no later rule sees. */
  matchAll(sought: WorkFacts[], isFree: (value: T) => boolean = () => true): Match<T>[] {
    const matches: Match<T>[] = sought.map(() => NONE);
    const free = new Set(this.works.filter(({ value }) => isFree(value)));
    const open = new Set(twinsIn(sought));
    const soughtIndex = indexesOf([...open]);
    for (const rule of RULES) {
      if (open.size === 0 || free.size === 0) break;
      const index = new WorkIndex(rule, free);
      const soughtNumbers = new Set([...open].flatMap(({ profile }) => profile.numbers));
      const claims = Array.from(open, (twins) => ({ twins, ...claimOf(twins, index, rule, soughtNumbers) }));
      const claimants = new Map<Work<T>, Twins[]>();
      for (const { twins, candidates } of claims) {
        for (const { work } of candidates) append(claimants, work, twins);
      }

      for (const claim of claims.filter(({ candidates }) => candidates.length > 0)) {
        const { twins, candidates } = claim;
        const isSure =
          this.isSure(rule, twins.profile, claim, twins.value.length) &&
          candidates.every(({ work }) => claimants.get(work)?.length === 1) &&
          (rule.strength !== 'alone' || soughtIndex(rule).isAlone(twins.profile));
        twins.value.forEach((place, nth) => {
          const candidate = isSure ? candidates[nth] : undefined;
          matches[place] = candidate ? sameAs(candidate, rule) : doubtOf(candidates, rule);
        });
        open.delete(twins);
      }
      for (const work of claimants.keys()) free.delete(work);
    }
    return matches;
  }

  /** Twins are matched in their order, if there are as many as before. */
  private isSure(rule: Rule, profile: Profile, { candidates, isCrowded }: Found<T>, twins: number): boolean {
    if (isCrowded || candidates.length !== twins) return false;
    if (rule.strength === 'exact') return true;
    if (twins > 1 || rule.strength === 'doubt') return false;
    return rule.strength === 'sure' || this.index(rule).isAlone(profile);
  }
}
