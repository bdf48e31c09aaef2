/** The spreadsheet formula that solves a goal or converts a rate; undefined where no short one exists. */
import type { Decimal } from '../decimal.ts';
import type { Goal } from '../goal.ts';
import { yearlyGrowth } from '../growth.ts';
import { type Compounding, inPeriods, type Plan } from '../plan.ts';
import {
  call,
  growthText,
  paymentText,
  percent,
  periodRate,
  periodsText,
  plus,
  scaled,
  simpleGrowthText,
  stepOf,
} from './parts.ts';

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
