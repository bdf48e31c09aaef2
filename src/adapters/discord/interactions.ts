import {
  type APIApplicationCommandInteractionDataBasicOption,
  type APIInteraction,
  ApplicationCommandOptionType,
  InteractionContextType,
  InteractionResponseType,
  InteractionType,
  MessageFlags,
} from 'discord.js';
import type { Input, Request } from '../../commands/request.ts';
import type { Form, Reply, Status } from '../../reply/reply.ts';
import { describeError } from '../../runtime/errors.ts';
import type { Host } from '../../runtime/platform.ts';
import type { Api } from './api.ts';
import { fittingChoices } from './controls.ts';
import { typedText } from './markup.ts';
import { readModal, renderModal } from './modal.ts';
import { payloadOf, statesIn, tagOf } from './payloads.ts';
import { notice } from './render.ts';
import { Responder, type Target } from './respond.ts';
import { PUBLIC_OPTION } from './slash.ts';

const STATE_GONE = notice(
  'That message has changed or lost its embed, which held its figures. Try its buttons again, or ask again with /fv.',
);

/** Refusals and questions stay private. */
const FIT_FOR_ALL: readonly Status[] = ['answer', 'faq', 'help'];
const PUBLIC_TAG = 'p';

type Audience = Request['audience'];
type Option = APIApplicationCommandInteractionDataBasicOption;

function subcommandOf({ data }: APIInteraction): { name: string; options: readonly Option[] } {
  const first = data && 'options' in data ? data.options?.[0] : undefined;
  if (first?.type !== ApplicationCommandOptionType.Subcommand) return { name: '', options: [] };
  return { name: first.name, options: first.options ?? [] };
}

/** Undefined when the state of a control or form is no longer in its message. */
function inputOf(interaction: APIInteraction): Input | undefined {
  if (interaction.type === InteractionType.ModalSubmit) {
    return readModal(interaction.data, statesIn(interaction.message));
  }
  if (interaction.type === InteractionType.MessageComponent) {
    const { data, message } = interaction;
    const payload = payloadOf(data.custom_id, statesIn(message));
    const choice = 'values' in data ? data.values[0] : undefined;
    return payload === undefined ? undefined : { type: 'control', payload, choice };
  }
  const { name, options } = subcommandOf(interaction);
  const values: Record<string, string> = {};
  for (const option of options) {
    if (option.type === ApplicationCommandOptionType.String) values[option.name] = typedText(option.value);
  }
  return { type: 'command', name, values };
}

/** `public:true`, on this command or on the one that opened this form. */
function askedPublic(interaction: APIInteraction): boolean {
  if (interaction.type === InteractionType.ModalSubmit) return tagOf(interaction.data.custom_id).startsWith(PUBLIC_TAG);
  return subcommandOf(interaction).options.some(({ name, value }) => name === PUBLIC_OPTION && value === true);
}

function audienceOf(interaction: APIInteraction): Audience {
  if (interaction.context === InteractionContextType.BotDM) return 'direct';
  if (interaction.message) return (interaction.message.flags ?? 0) & MessageFlags.Ephemeral ? 'private' : 'public';
  return askedPublic(interaction) ? 'public' : 'private';
}

function placeOf(interaction: APIInteraction, audience: Audience, reply: Reply): Pick<Target, 'replace' | 'ephemeral'> {
  const forOne = { replace: false, ephemeral: audience !== 'direct' };
  const forAll = { replace: false, ephemeral: false };
  if (!interaction.message) return audience === 'public' && FIT_FOR_ALL.includes(reply.status) ? forAll : forOne;
  // A refused form must not take the place of the result that it was opened from.
  if (reply.form) return forOne;
  if (reply.placement === 'public') return forAll;
  if (reply.placement === 'replace') return { replace: true, ephemeral: audience === 'private' };
  return forOne;
}

/** Handles slash commands, autocomplete, clicks and submitted forms. */
export function interactionHandler(api: Api, host: Host): (interaction: APIInteraction) => Promise<void> {
  const responder = new Responder(api, host.log);

  async function complete(interaction: APIInteraction): Promise<void> {
    const { name, options } = subcommandOf(interaction);
    const focused = options.find((option) => 'focused' in option && option.focused);
    const found = focused ? host.bot.suggest(name, focused.name, String(focused.value)) : [];
    const choices = fittingChoices(found).map(({ label, value }) => ({ name: label, value }));
    const type = InteractionResponseType.ApplicationCommandAutocompleteResult;
    // One try: the next keystroke asks again.
    await api.callback(interaction, { type, data: { choices } }, undefined, 1);
  }

  async function openForm(interaction: APIInteraction, form: Form): Promise<boolean> {
    if (interaction.type === InteractionType.ModalSubmit) return false;
    const tag = (askedPublic(interaction) ? PUBLIC_TAG : '') + interaction.id;
    const data = renderModal(form, tag, statesIn(interaction.message));
    if (!data) return false;
    try {
      await api.callback(interaction, { type: InteractionResponseType.Modal, data });
      return true;
    } catch (error) {
      host.log.warn({ error: describeError(error) }, 'a form could not be opened; sending it as a message');
      return false;
    }
  }

  return async (interaction) => {
    if (interaction.type === InteractionType.ApplicationCommandAutocomplete) return complete(interaction);
    const person = (interaction.member?.user ?? interaction.user)?.id;
    if (!person || !host.isNew(`discord:${interaction.id}`)) return;

    const audience = audienceOf(interaction);
    const deliver = async (reply: Reply): Promise<void> => {
      if (reply.form && reply.status === 'help' && (await openForm(interaction, reply.form))) return;
      await responder.reply({ interaction, person, ...placeOf(interaction, audience, reply) }, reply);
    };
    const input = inputOf(interaction);
    if (!input) return deliver(STATE_GONE);
    const answered = await host.dispatch({ input, person, conversation: interaction.channel?.id, audience }, deliver);
    if (!answered) await responder.acknowledge(interaction);
  };
}
