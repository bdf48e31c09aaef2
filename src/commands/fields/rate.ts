/** Values in percent. */
import { Decimal } from '../../finance/decimal.ts';
import { LIMITS } from '../../finance/plan.ts';
import { wordAt } from '../../language/scan/items.ts';
import type { DecimalMark } from '../../language/scan/tokens.ts';
import { type Name, periodName } from '../../language/values.ts';
import { FINEST, fail, numberIn, SIMPLE_NUMERAL, scanned } from './reader.ts';

export interface Rate {
  /** A fraction a year: `1%/month` is 0.12. */
  readonly yearly: Decimal;
  /** The period in which it was quoted. */
  readonly perYear: number;
  readonly effective: boolean;
}

const EXAMPLE = 'a rate in percent, such as 5 or 4.25%';

function readPercent(typed: string, name: Name, mark: DecimalMark): Rate {
  const numeral = typed.replace(/%$/, '');
  if (SIMPLE_NUMERAL.test(numeral) || (mark === '.' && /^\d\d?\.\d+$/.test(numeral))) {
    return { yearly: new Decimal(numeral).toDecimalPlaces(FINEST).div(100), perYear: 1, effective: name === 'apy' };
  }
  const items = scanned(typed, mark, '%');
  const number = numberIn(items, EXAMPLE);
  const period = items[1]?.type === 'frequency' ? items[1] : undefined;
  const label = wordAt(items, period ? 2 : 1);
  const length = (period ? 2 : 1) + (/^(?:apy|aer|apr)$/.test(label) ? 1 : 0);
  const perYear = period?.perYear ?? 1;
  if (items.length > length || number.currency || number.scale || !periodName(perYear)) fail(`is not ${EXAMPLE}.`);
  const effective = name === 'apy' || /apy|aer/.test(label);
  if (perYear !== 1 && (effective || name !== 'rate')) fail('should be a percentage a year.');
  return { yearly: number.value.times(perYear).div(100), perYear, effective };
}

export function readRate(typed: string, name: Name, mark: DecimalMark): Rate {
  const rate = readPercent(typed, name, mark);
  if (rate.yearly.lte(-1)) fail('is under the limit for a rate, which must be above -100% a year.');
  if (rate.yearly.gt(LIMITS.ratePercent / 100)) fail('is over the limit for a rate, which is 10,000% a year.');
  return rate;
}

export function readYearlyChange(typed: string, name: Name, mark: DecimalMark): Decimal {
  return readRate(typed, name, mark).yearly;
}

export function readRange(typed: string, name: Name, mark: DecimalMark): Decimal {
  return readPercent(typed.replace(/^(?:±|\+\/?-)\s*/, ''), name, mark).yearly.abs();
}

export function readShare(typed: string, name: Name, mark: DecimalMark): Decimal {
  const share = readPercent(typed, name, mark).yearly;
  if (share.lt(0) || share.gt(1)) fail('should be from 0% to 100%.');
  if (name === 'fee' && share.eq(1)) fail('would take everything. A fee is below 100% of the balance a year.');
  return share;
}
