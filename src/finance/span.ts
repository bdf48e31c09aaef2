/**
 * While the money lasts, a whole year is linear in its opening balance and its payment, and so is any run of years.
 * Doubling such runs crosses 1,000 years in a few dozen steps.
 */
import type { Real } from './arithmetic.ts';

/** So much for each unit of the opening balance, and so much for each unit of the opening payment. */
export interface Linear<N> {
  readonly perBalance: N;
  readonly perPayment: N;
}

export interface Span<N> {
  readonly years: number;
  readonly balance: Linear<N>;
  readonly tax: Linear<N>;
  /** All its payments, and the payment that follows it, as multiples of the opening one. */
  readonly paid: N;
  readonly rise: N;
}

/** Past this a double could overflow on both sides of a subtraction, and lose the sign. */
const LARGEST_FACTOR = 1e30;

export function applied<N extends Real<N>>(linear: Linear<N>, balance: N, payment: N): N {
  return linear.perBalance.times(balance).plus(linear.perPayment.times(payment));
}

function doubled<N extends Real<N>>(span: Span<N>): Span<N> {
  const { balance, tax, paid, rise } = span;
  const secondTime = (linear: Linear<N>): Linear<N> => ({
    perBalance: linear.perBalance.times(balance.perBalance),
    perPayment: applied(linear, balance.perPayment, rise),
  });
  const laterTax = secondTime(tax);
  return {
    years: span.years * 2,
    balance: secondTime(balance),
    tax: { perBalance: tax.perBalance.plus(laterTax.perBalance), perPayment: tax.perPayment.plus(laterTax.perPayment) },
    paid: paid.plus(paid.times(rise)),
    rise: rise.times(rise),
  };
}

/** Runs of 1, 2, 4… years, each made when it is first needed. */
export class Spans<N extends Real<N>> {
  #longest: Span<N>;
  readonly #all: Span<N>[];

  constructor(year: Span<N>) {
    this.#longest = year;
    this.#all = [year];
  }

  /** Longest first. */
  within(years: number): Span<N>[] {
    while (this.#longest.years * 2 <= years && this.#canDouble()) {
      this.#longest = doubled(this.#longest);
      this.#all.unshift(this.#longest);
    }
    return this.#all.filter((span) => span.years <= years);
  }

  #canDouble(): boolean {
    return this.#longest.balance.perBalance.lt(LARGEST_FACTOR) && this.#longest.rise.lt(LARGEST_FACTOR);
  }
}
