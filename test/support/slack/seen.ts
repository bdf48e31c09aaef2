import type { Seen, SeenForm } from '../driver.ts';

export const escapeText = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const unescapeText = (text) => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

/** What a person reads of a text object. Backticks stay around inline code, as they do in the plain text. */
function readable({ type, text }) {
  if (type === 'plain_text') return text;
  const parts = text
    .split(/(```\n[\s\S]*?\n```|`[^`\n]+`)/)
    .map((part) =>
      part.startsWith('`')
        ? part.replace(/^```\n|\n```$/g, '')
        : part.replace(/(?<![\w\u200b])\*(?!\u200b)([^\n]+?)(?<!\u200b)\*(?![\w])/g, '$1'),
    );
  const linked = parts.join('').replace(/<([^<>|]+)\|([^<>]*)>/g, '$2 ($1)');
  return unescapeText(linked.replaceAll('\u200b', ''));
}

export function blocksText(blocks) {
  const texts = blocks.flatMap((block) => (block.type === 'context' ? block.elements : (block.text ?? [])));
  return texts.map(readable).join('\n');
}

/** Every button and menu option, each with the action that Slack reports when it is used. */
export function controlsIn(blocks = []) {
  return blocks.flatMap(({ type, elements, block_id = 'generated' }) =>
    (type === 'actions' ? elements : []).flatMap(({ type, action_id, text, value, options }) => {
      const action = { type, action_id, block_id };
      if (type === 'button') return { label: text.text, action: { ...action, text, value } };
      return options.map((option) => ({ label: option.text.text, action: { ...action, selected_option: option } }));
    }),
  );
}

export function actionFor(blocks, label) {
  const controls = controlsIn(blocks);
  const control = controls.find((one) => one.label === label);
  if (!control) throw new Error(`No "${label}" among: ${controls.map((one) => one.label).join(', ')}`);
  return control.action;
}

function chartIn(blocks = []) {
  const image = blocks.find(({ type }) => type === 'image');
  if (image) return { url: image.image_url, alt: image.alt_text };
  const native = blocks.find(({ type }) => type === 'data_visualization');
  return native && { native, alt: native.title };
}

/** A message that the server accepted, as its reader sees it. */
export function seen({ body, channel, thread, onlyFor, replaced }): Seen {
  const controls = controlsIn(body.blocks);
  const labels = (type) => controls.filter(({ action }) => action.type === type).map(({ label }) => label);
  const lasting = channel.startsWith('D') ? 'direct' : 'public';
  return {
    text: body.blocks ? blocksText(body.blocks) : unescapeText(body.text),
    audience: onlyFor ? 'private' : lasting,
    threaded: Boolean(thread),
    replaced,
    chart: chartIn(body.blocks),
    buttons: labels('button'),
    options: labels('static_select'),
    raw: body,
  };
}

export function seenForm(view): SeenForm {
  const values = view.blocks
    .filter(({ type }) => type === 'input')
    .map(({ element }) => [element.action_id, element.initial_value ?? element.initial_option?.value ?? '']);
  return { values: Object.fromEntries(values), raw: view };
}
