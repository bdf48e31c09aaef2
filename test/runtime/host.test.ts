import { setImmediate as turn } from 'node:timers/promises';
import { pino } from 'pino';
import { expect, test } from 'vitest';
import { describeError } from '../../src/runtime/errors.ts';
import { Hosts } from '../../src/runtime/host.ts';
import { chat } from '../support/bot.ts';

const { bot: calculator } = chat();
const FAQ = 'what is the rule of 72?';

function hosting({ bot = calculator, requestsPerMinute = 0 } = {}) {
  const lines = [];
  const log = pino({ level: 'debug', base: undefined, timestamp: false }, { write: (line) => lines.push(line) });
  const hosts = new Hosts({ bot, log, requestsPerMinute, faqChannels: {} });
  /** Gives the status of the reply that was delivered, if one was. */
  async function ask(text, { platform = 'slack', deliver = () => {}, ...request } = {}) {
    let status;
    const input = { type: 'text', text };
    const had = await hosts
      .for(platform)
      .dispatch({ input, person: 'a', audience: 'public', ...request }, async (reply) => {
        status = reply.status;
        await deliver();
      });
    expect(had).toBe(status !== undefined);
    return status;
  }
  const outcomes = () => lines.flatMap((line) => JSON.parse(line).outcome ?? []);
  return { hosts, ask, outcomes, logged: () => lines.join('') };
}

test('the limit is for each person on each platform, with one notice', async () => {
  const { ask, outcomes } = hosting({ requestsPerMinute: 1 });
  expect([await ask('help'), await ask('help'), await ask('help')]).toEqual(['help', 'invalid', undefined]);
  expect([await ask('help', { person: 'b' }), await ask('help', { platform: 'discord' })]).toEqual(['help', 'help']);
  expect(outcomes()).toEqual(['help', 'limited', 'limited', 'help', 'help']);
});

test('chatter and the home page cost nothing, and the notice is kept for someone who asks', async () => {
  const { ask } = hosting({ requestsPerMinute: 1 });
  const unprompted = true;
  expect([await ask('lunch?', { unprompted }), await ask('', { input: { type: 'home' } })]).toEqual([
    undefined,
    'help',
  ]);
  expect([await ask(FAQ, { unprompted }), await ask(FAQ, { unprompted })]).toEqual(['faq', undefined]);
  expect(await ask(FAQ)).toBe('invalid');
});

test("a command that throws gets an apology, and is logged without the error's words", async () => {
  const respond = () => {
    throw new RangeError('cannot read 5000\n    at marmalade');
  };
  const { ask, outcomes, logged } = hosting({ bot: { respond } });
  expect([await ask('5000 8 30'), await ask('5000 8 30', { unprompted: true })]).toEqual(['invalid', undefined]);
  expect(outcomes()).toEqual(['error', 'error']);
  expect(logged()).toMatch(/RangeError.*respond/);
  expect(logged()).not.toMatch(/5000|marmalade/);
});

test('a failed delivery or task is logged, and does not reject', async () => {
  const { hosts, ask, outcomes, logged } = hosting();
  const fail = () => Promise.reject(Object.assign(new Error('xoxb-secret'), { code: 'ECONNRESET' }));
  await ask('help', { deliver: fail });
  await hosts.for('slack').track(fail());
  expect(outcomes()).toEqual(['undelivered']);
  expect(logged().match(/ECONNRESET|xoxb/g)).toEqual(['ECONNRESET', 'ECONNRESET']);
});

test('draining waits for work that begins meanwhile', async () => {
  const { hosts, ask } = hosting();
  const finished = [];
  const later = (name) =>
    turn()
      .then(turn)
      .then(() => finished.push(name));
  ask('help', { deliver: () => later('reply').then(() => void hosts.for('slack').track(later('upload'))) });
  await hosts.drain();
  expect(finished).toEqual(['reply', 'upload']);
});

test('an event is new once, among a bounded number', () => {
  const { isNew } = hosting().hosts.for('slack');
  expect([isNew('first'), isNew('second'), isNew('first')]).toEqual([true, true, false]);
  for (let event = 0; event < 19_999; event++) isNew(`event ${event}`);
  expect([isNew('second'), isNew('first')]).toEqual([false, true]);
});

test.each([
  [Object.assign(new Error('5000'), { status: 429, url: 'https://a.test/token' }), { type: 'Error', status: '429' }],
  [new TypeError('5000', { cause: { code: 'ENOTFOUND' } }), { type: 'TypeError', code: 'ENOTFOUND' }],
  [{ code: 'two words', data: { error: 'invalid_auth' } }, { reason: 'invalid_auth' }],
  ['5000', { type: 'string' }],
])('only the codes of an error are described', (error, described) => {
  expect(describeError(error)).toEqual(described);
});
