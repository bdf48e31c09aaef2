import { webApi } from '@slack/bolt';
import { describeError } from '../../runtime/errors.ts';
import type { Check } from '../../runtime/platform.ts';
import { clientOptions } from './api.ts';
import { appTokenAdvice, botTokenAdvice, isBadAppToken, isBadToken, reasonOf } from './failures.ts';
import { botScopes } from './permissions.ts';
import { sdkLogger } from './sdk-log.ts';
import { EVENTS_PATH, type SlackSettings } from './settings.ts';

const TIMEOUT_MS = 5000;
/** FAQ_CHANNELS may also hold Discord's ids, which are all digits. */
const CHANNEL_ID = /^[CG][A-Z0-9]+$/;

const pass = (message: string): Check => ({ ok: true, message });
const fail = (message: string): Check => ({ ok: false, message });

function unchecked(what: string, error: unknown): Check {
  const { status, code, type } = describeError(error);
  const cause = reasonOf(error) || (status ?? code ?? type);
  return fail(`Could not check ${what} with Slack (${cause}). Check the network and SLACK_API_URL, and try again.`);
}

function scopeChecks(granted: readonly string[] | undefined, watchesChannels: boolean): Check[] {
  if (!granted)
    return [fail('Slack did not list the scopes. If SLACK_API_URL is a proxy, let x-oauth-scopes through.')];
  const missing = Object.entries(botScopes(watchesChannels)).filter(([scope]) => !granted.includes(scope));
  if (missing.length === 0) return [pass('The Slack app has every scope it needs.')];
  return missing.map(([scope, use]) =>
    fail(
      `The Slack app lacks ${scope}, needed for ${use}. Paste in the output of "fv manifest" and reinstall the app.`,
    ),
  );
}

async function checkChannel(client: webApi.WebClient, channel: string): Promise<Check> {
  try {
    // Starting from now proves access without reading what anyone wrote.
    await client.conversations.history({ channel, limit: 1, oldest: String(Math.ceil(Date.now() / 1000)) });
    return pass(`The bot can read Slack channel ${channel}.`);
  } catch (error) {
    const reason = reasonOf(error);
    if (!reason) return unchecked(`channel ${channel}`, error);
    const remedy =
      reason === 'missing_scope' ? 'Add the history scopes' : 'Check FAQ_CHANNELS and /invite the bot there';
    return fail(`The bot cannot read Slack channel ${channel} (${reason}). ${remedy}.`);
  }
}

async function checkBot(client: webApi.WebClient, channels: readonly string[]): Promise<Check[]> {
  try {
    const { bot_id, user, team, response_metadata } = await client.auth.test();
    if (!bot_id) return [fail('SLACK_BOT_TOKEN is not a bot token. Use the Bot User OAuth Token (xoxb-…).')];
    return [
      pass(`SLACK_BOT_TOKEN works: @${user} in ${team}.`),
      ...scopeChecks(response_metadata?.scopes, channels.length > 0),
      ...(await Promise.all(channels.map((channel) => checkChannel(client, channel)))),
    ];
  } catch (error) {
    return [isBadToken(error) ? fail(botTokenAdvice(error)) : unchecked('SLACK_BOT_TOKEN', error)];
  }
}

async function checkSocketMode(client: webApi.WebClient): Promise<Check> {
  try {
    await client.apps.connections.open();
    return pass('SLACK_APP_TOKEN works: the bot uses Socket Mode.');
  } catch (error) {
    return isBadAppToken(error) ? fail(appTokenAdvice(error)) : unchecked('SLACK_APP_TOKEN', error);
  }
}

function checkHttp(signingSecret: string | undefined): Check {
  return signingSecret
    ? pass(`SLACK_SIGNING_SECRET is set. Only a request from Slack to ${EVENTS_PATH} can prove it right.`)
    : fail('Set SLACK_APP_TOKEN for Socket Mode, or SLACK_SIGNING_SECRET for HTTP.');
}

/** Checks the tokens, the scopes and the watched channels, in at most two timeouts. It posts nothing. */
export async function checkSlack(settings: SlackSettings, faqChannels: readonly string[]): Promise<Check[]> {
  const clientFor = (token: string): webApi.WebClient =>
    new webApi.WebClient(token, clientOptions(settings, sdkLogger(), TIMEOUT_MS));
  const channels = faqChannels.filter((id) => CHANNEL_ID.test(id));
  const [bot, transport] = await Promise.all([
    checkBot(clientFor(settings.botToken), channels),
    settings.appToken ? checkSocketMode(clientFor(settings.appToken)) : checkHttp(settings.signingSecret),
  ]);
  return [...bot, transport];
}
