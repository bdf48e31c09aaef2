import { readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import { expect, test } from 'vitest';
import { botSettings, ConfigError, SERVE, serveConfig } from '../src/config.ts';

const DISCORD = { DISCORD_TOKEN: 'token' };

const BAD = {
  CURRENCY: 'dollars',
  LOCALE: 'en_US.UTF-8',
  CHART_MODE: 'png',
  QUICKCHART_URL: 'charts.example.com',
  FAQ_DIR: 'package.json',
  SLACK_COMMAND: '/Save Up',
  FAQ_CHANNELS: '#general',
  SLACK_BOT_TOKEN: 'hidden one',
  SLACK_APP_TOKEN: 'hidden two',
  SLACK_SIGNING_SECRET: 'hidden…',
  SLACK_API_URL: 'https://user:hidden@proxy.example.com/',
  DISCORD_TOKEN: 'hidden three',
  DISCORD_GUILD_ID: 'savers',
  DISCORD_API_URL: 'ftp://proxy.example.com',
  DISCORD_SHARD_IDS: '0-3',
  DISCORD_SHARD_COUNT: '0',
  PORT: '65536',
  METRICS_PORT: 'on',
  RATE_LIMIT_PER_MINUTE: '-1',
  LOG_LEVEL: 'loud',
};

function faultsOf(environment) {
  try {
    serveConfig(environment);
  } catch (error) {
    if (error instanceof ConfigError) return error.message;
    throw error;
  }
}

test('every bad value is named at once, and none is repeated back', () => {
  const faults = faultsOf(BAD);
  expect(faults.match(/^\w+/gm)).toEqual(Object.keys(BAD));
  expect(faults).not.toContain('hidden');
});

test.each([
  [{ SLACK_BOT_TOKEN: 'x' }, /SLACK_APP_TOKEN.*SLACK_SIGNING_SECRET/],
  [{ SLACK_APP_TOKEN: 'x' }, /^SLACK_BOT_TOKEN is missing/],
  [{ ...DISCORD, SLACK_SIGNING_SECRET: 'x' }, /^SLACK_BOT_TOKEN is missing/],
  [{ SLACK_BOT_TOKEN: 'x', SLACK_APP_TOKEN: 'x', DISCORD_GUILD_ID: '1' }, /^DISCORD_TOKEN is missing/],
  [{ ...DISCORD, DISCORD_SHARD_IDS: '0' }, /needs DISCORD_SHARD_COUNT/],
  [{ ...DISCORD, DISCORD_SHARD_IDS: '0,2', DISCORD_SHARD_COUNT: '2' }, /below DISCORD_SHARD_COUNT/],
])('%j is incomplete', (environment, fault) => {
  expect(faultsOf(environment)).toMatch(fault);
});

test('the defaults', () => {
  expect(serveConfig(DISCORD)).toEqual({
    bot: { currency: 'USD', locale: 'en-US', chartMode: 'quickchart' },
    server: { port: 3000, requestsPerMinute: 30, logLevel: 'info', faqChannels: { slack: [], discord: [] } },
    discord: { token: 'token' },
  });
});

test('each platform gets its own FAQ channels', () => {
  const { server } = serveConfig({ ...DISCORD, FAQ_CHANNELS: 'C012AB3, 7001 G45,' });
  expect(server.faqChannels).toEqual({ slack: ['C012AB3', 'G45'], discord: ['7001'] });
});

test.each([
  [{ DISCORD_SHARD_COUNT: '3' }, [0, 1, 2]],
  [{ DISCORD_SHARD_COUNT: '3', DISCORD_SHARD_IDS: '2, 0,2' }, [2, 0]],
])('%j runs shards %j', (environment, ids) => {
  expect(serveConfig({ ...DISCORD, ...environment }).discord.shards).toEqual({ ids, count: 3 });
});

test("the terminal reads its own settings, and ignores the server's", () => {
  expect(botSettings({ CURRENCY: 'eur', PORT: 'eighty', SLACK_BOT_TOKEN: 'x' }).currency).toBe('EUR');
  expect(() => botSettings({ CURRENCY: 'coins' })).toThrow(/^CURRENCY/);
});

test('.env.example has every variable, blank, and the manual has every one', () => {
  const names = Object.keys(SERVE.shape);
  expect(parse(readFileSync('.env.example'))).toEqual(Object.fromEntries(names.map((name) => [name, ''])));
  const manual = readFileSync('docs/configuration.md', 'utf8');
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
