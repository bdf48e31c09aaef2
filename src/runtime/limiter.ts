import { LRUCache } from 'lru-cache';

const WINDOW_MS = 60_000;
const MOST_PEOPLE = 10_000;

/** `tell` is the first request over the limit, which gets the one notice; the rest are dropped. */
export type Verdict = 'allow' | 'tell' | 'drop';

/**
 * Counts each person's requests in a window of a minute. The usual libraries keep a timer for every key, with no cap
 * on the keys; an expiring LRU cache is bounded.
 */
export class Limiter {
  readonly #limit: number;
  readonly #counts: LRUCache<string, number>;

  constructor(perMinute: number, now: () => number = () => performance.now()) {
    this.#limit = perMinute;
    this.#counts = new LRUCache({
      max: MOST_PEOPLE,
      ttl: WINDOW_MS,
      noUpdateTTL: true,
      ttlResolution: 0,
      perf: { now },
    });
  }

  take(person: string): Verdict {
    if (this.#limit === 0) return 'allow';
    const count = (this.#counts.get(person) ?? 0) + 1;
    this.#counts.set(person, count);
    return count <= this.#limit ? 'allow' : count === this.#limit + 1 ? 'tell' : 'drop';
  }

  /** For a request that nobody would be told about: over the limit, it leaves the notice for one that asks. */
  takeQuietly(person: string): boolean {
    return this.#limit === 0 || ((this.#counts.get(person) ?? 0) < this.#limit && this.take(person) === 'allow');
  }
}
