import { EventEmitter } from 'node:events';

export const TOKENS = { bot: 'xoxb-loopback-bot', app: 'xapp-loopback-app', signingSecret: 'loopback-signing-secret' };
export const BOT_USER = 'U0BOT';
export const TEAM = 'T0TEAM';
/** The bot is a member of all but `closed`. */
export const CHANNELS = { general: 'C0GENERAL', first: 'C0FIRST', second: 'C0SECOND', closed: 'C0CLOSED' };

const SCOPES = 'commands chat:write app_mentions:read im:history im:write files:write channels:history groups:history';

export const userId = (who) => `U1${who.toUpperCase()}`;
export const directChannel = (user) => `D${user.slice(1)}`;

/** What the loopback Slack knows. Tests read the records and change the conditions. */
export function createWorkspace() {
  let serial = 0;
  const workspace = {
    /** Emits `message` for each message that is accepted. */
    events: new EventEmitter(),

    /** `{ body, channel, ts, thread, onlyFor, replaced, via, responseUrl }`, oldest first. */
    messages: [],
    /** `{ view, trigger }` for each modal opened or updated, and `{ view, user }` for each home page. */
    views: [],
    /** `{ name, content, channel }` for each finished upload. */
    files: [],
    /** The name of every call received: a Web API method, `response_url` or `upload`. */
    calls: [],
    violations: [],

    tokens: { bot: TOKENS.bot, app: TOKENS.app },
    scopes: new Set(SCOPES.split(' ')),
    /** Block types that get a whole message refused, as an image does when Slack cannot download it. */
    refusedBlocks: new Set(),
    triggerLifeMs: 3000,
    responseUrlLifeMs: 30 * 60_000,

    triggers: new Map(),
    responseUrls: new Map(),
    uploads: new Map(),

    nextId: (prefix) => `${prefix}${++serial}`,
    nextTs: () => `1700000000.${String(++serial).padStart(6, '0')}`,
    post(message) {
      const posted = { ts: workspace.nextTs(), replaced: false, ...message };
      workspace.messages.push(posted);
      workspace.events.emit('message', posted);
      return posted;
    },
    /** Drops the records, so that a long benchmark does not fill the memory. */
    forget() {
      for (const record of [workspace.messages, workspace.views, workspace.files, workspace.calls]) record.length = 0;
      workspace.triggers.clear();
      workspace.responseUrls.clear();
    },
  };
  return workspace;
}
