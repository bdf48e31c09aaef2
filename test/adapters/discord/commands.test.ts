import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { see } from '../../support/discord/driver.ts';
import { FIGURE, QUESTION, runningBot } from '../../support/discord/running.ts';
import { APPLICATION, BOT_ROLE, commandData, dmChannel, GUILD, person } from '../../support/discord/world.ts';
import { until } from '../../support/wait.ts';

const PLAN = { principal: '5000', rate: '8', years: '30', compound: 'monthly' };
const EVERY_VALUE = [
  'principal=1234567.89 rate=7.125 years=32.5 compound=fortnightly deposit=1234.56 every=quarter timing=start',
  'increase=2.25 fee=0.375 tax=17.5 taxed=yearly inflation=2.125 currency=EUR',
].join(' ');

let bot;
let server;
beforeAll(async () => {
  bot = await runningBot({ env: { DISCORD_GUILD_ID: GUILD } });
  server = bot.server;
  await until(() => server.commands.global && server.commands.guild, 'the registration');
});
afterEach(() => expect(bot.violations).toEqual([]));
afterAll(() => bot.close());

const answerTo = async (exchange) => see((await exchange.done).sent);
const headline = ({ text }) => text.split('\n')[0];

describe('start-up', () => {
  test('registers /fv for servers and users, and for DISCORD_GUILD_ID', () => {
    const [{ integration_types, contexts, ...command }] = server.commands.global;
    expect([integration_types, contexts]).toEqual([
      [0, 1],
      [0, 1, 2],
    ]);
    expect(server.commands.guild).toEqual([command]);
    const names = 'calc ask goal compare schedule explain apy apr formula faq help form'.split(' ');
    expect(command.options.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
  });

  test('every option is a string, but for public', () => {
    for (const { options } of server.commands.global[0].options) {
      expect(options.filter(({ type }) => type !== 3)).toMatchObject([{ name: 'public', type: 5 }]);
    }
  });

  test('logs the invite link', () => {
    expect(bot.fv.output()).toContain(`authorize?client_id=${APPLICATION}&scope=bot+applications.commands`);
  });

  test('asks for guilds, their messages and DMs, and for no privileged intent', () => {
    expect(server.gateway.sessions[0].intents).toBe(1 + 512 + 4096);
  });
});

describe('subcommands', () => {
  test.each([
    ['calc', PLAN, FIGURE],
    ['calc', { principal: '1000', rate: '0,1', years: '1' }, '1,001.00'],
    ['ask', { text: QUESTION }, FIGURE],
    ['goal', { target: '2000', rate: '100', years: '2', solve: 'principal' }, '$500.00'],
    ['compare', { ...PLAN, vs: '6%' }, '54,678.65'],
    ['schedule', PLAN, '54,678.65'],
    ['explain', PLAN, '=FV('],
    ['apy', { rate: '8', compound: 'monthly' }, '8.3'],
    ['apr', { rate: '21', compound: 'semiannually' }, '20'],
    ['formula', { text: '=FV(8%/12, 30*12, 0, -5000)' }, '54,678.6'],
    ['faq', { question: 'rule of 72' }, '72'],
    ['help', {}, 'goal'],
  ])('/fv %s %j is private', async (name, values, expected) => {
    expect(await bot.subcommand(name, values)).toMatchObject({
      text: expect.stringContaining(expected),
      audience: 'private',
    });
  });

  test('work in a server that the bot is not in, and in a DM', async () => {
    const away = await answerTo(server.command('calc', PLAN, { userInstall: true, channel: '700000000000000099' }));
    expect(away).toMatchObject({ text: expect.stringContaining(FIGURE), audience: 'private' });
    const direct = await answerTo(server.command('calc', PLAN, { channel: dmChannel(person().id) }));
    expect(direct).toMatchObject({ text: expect.stringContaining(FIGURE), raw: { flags: 0 } });
  });

  test.each([
    ['an answer', QUESTION, 'public'],
    ['a refusal', 'principal=-5000 rate=8 years=30', 'private'],
    ['a question back', 'principal=5000 rate=8', 'private'],
    ['something off topic', 'what is the weather like?', 'private'],
  ])('with public:true, %s', async (_name, text, audience) => {
    expect((await bot.subcommand('ask', { text, public: true }, `p${text.length}`)).audience).toBe(audience);
  });

  test('a completion, pasted by its name, is a valid question', async () => {
    const { choices } = await server.interact({ type: 4, data: commandData('faq', { question: 'infl' }, 'question') })
      .done;
    expect(choices[0].name).toMatch(/inflation/i);
    const byName = await bot.subcommand('faq', { question: choices[0].name });
    expect(byName.text).toBe((await bot.subcommand('faq', { question: choices[0].value })).text);
  });
});

describe('the form', () => {
  test('has five fields, and a new id each time', async () => {
    const [first, second] = [await bot.openForm(), await bot.openForm()];
    expect(Object.keys(first.values)).toEqual(['principal', 'rate', 'years', 'compound', 'deposit']);
    expect(first.raw.modal.custom_id).not.toBe(second.raw.modal.custom_id);
  });

  test('reopens with what was typed after an error, and can be reset', async () => {
    const defaults = await bot.openForm();
    const typed = { principal: '7 000 €', rate: 'a `lot` | 😀', years: '', compound: 'daily', deposit: '50' };
    const refusal = await bot.submit(defaults, typed);
    expect(refusal.audience).toBe('private');
    expect(refusal.buttons).toContain('Reset');
    const reopened = await bot.openForm({ message: refusal, label: refusal.buttons[0] });
    expect(reopened.values).toEqual({ ...typed, rate: 'a lot | 😀' });
    expect((await bot.openForm({ message: refusal, label: 'Reset' })).values).toEqual(defaults.values);
    expect((await bot.submit(reopened, { ...PLAN, deposit: '' })).text).toContain('54,678.65');
  });

  test('with public:true shows its answer to all, and its refusal to one', async () => {
    const form = { raw: await server.command('form', { public: true }).done };
    expect((await bot.submit(form, { ...PLAN, deposit: '' })).audience).toBe('public');
    expect((await bot.submit(form, { rate: 'lots' })).audience).toBe('private');
  });

  test('refused, leaves the result that it was opened from', async () => {
    const form = await bot.openForm({ message: await bot.mention(QUESTION), label: 'Edit' });
    expect(await bot.submit(form, { rate: 'lots' })).toMatchObject({ replaced: false, audience: 'private' });
  });
});

describe('a scenario with every value set', () => {
  test('comes back whole through a button and through the form', async () => {
    const result = await bot.slash(EVERY_VALUE);
    expect(result.raw.embeds[0].footer.text).toMatch(/^fv1\[/);
    const shared = await bot.click(result, 'Share to channel');
    expect(shared.text).toContain(`Shared by <@${person().id}>`);
    expect(shared.raw.allowed_mentions.parse).toEqual([]);
    expect(headline(shared)).toBe(headline(result));
    const edited = await bot.submit(await bot.openForm({ message: result, label: 'Edit' }), {});
    expect(headline(edited)).toBe(headline(result));
  });

  test('gives no figure once its embed is removed', async () => {
    const { raw } = await bot.slash(EVERY_VALUE);
    const seen = await bot.click({ raw: { ...raw, embeds: [] } }, 'Explain');
    expect(seen).toMatchObject({ text: expect.stringContaining('lost its embed'), replaced: false });
  });
});

test("a mention of the bot's role gets a hint, once a minute", async () => {
  const before = server.sent.length;
  server.say(`<@&${BOT_ROLE}> ${QUESTION}`);
  server.say(`<@&${BOT_ROLE}> ${QUESTION}`);
  await bot.mention(QUESTION);
  expect(server.sent.slice(before).map((sent) => see(sent).text)).toEqual([
    expect.stringContaining('mentioned my role'),
    expect.stringContaining(FIGURE),
  ]);
});
