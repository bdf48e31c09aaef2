/** Wrong cents and failed rate solves, beside `financial` and `@formulajs/formulajs`. A refusal counts as a failure. */
import { none, type Row, whole } from '../report.ts';
import { Random } from '../sampling.ts';
import { drawWithin, everyday, extreme, ties } from './accounts.ts';
import { botCalculator, type Calculator, LIBRARIES } from './calculators.ts';
import { type Account, fixed, futureValue, toCents } from './reference.ts';

const CASES = 3000;
/** The bot's limits on a result, and on an amount that is typed. */
const LARGEST_RESULT = 1e21;
const LARGEST_TARGET = 1e15;
/** In percentage points a year: the last place that a reply shows. */
const RATE_TOLERANCE = 1e-4;

/** The value rises with the rate, so the true rate is within the tolerance if the two ends enclose the target. */
function solves(account: Account, target: string, rate: number): boolean {
  // No drawn rate is near these bounds, beyond which the reference would overflow or stop rising.
  if (!(rate > -99 && Math.abs(rate - Number(account.rate)) < 10)) return false;
  const at = (offset: number): bigint => futureValue({ ...account, rate: (rate + offset).toFixed(12) });
  return at(-RATE_TOLERANCE) <= fixed(target) && fixed(target) <= at(RATE_TOLERANCE);
}

export async function* accuracy(scale: number): AsyncIterable<Row> {
  const bot = await botCalculator();
  const count = CASES * scale;

  const libraries = (describe: (calculator: Calculator) => string): string =>
    Object.entries(LIBRARIES)
      .map(([name, library]) => `${name} ${describe(library)}`)
      .join(', ');

  for (const [name, draw] of Object.entries({ everyday, 'half-cent ties': ties, extreme })) {
    const random = new Random(3);
    const cases = Array.from({ length: count }, () => drawWithin(draw, random, LARGEST_RESULT));
    const wrong = (calculator: Calculator, roundings?: number): number =>
      cases.filter(({ account, value }) => !calculator.cents(account).slice(0, roundings).includes(toCents(value)))
        .length;
    yield {
      what: `Wrong cents, ${name}, of ${whole(count)}`,
      ...none(wrong(bot)),
      detail: libraries((library) => `${whole(wrong(library))} (${whole(wrong(library, 1))} by toFixed alone)`),
    };
  }

  for (const [name, draw] of Object.entries({ everyday, extreme })) {
    const random = new Random(4);
    const cases = Array.from({ length: count }, () => drawWithin(draw, random, LARGEST_TARGET));
    const failed = (calculator: Calculator): number =>
      cases.filter(({ account, value }) => !solves(account, toCents(value), calculator.rate(account, toCents(value))))
        .length;
    yield {
      what: `Failed rate solves, ${name}, of ${whole(count)}`,
      ...none(failed(bot)),
      detail: libraries((library) => whole(failed(library))),
    };
  }
}
