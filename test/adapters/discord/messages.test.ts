import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { see } from '../../support/discord/driver.ts';
import { readMarkdown } from '../../support/discord/markdown.ts';
import { FIGURE, QUESTION, runningBot } from '../../support/discord/running.ts';
import { BOT, CHANNELS, GENERAL, OTHER_ROLE, THREAD } from '../../support/discord/world.ts';
import { until } from '../../support/wait.ts';

const [WATCHED, UNWATCHED] = CHANNELS;
const FAQ = 'what is the rule of 72?';
const LIMIT = 3;

let bot;
let server;
let people = 0;
beforeAll(async () => {
  bot = await runningBot({ env: { FAQ_CHANNELS: WATCHED, RATE_LIMIT_PER_MINUTE: String(LIMIT) } });
  server = bot.server;
});
afterEach(() => {
  server.sent.length = 0;
  expect(bot.violations).toEqual([]);
});
afterAll(() => bot.close());

/** Keeps the rate limit out of the way. */
const someone = () => `p${people++}`;

/** Posts in a channel go out in order, so a later mention's answer shows that no other is coming. */
async function answersTo(content, fields) {
  const asked = server.say(content, { who: someone(), ...fields });
  const later = server.say(`<@${BOT.id}> help`, { who: someone(), channel: asked.channel_id });
  const answers = ({ id }) => server.sent.filter(({ message }) => message.nonce === id).map(see);
  await until(() => answers(later)[0], 'the later answer');
  return answers(asked);
}

test('FAQ_CHANNELS asks for the Message Content intent', () => {
  expect(server.gateway.sessions[0].intents).toBe(1 + 512 + 4096 + 32768);
});

test.each([
  ['a watched channel', FAQ, WATCHED],
  ['a thread under one', FAQ, THREAD],
  ['a watched channel, with a mention', `<@${BOT.id}> ${FAQ}`, WATCHED],
])('a question in %s gets one reply', async (_name, content, channel) => {
  expect(await answersTo(content, { channel })).toMatchObject([{ threaded: true, text: expect.stringMatching(/72/) }]);
});

test.each([
  ['chatter', 'lunch at 12?', { channel: WATCHED }],
  ['a picture with no text', '', { channel: WATCHED }],
  ['another channel', FAQ, { channel: UNWATCHED }],
  ['a bot', `<@${BOT.id}> ${FAQ}`, { channel: WATCHED, bot: true }],
  ['a webhook', FAQ, { channel: WATCHED, webhook_id: '1' }],
  ["a new thread's notice", FAQ, { channel: WATCHED, type: 18 }],
  ['@everyone', `@everyone ${QUESTION}`, { channel: GENERAL }],
  ['another role', `<@&${OTHER_ROLE}> ${QUESTION}`, { channel: GENERAL }],
])('%s gets none', async (_name, content, fields) => {
  expect(await answersTo(content, fields)).toEqual([]);
});

test('markup and ids in a question are not read as figures', async () => {
  const { text } = await bot.mention('<:coin:123456789012345678> **5000** `8` 30 _monthly_ <#12345>', someone());
  expect(text).toContain(FIGURE);
});

test('quoted words make no link or ping', async () => {
  const { raw } = await bot.mention('principal=5000 years=30 rate=[x](https://a.example)', someone());
  expect(raw.content).toContain('a.example');
  expect(readMarkdown(raw.content)).toMatchObject({ links: [], mentions: [] });
  expect(raw.allowed_mentions).toEqual({ parse: [], replied_user: false });
});

test('past the rate limit and its one notice, a command is acknowledged and shows nothing', async () => {
  const who = someone();
  const figures = [];
  for (let asked = 0; asked <= LIMIT; asked++) figures.push((await bot.slash(QUESTION, who)).text.includes(FIGURE));
  expect(figures).toEqual([true, true, true, false]);
  expect(await server.command('ask', { text: QUESTION }, { who }).done).toEqual({ deleted: true });
});
