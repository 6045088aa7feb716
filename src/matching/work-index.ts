/** Works by one rule's keys, so that a work is compared with only a few others. */
import { append } from '../support/values.js';
import { compare, type Comparison, type Profile } from './compare.js';
import type { Rule } from './rules.js';

export interface Work<T> {
  value: T;
  profile: Profile;
}

export interface Candidate<T> {
  work: Work<T>;
  comparison: Comparison;
}

export interface Found<T> {
  candidates: Candidate<T>[];
  /** Too many works have the key for all to be compared, so there may be more candidates. */
  isCrowded: boolean;
}

/** Comparing no more than these keeps the time linear, whatever the titles. */
const MOST_COMPARED = 50;

export class WorkIndex<T> {
  private readonly byKey = new Map<string, Work<T>[]>();

  constructor(
    private readonly rule: Rule,
    works: Iterable<Work<T>>,
  ) {
    for (const work of works) {
      const { profile } = work;
      // A row may get its parent only from its heading, after it has been matched.
      const scopes = new Set([this.scopeOf(profile), this.scopeOf({ ...profile, parent: undefined })]);
      for (const key of new Set(rule.keys(profile))) {
        for (const scope of scopes) append(this.byKey, scope + key, work);
      }
    }
  }

  private scopeOf({ type, parent = '' }: Profile): string {
    return this.rule.looksEverywhere ? '' : `${type}|${parent}|`;
  }

  /** The works with one of the profile's keys, apart from other composers'. `twins` more are compared. */
  private near(profile: Profile, twins = 0): Found<T> {
    const most = MOST_COMPARED + twins;
    const buckets = this.rule.keys(profile).map((key) => this.byKey.get(this.scopeOf(profile) + key) ?? []);
    const works = new Set(buckets.flatMap((bucket) => bucket.slice(0, most)));
    const all = Array.from(works, (work) => ({ work, comparison: compare(profile, work.profile) }));
    return {
      candidates: all.filter(({ comparison }) => comparison.composer !== 'other'),
      isCrowded: buckets.some(({ length }) => length > most),
    };
  }

  /** Those of them that the rule holds for. */
  find(profile: Profile, twins = 0): Found<T> {
    const { candidates, isCrowded } = this.near(profile, twins);
    const fitting = candidates.filter(({ comparison }) => this.rule.holds(comparison, isCrowded));
    return { candidates: fitting, isCrowded };
  }

  isAlone(profile: Profile): boolean {
    const { candidates, isCrowded } = this.near(profile);
    return candidates.length <= 1 && !isCrowded;
  }
}
