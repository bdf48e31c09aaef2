import type { types } from '@slack/bolt';
import type { Chart, Series } from '../../chart/chart.ts';
import type { Element } from '../../reply/reply.ts';
import { clip } from './markup.ts';

const LIMITS = { imageUrl: 3000, alt: 2000, title: 50, label: 20, points: 20, series: 12 };

interface Plot {
  readonly type: 'area' | 'line' | 'bar';
  readonly labels: readonly (number | string)[];
  readonly series: readonly Series[];
  readonly axis?: string;
}

function plotOf({ style, labels, series, axis }: Chart): Plot {
  // Slack wants a value at every label. Padding a shorter series would invent figures, so compare where each ends.
  if (series.some(({ values }) => values.length < labels.length)) {
    const ends = series.map(({ values }) => values.at(-1) ?? Number.NaN);
    return { type: 'bar', labels: series.map(({ name }) => name), series: [{ name: 'At the end', values: ends }] };
  }
  if (style === 'bars') return { type: 'bar', labels, series };
  const [base, top] = series;
  if (style !== 'stack' || !base || !top) return { type: 'line', labels, series, axis };
  // Areas overlap instead of stacking, the first at the back: what shows of the balance is then the second series.
  const balance = base.values.map((value, index) => Number((value + (top.values[index] ?? 0)).toPrecision(15)));
  return { type: 'area', labels, series: [{ name: 'Balance', values: balance }, base], axis };
}

function distinct(names: readonly string[], limit: number): boolean {
  return names.length > 0 && names.length <= limit && new Set(names).size === names.length;
}

function nativeChart(chart: Chart): types.DataVisualizationBlock | undefined {
  const plot = plotOf(chart);
  const categories = plot.labels.map((label) =>
    clip(typeof label === 'number' ? String(Number(label.toFixed(2))) : label, LIMITS.label),
  );
  const series = plot.series.map(({ name, values }) => ({
    name: clip(name, LIMITS.label),
    data: categories.map((label, index) => ({ label, value: values[index] ?? Number.NaN })),
  }));
  const names = series.map(({ name }) => name);
  if (!distinct(categories, LIMITS.points) || !distinct(names, LIMITS.series)) return undefined;
  if (!series.every(({ data }) => data.every(({ value }) => Number.isFinite(value)))) return undefined;
  return {
    type: 'data_visualization',
    title: clip(chart.title, LIMITS.title),
    chart: { type: plot.type, series, axis_config: { categories, x_label: plot.axis, y_label: chart.currency } },
  };
}

/** The linked image, or else Slack's own chart; nothing if Slack could not draw it. */
export function chartBlock({ chart, url }: Extract<Element, { type: 'chart' }>): types.KnownBlock | undefined {
  if (!url || url.length > LIMITS.imageUrl) return nativeChart(chart);
  return { type: 'image', image_url: url, alt_text: clip(chart.alt || chart.title, LIMITS.alt) };
}
