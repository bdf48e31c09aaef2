/** One side of a comparison: a bot in its own process, with its own loopback platforms, and the load put on it. */
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../test/support/wait.ts';
import { projection } from '../questions.ts';
import { Random } from '../sampling.ts';
import { BARE, type Child, FV, startChild } from './child.ts';
import type { Answer, OpenVenue, Venue } from './venues.ts';

/** Enough that a bot never waits for its next request. */
const IN_FLIGHT = 32;
const SAMPLES = 31;
const LOST_AFTER_MS = 15_000;

const sizeOf = ({ message }: Answer): number => Buffer.byteLength(JSON.stringify(message));

export class Side {
  readonly child: Child;
  readonly #venues: readonly Venue[];
  readonly #random = new Random(2);
  #asked = 0;

  constructor(child: Child, venues: readonly Venue[]) {
    this.child = child;
    this.#venues = venues;
  }

  /** Keeps a fixed number of requests in flight until `count` are answered. A lost or refused reply ends the run. */
  async load(count: number): Promise<void> {
    let left = count;
    const stalled = setTimeout(() => {
      throw new Error(`A reply was lost. Violations: ${this.#violations().slice(0, 3)}`);
    }, LOST_AFTER_MS);
    const work = async (): Promise<void> => {
      while (left-- > 0) {
        await this.#ask();
        stalled.refresh();
      }
    };
    await Promise.all(Array.from({ length: IN_FLIGHT }, work)).finally(() => clearTimeout(stalled));
  }

  /** Sends them all at once. `lost` got no full reply, and `faults` broke a rule, such as the three seconds to answer. */
  async burst(count: number): Promise<{ lost: number; faults: number; lastMs: number }> {
    const began = performance.now();
    const faults = this.#violations().length;
    let [lost, lastMs] = [count, 0];
    const asked = Array.from({ length: count }, async () => {
      await this.#ask();
      lost--;
      lastMs = performance.now() - began;
    });
    await Promise.race([Promise.allSettled(asked), sleep(LOST_AFTER_MS, undefined, { ref: false })]);
    return { lost, faults: this.#violations().length - faults, lastMs };
  }

  /** By platform, the reply of median size. */
  async typicalReplies(): Promise<Record<string, object | undefined>> {
    const replies: Record<string, object | undefined> = {};
    for (const venue of this.#venues) {
      const answers = await Promise.all(Array.from({ length: SAMPLES }, () => this.#ask(venue)));
      replies[venue.platform] = answers.sort((a, b) => sizeOf(a) - sizeOf(b))[SAMPLES >> 1]?.message;
    }
    return replies;
  }

  async close(): Promise<void> {
    await this.child.stop();
    await Promise.all(this.#venues.map((venue) => venue.close()));
  }

  #violations(): string[] {
    return this.#venues.flatMap((venue) => venue.violations);
  }

  /** A new question from a new person, on each platform in turn. */
  async #ask(venue = this.#venues[this.#asked % this.#venues.length] as Venue): Promise<Answer> {
    const question = projection(this.#random);
    const answer = await venue.ask(question, `p${(this.#asked++).toString(36)}`);
    if (answer.chartUrl && /\$[\d,]+\.\d\d after/.test(answer.text)) return answer;
    throw new Error(`"${question}" got no figure or no chart link: ${answer.text}`);
  }
}

async function startSide(open: readonly OpenVenue[], args: string[], env: Record<string, string> = {}): Promise<Side> {
  const venues = await Promise.all(open.map((start) => start()));
  const child = await startChild(args, Object.assign({}, ...venues.map((venue) => venue.env), env));
  for (const venue of venues) venue.attach(child.url);
  return new Side(child, venues);
}

/** `fv serve` with its defaults, so with its rate limit and a log line for each request. */
export async function startFv(open: readonly OpenVenue[]): Promise<Side> {
  const side = await startSide(open, [FV, 'serve']);
  await until(async () => (await fetch(`${side.child.url}/readyz`)).ok, '/readyz');
  return side;
}

/** The bare SDKs, always sending the reply that is typical of `fv`. */
export async function startBare(open: readonly OpenVenue[], fv: Side): Promise<Side> {
  return startSide(open, [BARE], { BARE_REPLIES: JSON.stringify(await fv.typicalReplies()) });
}
