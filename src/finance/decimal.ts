import { Decimal as DecimalJs } from 'decimal.js';

export type Decimal = DecimalJs;

/** Forty digits, and never an exponent in `toString`. */
export const Decimal = DecimalJs.clone({
  precision: 40,
  rounding: DecimalJs.ROUND_HALF_UP,
  toExpNeg: -400,
  toExpPos: 400,
});

export const ZERO = new Decimal(0);
export const ONE = new Decimal(1);

/**
 * Rounds half up for display. The last ten digits go first, because they hold the arithmetic's own noise: 450 at 1%
 * for a month is exactly 450.375, which is computed as 450.37499…9.
 */
export function round(value: Decimal, places: number): Decimal {
  const rounded = value.toSignificantDigits(30).toDecimalPlaces(places);
  return rounded.isZero() ? ZERO : rounded;
}

export function fixed(value: Decimal, places: number): string {
  return round(value, places).toFixed(places);
}
