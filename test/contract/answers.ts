import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../src/commands/registry.ts';
import { FIGURE, QUESTION, someone } from './stage.ts';

const BY_COMMAND = {
  calc: ['calc $5k 8% 30y monthly +100/mo', '$203,714.59'],
  ask: ['how long until 20k doubles at 6%?', '11.90 years'],
  goal: ['goal target=1m rate=7 years=30 every=month', '$819.69'],
  compare: ['compare 10k 5% 10y vs 6% vs daily', '$16,288.95', '$17,908.48', '$16,486.65'],
  schedule: ['schedule 5000 8 3', '5,400.00', '5,832.00', '$6,298.56'],
  explain: [`explain ${QUESTION}`, FIGURE, '=FV(8%/12, 30*12, 0, -5000)'],
  apy: ['apy 5% monthly', '5.1162%'],
  apr: ['apr 5.12% monthly', '5.0036%'],
  formula: ['=FV(8%/12, 30*12, 0, -5000)', '54,678.65'],
  faq: ['faq rule of 72', 'divide 72'],
  help: ['help', 'goal target=1m'],
};

/** What holds wherever text can be typed. `say(text, who)` gives the reply. */
export function answers(say) {
  test('gives the figures and a chart link', async () => {
    const { text, chart } = await say(QUESTION, someone());
    expect(text.split('\n')[0]).toContain(FIGURE);
    expect(text).toContain('Interest $49,678.65');
    expect(text).toContain('8.30%');
    expect(chart.url).toMatch(/^https:\/\/quickchart\.io\/chart\?/);
    expect(chart.url.length).toBeLessThanOrEqual(2048);
    expect((await say('2000 4 3 quarterly', someone())).text).toContain('$2,253.65');
  });

  // The form is no message, and is covered with the controls.
  test.each(COMMANDS.map(({ name }) => name).filter((name) => name !== 'form'))('runs %s', async (name) => {
    const [question, ...parts] = BY_COMMAND[name];
    const { text } = await say(question, someone());
    for (const part of parts) expect(text).toContain(part);
  });

  test.each([
    ['€1.500,50 3,5% 10y', '€2,116.60'],
    ['10k 7% ±2 30y', '$132,676.78'],
    ['what is the rule of 72?', 'divide 72'],
    ['faq', 'rule-of-72'],
  ])('answers %s', async (question, part) => {
    expect((await say(question, someone())).text).toContain(part);
  });

  test.each([
    ['principal=5000 rate=lots years=30', /`lots`[\s\S]*For example: `principal=5000 /],
    ['5000 8 2000', /`2000`.*1,000 years/],
    ['mortgage of 300k at 5% for 30 years', /not model/],
    ['what is the weather', /no answer/],
  ])('gives no figure for %s', async (question, reason) => {
    const { text, chart } = await say(question, someone());
    expect(text).toMatch(reason);
    expect(text).not.toMatch(/\$[\d,]+\.\d\d/);
    expect(chart).toBeUndefined();
  });

  describe('in a conversation', () => {
    test('takes a missing value from the next message', async () => {
      const who = someone();
      expect((await say('5000 at 8% compounded monthly', who)).text).toContain('years');
      expect((await say('30 years', who)).text).toContain(FIGURE);
    });

    test("changes each person's own last scenario", async () => {
      const [a, b] = [someone(), someone()];
      await say(QUESTION, a);
      await say('1000 5% 10y', b);
      expect((await say('what if 7%?', a)).text).toContain('$40,582.49');
      expect((await say('what if 7%?', b)).text).toContain('$1,967.15');
      expect((await say('what if 7%?', someone())).text).not.toMatch(/40,582\.49|1,967\.15/);
    });
  });
}
