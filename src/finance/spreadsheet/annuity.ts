/** FV, PV, PMT and NPER, on the same formulas as the projections. */
import { exact } from '../arithmetic.ts';
import { type Decimal, ONE, ZERO } from '../decimal.ts';
import { annuityFactor } from '../growth.ts';
import { bounded, power, SheetError } from './cell.ts';

/** What one unit at the start, and payments of one unit, are worth at the end. */
export function factors(rate: Decimal, periods: Decimal, type: Decimal): { lump: Decimal; payments: Decimal } {
  const growth = rate.plus(ONE);
  const annuity = annuityFactor(exact, rate, bounded(growth, periods));
  return { lump: power(growth, periods), payments: type.isZero() ? annuity : annuity.times(growth) };
}

/** A sum in which total cancellation gives zero, not the noise of the last digits. */
function net(first: Decimal, second: Decimal): Decimal {
  const sum = first.plus(second);
  if (!sum.abs().lt(first.abs().times(1e-28))) return sum;
  if (first.abs().gt(1e24)) throw new SheetError('tooFine');
  return ZERO;
}

export function fv(rate: Decimal, periods: Decimal, payment: Decimal, present = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(present.times(lump), payment.times(payments)).neg();
}

export function pv(rate: Decimal, periods: Decimal, payment: Decimal, future = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(future, payment.times(payments)).div(lump).neg();
}

export function pmt(rate: Decimal, periods: Decimal, present: Decimal, future = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(present.times(lump), future).div(payments).neg();
}

export function nper(rate: Decimal, payment: Decimal, present: Decimal, future = ZERO, type = ZERO): Decimal {
  const due = type.isZero() ? payment : payment.times(rate.plus(ONE));
  const linear = present
    .plus(future)
    .div(due.plus(present.times(rate)))
    .neg();
  const negligible = rate.abs().lt(1e-20) && linear.times(rate).abs().lt(1e-20);
  const periods = negligible ? linear : linear.times(rate).plus(ONE).ln().div(rate.plus(ONE).ln());
  if (!periods.isFinite() || rate.lte(-1)) throw new SheetError('noPeriods');
  return periods;
}
