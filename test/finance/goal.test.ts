import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ask } from '../support/bot.ts';
import { simulate } from './reference.ts';
import { check, goalText, puzzle } from './scenarios.ts';

const PER_YEAR = { year: 1, 'half-year': 2, quarter: 4, month: 12, fortnight: 26, week: 52, day: 365 };

const yearsOf = ({ years, months, weeks, days }) => years ?? (months ? months / 12 : weeks ? weeks / 52 : days / 365);

describe('solving inverts projecting', () => {
  it('for the principal, the rate and the payment', () => {
    check(
      puzzle.filter(({ solve }) => solve !== 'years'),
      ({ values, solve }) => {
        const { balance, ranOut, paidIn, withdrawn } = simulate(values);
        const paid = !paidIn.minus(withdrawn).eq(values.principal);
        fc.pre(ranOut === undefined && balance.gt(0) && (paid || solve === 'principal' || solve === 'rate'));
        const reply = ask(goalText(values, solve, balance.toFixed(15)));
        expect(reply.answer, reply.text).toBe(
          values[solve].toFixed(solve === 'rate' ? 6 : 2).replace('-0.000000', '0.000000'),
        );
      },
      150,
    );
  });

  it('for the years, where the balance moves one way', () => {
    check(puzzle, ({ values }) => {
      const perYear = values.every ? PER_YEAR[values.every] : undefined;
      const whole = !perYear || Number.isInteger(Number((yearsOf(values) * perYear).toFixed(9)));
      const { balance, ranOut } = simulate(values);
      fc.pre(whole && !values.increase && ranOut === undefined && balance.gt(0));
      fc.pre(balance.minus(values.principal).abs().gt(0.01) && !(values.withdraw && values.tax));
      const reply = ask(goalText(values, 'years', balance.toFixed(15)));
      expect(Number(reply.answer), reply.text).toBeCloseTo(yearsOf(values), 5);
    });
  });

  it('finds a time no later than one that is known to reach the target, whatever the costs', () => {
    check(puzzle, ({ values }) => {
      const whole = { ...values, years: Math.ceil(yearsOf(values)) };
      const { balance, ranOut } = simulate(whole);
      fc.pre(ranOut === undefined && balance.gt(0) && balance.minus(values.principal).abs().gt(1));
      const reply = ask(goalText(whole, 'years', balance.toFixed(15)));
      expect(Number(reply.answer), reply.text).toBeLessThanOrEqual(whole.years);
    });
  });
});

describe('a goal', () => {
  it.each([
    ['target=121 rate=10 years=2', 'principal', '100.00'],
    ['target=121 principal=100 years=2', 'rate', '10.000000'],
    ['target=81 principal=100 years=2', 'rate', '-10.000000'],
    ['target=100 principal=100 years=2', 'rate', '0.000000'],
    ['target=10100 principal=100 years=1', 'rate', '10000.000000'],
    ['target=121 principal=100 rate=10', 'years', '2.000000'],
    ['target=110 principal=100 rate=21', 'years', '0.500000'],
    ['target=210 rate=10 years=2 every=year', 'deposit', '100.00'],
    ['target=200 principal=100 rate=5 compound=simple', 'years', '20.000000'],
    ['target=180 principal=100 years=4 compound=simple tax=20', 'rate', '25.000000'],
    ['target=50 principal=100 years=1 tax=100', 'rate', '-50.000000'],
    ['interest=21 rate=10 years=2', 'principal', '100.00'],
    ['principal=210 rate=10 years=2 every=year solve=withdraw', 'withdraw', '121.00'],
    ['principal=210 withdraw=121 every=year rate=10', 'years', '2.000000'],
    ['principal=210 withdraw=110 every=year timing=start years=2', 'rate', '10.000000'],
    // The account is empty after two years, with 100 + 50 earned; an overdraft would have gone on to lose some.
    ['interest=150 principal=1000 withdraw=600 every=year years=10', 'rate', '10.000000'],
  ])('%s solves for %s', (text, kind, answer) => {
    expect(ask(`goal ${text}`)).toMatchObject({ kind, answer });
  });

  it.each([
    ['target=5k principal=10k rate=6', 'already met: you start with $10,000.00'],
    ['target=100 principal=100 rate=10 years=1 every=year', 'already met: with no deposit you end with $110.00'],
    ['target=100 deposit=100 every=year years=1', 'already met: at any rate'],
    ['target=50k principal=10k rate=0', 'the money earns nothing'],
    ['target=50k principal=10k rate=-1', 'the rate is negative'],
    ['target=50k principal=10k rate=1 fee=2', 'the fee takes more than the rate adds'],
    ['target=50k principal=10k rate=5 withdraw=500', 'the withdrawals take too much'],
    ['target=1e15 principal=1 rate=1', 'it grows too slowly'],
    ['target=1000 deposit=100 every=year rate=-10', 'the rate is negative'],
    ['target=10101 principal=100 years=1', 'No rate up to the limit of 10,000%'],
    ['target=1m principal=1 rate=5 days=10', 'No deposit falls within 10 days'],
    [
      'target=200 principal=100 rate=10 years=1 every=year solve=withdraw',
      'even with no withdrawal you end with $110.00',
    ],
    ['target=1e15 rate=-50 years=10', 'No starting amount up to the limit of 10^15'],
    ['target=50k principal=10k rate=5 years=5 compound=simple', 'needs one value left out'],
    ['target=50k rate=5 years=5 principal=10k solve=rate', 'is the value to solve for'],
  ])('%s has no answer, and says why', (text, cause) => {
    const reply = ask(`goal ${text}`);
    expect(reply.text).toContain(cause);
    expect(reply.answer).toBeUndefined();
  });

  it.each([
    'principal=120k withdraw=1000 rate=10',
    'principal=300k withdraw=1000 rate=4',
    'principal=100k withdraw=8000 every=year rate=10 tax=20 taxed=yearly',
    'principal=100k withdraw=4000 every=year rate=7 increase=3',
  ])('never ends %s, which takes just the growth', (text) => {
    expect(ask(`goal ${text} solve=years`).text).toContain('The money does not run out');
  });

  it('names the first whole period that reaches the target', () => {
    // ln 2 / ln 1.005 is 138.98 months.
    const { text } = ask('goal target=200 principal=100 rate=6 compound=monthly');
    expect(text).toContain('11.58 years to reach $200.00');
    expect(text).toContain('11 years and 7 months');
  });

  it('says so when the target lies below the start', () => {
    expect(ask('goal target=81 principal=100 rate=-10').text).toContain('2.00 years to fall to $81.00');
  });

  it('says what the rounded answer gives', () => {
    expect(ask('goal target=100 rate=0 years=3 every=year').text).toContain('exactly $33.33 gives $99.99');
  });
});
