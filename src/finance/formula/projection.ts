/** The spreadsheet formula that reproduces a projection; undefined where no short one exists. */
import { ONE, ZERO } from '../decimal.ts';
import { growthAfterFee } from '../growth.ts';
import { inPeriods, inYears, type Plan, paymentCount } from '../plan.ts';
import type { Projection } from '../projection.ts';
import { call, paymentText, percent, periodRate, periodsText, plus, simpleGrowthText, stepOf } from './parts.ts';

function levelText(plan: Plan): string {
  const { payments, principal, term } = plan;
  const [rate, step] = [periodRate(plan), stepOf(plan)];
  const over = (periods: string): string => call('FV', [rate, periods, paymentText(plan), principal.neg()], plan);
  const periods = periodsText(term, step);
  if (!payments || inPeriods(term, step).isInteger()) return over(periods);
  // The payments as far as they go, and then that sum over the part period.
  const count = paymentCount(term, payments);
  return `FV(${rate}, ${periods}-${count}, 0, -${over(`${count}`)})`;
}

/** Each year's payments are one sum at its end, after any yearly tax, and those sums form an annuity. */
function byYearText(plan: Plan, taxed: boolean): string | undefined {
  const { payments, principal, tax } = plan;
  const years = inYears(plan.term);
  if (!years.isInteger()) return undefined;
  const rate = taxed ? `(${periodRate(plan, 1)})*${plus(tax.neg())}` : periodRate(plan, 1);
  if (!payments) return `FV(${rate}, ${years}, 0, ${principal.neg()})`;

  const gross = call('FV', [periodRate(plan), `${payments.perYear}`, paymentText(plan), '0'], plan);
  const untaxedPart = `${payments.direction === 'in' ? '+' : '-'}${payments.amount}*${payments.perYear}*${percent(tax)}`;
  const yearsWorth = taxed ? `(${gross}*${plus(tax.neg())}${untaxedPart})` : gross;
  if (payments.increase.isZero()) return `FV(${rate}, ${years}, -${yearsWorth}, ${principal.neg()})`;

  const [growth, rise] = [`(1+${rate})`, plus(payments.increase)];
  const netRate = growthAfterFee(plan)
    .minus(ONE)
    .times(ONE.minus(taxed ? tax : ZERO));
  const series = netRate.eq(payments.increase)
    ? `${years}*${growth}^${years.minus(ONE)}`
    : `(${growth}^${years}-${rise}^${years})/(${growth}-${rise})`;
  return `${principal}*${growth}^${years}+${yearsWorth}*${series}`;
}

/** The balance before any tax at the end. */
function balanceText(plan: Plan, taxedYearly: boolean): string | undefined {
  if (plan.compounding === 'simple') return `${plan.principal}*${simpleGrowthText(plan)}`;
  return taxedYearly || plan.payments?.increase.isZero() === false ? byYearText(plan, taxedYearly) : levelText(plan);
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
  const taxedYearly = plan.taxed === 'yearly' && plan.compounding !== 'simple' && !result.tax.isZero();
  const balance = balanceText(plan, taxedYearly);
  if (!balance) return undefined;
  if (of === 'interest') return taxedYearly ? undefined : `=${balance}-${stakeText(plan)}`;
  if (taxedYearly || result.tax.isZero()) return `=${balance}`;
  return `=(${balance})*${plus(plan.tax.neg())}+${stakeText(plan)}*${percent(plan.tax)}`;
}
