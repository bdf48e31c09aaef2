/** Text to reply inside the process, chart link and buttons included. Each call has new figures and is timed alone. */
import type { Reply } from '../src/reply/reply.ts';
import { bundledBot } from './bundled.ts';
import { savings, sentence, terse } from './questions.ts';
import { atMost, ms, type Row, under } from './report.ts';
import { median, Random, timed } from './sampling.ts';

const CALLS = 2000;
const SCALING_CALLS = 200;
const HEAVIEST_CALLS = 20;
const SMALL_TALK = ' Thanks for your help, I was just wondering about this today.';

type Question = (random: Random) => string;

/** Rising deposits and yearly tax have to be worked out year by year. */
function yearByYear(random: Random, years: number): string {
  const { principal, deposit } = savings(random);
  return `principal=${principal} deposit=${deposit} every=day increase=1 tax=20 taxed=yearly years=${years}`;
}

/** Low enough for 1,000 years to stay within the limit on results. */
const lowRate = (random: Random): string => (random.integer(1000, 2500) / 1000).toFixed(3);

const heaviest: Question = (random) =>
  `goal ${yearByYear(random, 1000)} target=${Math.round(random.magnitude(1e12, 1e15))} solve=rate`;

/** Whole repeats of `more`, then spaces up to the length. */
function padded(start: string, more: string, length: number): string {
  return (start + more.repeat(Math.floor((length - start.length) / more.length))).padEnd(length);
}

/** Each is asked at `size` and at ten times that. */
const SCALING: readonly { what: string; size: number; answered: boolean; ask(random: Random, size: number): string }[] =
  [
    {
      what: '300 years ÷ 30, monthly deposits',
      size: 30,
      answered: true,
      ask: (random, years) => terse({ ...savings(random, years), rate: lowRate(random) }),
    },
    {
      what: '1,000 years ÷ 100, rising and taxed yearly',
      size: 100,
      answered: true,
      ask: (random, years) => `${yearByYear(random, years)} rate=${lowRate(random)}`,
    },
    {
      what: '2,000 characters ÷ 200, a wordy question',
      size: 200,
      answered: true,
      ask: (random, length) => padded(sentence(savings(random, 30)), SMALL_TALK, length),
    },
    {
      what: '2,000 characters ÷ 200, all figures, refused',
      size: 200,
      answered: false,
      ask: (random, length) => padded('', `${terse(savings(random, 30))} `, length),
    },
  ];

export async function* latency(scale: number): AsyncIterable<Row> {
  const ask: (text: string) => Reply | undefined = await bundledBot();
  const random = new Random(1);

  /** A refusal is quicker than an answer, so one must never be timed in place of the other. */
  function time(question: Question, answered = true): number {
    const text = question(random);
    return timed(() => {
      const status = ask(text)?.status;
      if ((status === 'answer') !== answered) throw new Error(`Did not expect "${status}" for: ${text}`);
    });
  }

  /** As many calls again come first, to warm up. */
  function warm<T>(calls: number, call: () => T): T[] {
    return Array.from({ length: 2 * calls * scale }, call).slice(calls * scale);
  }

  // First, while the code is cold, since the first such request must not hold anyone up either.
  const heavy = Array.from({ length: HEAVIEST_CALLS * scale }, () => time(heaviest));
  yield {
    what: `Heaviest input, slowest of ${heavy.length}`,
    ...under(Math.max(...heavy), 250),
    detail: `median ${ms(median(heavy))}`,
  };

  for (const [name, write] of Object.entries({ terse, sentence })) {
    const calls = warm(CALLS, () => time(() => write(savings(random, 30)))).sort((a, b) => a - b);
    yield {
      what: `30 years with deposits, ${name}, median`,
      ...under(median(calls), 1),
      detail: `99th percentile ${ms(calls[Math.floor(calls.length * 0.99)] ?? Number.NaN)}`,
    };
  }

  for (const { what, size, answered, ask: write } of SCALING) {
    const at = (factor: number): number => time(() => write(random, size * factor), answered);
    const pairs = warm(SCALING_CALLS, () => ({ small: at(1), large: at(10) }));
    const small = median(pairs.map((pair) => pair.small));
    const large = median(pairs.map((pair) => pair.large));
    yield { what, ...atMost(large / small, 10), detail: `${ms(large)} and ${ms(small)}` };
  }
}
