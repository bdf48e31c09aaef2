import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateFormula, looksLikeFormula } from '../../src/language/expression.ts';
import { check } from '../finance/scenarios.ts';
import { ask } from '../support/bot.ts';

const resultOf = (formula) => evaluateFormula(formula).value.toSignificantDigits(15).toNumber();

describe('a formula', () => {
  it.each([
    ['=1+2*3', 7],
    ['=(1+2)*3', 9],
    ['=8-3-2', 3],
    ['=8/4/2', 1],
    ['=-2^2', 4],
    ['=2^3^2', 64],
    ['=--5%', 0.05],
    ['=1.5e3+.5', 1500.5],
    ['=FV(10%, 2, 0, -100)', 121],
    ['=fv(10%;2;0;-100,5)', 121.605],
    ['=FV(10%, 2, -100)', 210],
    ['=FV(10%, 2, -100, , TRUE)', 231],
    ['=FV(0, 12, -100, -50)', 1250],
    ['=FV(21%, 0.5, 0, -100)', 110],
    ['=FV(-200%, 3, 0, -100)', -100],
    ['=PV(10%, 2, -121)', 210],
    ['=PMT(10%, 2, 210)', -121],
    ['=PMT(10%, 2, 210, 0, 1)', -110],
    ['=NPER(10%, -121, 210)', 2],
    ['=NPER(0, -10, 100)', 10],
    ['=NPER(10%, 0, -121, 100)', -2],
    ['=RATE(2, -121, 210)', 0.1],
    ['=RATE(10, -10, 100)', 0],
    ['=EFFECT(20%, 2.9)', 0.21],
    ['=NOMINAL(21%, 2)', 0.2],
    ['=FV(RATE(2, 0, -100, 121), 3, 0, -1000)', 1331],
  ])('%s is %d', (formula, value) => {
    expect(resultOf(formula)).toBe(value);
  });

  it('gives the root of RATE that is nearer the guess', () => {
    // −100(1 + r)² + 230(1 + r) − 132 is zero at 10% and at 20%.
    expect(resultOf('=RATE(2, 230, -100, -362, 0, 5%)')).toBe(0.1);
    expect(resultOf('=RATE(2, 230, -100, -362, 0, 16%)')).toBe(0.2);
  });

  it('finds any rate that FV was given', () => {
    const plan = fc.tuple(
      fc.integer({ min: -300, max: 3000 }),
      fc.constantFrom(1, 12, 52, 365),
      fc.integer({ min: 2, max: 40 }),
      fc.nat(1),
    );
    check(plan, ([points, perYear, years, type]) => {
      const [rate, periods] = [`${points}%/100/${perYear}`, years * perYear];
      const found = resultOf(`=RATE(${periods}, -50, -1000, FV(${rate}, ${periods}, -50, -1000, ${type}), ${type})`);
      expect(found).toBeCloseTo(points / 10_000 / perYear, 13);
    });
  });

  it.each([
    ['=FV(5%, 10)', '`FV` takes (rate, nper, pmt, [pv], [type]), and you gave 2'],
    ['=FV(5%, 10, 0', 'ends too early'],
    ['=FV(A1, 10, 0)', '`A1` is a cell'],
    ['=FV(5%, 10, 0, -$5000)', '`$` has no place here'],
    ['=SUM(1, 2)', '`SUM` is not a function I have'],
    ['=constructor(1)', 'is not a function I have'],
    ['=FV(5%, 10, 0, -5,000)', '`5,000` has a thousands separator'],
    ['=FV(5%, 10, 0, -5,000.50)', '`5,000` has a thousands separator'],
    ['=FV(5%; 10; 0; -5.000)', '`5.000` has a thousands separator'],
    ['=FV(5%, 10, 0, -5,500)', '`500` is in the place of type'],
    ['=1/0', 'divides by zero'],
    ['=FV(100%, 2000, 0, -1)', 'too large for a spreadsheet'],
    ['=RATE(10, 100, 100, 100)', 'has no rate that balances it'],
    ['=NPER(10%, -5, 100)', 'has no number of periods'],
    ['=EFFECT(5%, 0.5)', 'needs more periods'],
    ['=EFFECT(-5%, 12)', 'has a negative rate'],
    [`=${'('.repeat(21)}1${')'.repeat(21)}`, 'more than 20 brackets deep'],
    [`=${Array(21).fill('LN(2)').join('+')}`, 'limit of 20 functions'],
    [`=1${'^1'.repeat(41)}`, 'over 40 times'],
  ])('%s is refused', (formula, cause) => {
    const { status, text } = ask(formula);
    expect([status, text]).toEqual(['invalid', expect.stringContaining(cause)]);
  });

  it('may be 20 brackets deep', () => {
    expect(resultOf(`=${'('.repeat(20)}1${')'.repeat(20)}`)).toBe(1);
  });

  it('says which value went where, and what the sign means', () => {
    const { text, answer } = ask('=PMT(10%, 2, 210)');
    expect(answer).toBe('-121');
    expect(text).toContain('PMT = -121.00');
    expect(text).toContain('rate 10% · nper 2 · pv 210');
    expect(text).toContain('Negative means money that you pay');
    expect(ask('=PMT(8, 2, 210)').text).toContain('For a rate of 8%, add the percent sign');
  });

  it('is told from other text', () => {
    expect(['=1+1', 'FV(5%, 1, 0)', '-pmt(1,2,3)'].every(looksLikeFormula)).toBe(true);
    expect(['=> 5000', 'rate (per year) 5%', '5000 8 30'].some(looksLikeFormula)).toBe(false);
  });
});
