import type { Driver, Seen, SeenForm } from '../driver.ts';
import { until } from '../wait.ts';
import { readMarkdown } from './markdown.ts';
import { discordServer } from './server.ts';
import { BOT, CHANNELS, dmChannel, EPHEMERAL, isDm, person } from './world.ts';

function controlsOf(message, type) {
  return message.components.flatMap((row) => row.components).filter((control) => control.type === type);
}

function chartOf({ message, files }) {
  const png = files.find(({ name }) => name.endsWith('.png'));
  if (png) return { png: png.data, alt: message.attachments.find(({ filename }) => filename === png.name).description };
  const image = message.embeds.find((embed) => embed.image)?.image;
  return image && { url: image.url, alt: image.description };
}

/** An entry of the server's `sent`, as a person sees it. */
export function see(sent): Seen {
  const { message, replaced = false } = sent;
  const inChannel = message.flags & EPHEMERAL ? 'private' : 'public';
  const texts = [message.content, ...message.embeds.map((embed) => embed.description)];
  return {
    text: readMarkdown(texts.filter(Boolean).join('\n')).text,
    audience: isDm(message.channel_id) ? 'direct' : inChannel,
    threaded: Boolean(message.message_reference),
    replaced,
    chart: chartOf(sent),
    buttons: controlsOf(message, 2).map(({ label }) => label),
    options: controlsOf(message, 3).flatMap(({ options }) => options.map(({ label }) => label)),
    raw: message,
  };
}

function labelled(items, label) {
  const found = items.find((item) => item.label === label);
  if (!found) throw new Error(`There is no "${label}" among: ${items.map((item) => item.label).join(', ')}`);
  return found;
}

function fieldName({ custom_id: id }) {
  return id.split('|')[0];
}

function prefill({ value, options }) {
  return value ?? options?.find((option) => option.default)?.value ?? '';
}

/** A field as a client submits it. A client would not let a person enter what is refused here. */
function submitted(input, value) {
  const { type, custom_id, options, max_length: most = 4000 } = input;
  const possible = options ? !value || options.some((option) => option.value === value) : value.length <= most;
  if (!possible) throw new Error(`${fieldName(input)} cannot hold "${value}"`);
  return { type: 18, component: { type, custom_id, ...(options ? { values: value ? [value] : [] } : { value }) } };
}

/** `settings` are those of `discordServer`. */
export async function discordDriver(settings = {}): Promise<Driver> {
  const server = await discordServer(settings);
  const sessionAt = new Map();
  let filesTaken = 0;

  async function outcome(exchange, kind) {
    const found = await until(() => exchange.outcome ?? server.violations[0], 'the answer to an interaction');
    if (!found[kind]) throw new Error(`Expected ${kind}, and got ${JSON.stringify(found)}`);
    return found[kind];
  }

  const answerTo = async (exchange) => see(await outcome(exchange, 'sent'));

  async function say(content, from) {
    const { id } = server.say(content, from);
    return see(await until(() => server.sent.find(({ message }) => message.nonce === id), 'the answer to a message'));
  }

  /** A client offers only what is registered. */
  async function run(name, values, who) {
    const [command] = await until(() => server.commands.global, 'the registration of /fv');
    const offered = command.options.find((option) => option.name === name)?.options;
    if (!offered || Object.keys(values).some((key) => !offered.some((option) => option.name === key))) {
      throw new Error(`/fv ${name} is not registered with the options: ${Object.keys(values).join(', ')}`);
    }
    return server.command(name, values, { who });
  }

  const use = (message, data, who) => server.interact({ type: 3, data, message, channel: message.channel_id, who });
  const press = ({ raw }, label, who) =>
    use(raw, { component_type: 2, custom_id: labelled(controlsOf(raw, 2), label).custom_id }, who);

  return {
    server,
    env: server.env,
    channels: CHANNELS,
    violations: server.violations,
    close: () => server.close(),

    /** A process logs in before it is ready, so a new address belongs to the newest session. */
    attach(url) {
      if (!sessionAt.get(url)?.socket) sessionAt.set(url, server.gateway.connected.at(-1));
      server.gateway.preferred = sessionAt.get(url);
    },

    subcommand: async (name, values = {}, who = 'a') => answerTo(await run(name, values, who)),
    slash: async (text, who) => answerTo(await run('ask', { text }, who)),
    mention: (text, who) => say(`<@${BOT.id}> ${text}`, { who }),
    direct: (text, who) => say(text, { who, channel: dmChannel(person(who).id) }),

    async chatter(channel, text, { mention, ...from } = {}) {
      server.say(mention ? `<@${BOT.id}> ${text}` : text, { channel, ...from });
    },
    postedIn: (channel) =>
      server.sent.filter(({ message }) => message.channel_id === channel && !(message.flags & EPHEMERAL)).map(see),

    click: async (message, label, who) => answerTo(press(message, label, who)),
    async choose({ raw }, label, who) {
      const [menu] = controlsOf(raw, 3);
      const { value } = labelled(menu?.options ?? [], label);
      return answerTo(use(raw, { component_type: 3, custom_id: menu.custom_id, values: [value] }, who));
    },

    async openForm(from, who): Promise<SeenForm> {
      const exchange = from ? press(from.message, from.label, who) : await run('form', {}, who);
      const modal = await outcome(exchange, 'modal');
      const values = modal.components.map(({ component }) => [fieldName(component), prefill(component)]);
      return { values: Object.fromEntries(values), raw: { modal, message: exchange.event.message } };
    },
    async submit({ raw: { modal, message } }, changes, who) {
      const inputs = modal.components.map(({ component }) => component);
      const absent = Object.keys(changes).find((name) => !inputs.some((input) => fieldName(input) === name));
      if (absent) throw new Error(`The form has no field ${absent}`);
      const components = inputs.map((input) => submitted(input, changes[fieldName(input)] ?? prefill(input)));
      const data = { custom_id: modal.custom_id, components };
      return answerTo(server.interact({ type: 5, data, message, channel: message?.channel_id, who }));
    },

    async nextFile() {
      const texts = () => server.sent.flatMap(({ files }) => files).filter(({ name }) => !name.endsWith('.png'));
      const { name, data } = await until(() => texts()[filesTaken], 'a file');
      filesTaken++;
      return { name, content: data.toString() };
    },
  };
}
