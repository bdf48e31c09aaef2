import { type Arithmetic, exact, quick, type Real } from './arithmetic.ts';
import { Decimal, round, ZERO } from './decimal.ts';
import { Ledger, type Rules } from './ledger.ts';
import { LIMITS, type Plan, type Term, termOf } from './plan.ts';
import { interestOf, type Position } from './position.ts';
import { OutOfRange } from './projection.ts';
import { bisect, polish } from './roots.ts';

export type Unknown = 'principal' | 'rate' | 'years' | 'payment';

export interface Goal {
  /** Its value for the unknown is ignored. */
  readonly plan: Plan;
  readonly unknown: Unknown;
  readonly target: Decimal;
  /** Whether the target is the final balance after tax, or the interest earned. */
  readonly measure: 'balance' | 'interest';
}

export type Solution =
  /** For `years` the plan runs to the first whole period that reaches the target; otherwise it hits it exactly. */
  | { readonly outcome: 'solved'; readonly value: Decimal; readonly plan: Plan }
  /** No allowed value gives the target: every one gives more (`met`), or less. */
  | { readonly outcome: 'met' | 'unreachable' };

const RANGES: Record<Exclude<Unknown, 'years'>, readonly [number, number]> = {
  principal: [0, LIMITS.amount],
  payment: [0, LIMITS.amount],
  rate: [-1 + 1e-14, LIMITS.ratePercent / 100],
};

export function withUnknown(plan: Plan, unknown: Unknown, value: Decimal): Plan {
  if (unknown === 'years') return { ...plan, term: termOf(value) };
  if (unknown === 'payment') return { ...plan, payments: plan.payments && { ...plan.payments, amount: value } };
  return { ...plan, [unknown]: value };
}

function gap<N extends Real<N>>(goal: Goal, position: Position<N>, target: N): N {
  return (goal.measure === 'balance' ? position.balance : interestOf(position)).minus(target);
}

/** Interest has no jumps as it is, and it stops when the money runs out, which an overdrawn account would hide. */
function rulesFor(goal: Goal): Rules {
  if (goal.measure === 'interest') return 'actual';
  return goal.unknown === 'years' ? 'smooth' : 'overdrawn';
}

/** Takes a bracketed root on to full precision, and makes sure that it hits the target. */
function confirmed(gapAt: (value: Decimal) => Decimal, estimate: number, floor: number, places: number): Decimal {
  const value = polish(gapAt, estimate, floor);
  if (!round(gapAt(value), places).isZero()) throw new OutOfRange('tooFine');
  return value;
}

/** `places` is the currency's minor unit, to which "reaches the target" is judged. */
export function solve(goal: Goal, places: number): Solution {
  return goal.unknown === 'years' ? solveYears(goal, places) : solveValue(goal, RANGES[goal.unknown], places);
}

/** The gap changes sign at most once across the range, so its two ends tell whether there is an answer. */
function solveValue(goal: Goal, [low, high]: readonly [number, number], places: number): Solution {
  const gapAt = <N extends Real<N>>(math: Arithmetic<N>, value: Decimal): N => {
    const ledger = new Ledger(withUnknown(goal.plan, goal.unknown, value), math, rulesFor(goal));
    return gap(goal, ledger.closedAt(goal.plan.term), math.from(goal.target));
  };
  const rough = (value: number): number => gapAt(quick, new Decimal(value)).toNumber();
  const atLow = gapAt(exact, new Decimal(low));
  const rising = atLow.lt(goal.target.times(-exact.noise));
  const atHigh = rough(high * (1 + 1e-12));
  if (rising && atHigh < 0) return { outcome: 'unreachable' };
  if (!rising && atHigh >= 0) return { outcome: 'met' };
  const value = confirmed((x) => gapAt(exact, x), bisect(rough, low, high, rising), low, places);
  return { outcome: 'solved', value, plan: withUnknown(goal.plan, goal.unknown, value) };
}

/**
 * The first year at whose end `excess` is zero or more. Within `margin` of zero it has to have come from well short,
 * or a balance that only tends to the target would pass for reaching it.
 */
function firstYearPast(excess: (years: number) => number, margin: number): number | undefined {
  for (let year = 1, before = excess(0); year <= LIMITS.years + 1; year++) {
    const now = excess(year);
    if (now > margin || (now > -margin && before < -1e5 * margin)) return year;
    before = now;
  }
  return undefined;
}

/** Finds the first crossing of the target, upwards or downwards. */
function solveYears(goal: Goal, places: number): Solution {
  const roughLedger = new Ledger(goal.plan, quick, rulesFor(goal));
  const roughTarget = quick.from(goal.target);
  const rough = (years: number): number => gap(goal, roughLedger.closedAt(termOf(years)), roughTarget).toNumber();
  const ledger = new Ledger(goal.plan, exact, rulesFor(goal));
  const gapAt = (term: Term): Decimal => gap(goal, ledger.closedAt(term), goal.target);

  const start = gapAt(termOf(0));
  if (start.isZero()) return { outcome: 'met' };
  const rising = start.isNegative();
  const none: Solution = { outcome: rising ? 'unreachable' : 'met' };
  const year = firstYearPast((years) => rough(years) * (rising ? 1 : -1), quick.noise * roughTarget.toNumber());
  if (year === undefined) return none;
  const value = confirmed((x) => gapAt(termOf(x)), bisect(rough, Math.max(0, year - 2), year, rising), 0, places);
  if (round(value, 6).gt(LIMITS.years)) return none;

  const perYear = periodOf(goal.plan);
  const before = termOf(value.times(perYear).floor(), perYear);
  const short = round(gapAt(before), places).times(rising ? -1 : 1);
  const term = before.count.isZero() || short.gt(ZERO) ? termOf(before.count.plus(1), perYear) : before;
  return { outcome: 'solved', value, plan: { ...goal.plan, term } };
}

/** The step in which a wait is counted: the payments' period, else the compounding period if it has a name. */
function periodOf({ payments, compounding }: Plan): number {
  if (payments) return payments.perYear;
  return typeof compounding === 'number' && [1, 2, 4, 12, 26, 52].includes(compounding) ? compounding : 365;
}
