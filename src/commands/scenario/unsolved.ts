/** Says why a goal has no answer. */
import type { Goal } from '../../finance/goal.ts';
import { growthAfterFee } from '../../finance/growth.ts';
import { type Plan, paymentCount } from '../../finance/plan.ts';
import { projectIfInRange } from '../../finance/projection.ts';
import type { Format } from '../../reply/format.ts';

type Unsolved = 'met' | 'unreachable';

const MET = 'That goal is already met';

function targetOf({ target, measure }: Goal, format: Format): string {
  return `${format.money(target)}${measure === 'interest' ? ' of interest' : ''}`;
}

function whatHoldsBack(plan: Plan): string {
  const growth = growthAfterFee(plan);
  if (growth.lt(1)) return plan.rate.lt(0) ? 'the rate is negative' : 'the fee takes more than the rate adds';
  if (plan.payments?.direction === 'out') return 'the withdrawals take too much';
  if (plan.tax.eq(1)) return 'tax takes all the growth';
  return growth.eq(1) ? 'the money earns nothing' : 'it grows too slowly';
}

function whyNoYears(goal: Goal, outcome: Unsolved, format: Format): string {
  const { plan, target, measure } = goal;
  if (outcome === 'unreachable') {
    return `That plan does not reach ${targetOf(goal, format)} within my limit of 1,000 years: ${whatHoldsBack(plan)}.`;
  }
  if (measure === 'balance' && plan.payments?.direction === 'out' && plan.principal.gt(target)) {
    const never = target.isZero()
      ? 'The money does not run out'
      : `The balance does not fall to ${format.money(target)}`;
    const cause = growthAfterFee(plan).gt(1)
      ? 'the growth keeps up with the withdrawals'
      : 'the withdrawals are too small';
    return `${never} within my limit of 1,000 years: ${cause}.`;
  }
  return `${MET}: you start with ${format.money(plan.principal)}, and the target is ${targetOf(goal, format)}.`;
}

function whyNoRate(goal: Goal, outcome: Unsolved, format: Format): string {
  return outcome === 'met'
    ? `${MET}: at any rate above -100% you end with at least ${targetOf(goal, format)}.`
    : `No rate up to the limit of 10,000% a year reaches ${targetOf(goal, format)} in ${format.term(goal.plan.term)}.`;
}

/** The plan holds zero for the amount that is sought, so its projection is the outcome without that amount. */
function whyNoAmount(goal: Goal, outcome: Unsolved, format: Format): string {
  const { plan, unknown, measure } = goal;
  const payments = unknown === 'payment' ? plan.payments : undefined;
  const drawn = payments?.direction === 'out';
  const amount = payments ? (drawn ? 'withdrawal' : 'deposit') : 'starting amount';
  const without = projectIfInRange(plan, format.places);
  const reached = `with no ${amount} you end with ${without ? targetOf({ ...goal, target: without[measure] }, format) : 'far more'}`;
  const target = targetOf(goal, format);
  if (outcome === 'met' && !drawn) return `${MET}: ${reached}, and the target is ${target}.`;
  if (outcome === 'unreachable' && drawn) return `That goal is out of reach: even ${reached}, short of ${target}.`;
  if (payments && paymentCount(plan.term, payments).isZero()) {
    return `No ${amount} falls within ${format.term(plan.term)}. Use a longer term, a shorter period or timing=start.`;
  }
  return `No ${amount} up to the limit of 10^15 gives ${target}.`;
}

export function whyUnsolved(goal: Goal, outcome: Unsolved, format: Format): string {
  if (goal.unknown === 'years') return whyNoYears(goal, outcome, format);
  return (goal.unknown === 'rate' ? whyNoRate : whyNoAmount)(goal, outcome, format);
}
