import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };
import { discordDriver } from './support/discord/driver.ts';
import { folderWith } from './support/folder.ts';
import { fv, spawnFv } from './support/process.ts';
import { slackDriver } from './support/slack/driver.ts';
import { until } from './support/wait.ts';

const dotEnv = (env) =>
  Object.entries(env)
    .map(([name, value]) => `${name}=${value}\n`)
    .join('');

async function opened({ onTestFinished }, opening) {
  const driver = await opening;
  onTestFinished(driver.close);
  return driver;
}

describe.concurrent('flags', () => {
  test.for([
    ['--jsno 5000 8 30', '--jsno'],
    ['--batch 5000 8 30', '--batch'],
    ['--csv --json 5000 8 30', '--csv and --json'],
    ['--csv', 'need a question'],
    ['5000 8 30 --png', '--png'],
    ['serve --port 80', '--port'],
    ['manifest --url bot.example.com', '--url'],
  ])('fv %s exits 2', async ([line, reason], { expect }) => {
    expect(await fv(line.split(' '))).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(reason) });
  });

  test.for([
    ['--version', manifest.version],
    ['--help', 'doctor'],
  ])('fv %s exits 0', async ([flag, part], { expect }) => {
    expect(await fv([flag])).toEqual({ code: 0, stdout: expect.stringContaining(part), stderr: '' });
  });
});

describe.concurrent('.env', () => {
  const SETTINGS = '\ufeffCURRENCY=EUR\r\nLOCALE="de-DE" # a comment\r\n';

  test.for([
    ['is read, and prints nothing', { '.env': SETTINGS }, { DOTENV_DEBUG: 'true' }, '2.253,65\u00a0€'],
    ['may be UTF-16', { '.env': Buffer.from(SETTINGS, 'utf16le') }, {}, '2.253,65\u00a0€'],
    ['gives way to the environment', { '.env': SETTINGS }, { LOCALE: 'en-GB' }, '€2,253.65'],
    ['is passed over if it is a folder', { '.env/pyvenv.cfg': '' }, {}, '$2,253.65'],
  ])('%s', async ([, files, env, figure], context) => {
    const { stdout, stderr } = await fv(['--json', '2000 4 3 quarterly'], { cwd: folderWith(context, files), env });
    context.expect(JSON.parse(stdout).text).toContain(figure);
    context.expect(stderr).toBe('');
  });

  test('is named if it is not text', async (context) => {
    const { code, stderr } = await fv(['help'], { cwd: folderWith(context, { '.env': Buffer.from([65, 255, 66]) }) });
    context.expect([code, stderr.slice(0, 16)]).toEqual([2, 'Cannot read .env']);
  });
});

describe.concurrent('npm start', () => {
  test('with .env.example as it stands opens the chat, and says how to connect', async (context) => {
    const cwd = folderWith(context, { '.env': readFileSync('.env.example') });
    const { code, stdout } = await fv([], { entry: 'start.js', cwd, input: '5000 8 30 monthly\n' });
    context.expect(code).toBe(0);
    context.expect(stdout).toMatch(/SLACK_BOT_TOKEN.*DISCORD_TOKEN[\s\S]*\$54,678\.65/);
  });

  test('with credentials filled in runs the bot, until Ctrl-C', async (context) => {
    const slack = await opened(context, slackDriver('socket'));
    const filled = readFileSync('.env.example') + dotEnv({ ...slack.env, HOST: '127.0.0.1', PORT: 0 });
    const run = spawnFv([], { entry: 'start.js', cwd: folderWith(context, { '.env': filled }) });
    context.onTestFinished(() => run.child.kill());
    context.expect((await slack.slash('5000 8 30 monthly')).text).toContain('$54,678.65');
    run.child.kill('SIGINT');
    context.expect(await run.exited).toBe(0);
  });

  test('with half of them exits 2', async ({ expect }) => {
    const result = await fv([], { entry: 'start.js', env: { SLACK_SIGNING_SECRET: 'secret' } });
    expect(result).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining('SLACK_BOT_TOKEN') });
  });
});

