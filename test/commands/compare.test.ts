import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { check, scenario, textOf } from '../finance/scenarios.ts';
import { ask, chat } from '../support/bot.ts';

const tableOf = (reply) =>
  reply.elements
    .find(({ type }) => type === 'code')
    .text.split('\n')
    .map((line) => line.trim().split(/ {2,}/));

describe('compare', () => {
  it('lets later scenarios inherit from the first, and says what differs', () => {
    const reply = chat().say('compare 1000 10% 2y vs 20% vs 1y vs fee=10');
    expect(tableOf(reply).slice(1)).toEqual([
      ['A', '$1,210.00'],
      ['B', '$1,440.00', '+$230.00'],
      ['C', '$1,100.00', '-$110.00'],
      ['D', '$980.10', '-$229.90'],
    ]);
    expect(reply.json.text).toContain('B: as A, but 20% a year\nC: as A, but for 1 year\nD: as A, but 10% fee a year');
    expect(reply.json).toMatchObject({ kind: 'compare' });
    expect(reply.json.answer).toBeUndefined();
  });

  it.each([
    ['1000 10% 2y vs 20%', 'B gives most: $1,440.00'],
    ['1000 10% 2y vs 21% 1y', 'A tie at $1,210.00'],
    ['1000 10% 2y vs 21% 1y vs 5%', 'A and B give most: $1,210.00'],
    ['goal target=1440 rate=10 years=2 vs 20%', 'B needs least: $1,000.00'],
    ['goal principal=1200 withdraw=100 rate=0 vs withdraw=50', 'B lasts longest: 2.00 years'],
    ['1200 0% 9y withdraw=100 vs withdraw=50', 'B lasts longest: 2 years'],
    ['goal target=5200 rate=0 years=1 every=month vs every=week', 'A tie at $5,200.00 a year'],
  ])('%s leads with "%s"', (text, headline) => {
    expect(ask(`compare ${text}`).text.split('\n')[0]).toBe(headline);
  });

  it('lists every frequency, and simple interest for a lump sum', () => {
    const rows = tableOf(chat().say('compare 1000 100% 1y'));
    expect(rows).toHaveLength(11);
    expect([rows[1], rows[3], rows[4], rows[10]]).toEqual([
      ['simple', '2,000.00', '–'],
      ['half-yearly', '2,250.00', '125.00%'],
      ['quarterly', '2,441.41', '144.14%'],
      ['continuous', '2,718.28', '171.83%'],
    ]);
    expect(ask('compare 1000 5% 1y +10/mo').text).not.toContain('simple');
  });

  it.each([
    ['1000 5% 1y vs €1000', 'different currencies'],
    ['1000 5% APY 1y', 'already includes its compounding'],
    ['1000 5% 1y vs 10000% 100y', '`10000% 100y` has no answer. The result is 10^21'],
  ])('refuses %s', (text, cause) => {
    expect(ask(`compare ${text}`)).toMatchObject({ status: 'invalid', text: expect.stringContaining(cause) });
  });

  it('reads its `understood` back as the same comparison, and copies it', () => {
    const change = fc.constantFrom(
      '6%',
      'apy=4',
      '1%/month',
      '7y',
      '18 months',
      'daily',
      '+75/week',
      'withdraw=20',
      'fee=1',
      'no fee',
      'no tax',
      'no deposits',
      'no inflation',
      'principal=1234.5',
      'timing=start',
    );
    check(fc.tuple(scenario, fc.array(change, { maxLength: 3 })), ([values, changes]) => {
      const { say, click } = chat();
      const reply = say(`compare ${[textOf(values), ...changes].join(' vs ')}`);
      fc.pre(reply.status === 'answer');
      const again = say(reply.json.understood);
      expect(tableOf(again)).toEqual(tableOf(reply));
      expect(again.json.text.match(/today's money/g)).toEqual(reply.json.text.match(/today's money/g));
      expect(click(reply, 'Copy').json.text).toContain(again.json.text);
    });
  });
});
