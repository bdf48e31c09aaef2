/** The seeded inputs. All are within the bot's documented limits. */
import type { Random } from '../sampling.ts';
import { type Account, fixed, futureValue, isHalfCent } from './reference.ts';

export type Draw = (random: Random) => Account;

/** The periods that deposits can have, by their number in a year. */
export const PERIODS: Readonly<Record<number, string>> = {
  1: 'year',
  2: 'half-year',
  4: 'quarter',
  12: 'month',
  26: 'fortnight',
  52: 'week',
  365: 'day',
};
const FREQUENCIES = Object.keys(PERIODS).map(Number);
const HOURLY_TO_EVERY_SECOND = [8760, 525_600, 31_536_000];

/** 100 to a million, at 0.1% to 15%, for up to 50 years; two in three have deposits, of up to 50,000 a year. */
export const everyday: Draw = (random) => {
  const perYear = random.pick(FREQUENCIES);
  return {
    principal: random.magnitude(100, 1e6).toFixed(2),
    deposit: random.integer(0, 2) === 0 ? '0' : (random.magnitude(500, 50_000) / perYear).toFixed(2),
    rate: (random.integer(10, 1500) / 100).toFixed(2),
    perYear,
    years: random.integer(1, 50),
    atStart: random.integer(0, 1) === 1,
  };
};

/** Round sums and rates, as in a textbook, whose result ends in exactly half a cent. */
export const ties: Draw = (random) => {
  for (;;) {
    const account = {
      principal: String(50 * random.integer(1, 2000)),
      deposit: '0',
      rate: String(random.integer(1, 60) / 4),
      perYear: random.pick([1, 2]),
      years: random.integer(1, 3),
      atStart: false,
    };
    if (isHalfCent(futureValue(account))) return account;
  }
};

/** Up to 10^14 and 1,000 years; rates that are tiny, huge or negative; compounding up to every second. */
export const extreme: Draw = (random) => {
  const perYear = random.pick([...FREQUENCIES, ...HOURLY_TO_EVERY_SECOND]);
  const rate = random.pick([random.magnitude(1e-6, 0.1), random.magnitude(15, 9000), -random.magnitude(0.01, 90)]);
  return {
    principal: random.magnitude(1, 1e14).toFixed(2),
    deposit: PERIODS[perYear] && random.integer(0, 2) > 0 ? random.magnitude(0.01, 1e9).toFixed(2) : '0',
    rate: rate.toFixed(8),
    perYear,
    years: Math.round(random.magnitude(1, 1000)),
    atStart: random.integer(0, 1) === 1,
  };
};

/** Draws until the result is from 1 up to `most`. The estimate spares the reference powers with millions of digits. */
export function drawWithin(draw: Draw, random: Random, most: number): { account: Account; value: bigint } {
  for (;;) {
    const account = draw(random);
    const { rate, perYear, years } = account;
    if (perYear * years * Math.log1p(Number(rate) / 100 / perYear) > Math.log(most)) continue;
    const value = futureValue(account);
    if (value >= fixed('1') && value < fixed(String(BigInt(most)))) return { account, value };
  }
}