describe.concurrent('fv serve', () => {
  test('with no credentials exits 2 and names them', async ({ expect }) => {
    const { code, stderr } = await fv(['serve']);
    expect(code).toBe(2);
    expect(stderr).toMatch(/SLACK_BOT_TOKEN.*SLACK_APP_TOKEN.*SLACK_SIGNING_SECRET.*DISCORD_TOKEN/);
  });

  test.for(['PORT', 'METRICS_PORT'])('names %s when that port is taken', async (variable, context) => {
    const { env } = await opened(context, slackDriver('http'));
    const ports = { PORT: '0', [variable]: new URL(env.SLACK_API_URL).port };
    const { code, stderr } = await fv(['serve'], { env: { ...env, HOST: '127.0.0.1', ...ports } });
    context.expect([code, stderr]).toEqual([2, `Cannot listen there (EADDRINUSE). Check HOST and ${variable}.\n`]);
  });

  test('outlives a stray rejection, ends at an exception, and prints the words of neither', async (context) => {
    const { env } = await opened(context, slackDriver('http'));
    const faults = `process.on('SIGHUP', () => Promise.reject(new Error('marmalade')));
      process.on('SIGUSR2', () => { throw new Error('marmalade'); });`;
    const NODE_OPTIONS = `--require ${JSON.stringify(join(folderWith(context, { 'faults.cjs': faults }), 'faults.cjs'))}`;
    const run = spawnFv(['serve'], { env: { ...env, HOST: '127.0.0.1', PORT: '0', NODE_OPTIONS } });
    context.onTestFinished(() => run.child.kill());
    await until(() => run.stdout.includes('listening'), 'the listener');
    run.child.kill('SIGHUP');
    await until(() => run.stdout.includes('an unhandled rejection'), 'the log');
    run.child.kill('SIGUSR2');
    context.expect(await run.exited).toBe(1);
    context.expect(run.stdout).toContain('an uncaught exception');
    context.expect(run.stdout + run.stderr).not.toContain('marmalade');
  });

  test("names a broken FAQ file, serves the others, and outlives its log's reader", async (context) => {
    const slack = await opened(context, slackDriver('socket'));
    const FAQ_DIR = folderWith(context, { 'match.md': '# Pension match\nWe match 5%.', 'broken.md': '# Empty' });
    const run = spawnFv(['serve'], { env: { ...slack.env, HOST: '127.0.0.1', PORT: '0', FAQ_DIR } });
    context.onTestFinished(() => run.child.kill());
    await until(() => run.stdout.includes('broken.md'), 'the warning');
    run.child.stdout.destroy();
    for (const who of ['a', 'b']) context.expect((await slack.slash('faq match', who)).text).toContain('We match 5%.');
    run.child.kill('SIGTERM');
    context.expect([await run.exited, run.stderr]).toEqual([0, '']);
  });
});

describe.concurrent('fv manifest', () => {
  test('follows the settings, and needs no credentials', async ({ expect }) => {
    const env = { SLACK_COMMAND: 'save', FAQ_CHANNELS: 'C0FIRST' };
    const app = JSON.parse((await fv(['manifest', '--url', 'https://bot.example.com'], { env })).stdout);
    expect(app.features.slash_commands).toMatchObject([
      { command: '/save', url: 'https://bot.example.com/slack/events' },
    ]);
    expect(app.oauth_config.scopes.bot).toContain('channels:history');
  });

  test("asks for no wider scope on account of Discord's channels", async ({ expect }) => {
    const app = JSON.parse((await fv(['manifest'], { env: { FAQ_CHANNELS: '700000000000000002' } })).stdout);
    expect(app.settings.socket_mode_enabled).toBe(true);
    expect(app.oauth_config.scopes.bot).not.toContain('channels:history');
  });
});

describe.concurrent('fv doctor', () => {
  async function bothPlatforms(context) {
    const slack = await opened(context, slackDriver('socket'));
    const discord = await opened(context, discordDriver({ messageContent: false }));
    return { ...slack.env, ...discord.env, FAQ_CHANNELS: slack.channels[0] };
  }

  test('passes a sound set-up', async (context) => {
    const { code, stdout } = await fv(['doctor'], { env: { ...(await bothPlatforms(context)), CHART_MODE: 'local' } });
    context.expect(stdout).toMatch(/^(?:ok .*\n)+$/);
    context.expect(stdout).toMatch(/Discord[\s\S]*Slack[\s\S]*15 FAQ topics[\s\S]*Charts draw/i);
    context.expect(code).toBe(0);
  });

  test('names every refused token and broken file, and prints no token', async (context) => {
    const wrong = { SLACK_BOT_TOKEN: 'xoxb-mistyped', DISCORD_TOKEN: 'mistyped' };
    const FAQ_DIR = folderWith(context, { 'broken.md': '# Empty' });
    const { code, stdout } = await fv(['doctor'], { env: { ...(await bothPlatforms(context)), ...wrong, FAQ_DIR } });
    context.expect(stdout).toMatch(/FIX .*DISCORD_TOKEN[\s\S]*FIX .*SLACK_BOT_TOKEN[\s\S]*FIX .*broken\.md/);
    context.expect(stdout).not.toContain('mistyped');
    context.expect(code).toBe(2);
  });

  test('lists each bad setting once', async ({ expect }) => {
    const { code, stdout } = await fv(['doctor'], { env: { CURRENCY: 'coins', PORT: 'eighty' } });
    expect(stdout.match(/^FIX +\w+/gm)).toEqual(['FIX  CURRENCY', 'FIX  PORT', 'FIX  No']);
    expect(code).toBe(2);
  });
});
