/** The charts that go with results. */
import type { Chart, Series } from '../../chart/chart.ts';
import { chartLink, LONGEST_LINK } from '../../chart/link.ts';
import type { Format } from '../../reply/format.ts';
import type { Element } from '../../reply/reply.ts';
import type { Settings } from '../command.ts';
import type { Outcome } from './outcome.ts';
import { type Point, pathOf, timelineOf } from './timeline.ts';

/** Tried in turn until the link fits. */
const POINTS = [20, 14, 10, 7, 4];
/** A balance that moves by less than this share draws as a flat line, so its interest is drawn instead. */
const FLAT = 0.1;

export type Drawing = Omit<Chart, 'currency' | 'locale'>;

/** Three digits are all that a chart shows, and they keep its link short. */
export const roughly = (value: number): number => Number(Math.max(0, value).toPrecision(3));

function seriesOf(name: string, path: readonly Point[], pick: (point: Point) => number): Series {
  return { name, values: path.map((point) => roughly(pick(point))) };
}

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

function measureOf(points: readonly Point[]): { name: string; pick: (point: Point) => number } {
  const balances = points.map(({ balance }) => balance);
  const gains = points.map(({ gain }) => gain);
  const flat = Math.min(...balances) > Math.max(...balances) * (1 - FLAT) && gains.some((gain) => gain !== 0);
  if (flat && Math.min(...gains) >= 0) return { name: 'Interest', pick: ({ gain }) => gain };
  if (flat && Math.max(...gains) <= 0) return { name: 'Loss', pick: ({ gain }) => -gain };
  return { name: 'Balance', pick: ({ balance }) => balance };
}

function titleOf(measure: string, outcomes: readonly Outcome[]): string {
  const net = outcomes.some(({ plan, projection }) => projection.tax.gt(0) && plan.payments?.direction !== 'out');
  return `${measure} over time${net ? ', after tax' : ''}`;
}

/** Stacking misleads once money is lost or taken out, so the balance is a line then. */
export function growthChart(outcome: Outcome, points: number): Drawing {
  const { plan, projection, scenario } = outcome;
  const time = timelineOf([outcome], points);
  const path = pathOf(plan, time);
  const [start, end, paid] = [plan.principal, projection.balance, projection.paidIn].map((amount) =>
    scenario.format.money(amount),
  );
  const alt = `The balance goes from ${start} to ${end}, with ${paid} paid in.`;
  const base = { title: titleOf('Balance', [outcome]), alt, axis: time.axis, labels: time.labels };
  const balance = (): Series => seriesOf('Balance', path, (point) => point.balance);
  if (plan.payments?.direction === 'out') {
    return { ...base, style: 'lines', series: [balance(), seriesOf('Withdrawn', path, (point) => point.withdrawn)] };
  }
  const { name, pick } = measureOf(path);
  if (name !== 'Balance') {
    return { ...base, title: titleOf(name, [outcome]), style: 'lines', series: [seriesOf(name, path, pick)] };
  }
  const paidIn = seriesOf('Paid in', path, (point) => point.paidIn);
  return projection.interest.lt(0)
    ? { ...base, style: 'lines', series: [paidIn, balance()] }
    : { ...base, style: 'stack', series: [paidIn, seriesOf('Interest', path, (point) => point.gain)] };
}

export function linesChart(
  lines: readonly { readonly name: string; readonly outcome: Outcome }[],
  style: 'lines' | 'band',
  alt: string,
  points: number,
): Drawing {
  const outcomes = lines.map(({ outcome }) => outcome);
  const time = timelineOf(outcomes, points);
  const drawn = lines.map(({ name, outcome }) => ({ name, path: pathOf(outcome.plan, time) }));
  const measure = measureOf(drawn.flatMap(({ path }) => path));
  const series = drawn.map(({ name, path }) => seriesOf(name, path, measure.pick));
  return { title: titleOf(measure.name, outcomes), alt, style, axis: time.axis, labels: time.labels, series };
}
