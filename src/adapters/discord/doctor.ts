import { type APIApplication, ApplicationFlags, ApplicationIntegrationType, REST, Routes } from 'discord.js';
import { describeError } from '../../runtime/errors.ts';
import type { Check } from '../../runtime/platform.ts';
import { refusedWith } from './failures.ts';
import { NO_MESSAGE_CONTENT } from './gateway.ts';
import { inviteLinks } from './invite.ts';
import { BAD_TOKEN, bareToken, restOptions } from './rest.ts';
import type { DiscordSettings } from './settings.ts';

/** The first is for verified bots, the second for those in fewer than 100 servers. */
const MESSAGE_CONTENT = ApplicationFlags.GatewayMessageContent | ApplicationFlags.GatewayMessageContentLimited;

function unreachable(error: unknown): Check {
  const cause = Object.values(describeError(error)).join(' ');
  return { ok: false, message: `Discord did not answer (${cause}). Check the network and DISCORD_API_URL.` };
}

async function checkGuild(rest: REST, guildId: string, application: APIApplication): Promise<Check> {
  try {
    await rest.get(Routes.guild(guildId));
    return { ok: true, message: 'The bot is in the server that DISCORD_GUILD_ID names.' };
  } catch (error) {
    if (!refusedWith(error, 400, 403, 404)) return unreachable(error);
    const fix = `Check the id, or invite it: ${inviteLinks(application.id).server}`;
    return { ok: false, message: `The bot is not in the server that DISCORD_GUILD_ID names. ${fix}` };
  }
}

/** At most two REST calls of five seconds each, and no gateway login. */
export async function checkDiscord(settings: DiscordSettings, faqChannels: readonly string[]): Promise<Check[]> {
  const rest = new REST({ ...restOptions(settings), rejectOnRateLimit: () => true }).setToken(bareToken(settings));
  let application: APIApplication;
  try {
    application = (await rest.get(Routes.currentApplication())) as APIApplication;
  } catch (error) {
    return [refusedWith(error, 401) ? { ok: false, message: BAD_TOKEN } : unreachable(error)];
  }
  if (!application.id) {
    return [{ ok: false, message: 'That was not the Discord API answering. Check DISCORD_API_URL.' }];
  }

  const userInstall = application.integration_types_config?.[ApplicationIntegrationType.UserInstall];
  const installs = userInstall ? 'servers and accounts' : 'servers only, as User Install is off';
  const checks: Check[] = [{ ok: true, message: `DISCORD_TOKEN works. The bot can be added to ${installs}.` }];
  if (application.interactions_endpoint_url) {
    const fix = 'Clear Interactions Endpoint URL under General Information in the Developer Portal.';
    checks.push({ ok: false, message: `Discord sends /fv to a web address instead of the bot. ${fix}` });
  }
  if (settings.guildId) checks.push(await checkGuild(rest, settings.guildId, application));
  if (faqChannels.length > 0) {
    const ok = (application.flags & MESSAGE_CONTENT) !== 0;
    checks.push({ ok, message: ok ? 'The Message Content intent is on, as FAQ_CHANNELS needs.' : NO_MESSAGE_CONTENT });
  }
  return checks;
}
