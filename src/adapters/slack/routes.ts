import type { Reply } from '../../reply/reply.ts';
import type { Api } from './api.ts';
import type { Origin } from './origin.ts';
import type { Message } from './render.ts';

/** One way to reach a person. */
export interface Route {
  /** For the log. */
  readonly name: string;
  /** Said under the reply when it comes this way. */
  readonly note?: string;
  /** One try. */
  send(api: Api, message: Message): Promise<unknown>;
}

function post(channel: string, thread_ts?: string): Route {
  return {
    name: 'chat.postMessage',
    send: (api, message) => api.attempt((client) => client.chat.postMessage({ ...message, channel, thread_ts })),
  };
}

function whisper(user: string, channel: string, thread_ts?: string): Route {
  return {
    name: 'chat.postEphemeral',
    send: (api, message) =>
      api.attempt((client) => client.chat.postEphemeral({ ...message, channel, user, thread_ts })),
  };
}

function respond(url: string, options: object): Route {
  return { name: 'response_url', send: (api, message) => api.respond(url, { ...message, ...options }) };
}

function lastResort(person: string): Route {
  return { ...post(person), note: "Sorry, I couldn't post this in the conversation, so here it is." };
}

/** For the reply to a command, a click or a form, best first. */
export function interactionRoutes(person: string, origin: Origin, placement: Reply['placement']): Route[] {
  const { audience, channel, thread, responseUrl, replaceable } = origin;
  if (!channel) return [post(person)];
  const viaUrl = (options: object): Route[] => (responseUrl ? [respond(responseUrl, options)] : []);
  // Without `replace_original: false` the answer to a click overwrites the message that was clicked.
  const beside = (response_type: string): Route[] =>
    viaUrl({ response_type, replace_original: false, thread_ts: thread });
  const replacing = placement === 'replace' && replaceable ? viaUrl({ replace_original: true }) : undefined;

  if (audience === 'direct') return [...(replacing ?? []), post(channel, thread), ...beside('in_channel')];
  if (placement === 'public') return [...beside('in_channel'), post(channel, thread), lastResort(person)];
  const whispered = whisper(person, channel, thread);
  if (replacing) return [...replacing, whispered, lastResort(person)];
  // Slack documents `thread_ts` on a response URL only for public messages.
  return [...(thread ? [whispered, ...beside('ephemeral')] : [...beside('ephemeral'), whispered]), lastResort(person)];
}

export interface Heard {
  readonly person: string;
  readonly channel: string;
  readonly ts: string;
  readonly thread?: string;
  readonly kind: 'direct' | 'mention' | 'unprompted';
}

/** For the reply to a message, best first. */
export function messageRoutes({ person, channel, ts, thread, kind }: Heard, reply: Reply): Route[] {
  if (kind === 'direct') return [post(channel, thread)];
  // Slack shows nothing of an ephemeral message in a thread that has no replies yet, so `ts` will not do for one.
  const alone = reply.status === 'invalid' ? [whisper(person, channel, thread)] : [];
  return [...alone, post(channel, thread ?? ts), ...(kind === 'mention' ? [lastResort(person)] : [])];
}
