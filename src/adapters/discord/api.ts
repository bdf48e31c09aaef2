import {
  type APIInteraction,
  type InternalRequest,
  RateLimitError,
  type RawFile,
  REST,
  RESTJSONErrorCodes,
  type RequestMethod,
  type RouteLike,
  Routes,
} from 'discord.js';
import { retry } from '../../runtime/retry.ts';
import { again, hasCode, LONGEST_WAIT_MS, refusedWith } from './failures.ts';
import { bareToken, restOptions } from './rest.ts';
import type { DiscordSettings } from './settings.ts';

const ATTEMPTS = 3;
/** Leaves time for a second try within the three seconds that a first response has. */
const FIRST_CALLBACK_MS = 2000;
/** How long a call may queue behind the bot's rate limits, retries included. */
const QUEUE_MS = 60_000;
/** The SDK keeps a rate-limit bucket for each channel and each interaction token. */
const MOST_BUCKETS = 500;

/** Every REST call of a running bot, with its timeouts and retries. */
export class Api {
  readonly #bot: REST;
  /** Interaction routes carry their own token, and do not count against the bot's 50 requests a second. */
  readonly #interactions: REST;
  /** The same with a shorter timeout, which costs less than an abort signal on every call. */
  readonly #hurried: REST;
  readonly #onBadToken: () => void;

  constructor(settings: DiscordSettings, onBadToken: () => void) {
    const options = restOptions(settings);
    this.#bot = new REST({ ...options, rejectOnRateLimit: (limit) => limit.retryAfter > LONGEST_WAIT_MS });
    this.#bot.setToken(bareToken(settings));
    const unqueued = { ...options, globalRequestsPerSecond: Infinity, rejectOnRateLimit: () => true };
    this.#interactions = new REST(unqueued);
    this.#hurried = new REST({ ...unqueued, timeout: FIRST_CALLBACK_MS });
    this.#onBadToken = onBadToken;
  }

  /** A call with the bot's token. */
  async asBot<T>(method: RequestMethod, fullRoute: RouteLike, body?: unknown, files?: RawFile[]): Promise<T> {
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), QUEUE_MS);
    const { signal } = deadline;
    try {
      const call = (): Promise<unknown> => send(this.#bot, { method, fullRoute, body, files, signal });
      return (await retry(call, { attempts: ATTEMPTS, again, signal })) as T;
    } catch (error) {
      if (refusedWith(error, 401)) this.#onBadToken();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  /** The first response to an interaction. False when it had one already, from another process on the same shard. */
  callback({ id, token }: APIInteraction, body: unknown, files?: RawFile[], attempts = ATTEMPTS): Promise<boolean> {
    const fullRoute = Routes.interactionCallback(id, token);
    let mayHaveLanded = false;
    const call = async (): Promise<boolean> => {
      try {
        await (mayHaveLanded ? this.#interactions : this.#hurried).post(fullRoute, { body, files, auth: false });
        return true;
      } catch (error) {
        // An earlier try may have got through, with only its answer lost.
        if (hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged)) return mayHaveLanded;
        mayHaveLanded ||= !(error instanceof RateLimitError);
        throw error;
      }
    };
    return retry(call, { attempts, again });
  }

  /** Edits or deletes the message of the first response. */
  async original(method: RequestMethod, interaction: APIInteraction, body?: unknown, files?: RawFile[]): Promise<void> {
    const fullRoute = Routes.webhookMessage(interaction.application_id, interaction.token);
    const request = { method, fullRoute, body, files, auth: false };
    await retry(() => send(this.#interactions, request), { attempts: ATTEMPTS, again });
  }
}

async function send(rest: REST, request: InternalRequest): Promise<unknown> {
  try {
    return await rest.request(request);
  } finally {
    if (rest.handlers.size > MOST_BUCKETS) rest.handlers.sweep((handler) => handler.inactive);
  }
}
