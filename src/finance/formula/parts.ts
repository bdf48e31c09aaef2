/** Pieces of spreadsheet formulas. */
import type { Decimal } from '../decimal.ts';
import type { Compounding, Plan, Term } from '../plan.ts';

export function percent(fraction: Decimal): string {
  return `${fraction.times(100)}%`;
}

/** "(1+5%)", or with `rest` "(1+5%/12)". */
export function plus(fraction: Decimal, rest = ''): string {
  return `(1${fraction.lt(0) ? '' : '+'}${percent(fraction)}${rest})`;
}

export function scaled(text: string, operator: '*' | '/', factor: number): string {
  return factor === 1 ? text : `${text}${operator}${factor}`;
}

export function periodsText(term: Term, perYear: number): string {
  if (term.perYear === perYear) return `${term.count}`;
  return scaled(scaled(`${term.count}`, '*', perYear), '/', term.perYear);
}

export function call(name: string, values: readonly (string | Decimal)[], plan: Plan): string {
  return `${name}(${[...values, ...(plan.payments?.timing === 'start' ? ['1'] : [])].join(', ')})`;
}

export function growthText(rate: Decimal, compounding: Compounding): string {
  if (compounding === 'continuous') return `EXP(${percent(rate)})`;
  if (compounding === 'simple' || compounding === 1) return plus(rate);
  return `${plus(rate, `/${compounding}`)}^${compounding}`;
}

export function simpleGrowthText({ rate, term }: Plan): string {
  return plus(rate, `*${periodsText(term, 1)}`);
}

/** The period that the formula counts in. */
export function stepOf({ payments, compounding, fee }: Plan): number {
  return payments?.perYear ?? (typeof compounding === 'number' && fee.isZero() ? compounding : 1);
}

export function periodRate(plan: Plan, perYear = stepOf(plan)): string {
  if (plan.compounding === perYear && plan.fee.isZero()) return scaled(percent(plan.rate), '/', perYear);
  const gross = growthText(plan.rate, plan.compounding);
  const growth = plan.fee.isZero() ? gross : `${gross}*${plus(plan.fee.neg())}`;
  return perYear === 1 ? `${growth}-1` : `(${growth})^(1/${perYear})-1`;
}

/** As a spreadsheet signs it: negative when it leaves the saver's pocket. */
export function paymentText({ payments }: Plan): string {
  return payments ? `${payments.direction === 'in' ? payments.amount.neg() : payments.amount}` : '0';
}
