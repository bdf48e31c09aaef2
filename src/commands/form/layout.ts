/** The form's fields, filled in with values and with what was wrong with them. */
import { compoundText, type Name, PERIODS, periodName, TERM_NAMES, type Values } from '../../language/values.ts';
import { capitalised } from '../../reply/build.ts';
import { spansText } from '../../reply/plain.ts';
import type { Choice, Field, Form, Payload } from '../../reply/reply.ts';
import type { Context, Refusal } from '../command.ts';
import { type Action, encode, LONGEST_PAYLOAD } from '../controls/payload.ts';
import { parseFields } from '../fields/schema.ts';
import { missingText, problemSpans } from '../refusal.ts';
import { periodWords } from '../scenario/describe.ts';

/** What a field can hold and still travel in a payload. No sound value comes near it. */
const LONGEST_VALUE = 70;

const choices = (values: readonly string[]): Choice[] => values.map((value) => ({ value, label: capitalised(value) }));

type Layout = readonly [name: Name, label: string, example: string, options?: readonly Choice[]];

const ESSENTIAL: readonly Layout[] = [
  ['principal', 'Starting amount', '5000, 5k or €1.500,50'],
  ['rate', 'Interest rate, % a year', '8, 4.5% APY or 1%/month'],
  ['years', 'Years', '30, or 18 months'],
  [
    'compound',
    'Compounding',
    'As the deposits, else annually',
    choices([...PERIODS.flatMap(({ adverb }) => adverb ?? []), 'continuous', 'simple']),
  ],
  ['deposit', 'Deposit', '200, or 50/week'],
];

const FURTHER: readonly Layout[] = [
  ['withdraw', 'Or a regular withdrawal', '500'],
  ['every', 'Paid every', 'Month', choices(['year', 'half-year', 'quarter', 'month', 'fortnight', 'week', 'day'])],
  ['timing', 'At the end or start of the period', 'End', choices(['end', 'start'])],
  ['increase', 'Yearly rise in the payment, %', '3'],
  ['fee', 'Fee, % of the balance a year', '0.5'],
  ['tax', 'Tax on growth, %', '20'],
  ['taxed', 'Tax is paid', 'End', choices(['end', 'yearly'])],
  ['inflation', 'Inflation, % a year', '3'],
  ['range', 'Rate range, ± points', '2'],
  ['target', 'Target (leave one value empty to solve)', '1m'],
  ['currency', 'Currency', 'EUR'],
];

export const FIELD_NAMES: readonly Name[] = [...ESSENTIAL, ...FURTHER].map(([name]) => name);

/** An APY and a term in months have no field of their own, so they move into the rate's and the years'. */
export function asFields(values: Values): Values {
  const { apy, months, weeks, days, ...rest } = values;
  const term =
    (months || weeks || days) &&
    TERM_NAMES.flatMap((name) => (values[name] ? `${values[name]} ${name}` : [])).join(' ');
  return { ...rest, ...(apy && { rate: `${apy.replace(/%$/, '')}% APY` }), ...(term && { years: term }) };
}

const shortened = (value: string): string => [...value.replace(/\p{Cs}/gu, '')].slice(0, LONGEST_VALUE).join('');

/** Values too long to travel are given up, longest first. They are never sound ones. */
export function formPayload(action: Action, values: Values, owner: string): Payload {
  const entries = Object.entries(values).map(([name, value]): [string, string] => [name, shortened(value)]);
  const payload = encode(action, { command: 'calc', args: Object.fromEntries(entries) }, owner);
  if (payload.length <= LONGEST_PAYLOAD) return payload;
  const size = (entry: [string, string]): number => new URLSearchParams([entry]).toString().length;
  return formPayload(action, Object.fromEntries(entries.sort((a, b) => size(b) - size(a)).slice(1)), owner);
}

function errorOf(name: Name, refusal: Refusal | undefined): string | undefined {
  const problem = refusal?.problems.find((candidate) => candidate.name === name);
  if (problem) return spansText(problemSpans(problem));
  return refusal?.missing.includes(name) ? missingText([name]) : undefined;
}

export function formOf(values: Values, owner: string, context: Context, refusal?: Refusal): Form {
  const { compound, every, timing, taxed } = parseFields(values, context.mark).fields;
  // A picker shows only what was understood, never a person's own words.
  const picked: Values = {
    compound: compound ? compoundText(compound) : undefined,
    every: every ? periodName(every) : undefined,
    timing,
    taxed,
  };
  const field = ([name, label, example, options]: Layout, index: number): Field => {
    const value = shortened((options ? picked : values)[name] ?? '');
    // A count such as 360 a year is no usual choice, and has to survive the form all the same.
    const unusual = value && !options?.some((option) => option.value === value) ? choices([value]) : [];
    return {
      name,
      label: name === 'deposit' ? `Deposit every ${periodWords(every ?? 12)}` : label,
      value,
      example,
      essential: index < ESSENTIAL.length,
      options: options && [...options, ...unusual],
      error: errorOf(name, refusal),
    };
  };
  return {
    title: 'Savings calculator',
    fields: [...ESSENTIAL, ...FURTHER].map(field),
    payload: formPayload('submit', values, owner),
    reset: { label: 'Reset', payload: formPayload('reset', {}, owner) },
  };
}
