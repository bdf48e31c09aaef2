export interface DiscordSettings {
  /** `DISCORD_TOKEN` */
  readonly token: string;
  /** `DISCORD_GUILD_ID`: a server that gets the commands at once. */
  readonly guildId?: string;
  /** `DISCORD_API_URL`: the API base without its version, such as `https://discord.com/api`. */
  readonly apiUrl?: string;
  /** `DISCORD_SHARD_IDS` and `DISCORD_SHARD_COUNT`. Without them one process runs as many as Discord recommends. */
  readonly shards?: { readonly ids: readonly number[]; readonly count: number };
}
