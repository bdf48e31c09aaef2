import { describe, expect, it } from 'vitest';
import { Big } from '../finance/reference.ts';
import { check, scenario, textOf } from '../finance/scenarios.ts';
import { ask } from '../support/bot.ts';

/** Works out a step's own text as a reader would, here as a spreadsheet formula. */
function worked(expression, known) {
  const formula = expression
    .replace(/ (?:paid in|withdrawn|interest|lost|tax)\b|[$,]/g, '')
    .replace(/\be\^(\S+)/, 'EXP($1)')
    .replace(/\b[GiF]\b/g, (name) => `(${known[name]})`)
    .replaceAll('×', '*')
    .replaceAll('−', '-');
  return /\b[PDWrnt]\b/.test(formula) ? undefined : new Big(ask(`=${formula}`).answer);
}

/** Gives the number of equations that it checked. */
function checkStep(step, known) {
  const sides = step
    .replace(/^.*?: /, '')
    .replace(/, (?:less|of which) .*/, '')
    .split(/ [=≈] /);
  const name = /^[GiF]$/.test(sides[0]) ? sides.shift() : undefined;
  const last = sides.pop();
  const result = worked(last, known);
  const values = sides.flatMap((side) => worked(side, known) ?? []);
  const money = last.includes('$') ? (step.includes('≈') ? 0.03 : 0.0055) : 0;
  // A factor is shown to at least eight digits; raising it to a power multiplies the error of the last.
  const allowed = money
    ? result
        .abs()
        .times(step.includes('G^') ? 1e-9 : 1e-13)
        .plus(money)
    : result.abs().times(1e-6).plus(1e-7);
  for (const value of values) expect(value.minus(result).abs().lte(allowed), `${step}: ${value}`).toBe(true);
  if (name) known[name] = result;
  return values.length;
}

describe('explain', () => {
  it('works the formula with the numbers in it', () => {
    expect(ask('explain 1000 10% 2y +100/year tax=50 inflation=10').text.split('\n').slice(2)).toEqual([
      '1. Growth in a year: G = 1 + r = 1 + 0.1 = 1.1',
      '2. The starting amount becomes: P × G^t = 1,000 × G^2 = 1,000 × 1.21 = $1,210.00',
      '3. Rate per year: i = G − 1 = 0.1',
      '4. Factor for 2 payments: F = ((1 + i)^2 − 1)/i = 2.1',
      '5. The deposits become: D × F = 100 × 2.1 = $210.00',
      '6. Together: $1,210.00 + $210.00 = $1,420.00',
      '7. Tax on the growth: 50% × $220.00 = $110.00',
      '8. Future value: $1,200.00 paid in + $220.00 interest − $110.00 tax = $1,310.00',
      "9. In today's money: $1,310.00 / (1 + 0.1)^2 = $1,082.64",
      'At this rate, a lump sum doubles in 7.27 years before tax (the rule of 72 says 7.2).',
      'In a spreadsheet:',
      '=(FV(10%, 2, -100, -1000))*(1-50%)+(1000+100*2)*50%',
    ]);
  });

  it('makes only steps that are true', () => {
    check(scenario, (values) => {
      const steps = ask(`explain ${textOf(values)}`).text.match(/^\d+\. .* [=≈] .*/gm);
      const known = {};
      expect(steps.reduce((sum, step) => sum + checkStep(step, known), 0)).toBeGreaterThan(1);
    });
  });

  it('works the first year of rising payments and yearly tax', () => {
    const { text } = ask('explain 1000 10% 5y +100/year increase=5 tax=50 taxed=yearly');
    expect(text).toContain('Year 1: 1,000 × G + 100 × F = $1,200.00, less $50.00 of tax');
  });

  it.each([
    ['1000 5% 1y simple', 'doubles in 20.00 years.'],
    ['1000 1% 9y withdraw=500', 'use the CSV from Schedule'],
    ['1000 1% 1y fee=2', 'never doubles'],
    ['goal target=121 principal=100 years=2', 'Solving for the missing value gives 10%'],
  ])('%s says "%s"', (text, words) => {
    expect(ask(`explain ${text}`).text).toContain(words);
  });
});
