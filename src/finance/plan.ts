import { Decimal } from './decimal.ts';

/** Times a year, or one of the two rules that have no period. */
export type Compounding = number | 'continuous' | 'simple';

/** A length of time as `count` parts of a year, so that one month is exactly a twelfth. */
export interface Term {
  readonly count: Decimal;
  readonly perYear: number;
}

export interface Payments {
  readonly direction: 'in' | 'out';
  readonly amount: Decimal;
  readonly perYear: number;
  readonly timing: 'start' | 'end';
  /** The rise after each full year's worth of payments. */
  readonly increase: Decimal;
}

/** Rates are fractions here: 0.05 is 5%. An APY is a rate that compounds once a year. */
export interface Plan {
  readonly principal: Decimal;
  readonly rate: Decimal;
  readonly compounding: Compounding;
  readonly term: Term;
  readonly payments?: Payments;
  readonly fee: Decimal;
  readonly tax: Decimal;
  readonly taxed: 'end' | 'yearly';
  readonly inflation?: Decimal;
}

export const LIMITS = {
  amount: 1e15,
  result: 1e21,
  years: 1000,
  ratePercent: 10_000,
  /** Once a second. */
  compounding: 31_536_000,
} as const;

export function termOf(count: Decimal | number, perYear = 1): Term {
  return { count: new Decimal(count), perYear };
}

export function inYears(term: Term): Decimal {
  return inPeriods(term, 1);
}

/** The term in periods of which there are `perYear` a year; it may be fractional. */
export function inPeriods(term: Term, perYear: number): Decimal {
  return perYear === term.perYear ? term.count : term.count.times(perYear).div(term.perYear);
}

/** Payments at the end fall up to and including the last day; those at the start fall before it. */
export function paymentCount(term: Term, payments: Pick<Payments, 'perYear' | 'timing'>): Decimal {
  const periods = inPeriods(term, payments.perYear);
  return payments.timing === 'end' ? periods.floor() : periods.ceil();
}
