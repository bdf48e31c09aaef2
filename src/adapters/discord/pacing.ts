import { setTimeout as sleep } from 'node:timers/promises';
import {
  type IIdentifyThrottler,
  type IShardingStrategy,
  SimpleIdentifyThrottler,
  SimpleShardingStrategy,
} from 'discord.js';
import type { Logger } from 'pino';

const FIRST_RECONNECT_MS = 500;
const LONGEST_RECONNECT_MS = 30_000;
const FIRST_LOGIN_MS = 2500;
/** A shard that keeps losing its session logs in at most 288 times a day. */
const LONGEST_LOGIN_MS = 300_000;
/** A session that lasted this long clears the shard's record. */
const STABLE_MS = 900_000;

type Manager = ConstructorParameters<typeof SimpleShardingStrategy>[0];

/** Pauses that double, shard by shard. */
class Backoff {
  readonly #shards = new Map<number, { count: number; until: number }>();
  readonly #first: number;
  readonly #longest: number;

  constructor(first: number, longest: number) {
    this.#first = first;
    this.#longest = longest;
  }

  /** Milliseconds until the shard may go on; negative once it may. */
  left(shard: number): number {
    return (this.#shards.get(shard)?.until ?? 0) - Date.now();
  }

  lengthen(shard: number): void {
    const count = this.#shards.get(shard)?.count ?? 0;
    this.#shards.set(shard, {
      count: count + 1,
      until: Date.now() + Math.min(this.#first * 2 ** count, this.#longest),
    });
  }

  clear(shard: number): void {
    this.#shards.delete(shard);
  }
}

/** A shard whose first connection fails retries by itself; passing the error on would start a second beside it. */
class PatientStrategy extends SimpleShardingStrategy {
  override connect(): Promise<void> {
    return super.connect().catch(() => undefined);
  }
}

/**
 * Slows the SDK down. Left alone it reconnects twice a second and logs in every five, and Discord resets the token of
 * a bot that logs in more than 1,000 times in a day.
 */
export class Pacing {
  readonly #reconnects = new Backoff(FIRST_RECONNECT_MS, LONGEST_RECONNECT_MS);
  readonly #logins = new Backoff(FIRST_LOGIN_MS, LONGEST_LOGIN_MS);
  readonly #log: Logger;
  readonly #stopped: AbortSignal;

  constructor(log: Logger, stopped: AbortSignal) {
    this.#log = log;
    this.#stopped = stopped;
  }

  connected(shard: number): void {
    this.#reconnects.clear(shard);
  }

  dropped(shard: number): void {
    this.#reconnects.lengthen(shard);
  }

  /** A shard asks for its session before each connection, and that is the only place where it can be held back. */
  strategy(manager: Manager): IShardingStrategy {
    const { retrieveSessionInfo } = manager.options;
    manager.options.retrieveSessionInfo = async (shard) => {
      const pause = this.#reconnects.left(shard);
      if (pause > 0) await sleep(pause, undefined, { ref: false });
      // The SDK would reconnect a shard that was destroyed between two attempts.
      return this.#stopped.aborted ? new Promise<never>(() => undefined) : retrieveSessionInfo(shard);
    };
    return new PatientStrategy(manager);
  }

  async throttler(manager: Manager): Promise<IIdentifyThrottler> {
    const { session_start_limit: limit } = await manager.fetchGatewayInformation();
    const spacing = new SimpleIdentifyThrottler(limit.max_concurrency);
    const loggedIn = new Set<number>();
    return {
      waitForIdentify: async (shard, signal) => {
        // The SDK checks the day's allowance only before the first login.
        if (loggedIn.has(shard)) await this.#waitToLogInAgain(manager, shard, signal);
        await spacing.waitForIdentify(shard, signal);
        signal.throwIfAborted();
        loggedIn.add(shard);
        if (this.#logins.left(shard) < -STABLE_MS) this.#logins.clear(shard);
        this.#logins.lengthen(shard);
      },
    };
  }

  async #waitToLogInAgain(manager: Manager, shard: number, signal: AbortSignal): Promise<void> {
    await sleep(Math.max(0, this.#logins.left(shard)), undefined, { signal, ref: false });
    const limit = (await manager.fetchGatewayInformation(true).catch(() => undefined))?.session_start_limit;
    if (!limit || limit.remaining > 0) return;
    this.#log.warn({ shard }, "the day's Discord logins are used up; waiting for them to be renewed");
    await sleep(limit.reset_after, undefined, { signal, ref: false });
  }
}
