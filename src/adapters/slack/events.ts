import type { App } from '@slack/bolt';
import type { Request } from '../../commands/request.ts';
import type { Host } from '../../runtime/platform.ts';
import type { Courier } from './courier.ts';
import { mentions, typedText } from './incoming.ts';
import { conversationOf, threadOf } from './origin.ts';
import type { Heard } from './routes.ts';
import { turnToCalculate } from './turns.ts';

const SLACKBOT = 'USLACKBOT';
/** The subtypes that are still a person saying something new. */
const SPOKEN = new Set([undefined, 'thread_broadcast', 'file_share', 'me_message']);

/** What `message` and `app_mention` events share. */
interface Posted {
  readonly channel: string;
  readonly ts: string;
  readonly thread_ts?: string;
  readonly user?: string;
  readonly text?: string;
  readonly subtype?: string;
  readonly bot_id?: string;
  readonly edited?: unknown;
}

/** Answers mentions, DMs and messages in watched channels, and fills App Home. */
export function listenToEvents(app: App, host: Host, courier: Courier): void {
  const watched = new Set(host.faqChannels);

  async function answer(event: Posted, kind: Heard['kind'], self: string | undefined): Promise<void> {
    const { user: person, channel, ts } = event;
    if (!person || person === self || person === SLACKBOT || event.bot_id) return;
    if (event.edited || !SPOKEN.has(event.subtype) || !host.isNew(`slack:${channel}:${ts}`)) return;
    const heard: Heard = { person, channel, ts, thread: threadOf(ts, event.thread_ts), kind };
    const opensThread = kind !== 'direct' && !heard.thread;
    const request: Request = {
      input: { type: 'text', text: typedText(event.text ?? '') },
      person,
      audience: kind === 'direct' ? 'direct' : 'public',
      conversation: conversationOf(heard),
      continuesIn: opensThread ? conversationOf({ channel, thread: ts }) : undefined,
      unprompted: kind === 'unprompted',
    };
    await turnToCalculate();
    await host.dispatch(request, (reply) => courier.toMessage(heard, reply));
  }

  app.event('app_mention', ({ event, context }) => answer(event, 'mention', context.botUserId));

  app.event('message', async ({ event, body, context }) => {
    const self = context.botUserId ?? body.authorizations?.[0]?.user_id;
    if (event.channel_type === 'im') return answer(event, 'direct', self);
    if (!watched.has(event.channel)) return;
    // A mention raises `app_mention` too. Leaving it to that event answers it once even if each reaches its own replica.
    if (self && mentions((event as Posted).text ?? '', self)) return;
    await answer(event, 'unprompted', self);
  });

  app.event('app_home_opened', async ({ event, body }) => {
    if (event.tab !== 'home' || !host.isNew(`slack:${body.event_id}`)) return;
    const request: Request = { input: { type: 'home' }, person: event.user, audience: 'direct' };
    await host.dispatch(request, (reply) => courier.toHome(event.user, reply));
  });
}
