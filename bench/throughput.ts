/**
 * `/fv` from envelope to delivered reply, beside the bare SDK. After the same warm-up the two take turns, in an order
 * that flips each round, and a ratio is the median of the rounds' own ratios.
 */
import { performance } from 'node:perf_hooks';
import { type Side, startBare, startFv } from './load/side.ts';
import { discord, slackHttp, slackSocket } from './load/venues.ts';
import { atLeast, ms, none, type Row, times, whole } from './report.ts';
import { median } from './sampling.ts';

const WARM_UP = 5000;
const ROUNDS = 9;
const REQUESTS = 1500;
const BURST = 1000;
const VENUES = { 'Slack Socket Mode': slackSocket, 'Slack HTTP': slackHttp, Discord: discord };

interface Round {
  readonly perSecond: number;
  /** For each request. */
  readonly cpuMs: number;
  /** Near 1, the load generator set the pace rather than the bot. */
  readonly generatorBusy: number;
}

async function round(side: Side, requests: number): Promise<Round> {
  const before = await side.child.usage();
  const loop = performance.eventLoopUtilization();
  await side.load(requests);
  const { active, idle, utilization } = performance.eventLoopUtilization(loop);
  const after = await side.child.usage();
  return {
    perSecond: (1000 * requests) / (active + idle),
    cpuMs: (after.cpuMs - before.cpuMs) / requests,
    generatorBusy: utilization,
  };
}

async function* compare(name: string, fv: Side, bare: Side, scale: number): AsyncIterable<Row> {
  for (const side of [fv, bare]) await side.load(WARM_UP * scale);
  const rounds: Record<'fv' | 'bare', Round>[] = [];
  for (let index = 0; index < ROUNDS; index++) {
    const flipped = index % 2 === 1;
    const first = await round(flipped ? bare : fv, REQUESTS * scale);
    const second = await round(flipped ? fv : bare, REQUESTS * scale);
    rounds.push(flipped ? { fv: second, bare: first } : { fv: first, bare: second });
  }
  const ratios = (key: keyof Round): number[] => rounds.map((pair) => pair.fv[key] / pair.bare[key]);
  const both = (key: keyof Round, show: (value: number) => string): string =>
    (['fv', 'bare'] as const).map((side) => show(median(rounds.map((pair) => pair[side][key])))).join(', bare ');

  const speed = ratios('perSecond');
  const spread = `${times(Math.min(...speed))} to ${times(Math.max(...speed))}`;
  yield {
    what: `${name}: replies a second ÷ bare`,
    ...atLeast(median(speed), 0.7),
    detail: `${both('perSecond', whole)}; rounds ${spread}`,
  };
  yield {
    what: `${name}: CPU a request ÷ bare`,
    result: times(median(ratios('cpuMs'))),
    detail: `${both('cpuMs', ms)}; generator busy ${both('generatorBusy', (share) => `${whole(100 * share)}%`)}`,
  };
  const { lost, faults, lastMs } = await fv.burst(BURST);
  yield {
    what: `${name}: lost or late of ${whole(BURST)}`,
    ...none(lost + faults),
    detail: `sent at once; last reply after ${ms(lastMs)}`,
  };
}

export async function* throughput(scale: number): AsyncIterable<Row> {
  for (const [name, venue] of Object.entries(VENUES)) {
    const fv = await startFv([venue]);
    const bare = await startBare([venue], fv);
    yield* compare(name, fv, bare, scale);
    await Promise.all([fv.close(), bare.close()]);
  }
}
