import { exact } from './arithmetic.ts';
import { type Decimal, round, ZERO } from './decimal.ts';
import { effectiveRate, growthAfterFee, inTodaysMoney } from './growth.ts';
import { Ledger } from './ledger.ts';
import { inYears, LIMITS, type Plan, type Term } from './plan.ts';
import type { Position } from './position.ts';

/** Rounded so that paid in − withdrawn + interest − tax = balance. */
export interface Totals {
  readonly balance: Decimal;
  readonly paidIn: Decimal;
  readonly withdrawn: Decimal;
  readonly interest: Decimal;
  readonly tax: Decimal;
}

export interface Projection extends Totals {
  readonly effectiveRate: Decimal;
  readonly realValue?: Decimal;
  readonly unpaidTax: Decimal;
  readonly ranOut?: { readonly at: Term; readonly lastWithdrawal: Decimal };
}

/** Why a plan has no figures that can be trusted. */
export type Fault = 'tooLarge' | 'tooFine' | 'belowZero';

export class OutOfRange extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault);
    this.fault = fault;
  }
}

/** Withdrawals that cancel growth beyond 10^27 leave too few of the 40 digits to be sure of the cent. */
const LARGEST_CANCELLED_POWER = 27;

/** Interest takes up the rounding of the other figures, which keeps the balance itself exact. */
export function totalsOf(position: Position<Decimal>, places: number): Totals {
  const balance = round(position.balance, places);
  const paidIn = round(position.paidIn, places);
  const withdrawn = round(position.withdrawn, places);
  const tax = round(position.tax, places);
  return { balance, paidIn, withdrawn, tax, interest: balance.minus(paidIn).plus(withdrawn).plus(tax) };
}

/** The power of ten that the principal would reach but for the withdrawals. */
function cancelledPower(plan: Plan, term: Term): number {
  if (plan.payments?.direction !== 'out') return 0;
  const growth = growthAfterFee(plan).toNumber();
  const kept = plan.taxed === 'yearly' ? 1 + (growth - 1) * (1 - plan.tax.toNumber()) : growth;
  return Math.log10(plan.principal.toNumber()) + inYears(term).toNumber() * Math.log10(kept);
}

/** The plan's figures at its end, to `places` decimals. Throws `OutOfRange` rather than give a doubtful one. */
export function project(plan: Plan, places: number): Projection {
  const position = new Ledger(plan, exact).closedAt(plan.term);
  const realValue = plan.inflation && inTodaysMoney(position.balance, plan.inflation, plan.term);
  const amounts = [position.balance, position.paidIn, position.withdrawn, position.tax, realValue ?? ZERO];
  if (round(position.balance, places).lt(ZERO)) throw new OutOfRange('belowZero');
  if (amounts.some((amount) => amount.gte(LIMITS.result))) throw new OutOfRange('tooLarge');
  if (cancelledPower(plan, position.ranOut?.at ?? plan.term) > LARGEST_CANCELLED_POWER) throw new OutOfRange('tooFine');
  return {
    ...totalsOf(position, places),
    effectiveRate: effectiveRate(plan.rate, plan.compounding),
    realValue,
    unpaidTax: round(position.unpaidTax, places),
    ranOut: position.ranOut,
  };
}

/** The same, for a side figure that may simply be left out. */
export function projectIfInRange(plan: Plan, places: number): Projection | undefined {
  try {
    return project(plan, places);
  } catch (error) {
    if (error instanceof OutOfRange) return undefined;
    throw error;
  }
}
