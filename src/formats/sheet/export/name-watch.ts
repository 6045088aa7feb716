/** Notices when an edit has parted a name from its glossary row, and so from its id and its KANTO link. */
import { msg } from '../../../messages/index.js';
import type { Log } from '../../../support/diagnostics.js';
import { memoize } from '../../../support/values.js';
import { fold, nearest } from '../../../support/words.js';

const MISSPELLING = 0.1;

/** `Malli, E. R.` and `Malli, Eero Rikhard` share `malli, e`. */
const stemOf = (name: string): string => fold(/^[^,]*, \S/.exec(name)?.[0] ?? name);

export class NameWatch {
  private readonly isLinked = new Map<string, boolean>();
  private readonly byStem = new Map<string, string>();
  private readonly accountedFor = new Set<string>();
  private hasStrangers = false;
  private readonly similar = memoize(
    (name): string | undefined =>
      this.byStem.get(stemOf(name)) ?? nearest(name, this.isLinked.keys(), MISSPELLING)[0],
  );

  define(name: string, isLinked: boolean): void {
    this.isLinked.set(name, isLinked);
    this.byStem.set(stemOf(name), name);
  }

  use(name: string): void {
    this.accountedFor.add(name);
  }

  /** For a name that has neither a row nor a link. */
  meet(name: string, log: Log): void {
    const similar = this.isLinked.size > 0 ? this.similar(name) : undefined;
    this.hasStrangers ||= similar === undefined;
    if (similar === undefined) return;
    this.use(similar);
    log.warning(msg.newNameWithoutIds({ name, similar, linked: this.isLinked.get(similar) === true }));
  }

  /** A linked name that no cell has any more, while new names have come, may be one of those. */
  finish(log: Log): void {
    for (const [name, isLinked] of this.hasStrangers ? this.isLinked : []) {
      if (isLinked && !this.accountedFor.has(name)) log.warning(msg.linkedNameGone({ name }));
    }
  }
}
