import { Client, GatewayIntentBits, Options } from 'discord.js';
import type { Pacing } from './pacing.ts';
import { NO_MENTIONS } from './render.ts';
import { restOptions } from './rest.ts';
import type { DiscordSettings } from './settings.ts';

/**
 * A client that remembers servers, their channels and their roles, and nothing that grows with use.
 *
 * The adapter reads the gateway's own payloads, which include DMs. `Partials.Channel`, which the SDK's `messageCreate`
 * would need for them, stays off: it keeps every DM channel for good, in a cache that cannot be capped.
 */
export function createClient(settings: DiscordSettings, readsMessages: boolean, pacing: Pacing): Client {
  const { Guilds, GuildMessages, DirectMessages, MessageContent } = GatewayIntentBits;
  const onlyTheBot = {
    maxSize: 0,
    keepOverLimit: ({ id, client }: { id: string; client: Client }) => id === client.user?.id,
  };
  return new Client({
    intents: [Guilds, GuildMessages, DirectMessages, ...(readsMessages ? [MessageContent] : [])],
    ...(settings.shards ? { shards: [...settings.shards.ids], shardCount: settings.shards.count } : { shards: 'auto' }),
    allowedMentions: { parse: NO_MENTIONS.parse, repliedUser: NO_MENTIONS.replied_user },
    rest: { ...restOptions(settings), rejectOnRateLimit: () => true },
    ws: {
      buildStrategy: (manager) => pacing.strategy(manager),
      buildIdentifyThrottler: (manager) => pacing.throttler(manager),
    },
    makeCache: Options.cacheWithLimits({
      UserManager: onlyTheBot,
      GuildMemberManager: onlyTheBot,
      MessageManager: 0,
      EntitlementManager: 0,
      GuildEmojiManager: 0,
      GuildStickerManager: 0,
      GuildScheduledEventManager: 0,
      PresenceManager: 0,
      ReactionManager: 0,
      StageInstanceManager: 0,
      ThreadMemberManager: 0,
      VoiceStateManager: 0,
    }),
  });
}
