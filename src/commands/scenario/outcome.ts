/** Runs a scenario through the engine: a projection, or a goal and the projection that reaches it. */
import { type Decimal, fixed, round } from '../../finance/decimal.ts';
import { goalFormula, projectionFormula } from '../../finance/formula.ts';
import { type Goal, solve } from '../../finance/goal.ts';
import { LIMITS, type Plan } from '../../finance/plan.ts';
import { type Fault, OutOfRange, type Projection, project, projectIfInRange } from '../../finance/projection.ts';
import type { Facts, Kind } from '../../reply/reply.ts';
import { refuse, type Settings } from '../command.ts';
import type { Scenario, Solve } from './scenario.ts';
import { understoodText } from './understood.ts';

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
  tooLarge: 'The result is 10^21 or more, which is over my limit. Try a shorter term or a lower rate.',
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

function whyNot({ plan, format }: Scenario, goal: Goal, unknown: Solve, outcome: 'met' | 'unreachable'): string {
  const target = `${format.money(goal.target)}${goal.measure === 'interest' ? ' of interest' : ''}`;
  const drawn = plan.payments?.direction === 'out';
  if (unknown === 'years') {
    if (drawn && outcome === 'met' && plan.principal.gt(goal.target)) {
      return `The balance never falls to ${target} within 1,000 years: the growth covers the withdrawals.`;
    }
    if (outcome === 'met') return `That goal is already met: you start with ${format.money(plan.principal)}.`;
    const grows = plan.rate.gt(plan.fee) && !drawn;
    const cause = grows
      ? 'it grows too slowly'
      : drawn
        ? 'the withdrawals outrun the growth'
        : 'the rate does not add enough';
    return `That plan does not reach ${target} within 1,000 years: ${cause}.`;
  }
  if (unknown === 'rate') {
    return outcome === 'met'
      ? `That goal is already met: at any rate above -100% you end with more than ${target}.`
      : `No rate up to the limit of 10,000% a year reaches ${target} in ${format.term(plan.term)}.`;
  }
  const without = projectIfInRange(unknown === 'principal' ? plan : { ...plan, payments: undefined }, format.places);
  const reached = without && format.money(goal.measure === 'balance' ? without.balance : without.interest);
  const alone = `with no ${unknown === 'principal' ? 'starting amount' : unknown === 'withdraw' ? 'withdrawals' : 'deposits'}`;
  if (outcome === 'met' && unknown !== 'withdraw') {
    return `That goal is already met: ${alone} you reach ${reached ?? 'far more'}, and the target is ${target}.`;
  }
  if (unknown === 'withdraw' && outcome === 'unreachable') {
    return `That goal is out of reach: even ${alone} you end with ${reached}, short of ${target}.`;
  }
  const payment = unknown === 'principal' ? 'starting amount' : unknown === 'withdraw' ? 'withdrawal' : 'deposit';
  const none =
    plan.payments &&
    plan.payments.timing === 'end' &&
    plan.term.count.times(plan.payments.perYear).lt(plan.term.perYear);
  return none && unknown !== 'principal'
    ? `No ${payment} falls within ${format.term(plan.term)}. Use a longer term, a shorter period or timing=start.`
    : `No ${payment} up to the limit of 10^15 gives ${target}.`;
}

function run(scenario: Scenario): Outcome {
  const { plan, format, solve: unknown } = scenario;
  if (!scenario.goal || !unknown || unknown === 'interest') {
    const projection = project(plan, format.places);
    const answer = unknown ? projection.interest : projection.balance;
    return { scenario, plan, projection, kind: unknown ? 'interest' : 'futureValue', answer };
  }
  const goal: Goal = { plan, unknown: UNKNOWNS[unknown], ...scenario.goal };
  const solution = solve(goal, format.places);
  if (solution.outcome !== 'solved') refuse(whyNot(scenario, goal, unknown, solution.outcome));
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

export function formulaOf({ plan, projection, kind, goal }: Outcome): string | undefined {
  return goal
    ? goalFormula(goal, plan)
    : projectionFormula(plan, projection, kind === 'interest' ? kind : 'futureValue');
}

/** Undefined where the rate is too large to print. */
export function effectiveRateOf({ effectiveRate }: Projection): Decimal | undefined {
  return effectiveRate.times(100).lt(LIMITS.result) ? effectiveRate : undefined;
}

/** The answer, or a difference between two, for a person. */
export function answerText({ kind, scenario: { format } }: Outcome, value: Decimal): string {
  if (kind === 'rate') return format.percent(value, 4);
  return kind === 'years' ? `${format.fixed(round(value, 2), 2)} years` : format.money(value);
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
