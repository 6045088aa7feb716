import { msg } from '../messages/index.js';
import type { Log } from '../support/diagnostics.js';
import { LIMITS } from '../support/limits.js';
import type { Item } from './types.js';

/** Keeps ids unique and the chains of parents finite, as items stream by. */
export class Ancestry {
  private readonly parents = new Map<string, string | undefined>();

  /** Whether the item can join those before it. Reports why if not. */
  admit({ id, parent }: Item, log: Log): boolean {
    if (this.parents.has(id)) {
      log.error(msg.duplicateId());
      return false;
    }
    let generations = 0;
    for (let above = parent; above !== undefined; above = this.parents.get(above)) {
      if (above !== id && ++generations <= LIMITS.depth) continue;
      if (above === id) log.error(msg.ownAncestor());
      else log.error(msg.tooManyGenerations({ limit: LIMITS.depth }));
      return false;
    }
    this.parents.set(id, parent);
    return true;
  }
}
