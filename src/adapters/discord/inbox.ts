import { setImmediate as nextTurn } from 'node:timers/promises';

/** Short beside the three seconds that a reply has, and long enough for several replies to leave together. */
const SLICE_MS = 5;

/**
 * Starts the work for gateway events in their order, and lets the event loop run between slices of it. A socket hands
 * over a burst all at once, and without these pauses no reply would leave until the last had been calculated.
 */
export class Inbox {
  readonly #now: () => number;
  #last: Promise<void> = Promise.resolve();
  #sliceEnds = 0;

  constructor(now: () => number = () => performance.now()) {
    this.#now = now;
  }

  run(work: () => Promise<void>): Promise<void> {
    this.#last = this.#last.then(async () => {
      if (this.#now() < this.#sliceEnds) return;
      await nextTurn();
      this.#sliceEnds = this.#now() + SLICE_MS;
    });
    return this.#last.then(work);
  }
}
