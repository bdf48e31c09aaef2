import { compoundText, merge, type Name, PERIODS, TERM_NAMES, type Values } from '../language/values.ts';
import { paragraph } from '../reply/build.ts';
import { spansText } from '../reply/plain.ts';
import type { Choice, Field, Form, Reply } from '../reply/reply.ts';
import { type Args, type Call, type Command, type Context, Refusal } from './command.ts';
import { encode } from './controls/payload.ts';
import { missingText, problemLine, refusalReply } from './refusal.ts';
import { readValues } from './scenario/options.ts';
import { resultReply } from './scenario/result.ts';
import { parseValues } from './scenario/scenario.ts';
import { periodWords } from './scenario/understood.ts';

const DEFAULTS: Values = { principal: '5000', rate: '5', years: '10', compound: 'monthly', deposit: '0' };
/** What a field can hold and still travel in a payload. No sound value comes near it. */
const LONGEST_VALUE = 70;

const choices = (values: readonly string[]): Choice[] =>
  values.map((value) => ({ value, label: value.replace(/^./, (letter) => letter.toUpperCase()) }));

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

/** An APY and a term in months have no field of their own, so they move into the rate's and the years'. */
function asFields(values: Values): Values {
  const { apy, months, weeks, days, ...rest } = values;
  const unit = TERM_NAMES.slice(1).find((name) => values[name]);
  const term = unit && TERM_NAMES.flatMap((name) => (values[name] ? `${values[name]} ${name}` : [])).join(' ');
  return { ...rest, ...(apy && { rate: `${apy.replace(/%$/, '')}% APY` }), ...(term && { years: term }) };
}

function formOf(values: Values, owner: string, context: Context, refusal?: Refusal): Form {
  const { compound, every } = parseValues(values, context).fields;
  const picked: Values = { ...(compound && { compound: compoundText(compound) }) };
  const field = ([name, label, example, options]: Layout, index: number): Field => {
    const value = picked[name] ?? values[name] ?? '';
    const problem = refusal?.problems.find((candidate) => candidate.name === name);
    const line = problem ? problemLine(problem) : refusal?.missing.includes(name) && missingText([name]);
    return {
      name,
      label: name === 'deposit' ? `Deposit every ${periodWords(every ?? 12)}` : label,
      value,
      example,
      essential: index < ESSENTIAL.length,
      // A count such as 360 a year is no usual choice, and has to survive the form all the same.
      options:
        options &&
        (!value || options.some((option) => option.value === value) ? options : [...options, ...choices([value])]),
      error: line ? (typeof line === 'string' ? line : spansText(line)) : undefined,
    };
  };
  return {
    title: 'Savings calculator',
    fields: [...ESSENTIAL, ...FURTHER].map(field),
    payload: encode('submit', { command: 'calc', args: values }, owner),
    reset: { label: 'Reset', payload: encode('reset', { command: 'calc', args: {} }, owner) },
  };
}

/** `owner` is the owner of the message that the form is opened from, which a submission may replace. */
export function formReply(args: Args, owner: string, context: Context): Reply {
  const values = Object.keys(args).length > 0 ? asFields(args) : DEFAULTS;
  const open = {
    label: 'Open the form',
    payload: encode('edit', { command: 'calc', args: values }, owner),
    primary: true,
  };
  return {
    status: 'help',
    elements: [
      paragraph([
        'Fill in the form, or type the values: ',
        { code: 'principal=5000 rate=5 years=10 compound=monthly deposit=200' },
      ]),
    ],
    form: formOf(values, owner, context),
    buttons: [open],
  };
}

/** The fields over the values that the form kept. */
function submitted(kept: Values, typed: Args): Values {
  const names = [...ESSENTIAL, ...FURTHER].map(([name]) => name).filter((name) => Object.hasOwn(typed, name));
  const fields: Values = Object.fromEntries(names.map((name) => [name, typed[name]?.trim()]));
  const values = merge({}, { ...kept, ...fields });
  // "50/week" in the amount overrides a period that was only carried along.
  if (values.every === kept.every && /\/|[a-z]{3}/i.test(values.deposit ?? values.withdraw ?? '')) delete values.every;
  const solved = values.solve as Name | undefined;
  if (solved && solved !== 'interest' && (!(values.target || values.interest) || (values[solved] ?? '0') !== '0')) {
    // The goal's blank was filled in. Another blank is the new unknown; with none, it is a projection again.
    delete values.solve;
    if (values.principal && values.rate && values.years) return merge(values, { target: '', interest: '' });
  }
  return values;
}

export function submitForm(kept: Args, typed: Args, owner: string, context: Context): Reply {
  const call: Call = { command: 'calc', args: submitted(kept, typed) };
  try {
    return resultReply(call, context);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const short = Object.fromEntries(
      Object.entries(call.args).map(([name, value]) => [name, value.slice(0, LONGEST_VALUE)]),
    );
    const form = formOf(short, owner, context, error);
    const reply = refusalReply(error, call, context);
    const fix = { label: 'Fix it', payload: encode('edit', { command: 'calc', args: short }, owner), primary: true };
    return { ...reply, form, buttons: [fix, form.reset, ...(reply.buttons ?? [])] };
  }
}

export const form: Command = {
  name: 'form',
  summary: 'Fill in a form',
  options: [],
  examples: ['form'],
  read: readValues,
  run: (call, context) => formReply(call.args, context.owner, context),
};
