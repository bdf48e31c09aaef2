import { slackViolations } from './limits.ts';
import { BOT_USER, CHANNELS, directChannel, TEAM } from './workspace.ts';

const RESPONSE_URL_USES = 5;
const JSON_ARGUMENTS = ['blocks', 'view', 'files'];
const SCOPE_OF = {
  'chat.postMessage': 'chat:write',
  'chat.postEphemeral': 'chat:write',
  'conversations.open': 'im:write',
  'conversations.history': 'channels:history',
  'files.getUploadURLExternal': 'files:write',
  'files.completeUploadExternal': 'files:write',
};

/** Slack's word for why it will not do something. */
export class Refusal extends Error {}

function violation(workspace, reason, ...problems) {
  workspace.violations.push(...problems);
  return new Refusal(reason);
}

function checkContent(workspace, content, reason) {
  const problems = slackViolations(content);
  if (problems.length > 0) throw violation(workspace, reason, ...problems);
  if (content.blocks?.some(({ type }) => workspace.refusedBlocks.has(type))) throw new Refusal(reason);
}

function joined(channel = '') {
  if (channel === CHANNELS.closed) throw new Refusal('not_in_channel');
  if (channel.startsWith('U')) return directChannel(channel);
  if (channel.startsWith('D') || Object.values(CHANNELS).includes(channel)) return channel;
  throw new Refusal('channel_not_found');
}

function postMessage(workspace, body, via, onlyFor) {
  const channel = joined(body.channel);
  checkContent(workspace, body, 'invalid_blocks');
  const { thread_ts: thread } = body;
  if (onlyFor && thread && !workspace.messages.some((message) => message.thread === thread)) {
    workspace.violations.push('an ephemeral message in a thread without replies is never shown');
  }
  return { channel, ts: workspace.post({ body, channel, thread, onlyFor, via }).ts };
}

function showView(workspace, view, id, details) {
  checkContent(workspace, view, 'invalid_arguments');
  const shown = { ...view, id };
  workspace.views.push({ ...details, view: shown });
  return { view: shown };
}

const METHODS = {
  'auth.test': () => ({ user_id: BOT_USER, bot_id: 'B0BOT', user: 'fv', team: 'Loopback', team_id: TEAM }),
  'apps.connections.open': (_workspace, _args, base) => ({ url: `${base.replace('http', 'ws')}/socket` }),
  'chat.postMessage': (workspace, args) => postMessage(workspace, args, 'chat.postMessage'),
  'chat.postEphemeral'(workspace, args) {
    if (!args.user) throw violation(workspace, 'user_not_in_channel', 'an ephemeral message names no user');
    return postMessage(workspace, args, 'chat.postEphemeral', args.user);
  },
  'conversations.open': (_workspace, { users }) => ({ channel: { id: directChannel(users) } }),
  'conversations.history': (_workspace, { channel }) => ({ channel: joined(channel), messages: [] }),
  'views.open'(workspace, { trigger_id: trigger, view }) {
    const issued = workspace.triggers.get(trigger);
    if (issued === undefined) throw violation(workspace, 'invalid_trigger_id', 'a trigger is unknown or used twice');
    if (Date.now() - issued >= workspace.triggerLifeMs) throw new Refusal('expired_trigger_id');
    workspace.triggers.delete(trigger);
    return showView(workspace, view, workspace.nextId('V'), { trigger });
  },
  'views.update'(workspace, { view_id, view }) {
    const open = workspace.views.find((shown) => shown.view.id === view_id);
    if (!open) throw violation(workspace, 'not_found', 'an unknown view was updated');
    return showView(workspace, view, view_id, { trigger: open.trigger });
  },
  'views.publish': (workspace, { user_id: user, view }) => showView(workspace, view, workspace.nextId('V'), { user }),
  'files.getUploadURLExternal'(workspace, { filename, length }, base) {
    const id = workspace.nextId('F');
    workspace.uploads.set(id, { name: filename, length: Number(length) });
    return { file_id: id, upload_url: `${base}/upload/${id}` };
  },
  'files.completeUploadExternal'(workspace, { files, channel_id = '' }) {
    if (channel_id.startsWith('U')) throw violation(workspace, 'invalid_arguments', 'a file went to a user id');
    const channel = joined(channel_id);
    for (const { id } of files) {
      const { name, content } = workspace.uploads.get(id) ?? {};
      if (content === undefined) throw violation(workspace, 'file_not_found', 'a file was completed but not uploaded');
      workspace.uploads.delete(id);
      workspace.files.push({ name, content, channel });
    }
    return { files };
  },
};

/** Runs a Web API method on its form-encoded arguments. */
export function callMethod(workspace, method, token, body, base) {
  if (!METHODS[method]) throw violation(workspace, 'unknown_method', `unknown method ${method}`);
  if (token !== workspace.tokens[method.startsWith('apps.') ? 'app' : 'bot']) throw new Refusal('invalid_auth');
  if (SCOPE_OF[method] && !workspace.scopes.has(SCOPE_OF[method])) throw new Refusal('missing_scope');
  const args = [...new URLSearchParams(body)].map(([name, value]) => [
    name,
    JSON_ARGUMENTS.includes(name) ? JSON.parse(value) : value,
  ]);
  return METHODS[method](workspace, Object.fromEntries(args), base);
}

export function receiveUpload(workspace, id, content) {
  const upload = workspace.uploads.get(id);
  if (upload?.length !== Buffer.byteLength(content)) {
    throw violation(workspace, 'invalid_upload', 'an upload is not of the length announced');
  }
  upload.content = content;
}

export function receiveResponse(workspace, responseUrl, body) {
  const grant = workspace.responseUrls.get(responseUrl);
  if (!grant || Date.now() - grant.issued >= workspace.responseUrlLifeMs) throw new Refusal('expired_url');
  if (++grant.uses > RESPONSE_URL_USES) throw new Refusal('used_url');
  checkContent(workspace, body, 'invalid_blocks');
  const { user, channel, source } = grant;
  const common = { body, channel, responseUrl, via: 'response_url' };
  // The answer to a click overwrites the message unless told otherwise, and cannot change who sees it.
  if (source && body.replace_original !== false) {
    if (source.onlyFor && body.response_type === 'in_channel') {
      throw violation(workspace, 'invalid_payload', 'an ephemeral message cannot be made public');
    }
    return workspace.post({ ...common, ts: source.ts, thread: source.thread, onlyFor: source.onlyFor, replaced: true });
  }
  const onlyFor = body.response_type === 'in_channel' ? undefined : user;
  return workspace.post({ ...common, thread: body.thread_ts, onlyFor });
}
