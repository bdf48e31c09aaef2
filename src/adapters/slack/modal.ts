import { randomUUID } from 'node:crypto';
import type { types, ViewOutput } from '@slack/bolt';
import { plainText } from '../../reply/plain.ts';
import type { Field, Form, Payload, Reply } from '../../reply/reply.ts';
import { buttonRows, selectOptions } from './controls.ts';
import { clip, plain } from './markup.ts';
import type { Origin } from './origin.ts';

export const FORM_CALLBACK = 'form';

const LIMITS = { title: 24, label: 2000, placeholder: 150, value: 3000, metadata: 3000, error: 300 };

interface Metadata {
  readonly payload: Payload;
  readonly origin: Origin;
}

function fieldElement({ name, value, example, options: choices }: Field): types.InputBlockElement {
  const common = { action_id: name, placeholder: example ? plain(example, LIMITS.placeholder) : undefined };
  if (!choices) return { type: 'plain_text_input', ...common, initial_value: clip(value, LIMITS.value) || undefined };
  const options = selectOptions(choices);
  return { type: 'static_select', ...common, options, initial_option: options.find((one) => one.value === value) };
}

/** The form as a modal; nothing if its payload is more than a modal can carry. */
export function renderModal(form: Form, origin: Origin): types.ModalView | undefined {
  const metadata = JSON.stringify({ payload: form.payload, origin } satisfies Metadata);
  if (metadata.length > LIMITS.metadata) return undefined;
  // Slack keeps what was typed in any block whose id survives an update, which would undo a reset.
  const edition = randomUUID().slice(0, 8);
  const inputs = form.fields.map(
    (field): types.InputBlock => ({
      type: 'input',
      block_id: `${field.name}-${edition}`,
      optional: true,
      label: plain(field.label, LIMITS.label),
      element: fieldElement(field),
    }),
  );
  return {
    type: 'modal',
    callback_id: FORM_CALLBACK,
    private_metadata: metadata,
    title: plain(form.title, LIMITS.title),
    submit: plain('Calculate', LIMITS.title),
    close: plain('Cancel', LIMITS.title),
    blocks: [...inputs, ...buttonRows([form.reset])],
  };
}

/** Only this app can write a modal's metadata, and the command layer checks the payload like any other input. */
export function metadataOf(view: ViewOutput): Metadata {
  return JSON.parse(view.private_metadata);
}

function inputsOf(view: ViewOutput): types.InputBlock[] {
  return view.blocks.filter((block): block is types.InputBlock => block.type === 'input');
}

/** Every field that was shown, the empty ones as ''. */
export function submittedValues(view: ViewOutput): Record<string, string> {
  const entries = inputsOf(view).map(({ block_id = '', element: { action_id = '' } }) => {
    const state = view.state.values[block_id]?.[action_id];
    return [action_id, state?.value ?? state?.selected_option?.value ?? ''];
  });
  return Object.fromEntries(entries);
}

/** A refused form's errors by block id. If none belongs to a field on show, the first field gets the whole refusal. */
export function fieldErrors(view: ViewOutput, reply: Reply): Record<string, string> {
  const inputs = inputsOf(view);
  const errors = inputs.flatMap(({ block_id, element }) => {
    const error = reply.form?.fields.find(({ name }) => name === element.action_id)?.error;
    return error ? [[block_id, clip(error, LIMITS.error)]] : [];
  });
  return Object.fromEntries(errors.length > 0 ? errors : [[inputs[0]?.block_id, clip(plainText(reply), LIMITS.error)]]);
}
