import { describe, expect, it } from 'vitest';
import { Big } from '../finance/reference.ts';
import { check, scenario, textOf } from '../finance/scenarios.ts';
import { chat } from '../support/bot.ts';

const scheduleOf = (text, settings) => chat(settings).say(`schedule ${text}`);
const tableOf = (reply) => reply.elements.find(({ type }) => type === 'code').text.split('\n');

function recordsOf({ file }) {
  const [names, ...rows] = file.content
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

describe('a schedule', () => {
  it('has running totals in its table, and each year alone in its CSV', () => {
    const reply = scheduleOf('1000 10% 3y +100/year');
    expect(tableOf(reply)).toEqual([
      'Year   Paid in  Interest   Balance',
      '0     1,000.00      0.00  1,000.00',
      '1     1,100.00    100.00  1,200.00',
      '2     1,200.00    220.00  1,420.00',
      '3     1,300.00    362.00  1,662.00',
    ]);
    expect(reply.file.content.split('\n').slice(0, 4)).toEqual([
      'year,paid_in,withdrawn,interest,tax,balance,total_paid_in,total_interest',
      '0,1000.00,0.00,0.00,0.00,1000.00,1000.00,0.00',
      '1,100.00,0.00,100.00,0.00,1200.00,1100.00,100.00',
      '2,100.00,0.00,120.00,0.00,1420.00,1200.00,220.00',
    ]);
  });

  it('goes by month under three years, and ends on a part period', () => {
    expect(recordsOf(scheduleOf('1000 5% 2.5 months')).map(({ month }) => month)).toEqual(['0', '1', '2', '2.5']);
  });

  it('takes tax when it is due', () => {
    const taxes = (text) => recordsOf(scheduleOf(`1000 10% 3y tax=50 ${text}`)).map(({ tax }) => tax);
    expect(taxes('')).toEqual(['0.00', '0.00', '0.00', '165.50']);
    expect(taxes('taxed=yearly')).toEqual(['0.00', '50.00', '52.50', '55.13']);
    expect(taxes('taxed=yearly simple')).toEqual(['0.00', '50.00', '50.00', '50.00']);
  });

  it('ends on the headline figure, and every row adds up', () => {
    check(scenario, (values) => {
      const reply = scheduleOf(textOf(values));
      let balance = new Big(0);
      for (const row of recordsOf(reply)) {
        balance = balance.plus(row.paid_in).minus(row.withdrawn).plus(row.interest).minus(row.tax);
        expect(row.balance).toBe(balance.toFixed(2));
      }
      expect(balance.toFixed(2)).toBe(reply.json.answer);
      expect(tableOf(reply).at(-1).split(' ').at(-1).replaceAll(',', '')).toBe(reply.json.answer);
      expect(recordsOf(reply).at(-1).real_value).toBe(reply.json.figures.realValue);
    });
  });

  it('fits a phone and one message at 1,000 years, with every year in the CSV', () => {
    const reply = scheduleOf('1m 3% 1000y +10/day increase=1 tax=20 taxed=yearly');
    expect(Math.max(...tableOf(reply).map((line) => line.length))).toBeLessThanOrEqual(40);
    expect(reply.json.text.length).toBeLessThan(1900);
    expect(recordsOf(reply)).toHaveLength(1001);
  });

  it('writes plain numbers in the CSV under any locale', () => {
    expect(recordsOf(scheduleOf('1000 10% 3y', { locale: 'de-DE' })).at(-1).balance).toBe('1331.00');
  });

  it('is of the last scenario when it has no values', () => {
    const { say } = chat();
    say('1000 10% ±2 3y');
    expect(say('schedule that').json.text).toContain('middle of the range of ±2%');
  });
});
