import type { Real } from './arithmetic.ts';
import type { Term } from './plan.ts';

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

/** Paid in less withdrawn. */
export function stakeOf<N extends Real<N>>(position: Position<N>): N {
  return position.paidIn.minus(position.withdrawn);
}

export function interestOf<N extends Real<N>>(position: Position<N>): N {
  return position.balance.minus(stakeOf(position)).plus(position.tax);
}
