import type { Arithmetic, Real } from './arithmetic.ts';
import { ONE, ZERO } from './decimal.ts';
import { annuityFactor, growthOver, yearlyGrowth } from './growth.ts';
import { inPeriods, inYears, type Payments, type Plan, paymentCount, type Term, termOf } from './plan.ts';

/** The account at one moment. Every amount but the balance is a running total. */
export interface Position<N> {
  readonly balance: N;
  readonly paidIn: N;
  readonly withdrawn: N;
  readonly tax: N;
  /** Tax that was due when the balance could not cover it. */
  readonly unpaidTax: N;
  readonly ranOut?: { readonly at: Term; readonly lastWithdrawal: N };
}

/**
 * `actual` is what happens. The solvers need curves with no flat part: `overdrawn` lets the balance fall below zero,
 * and `smooth` also counts part of a payment for part of a period, as NPER does.
 */
export type Rules = 'actual' | 'overdrawn' | 'smooth';

/** What a stretch of at most a year does to the opening balance, and to payments of one unit. */
interface Stretch<N> {
  readonly growth: N;
  readonly payments: N;
  readonly paymentsValue: N;
}

/** Less than this after a withdrawal is rounding noise, not money. */
const EMPTY = 1e-12;

export function interestOf<N extends Real<N>>(position: Position<N>): N {
  return position.balance.minus(position.paidIn).plus(position.withdrawn).plus(position.tax);
}

/** Steps a plan year by year, in closed form within each year, so that the cost does not depend on any frequency. */
export class Ledger<N extends Real<N>> {
  readonly #plan: Plan;
  readonly #math: Arithmetic<N>;
  readonly #rules: Rules;
  readonly #zero: N;
  readonly #growth: N;
  readonly #periodGrowth: N;
  readonly #rise: N;
  readonly #taxRate: N;
  readonly #wholeYear: Stretch<N>;
  /** The position at each year's start, and that year's payment. */
  readonly #years: { position: Position<N>; payment: N }[];

  constructor(plan: Plan, math: Arithmetic<N>, rules: Rules = 'actual') {
    this.#plan = plan;
    this.#math = math;
    this.#rules = rules;
    const zero = math.from(ZERO);
    this.#zero = zero;
    this.#growth = math.from(yearlyGrowth(plan.rate, plan.compounding).times(ONE.minus(plan.fee)));
    this.#periodGrowth = math.root(this.#growth, plan.payments?.perYear ?? 1);
    this.#rise = math.from(plan.payments?.increase.plus(ONE) ?? ONE);
    this.#taxRate = math.from(plan.tax);
    this.#wholeYear = this.#stretch(termOf(1));
    const principal = math.from(plan.principal);
    const position = { balance: principal, paidIn: principal, withdrawn: zero, tax: zero, unpaidTax: zero };
    this.#years = [{ position, payment: math.from(plan.payments?.amount ?? ZERO) }];
  }

  /** The account if the plan ended at `term`, with all tax paid. */
  closedAt(term: Term): Position<N> {
    const position = this.#untaxedAt(term);
    if (this.#plan.taxed === 'end' || this.#plan.compounding === 'simple') {
      return this.#taxed(position, interestOf(position));
    }
    return this.#taxedSince(this.#yearStart(wholeYears(term)).position, position);
  }

