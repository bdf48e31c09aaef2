/**
 * Resident memory beside the bare SDKs' under the same load, and over a long run. It rises and falls with garbage
 * collection, so a figure under load is the median of ten readings, with no collection forced.
 */
import { type Side, startBare, startFv } from './load/side.ts';
import { discord, slackSocket } from './load/venues.ts';
import { atMost, megabytes, type Row, whole } from './report.ts';
import { median } from './sampling.ts';

const READINGS = 10;
const WARM_UP = 5000;
const MEASURED = 5000;
const LONG_RUN = 100_000;
/** In each half of the long run. */
const STRETCHES = 5;
/** What counts as flat. */
const MOST_GROWTH = 1.05;
const BOTH = [slackSocket, discord];
const VENUES = { Slack: [slackSocket], Discord: [discord], Both: BOTH };

async function residentDuring(side: Side, requests: number): Promise<number> {
  const readings: number[] = [];
  while (readings.length < READINGS) {
    await side.load(requests / READINGS);
    readings.push((await side.child.usage()).rss);
  }
  return median(readings);
}

async function underLoad(side: Side, scale: number): Promise<number> {
  await side.load(WARM_UP * scale);
  const resident = await residentDuring(side, MEASURED * scale);
  await side.close();
  return resident;
}

function beside(what: string, fv: number, bare: number): Row {
  return { what, ...atMost(fv / bare, 1.25), detail: `${megabytes(fv)}, bare ${megabytes(bare)}` };
}

async function half(fv: Side, requests: number): Promise<{ resident: number[]; heap: number }> {
  const resident: number[] = [];
  while (resident.length < STRETCHES) resident.push(await residentDuring(fv, requests / STRETCHES));
  return { resident, heap: (await fv.child.usage(true)).heapUsed };
}

/** The bounded caches fill during the first half, so it is the second that has to be flat. */
async function* growth(requests: number): AsyncIterable<Row> {
  const fv = await startFv(BOTH);
  const first = await half(fv, requests / 2);
  const second = await half(fv, requests / 2);
  await fv.close();

  const span = `${whole(requests)} people ÷ ${whole(requests / 2)}`;
  yield {
    what: `Both: peak resident, ${span}`,
    ...atMost(Math.max(...second.resident) / Math.max(...first.resident), MOST_GROWTH),
    detail: `MB by tenths: ${[...first.resident, ...second.resident].map((bytes) => whole(bytes / 1e6)).join(' ')}`,
  };
  yield {
    what: `Both: live heap, ${span}`,
    ...atMost(second.heap / first.heap, MOST_GROWTH),
    detail: `${megabytes(second.heap)} and ${megabytes(first.heap)}, after a full collection`,
  };
}

export async function* memory(scale: number): AsyncIterable<Row> {
  for (const [name, venues] of Object.entries(VENUES)) {
    const fv = await startFv(venues);
    const fvAtRest = await fv.child.usage();
    const bare = await startBare(venues, fv);
    yield beside(`${name}: resident once connected ÷ bare`, fvAtRest.rss, (await bare.child.usage()).rss);
    yield beside(`${name}: resident under load ÷ bare`, await underLoad(fv, scale), await underLoad(bare, scale));
  }
  yield* growth(LONG_RUN * scale);
}
