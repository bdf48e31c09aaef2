import { type Arithmetic, exact, type Real } from './arithmetic.ts';
import { Decimal, ONE } from './decimal.ts';
import type { Compounding, Plan, Term } from './plan.ts';

/** G: what one unit becomes in a year. */
export function yearlyGrowth(rate: Decimal, compounding: Compounding): Decimal {
  if (compounding === 'continuous') return rate.exp();
  if (compounding === 'simple') return rate.plus(ONE);
  return rate.div(compounding).plus(ONE).pow(compounding);
}

export function growthAfterFee({ rate, compounding, fee }: Plan): Decimal {
  return yearlyGrowth(rate, compounding).times(ONE.minus(fee));
}

export function effectiveRate(rate: Decimal, compounding: Compounding): Decimal {
  return yearlyGrowth(rate, compounding).minus(ONE);
}

/** The inverse of `effectiveRate`. */
export function nominalRate(effective: Decimal, compounding: Compounding): Decimal {
  const growth = effective.plus(ONE);
  if (compounding === 'continuous') return growth.ln();
  if (compounding === 'simple') return effective;
  return growth.pow(ONE.div(compounding)).minus(ONE).times(compounding);
}

/** G^t. */
export function growthOver<N extends Real<N>>(math: Arithmetic<N>, growth: N, term: Term): N {
  if (term.count.isInteger()) return math.root(growth, term.perYear).pow(term.count.toNumber());
  return growth.pow(math.from(term.count).div(term.perYear));
}

/** What `count` payments of one unit are worth just after the last: ((1 + i)^count − 1) / i. */
export function annuityFactor<N extends Real<N>>(math: Arithmetic<N>, rate: N, count: N): N {
  if (rate.times(count).abs().lt(math.tiny) && rate.abs().lt(math.tiny)) {
    return count.times(count.minus(1).times(rate).div(2).plus(1));
  }
  return rate.plus(1).pow(count).minus(1).div(rate);
}

/** Years until a lump sum is twice as large, or undefined when it never is. */
export function doublingTime(plan: Plan): Decimal | undefined {
  const growth = growthAfterFee(plan);
  if (growth.lte(ONE)) return undefined;
  return plan.compounding === 'simple' ? ONE.div(plan.rate) : Decimal.ln(2).div(growth.ln());
}

export function inTodaysMoney(amount: Decimal, inflation: Decimal, term: Term): Decimal {
  return amount.div(growthOver(exact, inflation.plus(ONE), term));
}
