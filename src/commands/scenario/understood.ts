/** Says what was understood: in words for the person, and as values that read back as the same scenario. */
import type { Decimal } from '../../finance/decimal.ts';
import type { Compounding, Payments, Plan } from '../../finance/plan.ts';
import { amountText, commandText, compoundText, periodName, termValues, type Values } from '../../language/values.ts';
import type { Format } from '../../reply/format.ts';
import type { Settings } from '../command.ts';
import type { Rate } from './fields.ts';
import type { Scenario } from './scenario.ts';

/** Below 1 it carries its sign, or reading it back would ask whether a hundred times more was meant. */
export function percentText(fraction: Decimal): string {
  const percent = fraction.times(100);
  return percent.abs().lt(1) && !percent.isZero() ? `${percent}%` : `${percent}`;
}

export function rateValues({ yearly, perYear, effective }: Rate): Values {
  if (effective) return { apy: percentText(yearly) };
  return { rate: perYear === 1 ? percentText(yearly) : `${yearly.times(100).div(perYear)}%/${periodName(perYear)}` };
}

/** With `stated`, only what the person said; otherwise the defaults too, so that no later default can change it. */
export function valuesOf(scenario: Scenario, settings: Settings, only?: 'stated'): Values {
  const { plan, stated, quoted, solve, goal, format } = scenario;
  const { payments } = plan;
  const values: Values = {
    ...(quoted && solve !== 'rate' && rateValues(quoted)),
    ...(solve !== 'years' && termValues(plan.term)),
  };
  if (goal) values[goal.measure === 'balance' ? 'target' : 'interest'] = amountText(goal.target);
  if (solve !== 'principal' && (stated.principal || !only)) values.principal = amountText(plan.principal);
  if (!quoted?.effective && (stated.compound || !only)) values.compound = compoundText(plan.compounding);
  if (payments) {
    const name = payments.direction === 'in' ? 'deposit' : 'withdraw';
    if (solve !== name) values[name] = amountText(payments.amount);
    if (stated.every || stated[name]?.perYear || !only) values.every = periodName(payments.perYear);
    if (stated.timing || !only) values.timing = payments.timing;
    if (!payments.increase.isZero()) values.increase = percentText(payments.increase);
  }
  if (!plan.fee.isZero()) values.fee = percentText(plan.fee);
  if (!plan.tax.isZero()) values.tax = percentText(plan.tax);
  if (values.tax && (stated.taxed || !only)) values.taxed = plan.taxed;
  if (plan.inflation) values.inflation = percentText(plan.inflation);
  if (stated.range?.gt(0)) values.range = percentText(stated.range);
  if (format.currency !== settings.currency) values.currency = format.currency;
  if (solve) values.solve = solve;
  return values;
}

export function understoodText(scenario: Scenario, settings: Settings): string {
  return `${scenario.goal ? 'goal ' : ''}${commandText(valuesOf(scenario, settings))}`;
}

/** "month", "2 months". */
export function periodWords(perYear: number): string {
  return (periodName(perYear) ?? '').replace(/(?<=\d)-/, ' ');
}

/** "a month", "every 2 months". */
export function perPeriod(perYear: number): string {
  const period = periodWords(perYear);
  return /^\d|^h/.test(period) ? `every ${period}` : `a ${period}`;
}

export function compoundWords(compounding: Compounding): string {
  if (compounding === 'simple') return 'simple interest';
  const name = compoundText(compounding);
  return `compounded ${name === 'continuous' ? 'continuously' : /^\d/.test(name) ? `${name} times a year` : name}`;
}

const assumed = (stated: unknown): string => (stated ? '' : ' (assumed)');

function rateWords({ quoted, stated, solve, format }: Scenario, plan: Plan): string {
  if (quoted?.effective)
    return `${format.percent(plan.rate)} APY${stated.compound ? ', which includes the compounding' : ''}`;
  const yearly = `${format.percent(plan.rate, solve === 'rate' ? 4 : 10)} a year`;
  const own =
    quoted && quoted.perYear > 1 && `${format.percent(plan.rate.div(quoted.perYear))} ${perPeriod(quoted.perYear)}`;
  return `${own ? `${own} (${yearly})` : yearly}, ${compoundWords(plan.compounding)}${assumed(stated.compound)}`;
}

function paymentWords({ stated, format }: Scenario, payments: Payments): string {
  const period = stated.every ?? (payments.direction === 'in' ? stated.deposit : stated.withdraw)?.perYear;
  const when = `at the ${payments.timing}${assumed(stated.timing)} of every ${periodWords(payments.perYear)}${assumed(period)}`;
  const rise = payments.increase.isZero()
    ? ''
    : `, ${payments.increase.gt(0) ? 'rising' : 'falling'} ${format.percent(payments.increase.abs())} a year`;
  return `${format.money(payments.amount)} ${payments.direction} ${when}${rise}`;
}

function costWords(plan: Plan, format: Format, taxedStated: unknown): string[] {
  const when = plan.taxed === 'end' ? `at the end${assumed(taxedStated)}` : 'each year';
  return [
    plan.fee.gt(0) && `${format.percent(plan.fee)} fee a year`,
    plan.tax.gt(0) && `${format.percent(plan.tax)} tax on growth ${when}`,
    plan.inflation && `${format.percent(plan.inflation)} inflation`,
  ].filter((part) => typeof part === 'string');
}

/** `plan` is the scenario's own, or the one that solves its goal. */
export function describe(scenario: Scenario, plan: Plan): string {
  const { format, stated, solve } = scenario;
  const start = `${format.money(plan.principal)}${assumed(stated.principal || solve === 'principal')}`;
  const parts = [`${start} at ${rateWords(scenario, plan)}`];
  if (plan.payments) parts.push(paymentWords(scenario, plan.payments));
  return [...parts, ...costWords(plan, format, stated.taxed)].join(' · ');
}
