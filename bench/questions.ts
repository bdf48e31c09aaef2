/** What people ask. The figures differ each time, so that no cache of answers or of growth factors can help. */
import type { Random } from './sampling.ts';

export interface Savings {
  readonly principal: number;
  readonly rate: string;
  readonly years: number;
  readonly deposit: number;
}

export function savings(random: Random, years = random.integer(5, 40)): Savings {
  return {
    principal: random.integer(3000, 250_000),
    rate: (random.integer(1000, 12_000) / 1000).toFixed(3),
    years,
    deposit: random.integer(20, 1500),
  };
}

export const terse = ({ principal, rate, years, deposit }: Savings): string =>
  `$${principal} ${rate}% ${years}y +${deposit}/mo`;

export const sentence = ({ principal, rate, years, deposit }: Savings): string =>
  `I have $${principal} and add $${deposit} a month at ${rate}% a year. What will it be worth after ${years} years?`;

const lumpSum = ({ principal, rate, years }: Savings): string => `${principal} ${rate} ${years} monthly`;

/** One of three ways to ask for a projection, each of which is answered with figures and a chart. */
export const projection = (random: Random): string => random.pick([lumpSum, terse, sentence])(savings(random));
