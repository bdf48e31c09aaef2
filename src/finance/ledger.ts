import type { Arithmetic, Real } from './arithmetic.ts';
import { ONE, ZERO } from './decimal.ts';
import { annuityFactor, growthAfterFee, growthOver } from './growth.ts';
import { inPeriods, inYears, type Payments, type Plan, paymentCount, type Term, termOf } from './plan.ts';
import { type Position, stakeOf } from './position.ts';
import { applied, type Span, Spans } from './span.ts';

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

interface YearStart<N> {
  readonly year: number;
  readonly position: Position<N>;
  /** The size of each payment in that year. */
  readonly payment: N;
}

/** Less than this after a withdrawal is rounding noise, not money. */
const EMPTY = 1e-12;

/** A plan's account at any moment. It works in closed form, so the cost depends on no frequency. */
export class Ledger<N extends Real<N>> {
  readonly #plan: Plan;
  readonly #math: Arithmetic<N>;
  readonly #rules: Rules;
  readonly #zero: N;
  readonly #growth: N;
  readonly #periodGrowth: N;
  readonly #taxRate: N;
  readonly #wholeYear: Stretch<N>;
  readonly #spans: Spans<N>;
  readonly #opening: YearStart<N>;
  /** Callers mostly move forwards, so each question starts from the answer to the last. */
  #latest: YearStart<N>;

  constructor(plan: Plan, math: Arithmetic<N>, rules: Rules = 'actual') {
    this.#plan = plan;
    this.#math = math;
    this.#rules = rules;
    const zero = math.from(ZERO);
    this.#zero = zero;
    this.#growth = math.from(growthAfterFee(plan));
    const perYear = plan.payments?.perYear ?? 1;
    const inStep = plan.compounding === perYear && plan.fee.isZero();
    this.#periodGrowth = inStep ? math.from(plan.rate.div(perYear).plus(ONE)) : math.root(this.#growth, perYear);
    this.#taxRate = math.from(plan.tax);
    this.#wholeYear = this.#stretch(termOf(1));
    const principal = math.from(plan.principal);
    const position = { balance: principal, paidIn: principal, withdrawn: zero, tax: zero, unpaidTax: zero };
    this.#opening = { year: 0, position, payment: math.from(plan.payments?.amount ?? ZERO) };
    this.#latest = this.#opening;
    this.#spans = new Spans(this.#steadied(this.#yearSpan()));
  }

