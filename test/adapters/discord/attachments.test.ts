import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { FIGURE, QUESTION, runningBot } from '../../support/discord/running.ts';
import { slackDriver } from '../../support/slack/driver.ts';

let slack;
let bot;
// Loading Bolt first is the hard case: its undici is then the one that sends Discord's uploads.
beforeAll(async () => {
  slack = await slackDriver('socket');
  bot = await runningBot({ env: { ...slack.env, CHART_MODE: 'local', NODE_OPTIONS: '--import=@slack/bolt' } });
});
afterEach(() => {
  bot.server.heal();
  expect(bot.violations).toEqual([]);
});
afterAll(async () => {
  await bot.close();
  await slack.close();
});

test.each([
  ['slash', 'private'],
  ['mention', 'public'],
])('the answer to a %s carries a PNG with alt text', async (way, audience) => {
  const seen = await bot[way](QUESTION);
  expect(seen).toMatchObject({ audience, chart: { alt: expect.stringMatching(/\w/) } });
  expect(seen.chart.png.subarray(1, 4).toString()).toBe('PNG');
  expect(JSON.stringify(seen.raw)).not.toContain('quickchart');
});

test('a what-if replaces the picture with the figures', async () => {
  const before = await bot.slash(QUESTION);
  const after = await bot.choose(before, before.options[0]);
  expect(after).toMatchObject({ replaced: true, audience: 'private', raw: { attachments: [{}] } });
  expect(after.chart.png.equals(before.chart.png)).toBe(false);
});

test('a schedule of 1,000 years arrives whole as CSV', async () => {
  await bot.slash('schedule principal=1000 rate=1 years=1000');
  const { name, content } = await bot.nextFile();
  expect(name).toMatch(/\.csv$/);
  expect(content.trim().split('\n').length).toBeGreaterThan(1000);
});

test.each([
  ['is too large', { status: 413, code: 40005 }, 1],
  ['keeps failing', { status: 500 }, 3],
])('when the upload %s, the figures go without it', async (_name, fault, times) => {
  bot.server.fail('edit', fault, times);
  expect(await bot.slash(QUESTION)).toMatchObject({ text: expect.stringContaining(FIGURE), chart: undefined });
});
