import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { actionFor, blocksText, controlsIn } from '../../support/slack/seen.ts';
import { BOT_USER, CHANNELS, directChannel, userId } from '../../support/slack/workspace.ts';
import { until } from '../../support/wait.ts';
import { ANSWER, QUESTION, stage } from './running.ts';

const FAQ_QUESTION = 'what is the rule of 72?';

describe.each(['socket', 'http'])('over %s', (transport) => {
  let slack, server, envelopes, finish;
  beforeAll(async () => {
    const staged = await stage(transport);
    ({ slack, server, finish } = staged);
    ({ envelopes } = server);
    await staged.launch({ FAQ_CHANNELS: CHANNELS.first });
  });
  afterAll(() => finish());

  /** What the bot posts for these envelopes: once it has answered a later question, it is done with them. */
  async function postedFor(...sent) {
    const start = server.messages.length;
    for (const envelope of sent) await server.send(envelope);
    const later = await slack.direct('help', 'z');
    return server.messages.slice(start).filter(({ body }) => body !== later.raw);
  }

  test('a command is acknowledged empty and answered through its URL, even where the bot is no member', async () => {
    const envelope = envelopes.slash(QUESTION, { channel: CHANNELS.closed });
    expect(await server.send(envelope)).toEqual({});
    const reply = await until(() => server.messages.find((one) => one.responseUrl === envelope.payload.response_url));
    expect(reply).toMatchObject({ onlyFor: userId('a'), body: { text: expect.stringContaining(ANSWER) } });
  });

  test('a command by another name says which setting to change', async () => {
    expect((await server.send(envelopes.slash(QUESTION, { command: '/save' }))).text).toContain('SLACK_COMMAND');
  });

  test('the bare command opens the form', async () => {
    const envelope = envelopes.slash(' ');
    await server.send(envelope);
    const { view } = await until(() => server.views.find(({ trigger }) => trigger === envelope.payload.trigger_id));
    expect(view.type).toBe('modal');
  });

  test.each([
    `<@${BOT_USER}> <tel:5000830|5000 8 30> monthly`,
    `*$5,000* at \`8%\`\u00a0for _30 years_ compounded monthly :moneybag: <@${BOT_USER}>`,
    `<@${BOT_USER}> “5\u00a0000 at 8% — 30 years, compounded monthly”`,
  ])('reads %s', async (markup) => {
    expect((await slack.ask(envelopes.said('app_mention', markup))).text).toContain(ANSWER);
  });

  test('a refusal of a mention is for the person alone, and a question back goes in the thread', async () => {
    expect(await slack.mention('principal=-5 rate=8 years=30')).toMatchObject({ audience: 'private' });
    const opening = envelopes.said('app_mention', `<@${BOT_USER}> $5000 at 8% compounded monthly`, { who: 'b' });
    expect(await slack.ask(opening)).toMatchObject({ audience: 'public', threaded: true });
    const inThread = { who: 'b', thread_ts: opening.payload.event.ts };
    const answer = await slack.ask(envelopes.said('app_mention', `<@${BOT_USER}> 30 years`, inThread));
    expect(answer).toMatchObject({ threaded: true, text: expect.stringContaining(ANSWER) });
  });

  test("a click on another person's result in a thread is answered privately in that thread", async () => {
    const result = await slack.mention(QUESTION);
    expect(await slack.click(result, 'Explain', 'b')).toMatchObject({ audience: 'private', threaded: true });
  });

  test('a shared result names who shared it without notifying them', async () => {
    const shared = await slack.click(await slack.slash(QUESTION, 'b'), 'Share to channel', 'b');
    expect(shared).toMatchObject({ audience: 'public', replaced: false });
    expect(shared.text).toContain('Shared by @b');
    expect(JSON.stringify(shared.raw)).not.toContain('<@');
  });

  test('a retried event is answered once', async () => {
    const envelope = envelopes.said('app_mention', `<@${BOT_USER}> ${QUESTION}`);
    await slack.ask(envelope);
    expect(await postedFor({ ...envelope, retry: 1 }, { ...envelope, retry: 2 })).toEqual([]);
  });

  test('in a watched channel, a mention is left to its own event, which may reach another replica', async () => {
    const fields = { channel: CHANNELS.first, ts: server.nextTs() };
    const text = `<@${BOT_USER}> ${FAQ_QUESTION}`;
    expect(await postedFor(envelopes.said('message', text, fields))).toEqual([]);
    expect((await slack.ask(envelopes.said('app_mention', text, fields))).text).toContain('72');
  });

  test('a watched channel gets answers to people, but none to bots, edits or notices', async () => {
    const said = (fields) => envelopes.said('message', FAQ_QUESTION, { channel: CHANNELS.first, ...fields });
    expect(await slack.ask(said())).toMatchObject({ threaded: true, text: expect.stringContaining('72') });
    const ignored = [
      { bot_id: 'B0OTHER' },
      { user: BOT_USER },
      { user: 'USLACKBOT' },
      { subtype: 'message_changed' },
      { subtype: 'channel_topic' },
      { channel: CHANNELS.second },
      { channel: directChannel(userId('a')), bot_id: 'B0BOT' },
    ];
    expect(await postedFor(...ignored.map(said))).toEqual([]);
  });

  test('a refused form shows the error beside its field, and Reset brings the defaults back', async () => {
    const defaults = await slack.openForm();
    const form = await slack.openForm({ message: await slack.slash('1234 8 30 monthly'), label: 'Edit' });
    const refusal = await slack.submit(form, { rate: 'banana' });
    const { block_id } = form.raw.blocks.find(({ element }) => element?.action_id === 'rate');
    expect(refusal.raw).toEqual({
      response_action: 'errors',
      errors: { [block_id]: expect.stringContaining('banana') },
    });
    expect(form.values).not.toEqual(defaults.values);
    expect((await slack.clickInForm(form, 'Reset')).values).toEqual(defaults.values);
  });

  test('every button in App Home opens the form or is answered in the DM', async () => {
    await server.send(envelopes.event({ type: 'app_home_opened', tab: 'home', user: userId('h') }));
    const { view } = await until(() => server.views.find(({ user }) => user === userId('h')));
    expect(blocksText(view.blocks)).toContain('Messages tab');
    const outcomes = new Set();
    for (const { label } of controlsIn(view.blocks)) {
      const start = server.messages.length;
      const click = envelopes.viewAction(view, actionFor(view.blocks, label), 'h');
      await server.send(click);
      const opened = () => server.views.find(({ trigger }) => trigger === click.payload.trigger_id)?.view.type;
      outcomes.add(await until(() => opened() ?? server.messages[start]?.channel, label));
    }
    expect(outcomes).toEqual(new Set(['modal', directChannel(userId('h'))]));
  });

  test("the schedule's CSV goes to the DM of the person who asked", async () => {
    const reply = await slack.mention(`schedule ${QUESTION}`, 'b');
    expect(reply.text).toContain('is in your direct messages');
    expect(server.files).toEqual([
      {
        name: expect.stringMatching(/\.csv$/),
        content: expect.stringContaining('54678.65'),
        channel: directChannel(userId('b')),
      },
    ]);
  });
});
