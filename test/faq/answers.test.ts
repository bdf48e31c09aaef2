import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { loadFaq } from '../../src/faq/faq.ts';
import { fv } from '../support/process.ts';
import { echo, idsOf, teamFolder } from './team.ts';

const { topics } = loadFaq({ evaluate: echo });

async function ask(lines, env = {}) {
  const { stdout, stderr } = await fv(['--batch', '--json'], {
    input: lines.join('\n'),
    env: { CHART_MODE: 'off', ...env },
  });
  return { replies: stdout.trim().split('\n').map(JSON.parse), stderr };
}

const dollars = (amount) => amount.toLocaleString('en-US', { style: 'currency', currency: 'USD' });
const grown = (principal, rate, years, n = 1) => principal * (1 + rate / n) ** (n * years);
const lump = grown(10_000, 0.07, 30);
const start = grown(5000, 0.07, 20, 12);
const deposits = (200 * (grown(1, 0.07, 20, 12) - 1)) / (0.07 / 12);

/** What each answer's sentences say that its amounts are, worked out without the engine, in the order shown. */
const AMOUNTS = {
  'future-value': [grown(5000, 0.08, 30, 12), grown(5000, 0.08, 30, 12) - 5000],
  formula: [grown(5000, 0.08, 30, 12)],
  factors: [grown(10_000, 0.05, 20), grown(10_000, 0.07, 20), grown(10_000, 0.05, 30)],
  'simple-vs-compound': [1000 * (1 + 0.05 * 10), grown(1000, 0.05, 10)],
  frequency: [...[1, 12, 365].map((n) => grown(10_000, 0.1, 30, n)), ...[1, 12].map((n) => grown(10_000, 0.01, 1, n))],
  contributions: [start, start + deposits, start + deposits * (1 + 0.07 / 12)],
  'effective-rate': [],
  'rate-input': [grown(1000, 0.05, 10), grown(1000, 0.0005, 10) - 1000],
  'fees-taxes': [lump, lump * 0.99 ** 30, lump - 0.2 * (lump - 10_000), grown(10_000, 0.07 * 0.8, 30)],
  negative: [grown(10_000, -0.02, 10), grown(1000, 0.05, 10)],
  accuracy: [lump, grown(10_000, 0.05, 30), grown(10_000, 0.09, 30)],
  inflation: [lump, lump / 1.03 ** 30],
  'rule-of-72': [],
  continuous: [10_000 * Math.exp(0.05 * 10), grown(10_000, 0.05, 10, 365)],
  'present-value': [10_000 / 1.05 ** 10],
};

it('shows the right figures in every answer', async () => {
  const { replies } = await ask(topics.map(({ id }) => `faq ${id}`));
  expect(replies.map((reply) => reply.topic)).toEqual(idsOf(topics));
  const texts = Object.fromEntries(replies.map(({ topic, text }) => [topic, text]));
  for (const { id } of topics) expect(texts[id].match(/\$[\d,]+\.\d\d/g) ?? [], id).toEqual(AMOUNTS[id].map(dollars));
  expect(texts['effective-rate']).toMatch(/an effective 8\.30?%/);
  expect(texts['rule-of-72']).toMatch(/exact time is 11\.90? years/);
});

it('offers a command that runs under every answer', async () => {
  const { replies } = await ask(topics.map(({ command }) => command));
  expect(replies.map((reply) => reply.status)).toEqual(topics.map(() => 'answer'));
});

it('computes the examples of the team files of version 0.1', async () => {
  const { replies } = await ask(['when does the match vest?'], { FAQ_DIR: resolve('test/faq/fixtures/team-v1') });
  const total = (400 * (grown(1, 0.06, 30, 12) - 1)) / 0.005;
  expect(replies[0].text).toContain(`becomes ${dollars(total)}\n• of that, ${dollars(total - 400 * 360)} is interest`);
});

it("names a team's file whose example is no calculation, and answers from the rest", async () => {
  const FAQ_DIR = teamFolder({
    'a.md': '{{5000 8%}}',
    'b.md': '{{faq b}}',
    'c.md': '{{cost: 1000 5% 1y}}',
    'd.md': 'Yes.',
  });
  const { replies, stderr } = await ask(['faq d'], { FAQ_DIR });
  expect(stderr.match(/\w\.md(?=: the example \{\{.*\}\} fails: \S)/g)).toEqual(['a.md', 'b.md', 'c.md']);
  expect(replies[0]).toMatchObject({ status: 'faq', topic: 'd' });
});
