import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { BOT_USER, CHANNELS, TOKENS } from '../../support/slack/workspace.ts';
import { until } from '../../support/wait.ts';
import { ANSWER, QUESTION, stage, stageFor } from './running.ts';

const figures = expect.stringContaining(ANSWER);

describe('when a call fails', () => {
  let slack, server, bot, finish;
  let mends = [];
  const fail = (...fault) => mends.push(server.fail(...fault));
  const count = (name) => server.calls.filter((call) => call === name).length;

  beforeAll(async () => {
    const staged = await stage('http');
    ({ slack, server, finish } = staged);
    bot = await staged.launch({ LOG_LEVEL: 'trace' });
  });
  beforeEach(() => server.forget());
  afterEach(() => {
    for (const mend of mends) mend();
    mends = [];
    server.refusedBlocks.clear();
  });
  afterAll(() => finish());

  describe.each([
    ['response_url', () => slack.slash(QUESTION)],
    ['chat.postMessage', () => slack.direct(QUESTION)],
  ])('%s', (name, ask) => {
    test.each([{ status: 429, retryAfter: 0 }, { status: 500 }, { connection: 'cut' }])(
      'is tried again, whole, after %o',
      async (fault) => {
        fail(name, fault, 1);
        expect(await ask()).toMatchObject({ text: figures, chart: { url: expect.any(String) } });
        expect(server.calls).toEqual([name, name]);
      },
    );

    test('loses only the image when Slack cannot download it', async () => {
      server.refusedBlocks.add('image');
      expect(await ask()).toMatchObject({ text: figures, chart: undefined, buttons: expect.arrayContaining(['Edit']) });
    });

    test('falls back to text when the layout is refused too', async () => {
      server.refusedBlocks.add('actions');
      expect(await ask()).toMatchObject({ text: figures, buttons: [] });
    });
  });

  test.each([
    [404, 1],
    [500, 2],
  ])('a response URL that refuses the image with a bare %i gets the reply without it', async (status, times) => {
    fail('response_url', { status }, times);
    expect(await slack.slash(QUESTION)).toMatchObject({ text: figures, chart: undefined, audience: 'private' });
    expect(count('response_url')).toBe(times + 1);
  });

  test('a response URL that stays down is given up, and the reply stays private', async () => {
    fail('response_url', { status: 503 });
    expect(await slack.slash(QUESTION)).toMatchObject({ text: figures, audience: 'private' });
    expect(count('response_url')).toBe(4);
  });

  test('a long rate limit is not waited out, and holds up no other call', async () => {
    fail('chat.postMessage', { status: 429, retryAfter: 3600 }, 1);
    expect(await slack.mention(QUESTION)).toMatchObject({ text: figures, audience: 'direct' });
    expect((await slack.openForm()).values).toHaveProperty('rate');
  });

  test('a form left open until its response URL has expired is still answered', async () => {
    const form = await slack.openForm({ message: await slack.slash(QUESTION), label: 'Edit' });
    fail('response_url', { error: 'expired_url' });
    expect(await slack.submit(form, {})).toMatchObject({ text: figures, audience: 'private' });
  });

  test('an expired trigger gives a message with a button, and leaves the result alone', async () => {
    const result = await slack.slash(QUESTION);
    fail('views.open', { error: 'expired_trigger_id' }, 1);
    const message = await slack.click(result, 'Edit');
    expect(message).toMatchObject({ audience: 'private', replaced: false });
    expect((await slack.openForm({ message, label: message.buttons[0] })).values).toHaveProperty('rate');
  });

  test('a form that cannot be reset gets an apology', async () => {
    const { raw: view } = await slack.openForm();
    const reset = view.blocks.at(-1).elements[0];
    const start = server.messages.length;
    fail('views.update', { error: 'not_found' });
    await server.send(server.envelopes.viewAction(view, { ...reset, block_id: 'generated' }));
    expect((await until(() => server.messages[start])).body.text).toContain("couldn't reset");
  });

  test('where the bot may not post, the figures go to the DM with an apology', async () => {
    const mention = server.envelopes.said('app_mention', `<@${BOT_USER}> ${QUESTION}`, { channel: CHANNELS.closed });
    const reply = await slack.ask(mention);
    expect(reply).toMatchObject({ text: figures, audience: 'direct' });
    expect(reply.text).toContain("Sorry, I couldn't post");
  });

  test('without files:write the table still arrives, and the log says why the file did not', async () => {
    server.scopes.delete('files:write');
    mends.push(() => server.scopes.add('files:write'));
    const { text } = await slack.slash(`schedule ${QUESTION}`);
    expect(text).toContain('54,678.65');
    expect(text).toContain("Sorry, I couldn't upload");
    await until(() => bot.output().includes('missing_scope'), 'the log line');
  });

  test('an upload is tried again', async () => {
    fail('upload', { status: 502 }, 1);
    await slack.slash(`schedule ${QUESTION}`);
    expect((await slack.nextFile()).content).toContain('54678.65');
  });

  test('the log of all this holds no secret, text or amount', () => {
    expect(bot.output()).toContain('Slack refused a message');
    for (const secret of [...Object.values(TOKENS), 'secret-', 'trigger-', QUESTION, '54,678', '54678.', 'chart?']) {
      expect(bot.output()).not.toContain(secret);
    }
  });
});

describe.concurrent('on a process of its own', () => {
  test('hung calls time out, while other people are answered', async (context) => {
    const { slack, server, launch } = await stageFor(context, 'socket');
    await launch();
    const hung = ['response_url', 'chat.postMessage', 'upload'];
    for (const name of hung) server.fail(name, { connection: 'hang' }, 1);
    const waiting = Promise.all([
      slack.slash(QUESTION),
      slack.direct(QUESTION, 'c'),
      slack.slash(`schedule ${QUESTION}`, 'd'),
    ]);
    await until(() => hung.every((name) => server.calls.includes(name)), 'the calls');
    await slack.slash(QUESTION, 'b');
    context.expect(server.messages).toHaveLength(1);
    const [command, direct, schedule] = await waiting;
    context.expect([command, direct]).toMatchObject(Array(2).fill({ text: figures, chart: undefined }));
    context.expect(schedule.text).toContain('54,678.65');
  });

  test("CHART_MODE=local uses Slack's own chart, and text if that is refused", async (context) => {
    const { slack, server, launch } = await stageFor(context, 'socket');
    await launch({ CHART_MODE: 'local' });
    const drawn = await slack.slash(QUESTION);
    context.expect(drawn.chart.native.chart.series[0].data.at(-1).value).toBeCloseTo(54_678.65, -2);
    context.expect(JSON.stringify(drawn.raw)).not.toContain('http');
    server.refusedBlocks.add('data_visualization');
    context.expect(await slack.slash(QUESTION)).toMatchObject({ text: figures, chart: undefined });
  });
});
