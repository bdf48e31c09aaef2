import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { controlInput } from '../../../src/adapters/slack/controls.ts';
import { fieldErrors, renderModal } from '../../../src/adapters/slack/modal.ts';
import { renderHome, renderMessage } from '../../../src/adapters/slack/render.ts';
import { slackViolations } from '../../support/slack/limits.ts';
import { actionFor, blocksText, controlsIn } from '../../support/slack/seen.ts';

const reply = (elements, rest = {}) => ({ status: 'answer', elements, ...rest });
const markup = (...spans) => renderMessage(reply([{ type: 'text', spans }])).blocks[0].text.text;
const buttons = (count) => Array.from({ length: count }, (_, n) => ({ label: `Button ${n}`, payload: `b${n}:state` }));

describe('text', () => {
  test('marks up each kind of span', () => {
    expect(markup('a & ', { strong: 'b ' }, { code: '<c>' }, ' ', { url: 'https://d.test/?e&f', label: 'g' })).toBe(
      'a &amp; *b* `&lt;c&gt;` <https://d.test/?e&amp;f|g>',
    );
  });

  test("keeps a person's words inside their quotation", () => {
    expect(markup({ code: '` <!channel>\n<https://d.test|@here>' })).toBe(
      '`ˋ &lt;!channel&gt; &lt;https://d.test|@here&gt;`',
    );
  });

  test('disarms markers that could style, and leaves those inside a word', () => {
    expect(markup('*a* 30*12')).toBe('\u200b*\u200ba\u200b*\u200b 30*12');
  });

  test('splits a long table between its rows', () => {
    const table = Array.from({ length: 200 }, (_, year) => `${year}  1,000,000.00 & more`).join('\n');
    const { blocks } = renderMessage(reply([{ type: 'code', text: table }]));
    expect(blocks.length).toBeGreaterThan(1);
    expect(blocksText(blocks)).toBe(table);
  });

  test('keeps the answer and the controls of a reply that is too long, and says that it is cut', () => {
    const elements = [
      { type: 'headline', text: 'The answer' },
      { type: 'code', text: 'a long row\n'.repeat(3000) },
    ];
    const { blocks } = renderMessage(reply(elements, { buttons: buttons(5) }));
    expect(blocksText(blocks)).toMatch(/^The answer\na long row\n.*Shortened to fit/s);
    expect(controlsIn(blocks)).toHaveLength(5);
  });

  test('breaks no rule of Slack, whatever the text', () => {
    const bits = [...'&<>`*_~\n |a5😀', '```', '<!here>', '<@U1>', '@channel', '<https://d.test|x>', '&amp;'];
    const text = fc
      .tuple(fc.array(fc.constantFrom(...bits)), fc.constantFrom(1, 1, 30, 700))
      .map(([parts, times]) => parts.join('').repeat(times));
    const span = fc.oneof(text, fc.record({ strong: text }), fc.record({ code: text }));
    const element = fc.oneof(
      fc.record({ type: fc.constantFrom('headline', 'code'), text }),
      fc.record({ type: fc.constantFrom('text', 'note'), spans: fc.array(span, { maxLength: 4 }) }),
    );
    const property = fc.property(fc.array(element), text, (elements, sharedBy) => {
      const whole = reply([{ type: 'headline', text: 'The answer' }, ...elements], { buttons: buttons(10) });
      expect(slackViolations(renderMessage(whole, { sharedBy }))).toEqual([]);
      expect(slackViolations(renderHome(whole))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 150 });
  });
});

describe('charts', () => {
  const chart = {
    title: 'Growth',
    alt: 'It rises',
    style: 'stack',
    axis: 'Years',
    labels: [0, 1 / 3],
    series: [
      { name: 'Paid in', values: [0.1, 100] },
      { name: 'Interest', values: [0.2, 8] },
    ],
    currency: 'USD',
    locale: 'en-US',
  };
  function blockFor(changes, url) {
    const elements = [
      { type: 'headline', text: 'The answer' },
      { type: 'chart', chart: { ...chart, ...changes }, url },
    ];
    const message = renderMessage(reply(elements));
    expect(slackViolations(message)).toEqual([]);
    return message.blocks[1];
  }
  const plotted = ({ chart }) => chart.series.map(({ name, data }) => [name, ...data.map(({ value }) => value)]);

  test('a link becomes an image with alt text', () => {
    expect(blockFor({}, 'https://d.test/c')).toEqual({
      type: 'image',
      image_url: 'https://d.test/c',
      alt_text: 'It rises',
    });
  });

  test("a stack is drawn as the balance behind its first series, since Slack's areas overlap", () => {
    const block = blockFor({});
    expect(block.chart).toMatchObject({ type: 'area', axis_config: { categories: ['0', '0.33'] } });
    expect(plotted(block)).toEqual([
      ['Balance', 0.3, 108],
      ['Paid in', 0.1, 100],
    ]);
  });

  test('series of unequal length are compared where each ends', () => {
    const block = blockFor({ style: 'lines', series: [chart.series[0], { name: 'Short', values: [7] }] });
    expect(plotted(block)).toEqual([['At the end', 100, 7]]);
  });

  test('the largest comparison still has its chart', () => {
    const labels = Array.from({ length: 20 }, (_, n) => n * 52.63);
    const series = [...'ABCD'].map((name) => ({ name: name.repeat(20), values: labels.map((n) => n * 1.23456789e17) }));
    expect(blockFor({ style: 'lines', labels, series }).chart.series).toHaveLength(4);
  });

  test('a chart that Slack would refuse is left out', () => {
    expect(blockFor({ labels: [0.001, 0.002] })).toBeUndefined();
  });
});

test.each([20, 255, 480])('a payload of %i characters comes back from a button and from a menu', (length) => {
  const payload = 'head:'.padEnd(length, '0123456789');
  const menu = { label: 'What if…', payload, options: [{ label: 'More', value: 'more' }] };
  const message = renderMessage(reply([], { buttons: [{ label: 'Go', payload }], menu }));
  expect(slackViolations(message)).toEqual([]);
  expect(controlInput(actionFor(message.blocks, 'Go'))).toEqual({ type: 'control', payload });
  expect(controlInput(actionFor(message.blocks, 'More'))).toEqual({ type: 'control', payload, choice: 'more' });
});

describe('the modal', () => {
  const field = { name: 'rate', label: 'Rate', value: '', example: '', essential: true };
  const form = { title: 'A title that is too long for a modal', fields: [field], payload: 'f:', reset: buttons(1)[0] };
  const modal = () => renderModal(form, { audience: 'private' });

  test('keeps to the limits with a long title and an empty field', () => {
    expect(slackViolations(modal())).toEqual([]);
  });

  test('has new block ids each time, or Slack would keep what was typed through a reset', () => {
    expect(modal().blocks[0].block_id).not.toBe(modal().blocks[0].block_id);
  });

  test('shows a refusal that belongs to no field under the first one', () => {
    const view = modal();
    const refusal = reply([{ type: 'text', spans: ['Too large.'] }], { status: 'invalid', form });
    expect(fieldErrors(view, refusal)).toEqual({ [view.blocks[0].block_id]: 'Too large.' });
  });
});
