import { LRUCache } from 'lru-cache';
import type { Remembered } from './command.ts';
import type { Request } from './request.ts';

const MOST_CONVERSATIONS = 5000;
/** In characters, so that long values cannot multiply the bound. */
const MOST_TEXT = 1_000_000;
const LASTS_MS = 30 * 60_000;

/** Each person's last scenario in each conversation. It lives in this process only. */
export class Memory {
  // Kept as JSON: one flat string is far smaller than the objects, and holds on to no message that it was cut from.
  readonly #entries: LRUCache<string, string>;

  constructor(now: () => number = () => performance.now()) {
    this.#entries = new LRUCache({
      max: MOST_CONVERSATIONS,
      maxSize: MOST_TEXT,
      sizeCalculation: (entry) => entry.length,
      ttl: LASTS_MS,
      ttlResolution: 0,
      perf: { now },
    });
  }

  /** Figures that were asked for in private never come back in a reply that the channel sees. */
  get({ person, conversation, audience }: Request): Remembered | undefined {
    const entry = conversation === undefined ? undefined : this.#entries.get(`${person} ${conversation}`);
    const [remembered, seenBy] = entry === undefined ? [] : (JSON.parse(entry) as [Remembered, Request['audience']]);
    return audience === 'public' && seenBy !== 'public' ? undefined : remembered;
  }

  set({ person, conversation, continuesIn, audience }: Request, remembered: Remembered | undefined): void {
    for (const place of [conversation, continuesIn]) {
      if (place !== undefined)
        this.#entries.set(`${person} ${place}`, remembered && JSON.stringify([remembered, audience]));
    }
  }
}
