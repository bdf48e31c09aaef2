/** The three calculators behind one interface. The bot is asked in text, as a person would ask it. */
import { FV, RATE } from '@formulajs/formulajs';
import { fv, PaymentDueTime, rate } from 'financial';
import { bundledBot } from '../bundled.ts';
import { PERIODS } from './accounts.ts';
import { type Account, fixed, toCents } from './reference.ts';

export interface Calculator {
  /** The future value in cents. A library gives it rounded in two ways, `toFixed` first. */
  cents(account: Account): readonly (string | undefined)[];
  /** In percent a year, without looking at the account's own rate; NaN for no answer. */
  rate(account: Account, target: string): number;
}

type Solver = (first: number, second: number, third: number, fourth: number, atStart: boolean) => unknown;

const asNumber = (result: unknown): number => (typeof result === 'number' ? result : Number.NaN);

/**
 * The libraries leave rounding to the caller, so they get the better of two ways: the double as it is, and cut first
 * to 15 digits as a spreadsheet does, which rescues most half cents.
 */
function roundings(value: number): string[] {
  if (!(value >= 0.5 && value < 1e21)) return [];
  const cut = value < 1e15 ? [toCents(fixed(Number(value.toPrecision(15)).toString()))] : [];
  return [value.toFixed(2), ...cut];
}

/** The rate is solved from the library's default guess. */
function library(futureValue: Solver, periodRate: Solver): Calculator {
  return {
    cents({ principal, deposit, rate, perYear, years, atStart }) {
      const value = futureValue(Number(rate) / 100 / perYear, perYear * years, -deposit, -principal, atStart);
      return roundings(asNumber(value));
    },
    rate: ({ principal, deposit, perYear, years, atStart }, target) =>
      asNumber(periodRate(perYear * years, -deposit, -principal, Number(target), atStart)) * perYear * 100,
  };
}

const due = (atStart: boolean): PaymentDueTime => (atStart ? PaymentDueTime.Begin : PaymentDueTime.End);

export const LIBRARIES: Readonly<Record<string, Calculator>> = {
  financial: library(
    (interest, periods, payment, present, atStart) => fv(interest, periods, payment, present, due(atStart)),
    (periods, payment, present, future, atStart) => rate(periods, payment, present, future, due(atStart)),
  ),
  formulajs: library(
    (interest, periods, payment, present, atStart) => FV(interest, periods, payment, present, Number(atStart)),
    (periods, payment, present, future, atStart) => RATE(periods, payment, present, future, Number(atStart), undefined),
  ),
};

function named({ principal, deposit, perYear, years, atStart }: Account): string {
  const deposits = ` deposit=${deposit} every=${PERIODS[perYear]} timing=${atStart ? 'start' : 'end'}`;
  return `principal=${principal} years=${years} compound=${perYear}${deposit === '0' ? '' : deposits}`;
}

export async function botCalculator(): Promise<Calculator> {
  const ask = await bundledBot();
  return {
    cents: (account) => [ask(`calc ${named(account)} rate=${account.rate}%`)?.facts?.answer],
    rate: (account, target) => Number(ask(`goal ${named(account)} target=${target} solve=rate`)?.facts?.answer),
  };
}
