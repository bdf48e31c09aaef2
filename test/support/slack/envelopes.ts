import { BOT_USER, CHANNELS, TEAM, userId } from './workspace.ts';

/** Builds what Slack sends when a person acts. Text goes in as given, so it must already be in Slack's markup. */
export function createEnvelopes(workspace, base) {
  function trigger() {
    const id = workspace.nextId('trigger-');
    workspace.triggers.set(id, Date.now());
    return id;
  }

  function responseUrl(user, channel, source) {
    const url = `${base}/response/${workspace.nextId('secret-')}`;
    workspace.responseUrls.set(url, { user, channel, source, issued: Date.now(), uses: 0 });
    return url;
  }

  function interactive(who, details) {
    const user = { id: userId(who), username: who, name: who, team_id: TEAM };
    return { type: 'interactive', payload: { team: { id: TEAM }, user, trigger_id: trigger(), ...details } };
  }

  function event(body) {
    const authorizations = [{ team_id: TEAM, user_id: BOT_USER, is_bot: true }];
    const payload = { type: 'event_callback', team_id: TEAM, event_id: workspace.nextId('Ev'), authorizations };
    return { type: 'events_api', payload: { ...payload, event: body } };
  }

  return {
    event,

    slash(text, { who = 'a', channel = CHANNELS.general, command = '/fv' } = {}) {
      const user_id = userId(who);
      const person = { team_id: TEAM, channel_id: channel, user_id, user_name: who };
      const handles = { trigger_id: trigger(), response_url: responseUrl(user_id, channel) };
      return { type: 'slash_commands', payload: { command, text, ...person, ...handles } };
    },

    /** `type` is `message` or `app_mention`; any further fields go into the event. */
    said(type, text, { who = 'a', channel = CHANNELS.general, ...fields } = {}) {
      const kind = type === 'message' && { channel_type: channel.startsWith('D') ? 'im' : 'channel' };
      return event({ type, text, user: userId(who), channel, ts: workspace.nextTs(), ...kind, ...fields });
    },

    /** Slack leaves an ephemeral message's content out of a click on it. */
    messageAction(source, action, who = 'a') {
      const { channel, ts, thread: thread_ts, onlyFor, body } = source;
      return interactive(who, {
        type: 'block_actions',
        actions: [action],
        channel: { id: channel },
        container: { type: 'message', channel_id: channel, message_ts: ts, thread_ts, is_ephemeral: Boolean(onlyFor) },
        message: onlyFor ? undefined : { ts, thread_ts, user: BOT_USER, text: body.text, blocks: body.blocks },
        response_url: responseUrl(userId(who), channel, source),
      });
    },

    viewAction: (view, action, who = 'a') =>
      interactive(who, {
        type: 'block_actions',
        actions: [action],
        container: { type: 'view', view_id: view.id },
        view,
      }),

    /** `values` holds the text, or the picked option's value, by action id. */
    submission(view, values, who = 'a') {
      const states = view.blocks
        .filter(({ type }) => type === 'input')
        .map(({ block_id, element: { type, action_id, options } }) => {
          const value = values[action_id] || null;
          const selected_option = options?.find((option) => option.value === value) ?? null;
          if (options && value && !selected_option) throw new Error(`${action_id} has no option ${value}`);
          return [block_id, { [action_id]: options ? { type, selected_option } : { type, value } }];
        });
      const state = { values: Object.fromEntries(states) };
      return interactive(who, { type: 'view_submission', view: { ...view, state }, response_urls: [] });
    },
  };
}
