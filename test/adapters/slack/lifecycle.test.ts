import { describe, test } from 'vitest';
import { fv } from '../../support/process.ts';
import { until } from '../../support/wait.ts';
import { ANSWER, QUESTION, stageFor } from './running.ts';

const TRANSPORTS = ['socket', 'http'];
const unready = (bot) => until(async () => !(await bot.isReady()), '/readyz to fail');

describe.concurrent('credentials', () => {
  test.for(['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN'])('a bad %s ends the process, named', async (variable, context) => {
    const { slack } = await stageFor(context, 'socket');
    const token = `${slack.env[variable]}-wrong`;
    const env = { ...slack.env, HOST: '127.0.0.1', PORT: '0', [variable]: token };
    const { code, stdout, stderr } = await fv(['serve'], { env });
    context.expect(code).toBeGreaterThan(0);
    context.expect(stdout + stderr).toContain(`Slack refused ${variable}`);
    context.expect(stdout + stderr).not.toContain(token);
  });

  test.for([
    ['app', 'a reconnection', ({ delivery }) => delivery.disturb('drop')],
    ['bot', 'a reply', ({ send, envelopes }) => send(envelopes.said('app_mention', QUESTION))],
    ['bot', "Slack's notice", ({ send, envelopes }) => send(envelopes.event({ type: 'tokens_revoked', tokens: {} }))],
  ])('a revoked %s token ends the process at %s', async ([kind, , provoke], context) => {
    const { server, launch } = await stageFor(context, 'socket');
    const bot = await launch();
    server.tokens[kind] = 'revoked';
    await provoke(server);
    context.expect(await bot.exited).toBeGreaterThan(0);
    context.expect(bot.output()).toContain(`Slack refused SLACK_${kind.toUpperCase()}_TOKEN`);
  });

  test('over HTTP only a fresh, rightly signed request is heard', async (context) => {
    const { expect } = context;
    const { slack, server, launch } = await stageFor(context, 'http');
    const bot = await launch();
    for (const spoiled of [{ secret: 'another' }, { ageSeconds: 360 }]) {
      expect((await server.delivery.post(server.envelopes.slash(QUESTION), spoiled)).status).toBe(401);
    }
    expect((await fetch(`${bot.url}/slack/events`, { method: 'POST', body: '{}' })).status).toBe(401);
    expect((await fetch(`${bot.url}/slack/events`)).status).toBe(405);
    const verification = { type: 'events_api', payload: { type: 'url_verification', challenge: 'echo' } };
    expect(await server.send(verification)).toEqual({ challenge: 'echo' });
    await slack.slash(QUESTION);
    expect(server.messages).toHaveLength(1);
    expect(bot.output()).toContain('SLACK_SIGNING_SECRET');
  });
});

describe.concurrent('the connection', () => {
  test('a socket that goes silent is replaced', async (context) => {
    const { slack, server, launch } = await stageFor(context, 'socket');
    await launch();
    server.delivery.disturb('silence');
    context.expect((await slack.slash(QUESTION)).text).toContain(ANSWER);
  });

  test('/readyz follows an outage at start-up, a dropped socket and a refresh', async (context) => {
    const { expect } = context;
    const { slack, server, launch } = await stageFor(context, 'socket');
    let mend = server.fail('auth.test', { status: 503 });
    const bot = await launch({}, { ready: false });
    await until(() => server.calls.length > 1, 'a second try');
    expect(await bot.isReady()).toBe(false);
    expect((await fetch(`${bot.url}/healthz`)).ok).toBe(true);
    mend();
    await until(bot.isReady, '/readyz');

    mend = server.fail('apps.connections.open', { connection: 'cut' });
    server.delivery.disturb('drop');
    await unready(bot);
    await until(() => server.calls.filter((name) => name === 'apps.connections.open').length > 2, 'more tries');
    mend();
    await until(bot.isReady, '/readyz');
    expect((await slack.slash(QUESTION)).text).toContain(ANSWER);

    server.delivery.disturb('refresh');
    expect((await slack.slash(QUESTION)).text).toContain(ANSWER);
    expect(server.delivery.connections()).toBe(1);
  });

  test('SIGTERM during an outage exits 0', async (context) => {
    const { server, launch } = await stageFor(context, 'socket');
    server.fail('apps.connections.open', { status: 429, retryAfter: 30 });
    const bot = await launch({}, { ready: false });
    await until(() => server.calls.includes('apps.connections.open'), 'a try');
    context.expect(await bot.stop()).toBe(0);
  });
});

describe.concurrent('two replicas', () => {
  test.for(TRANSPORTS)(
    'over %s, one finishes its reply on SIGTERM as the other takes over',
    async (transport, context) => {
      const { expect } = context;
      const { slack, server, launch } = await stageFor(context, transport);
      const first = await launch();
      const result = await slack.slash(QUESTION);
      const second = await launch();
      const form = await slack.openForm({ message: result, label: 'Edit' });

      slack.attach(first.url);
      let release;
      server.fail('chat.postMessage', { after: new Promise((resolve) => (release = resolve)) }, 1);
      const inFlight = slack.direct(QUESTION);
      await until(() => server.calls.includes('chat.postMessage'), 'the reply to set out');
      let exited = false;
      const stopped = first.stop().finally(() => (exited = true));
      await until(async () => !(await first.isReady().catch(() => false)), '/readyz to fail');

      slack.attach(second.url);
      expect((await slack.submit(form, {})).text).toContain(ANSWER);
      expect(exited).toBe(false);
      release();
      expect((await inFlight).text).toContain(ANSWER);
      expect(await stopped).toBe(0);

      const burst = await Promise.all(Array.from({ length: 50 }, (_, n) => slack.slash(QUESTION, `p${n}`)));
      expect(burst.filter(({ text }) => text.includes(ANSWER))).toHaveLength(50);
      expect(server.messages).toHaveLength(53);
    },
  );
});
