import { type APIChannel, RESTJSONErrorCodes, RequestMethod, Routes } from 'discord.js';
import type { Logger } from 'pino';
import type { Reply } from '../../reply/reply.ts';
import { describeError } from '../../runtime/errors.ts';
import type { Api } from './api.ts';
import { hasCode } from './failures.ts';
import type { Outgoing, RenderOptions } from './render.ts';
import { type Route, sendReply } from './send.ts';

export interface Address {
  /** The message or interaction that is being answered. */
  readonly eventId: string;
  readonly channel?: string;
  /** Shows the post as a reply to that message. */
  readonly quotes?: boolean;
  /** Gets a DM when there is no channel, or the channel does not take the post. */
  readonly person?: string;
}

/** With `eventId` as the nonce, Discord drops a retry of a post that did arrive. */
function channelRoute(api: Api, channel: string, eventId: string, quotes = false): Route {
  let reference = quotes ? { message_id: eventId, fail_if_not_exists: false } : undefined;
  const create = ({ body, files }: Outgoing): Promise<unknown> => {
    const extras = { nonce: eventId, enforce_nonce: true, message_reference: reference };
    return api.asBot(RequestMethod.Post, Routes.channelMessages(channel), { ...body, ...extras }, files);
  };
  return (message) =>
    create(message).catch((error: unknown) => {
      if (!hasCode(error, RESTJSONErrorCodes.CannotReplyWithoutPermissionToReadMessageHistory)) throw error;
      reference = undefined;
      return create(message);
    });
}

/** Sends a reply as an ordinary message. */
export async function post(api: Api, to: Address, reply: Reply, options: RenderOptions, log: Logger): Promise<void> {
  const { eventId, channel, quotes, person } = to;
  if (channel) {
    try {
      return await sendReply(channelRoute(api, channel, eventId, quotes), reply, options, log);
    } catch (error) {
      if (!person) throw error;
      log.warn({ error: describeError(error) }, 'could not post in the channel; sending a direct message');
    }
  }
  const dm = await api.asBot<APIChannel>(RequestMethod.Post, Routes.userChannels(), { recipient_id: person });
  await sendReply(channelRoute(api, dm.id, eventId), reply, options, log);
}
