import type { Driver, Seen, SeenForm } from '../driver.ts';
import { until } from '../wait.ts';
import { actionFor, escapeText, seen, seenForm } from './seen.ts';
import { startSlack } from './server.ts';
import { BOT_USER, CHANNELS, directChannel, userId } from './workspace.ts';

export interface SlackDriver extends Driver {
  server: Awaited<ReturnType<typeof startSlack>>;
  /** Sends an envelope made with `server.envelopes`, and gives the message that answers it. */
  ask(envelope): Promise<Seen>;
  /** Clicks a button inside an open form, and gives the form that takes its place. */
  clickInForm(form: SeenForm, label: string, who?: string): Promise<SeenForm>;
}

/** Where an answer to this payload can turn up. */
function whereabouts({ event, user, user_id, channel, channel_id, container, response_url }) {
  return {
    user: event?.user ?? user?.id ?? user_id,
    channel: event?.channel ?? channel?.id ?? channel_id,
    thread: event ? (event.thread_ts ?? event.ts) : container?.thread_ts,
    responseUrl: response_url,
  };
}

function answers(message, { user, channel, thread, responseUrl }) {
  if (message.responseUrl) return message.responseUrl === responseUrl;
  if (message.onlyFor) return message.onlyFor === user;
  return message.channel === directChannel(user) || (message.channel === channel && message.thread === thread);
}

export async function slackDriver(transport: 'socket' | 'http'): Promise<SlackDriver> {
  const server = await startSlack(transport);
  const { envelopes } = server;
  const taken = new WeakSet();
  /** The server's record of each message handed out, and where each open form came from, by their raw payloads. */
  const sources = new WeakMap();

  function show(message) {
    sources.set(message.body, message);
    return seen(message);
  }

  /** Waits for the first untaken record from `start` on that fits. */
  async function next(records, start, fits, what) {
    const take = () => {
      const found = records.slice(start).find((record) => !taken.has(record) && fits(record));
      if (found) taken.add(found);
      return found;
    };
    return until(take, what).catch((error) => {
      throw new Error([error.message, ...server.violations].join('; '));
    });
  }

  async function ask(envelope, place = whereabouts(envelope.payload)) {
    const start = server.messages.length;
    const ack = await server.send(envelope);
    if (ack.errors) {
      // A refused form stays open, and no message follows: its errors are what the person sees.
      const text = Object.values(ack.errors).join('\n');
      return { text, audience: 'private', threaded: false, replaced: false, buttons: [], options: [], raw: ack };
    }
    return show(await next(server.messages, start, (message) => answers(message, place), 'a Slack message'));
  }

  async function formAfter(envelope, place, fits) {
    const start = server.views.length;
    await server.send(envelope);
    const { view } = await next(server.views, start, fits, 'a Slack modal');
    sources.set(view, place);
    return seenForm(view);
  }

  function use(message, label, who = 'a') {
    const source = sources.get(message.raw);
    if (source.onlyFor && source.onlyFor !== userId(who)) throw new Error(`${who} cannot see that message`);
    return envelopes.messageAction(source, actionFor(source.body.blocks, label), who);
  }

  const addressed = (text) => `<@${BOT_USER}> ${escapeText(text)}`;
  const click = (message, label, who) => ask(use(message, label, who));

  return {
    server,
    ask,
    env: server.env,
    violations: server.violations,
    channels: [CHANNELS.first, CHANNELS.second],
    attach: server.attach,
    close: server.close,
    slash: (text, who) => ask(envelopes.slash(escapeText(text), { who })),
    mention: (text, who) => ask(envelopes.said('app_mention', addressed(text), { who })),
    direct: (text, who = 'a') =>
      ask(envelopes.said('message', escapeText(text), { who, channel: directChannel(userId(who)) })),
    async chatter(channel, text, { who, bot, mention } = {}) {
      const fields = { who, channel, ts: server.nextTs(), ...(bot && { bot_id: 'B0OTHER' }) };
      const markup = mention ? addressed(text) : escapeText(text);
      await server.send(envelopes.said('message', markup, fields));
      if (mention) await server.send(envelopes.said('app_mention', markup, fields));
    },
    postedIn: (channel) => server.messages.filter((message) => message.channel === channel).map(show),
    click,
    choose: click,
    openForm(from, who) {
      const envelope = from ? use(from.message, from.label, who) : envelopes.slash('form', { who });
      const { payload } = envelope;
      return formAfter(envelope, whereabouts(payload), ({ trigger }) => trigger === payload.trigger_id);
    },
    clickInForm({ raw: view }, label, who) {
      const envelope = envelopes.viewAction(view, actionFor(view.blocks, label), who);
      return formAfter(envelope, sources.get(view), (shown) => shown.view.id === view.id);
    },
    submit({ raw: view, values }, changes, who) {
      const unknown = Object.keys(changes).find((name) => !(name in values));
      if (unknown) throw new Error(`The form has no field ${unknown}`);
      return ask(envelopes.submission(view, { ...values, ...changes }, who), sources.get(view));
    },
    async nextFile() {
      const { name, content } = await next(server.files, 0, ({ channel }) => channel.startsWith('D'), 'a file');
      return { name, content };
    },
  };
}
