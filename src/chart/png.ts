/** Draws a chart in the process. The canvas, chart.js and the font load on first use. */
import { createRequire } from 'node:module';
import type { ChartItem, Plugin } from 'chart.js';
import type { Chart } from './chart.ts';
import { chartConfig, SIZE } from './config.ts';

const FONT = 'DejaVu Sans';

const whiteBackground: Plugin = {
  id: 'background',
  beforeDraw({ ctx, width, height }) {
    ctx.fillStyle = 'white';
    ctx.fillRect(0, 0, width, height);
  },
};

async function loadPainter(): Promise<(chart: Chart) => Promise<Buffer>> {
  const [{ createCanvas, GlobalFonts }, { Chart: ChartJs }] = await Promise.all([
    import('@napi-rs/canvas'),
    import('chart.js/auto'),
  ]);
  const file = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  // Without a font the canvas draws no text and raises no error.
  if (!GlobalFonts.registerFromPath(file, FONT)) throw new Error('The chart font could not be loaded');
  ChartJs.defaults.font.family = FONT;
  ChartJs.defaults.responsive = false;
  ChartJs.defaults.animation = false;
  ChartJs.defaults.devicePixelRatio = 2;
  return async (chart) => {
    const canvas = createCanvas(SIZE.width, SIZE.height);
    const config = { ...chartConfig(chart), plugins: [whiteBackground] };
    const drawn = new ChartJs(canvas as unknown as ChartItem, config);
    try {
      return await canvas.encode('png');
    } finally {
      drawn.destroy();
    }
  };
}

let painter: ReturnType<typeof loadPainter> | undefined;

export async function drawPng(chart: Chart): Promise<Buffer> {
  painter ??= loadPainter();
  return (await painter)(chart);
}
