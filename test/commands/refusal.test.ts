import { describe, expect, it } from 'vitest';
import { ask, chat } from '../support/bot.ts';

describe('a limit', () => {
  it.each([
    ['principal=1e15 rate=0 years=1', 'principal=1000000000000000.01 rate=0 years=1', '10^15'],
    ['1 0% 1000y', '1 0% 1001y', '1,000 years'],
    ['1 0% years=999 months=12', '1 0% years=999 months=13', '1,000 years'],
    ['1 10000% 1y', '1 10000.01% 1y', '10,000%'],
    ['1 -99.99% 1y', '1 -100% 1y', 'above -100%'],
    ['1 -97% ±2 1y', '1 -98% ±2 1y', 'above -100%'],
    ['1 5% 1y compound=31536000', '1 5% 1y compound=31536001', 'once a second'],
    ['99999999999999 900% 7y', '1e14 900% 7y', '10^21'],
    ['1 5% 1y'.padStart(2000), '1 5% 1y'.padEnd(2001, '!'), '2,000'],
    ['compare 1 5% 1y vs 6% vs 7% vs 8%', 'compare 1 5% 1y vs 6% vs 7% vs 8% vs 9%', 'My limit is 4'],
  ])('%#: takes the last value within it, and names itself past that', (within, past, named) => {
    expect(ask(within).status).toBe('answer');
    expect(ask(past)).toMatchObject({ status: 'invalid', text: expect.stringContaining(named) });
  });
});

describe('a refusal', () => {
  it.each([
    ['-5000 8 30', '`-5000` is negative'],
    ['5000 8% years=0', '`0` is not a time ahead'],
    ['0 8% 30y', '`0` leaves nothing to grow'],
    ['5000 8% 30y deposit=-5', 'use withdraw='],
    ['5000 8% 30y deposit=5 withdraw=6', 'not both at once'],
    ['5000 8% 30y +5/mo simple', 'lump sums only'],
    ['5000 8% 30y simple fee=1', 'needs compound interest'],
    ['5000 8% 30y increase=3', 'there is none'],
    ['5000 8% 30y tax=101', 'from 0% to 100%'],
    ['5000 8% 30y fee=100', 'would take everything'],
    ['5000 8% 30y timing=noon', 'is not one of: end, start'],
    ['5000 8% 30y deposit=5 every=hour', 'not a period I can pay in'],
    ['5000 8% 30y deposit=5/week every=month', 'not the period given with the amount'],
    ['5000 8% 30y compound=often', 'is not a way to compound'],
    ['5000 8% 30y currency=ZZZ', 'is not a currency'],
    ['€5000 8% 30y +£5/mo', 'different currencies'],
    ['principal=5000 rate=8 apy=8 years=30', 'is a second rate'],
    ['goal target=1m principal=5000 rate=8 range=2', 'not with a goal'],
    ['5000 8', 'I still need the number of years'],
    ['apy 5% APY monthly', 'is an effective rate already'],
    ['compare 5000 8% 30y vs banana', '`banana` is not a change'],
    ['compare 5000 8% 30y vs', '`vs` needs something after it'],
    ['compare 5000 8% 30y vs ±2', 'a comparison of its own'],
  ])('of %s says "%s", with an example that runs', (text, cause) => {
    const reply = ask(text);
    expect(reply.text).toContain(cause);
    expect(reply.answer).toBeUndefined();
    expect(ask(/For example: `(.*)`/.exec(reply.text)[1]).status).toBe('answer');
  });

  it('lists every problem at once, and keeps the sound values in its example', () => {
    expect(ask('principal=x rate=20000 years=7 compound=montly deposit=y increase=3').text.split('\n')).toEqual([
      '`x` is not an amount, such as 5000 or 1.2m.',
      '`20000` is over the limit for a rate, which is 10,000% a year.',
      '`y` is not an amount, such as 5000 or 1.2m.',
      'For example: `principal=5000 rate=8 years=7 compound=monthly deposit=200 increase=3`',
    ]);
  });

  it('names an option or a command that does not exist', () => {
    const { send } = chat();
    const values = { principal: '1', rate: '5', years: '1', colour: 'red' };
    expect(send({ type: 'command', name: 'calc', values }).json.text).toContain('`colour` is not a value');
    expect(send({ type: 'command', name: 'paint', values }).json.text).toContain('`paint` is not a command');
  });

  it('stays silent where nobody asked the bot', () => {
    expect(chat().say('-5000 8 30', { unprompted: true })).toBeUndefined();
  });
});
