import { expect, it } from 'vitest';
import { ask } from '../support/bot.ts';

const MONTHLY = 'principal=5000 rate=8 years=30 compound=monthly';

it.each([
  '5000 8 30 monthly',
  '5000 8 30 12',
  '5000, 8, 30, monthly',
  'monthly 30yrs 8% $5000',
  'calc 5k 8% 30 years MONTHLY',
  '/fv 5000 @8% 30y compounded monthly',
  '*5000* 8% 30y `monthly`',
  '5000\u00a08%\u00a030y\u00a0monthly',
  'Principal: 5000 Rate: 8 Years: 30 Compound: Monthly',
  'principal 5000 rate 8 years 30 compound monthly',
  'principal=“5000” rate=8 years=30 compound=monthly',
  '—principal 5000 —rate 8 —years 30 —compound monthly',
  'p=5000 r=8 t=30 n=12',
])('%s', (text) => {
  expect(ask(text)).toMatchObject({ answer: '54678.65', understood: MONTHLY });
});

it.each([
  ['5k 4% 18m', 'principal=5000 rate=4 months=18 compound=annually'],
  ['5000 4% 2y 6m', 'principal=5000 rate=4 months=30 compound=annually'],
  ['5000 1%/mo 2y', 'principal=5000 rate=1%/month years=2 compound=monthly'],
  ['5000 4% apy 2y', 'principal=5000 apy=4 years=2'],
  ['7% 2y +50/week start', 'principal=0 rate=7 years=2 compound=weekly deposit=50 every=week timing=start'],
  ['9000 7% 2y -200/mo', 'principal=9000 rate=7 years=2 compound=monthly withdraw=200 every=month timing=end'],
  ['10k 7% +/-2 30y', 'principal=10000 rate=7 years=30 compound=annually range=2'],
  ['10k 7% 30y 3% inflation 1% fee', 'principal=10000 rate=7 years=30 compound=annually fee=1 inflation=3'],
  ['goal 10k 20k 6%', 'goal target=20000 principal=10000 rate=6 compound=annually solve=years'],
])('%s is %s', (text, understood) => {
  expect(ask(text).understood).toBe(understood);
});

it.each([
  ['5000 8% 30y sometimes', '`sometimes`'],
  ['5000 8% 9% 30y', '`9%`'],
  ['5000 8% 30y 200', '`200`'],
  ['principal=5000 rate=5 years=5 infaltoin=2 timng=start', 'Did you mean timing?'],
  ['principal=5000 rate=5 years=5 foo=3', '`foo`'],
  ['5.000 8% 30y', '`5.000`'],
  ['5000 8% 30y bi-monthly', '`bi-monthly`'],
])('%s gets no figure, and the reply says %s', (text, named) => {
  const reply = ask(text);
  expect(reply.text).toContain(named);
  expect(reply.answer).toBeUndefined();
});

it('says so when an amount before the compounding word may be a deposit', () => {
  expect(ask('200 monthly 7% 30y').text).toContain('single sum');
  expect(ask('200 7% 30y monthly').text).not.toContain('single sum');
});
