/** Says in words what was understood, and marks what was assumed. */
import type { Compounding, Payments, Plan } from '../../finance/plan.ts';
import { compoundText, periodName } from '../../language/values.ts';
import { listed } from '../../reply/build.ts';
import type { Scenario } from './scenario.ts';

/** A phrase for each side of a scenario that it has. */
export type Aspects = Readonly<
  Partial<Record<'start' | 'rate' | 'compounding' | 'payments' | 'fee' | 'tax' | 'inflation', string>>
>;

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

function rateWords({ quoted, solve, format }: Scenario, plan: Plan): string {
  if (quoted?.effective) return `${format.percent(plan.rate)} APY`;
  const yearly = `${format.percent(plan.rate, solve === 'rate' ? 4 : undefined)} a year`;
  if (!quoted || quoted.perYear === 1) return yearly;
  return `${format.percent(plan.rate.div(quoted.perYear))} ${perPeriod(quoted.perYear)} (${yearly})`;
}

function compoundingWords({ quoted, stated }: Scenario, plan: Plan): string | undefined {
  if (quoted?.effective) return stated.compound ? 'which includes the compounding' : undefined;
  return `${compoundWords(plan.compounding)}${assumed(stated.compound)}`;
}

function paymentWords({ stated, format }: Scenario, payments: Payments): string {
  const { direction, amount, timing, perYear, increase } = payments;
  const period = stated.every ?? (direction === 'in' ? stated.deposit : stated.withdraw)?.perYear;
  const guessed = listed([...(period ? [] : ['period']), ...(stated.timing ? [] : ['timing'])]);
  const when = `at the ${timing} of every ${periodWords(perYear)}${guessed && ` (${guessed} assumed)`}`;
  const change = `, ${increase.gt(0) ? 'rising' : 'falling'} ${format.percent(increase.abs())} a year`;
  return `${format.money(amount)} ${direction === 'in' ? 'paid in' : 'taken out'} ${when}${increase.isZero() ? '' : change}`;
}

/** `plan` is the scenario's own, or the one that solves its goal. */
export function aspectsOf(scenario: Scenario, plan: Plan): Aspects {
  const { format, stated, solve } = scenario;
  const principal = format.money(plan.principal);
  const taxed = plan.taxed === 'end' ? `at the end${assumed(stated.taxed)}` : 'each year';
  return {
    start: stated.principal || solve === 'principal' ? principal : `Starting from ${principal} (assumed)`,
    rate: rateWords(scenario, plan),
    compounding: compoundingWords(scenario, plan),
    payments: plan.payments && paymentWords(scenario, plan.payments),
    fee: plan.fee.isZero() ? undefined : `${format.percent(plan.fee)} fee a year`,
    tax: plan.tax.isZero() ? undefined : `${format.percent(plan.tax)} tax on growth ${taxed}`,
    inflation: plan.inflation && `${format.percent(plan.inflation)} inflation`,
  };
}

export function inWords({ start, rate, compounding, payments, fee, tax, inflation }: Aspects): string {
  const lead = `${start} at ${rate}${compounding ? `, ${compounding}` : ''}`;
  return [lead, payments, fee, tax, inflation].filter(Boolean).join(' · ');
}

export function describe(scenario: Scenario, plan: Plan): string {
  return inWords(aspectsOf(scenario, plan));
}
