import type { Host, Platform } from '../../runtime/platform.ts';
import { Api } from './api.ts';
import { Gateway } from './gateway.ts';
import { Inbox } from './inbox.ts';
import { interactionHandler } from './interactions.ts';
import { inviteLinks } from './invite.ts';
import { messageHandler } from './messages.ts';
import { register } from './register.ts';
import { BAD_TOKEN } from './rest.ts';
import type { DiscordSettings } from './settings.ts';

export function createDiscord(settings: DiscordSettings, host: Host): Platform {
  const stopping = new AbortController();
  const { signal } = stopping;
  const api = new Api(settings, () => host.fatal(BAD_TOKEN));
  const onInteraction = interactionHandler(api, host);
  const onMessage = messageHandler(api, host);
  const inbox = new Inbox();
  const firstShard = Math.min(...(settings.shards?.ids ?? [0]));
  let announced = false;

  const gateway = new Gateway(settings, host, {
    loggedIn(applicationId, shard) {
      if (announced || shard !== firstShard) return;
      announced = true;
      const { server, user } = inviteLinks(applicationId);
      host.log.info({ invite: server, userInstall: user }, 'add the bot to a Discord server, or to your account');
      if (shard === 0) void register(api, host, { applicationId, guildId: settings.guildId, signal });
    },
    interaction(interaction) {
      if (!signal.aborted) void host.track(inbox.run(() => onInteraction(interaction)));
    },
    message(message, client) {
      if (!signal.aborted) void host.track(inbox.run(() => onMessage(message, client)));
    },
  });

  return {
    start: () => gateway.open(),
    ready: () => gateway.ready && !signal.aborted,
    async stop(drain) {
      stopping.abort();
      await drain();
      await gateway.close();
    },
  };
}
