/** The bot scopes that the app needs, each with what stops working without it. */
const SCOPES = {
  commands: 'the slash command',
  'chat:write': 'answers to mentions and DMs',
  'app_mentions:read': 'mentions',
  'im:history': 'DMs',
  'im:write': 'CSV files',
  'files:write': 'CSV files',
};

const CHANNEL_SCOPES = {
  'channels:history': 'public channels in FAQ_CHANNELS',
  'groups:history': 'private channels in FAQ_CHANNELS',
};

const EVENTS = ['app_mention', 'message.im', 'app_home_opened', 'app_uninstalled', 'tokens_revoked'];
const CHANNEL_EVENTS = ['message.channels', 'message.groups'];

export function botScopes(watchesChannels: boolean): Readonly<Record<string, string>> {
  return watchesChannels ? { ...SCOPES, ...CHANNEL_SCOPES } : SCOPES;
}

export function botEvents(watchesChannels: boolean): readonly string[] {
  return watchesChannels ? [...EVENTS, ...CHANNEL_EVENTS] : EVENTS;
}
