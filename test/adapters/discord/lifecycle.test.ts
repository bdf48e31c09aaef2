import { describe, test } from 'vitest';
import { see } from '../../support/discord/driver.ts';
import { FIGURE, QUESTION, runningBot } from '../../support/discord/running.ts';
import { discordServer } from '../../support/discord/server.ts';
import { APPLICATION, CHANNELS, GUILD } from '../../support/discord/world.ts';
import { serve, spawnFv } from '../../support/process.ts';
import { until } from '../../support/wait.ts';

const it = test.extend({
  async start({ onTestFinished }, use) {
    await use(async (options) => {
      const bot = await runningBot(options);
      onTestFinished(() => bot.close());
      return bot;
    });
  },
});

const notReady = (fv) => until(async () => !(await fv.isReady()), '/readyz to fail');
const logged = (fv, text) => until(() => fv.output().includes(text), `"${text}" in the log`);

describe.concurrent('start-up', () => {
  it.for([
    ['DISCORD_TOKEN', { DISCORD_TOKEN: 'wrong.token' }, {}],
    ['FAQ_CHANNELS', { FAQ_CHANNELS: CHANNELS[0] }, { messageContent: false }],
    ['DISCORD_SHARD_COUNT', { DISCORD_SHARD_IDS: '0', DISCORD_SHARD_COUNT: '1' }, { shards: 2 }],
  ])(
    'a refusal over %s ends the process and names it',
    async ([variable, env, settings], { expect, onTestFinished }) => {
      const server = await discordServer(settings);
      onTestFinished(() => server.close());
      const run = spawnFv(['serve'], { env: { HOST: '127.0.0.1', PORT: '0', ...server.env, ...env } });
      expect(await run.exited).toBeGreaterThan(0);
      expect(run.stdout + run.stderr).toContain(variable);
      expect(run.stdout + run.stderr).not.toContain('wrong.token');
    },
  );

  it('waits out an outage of the API and then of the gateway, and logs in once', async ({ start, expect }) => {
    const prepare = (server) => {
      server.fail('gateway', { status: 503 }, 2);
      server.fail('register', { status: 500 }, 3);
      server.gateway.refuseWith = 503;
    };
    const { server, fv, slash } = await start({ prepare, ready: false });
    await until(() => server.gateway.refused >= 2, 'a second try');
    expect(await fv.isReady()).toBe(false);
    server.gateway.refuseWith = undefined;
    await until(fv.isReady, '/readyz');
    expect((await slash(QUESTION)).text).toContain(FIGURE);
    expect(server.gateway.sessions).toHaveLength(1);
  });

  it("opens no socket while the day's logins are used up, and can be stopped", async ({ start, expect }) => {
    const { server, fv } = await start({ settings: { loginsLeft: 0 }, ready: false });
    await logged(fv, 'logins are used up');
    expect(await fv.stop()).toBe(0);
    expect(server.gateway.sessions).toEqual([]);
  });

  it('goes on when User Install is off and DISCORD_GUILD_ID is wrong', async ({ start, expect }) => {
    const env = { DISCORD_GUILD_ID: '800000000000000001' };
    const { server, fv, slash } = await start({ env, settings: { userInstall: false } });
    await logged(fv, 'turn on User Install');
    await logged(fv, 'could not register /fv in DISCORD_GUILD_ID');
    expect(server.commands.global[0]).toMatchObject({ integration_types: [0], contexts: [0, 1] });
    expect((await slash(QUESTION)).text).toContain(FIGURE);
  });
});

