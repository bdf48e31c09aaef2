/** The spreadsheet functions, with their argument order and signs. */
import { type Decimal, ONE, ZERO } from '../decimal.ts';
import { effectiveRate, nominalRate } from '../growth.ts';
import { fv, nper, pmt, pv } from './annuity.ts';
import { checked, power, SheetError } from './cell.ts';
import { rate } from './rate.ts';

export interface SheetFunction {
  readonly parameters: readonly string[];
  readonly required: number;
  readonly run: (...values: Decimal[]) => Decimal;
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
