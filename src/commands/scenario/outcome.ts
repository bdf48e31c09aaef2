/** Runs a scenario through the engine: a projection, or a goal and the projection that reaches it. */

import { type Decimal, fixed, round } from '../../finance/decimal.ts';
import { goalFormula } from '../../finance/formula/goal.ts';
import { projectionFormula } from '../../finance/formula/projection.ts';
import { type Goal, solve } from '../../finance/goal.ts';
import { LIMITS, type Plan } from '../../finance/plan.ts';
import { type Fault, OutOfRange, type Projection, project } from '../../finance/projection.ts';
import { signed } from '../../reply/format.ts';
import type { Facts, Kind } from '../../reply/reply.ts';
import { refuse, type Settings } from '../command.ts';
import { isUnknown } from '../fields/schema.ts';
import type { Scenario } from './scenario.ts';
import { understoodText } from './understood.ts';
import { whyUnsolved } from './unsolved.ts';

export interface Outcome {
  readonly scenario: Scenario;
  readonly plan: Plan;
  readonly projection: Projection;
  readonly kind: Kind;
  /** Money, years, or a rate as a fraction. */
  readonly answer: Decimal;
  readonly goal?: Goal;
}

const FAULTS: Record<Fault, string> = {
  tooLarge: 'The result is 10^21 or more, which is over my limit. Try a shorter term, a lower rate or less money.',
  tooFine: 'These numbers are so extreme that I cannot be sure of the cents. Try a shorter term or a lower rate.',
  belowZero: 'Simple interest at that rate loses more than the whole amount. Try a shorter term.',
};

const UNKNOWNS = {
  principal: 'principal',
  rate: 'rate',
  years: 'years',
  deposit: 'payment',
  withdraw: 'payment',
} as const;

function run(scenario: Scenario): Outcome {
  const { plan, format, solve: unknown } = scenario;
  if (!scenario.goal || !isUnknown(unknown)) {
    const projection = project(plan, format.places);
    const base = { scenario, plan, projection };
    if (unknown === 'interest') return { ...base, kind: 'interest', answer: projection.interest };
    const real = unknown === 'real' && projection.realValue;
    return real
      ? { ...base, kind: 'realValue', answer: real }
      : { ...base, kind: 'futureValue', answer: projection.balance };
  }
  const goal: Goal = { plan, unknown: UNKNOWNS[unknown], ...scenario.goal };
  const solution = solve(goal, format.places);
  if (solution.outcome !== 'solved') refuse(whyUnsolved(goal, solution.outcome, format));
  const projection = project(solution.plan, format.places);
  return { scenario, plan: solution.plan, projection, kind: unknown, answer: solution.value, goal };
}

export function outcomeOf(scenario: Scenario): Outcome {
  try {
    return run(scenario);
  } catch (error) {
    if (error instanceof OutOfRange) refuse(FAULTS[error.fault]);
    throw error;
  }
}

function formulaOf({ plan, projection, kind, goal }: Outcome): string | undefined {
  if (goal) return goalFormula(goal, plan);
  const formula = projectionFormula(plan, projection, kind === 'interest' ? kind : 'futureValue');
  if (kind !== 'realValue' || !formula || !plan.inflation) return formula;
  return `=(${formula.slice(1)})/(1+${plan.inflation.times(100)}%)^(${plan.term.count}/${plan.term.perYear})`;
}

/** Undefined where the rate is too large to print. */
export function effectiveRateOf({ effectiveRate }: Projection): Decimal | undefined {
  return effectiveRate.times(100).lt(LIMITS.result) ? effectiveRate : undefined;
}

/** The answer, or a difference between two, for a person. */
export function answerText({ kind, scenario: { format } }: Outcome, value: Decimal): string {
  if (kind === 'rate') return format.percent(value, 4);
  return kind === 'years' ? `${format.brief(value)} years` : format.money(value);
}

/** The difference between two answers as they are shown, so that it adds up. Undefined for none. */
export function changeText(outcome: Outcome, to: Decimal, from: Decimal): string | undefined {
  const { kind, scenario } = outcome;
  const places = kind === 'rate' ? 6 : kind === 'years' ? 2 : scenario.format.places;
  const change = round(to, places).minus(round(from, places));
  return change.isZero() ? undefined : signed(answerText(outcome, change), change);
}

export function factsOf(outcome: Outcome, settings: Settings): Facts {
  const { scenario, plan, projection, kind, answer } = outcome;
  const money = (amount: Decimal): string => fixed(amount, scenario.format.places);
  const effective = effectiveRateOf(projection);
  return {
    kind,
    answer: kind === 'rate' ? fixed(answer.times(100), 6) : kind === 'years' ? fixed(answer, 6) : money(answer),
    figures: {
      futureValue: money(projection.balance),
      paidIn: money(projection.paidIn),
      ...(plan.payments?.direction === 'out' && { withdrawn: money(projection.withdrawn) }),
      interest: money(projection.interest),
      ...(scenario.stated.tax && { tax: money(projection.tax) }),
      ...(projection.realValue && { realValue: money(projection.realValue) }),
      ...(effective && { effectiveRate: fixed(effective.times(100), 6) }),
    },
    understood: understoodText(scenario, settings),
    formula: formulaOf(outcome),
  };
}
