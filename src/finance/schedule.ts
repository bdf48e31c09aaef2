import { exact } from './arithmetic.ts';
import { type Decimal, round, ZERO } from './decimal.ts';
import { inTodaysMoney } from './growth.ts';
import { Ledger } from './ledger.ts';
import { inPeriods, inYears, type Plan, termOf } from './plan.ts';
import { type Totals, totalsOf } from './projection.ts';

export interface Row {
  /** Years or months since the start; the last may be fractional. */
  readonly at: Decimal;
  /** Running totals. */
  readonly totals: Totals;
  readonly realValue?: Decimal;
}

export interface Schedule {
  readonly unit: 'year' | 'month';
  /** The first row is the start, and the last is the plan's result. */
  readonly rows: readonly Row[];
}

const MONTHLY_BELOW_YEARS = 3;

export function scheduleOf(plan: Plan, places: number): Schedule {
  const perYear = inYears(plan.term).lt(MONTHLY_BELOW_YEARS) ? 12 : 1;
  const ledger = new Ledger(plan, exact);
  const end = inPeriods(plan.term, perYear);
  const rows: Row[] = [];
  for (let at = ZERO; ; at = at.plus(1)) {
    const last = at.gte(end);
    const term = last ? plan.term : termOf(at, perYear);
    const position = last ? ledger.closedAt(term) : ledger.runningAt(term);
    const realValue = plan.inflation && round(inTodaysMoney(position.balance, plan.inflation, term), places);
    rows.push({ at: last ? end : at, totals: totalsOf(position, places), realValue });
    if (last) return { unit: perYear === 1 ? 'year' : 'month', rows };
  }
}
