import {
  type APIInteraction,
  ApplicationIntegrationType,
  InteractionResponseType,
  MessageFlags,
  RequestMethod,
} from 'discord.js';
import type { Logger } from 'pino';
import type { Reply } from '../../reply/reply.ts';
import { describeError } from '../../runtime/errors.ts';
import type { Api } from './api.ts';
import { post } from './post.ts';
import { chartToDraw, type RenderOptions } from './render.ts';
import { drawChart, type Route, sendReply } from './send.ts';

export interface Target {
  readonly interaction: APIInteraction;
  readonly person: string;
  /** In place of the message that was clicked, or as a new one. */
  readonly replace: boolean;
  /** Only the person may see it. */
  readonly ephemeral: boolean;
}

/** Delivers replies to interactions, by the best route that is still open. */
export class Responder {
  readonly #api: Api;
  readonly #log: Logger;

  constructor(api: Api, log: Logger) {
    this.#api = api;
    this.#log = log;
  }

  async reply(target: Target, reply: Reply): Promise<void> {
    const byline = reply.shared ? { words: 'Shared by', person: target.person } : undefined;
    let png: Buffer | undefined;
    try {
      const draws = chartToDraw(reply) !== undefined;
      const route = draws ? await this.#defer(target) : this.#firstResponse(target);
      if (!route) return;
      if (draws) png = await drawChart(reply, this.#log);
      await sendReply(route, reply, { byline, png }, this.#log);
    } catch (error) {
      this.#log.warn({ error: describeError(error) }, 'an interaction could not be answered; sending a message');
      await this.#elsewhere(target, reply, { byline, png: png ?? (await drawChart(reply, this.#log)) });
    }
  }

  /** Stops Discord from telling the person that the application did not respond, and shows nothing. */
  async acknowledge(interaction: APIInteraction): Promise<void> {
    if (interaction.message) {
      await this.#api.callback(interaction, { type: InteractionResponseType.DeferredMessageUpdate });
      return;
    }
    const type = InteractionResponseType.DeferredChannelMessageWithSource;
    const deferred = await this.#api.callback(interaction, { type, data: { flags: MessageFlags.Ephemeral } });
    if (deferred) await this.#api.original(RequestMethod.Delete, interaction);
  }

  #firstResponse(target: Target): Route {
    const { UpdateMessage, ChannelMessageWithSource } = InteractionResponseType;
    const type = target.replace ? UpdateMessage : ChannelMessageWithSource;
    const flags = flagsFor(target);
    return ({ body, files }) => this.#api.callback(target.interaction, { type, data: { ...body, flags } }, files);
  }

  /** Buys the time to draw a chart. Undefined when another process is answering. */
  async #defer(target: Target): Promise<Route | undefined> {
    const { interaction, replace } = target;
    const body = replace
      ? { type: InteractionResponseType.DeferredMessageUpdate }
      : { type: InteractionResponseType.DeferredChannelMessageWithSource, data: { flags: flagsFor(target) } };
    if (!(await this.#api.callback(interaction, body))) return undefined;
    return (message) => this.#api.original(RequestMethod.Patch, interaction, message.body, message.files);
  }

  /** Without the interaction: a public reply goes to its channel if the bot may post there, any other to a DM. */
  #elsewhere({ interaction, person, ephemeral }: Target, reply: Reply, options: RenderOptions): Promise<void> {
    const { id, channel, guild_id: guild, authorizing_integration_owners: owners } = interaction;
    const inChannel = !ephemeral && channel && guild && owners[ApplicationIntegrationType.GuildInstall];
    if (!inChannel) return post(this.#api, { eventId: id, person }, reply, options, this.#log);
    const byline = options.byline ?? { words: 'Asked by', person };
    return post(this.#api, { eventId: id, person, channel: channel.id }, reply, { ...options, byline }, this.#log);
  }
}

/** An edit keeps the visibility that the message has. */
function flagsFor({ replace, ephemeral }: Target): number | undefined {
  return ephemeral && !replace ? MessageFlags.Ephemeral : undefined;
}
