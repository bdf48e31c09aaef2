import { choicesViolations, commandViolations, discordViolations, modalViolations } from './limits.ts';
import { APPLICATION, BOT, dmChannel, EPHEMERAL, GUILD, messageIn } from './world.ts';

/** The responses that each type of interaction allows: a command, a click, autocomplete, a submitted modal. */
const RESPONSES = { 2: [4, 5, 9], 3: [4, 5, 6, 7, 9], 4: [8], 5: [4, 5, 6, 7] };
const MESSAGE_CONTENT_FLAG = 1 << 19;

/** An error response. One with `violations` is the client's fault. */
export class Refusal extends Error {
  constructor(status, code, violations = []) {
    super(`refused with ${code}`);
    Object.assign(this, { status, code, violations });
  }
}

export function check(violations) {
  if (violations.length > 0) throw new Refusal(400, 50035, violations);
}

function checkMessage(body, files) {
  const missing = (body.attachments ?? []).filter(({ id }) => !files.some(({ key }) => key === `files[${id}]`));
  check([...discordViolations(body), ...missing.map(({ filename }) => `${filename} was not uploaded`)]);
}

function publish(server, channel, body, files, extras) {
  const message = messageIn(channel, BOT, { ...body, ...extras });
  const sent = { message, files };
  if (server.settings.record) server.sent.push(sent);
  return sent;
}

function answer(server, exchange, body, files) {
  checkMessage(body, files);
  const { event, response } = exchange;
  const replaced = response.type === 6 || response.type === 7;
  const extras = replaced ? { id: event.message.id, flags: event.message.flags } : { flags: response.data?.flags ?? 0 };
  const sent = Object.assign(publish(server, event.channel_id, body, files, extras), { replaced });
  exchange.settle({ sent });
  return sent.message;
}

function callback(server, { params: [id, token], body, files }) {
  const exchange = server.exchanges.get(token);
  if (exchange?.response) throw new Refusal(400, 40060);
  if (exchange?.event.id !== id || Date.now() >= exchange.expiresAt) throw new Refusal(404, 10062);
  const { type, data } = body;
  const updates = type === 6 || type === 7;
  if (!RESPONSES[exchange.event.type].includes(type) || (updates && !exchange.event.message)) {
    check([`response ${type} cannot answer interaction ${exchange.event.type}`]);
  }
  if (type === 4 || type === 7) {
    answer(server, { ...exchange, response: body }, data, files);
  } else if (type === 8) {
    check(choicesViolations(data));
    exchange.settle({ choices: data.choices });
  } else if (type === 9) {
    check(modalViolations(data));
    exchange.settle({ modal: data });
  }
  exchange.response = body;
}

function acknowledged(server, token) {
  const exchange = server.exchanges.get(token);
  if (!exchange?.response) throw new Refusal(404, 10015);
  return exchange;
}

function post(server, { params: [channel], body, files }) {
  checkMessage(body, files);
  if (String(body.nonce ?? '').length > 25) check(['the nonce is longer than 25 characters']);
  if (body.flags & EPHEMERAL) check(['only the answer to an interaction can be ephemeral']);
  const denied = server.denied.get(channel) ?? [];
  const needs = { SendMessages: true, EmbedLinks: body.embeds?.length, AttachFiles: files.length };
  if (denied.some((permission) => needs[permission])) throw new Refusal(403, 50013);
  if (body.message_reference && denied.includes('ReadMessageHistory')) throw new Refusal(400, 160002);
  const earlier = body.enforce_nonce && server.sent.find(({ message }) => message.nonce === body.nonce);
  if (earlier) return earlier.message;
  const { message } = publish(server, channel, body, files, { flags: 0 });
  server.gateway.dispatch('MESSAGE_CREATE', message);
  return message;
}

function register(server, { params: [, guild], body }) {
  if (guild && guild !== GUILD) throw new Refusal(403, 50001);
  check(body.flatMap(commandViolations));
  if (body.some((command) => command.integration_types?.includes(1))) {
    if (guild) check(['only a global command can be installed by a user']);
    if (!server.settings.userInstall) throw new Refusal(400, 50035);
  }
  server.commands[guild ? 'guild' : 'global'] = body;
  return body;
}

function application({ settings }) {
  return {
    id: APPLICATION,
    flags: settings.messageContent ? MESSAGE_CONTENT_FLAG : 0,
    integration_types_config: settings.userInstall ? { 0: {}, 1: {} } : { 0: {} },
    interactions_endpoint_url: settings.endpointUrl ?? null,
  };
}

function gatewayInfo({ gateway, settings }) {
  const limit = { total: 1000, remaining: settings.loginsLeft, reset_after: 60_000, max_concurrency: 16 };
  return { url: gateway.url, shards: settings.shards, session_start_limit: limit };
}

function readGuild(_server, { params: [id] }) {
  if (id !== GUILD) throw new Refusal(404, 10004);
  return { id };
}

const ORIGINAL = '/webhooks/{webhook_id}/{webhook_token}/messages/@original';

/** By the name that faults and the call log use: the method, the path as Discord's schema has it, and the handler. */
export const ROUTES = {
  callback: ['POST', '/interactions/{interaction_id}/{interaction_token}/callback', callback],
  edit: [
    'PATCH',
    ORIGINAL,
    (server, call) => answer(server, acknowledged(server, call.params[1]), call.body, call.files),
  ],
  delete: ['DELETE', ORIGINAL, (server, call) => acknowledged(server, call.params[1]).settle({ deleted: true })],
  post: ['POST', '/channels/{channel_id}/messages', post],
  openDm: ['POST', '/users/@me/channels', (_server, { body }) => ({ id: dmChannel(body.recipient_id), type: 1 })],
  register: ['PUT', '/applications/{application_id}/commands', register],
  registerGuild: ['PUT', '/applications/{application_id}/guilds/{guild_id}/commands', register],
  gateway: ['GET', '/gateway/bot', gatewayInfo],
  application: ['GET', '/applications/@me', application],
  guild: ['GET', '/guilds/{guild_id}', readGuild],
};
