/** Writes the spreadsheet formula that reproduces an answer. Each gives undefined where no short formula exists. */
import { type Decimal, ONE } from './decimal.ts';
import type { Goal } from './goal.ts';
import { growthAfterFee, yearlyGrowth } from './growth.ts';
import { type Compounding, inPeriods, inYears, type Plan, paymentCount, type Term } from './plan.ts';
import type { Projection } from './projection.ts';

function percent(fraction: Decimal): string {
  return `${fraction.times(100)}%`;
}

/** "(1+5%)", or with `rest` "(1+5%/12)". */
function plus(fraction: Decimal, rest = ''): string {
  return `(1${fraction.lt(0) ? '' : '+'}${percent(fraction)}${rest})`;
}

function scaled(text: string, operator: '*' | '/', factor: number): string {
  return factor === 1 ? text : `${text}${operator}${factor}`;
}

function periodsText(term: Term, perYear: number): string {
  if (term.perYear === perYear) return `${term.count}`;
  return scaled(scaled(`${term.count}`, '*', perYear), '/', term.perYear);
}

function call(name: string, values: readonly (string | Decimal)[], plan: Plan): string {
  return `${name}(${[...values, ...(plan.payments?.timing === 'start' ? ['1'] : [])].join(', ')})`;
}

function growthText(rate: Decimal, compounding: Compounding): string {
  if (compounding === 'continuous') return `EXP(${percent(rate)})`;
  if (compounding === 'simple' || compounding === 1) return plus(rate);
  return `${plus(rate, `/${compounding}`)}^${compounding}`;
}

function simpleGrowthText({ rate, term }: Plan): string {
  return plus(rate, `*${periodsText(term, 1)}`);
}

function taxedYearly(plan: Plan): boolean {
  return plan.taxed === 'yearly' && !plan.tax.isZero();
}

/** The period that the formula counts in. */
function stepOf({ payments, compounding, fee }: Plan): number {
  return payments?.perYear ?? (typeof compounding === 'number' && fee.isZero() ? compounding : 1);
}

function periodRate(plan: Plan, perYear = stepOf(plan)): string {
  if (plan.compounding === perYear && plan.fee.isZero()) return scaled(percent(plan.rate), '/', perYear);
  const gross = growthText(plan.rate, plan.compounding);
  const growth = plan.fee.isZero() ? gross : `${gross}*${plus(plan.fee.neg())}`;
  return perYear === 1 ? `${growth}-1` : `(${growth})^(1/${perYear})-1`;
}

/** As a spreadsheet signs it: negative when it leaves the saver's pocket. */
function paymentText({ payments }: Plan): string {
  return payments ? `${payments.direction === 'in' ? payments.amount.neg() : payments.amount}` : '0';
}

function grossText(plan: Plan): string | undefined {
  const { payments, principal, term } = plan;
  if (plan.compounding === 'simple') return `${principal}*${simpleGrowthText(plan)}`;
  const [rate, step] = [periodRate(plan), stepOf(plan)];
  const periods = periodsText(term, step);
  if (payments && !payments.increase.isZero()) return risingText(plan, payments.increase);
  if (!payments || inPeriods(term, step).isInteger()) {
    return call('FV', [rate, periods, paymentText(plan), principal.neg()], plan);
  }
  const count = paymentCount(term, payments);
  return `FV(${rate}, ${periods}-${count}, 0, -${call('FV', [rate, count, paymentText(plan), principal.neg()], plan)})`;
}

/** Each year's payments are one sum at its end, and those sums form a growing annuity. */
function risingText(plan: Plan, increase: Decimal): string | undefined {
  const years = inYears(plan.term);
  if (!years.isInteger()) return undefined;
  const growth = `(1+${periodRate(plan, 1)})`;
  const firstYear = call('FV', [periodRate(plan), `${stepOf(plan)}`, paymentText(plan), '0'], plan);
  const level = growthAfterFee(plan).eq(increase.plus(ONE));
  const series = level
    ? `${years}*${growth}^${years.minus(ONE)}`
    : `(${growth}^${years}-${plus(increase)}^${years})/(${growth}-${plus(increase)})`;
  return `${plan.principal}*${growth}^${years}+${firstYear}*${series}`;
}

/** Paid in less withdrawn. */
function stakeText(plan: Plan): string {
  const { payments, principal, term } = plan;
  if (!payments) return `${principal}`;
  const count = payments.increase.isZero()
    ? `${paymentCount(term, payments)}`
    : `${payments.perYear}*FV(${percent(payments.increase)}, ${inYears(term)}, -1)`;
  return `(${principal}${payments.direction === 'in' ? '+' : '-'}${payments.amount}*${count})`;
}

