/** Reads the environment into settings. Every fault is reported at once, by the name of its variable. */
import { existsSync, statSync } from 'node:fs';
import * as z from 'zod/mini';
import type { DiscordSettings } from './adapters/discord/settings.ts';
import type { SlackSettings } from './adapters/slack/settings.ts';
import type { Settings } from './commands/command.ts';
import { isCurrencyCode } from './language/currency.ts';
import type { ServerSettings } from './runtime/server.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface ServeConfig {
  readonly bot: Settings;
  readonly server: ServerSettings;
  readonly slack?: SlackSettings;
  readonly discord?: DiscordSettings;
}

export class ConfigError extends Error {}

const CREDENTIALS = ['SLACK_BOT_TOKEN', 'SLACK_APP_TOKEN', 'SLACK_SIGNING_SECRET', 'DISCORD_TOKEN'];

export const HOW_TO_CONNECT =
  'For Slack, set SLACK_BOT_TOKEN with SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP). For Discord, set DISCORD_TOKEN. They can go in .env: see .env.example.';

function isLocale(locale: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
  } catch {
    return false;
  }
}

const text = (test: (value: string) => boolean, error: string): z.ZodMiniOptional<z.ZodMiniString<string>> =>
  z.optional(z.string().check(z.refine(test, { error })));
const matching = (pattern: RegExp, error: string): ReturnType<typeof text> =>
  text((value) => pattern.test(value), error);
