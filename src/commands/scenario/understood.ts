/** Writes a scenario as values that read back as the same scenario. */
import type { Decimal } from '../../finance/decimal.ts';
import { amountText, commandText, compoundText, periodName, termValues, type Values } from '../../language/values.ts';
import type { Settings } from '../command.ts';
import type { Rate } from '../fields/rate.ts';
import type { Scenario } from './scenario.ts';

/** Below 1 it carries its sign, or reading it back would ask whether a hundred times more was meant. */
function percentText(fraction: Decimal): string {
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
