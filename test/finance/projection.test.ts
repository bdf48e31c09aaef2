import { describe, expect, it } from 'vitest';
import { ask } from '../support/bot.ts';
import { Big, cents, simulate } from './reference.ts';
import { check, scenario, textOf } from './scenarios.ts';

function expectAsSimulated(values) {
  const { figures, text } = ask(textOf(values));
  const expected = simulate(values);
  expect(figures, text).toMatchObject({
    futureValue: cents(expected.balance),
    paidIn: cents(expected.paidIn),
    ...(values.withdraw && { withdrawn: cents(expected.withdrawn) }),
    ...(values.tax && { tax: cents(expected.tax) }),
    ...(values.inflation !== undefined && { realValue: cents(expected.realValue) }),
  });
  expect(text.includes('the money runs out')).toBe(expected.ranOut !== undefined);
}

describe('a projection', () => {
  it.each([
    ['5000 8 30 monthly', '54678.65'],
    ['2000 4 3 quarterly', '2253.65'],
    ['1000 5% 10y', '1628.89'],
    ['1000 5% 10y simple', '1500.00'],
    ['1000 100% 1y continuous', '2718.28'],
    ['1000 21% 6 months annually', '1100.00'],
    ['1000 21% APY 6 months daily', '1100.00'],
    ['1000 -10% 2y', '810.00'],
    ['1000 0% 2y +100/mo', '3400.00'],
    ['principal=0 rate=10 years=2 deposit=100 every=year', '210.00'],
    ['principal=0 rate=10 years=2 deposit=100 every=year timing=start', '231.00'],
    ['principal=0 rate=21 years=1.5 deposit=100 every=year', '110.00'],
    ['principal=0 rate=21 years=1.5 deposit=100 every=year timing=start', '243.10'],
    ['principal=0 rate=0 years=3 deposit=100 every=year increase=10', '331.00'],
    ['1000 10% 2y fee=10', '980.10'],
    ['1000 10% 2y tax=50', '1105.00'],
    ['1000 10% 2y tax=50 taxed=yearly', '1102.50'],
    ['1000 -10% 2y tax=50 taxed=yearly', '810.00'],
    ['1000 10% 2y withdraw=100 every=year', '1000.00'],
  ])('%s gives %s', (text, answer) => {
    expect(ask(text).answer).toBe(answer);
  });

  it.each([
    ['450 1% 1 month monthly', '450.38'],
    ['1000 0.5% 2y', '1010.03'],
  ])('rounds the exact half cent of %s up', (text, answer) => {
    expect(ask(text).answer).toBe(answer);
  });

  it('equals an event-by-event simulation', () => {
    check(scenario, expectAsSimulated, 150);
  });

  it.each([
    { deposit: 10, increase: 1, tax: 20, taxed: 'yearly', fee: 0.1, inflation: 1, timing: 'start' },
    { withdraw: 10, increase: 0.5, tax: 20, taxed: 'yearly' },
    { withdraw: 100, increase: 2, tax: 20 },
  ])('equals it over 1,000 years with %o', (more) => {
    expectAsSimulated({ principal: 100_000, rate: 2, compound: 365, years: 1000, every: 'quarter', ...more });
  });

  it('shows figures that add up', () => {
    check(scenario, (values) => {
      const { futureValue, paidIn, withdrawn = 0, interest, tax = 0 } = ask(textOf(values)).figures;
      expect(new Big(paidIn).minus(withdrawn).plus(interest).minus(tax).toFixed(2)).toBe(futureValue);
    });
  });

  it('gives the last withdrawal what is left', () => {
    const { text, figures } = ask('1000 10% 5y withdraw=600 every=year');
    expect(text).toContain('the money runs out after 2 years');
    expect(text).toContain('The last withdrawal is $550.00');
    expect(figures).toMatchObject({ withdrawn: '1150.00', interest: '150.00' });
  });

  it('runs out at the end of a year whose tax takes the rest', () => {
    const { text } = ask('1000 10% 5y withdraw=1090 every=year tax=50 taxed=yearly');
    expect(text).toContain('the money runs out after 1 year\n');
    expect(text).toContain('The last withdrawal is $1,090.00');
    expect(text).toContain('A further $40.00 of tax is due');
  });

  it('refuses where withdrawals cancel more digits than it has', () => {
    expect(ask('120000 10% 1000y withdraw=1000').text).toContain('cannot be sure of the cents');
  });

  it('refuses simple interest that loses more than there is', () => {
    expect(ask('1000 -10% 11y simple').text).toContain('loses more than the whole amount');
    expect(ask('1000 -10% 10y simple').answer).toBe('0.00');
  });
});
