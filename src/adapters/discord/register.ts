import {
  ApplicationIntegrationType,
  InteractionContextType,
  RateLimitError,
  RequestMethod,
  type RouteLike,
  Routes,
} from 'discord.js';
import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import { retry } from '../../runtime/retry.ts';
import type { Api } from './api.ts';
import { again, refusedWith } from './failures.ts';
import { slashCommand } from './slash.ts';

/** With pauses of up to 30 seconds, this outlasts an outage of several minutes. */
const ROUNDS = 20;

const { GuildInstall, UserInstall } = ApplicationIntegrationType;
const { Guild, BotDM, PrivateChannel } = InteractionContextType;

export interface Registration {
  readonly applicationId: string;
  readonly guildId?: string;
  readonly signal: AbortSignal;
}

/** Registers `/fv`. It never rejects: the commands of the last start keep working, and so do mentions. */
export async function register(api: Api, host: Host, { applicationId, guildId, signal }: Registration): Promise<void> {
  const command = slashCommand(host.bot.commands);
  const policy = {
    attempts: ROUNDS,
    signal,
    again: (error: unknown) => error instanceof RateLimitError || again(error),
  };
  const put = (route: RouteLike, body: object): Promise<unknown> =>
    retry(() => api.asBot(RequestMethod.Put, route, [body]), policy);

  async function globally(): Promise<void> {
    const route = Routes.applicationCommands(applicationId);
    try {
      const installs = { integration_types: [GuildInstall, UserInstall], contexts: [Guild, BotDM, PrivateChannel] };
      await put(route, { ...command, ...installs });
    } catch (error) {
      if (!refusedWith(error, 400)) throw error;
      await put(route, { ...command, integration_types: [GuildInstall], contexts: [Guild, BotDM] });
      host.log.warn('/fv is registered for servers only: turn on User Install under Installation, and restart');
    }
  }

  const report = (work: Promise<unknown>, where: string, fix: string): Promise<void> =>
    work.then(
      () => host.log.info(`registered /fv ${where}`),
      (error: unknown) => {
        if (!signal.aborted) host.log.error({ error: describeError(error) }, `could not register /fv ${where}: ${fix}`);
      },
    );

  await Promise.all([
    report(globally(), 'globally', 'restart to try again'),
    guildId &&
      report(
        put(Routes.applicationGuildCommands(applicationId, guildId), command),
        'in DISCORD_GUILD_ID',
        'check the id, invite the bot to that server, and restart',
      ),
  ]);
}
