/** Slack's documented rules for messages and views, written apart from the adapter so that each checks the other. */

const LINK = /<https?:\/\/[^\s<>|]+(?:\|[^<>]*)?>/g;
const CODE = /```[\s\S]*?```|`[^`\n]+`/g;
const UNESCAPED = /[<>]|&(?!amp;|lt;|gt;)/;
/** What Slack turns into a ping or a link by itself. */
const AUTOMATIC = /(?:^|\W)[@#][a-z]|:\/\/|\bwww\./i;
const LONE_SURROGATE = /[\ud800-\udbff](?![\udc00-\udfff])|(?<![\ud800-\udbff])[\udc00-\udfff]/;

const unless = (holds, violation) => (holds ? [] : [violation]);
const optional = (value, check) => (value === undefined ? [] : check(value));

function string(value, limit, what) {
  if (typeof value !== 'string' || value === '') return [`${what} is missing or empty`];
  return [
    ...unless(value.length <= limit, `${what} has ${value.length} characters, over ${limit}`),
    ...unless(!LONE_SURROGATE.test(value), `${what} holds half a character`),
  ];
}

function list(items, limit, what, check) {
  if (!Array.isArray(items) || items.length === 0) return [`there are no ${what}`];
  return [...unless(items.length <= limit, `${items.length} ${what}, over ${limit}`), ...items.flatMap(check)];
}

function unique(values, what) {
  const given = values.filter((value) => value !== undefined);
  return unless(new Set(given).size === given.length, `${what} is used twice`);
}

/** Outside code a link is the only markup allowed in angle brackets, and inside code there is none. */
function escaped(text, what) {
  const bare = [text.replace(LINK, ''), ...(text.match(CODE) ?? [])];
  return unless(!bare.some((part) => UNESCAPED.test(part)), `${what} holds a mention or an unescaped & < >`);
}

function plainText(object, limit, what) {
  return object?.type === 'plain_text' ? string(object.text, limit, what) : [`${what} is not plain_text`];
}

function anyText(object, limit, what) {
  if (object?.type !== 'mrkdwn') return plainText(object, limit, what);
  const text = String(object.text);
  return [
    ...string(object.text, limit, what),
    ...escaped(text, what),
    ...unless(object.verbatim || !AUTOMATIC.test(text.replace(LINK, '')), `${what} would ping or link: not verbatim`),
  ];
}

const placeholder = (element) => optional(element.placeholder, (text) => plainText(text, 150, 'a placeholder'));

const ELEMENTS = {
  button: ({ text, value, style }) => [
    ...plainText(text, 75, 'a button label'),
    ...optional(value, () => string(value, 2000, 'a button value')),
    ...unless([undefined, 'primary', 'danger'].includes(style), `unknown button style ${style}`),
  ],
  static_select: (select) => [
    ...placeholder(select),
    ...list(select.options, 100, 'options', ({ text, value }) => [
      ...plainText(text, 75, 'an option label'),
      ...string(value, 75, 'an option value'),
    ]),
    ...unique(select.options?.map(({ value }) => value) ?? [], 'an option value'),
    ...optional(select.initial_option, (initial) =>
      unless(
        select.options?.some((option) => JSON.stringify(option) === JSON.stringify(initial)),
        'initial_option is not among the options',
      ),
    ),
  ],
  plain_text_input: (input) => [
    ...placeholder(input),
    ...optional(input.initial_value, (value) => string(value, 3000, 'an initial value')),
  ],
};

function element(item, allowed) {
  if (!allowed.includes(item?.type)) return [`an element of type ${item?.type} is not allowed here`];
  return [...optional(item.action_id, (id) => string(id, 255, 'an action_id')), ...ELEMENTS[item.type](item)];
}

function nativeChart({ title, chart: { type, series, axis_config: axes = {} } = {} }) {
  const points = ({ name, data }) => [
    ...string(name, 20, 'a series name'),
    ...list(data, 20, 'points', ({ value }) => unless(Number.isFinite(value), 'a point is not a number')),
    ...unless(
      String(data?.map(({ label }) => label)) === String(axes.categories),
      'points do not match the categories',
    ),
  ];
  return [
    ...string(title, 50, 'a chart title'),
    ...unless(['bar', 'area', 'line'].includes(type), `unknown chart type ${type}`),
    ...list(axes.categories, 20, 'categories', (label) => string(label, 20, 'a category')),
    ...unique(axes.categories ?? [], 'a category'),
    ...[axes.x_label, axes.y_label].flatMap((label) => optional(label, () => string(label, 50, 'an axis label'))),
    ...list(series, 12, 'series', points),
    ...unique(series?.map(({ name }) => name) ?? [], 'a series name'),
  ];
}

const BLOCKS = {
  header: ({ text }) => plainText(text, 150, 'a header'),
  divider: () => [],
  section: ({ text, fields }) => [
    ...(text || !fields ? anyText(text, 3000, 'a section') : []),
    ...optional(fields, () => list(fields, 10, 'fields', (field) => anyText(field, 2000, 'a field'))),
  ],
  context: ({ elements }) => list(elements, 10, 'context elements', (text) => anyText(text, 3000, 'a context text')),
  image: ({ image_url, alt_text }) => [
    ...string(image_url, 3000, 'an image_url'),
    ...unless(/^https?:\/\/\S+$/.test(image_url), 'an image_url is not a web address'),
    ...string(alt_text, 2000, 'an alt_text'),
  ],
  actions: ({ elements }) => [
    ...list(elements, 25, 'controls', (item) => element(item, ['button', 'static_select'])),
    ...unique(elements?.map(({ action_id }) => action_id) ?? [], 'an action_id'),
  ],
  input: (input) => [
    ...plainText(input.label, 2000, 'an input label'),
    ...element(input.element, ['plain_text_input', 'static_select']),
  ],
  data_visualization: nativeChart,
};

function blockList(blocks, limit) {
  return [
    ...list(blocks, limit, 'blocks', (block) => [
      ...optional(block.block_id, (id) => string(id, 255, 'a block_id')),
      ...(BLOCKS[block.type]?.(block) ?? [`unknown block type ${block.type}`]),
    ]),
    ...unique(blocks?.map(({ block_id }) => block_id) ?? [], 'a block_id'),
  ];
}

function modal(view) {
  const asks = view.blocks?.some(({ type }) => type === 'input');
  return [
    ...plainText(view.title, 24, 'a modal title'),
    ...(asks || view.submit ? plainText(view.submit, 24, 'a submit label') : []),
    ...optional(view.close, (close) => plainText(close, 24, 'a close label')),
    ...optional(view.private_metadata, (metadata) => string(metadata, 3000, 'private_metadata')),
    ...blockList(view.blocks, 100),
  ];
}

/** Every rule that a message, a modal or a home view breaks, counting markup that would ping someone. */
export function slackViolations(message): string[] {
  if (message.type === 'modal') return modal(message);
  if (message.type === 'home') return blockList(message.blocks, 100);
  return [
    ...string(message.text, 40_000, 'the fallback text'),
    ...escaped(String(message.text), 'the fallback text'),
    ...unless(!message.link_names && message.parse !== 'full', 'the fallback text would ping: names are linked'),
    ...optional(message.blocks, (blocks) => [
      ...blockList(blocks, 50),
      ...unless(JSON.stringify(blocks).length <= 13_000, 'the blocks have over 13000 characters in all'),
    ]),
  ];
}