export function projectionFormula(plan: Plan, result: Projection, of: 'futureValue' | 'interest'): string | undefined {
  if (result.ranOut || !result.unpaidTax.isZero()) return undefined;
  if (taxedYearly(plan) && plan.compounding !== 'simple' && !result.tax.isZero()) {
    if (plan.payments || of === 'interest' || !inYears(plan.term).isInteger()) return undefined;
    return `=FV((${periodRate(plan, 1)})*${plus(plan.tax.neg())}, ${inYears(plan.term)}, 0, ${plan.principal.neg()})`;
  }
  const gross = grossText(plan);
  if (!gross) return undefined;
  if (of === 'interest') return `=${gross}-${stakeText(plan)}`;
  if (result.tax.isZero()) return `=${gross}`;
  return `=(${gross})*${plus(plan.tax.neg())}+${stakeText(plan)}*${percent(plan.tax)}`;
}

function simpleGoalFormula({ plan, unknown, target }: Goal): string {
  const years = periodsText(plan.term, 1);
  if (unknown === 'principal') return `=${target}/${simpleGrowthText(plan)}`;
  const gain = `(${target}/${plan.principal}-1)`;
  return unknown === 'rate' ? `=${gain}/(${years})*100` : `=${gain}/${percent(plan.rate)}`;
}

/** RATE starts from 10% a period and often fails from there, so the formula carries a guess near the answer. */
function rateFormula({ plan, target }: Goal, solved: Plan): string | undefined {
  const { compounding, payments, principal, term } = plan;
  if (!plan.fee.isZero()) return undefined;
  const step = stepOf(plan);
  let growth = `(${target}/${principal})^(1/(${periodsText(term, step)}))`;
  if (payments) {
    const guess = (yearlyGrowth(solved.rate, compounding).toNumber() ** (1 / step) - 1).toFixed(6);
    const values = [periodsText(term, step), paymentText(plan), principal.neg(), target];
    const rate = `RATE(${values.join(', ')}, ${payments.timing === 'start' ? 1 : 0}, ${guess})`;
    if (compounding === step) return `=${scaled(rate, '*', step)}*100`;
    growth = `(1+${rate})`;
  }
  if (typeof compounding !== 'number') return `=${scaled(`LN(${growth})`, '*', step)}*100`;
  const perPeriod = compounding === step ? growth : `${growth}^(${step}/${compounding})`;
  return `=${scaled(`(${perPeriod}-1)`, '*', compounding)}*100`;
}

/** A rate comes out in percent, as the answer does. */
export function goalFormula(goal: Goal, solved: Plan): string | undefined {
  const { plan, unknown, target } = goal;
  const { payments, principal } = plan;
  if (goal.measure !== 'balance' || !plan.tax.isZero() || (payments && !payments.increase.isZero())) return undefined;
  if (plan.compounding === 'simple') return simpleGoalFormula(goal);
  const [rate, step] = [periodRate(plan), stepOf(plan)];
  if (unknown === 'years') {
    return `=${scaled(call('NPER', [rate, paymentText(plan), principal.neg(), target], plan), '/', step)}`;
  }
  if (payments && !inPeriods(plan.term, step).isInteger()) return undefined;
  if (unknown === 'rate') return rateFormula(goal, solved);
  const periods = periodsText(plan.term, step);
  if (unknown === 'principal') return `=-${call('PV', [rate, periods, paymentText(plan), target], plan)}`;
  return `=${payments?.direction === 'in' ? '-' : ''}${call('PMT', [rate, periods, principal.neg(), target], plan)}`;
}

/** In percent. EFFECT and NOMINAL refuse rates of zero or less, and drop a count's fraction. */
export function conversionFormula(rate: Decimal, compounding: Compounding, to: 'effective' | 'nominal'): string {
  if (compounding === 'simple') return `=${percent(rate)}*100`;
  if (rate.gt(0) && Number.isInteger(compounding)) {
    return `=${to === 'effective' ? 'EFFECT' : 'NOMINAL'}(${percent(rate)}, ${compounding})*100`;
  }
  if (to === 'effective') return `=(${growthText(rate, compounding)}-1)*100`;
  return compounding === 'continuous'
    ? `=LN${plus(rate)}*100`
    : `=(${plus(rate)}^(1/${compounding})-1)*${compounding}*100`;
}
