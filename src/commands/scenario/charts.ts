/** The charts that go with results. Their points are drawn from doubles, since three digits are all they show. */
import type { Chart, Series } from '../../chart/chart.ts';
import { chartLink, LONGEST_LINK } from '../../chart/link.ts';
import { type Double, quick } from '../../finance/arithmetic.ts';
import { Ledger } from '../../finance/ledger.ts';
import { inPeriods, inYears, type Plan, type Term, termOf } from '../../finance/plan.ts';
import type { Position } from '../../finance/position.ts';
import type { Format } from '../../reply/format.ts';
import type { Element } from '../../reply/reply.ts';
import type { Settings } from '../command.ts';
import type { Outcome } from './outcome.ts';

/** Tried in turn until the link fits. */
const POINTS = [20, 14, 10, 7, 4];
const STEPS = [1, 2, 3, 5, 10, 15, 20, 25, 50, 100, 200, 250, 500];

type Drawing = Omit<Chart, 'currency' | 'locale'>;

interface Timeline {
  readonly axis: string;
  readonly perYear: number;
  readonly times: readonly number[];
}

export const roughly = (value: number): number => Number(Math.max(0, value).toPrecision(3));

/** Round times, and the end of every term. */
function timeline(terms: readonly Term[], points: number): Timeline {
  const years = Math.max(...terms.map((term) => inYears(term).toNumber()));
  const [axis, perYear] = years >= 3 ? ['Years', 1] : years >= 1 / 6 ? ['Months', 12] : ['Days', 365];
  const ends = [...new Set(terms.map((term) => inPeriods(term, perYear).toNumber()))];
  const last = Math.max(...ends);
  const step = STEPS.find((size) => Math.ceil(last / size) + ends.length <= points) ?? last;
  const times = Array.from({ length: Math.ceil(last / step) }, (_, index) => index * step);
  return { axis, perYear, times: [...new Set([...times, ...ends])].sort((a, b) => a - b) };
}

function positions(plan: Plan, { perYear, times }: Timeline): Position<Double>[] {
  const ledger = new Ledger(plan, quick);
  const end = inPeriods(plan.term, perYear).toNumber();
  const within = times.filter((time) => time <= end);
  return within.map((time) => (time === end ? ledger.closedAt(plan.term) : ledger.runningAt(termOf(time, perYear))));
}

function seriesOf(name: string, path: readonly Position<Double>[], pick: (at: Position<Double>) => Double): Series {
  return { name, values: path.map((position) => roughly(pick(position).toNumber())) };
}

const labelsOf = ({ times }: Timeline): number[] => times.map((time) => Number(time.toPrecision(5)));

/** The chart with as many points as its link has room for; nothing when charts are off. */
export function chartElement(draw: (points: number) => Drawing, format: Format, settings: Settings): Element[] {
  if (settings.chartMode === 'off') return [];
  for (const points of POINTS) {
    const chart = { ...draw(points), currency: format.currency, locale: format.locale };
    if (settings.chartMode === 'local') return [{ type: 'chart', chart }];
    const url = chartLink(chart, settings.quickchartUrl);
    if (url.length <= LONGEST_LINK) return [{ type: 'chart', chart, url }];
  }
  return [];
}

/** Stacking misleads once money is lost or taken out, so the balance is a line then. */
export function growthChart({ plan, projection, scenario: { format } }: Outcome, points: number): Drawing {
  const time = timeline([plan.term], points);
  const path = positions(plan, time);
  const paidIn = seriesOf('Paid in', path, (at) => at.paidIn);
  const base = {
    title: 'Balance over time',
    alt: `The balance goes from ${format.money(plan.principal)} to ${format.money(projection.balance)}, with ${format.money(projection.paidIn)} paid in.`,
    axis: time.axis,
    labels: labelsOf(time),
  };
  const drawn = plan.payments?.direction === 'out';
  if (!drawn && projection.interest.gte(0)) {
    const growth = seriesOf(projection.tax.isZero() ? 'Interest' : 'Interest after tax', path, (at) =>
      at.balance.minus(at.paidIn),
    );
    return { ...base, style: 'stack', series: [paidIn, growth] };
  }
  const balance = seriesOf('Balance', path, (at) => at.balance);
  return {
    ...base,
    style: 'lines',
    series: [balance, drawn ? seriesOf('Withdrawn', path, (at) => at.withdrawn) : paidIn],
  };
}

export interface Line {
  readonly name: string;
  readonly plan: Plan;
}

export function linesChart(lines: readonly Line[], style: 'lines' | 'band', alt: string, points: number): Drawing {
  const time = timeline(
    lines.map(({ plan }) => plan.term),
    points,
  );
  const series = lines.map(({ name, plan }) => seriesOf(name, positions(plan, time), (at) => at.balance));
  return { title: 'Balance over time', alt, style, axis: time.axis, labels: labelsOf(time), series };
}
