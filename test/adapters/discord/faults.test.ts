import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { see } from '../../support/discord/driver.ts';
import { FIGURE, QUESTION, runningBot } from '../../support/discord/running.ts';
import { BOT, CHANNELS, dmChannel, GENERAL, person, TOKEN } from '../../support/discord/world.ts';
import { until } from '../../support/wait.ts';

const SCHEDULE = `schedule ${QUESTION}`;

let bot;
let server;
beforeAll(async () => {
  bot = await runningBot({ env: { LOG_LEVEL: 'trace', FAQ_CHANNELS: CHANNELS[0] } });
  server = bot.server;
});
afterEach(() => {
  server.heal();
  server.settings.answerWithinMs = Infinity;
  server.sent.length = 0;
  server.calls.length = 0;
  expect(bot.violations).toEqual([]);
});
afterAll(() => bot.close());

const firstSent = async () => see(await until(() => server.sent[0], 'a message'));

/** What was sent before a further question got its answer. */
async function allSent() {
  const { raw } = await bot.slash('help', 'z');
  return server.sent.filter(({ message }) => message !== raw).map(see);
}

const PASSING = [
  ['a 429', { status: 429, retryAfter: 0.1 }],
  ['a 502', { status: 502 }],
  ['a cut connection', { cut: true }],
  ['a lost response', { lost: true }],
  ['a hung call', { hang: true }],
];

describe.each([
  ['a slash command', 'callback', () => bot.slash(QUESTION)],
  ['a mention', 'post', () => bot.mention(QUESTION)],
])('%s', (_name, route, ask) => {
  test.each(PASSING)('is answered once through %s', async (_fault, fault) => {
    server.fail(route, fault);
    await ask();
    await until(() => server.callsTo(route).length >= 2, 'the retry');
    expect(await allSent()).toMatchObject([{ text: expect.stringContaining(FIGURE), chart: {} }]);
  });
});

describe('an interaction that cannot be answered', () => {
  test('after three tries, reaches the person by DM', async () => {
    server.fail('callback', { status: 500 }, Infinity);
    server.command('ask', { text: QUESTION }, { who: 'b' });
    const { text, raw } = await firstSent();
    expect(text).toContain(FIGURE);
    expect(raw.channel_id).toBe(dmChannel(person('b').id));
    expect(server.callsTo('callback')).toHaveLength(3);
  });

  test('does not wait out a long 429', async () => {
    server.fail('callback', { status: 429, retryAfter: 3600 });
    server.command('ask', { text: QUESTION });
    expect(await firstSent()).toMatchObject({ audience: 'direct', text: expect.stringContaining(FIGURE) });
  });

  test.each([
    ['private', false, {}, 'direct'],
    ['public', true, {}, 'public'],
    ['public, from a user install', true, { userInstall: true }, 'direct'],
  ])('expired and %s, is sent as a message', async (_name, isPublic, from, audience) => {
    server.settings.answerWithinMs = 0;
    server.command('ask', { text: QUESTION, public: isPublic }, from);
    const seen = await firstSent();
    expect(seen).toMatchObject({ audience, text: expect.stringContaining(FIGURE) });
    expect(seen.text.includes(`Asked by <@${person().id}>`)).toBe(audience === 'public');
    expect(server.callsTo('callback')).toHaveLength(1);
  });

  test('with DMs closed too, is logged, and the bot goes on', async () => {
    const logged = bot.fv.output().length;
    server.fail('callback', { status: 404, code: 10062 });
    server.fail('post', { status: 403, code: 50007 });
    server.command('ask', { text: QUESTION });
    await until(() => bot.fv.output().slice(logged).includes('50007'), 'the log line');
    expect(await allSent()).toEqual([]);
  });
});

describe('a refused reply', () => {
  test('goes again without its embed', async () => {
    server.fail('callback', { status: 400, code: 50035 });
    expect(await bot.slash(QUESTION)).toMatchObject({ text: expect.stringContaining(FIGURE), chart: undefined });
  });

  test('ends in one apology', async () => {
    server.fail('callback', { status: 400, code: 50035 }, 2);
    expect((await bot.slash(QUESTION)).text).toMatch(/^Sorry/);
    expect(await allSent()).toHaveLength(1);
  });
});

describe('missing permissions', () => {
  test.each([
    [['EmbedLinks'], QUESTION, { chart: undefined, threaded: true }],
    [['ReadMessageHistory'], QUESTION, { chart: {}, threaded: false }],
    [['AttachFiles'], SCHEDULE, { text: expect.stringContaining('could not be attached') }],
    [['EmbedLinks', 'AttachFiles', 'ReadMessageHistory'], SCHEDULE, { audience: 'public' }],
    [['SendMessages'], QUESTION, { chart: {}, audience: 'direct' }],
  ])('without %j the figures still arrive', async (permissions, text, expected) => {
    server.denied.set(GENERAL, permissions);
    const seen = await bot.mention(text);
    expect(seen).toMatchObject(expected);
    expect(seen.text).toContain('54,678.65');
  });

  test('someone who did not ask the bot gets no DM', async () => {
    const logged = bot.fv.output().length;
    server.denied.set(CHANNELS[0], ['SendMessages']);
    server.say('what is the rule of 72?', { channel: CHANNELS[0] });
    await until(() => /"level":(50|"error").*50013/.test(bot.fv.output().slice(logged)), 'the log line');
    expect(server.callsTo('openDm')).toEqual([]);
  });
});

describe('a repeated event', () => {
  test('is answered once', async () => {
    const { event, done } = server.command('ask', { text: QUESTION });
    server.gateway.dispatch('INTERACTION_CREATE', event);
    server.gateway.dispatch('MESSAGE_CREATE', server.say(`<@${BOT.id}> ${QUESTION}`));
    await done;
    await bot.mention('help');
    expect(server.callsTo('callback')).toHaveLength(1);
    expect(server.callsTo('post')).toHaveLength(2);
  });

  test('that another process has answered is left alone', async () => {
    server.fail('callback', { status: 400, code: 40060 });
    server.command('ask', { text: QUESTION });
    await until(() => server.callsTo('callback').length > 0, 'the call');
    await allSent();
    expect(await allSent()).toHaveLength(1);
    expect(server.calls.map(({ route }) => route)).toEqual(['callback', 'callback', 'callback']);
  });
});

test('a failure is logged by its code, with no token, text or amount', async () => {
  server.fail('callback', { status: 404, code: 10062 });
  server.fail('post', { status: 403, code: 50013 });
  server.command('ask', { text: '7,654,321 at 8% for 30 years, zebra' });
  await firstSent();
  await until(() => bot.fv.output().includes('10062'), 'the log line');
  for (const secret of [TOKEN, 'interaction-token', 'zebra', '654,321', '54,678', QUESTION]) {
    expect(bot.fv.output()).not.toContain(secret);
  }
});
