/** The named values as options of a command, and how a command reads them from text. */
import { readScenario } from '../../language/read.ts';
import type { Name } from '../../language/values.ts';
import type { Call, Context } from '../command.ts';
import type { OptionInfo } from '../request.ts';

export const DESCRIPTIONS: Readonly<Record<Name, string>> = {
  target: 'Amount to reach: 1m',
  interest: 'Interest to earn, in place of a target',
  principal: 'Starting amount: 5000, 5k, €1.500,50',
  rate: 'Percent a year: 8, or 1%/month',
  years: 'Term: 30, or 18 months',
  compound: 'monthly, daily, continuous, simple, or a count a year',
  deposit: 'Regular amount paid in',
  withdraw: 'Regular amount taken out',
  every: 'Period of payments: month, week, year…',
  timing: 'Payments at the end or start of a period',
  increase: 'Yearly rise in the payment, in percent',
  fee: 'Percent of the balance a year',
  tax: 'Percent of the growth',
  taxed: 'end or yearly',
  inflation: 'Percent a year',
  apy: 'APY or AER, in place of rate',
  months: 'Term in months',
  weeks: 'Term in weeks',
  days: 'Term in days',
  range: 'Also show the rate ± this many points',
  currency: 'Code such as EUR',
  solve: 'principal, rate, years, deposit or withdraw',
};

/** Every named value but those given. */
export function optionsWithout(...left: readonly Name[]): OptionInfo[] {
  const all = Object.entries(DESCRIPTIONS).map(([name, description]) => ({ name, description }));
  return all.filter(({ name }) => !left.includes(name as Name));
}

export const PROJECTION_OPTIONS = optionsWithout('target', 'interest', 'solve');

/** Undefined for words with no figure in them, which are a question and not a scenario. */
export function readValues(text: string, context: Context, goal = false): Omit<Call, 'command'> | undefined {
  const lead = /^(?:calc|(goal))\b:?\s*/i.exec(text);
  const reading = readScenario(
    text.slice(lead?.[0].length ?? 0),
    context.mark,
    goal || lead?.[1] ? 'goal' : 'projection',
  );
  if (reading.style === 'sentence' && reading.parts < 2) return undefined;
  const { values, problems, offers } = reading;
  // Under another command's name only a target marks a goal, and that of withdrawals is to end with nothing.
  const spends = lead?.[1] && values.withdraw && !values.target && !values.interest;
  return { args: spends ? { ...values, target: '0' } : values, problems, offers };
}

/** For a command that can be about the last scenario: "explain that". */
export function readValuesOrLast(text: string, context: Context): Omit<Call, 'command'> | undefined {
  return /^(?:it|that|this)?\W*$/i.test(text) ? { args: {} } : readValues(text, context);
}

/** With no values of its own, a command is about the last scenario. */
export function orLast(call: Call, context: Context): Call {
  const last = Object.keys(call.args).length === 0 && !call.problems?.length ? context.last() : undefined;
  return last?.command === 'calc' ? { ...call, args: last.args } : call;
}