  /** The account at `term` while the plan goes on: tax that is not due yet is still in it. */
  runningAt(term: Term): Position<N> {
    if (this.#plan.compounding !== 'simple' || this.#plan.taxed === 'end') return this.#untaxedAt(term);
    const taxable = interestOf(this.#untaxedAt(termOf(wholeYears(term))));
    return this.#taxed(this.#untaxedAt(term), taxable);
  }

  /** The size of each payment in a year, counting years from 0. */
  paymentIn(year: number): N {
    return this.#yearStart(year).payment;
  }

  #untaxedAt(term: Term): Position<N> {
    if (this.#plan.compounding === 'simple') {
      const { position } = this.#yearStart(0);
      const growth = this.#math.from(this.#plan.rate.times(inYears(term)).plus(ONE));
      return { ...position, balance: position.balance.times(growth) };
    }
    const year = wholeYears(term);
    const { position, payment } = this.#yearStart(year);
    const rest = term.count.minus(year * term.perYear);
    if (rest.isZero()) return position;
    return this.#advance(position, payment, year, this.#stretch({ count: rest, perYear: term.perYear }));
  }

  #yearStart(year: number): { position: Position<N>; payment: N } {
    for (let last = this.#years.length - 1; last < year; last++) {
      const { position, payment } = this.#yearStart(last);
      const next = this.#advance(position, payment, last, this.#wholeYear);
      this.#years.push({
        position: this.#plan.taxed === 'yearly' ? this.#taxedSince(position, next) : next,
        payment: payment.times(this.#rise),
      });
    }
    const start = this.#years[year];
    if (!start) throw new RangeError('A term cannot be negative');
    return start;
  }

  #stretch(length: Term): Stretch<N> {
    const math = this.#math;
    const { payments } = this.#plan;
    const growth = growthOver(math, this.#growth, length);
    if (!payments) return { growth, payments: this.#zero, paymentsValue: this.#zero };
    const periods = inPeriods(length, payments.perYear);
    const count = this.#rules === 'smooth' ? periods : paymentCount(length, payments);
    const sinceLast = periods.minus(count).plus(payments.timing === 'start' ? ONE : ZERO);
    const value = annuityFactor(math, this.#periodGrowth.minus(1), math.from(count));
    return {
      growth,
      payments: math.from(count),
      paymentsValue: value.times(this.#periodGrowth.pow(math.from(sinceLast))),
    };
  }

  #advance(from: Position<N>, payment: N, year: number, stretch: Stretch<N>): Position<N> {
    if (from.ranOut) return from;
    const { payments } = this.#plan;
    const grown = from.balance.times(stretch.growth);
    if (!payments) return { ...from, balance: grown };
    const total = payment.times(stretch.payments);
    const value = payment.times(stretch.paymentsValue);
    if (payments.direction === 'in') return { ...from, balance: grown.plus(value), paidIn: from.paidIn.plus(total) };
    const balance = grown.minus(value);
    if (this.#rules === 'actual' && balance.lt(EMPTY) && !total.isZero()) {
      return this.#drained(from, payment, year, stretch, payments);
    }
    return { ...from, balance, withdrawn: from.withdrawn.plus(total) };
  }

  /** Walks the withdrawals of the year in which the money runs out. The last takes what is left. */
  #drained(from: Position<N>, payment: N, year: number, stretch: Stretch<N>, payments: Payments): Position<N> {
    const offset = payments.timing === 'end' ? 1 : 0;
    let left = offset ? from.balance.times(this.#periodGrowth) : from.balance;
    let full = 0;
    while (full + 1 < stretch.payments.toNumber() && !left.minus(payment).lt(EMPTY)) {
      left = left.minus(payment).times(this.#periodGrowth);
      full++;
    }
    return {
      ...from,
      balance: this.#zero,
      withdrawn: from.withdrawn.plus(payment.times(full)).plus(left),
      ranOut: { at: termOf(year * payments.perYear + full + offset, payments.perYear), lastWithdrawal: left },
    };
  }

  #taxedSince(before: Position<N>, now: Position<N>): Position<N> {
    return this.#taxRate.isZero() ? now : this.#taxed(now, interestOf(now).minus(interestOf(before)));
  }

  #taxed(position: Position<N>, growth: N): Position<N> {
    if (this.#taxRate.isZero() || !this.#zero.lt(growth)) return position;
    const due = growth.times(this.#taxRate);
    const paid = this.#rules === 'actual' && position.balance.lt(due) ? position.balance : due;
    return {
      ...position,
      balance: position.balance.minus(paid),
      tax: position.tax.plus(paid),
      unpaidTax: paid === due ? position.unpaidTax : position.unpaidTax.plus(due.minus(paid)),
    };
  }
}

function wholeYears(term: Term): number {
  return term.count.divToInt(term.perYear).toNumber();
}