const address = text(
  (value) => /^https?:\/\/[^\s?#@]+$/.test(value) && URL.canParse(value),
  'must be an http or https address',
);
const port = text((value) => /^\d+$/.test(value) && Number(value) < 65_536, 'must be a port number');
const secret = matching(/^[!-~]+$/, 'must be one word, with no spaces');

const BOT = z.object({
  CURRENCY: text((value) => isCurrencyCode(value.toUpperCase()), 'must be a currency code, such as USD or EUR'),
  LOCALE: text(isLocale, 'must be a locale, such as en-US or de-DE'),
  CHART_MODE: z.optional(z.enum(['quickchart', 'local', 'off'], { error: 'must be quickchart, local or off' })),
  QUICKCHART_URL: address,
  FAQ_DIR: text((value) => existsSync(value) && statSync(value).isDirectory(), 'must be a folder that exists'),
});

const SLACK_APP = z.object({
  SLACK_COMMAND: matching(/^\/?[a-z0-9_-]{1,31}$/, 'must be a slash command in lower case, such as /fv'),
  FAQ_CHANNELS: matching(
    /^[\s,]*(?:(?:[CG][A-Z0-9]+|\d+)(?:[\s,]+|$))+$/,
    'must be channel ids, not names, with commas between them',
  ),
});

export const SERVE = z.object({
  ...BOT.shape,
  ...SLACK_APP.shape,
  SLACK_BOT_TOKEN: secret,
  SLACK_APP_TOKEN: secret,
  SLACK_SIGNING_SECRET: secret,
  SLACK_API_URL: address,
  DISCORD_TOKEN: secret,
  DISCORD_GUILD_ID: matching(/^\d+$/, 'must be a server id, which is all digits'),
  DISCORD_API_URL: address,
  DISCORD_SHARD_IDS: matching(/^\d+(?:\s*,\s*\d+)*$/, 'must be shard numbers, with commas between them'),
  DISCORD_SHARD_COUNT: matching(/^[1-9]\d{0,4}$/, 'must be a whole number above 0'),
  HOST: z.optional(z.string()),
  PORT: port,
  METRICS_PORT: port,
  RATE_LIMIT_PER_MINUTE: matching(/^\d{1,9}$/, 'must be a whole number, or 0 for no limit'),
  LOG_LEVEL: matching(
    /^(?:trace|debug|info|warn|error|fatal|silent)$/,
    'must be trace, debug, info, warn, error, fatal or silent',
  ),
});

function parse<T>(schema: z.ZodMiniType<T>, environment: Environment, more: readonly string[] = []): T {
  const result = schema.safeParse(environment);
  const faults = [...(result.error?.issues.map((issue) => `${issue.path.join()} ${issue.message}.`) ?? []), ...more];
  if (!result.success || faults.length > 0) throw new ConfigError(faults.join('\n'));
  return result.data;
}

export function botSettings(environment: Environment): Settings {
  const read = parse(BOT, environment);
  return {
    currency: read.CURRENCY?.toUpperCase() ?? 'USD',
    locale: read.LOCALE ?? 'en-US',
    chartMode: read.CHART_MODE ?? 'quickchart',
    quickchartUrl: read.QUICKCHART_URL,
    faqDir: read.FAQ_DIR,
  };
}

/** Each platform gets its own ids alone, so that neither asks for wider access on the other's account. */
function channelsOf(list = ''): Record<'slack' | 'discord', string[]> {
  return { slack: list.match(/\b[CG]\w+/g) ?? [], discord: list.match(/\b\d+/g) ?? [] };
}

/** What the Slack manifest depends on. */
export function slackApp(environment: Environment): { command: string; watchesChannels: boolean } {
  const { SLACK_COMMAND = '/fv', FAQ_CHANNELS } = parse(SLACK_APP, environment);
  return { command: SLACK_COMMAND.replace(/^\/?/, '/'), watchesChannels: channelsOf(FAQ_CHANNELS).slack.length > 0 };
}

export function hasCredentials(environment: Environment): boolean {
  return CREDENTIALS.some((name) => environment[name]);
}

/** Variables that are set without the ones that they need. */
function incomplete(environment: Environment): string[] {
  const { SLACK_BOT_TOKEN: bot, DISCORD_SHARD_IDS: ids, DISCORD_SHARD_COUNT: count } = environment;
  const transport = environment.SLACK_APP_TOKEN ?? environment.SLACK_SIGNING_SECRET;
  const faults = [
    !hasCredentials(environment) && `No platform has credentials. ${HOW_TO_CONNECT}`,
    bot && !transport && 'SLACK_BOT_TOKEN also needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP).',
    transport && !bot && 'SLACK_BOT_TOKEN is missing: SLACK_APP_TOKEN and SLACK_SIGNING_SECRET do not work without it.',
    environment.DISCORD_GUILD_ID &&
      !environment.DISCORD_TOKEN &&
      'DISCORD_TOKEN is missing: DISCORD_GUILD_ID does not work without it.',
    ids && !count && 'DISCORD_SHARD_IDS also needs DISCORD_SHARD_COUNT.',
    ids?.split(',').some((id) => Number(id) >= Number(count)) &&
      'DISCORD_SHARD_IDS must all be below DISCORD_SHARD_COUNT.',
  ];
  return faults.filter((fault) => typeof fault === 'string');
}

export function serveConfig(environment: Environment): ServeConfig {
  const read = parse(SERVE, environment, incomplete(environment));
  const { command } = slackApp(environment);
  const count = Number(read.DISCORD_SHARD_COUNT ?? 0);
  const ids = read.DISCORD_SHARD_IDS?.split(',').map(Number) ?? Array.from({ length: count }, (_, id) => id);
  return {
    bot: botSettings(environment),
    server: {
      host: read.HOST,
      port: Number(read.PORT ?? 3000),
      metricsPort: read.METRICS_PORT === undefined ? undefined : Number(read.METRICS_PORT),
      requestsPerMinute: Number(read.RATE_LIMIT_PER_MINUTE ?? 30),
      logLevel: read.LOG_LEVEL ?? 'info',
      faqChannels: channelsOf(read.FAQ_CHANNELS),
    },
    slack: read.SLACK_BOT_TOKEN
      ? {
          botToken: read.SLACK_BOT_TOKEN,
          appToken: read.SLACK_APP_TOKEN,
          signingSecret: read.SLACK_SIGNING_SECRET,
          command,
          apiUrl: read.SLACK_API_URL,
        }
      : undefined,
    discord: read.DISCORD_TOKEN
      ? {
          token: read.DISCORD_TOKEN,
          guildId: read.DISCORD_GUILD_ID,
          apiUrl: read.DISCORD_API_URL,
          shards: count ? { ids: [...new Set(ids)], count } : undefined,
        }
      : undefined,
  };
}
