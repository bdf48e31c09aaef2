import { setTimeout as sleep } from 'node:timers/promises';

const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 30_000;

export interface RetryPolicy {
  /** In all, counting the first. */
  readonly attempts: number;
  /** False to give up at once, true to back off, or the milliseconds that the server asked for. */
  readonly again: (error: unknown) => boolean | number;
  readonly signal?: AbortSignal;
}

/** Runs `task` until it succeeds, with pauses that double, and throws its last error otherwise. */
export async function retry<T>(task: () => Promise<T>, { attempts, again, signal }: RetryPolicy): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await task();
    } catch (error) {
      const verdict = attempt < attempts && !signal?.aborted && again(error);
      if (verdict === false) throw error;
      const backoff = FIRST_PAUSE_MS * 2 ** (attempt - 1) * (1 + Math.random() / 4);
      await sleep(Math.min(verdict === true ? backoff : verdict, LONGEST_PAUSE_MS), undefined, { signal });
    }
  }
}
