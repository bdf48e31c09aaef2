import QuickChart from 'quickchart-js';
import type { Chart } from './chart.ts';
import { chartConfig, SIZE } from './config.ts';

/** Discord's limit on an image's address; Slack allows more. */
export const LONGEST_LINK = 2048;

/** A QuickChart link, made without a request. `server` is the base address of a self-hosted one. */
export function chartLink(chart: Chart, server?: string): string {
  // Given an object, quickchart-js writes it as JavaScript, which takes a tenth of a whole reply's time.
  const link = new QuickChart()
    .setConfig(JSON.stringify(chartConfig(chart)))
    .setWidth(SIZE.width)
    .setHeight(SIZE.height)
    .setDevicePixelRatio(2)
    .setBackgroundColor('white')
    .setVersion('4');
  if (server) {
    const { protocol, host, pathname } = new URL(server);
    link.setScheme(protocol.slice(0, -1)).setHost(host + pathname.replace(/(?:\/chart)?\/?$/, ''));
  }
  // Commas and colons are legal in a query, and they are a third of the link when escaped.
  return link.getUrl().replaceAll('%2C', ',').replaceAll('%3A', ':');
}
