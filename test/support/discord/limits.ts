/** Discord's documented rules, written apart from the adapter's own numbers so that each checks the other. */

const COMMAND_NAME = /^[-_a-z0-9]{1,32}$/;

function sized(what, value, least, most) {
  const size = value?.length ?? 0;
  return size >= least && size <= most ? [] : [`${what} has length ${size}, outside ${least} to ${most}`];
}

function unless(holds, violation) {
  return holds ? [] : [violation];
}

function unique(what, values) {
  return unless(new Set(values).size === values.length, `${what} is used twice`);
}

function embedTexts({ title, description, footer, author, fields = [] }) {
  return [title, description, footer?.text, author?.name, ...fields.flatMap(({ name, value }) => [name, value])];
}

function embedViolations(embed, attachments) {
  const url = embed.image?.url;
  const uploaded = attachments.some(({ filename }) => url === `attachment://${filename}`);
  return [
    ...unless(url || embedTexts(embed).some((text) => text?.trim()), 'an embed is empty'),
    ...sized('embed title', embed.title, 0, 256),
    ...sized('embed description', embed.description, 0, 4096),
    ...sized('embed footer', embed.footer?.text, 0, 2048),
    ...sized('embed fields', embed.fields, 0, 25),
    ...(embed.fields ?? []).flatMap(({ name, value }) => [
      ...sized('field name', name, 1, 256),
      ...sized('field value', value, 1, 1024),
    ]),
    ...sized('image URL', url, 0, 2048),
    ...unless(!url || uploaded || /^https?:\/\/\S+$/.test(url), 'an image is neither a link nor an attachment'),
  ];
}

function selectViolations({ custom_id: id, placeholder, options = [] }) {
  const values = options.map(({ value }) => value);
  return [
    ...sized('custom_id', id, 1, 100),
    ...sized('menu placeholder', placeholder, 0, 150),
    ...sized('menu options', options, 1, 25),
    ...options.flatMap(({ label }) => sized('option label', label, 1, 100)),
    ...values.flatMap((value) => sized('option value', value, 1, 100)),
    ...unique('an option value', values),
    ...unless(options.filter((option) => option.default).length <= 1, 'a menu has two defaults'),
  ];
}

function buttonViolations({ label, custom_id: id, url }) {
  return [
    ...sized('button label', label, 1, 80),
    ...(url ? sized('button URL', url, 1, 512) : sized('custom_id', id, 1, 100)),
  ];
}

function rowViolations({ type, components = [] }) {
  return [
    ...unless(type === 1, 'a control is outside a row'),
    ...sized('row', components, 1, components.every((control) => control.type === 2) ? 5 : 1),
    ...components.flatMap((control) => (control.type === 2 ? buttonViolations(control) : selectViolations(control))),
  ];
}

/** Every rule that the JSON body of a message breaks. */
export function discordViolations({ content, embeds = [], components = [], attachments = [] }): string[] {
  const ids = components.flatMap((row) => row.components ?? []).flatMap((control) => control.custom_id ?? []);
  return [
    ...unless(content?.trim() || embeds.length + components.length + attachments.length > 0, 'the message is empty'),
    ...sized('content', content, 0, 2000),
    ...sized('embeds', embeds, 0, 10),
    ...embeds.flatMap((embed) => embedViolations(embed, attachments)),
    ...sized('the text of all embeds', embeds.flatMap(embedTexts).join(''), 0, 6000),
    ...sized('rows', components, 0, 5),
    ...components.flatMap(rowViolations),
    ...unique('a custom_id', ids),
    ...sized('attachments', attachments, 0, 10),
    ...attachments.flatMap(({ description }) => sized('alt text', description, 0, 1024)),
  ];
}

function inputViolations(input) {
  if (input.type === 3) return selectViolations(input);
  return [
    ...sized('custom_id', input.custom_id, 1, 100),
    ...sized('input placeholder', input.placeholder, 0, 100),
    ...sized('input value', input.value, 0, Math.min(input.max_length ?? 4000, 4000)),
  ];
}

export function modalViolations({ custom_id: id, title, components = [] }) {
  const labels = components.filter(({ type }) => type === 18);
  const ids = labels.map(({ component }) => component.custom_id);
  return [
    ...sized('custom_id', id, 1, 100),
    ...sized('modal title', title, 1, 45),
    ...sized('modal', components, 1, 5),
    ...unless(labels.length === components.length, 'a field of a modal has no Label'),
    ...labels.flatMap(({ label, description, component }) => [
      ...sized('label', label, 1, 45),
      ...sized('label description', description, 0, 100),
      ...inputViolations(component),
    ]),
    ...unique('a custom_id', ids),
  ];
}

export function choicesViolations({ choices }) {
  return [
    ...sized('choices', choices, 0, 25),
    ...choices.flatMap(({ name, value }) => [
      ...sized('choice name', name, 1, 100),
      ...sized('choice value', value, 1, 100),
    ]),
  ];
}

function describedViolations({ name, description, options = [] }) {
  const names = options.map((option) => option.name);
  const misplaced = options.some((option, index) => option.required && index > 0 && !options[index - 1].required);
  return [
    ...unless(COMMAND_NAME.test(name), `${name} is not a valid name`),
    ...sized(`the description of ${name}`, description, 1, 100),
    ...sized(`the options of ${name}`, options, 0, 25),
    ...unique(`an option of ${name}`, names),
    ...unless(!misplaced, `a required option of ${name} follows an optional one`),
    ...options.flatMap(describedViolations),
  ];
}

function commandText({ name, description, options = [] }) {
  return name + description + options.map(commandText).join('');
}

export function commandViolations(command) {
  return [...describedViolations(command), ...sized('the whole command', commandText(command), 1, 8000)];
}
