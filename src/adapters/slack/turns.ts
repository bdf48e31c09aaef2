import { setImmediate as nextTurn } from 'node:timers/promises';

/** Quick calculations share a turn for this long, since their replies cost less when they leave together. */
const TURN_MS = 5;

let last: Promise<void> = Promise.resolve();
let turnEnds = 0;

/**
 * Resolves in a turn of the event loop that still has time for a calculation. Requests that arrive during a run of slow
 * ones are then acknowledged between two of them, not after them all.
 */
export function turnToCalculate(): Promise<void> {
  last = last.then(async () => {
    if (performance.now() < turnEnds) return;
    await nextTurn();
    turnEnds = performance.now() + TURN_MS;
  });
  return last;
}
