/** A one-shot `fv` beside `node -e 0`: medians of the time from spawn to exit, the two taking turns. */
import { execFileSync } from 'node:child_process';
import { DIST, FV } from './load/child.ts';
import { atMost, ms, type Row } from './report.ts';
import { median, timed } from './sampling.ts';

const RUNS = 30;
const QUESTIONS = {
  projection: '5000 8% 30y monthly',
  sentence: 'what will $20,000 be worth after 12 years at 6%?',
  'FAQ question': 'what is the rule of 72?',
};

/** A refusal exits 1, which throws. */
function run(...args: string[]): number {
  return timed(() => execFileSync(process.execPath, args, { cwd: DIST, env: {}, encoding: 'utf8' }));
}

export function* startup(scale: number): Iterable<Row> {
  for (const [name, text] of Object.entries(QUESTIONS)) {
    const pairs = Array.from({ length: RUNS * scale }, () => ({ node: run('-e', '0'), fv: run(FV, text) }));
    const fv = median(pairs.map((pair) => pair.fv));
    const node = median(pairs.map((pair) => pair.node));
    yield { what: `One-shot ${name} ÷ node -e 0`, ...atMost(fv / node, 5), detail: `${ms(fv)}, node ${ms(node)}` };
  }
}
