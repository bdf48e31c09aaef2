/** What stands between an adapter and the command layer: deduplication, the rate limit, apologies and metrics. */
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { Bot, Request } from '../commands/request.ts';
import { paragraph } from '../reply/build.ts';
import type { Reply } from '../reply/reply.ts';
import { describeError } from './errors.ts';
import { Limiter } from './limiter.ts';
import type { Metrics } from './metrics.ts';
import type { Host } from './platform.ts';

const MOST_EVENTS = 20_000;
/** Slack's last retry comes after five minutes. */
const EVENTS_LAST_MS = 10 * 60_000;

const APOLOGY = 'Sorry, something went wrong on my side, and I have no figure for that. Please try again.';

export interface HostParts {
  readonly bot: Bot;
  readonly log: Logger;
  readonly metrics?: Metrics;
  readonly requestsPerMinute: number;
  /** By platform. */
  readonly faqChannels: Readonly<Record<string, readonly string[]>>;
  fatal(message: string): void;
}

interface Answer {
  readonly command: string;
  readonly outcome: string;
  readonly reply?: Reply;
}

const notice = (text: string): Reply => ({ status: 'invalid', elements: [paragraph(text)], placement: 'private' });

export class Hosts {
  readonly #parts: HostParts;
  readonly #limiter: Limiter;
  readonly #seen = new LRUCache<string, true>({ max: MOST_EVENTS, ttl: EVENTS_LAST_MS });
  readonly #inFlight = new Set<Promise<unknown>>();

  constructor(parts: HostParts) {
    this.#parts = parts;
    this.#limiter = new Limiter(parts.requestsPerMinute);
  }

  for(platform: string): Host {
    const { bot, faqChannels, fatal } = this.#parts;
    const log = this.#parts.log.child({ platform });
    return {
      log,
      bot,
      faqChannels: faqChannels[platform] ?? [],
      fatal,
      isNew: (eventId) => {
        const isNew = !this.#seen.has(eventId);
        if (isNew) this.#seen.set(eventId, true);
        return isNew;
      },
      track: (work) =>
        this.#hold(
          work.then(
            () => undefined,
            (error) => log.error({ error: describeError(error) }, 'a task failed'),
          ),
        ),
      dispatch: (request, deliver) => this.#hold(this.#dispatch(platform, log, request, deliver)),
    };
  }

  /** Waits until no work is in flight, including work that begins meanwhile. */
  async drain(): Promise<void> {
    while (this.#inFlight.size > 0) await Promise.all(this.#inFlight);
  }

  #hold<T>(work: Promise<T>): Promise<T> {
    this.#inFlight.add(work);
    return work.finally(() => this.#inFlight.delete(work));
  }

  #answer(platform: string, log: Logger, request: Request): Answer {
    const { bot, requestsPerMinute } = this.#parts;
    const person = `${platform} ${request.person}`;
    // Chatter in a watched channel, and opening the home page, ask for nothing.
    const verdict = request.unprompted || request.input.type === 'home' ? 'allow' : this.#limiter.take(person);
    if (verdict !== 'allow') {
      const text = `That is over my limit of ${requestsPerMinute} a minute, so I am taking a short break. Please try again in a minute.`;
      return { command: 'none', outcome: 'limited', reply: verdict === 'tell' ? notice(text) : undefined };
    }
    try {
      const { command, reply } = bot.respond(request);
      if (reply && request.unprompted && !this.#limiter.takeQuietly(person)) return { command, outcome: 'limited' };
      return { command, outcome: reply?.status ?? 'ignored', reply };
    } catch (error) {
      log.error({ error: describeError(error), at: framesOf(error) }, 'a command failed');
      return { command: 'none', outcome: 'error', reply: request.unprompted ? undefined : notice(APOLOGY) };
    }
  }

  async #dispatch(
    platform: string,
    log: Logger,
    request: Request,
    deliver: (reply: Reply) => Promise<void>,
  ): Promise<boolean> {
    const started = performance.now();
    let { command, outcome, reply } = this.#answer(platform, log, request);
    try {
      if (reply) await deliver(reply);
    } catch (error) {
      outcome = 'undelivered';
      log.error({ command, error: describeError(error) }, 'a reply could not be delivered');
    }
    const elapsed = performance.now() - started;
    this.#parts.metrics?.record({ platform, command, outcome }, elapsed / 1000);
    log[outcome === 'ignored' ? 'debug' : 'info']({ command, outcome, ms: Math.round(elapsed) }, 'request');
    return reply !== undefined;
  }
}

/** The function names on a stack. Its first lines are the message, which may hold a person's figures. */
export function framesOf(error: unknown): string[] {
  const stack = error instanceof Error ? (error.stack ?? '').replace(error.message, '') : '';
  return [...stack.matchAll(/^ {4}at ([\w.#$]+)/gm)].slice(0, 5).map(([, name]) => name ?? '');
}
