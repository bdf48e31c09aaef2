import { describe, expect, it } from 'vitest';
import { ask } from '../support/bot.ts';
import { questions } from './questions.ts';
import { Big } from './reference.ts';
import { check } from './scenarios.ts';

describe('an answer fed back', () => {
  it('as `understood` gives the same answer and figures', () => {
    check(
      questions,
      (text) => {
        const { kind, answer, figures, understood } = ask(text);
        const again = ask(understood);
        expect([again.kind, again.answer, again.figures, again.understood]).toEqual([
          kind,
          answer,
          figures,
          understood,
        ]);
      },
      120,
    );
  });

  it('as `formula` gives the same answer', () => {
    const kinds = new Set();
    check(
      questions,
      (text) => {
        const { kind, answer, formula } = ask(text);
        if (!formula) return;
        kinds.add(kind);
        const again = ask(formula);
        expect(again.status, `${formula}: ${again.text}`).toBe('answer');
        const unit = new Big(10).pow(-answer.split('.')[1].length);
        // Interest takes up the rounding of the other figures, and a formula's result has 15 digits.
        const allowed = unit.times(kind === 'interest' ? 2 : 0.5).plus(new Big(answer).abs().times(1e-14));
        expect(new Big(again.answer).minus(answer).abs().lte(allowed), `${formula} = ${again.answer}`).toBe(true);
      },
      250,
    );
    expect([...kinds].sort()).toEqual(
      ['deposit', 'effectiveRate', 'futureValue', 'interest', 'principal', 'rate', 'withdraw', 'years'].sort(),
    );
  });
});

it.each([
  // 1,000 → 1,150 → 1,312.50, with deposits of 100 and 105: the rise equals the rate after tax.
  ['1000 10% 2y +100/year increase=5 tax=50 taxed=yearly', '1312.5'],
  ['1000 10% 2y +100/year increase=10', '1430'],
])('the formula for %s does not divide by zero', (text, answer) => {
  expect(ask(ask(text).formula).answer).toBe(answer);
});

it.each([
  ['5000 8 30 monthly', '=FV(8%/12, 30*12, 0, -5000)'],
  ['1000 5% 10y +100/mo timing=start', '=FV(5%/12, 10*12, -100, -1000, 1)'],
  ['1000 -2% 18 months simple', '=1000*(1-2%*18/12)'],
  ['goal target=1m rate=7 years=30 every=month', '=-PMT(7%/12, 30*12, 0, 1000000)'],
  ['apy 5% monthly', '=EFFECT(5%, 12)*100'],
  ['1000 5% 10y withdraw=500', undefined],
])('the formula for %s is %s', (text, formula) => {
  expect(ask(text).formula).toBe(formula);
});
