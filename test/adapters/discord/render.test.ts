import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chartToDraw, renderMessage } from '../../../src/adapters/discord/render.ts';
import { slashCommand } from '../../../src/adapters/discord/slash.ts';
import { commandViolations, discordViolations } from '../../support/discord/limits.ts';

const chart = { alt: 'A rising balance' };
const headline = { type: 'headline', text: '$1.00' };
const note = { type: 'note', spans: ['An estimate.'] };
const answer = (elements, rest) => ({ status: 'answer', elements, ...rest });
const table = (rows) => ({
  type: 'code',
  text: Array.from({ length: rows }, (_, row) => `${row} 1,000.00`).join('\n'),
});

test('the text is the content, the chart an embed, and nobody is pinged', () => {
  const { body, files } = renderMessage(answer([headline, { type: 'chart', chart, url: 'https://c.example' }, note]));
  expect(body.content).toBe('**$1.00**\n-# An estimate.');
  expect(body.embeds).toEqual([{ image: { url: 'https://c.example', description: chart.alt } }]);
  expect(body.allowed_mentions).toEqual({ parse: [], replied_user: false });
  expect(files).toEqual([]);
});

test('a chart is drawn when it has no link, or one that is too long', () => {
  const withUrl = (url) => answer([{ type: 'chart', chart, url }]);
  expect(chartToDraw(withUrl(undefined))).toBe(chart);
  expect(chartToDraw(withUrl('h'.repeat(2049)))).toBe(chart);
  expect(chartToDraw(withUrl('h'.repeat(2048)))).toBeUndefined();
});

test('a PNG and a CSV are attached together, and a note stands in for a file that may not be', () => {
  const reply = answer([headline, { type: 'chart', chart }], { file: { name: 'a.csv', content: '1,2' } });
  const png = Buffer.from('png');
  const { body, files } = renderMessage(reply, { png });
  expect(files.map(({ name, contentType }) => [name, contentType])).toEqual([
    ['chart.png', 'image/png'],
    ['a.csv', 'text/csv'],
  ]);
  expect(body.embeds[0].image.url).toBe('attachment://chart.png');
  expect(body.attachments[0].description).toBe(chart.alt);

  const plainer = renderMessage(reply, { png, uploads: false });
  expect(plainer).toMatchObject({ files: [], body: { embeds: [], attachments: [] } });
  expect(plainer.body.content).toContain('could not be attached');
});

test('long text moves to the embed, under the headline', () => {
  const { body } = renderMessage(answer([headline, table(250), note]));
  expect(body.content).toBe('**$1.00**');
  expect(body.embeds[0].description).toMatch(/249 1,000.00\n```\n-# An estimate.$/);
});

test('without embeds a long table loses whole rows, and the rest stays', () => {
  const { body } = renderMessage(answer([headline, table(250), note]), { embeds: false });
  expect(discordViolations(body)).toEqual([]);
  expect(body.embeds).toEqual([]);
  expect(body.content).toMatch(/^\*\*\$1.00\*\*\n```\n0 1,000.00\n.* 1,000.00\n…\n```\n-# An estimate.$/s);
});

test('buttons go five to a row, with the menu under them', () => {
  const buttons = Array.from({ length: 7 }, (_, index) => ({ label: 'b', payload: `b${index}:s`, primary: !index }));
  const menu = { label: 'What if…', payload: 'm:s', options: [{ label: 'o', value: 'v' }] };
  const rows = renderMessage(answer([headline], { buttons, menu })).body.components;
  expect(rows.map(({ components }) => components.map(({ style }) => style ?? 'menu'))).toEqual([
    [1, 2, 2, 2, 2],
    [2, 2],
    ['menu'],
  ]);
});

test('no reply, however large, breaks a limit', () => {
  const text = fc
    .tuple(fc.constantFrom('a', '*', '😀', 'a\n', '@here`'), fc.constantFrom(1, 30, 110, 1900, 5000))
    .map(([unit, count]) => unit.repeat(count));
  const spans = fc.array(fc.oneof(text, fc.record({ code: text }), fc.record({ strong: text })), { maxLength: 3 });
  const element = fc.oneof(
    fc.record({ type: fc.constantFrom('headline', 'code'), text }),
    fc.record({ type: fc.constantFrom('text', 'note'), spans }),
  );
  const payload = fc
    .tuple(fc.constantFrom('a', 'b'), fc.constantFrom(0, 98, 99, 700, 2043, 3000))
    .map(([letter, length]) => `h:${letter.repeat(length)}`);
  const buttons = fc.array(fc.record({ label: text, payload }), { maxLength: 26 });
  const fits = (elements, buttons, embeds) => {
    const byline = { words: 'Shared by', person: '100000000000000001' };
    const { body } = renderMessage(answer([headline, ...elements], { buttons }), { embeds, byline });
    expect(discordViolations(body)).toEqual([]);
    expect(body.content).toContain('$1.00');
    expect(JSON.stringify(body)).not.toMatch(/\\ud[89a-f]/);
  };
  fc.assert(fc.property(fc.array(element, { maxLength: 5 }), buttons, fc.boolean(), fits), { seed: 3, numRuns: 150 });
});

test('required options come first, and descriptions shrink to keep the command within 8,000 characters', () => {
  const options = Array.from({ length: 20 }, (_, index) => ({
    name: `option${index}`,
    description: 'd'.repeat(100),
    required: index === 7,
  }));
  const command = slashCommand(
    Array.from({ length: 12 }, (_, index) => ({ name: `c${index}`, summary: 's', options })),
  );
  expect(commandViolations(command)).toEqual([]);
  expect(command.options[11].options).toHaveLength(21);
  expect(command.options[11].options[0].name).toBe('option7');
});
