import { describe, expect, it } from 'vitest';
import { Decimal } from '../../src/finance/decimal.ts';
import { termOf } from '../../src/finance/plan.ts';
import { listed, quote, tableText } from '../../src/reply/build.ts';
import { formatFor } from '../../src/reply/format.ts';

const format = formatFor('en-US', 'USD');

describe('figures', () => {
  it.each([
    ['money', '999999999999999999999.994', '$999,999,999,999,999,999,999.99'],
    ['money', '0.005', '$0.01'],
    ['money', '-0.004', '$0.00'],
    ['percent', '0.085', '8.5%'],
    ['rate', '0.083', '8.30%'],
    ['rate', '0.0005', '0.05%'],
    ['rate', '0.00001', '0.001%'],
    ['brief', '0.000247', '0.000247'],
  ])('%s of %s is %s', (method, value, text) => {
    expect(format[method](new Decimal(value))).toBe(text);
  });

  it('never shows a small rate as none', () => {
    expect(format.percent(new Decimal('0.000000123'), 4)).toBe('0.000012%');
  });

  it.each([
    [1, 1, '1 year'],
    [139, 12, '11 years and 7 months'],
    [5, 4, '1 year and 3 months'],
    [3, 24, '1.5 months'],
    [27, 26, '1 year and 2 weeks'],
    [366, 365, '1 year and 1 day'],
  ])('%d periods of %d a year are %s', (count, perYear, text) => {
    expect(format.wait(termOf(count, perYear))).toBe(text);
  });
});

describe('text', () => {
  it('quotes a person on one short line that cannot ping, link or end its code', () => {
    expect(quote('`@here`\n\u202ehttps://a.example')).toEqual({ code: "'＠here' https: //a.example" });
    expect(quote('😀'.repeat(61))).toEqual({ code: `${'😀'.repeat(60)}…` });
  });

  it('lists and aligns', () => {
    expect([[], ['a'], ['a', 'b', 'c']].map((parts) => listed(parts))).toEqual(['', 'a', 'a, b and c']);
    expect(
      tableText([
        ['a', '1'],
        ['bbb', '100'],
      ]),
    ).toBe('a      1\nbbb  100');
  });
});
