/** Asks Finto's REST API about terms that are not known offline, one request at a time. */

import { msg } from '../messages/index.js';
import { messageOf } from '../support/errors.js';
import { isRecord } from '../support/values.js';
import { canonicalUri, SCHEMES, type Scheme } from './schemes.js';
import { RANK } from './term-index.js';
import type { Term, TermSource, Vocabulary } from './vocabulary.js';

export interface FintoSettings {
  /** The API's base URL. */
  url?: string;
  /** Replies by request URL. New ones are added, so it can be kept between runs. */
  cache?: Map<string, unknown>;
  timeoutMs?: number;
  /** The wait before a retry, which grows with each. */
  retryDelayMs?: number;
}

const ATTEMPTS = 3;
const NOT_FOUND = 404;
const TOO_MANY_REQUESTS = 429;

class Refusal extends Error {}

async function request(
  url: string,
  { timeoutMs = 10_000, retryDelayMs = 500 }: FintoSettings,
): Promise<unknown> {
  for (let attempt = 1; ; attempt++) {
    try {
      const response = await fetch(url, {
        signal: AbortSignal.timeout(timeoutMs),
        headers: { accept: 'application/json' },
      });
      if (response.ok) return await response.json();
      await response.body?.cancel();
      if (response.status === NOT_FOUND) return null;
      const passing = response.status >= 500 || response.status === TOO_MANY_REQUESTS;
      throw new (passing ? Error : Refusal)(`HTTP ${response.status}`);
    } catch (error) {
      if (error instanceof Refusal || attempt === ATTEMPTS) throw error;
      await new Promise((resume) => setTimeout(resume, retryDelayMs * attempt));
    }
  }
}

function addHits(reply: unknown, { scheme, text }: Term, vocabulary: Vocabulary): void {
  const hits: unknown[] = isRecord(reply) && Array.isArray(reply.result) ? reply.result : [];
  for (const hit of hits.filter(isRecord)) {
    const uri = typeof hit.uri === 'string' ? canonicalUri(scheme, hit.uri) : undefined;
    if (!uri || typeof hit.prefLabel !== 'string') continue;
    const concept = vocabulary.byUri(scheme, uri) ?? {
      uri,
      label: hit.prefLabel,
      ...kindOf(scheme, hit.type),
    };
    // Only what the reply says was matched counts, so a near miss links nothing.
    const forms =
      typeof hit.altLabel === 'string'
        ? [{ text, rank: RANK.variant }]
        : [{ text: hit.prefLabel, rank: RANK.translated }];
    vocabulary.add(scheme, concept, forms);
  }
}

function kindOf(scheme: Scheme, types: unknown): { body?: boolean } {
  return scheme === 'kanto' && Array.isArray(types)
    ? { body: types.some((type) => String(type).endsWith('C10005')) }
    : {};
}

export function fintoSource(settings: FintoSettings): TermSource {
  const { url = 'https://api.finto.fi/rest/v1/', cache = new Map<string, unknown>() } = settings;
  return async (terms, vocabulary, log) => {
    for (const [index, term] of terms.entries()) {
      const query = new URLSearchParams({ label: term.text, lang: 'fi' }).toString();
      const address = `${url.replace(/\/?$/, '/')}${SCHEMES[term.scheme].finto}/lookup?${query}`;
      try {
        if (!cache.has(address)) cache.set(address, await request(address, settings));
      } catch (error) {
        // A service that is down would make every further term wait for its time-outs too.
        log.warning(msg.fintoFailed({ cause: messageOf(error), terms: terms.length - index }));
        return;
      }
      addHits(cache.get(address), term, vocabulary);
    }
  };
}
