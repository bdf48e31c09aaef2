/** The spreadsheet functions, with their argument order and signs, on the same formulas as the projections. */
import { exact } from './arithmetic.ts';
import { Decimal, ONE, ZERO } from './decimal.ts';
import { annuityFactor, effectiveRate, nominalRate } from './growth.ts';
import { bisect, polish } from './roots.ts';

/** Where a spreadsheet would show #NUM! or #DIV/0!. */
export type SheetFault = 'noResult' | 'noRate' | 'noPeriods' | 'periods' | 'negativeRate' | 'tooLarge' | 'tooFine';

export class SheetError extends Error {
  readonly fault: SheetFault;

  constructor(fault: SheetFault) {
    super(fault);
    this.fault = fault;
  }
}

export interface SheetFunction {
  readonly parameters: readonly string[];
  readonly required: number;
  readonly run: (...values: Decimal[]) => Decimal;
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
function bounded(base: Decimal, exponent: Decimal): Decimal {
  const step = base.minus(ONE).abs().lt(1e-6) ? base.minus(ONE).toNumber() : Math.log(base.abs().toNumber());
  const size = Math.abs(step * exponent.toNumber());
  if (base.isZero() || !(size > LARGEST_POWER)) return exponent;
  return new Decimal(Math.ceil(LARGEST_POWER / Math.abs(step)) * exponent.s);
}

export function power(base: Decimal, exponent: Decimal): Decimal {
  return base.pow(bounded(base, exponent));
}

/** What one unit at the start, and payments of one unit, are worth at the end. */
function factors(rate: Decimal, periods: Decimal, type: Decimal): { lump: Decimal; payments: Decimal } {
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

function fv(rate: Decimal, periods: Decimal, payment: Decimal, present = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(present.times(lump), payment.times(payments)).neg();
}

function pv(rate: Decimal, periods: Decimal, payment: Decimal, future = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(future, payment.times(payments)).div(lump).neg();
}

function pmt(rate: Decimal, periods: Decimal, present: Decimal, future = ZERO, type = ZERO): Decimal {
  const { lump, payments } = factors(rate, periods, type);
  return net(present.times(lump), future).div(payments).neg();
}

function nper(rate: Decimal, payment: Decimal, present: Decimal, future = ZERO, type = ZERO): Decimal {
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

/** Values of ln(1 + rate) from −36 to 700, dense around zero. */
const GRID: readonly number[] = Array.from({ length: 401 }, (_, index) => 1e-9 * Math.sinh((index - 200) * 0.14))
  .filter((force) => force > -36)
  .concat(-36)
  .sort((a, b) => a - b);

/** There are at most two roots. A grid brackets them, unless both hide in one cell beside the curve's turning point. */
function rate(
  periods: Decimal,
  payment: Decimal,
  present: Decimal,
  future = ZERO,
  type = ZERO,
  guess = new Decimal(0.1),
): Decimal {
  if (periods.lte(ZERO)) throw new SheetError('periods');
  const balance = (x: Decimal): Decimal => {
    const { lump, payments } = factors(x, periods, type);
    return present.times(lump).plus(payment.times(payments)).plus(future).div(Decimal.max(lump, ONE));
  };
  const rough = roughBalance(periods.toNumber(), payment, present, future, !type.isZero());
  const roots = bracket(rough).map((force) => Math.expm1(force));
  const distance = (root: number): number => Math.abs(root - guess.toNumber());
  const [nearest] = roots.sort((a, b) => distance(a) - distance(b));
  if (nearest === undefined) throw new SheetError('noRate');
  if (Math.abs(nearest) < 1e-7 && balance(ZERO).isZero()) return ZERO;
  return polish(balance, nearest, -1);
}

/**
 * `balance` in doubles, over ln(1 + rate). The first and last cash flows are summed beforehand and the whole is scaled
 * down where it would overflow, so that the sign is right even at the far ends of the grid.
 */
function roughBalance(
  periods: number,
  payment: Decimal,
  present: Decimal,
  future: Decimal,
  atStart: boolean,
): (force: number) => number {
  const first = (atStart ? present.plus(payment) : present).toNumber();
  const last = (atStart ? future : future.plus(payment)).toNumber();
  const each = payment.toNumber();
  return (force) => {
    const decay = -Math.abs(force);
    const between =
      force === 0 ? periods - 1 : (Math.exp(decay) * Math.expm1(decay * (periods - 1))) / Math.expm1(decay);
    const [near, far] = force > 0 ? [first, last] : [last, first];
    return near + each * between + far * Math.exp(decay * periods);
  };
}

function bracket(f: (force: number) => number): number[] {
  const points = GRID.map((x) => ({ x, y: f(x) })).filter(({ y }) => y !== 0 && Number.isFinite(y));
  const roots: number[] = [];
  points.forEach(({ x, y }, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return;
    if (before.y < 0 !== y < 0) roots.push(bisect(f, before.x, x, before.y < 0));
    else if (after && after.y < 0 === y < 0 && Math.abs(y) < Math.min(Math.abs(before.y), Math.abs(after.y))) {
      roots.push(...aroundTurn(f, before.x, after.x, Math.sign(y)));
    }
  });
  return roots;
}

function aroundTurn(f: (force: number) => number, from: number, to: number, sign: number): number[] {
  let [low, high] = [from, to];
  for (let step = 0; step < 90; step++) {
    const third = (high - low) / 3;
    if (sign * f(low + third) < sign * f(high - third)) high -= third;
    else low += third;
  }
  const depth = sign * f(low);
  if (depth < 0) return [bisect(f, from, low, sign < 0), bisect(f, low, to, sign > 0)];
  return depth < 1e-13 * Math.abs(f(from)) ? [low] : [];
}

function conversion(convert: typeof effectiveRate): (rate: Decimal, periods: Decimal) => Decimal {
  return (given, periods) => {
    if (given.lt(ZERO)) throw new SheetError('negativeRate');
    if (periods.lt(ONE)) throw new SheetError('periods');
    if (convert === effectiveRate) checked(power(given.div(periods).plus(ONE), periods.trunc()));
    return convert(given, periods.gt(1e20) ? 'continuous' : periods.trunc().toNumber());
  };
}

export const SHEET_FUNCTIONS: Readonly<Record<string, SheetFunction>> = {
  FV: { parameters: ['rate', 'nper', 'pmt', 'pv', 'type'], required: 3, run: fv },
  PV: { parameters: ['rate', 'nper', 'pmt', 'fv', 'type'], required: 3, run: pv },
  PMT: { parameters: ['rate', 'nper', 'pv', 'fv', 'type'], required: 3, run: pmt },
  NPER: { parameters: ['rate', 'pmt', 'pv', 'fv', 'type'], required: 3, run: nper },
  RATE: { parameters: ['nper', 'pmt', 'pv', 'fv', 'type', 'guess'], required: 3, run: rate },
  EFFECT: { parameters: ['nominal_rate', 'npery'], required: 2, run: conversion(effectiveRate) },
  NOMINAL: { parameters: ['effect_rate', 'npery'], required: 2, run: conversion(nominalRate) },
  EXP: { parameters: ['number'], required: 1, run: (x) => x.clamp(-800, 800).exp() },
  LN: { parameters: ['number'], required: 1, run: (x) => x.ln() },
};
