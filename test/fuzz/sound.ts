/** What has to hold of every reply, whatever was sent. */
import { expect } from 'vitest';
import { renderModal as discordModal } from '../../src/adapters/discord/modal.ts';
import { stateOf } from '../../src/adapters/discord/payloads.ts';
import { renderMessage as discordMessage } from '../../src/adapters/discord/render.ts';
import { renderModal as slackModal } from '../../src/adapters/slack/modal.ts';
import { renderMessage as slackMessage } from '../../src/adapters/slack/render.ts';
import { decode } from '../../src/commands/controls/payload.ts';
import { chartOf } from '../../src/reply/plain.ts';
import { discordViolations, modalViolations } from '../support/discord/limits.ts';
import { readMarkdown } from '../support/discord/markdown.ts';
import { slackViolations } from '../support/slack/limits.ts';

/** Every hostile piece of input holds one of these words, and none of the bot's own wording does. */
const HOSTILE = /evil|everyone|U0BAD|4242424242/i;
const NOT_A_FIGURE = /NaN|undefined|Infinity|∞|\bnull\b|\[object|\bfalse\b/;

function ownWords({ elements, buttons = [], menu, facts }) {
  const spans = elements.flatMap((element) => element.spans ?? element.text ?? JSON.stringify(element.chart));
  const labels = [...buttons, ...(menu?.options ?? [])].map(({ label }) => label);
  const unquoted = spans.map((span) => (typeof span === 'string' ? span : (span.strong ?? span.url ?? '')));
  return [...unquoted, ...labels, ...Object.values({ ...facts?.figures, answer: facts?.answer ?? '' })].join('\n');
}

function expectFormFits(form) {
  expect(decode(form.payload)).toBeDefined();
  expect(slackViolations(slackModal(form, {}))).toEqual([]);
  expect(modalViolations(discordModal(form, 'a', [stateOf(form.payload)]))).toEqual([]);
  for (const { error = '', label, options } of form.fields) {
    expect(error).not.toMatch(/@|:\/\//);
    expect(JSON.stringify([label, options ?? []])).not.toMatch(HOSTILE);
  }
}

export function expectSound(reply) {
  expect(ownWords(reply)).not.toMatch(NOT_A_FIGURE);
  expect(ownWords(reply)).not.toMatch(HOSTILE);
  expect(reply.json.text).not.toMatch(/@|:\/\//);
  expect(reply.file?.content.replace(/^.*/, '') ?? '').toMatch(/^[-\d.,\n]*$/);
  expect(chartOf(reply)?.url.length ?? 0).toBeLessThanOrEqual(2048);
  for (const { payload } of reply.buttons ?? []) expect(decode(payload)).toBeDefined();

  const slack = slackMessage(reply);
  expect(slackViolations(slack)).toEqual([]);
  expect(JSON.stringify(slack)).not.toContain('Shortened to fit');
  const { body } = discordMessage(reply);
  expect(discordViolations(body)).toEqual([]);
  expect(readMarkdown(`${body.content}\n${body.embeds[0]?.description ?? ''}`)).toMatchObject({
    links: [],
    mentions: [],
  });
  if (reply.form) expectFormFits(reply.form);
}
