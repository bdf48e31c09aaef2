import { createCanvas, loadImage } from '@napi-rs/canvas';
import { describe, expect, it } from 'vitest';
import { drawPng } from '../../src/chart/png.ts';
import { chartOf } from '../../src/reply/plain.ts';
import { check, scenario, textOf } from '../finance/scenarios.ts';
import { chat } from '../support/bot.ts';

const drawn = (text, settings) => chartOf(chat(settings).say(text));
const configOf = (url) => JSON.parse(new URL(url).searchParams.get('c'));
const endsOf = ({ series }) => Object.fromEntries(series.map(({ name, values }) => [name, values.at(-1)]));

describe('a chart', () => {
  it.each([
    ['1000 10% 3y', 'stack', 'Years', { 'Paid in': 1000, Interest: 331 }],
    ['1000 -10% 3y', 'lines', 'Years', { 'Paid in': 1000, Balance: 729 }],
    ['1000 12% 3 months simple', 'lines', 'Months', { Interest: 30 }],
    ['1000 -36.5% 10 days simple', 'lines', 'Days', { Loss: 10 }],
    ['1000 0% 5y withdraw=100 every=year', 'lines', 'Years', { Balance: 500, Withdrawn: 500 }],
    ['1000 10% ±10 2y', 'band', 'Months', { 'Low 0%': 1000, 'Middle 10%': 1210, 'High 20%': 1440 }],
    [
      'compare 1000 10% 2y vs 20% vs 1y',
      'lines',
      'Months',
      { 'A: 10%, 2 years': 1210, 'B: 20%': 1440, 'C: 1 year': 1100 },
    ],
    ['compare 1000 100% 1y', 'bars', 'Compounding', { Gain: 718 }],
  ])('of %s is drawn as %s', (text, style, axis, ends) => {
    const { chart } = drawn(text);
    expect([chart.style, chart.axis, endsOf(chart)]).toEqual([style, axis, ends]);
  });

  it('has a point where the money runs out', () => {
    const { labels, series } = drawn('1500 0% 30y withdraw=100').chart;
    expect(labels[series[0].values.indexOf(0)]).toBe(1.25);
  });

  it('spreads tax at the end over the years, with no cliff', () => {
    expect(drawn('1000 100% 3y tax=50').chart.series[1].values).toEqual([0, 500, 1500, 3500]);
  });

  it('ends on the figure of the reply', () => {
    check(scenario, (values) => {
      const reply = chat().say(textOf(values));
      const { chart } = chartOf(reply);
      const { Balance, Interest = 0, Loss = 0, 'Paid in': paidIn = Number(reply.json.figures.paidIn) } = endsOf(chart);
      const answer = Number(reply.json.answer);
      expect(Math.abs((Balance ?? paidIn + Interest - Loss) - answer)).toBeLessThanOrEqual(answer * 0.006 + 0.01);
      expect(chart.labels.length).toBeLessThanOrEqual(20);
    });
  });
});

describe('a chart link', () => {
  it('carries the chart to QuickChart, for chart.js 4', () => {
    const { url } = drawn('€1000 10% 3y');
    expect(url).toMatch(/^https:\/\/quickchart\.io\/chart\?.*&v=4$/);
    expect(configOf(url).data.datasets.map(({ data }) => data)).toEqual([
      [1000, 1000, 1000, 1000],
      [0, 100, 210, 331],
    ]);
    expect(configOf(url).options.scales.y).toMatchObject({ stacked: true, ticks: { format: { currency: 'EUR' } } });
  });

  it.each(['https://charts.example/fv', 'https://charts.example/fv/chart/'])(
    'goes to the server at %s',
    (quickchartUrl) => {
      expect(drawn('1000 10% 3y', { quickchartUrl }).url).toMatch(/^https:\/\/charts\.example\/fv\/chart\?c=/);
    },
  );

  it('thins its points to stay within 2,048 characters', () => {
    const text = 'compare 1e15 1.1% 999.5y vs 1.2% 998y vs 1.3% 997y vs 1.35% 996y';
    const { url, chart } = drawn(text);
    expect(url.length).toBeLessThanOrEqual(2048);
    expect(chart.labels.length).toBeLessThan(drawn(text, { chartMode: 'local' }).chart.labels.length);
  });

  it('is absent when charts are local, and the chart too when they are off', () => {
    expect(Object.keys(drawn('1000 10% 3y', { chartMode: 'local' }))).toEqual(['type', 'chart']);
    expect(drawn('1000 10% 3y', { chartMode: 'off' })).toBeUndefined();
  });
});

it('a PNG has both series, and its title in a font, on white', async () => {
  const image = await loadImage(await drawPng(drawn('1000 10% 20y').chart));
  const canvas = createCanvas(image.width, image.height).getContext('2d');
  canvas.drawImage(image, 0, 0);
  const coloursIn = (height) => {
    const pixels = Buffer.from(canvas.getImageData(0, 0, image.width, height).data).toString('hex');
    return new Set(pixels.match(/.{8}/g));
  };
  expect([image.width, image.height]).toEqual([1000, 680]);
  expect([...coloursIn(680)]).toEqual(expect.arrayContaining(['ffffffff', '0072b2ff', 'e69f00ff']));
  expect(coloursIn(60)).toContain('666666ff');
});
