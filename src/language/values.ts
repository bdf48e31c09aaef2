/** The named values. Every way of asking ends in these strings, which the command layer then validates. */
import type { Decimal } from '../finance/decimal.ts';
import type { Term } from '../finance/plan.ts';
import { table } from './scan/items.ts';

export const NAMES = [
  'target',
  'interest',
  'principal',
  'rate',
  'apy',
  'years',
  'months',
  'weeks',
  'days',
  'compound',
  'deposit',
  'withdraw',
  'every',
  'timing',
  'increase',
  'fee',
  'tax',
  'taxed',
  'inflation',
  'range',
  'currency',
  'solve',
] as const;

export type Name = (typeof NAMES)[number];
export type Values = Partial<Record<Name, string>>;

export const TERM_NAMES = ['years', 'months', 'weeks', 'days'] as const;
export const PER_YEAR = { years: 1, months: 12, weeks: 52, days: 365 } as const;

/** Names that are another way to give the same thing, so that one replaces the others. */
const RIVALS: readonly (readonly Name[])[] = [
  ['rate', 'apy'],
  TERM_NAMES,
  ['deposit', 'withdraw'],
  ['target', 'interest'],
];

export const NAMED = table<Name>([
  ...NAMES.map((name) => [name, name] as const),
  ['principal', 'p pv initial capital'],
  ['rate', 'r apr'],
  ['apy', 'aer'],
  ['years', 't term time duration'],
  ['compound', 'n compounding compounded frequency'],
  ['deposit', 'deposits contribution pmt'],
  ['withdraw', 'withdrawal withdrawals'],
  ['fee', 'fees'],
]);

/** Something in what was typed that stands in the way of an answer. */
export interface Problem {
  /** `invalid` is wrong, `clarify` needs the person's word, and `unknown` is not modelled. */
  readonly status: 'invalid' | 'clarify' | 'unknown';
  /** The words at fault. */
  readonly quote?: string;
  readonly message: string;
  readonly name?: Name;
  /** Readings to choose from, each as changes to the values. */
  readonly choices?: readonly { readonly label: string; readonly values: Values }[];
  /** Command text for the nearest thing that the bot can do. */
  readonly instead?: string;
}

export interface Reading {
  readonly values: Values;
  readonly problems: readonly Problem[];
}

/** The scenario with changes made to it. An empty string takes a value away. */
export function merge(values: Values, changes: Values): Values {
  const merged = { ...values };
  for (const group of RIVALS) {
    if (group.some((name) => changes[name])) for (const name of group) delete merged[name];
  }
  return Object.fromEntries(Object.entries({ ...merged, ...changes }).filter(([, value]) => value));
}

export function commandText(values: Values): string {
  const given = NAMES.filter((name) => values[name]);
  return given.map((name) => `${name}=${values[name]?.includes(' ') ? `"${values[name]}"` : values[name]}`).join(' ');
}

/** Never with exactly three decimals, which would read as thousands. */
export function amountText(amount: Decimal): string {
  return amount.decimalPlaces() === 3 ? amount.toFixed(4) : amount.toString();
}

export function termValues(term: Term): Values {
  const name = TERM_NAMES.find((unit) => PER_YEAR[unit] === term.perYear);
  return name ? { [name]: amountText(term.count) } : { years: amountText(term.count.div(term.perYear)) };
}

/** Periods that have a name: how many a year, the period, and the adverb. */
export const PERIODS: readonly { readonly perYear: number; readonly noun: string; readonly adverb?: string }[] = [
  { perYear: 1, noun: 'year', adverb: 'annually' },
  { perYear: 2, noun: 'half-year', adverb: 'semiannually' },
  { perYear: 3, noun: '4-months' },
  { perYear: 4, noun: 'quarter', adverb: 'quarterly' },
  { perYear: 6, noun: '2-months' },
  { perYear: 12, noun: 'month', adverb: 'monthly' },
  { perYear: 13, noun: '4-weeks' },
  { perYear: 24, noun: 'half-month' },
  { perYear: 26, noun: 'fortnight', adverb: 'fortnightly' },
  { perYear: 52, noun: 'week', adverb: 'weekly' },
  { perYear: 365, noun: 'day', adverb: 'daily' },
  { perYear: 8760, noun: 'hour', adverb: 'hourly' },
];

export function periodName(perYear: number): string | undefined {
  return PERIODS.find((period) => period.perYear === perYear)?.noun;
}

export function compoundText(compounding: number | string): string {
  if (compounding === Number.POSITIVE_INFINITY) return 'continuous';
  return PERIODS.find((period) => period.perYear === compounding)?.adverb ?? String(compounding);
}
