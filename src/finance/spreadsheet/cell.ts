/** What a spreadsheet's cell can hold, and the errors that it shows otherwise. */
import { Decimal, ONE, ZERO } from '../decimal.ts';

/** Where a spreadsheet would show #NUM! or #DIV/0!. */
export type SheetFault = 'noResult' | 'noRate' | 'noPeriods' | 'periods' | 'negativeRate' | 'tooLarge' | 'tooFine';

export class SheetError extends Error {
  readonly fault: SheetFault;

  constructor(fault: SheetFault) {
    super(fault);
    this.fault = fault;
  }
}

const LARGEST = new Decimal(Number.MAX_VALUE);
/** e to this power is far outside a double, and larger ones make decimal.js slow. */
const LARGEST_POWER = 1e5;

export function checked(value: Decimal): Decimal {
  if (!value.isFinite()) throw new SheetError('noResult');
  if (value.abs().gt(LARGEST)) throw new SheetError('tooLarge');
  return value.abs().lt(1e-307) ? ZERO : value;
}

/** Beyond the largest power, further periods change nothing that a double could hold. */
export function bounded(base: Decimal, exponent: Decimal): Decimal {
  const step = base.minus(ONE).abs().lt(1e-6) ? base.minus(ONE).toNumber() : Math.log(base.abs().toNumber());
  const size = Math.abs(step * exponent.toNumber());
  if (base.isZero() || !(size > LARGEST_POWER)) return exponent;
  return new Decimal(Math.ceil(LARGEST_POWER / Math.abs(step)) * exponent.s);
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  return base.pow(bounded(base, exponent));
}
