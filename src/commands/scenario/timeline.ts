/** The moments that a chart plots, and a plan's figures at each. */
import { type Arithmetic, exact, quick, type Real } from '../../finance/arithmetic.ts';
import { Ledger } from '../../finance/ledger.ts';
import { inPeriods, inYears, type Plan, type Term, termOf } from '../../finance/plan.ts';
import { stakeOf } from '../../finance/position.ts';
import type { Outcome } from './outcome.ts';

const STEPS = [1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50, 60, 100, 200, 250, 500];

export interface Timeline {
  readonly axis: string;
  readonly perYear: number;
  readonly times: readonly Term[];
  readonly labels: readonly number[];
}

export interface Point {
  readonly balance: number;
  readonly paidIn: number;
  readonly withdrawn: number;
  /** Interest after tax. */
  readonly gain: number;
}

function labelOf(term: Term, perYear: number): number {
  return Number(inPeriods(term, perYear).toNumber().toPrecision(5));
}

/** Round times, the end of every term, and the day on which any money runs out. */
export function timelineOf(outcomes: readonly Outcome[], points: number): Timeline {
  const marks = outcomes.flatMap(({ plan, projection: { ranOut } }) => [plan.term, ...(ranOut ? [ranOut.at] : [])]);
  const years = Math.max(...marks.map((term) => inYears(term).toNumber()));
  const [axis, perYear] = years >= 3 ? ['Years', 1] : years >= 1 / 6 ? ['Months', 12] : ['Days', 365];
  const byLabel = new Map(marks.map((term) => [labelOf(term, perYear), term]));
  const last = Math.max(...byLabel.keys());
  const step = STEPS.find((size) => Math.ceil(last / size) + byLabel.size <= points) ?? last;
  for (let time = 0; time < last; time += step) if (!byLabel.has(time)) byLabel.set(time, termOf(time, perYear));
  const sorted = [...byLabel].sort(([a], [b]) => a - b);
  return { axis, perYear, times: sorted.map(([, term]) => term), labels: sorted.map(([label]) => label) };
}

/** Savings are shown as if cashed in at each point, so that tax at the end is no cliff. Spending stays as it runs. */
function pathIn<N extends Real<N>>(math: Arithmetic<N>, plan: Plan, { perYear, times, labels }: Timeline): Point[] {
  const ledger = new Ledger(plan, math);
  const end = labels.indexOf(labelOf(plan.term, perYear));
  const spending = plan.payments?.direction === 'out';
  const positions = times.slice(0, end).map((time) => (spending ? ledger.runningAt(time) : ledger.closedAt(time)));
  return [...positions, ledger.closedAt(plan.term)].map((position) => ({
    balance: position.balance.toNumber(),
    paidIn: position.paidIn.toNumber(),
    withdrawn: position.withdrawn.toNumber(),
    gain: position.balance.minus(stakeOf(position)).toNumber(),
  }));
}

/** Doubles are quicker and good enough, except where withdrawals cancel most of the growth. */
export function pathOf(plan: Plan, timeline: Timeline): Point[] {
  return plan.payments?.direction === 'out' ? pathIn(exact, plan, timeline) : pathIn(quick, plan, timeline);
}
