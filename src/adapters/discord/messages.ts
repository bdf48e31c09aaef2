import { type Client, type GatewayMessageCreateDispatchData, MessageType } from 'discord.js';
import { LRUCache } from 'lru-cache';
import type { Request } from '../../commands/request.ts';
import type { Reply } from '../../reply/reply.ts';
import type { Host } from '../../runtime/platform.ts';
import type { Api } from './api.ts';
import { typedText } from './markup.ts';
import { post } from './post.ts';
import { notice } from './render.ts';
import { drawChart } from './send.ts';

const ROLE_HINT = notice(
  'That mentioned my role, which has the same name as me. Pick the entry with my picture instead, or use /fv.',
);
/** The hint does not pass through the rate limit, so a person gets it at most this often. */
const HINT_EVERY_MS = 60_000;

type Message = GatewayMessageCreateDispatchData;

function fromPerson({ author, webhook_id: webhook, type }: Message): boolean {
  return !author.bot && !author.system && !webhook && (type === MessageType.Default || type === MessageType.Reply);
}

function mentionsOwnRole({ guild_id: guild, mention_roles: roles }: Message, client: Client): boolean {
  const known = guild && roles.length > 0 ? client.guilds.cache.get(guild)?.roles.cache : undefined;
  return roles.some((role) => known?.get(role)?.tags?.botId === client.user?.id);
}

/** Handles mentions, direct messages, and what is said in the FAQ channels. */
export function messageHandler(api: Api, host: Host): (message: Message, client: Client) => Promise<void> {
  const watched = new Set(host.faqChannels);
  const hinted = new LRUCache<string, true>({ max: 1000, ttl: HINT_EVERY_MS });

  function isWatched(channelId: string, client: Client): boolean {
    if (watched.has(channelId)) return true;
    const channel = client.channels.cache.get(channelId);
    return channel?.isThread() === true && watched.has(channel.parentId ?? '');
  }

  return async (message, client) => {
    if (!fromPerson(message)) return;
    const { id, channel_id: channel, author } = message;
    const direct = !message.guild_id;
    const addressed = direct || message.mentions.some((user) => user.id === client.user?.id);
    const hint = !addressed && mentionsOwnRole(message, client);
    if (!(addressed || hint || isWatched(channel, client)) || !host.isNew(`discord:${id}`)) return;

    const deliver = async (reply: Reply): Promise<void> => {
      // Only someone who asked the bot gets a DM in place of a post that failed.
      const to = { eventId: id, channel, quotes: !direct, person: addressed && !direct ? author.id : undefined };
      await post(api, to, reply, { png: await drawChart(reply, host.log) }, host.log);
    };
    if (hint) {
      if (hinted.has(author.id)) return;
      hinted.set(author.id, true);
      return deliver(ROLE_HINT);
    }

    const text = typedText(message.content);
    if (!addressed && !text) return;
    const request: Request = {
      input: { type: 'text', text },
      person: author.id,
      conversation: channel,
      audience: direct ? 'direct' : 'public',
      unprompted: !addressed,
    };
    await host.dispatch(request, deliver);
  };
}
