/** Finto's replies, kept between runs in the user's cache folder. A cache that fails is only a slower run. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { isRecord } from '../support/values.js';

const LIFETIME_MS = 30 * 24 * 60 * 60 * 1000;

const cachePath = (): string =>
  join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'teosluettelo', 'finto.json');

export class FintoCache extends Map<string, unknown> {
  private startedAt = Date.now();

  static load(): FintoCache {
    const cache = new FintoCache();
    try {
      const stored: unknown = JSON.parse(readFileSync(cachePath(), 'utf8'));
      if (
        !isRecord(stored) ||
        !isRecord(stored.replies) ||
        !(Date.now() - Number(stored.startedAt) < LIFETIME_MS)
      ) {
        return cache;
      }
      cache.startedAt = Number(stored.startedAt);
      for (const [url, reply] of Object.entries(stored.replies)) cache.set(url, reply);
    } catch {
      // There is none yet, or it is damaged.
    }
    return cache;
  }

  save(): void {
    try {
      mkdirSync(dirname(cachePath()), { recursive: true });
      writeFileSync(
        cachePath(),
        JSON.stringify({ startedAt: this.startedAt, replies: Object.fromEntries(this) }),
      );
    } catch {
      // The folder is read-only or full.
    }
  }
}
