import { toJson } from '../../src/adapters/terminal/render.ts';
import { SavingsBot } from '../../src/commands/bot.ts';

export const SETTINGS = { currency: 'USD', locale: 'en-US', chartMode: 'quickchart' };

/** A person talking to a bot of their own. Each method gives the reply, with its `--json` object as `json`. */
export function chat(settings = {}, bot = new SavingsBot({ ...SETTINGS, ...settings })) {
  const send = (input, request) => {
    const { reply } = bot.respond({ input, person: 'a', conversation: 'here', audience: 'private', ...request });
    return reply && { ...reply, json: JSON.parse(toJson(reply)) };
  };
  const payloadOf = (reply, label) => {
    const button = reply.buttons.find((candidate) => candidate.label === label);
    if (!button) throw new Error(`No button ${label} among ${reply.buttons.map((each) => each.label)}`);
    return button.payload;
  };
  return {
    bot,
    send,
    say: (text, request) => send({ type: 'text', text }, request),
    click: (reply, label, request) => send({ type: 'control', payload: payloadOf(reply, label) }, request),
    choose: (reply, choice, request) => send({ type: 'control', payload: reply.menu.payload, choice }, request),
    submit: (form, values, request) => send({ type: 'form', payload: form.payload, values }, request),
  };
}

const shared = chat();

/** The `--json` object for one message with no conversation around it. */
export function ask(text) {
  return shared.say(text, { conversation: undefined }).json;
}
