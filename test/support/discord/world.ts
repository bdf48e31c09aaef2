/** The application, the server and the people that the loopback Discord knows, in the shapes of its payloads. */

export const TOKEN = 'loopback.discord.token';
/** Also the id of the bot's user. */
export const APPLICATION = '900000000000000001';
export const BOT_ROLE = '900000000000000002';
export const OTHER_ROLE = '900000000000000003';
/** With two shards this server is on shard 1, while DMs are always on shard 0. */
export const GUILD = String((200000000001n << 22n) + 1n);
export const GENERAL = '700000000000000001';
export const CHANNELS: [string, string] = ['700000000000000002', '700000000000000003'];
/** A thread under the first of `CHANNELS`. */
export const THREAD = '700000000000000004';

export const EPHEMERAL = 64;
export const BOT = { id: APPLICATION, username: 'fv', discriminator: '0', avatar: null, bot: true };

const SINCE = '2026-01-01T00:00:00.000Z';
const FIRST_PERSON = 100000000000000000n;
const DM_OFFSET = 400000000000000000n;
let lastId = 1300000000000000000n;

export function nextId() {
  return String(++lastId);
}

/** `who` is up to ten letters and digits. */
export function person(who = 'a') {
  return {
    id: String(FIRST_PERSON + BigInt(Number.parseInt(who, 36))),
    username: who,
    discriminator: '0',
    avatar: null,
  };
}

export function dmChannel(userId) {
  return String(BigInt(userId) + DM_OFFSET);
}

export function isDm(channel) {
  return channel.startsWith('5');
}

function member(user, roles = []) {
  return { user, roles, joined_at: SINCE, deaf: false, mute: false, flags: 0, permissions: '0' };
}

export function guild() {
  const role = (id, name, tags) => ({ id, name, tags, permissions: '0', position: 0, colors: { primary_color: 0 } });
  const metadata = { archived: false, auto_archive_duration: 1440, archive_timestamp: SINCE, locked: false };
  return {
    id: GUILD,
    name: 'savers',
    joined_at: SINCE,
    roles: [role(GUILD, '@everyone'), role(BOT_ROLE, 'fv', { bot_id: BOT.id }), role(OTHER_ROLE, 'team')],
    channels: [GENERAL, ...CHANNELS].map((id) => ({ id, type: 0, name: id, permission_overwrites: [] })),
    threads: [{ id: THREAD, type: 11, name: 'thread', parent_id: CHANNELS[0], thread_metadata: metadata }],
    members: [member(BOT, [BOT_ROLE])],
  };
}

export function messageIn(channel, author, fields) {
  const ids = (pattern) => Array.from((fields.content ?? '').matchAll(pattern), (match) => match[1]);
  return {
    id: nextId(),
    type: 0,
    channel_id: channel,
    ...(isDm(channel) ? { channel_type: 1 } : { channel_type: 0, guild_id: GUILD }),
    author,
    timestamp: SINCE,
    content: '',
    embeds: [],
    components: [],
    attachments: [],
    mentions: ids(/<@!?(\d+)>/g).map((id) => (id === BOT.id ? BOT : { ...person(), id })),
    mention_roles: ids(/<@&(\d+)>/g),
    mention_everyone: /@everyone|@here/.test(fields.content),
    ...fields,
  };
}

/** With `userInstall` it comes from a server that the bot is not in. */
export function interactionIn(channel, user, { userInstall, ...fields }) {
  const id = nextId();
  const place = isDm(channel)
    ? { context: 1, user, channel: { id: channel, type: 1, recipients: [user] } }
    : { context: 0, member: member(user), guild_id: userInstall ? nextId() : GUILD, channel: { id: channel, type: 0 } };
  return {
    id,
    application_id: APPLICATION,
    token: `interaction-token-${id}`,
    version: 1,
    channel_id: channel,
    locale: 'en-US',
    app_permissions: '0',
    entitlements: [],
    authorizing_integration_owners: userInstall ? { 1: user.id } : { 0: place.guild_id ?? '0' },
    ...place,
    ...fields,
  };
}

/** The data of `/fv <name>`. `focused` names the option that is being completed. */
export function commandData(name, values, focused) {
  const options = Object.entries(values).map(([option, value]) => ({
    name: option,
    type: typeof value === 'boolean' ? 5 : 3,
    value,
    ...(option === focused && { focused: true }),
  }));
  return { id: APPLICATION, type: 1, name: 'fv', options: [{ type: 1, name, options }] };
}
