/** The chart.js 4 configuration for a chart. It is plain data, so QuickChart and the local renderer draw the same. */
import type { ChartConfiguration } from 'chart.js';
import type { Chart, Series } from './chart.ts';

export const SIZE = { width: 500, height: 340 } as const;

/** From the Okabe-Ito palette, which people with any common colour blindness can tell apart. */
const COLOURS = ['#0072B2', '#E69F00', '#009E73', '#CC79A7'] as const;
const BAND = '#CCE3F0';
const BAND_EDGE = '#56B4E9';
const FONT = { size: 15 };

function dataset(chart: Chart, series: Series, index: number): object {
  const base = { label: series.name, data: series.values };
  const colour = COLOURS[index];
  if (chart.style === 'bars') return { ...base, backgroundColor: colour };
  if (chart.style === 'stack') return { ...base, backgroundColor: colour, borderWidth: 0, fill: index ? '-1' : true };
  if (chart.style === 'lines' || index === 1) {
    const line = chart.style === 'band' ? COLOURS[0] : colour;
    return { ...base, borderColor: line, backgroundColor: line };
  }
  return { ...base, borderColor: BAND_EDGE, backgroundColor: BAND, borderWidth: 1, ...(index ? { fill: 0 } : {}) };
}

export function chartConfig(chart: Chart): ChartConfiguration {
  return layout(chart) as ChartConfiguration;
}

function layout(chart: Chart): object {
  const largest = Math.max(...chart.series.flatMap((series) => series.values));
  // Compact notation stops at trillions, and three digits keep 1.5M from being labelled 2M.
  const notation = largest < 1e15 ? 'compact' : 'scientific';
  const format = { style: 'currency', currency: chart.currency, notation, maximumSignificantDigits: 3 };
  const money = { min: 0, ticks: { font: FONT, maxTicksLimit: chart.style === 'bars' ? 5 : 7, format } };
  const time = {
    type: 'linear',
    max: chart.labels.at(-1),
    ticks: { font: FONT, maxTicksLimit: 7, ...(Number(chart.labels.at(-1)) >= 1 && { precision: 0 }) },
    title: { display: true, text: chart.axis, font: FONT },
  };
  const title = { display: true, text: chart.title, font: FONT };
  const data = { labels: chart.labels, datasets: chart.series.map((series, index) => dataset(chart, series, index)) };
  if (chart.style === 'bars') {
    const scales = { x: money, y: { ticks: { font: FONT } } };
    return {
      type: 'bar',
      data,
      options: { indexAxis: 'y', locale: chart.locale, scales, plugins: { title, legend: false } },
    };
  }
  const scales = { x: time, y: chart.style === 'stack' ? { ...money, stacked: true } : money };
  const plugins = { title, legend: { labels: { font: FONT, boxWidth: 15 } } };
  return { type: 'line', data, options: { locale: chart.locale, pointRadius: 0, scales, plugins } };
}