describe.concurrent('the connection', () => {
  it('resumes after a cut, and answers what was asked meanwhile', async ({ start, expect }) => {
    const { server, fv } = await start();
    server.gateway.refuseWith = 502;
    server.gateway.drop();
    const { done } = server.command('ask', { text: QUESTION });
    await notReady(fv);
    await until(() => server.gateway.refused > 0, 'a try');
    server.gateway.refuseWith = undefined;
    expect(see((await done).sent).text).toContain(FIGURE);
    await until(fv.isReady, '/readyz');
    expect(server.gateway.sessions).toMatchObject([{ resumes: 1 }]);
  });

  it('logs in again when its session is gone, without registering again', async ({ start, expect }) => {
    const { server, slash } = await start();
    server.gateway.sessions[0].ended = true;
    server.gateway.drop(4009);
    await until(() => server.gateway.sessions[1], 'a new session');
    expect((await slash(QUESTION)).text).toContain(FIGURE);
    expect(server.callsTo('register')).toHaveLength(1);
  });

  it('is not ready once heartbeats go unanswered', async ({ start, expect }) => {
    const { server, fv } = await start({ settings: { heartbeatMs: 500 } });
    const [session] = server.gateway.connected;
    session.socket.pause();
    await until(async () => !(await fv.isReady()), '/readyz to fail before the socket closes', 20_000);
    expect(await fv.stop()).toBe(0);
  });

  it.for([
    ['the gateway', (server) => server.gateway.drop(4004)],
    ['the API', (server) => server.say(`<@${APPLICATION}> ${QUESTION}`)],
  ])('a revoked token that %s reports ends the process', async ([, provoke], { start, expect }) => {
    const { server, fv } = await start();
    await logged(fv, 'registered /fv');
    server.settings.token = 'a.new.token';
    provoke(server);
    expect(await fv.exited).toBeGreaterThan(0);
    expect(fv.output()).toContain('DISCORD_TOKEN');
  });

  it('SIGTERM finishes the reply in flight, ends the session and exits 0', async ({ start, expect }) => {
    const { server, fv, mention } = await start();
    let release;
    server.fail('post', { wait: new Promise((resolve) => (release = resolve)) });
    const answer = mention(QUESTION);
    await until(() => server.callsTo('post')[0], 'the reply');
    // The first try fails once the signal has arrived, so only a process that waits can deliver the reply.
    server.denied.set(server.callsTo('post')[0].params[0], ['EmbedLinks']);
    const exited = fv.stop();
    await until(async () => !(await fv.isReady().catch(() => false)), '/readyz to fail');
    release();
    expect((await answer).text).toContain(FIGURE);
    expect(await exited).toBe(0);
    await until(() => server.gateway.sessions[0].ended, 'the end of the session');
  });
});

describe.concurrent('shards', () => {
  it('one process runs as many as Discord recommends, and is ready only with all', async ({ start, expect }) => {
    const { server, fv, mention, direct } = await start({ settings: { shards: 2 } });
    expect(server.gateway.connected.map(({ shard }) => shard.join('/')).sort()).toEqual(['0/2', '1/2']);
    expect((await mention(QUESTION)).text).toContain(FIGURE);
    server.gateway.refuseWith = 503;
    server.gateway.drop(
      4000,
      server.gateway.connected.filter(({ shard }) => shard[0] === 1),
    );
    await notReady(fv);
    expect((await direct(QUESTION)).text).toContain(FIGURE);
    expect(server.callsTo('register')).toHaveLength(1);
  });

  it('two processes take one each, and the one with shard 0 registers', async ({ start, expect, onTestFinished }) => {
    const shard = (id) => ({ DISCORD_SHARD_IDS: id, DISCORD_SHARD_COUNT: '2', DISCORD_GUILD_ID: GUILD });
    const { server, env, mention, direct } = await start({ env: shard('1'), settings: { shards: 2 } });
    expect((await mention(QUESTION)).text).toContain(FIGURE);
    expect(server.callsTo('register')).toEqual([]);
    const second = await serve({ ...env, ...shard('0') });
    onTestFinished(() => second.stop());
    expect((await direct(QUESTION)).text).toContain(FIGURE);
    await until(() => server.commands.global && server.commands.guild, 'the registration');
    expect(server.gateway.sessions.map((session) => session.shard.join('/'))).toEqual(['1/2', '0/2']);
  });
});

it.concurrent('a control works on a second process after the first has stopped', async ({
  start,
  expect,
  onTestFinished,
}) => {
  const { fv, env, attach, slash, click } = await start();
  attach(fv.url);
  const result = await slash(QUESTION);
  await fv.stop();
  const second = await serve(env);
  onTestFinished(() => second.stop());
  attach(second.url);
  expect((await click(result, 'Explain')).text).toContain('54,678.65');
});
