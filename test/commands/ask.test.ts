import { describe, expect, it } from 'vitest';
import { ask, chat } from '../support/bot.ts';

/** The reply to the last of these messages. */
function after(...texts) {
  const person = chat();
  return texts.map((text) => person.say(text)).at(-1).json;
}

describe('a follow-up', () => {
  const START = '5000 8 30 monthly';
  const monthly = (amount) => `deposit=${amount} every=month timing=end`;

  it.each([
    [['what if 7%?'], 'principal=5000 rate=7 years=30 compound=monthly'],
    [['1% lower'], 'principal=5000 rate=7 years=30 compound=monthly'],
    [['5 more years'], 'principal=5000 rate=8 years=35 compound=monthly'],
    [['and 40 years?'], 'principal=5000 rate=8 years=40 compound=monthly'],
    [['what about daily?'], 'principal=5000 rate=8 years=30 compound=daily'],
    [['what if I start with 20k'], 'principal=20000 rate=8 years=30 compound=monthly'],
    [['with 3% inflation'], 'principal=5000 rate=8 years=30 compound=monthly inflation=3'],
    [['add 200 a month'], `principal=5000 rate=8 years=30 compound=monthly ${monthly(200)}`],
    [['add 200 a month', 'add 100 a month'], `principal=5000 rate=8 years=30 compound=monthly ${monthly(300)}`],
    [['add 200 a month', 'what if 50 a month'], `principal=5000 rate=8 years=30 compound=monthly ${monthly(50)}`],
    [['add 200 a month', 'no deposits'], 'principal=5000 rate=8 years=30 compound=monthly'],
  ])('%j changes the last scenario', (texts, understood) => {
    expect(after(START, ...texts).understood).toBe(understood);
  });

  it('shows the change', () => {
    expect(after(START, 'what if 7%?').text).toContain('-$14,096.16 from $54,678.65');
  });

  it('keeps a goal a goal', () => {
    expect(after('goal target=1m rate=7 years=30 every=month', 'what if 2m')).toMatchObject({
      kind: 'deposit',
      answer: '1639.38',
    });
  });

  it.each(['the build takes 5 minutes', 'room 7 is free', 'add 1000', '12'])('is not made from "%s"', (text) => {
    expect(after(START, text).answer).toBeUndefined();
  });

  it('takes nothing from the last scenario into a new, unfinished one', () => {
    expect(after(START, '9000 3%').status).toBe('clarify');
  });

  it('never shows the channel a scenario that was private, though a public one goes on in private', () => {
    const person = chat();
    person.say(START, { audience: 'private' });
    expect(person.say('what if 7%?', { audience: 'public' }).json.status).toBe('clarify');
    person.say(START, { audience: 'public' });
    expect(person.say('what if 7%?', { audience: 'private' }).json.answer).toBe('40582.49');
  });

  it('does not reach back past a question that was declined', () => {
    expect(
      after(START, 'I borrowed 9000 at 5% for 3 years, what are the repayments?', 'what if 7%?').answer,
    ).toBeUndefined();
  });
});

it.each([
  [['5000 8%', '30'], '50313.28'],
  [['5000', '8', '30 years'], '50313.28'],
  [['5000', '8 30'], '50313.28'],
  [['what if 8%?', '5000 30'], '50313.28'],
  [['5.000 8% 30y', '5000'], '50313.28'],
  [['5000 8% -3y', '3'], '6298.56'],
  [['what will 10k be worth in 10 years', '5 percent'], '16288.95'],
  [['how much do I need to save monthly to have 1m in 30 years', '7%'], '819.69'],
  [['apy 5%', 'monthly'], '5.116190'],
])('%j supplies what was asked for', (texts, answer) => {
  expect(after(...texts).answer).toBe(answer);
});

it.each([
  ['', 'help'],
  ['hello', 'help'],
  ['explain compound interest', 'faq'],
  ['fv meaning', 'faq'],
  ['apy vs apr?', 'faq'],
  ['do i type 7 or 0.07 or 7%', 'faq'],
  ['what is the weather', 'unknown'],
  ['10k 5% 10y vs 6%', 'answer'],
  ['help me work out what 10k grows to in 2 years at 4%', 'answer'],
])('"%s" has the status %s', (text, status) => {
  expect(ask(text).status).toBe(status);
});

describe('when nobody addressed the bot', () => {
  const overhear = (text) => chat().say(text, { unprompted: true });

  it('answers a whole question about savings, and an FAQ that it is sure of', () => {
    expect(overhear('what would $5000 grow to at 8% compounded monthly over 30 years?').json.answer).toBe('54678.65');
    expect(overhear('what is the rule of 72?').json.topic).toBe('rule-of-72');
  });

  it.each(['5000 8 30', 'help', 'what will 10k be worth in 10 years?', 'signups grew 5% to 900 in 3 months'])(
    'says nothing to "%s"',
    (text) => {
      expect(overhear(text)).toBeUndefined();
    },
  );
});
