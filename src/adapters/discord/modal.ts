/**
 * A form as a modal, and back. The modal's id is always a marker. Its state rides in the ids of the text inputs, as
 * `<field name>|<piece>|`, or if it is too long for them stays in the footer of the message that opened the modal.
 */
import {
  type APILabelComponent,
  type APIModalInteractionResponseCallbackData,
  type APIModalSubmission,
  ComponentType,
  TextInputStyle,
} from 'discord.js';
import type { Input } from '../../commands/request.ts';
import type { Field, Form } from '../../reply/reply.ts';
import { fittingChoices } from './controls.ts';
import { clip, LIMIT } from './limits.ts';
import { typedText } from './markup.ts';
import { markerFor, payloadOf, stateOf } from './payloads.ts';

/** Keeps what was typed small enough to travel in the button that reopens a refused form. */
const LONGEST_ENTRY = 100;

function labelled(field: Field, id: string): APILabelComponent {
  const label = { type: ComponentType.Label, label: clip(field.label, LIMIT.modalLabel) } as const;
  const description = field.error ? clip(field.error, LIMIT.optionDescription) : undefined;
  const shared = { custom_id: id, required: false, placeholder: clip(field.example, LIMIT.placeholder) || undefined };
  if (field.options) {
    const options = fittingChoices(field.options).map((option) => ({
      ...option,
      default: option.value === field.value,
    }));
    return {
      ...label,
      description,
      component: { ...shared, type: ComponentType.StringSelect, min_values: 0, options },
    };
  }
  const value = clip(field.value, LIMIT.modalValue);
  const text = { value: value || undefined, max_length: Math.max(LONGEST_ENTRY, value.length) };
  return {
    ...label,
    description,
    component: { ...shared, ...text, type: ComponentType.TextInput, style: TextInputStyle.Short },
  };
}

/**
 * `tag` has to differ each time, or phones show what the last modal with that id held. Undefined when there is nowhere
 * to keep the form's state.
 */
export function renderModal(
  form: Form,
  tag: string,
  statesInMessage: readonly string[],
): APIModalInteractionResponseCallbackData | undefined {
  const fields = form.fields.filter((field) => field.essential).slice(0, LIMIT.modalFields);
  const state = stateOf(form.payload);
  let rest = state;
  const idsWithState = fields.map(({ name, options }) => {
    const piece = options ? '' : rest.slice(0, LIMIT.customId - name.length - 2);
    rest = rest.slice(piece.length);
    // The closing bar protects a space at the end of the piece.
    return piece ? `${name}|${piece}|` : name;
  });
  if (rest && !statesInMessage.includes(state)) return undefined;
  return {
    custom_id: markerFor(form.payload, tag),
    title: clip(form.title, LIMIT.modalLabel),
    components: fields.map((field, index) => labelled(field, (!rest && idsWithState[index]) || field.name)),
  };
}

/** Undefined when the form's state has gone from its message. */
export function readModal(data: APIModalSubmission, statesInMessage: readonly string[]): Input | undefined {
  const values: Record<string, string> = {};
  let carried = '';
  for (const row of data.components) {
    if (row.type !== ComponentType.Label) continue;
    const { component } = row;
    const [name = ''] = component.custom_id.split('|', 1);
    carried += component.custom_id.slice(name.length + 1, -1);
    if (component.type === ComponentType.TextInput) values[name] = typedText(component.value ?? '');
    else if (component.type === ComponentType.StringSelect) values[name] = component.values?.[0] ?? '';
  }
  const payload = payloadOf(data.custom_id, [carried, ...statesInMessage]);
  return payload === undefined ? undefined : { type: 'form', payload, values };
}
