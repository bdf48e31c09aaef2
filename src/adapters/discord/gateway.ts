import { setTimeout as sleep } from 'node:timers/promises';
import {
  type APIInteraction,
  type Client,
  DiscordjsErrorCodes,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type GatewayMessageCreateDispatchData,
  type GatewayReadyDispatchData,
} from 'discord.js';
import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import { retry } from '../../runtime/retry.ts';
import { createClient } from './client.ts';
import { again } from './failures.ts';
import { Pacing } from './pacing.ts';
import { BAD_TOKEN, bareToken } from './rest.ts';
import type { DiscordSettings } from './settings.ts';

/** A dead socket would hold the closing handshake for 30 seconds. */
const CLOSE_MS = 2000;
const GIVING_UP = /^\[WS => Shard (\d+)\] Destroying shard/;

export const NO_MESSAGE_CONTENT =
  'FAQ_CHANNELS needs the Message Content intent. Turn it on under Bot in the Developer Portal, or unset FAQ_CHANNELS.';

const FATAL_CLOSES: Readonly<Record<number, string>> = {
  [GatewayCloseCodes.AuthenticationFailed]: BAD_TOKEN,
  [GatewayCloseCodes.DisallowedIntents]: NO_MESSAGE_CONTENT,
  [GatewayCloseCodes.InvalidShard]:
    'Discord refused the shards. Check DISCORD_SHARD_IDS and DISCORD_SHARD_COUNT, or unset both.',
  [GatewayCloseCodes.ShardingRequired]:
    'Discord needs more shards. Raise DISCORD_SHARD_COUNT, or restart without it and DISCORD_SHARD_IDS.',
  [GatewayCloseCodes.InvalidAPIVersion]:
    'The gateway refused API version 10. Check DISCORD_API_URL, or upgrade fv-bot.',
  [GatewayCloseCodes.InvalidIntents]:
    'The gateway does not know the intents. Check DISCORD_API_URL, or upgrade fv-bot.',
};

export interface GatewayListeners {
  loggedIn(applicationId: string, shard: number): void;
  interaction(interaction: APIInteraction): void;
  message(message: GatewayMessageCreateDispatchData, client: Client): void;
}

/** Keeps this process's shards connected. */
export class Gateway {
  readonly #settings: DiscordSettings;
  readonly #host: Host;
  readonly #listeners: GatewayListeners;
  readonly #stopped = new AbortController();
  readonly #pacing: Pacing;
  readonly #connected = new Set<number>();
  #client: Client | undefined;

  constructor(settings: DiscordSettings, host: Host, listeners: GatewayListeners) {
    this.#settings = settings;
    this.#host = host;
    this.#listeners = listeners;
    this.#pacing = new Pacing(host.log, this.#stopped.signal);
  }

  get ready(): boolean {
    return this.#connected.size > 0 && this.#connected.size === this.#client?.ws.shards.size;
  }

  /** A login fails only before it opens a socket, so trying again uses none of the day's allowance. */
  open(): void {
    const { signal } = this.#stopped;
    const untilRefused = (error: unknown): boolean | number => {
      if ((error as { code?: unknown }).code === DiscordjsErrorCodes.TokenInvalid) return false;
      const usedUp = error instanceof Error && error.message.startsWith('Not enough sessions');
      const cause = usedUp ? "the day's Discord logins are used up" : 'could not reach Discord';
      this.#host.log.warn({ error: describeError(error) }, `${cause}; trying again`);
      return again(error) || true;
    };
    retry(() => this.#logIn(), { attempts: Infinity, again: untilRefused, signal }).catch(() => {
      if (!signal.aborted) this.#host.fatal(BAD_TOKEN);
    });
  }

  async close(): Promise<void> {
    this.#stopped.abort();
    this.#connected.clear();
    await Promise.race([this.#client?.destroy(), sleep(CLOSE_MS, undefined, { ref: false })]);
  }

  /** The SDK destroys a client whose login failed, so each try has its own. */
  #logIn(): Promise<string> {
    const { log, faqChannels } = this.#host;
    const client = createClient(this.#settings, faqChannels.length > 0, this.#pacing);
    this.#client = client;

    client.ws.on(GatewayDispatchEvents.Ready, (data: GatewayReadyDispatchData, shard: number) => {
      this.#up(shard);
      this.#listeners.loggedIn(data.application.id, shard);
    });
    client.ws.on(GatewayDispatchEvents.Resumed, (_data: unknown, shard: number) => this.#up(shard));
    client.ws.on(GatewayDispatchEvents.InteractionCreate, (data) => this.#listeners.interaction(data));
    client.ws.on(GatewayDispatchEvents.MessageCreate, (data) => this.#listeners.message(data, client));

    client.on(Events.ShardReconnecting, (shard) => {
      this.#pacing.dropped(shard);
      this.#down(shard);
    });
    // After a missed heartbeat the SDK waits 30 seconds for the dead socket to close, and until then says only this.
    client.on(Events.Debug, (line) => {
      const shard = GIVING_UP.exec(line)?.[1];
      if (shard) this.#down(Number(shard));
    });
    client.on(Events.ShardDisconnect, ({ code }, shard) => {
      this.#connected.delete(shard);
      this.#host.fatal(FATAL_CLOSES[code] ?? `Discord closed the connection with code ${code}. Check DISCORD_TOKEN.`);
    });
    client.on(Events.ShardError, (error, shard) => log.warn({ shard, error: describeError(error) }, 'gateway error'));
    client.on(Events.Error, (error) => log.error({ error: describeError(error) }, 'Discord client error'));
    return client.login(bareToken(this.#settings));
  }

  #down(shard: number): void {
    if (this.#connected.delete(shard)) this.#host.log.warn({ shard }, 'lost the connection to Discord; reconnecting');
  }

  #up(shard: number): void {
    this.#connected.add(shard);
    this.#pacing.connected(shard);
    this.#host.log.info({ shard }, 'connected to Discord');
  }
}