  /** The account if the plan ended at `term`, with all tax paid. */
  closedAt(term: Term): Position<N> {
    const position = this.#untaxedAt(term);
    if (this.#taxRate.isZero()) return position;
    const allAtOnce = this.#plan.taxed === 'end' || this.#plan.compounding === 'simple';
    return this.#taxedSince(allAtOnce ? this.#opening : this.#yearStart(wholeYears(term)), position);
  }

  /** The account at `term` while the plan goes on: tax that is not due yet is still in it. */
  runningAt(term: Term): Position<N> {
    const position = this.#untaxedAt(term);
    if (this.#plan.compounding !== 'simple' || this.#plan.taxed === 'end') return position;
    const { tax } = this.closedAt(termOf(wholeYears(term)));
    return { ...position, balance: position.balance.minus(tax), tax };
  }

  #untaxedAt(term: Term): Position<N> {
    if (this.#plan.compounding === 'simple') {
      const { position } = this.#opening;
      const growth = this.#math.from(this.#plan.rate.times(inYears(term)).plus(ONE));
      return { ...position, balance: position.balance.times(growth) };
    }
    const start = this.#yearStart(wholeYears(term));
    const rest = term.count.minus(start.year * term.perYear);
    return rest.isZero() ? start.position : this.#advance(start, this.#stretch(termOf(rest, term.perYear)));
  }

  #yearStart(year: number): YearStart<N> {
    if (year < this.#latest.year) this.#latest = this.#opening;
    while (this.#latest.year < year) this.#latest = this.#leap(this.#latest, year - this.#latest.year);
    return this.#latest;
  }

  /** Crosses as many whole years as the money lasts, up to `most`; or else the one year in which it runs out. */
  #leap(from: YearStart<N>, most: number): YearStart<N> {
    const { year, position, payment } = from;
    if (position.ranOut) return { ...from, year: year + most };
    for (const span of this.#spans.within(most)) {
      const balance = applied(span.balance, position.balance, payment);
      if (this.#isSpent(balance)) continue;
      const tax = position.tax.plus(applied(span.tax, position.balance, payment));
      const next = this.#withPayments({ ...position, balance, tax }, payment.times(span.paid));
      return { year: year + span.years, position: next, payment: payment.times(span.rise) };
    }
    const untaxed = this.#advance(from, this.#wholeYear);
    const last = this.#plan.taxed === 'yearly' ? this.#taxedSince(from, untaxed) : untaxed;
    // Where every withdrawal was paid in full, it is the year's tax that took the rest.
    const ranOut = last.ranOut ?? { at: termOf(year + 1), lastWithdrawal: payment };
    return { ...from, year: year + 1, position: { ...last, ranOut } };
  }

  #yearSpan(): Span<N> {
    const { payments, taxed } = this.#plan;
    const { growth, payments: count, paymentsValue } = this.#wholeYear;
    const sign = payments?.direction === 'out' ? -1 : 1;
    const taxRate = taxed === 'yearly' && !growth.lt(1) ? this.#taxRate : this.#zero;
    const kept = this.#math.from(ONE).minus(taxRate);
    const [balanceGain, paymentsGain] = [growth.minus(1), paymentsValue.minus(count).times(sign)];
    return {
      years: 1,
      balance: {
        perBalance: taxRate.isZero() ? growth : balanceGain.times(kept).plus(1),
        perPayment: taxRate.isZero() ? paymentsValue.times(sign) : paymentsGain.times(kept).plus(count.times(sign)),
      },
      tax: { perBalance: balanceGain.times(taxRate), perPayment: paymentsGain.times(taxRate) },
      paid: count,
      rise: this.#math.from(payments?.increase.plus(ONE) ?? ONE),
    };
  }

  /** Withdrawals that take just the growth go on for ever. Left alone, noise would compound and end them. */
  #steadied(year: Span<N>): Span<N> {
    if (this.#plan.payments?.direction !== 'out') return year;
    const { position, payment } = this.#opening;
    const drift = applied(year.balance, position.balance, payment).minus(position.balance.times(year.rise));
    const steady = drift.abs().lt(payment.times(year.paid).times(this.#math.noise));
    return steady ? { ...year, balance: { perBalance: year.rise, perPayment: this.#zero } } : year;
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

  #isSpent(balance: N): boolean {
    return this.#rules === 'actual' && this.#plan.payments?.direction === 'out' && balance.lt(EMPTY);
  }

  #withPayments(position: Position<N>, total: N): Position<N> {
    return this.#plan.payments?.direction === 'out'
      ? { ...position, withdrawn: position.withdrawn.plus(total) }
      : { ...position, paidIn: position.paidIn.plus(total) };
  }

  #advance(from: YearStart<N>, stretch: Stretch<N>): Position<N> {
    const { position, payment } = from;
    if (position.ranOut) return position;
    const { payments } = this.#plan;
    const value = payment.times(stretch.paymentsValue).times(payments?.direction === 'out' ? -1 : 1);
    const balance = position.balance.times(stretch.growth).plus(value);
    const total = payment.times(stretch.payments);
    if (payments && this.#isSpent(balance) && !total.isZero()) return this.#drained(from, stretch, payments);
    return this.#withPayments({ ...position, balance }, total);
  }

  /** Walks the withdrawals of the year in which the money runs out. The last takes what is left. */
  #drained({ year, position, payment }: YearStart<N>, stretch: Stretch<N>, payments: Payments): Position<N> {
    const offset = payments.timing === 'end' ? 1 : 0;
    const most = stretch.payments.toNumber();
    let left = offset ? position.balance.times(this.#periodGrowth) : position.balance;
    let full = 0;
    while (full + 1 < most && !left.minus(payment).lt(EMPTY)) {
      left = left.minus(payment).times(this.#periodGrowth);
      full++;
    }
    return {
      ...this.#withPayments(position, payment.times(full).plus(left)),
      balance: this.#zero,
      ranOut: { at: termOf(year * payments.perYear + full + offset, payments.perYear), lastWithdrawal: left },
    };
  }

  /** Takes the tax on what has grown since a year's start. A loss pays none. */
  #taxedSince({ position: before }: YearStart<N>, now: Position<N>): Position<N> {
    const withoutGrowth = before.balance.plus(stakeOf(now).minus(stakeOf(before)));
    const growth = now.balance.minus(withoutGrowth);
    const due = growth.times(this.#taxRate);
    if (!this.#zero.lt(due)) return now;
    if (this.#rules === 'actual' && now.balance.lt(due)) {
      const unpaidTax = now.unpaidTax.plus(due.minus(now.balance));
      return { ...now, balance: this.#zero, tax: now.tax.plus(now.balance), unpaidTax };
    }
    return { ...now, balance: withoutGrowth.plus(growth.minus(due)), tax: now.tax.plus(due) };
  }
}

function wholeYears(term: Term): number {
  return (term.perYear === 1 ? term.count.trunc() : term.count.divToInt(term.perYear)).toNumber();
}
