import { describe, expect, it } from 'vitest';
import { normalise } from '../../src/language/scan/normalise.ts';
import { scan } from '../../src/language/scan/scan.ts';
import { markIn } from '../../src/language/scan/tokens.ts';

function scanned(typed, usual = '.') {
  const text = normalise(typed);
  return scan(text, markIn(text, usual));
}

function only(typed, usual) {
  const items = scanned(typed, usual);
  expect(items).toHaveLength(1);
  return items[0];
}

describe('amounts', () => {
  it.each([
    ['5k', '5000'],
    ['1.2m', '1200000'],
    ['1.250m', '1250000'],
    ['2 lakh', '200000'],
    ['1.5 crore', '15000000'],
    ['2 lakh 50 thousand', '250000'],
    ['1,00,000', '100000'],
    ['1 000', '1000'],
    ['12 500', '12500'],
    ["1'000", '1000'],
    ['1.234.567,89', '1234567.89'],
    ['1,234,567.89', '1234567.89'],
    ['half a million', '500000'],
    ['a quarter of a million', '250000'],
    ['two hundred and fifty', '250'],
    ['twenty-five hundred', '2500'],
    ['three thousand four hundred', '3400'],
    ['two and a half million', '2500000'],
    ['2½', '2.5'],
    ['５０００', '5000'],
    ['५०००', '5000'],
    ['−5000', '-5000'],
  ])('%s is %s', (typed, value) => {
    expect(`${only(typed).value}`).toBe(value);
  });

  it.each([
    ['1.500,50 €', '1500.5', 'EUR'],
    ['1000$', '1000', '$'],
    ['Rs. 500', '500', 'rs'],
    ['EUR 500', '500', 'EUR'],
    ['500 chf', '500', 'CHF'],
    ['R$ 5.000,00', '5000', 'BRL'],
    ['C$40k', '40000', 'CAD'],
    ['R10000', '10000', 'ZAR'],
    ['three-thousand-dollar', '3000', '$'],
    ['€5.000', '5000', 'EUR'],
  ])('%s is %s in %s', (typed, value, currency) => {
    const item = only(typed);
    expect([`${item.value}`, item.currency, item.otherwise]).toEqual([value, currency, undefined]);
  });

  it("doubts the separator that marks the locale's decimals, and only that one", () => {
    expect(`${only('5.000').otherwise}`).toBe('5000');
    expect(only('5,000').otherwise).toBeUndefined();
    expect(`${only('5,000', ',').otherwise}`).toBe('5000');
    expect(`${only('5.000', ',').value}`).toBe('5000');
  });

  it.each(['1.2.3', '1,0000', '1000,000', '5,00,0'])('%s is no number', (typed) => {
    expect(only(typed).malformed).toBe(true);
  });

  it.each([
    ['1000 5 100', ['1000', '5', '100']],
    ['5000,8,30', ['5000', '8', '30']],
    ['10²', ['10', '2']],
    ['a hundred a month', ['100']],
  ])('%s holds %j', (typed, values) => {
    const numbers = scanned(typed).filter((item) => item.type === 'number');
    expect(numbers.map(({ value }) => `${value}`)).toEqual(values);
  });
});

it.each([
  ['3,5%', '3.5'],
  ['5.875%', '5.875'],
  ['5,875 %', '5.875'],
  ['1,000%', '1000'],
  ['7pc', '7'],
  ['6 3/4 per cent', '6.75'],
  ['four point five percent', '4.5'],
  ['half a percent', '0.5'],
  ['25 bps', '0.25'],
])('%s is %s percent', (typed, value) => {
  const item = only(typed);
  expect([`${item.value}`, item.percent]).toEqual([value, true]);
});

it.each([
  ['30yrs', '30', 1],
  ['18mo', '18', 12],
  ['2 years 6 months', '30', 12],
  ['1y6m', '18', 12],
  ['two and a half years', '2.5', 1],
  ['a year and a half', '1.5', 1],
  ['3 decades', '30', 1],
  ['90-day', '90', 365],
  ['5 quarters', '15', 12],
  ['10 yaers', '10', 1],
])('%s is %s parts of a year in %s', (typed, count, perYear) => {
  const { term } = only(typed);
  expect([`${term.count}`, term.perYear]).toEqual([count, perYear]);
});

it.each([
  ['p.a.', 1],
  ['half-yearly', 2],
  ['twice a year', 2],
  ['every six months', 2],
  ['qtrly', 4],
  ['pcm', 12],
  ['montly', 12],
  ['month after month', 12],
  ['every two weeks', 26],
  ['every other week', 26],
  ['/wk', 52],
  ['continously', Number.POSITIVE_INFINITY],
  ['bi-monthly', Number.NaN],
])('%s is %s times a year', (typed, perYear) => {
  expect(only(typed)).toMatchObject({ type: 'frequency', perYear });
});

it('leaves real words that resemble key words alone', () => {
  const words = ['dairy', 'mouth', 'sample', 'present', 'internet'];
  expect(scanned(words.join(' ')).map(({ text }) => text)).toEqual(words);
});
