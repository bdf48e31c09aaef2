/** `apy` and `apr`: from a nominal rate to the effective one, and back. */
import { fixed } from '../finance/decimal.ts';
import { conversionFormula } from '../finance/formula/goal.ts';
import { effectiveRate, nominalRate } from '../finance/growth.ts';
import { type Compounding, LIMITS } from '../finance/plan.ts';
import { readScenario } from '../language/read.ts';
import { commandText, compoundText, merge, type Name, type Values } from '../language/values.ts';
import { capitalised, headline, paragraph } from '../reply/build.ts';
import { formatFor } from '../reply/format.ts';
import type { Reply } from '../reply/reply.ts';
import { type Call, type Command, type Context, Refusal, refuse } from './command.ts';
import { passOnButtons } from './controls/buttons.ts';
import { offersFor } from './controls/offers.ts';
import type { Rate } from './fields/rate.ts';
import { parseFields } from './fields/schema.ts';
import { compoundWords, perPeriod } from './scenario/describe.ts';
import { DESCRIPTIONS } from './scenario/options.ts';
import { rateValues } from './scenario/understood.ts';

interface Conversion {
  readonly quoted: Rate;
  readonly compounding: Compounding;
  readonly assumed: boolean;
}

function validate(call: Call, context: Context): Conversion {
  const values: Values = call.args;
  const { fields, problems } = parseFields(values, context.mark);
  const quoted = fields.rate ?? fields.apy;
  const compounding = fields.compound ?? (quoted && quoted.perYear > 1 ? quoted.perYear : undefined);
  const missing: Name[] = [];
  if (!values.rate && !values.apy) missing.push('rate');
  if (!values.compound && !compounding) missing.push('compound');
  const all = [...(call.problems ?? []), ...problems];
  if (!quoted || !compounding || all.length > 0) throw new Refusal(all, missing);
  const typed = values.rate ?? values.apy;
  if (call.command === 'apy' && quoted.effective) {
    refuse('is an effective rate already. For the nominal one, use apr.', typed, 'rate');
  }
  if (call.command === 'apr' && quoted.perYear > 1)
    refuse('should be an effective rate for a whole year.', typed, 'rate');
  return { quoted, compounding, assumed: !fields.compound };
}

function run(call: Call, context: Context): Reply {
  const { quoted, compounding, assumed } = validate(call, context);
  const toEffective = call.command === 'apy';
  const answer = (toEffective ? effectiveRate : nominalRate)(quoted.yearly, compounding);
  if (answer.times(100).gte(LIMITS.result)) refuse('The result is 10^21 or more, which is over my limit.');
  const format = formatFor(context.settings.locale, context.settings.currency);
  const given = `${format.percent(quoted.yearly.div(quoted.perYear))} ${perPeriod(quoted.perYear)}`;
  const args = { ...rateValues({ ...quoted, effective: false }), compound: compoundText(compounding) };
  const again = { command: call.command, args };
  context.remember(again);
  const offers = offersFor(call, context);
  const [name, understood] = toEffective
    ? ['effective annual rate (APY)', `${given}, ${compoundWords(compounding)}${assumed ? ' (assumed)' : ''}`]
    : ['nominal annual rate (APR)', `${capitalised(compoundWords(compounding))}, it gives an effective ${given}`];
  return {
    status: 'answer',
    elements: [headline(`${format.percent(answer, 4)} ${name}`), paragraph(understood, ...offers.lines)],
    facts: {
      kind: toEffective ? 'effectiveRate' : 'rate',
      answer: fixed(answer.times(100), 6),
      figures: { effectiveRate: fixed((toEffective ? answer : quoted.yearly).times(100), 6) },
      understood: `${call.command} ${commandText(args)}`,
      formula: conversionFormula(quoted.yearly, compounding, toEffective ? 'effective' : 'nominal'),
    },
    buttons: [...offers.buttons, ...passOnButtons(again, context)],
  };
}

function conversion(name: string, summary: string, rate: string, example: string): Command {
  return {
    name,
    summary,
    options: [
      { name: 'rate', description: rate, required: true },
      { name: 'compound', description: DESCRIPTIONS.compound },
    ],
    examples: [example],
    read(text, context) {
      const reading = readScenario(text, context.mark, 'rate');
      const { rate, apy, compound, every, ...others } = reading.values;
      // "apy 5% 10k 3y" is a projection, and "apy vs apr" is a question.
      if (Object.keys(others).length > 0 || (reading.style === 'sentence' && reading.parts !== 1)) return undefined;
      if (text && !/\d/.test(text) && !rate) return undefined;
      const problems = reading.problems.filter((problem) => problem.quote !== undefined);
      return { args: merge({}, { rate, apy, compound: compound ?? every }), problems };
    },
    run,
  };
}

export const apy = conversion(
  'apy',
  'The effective annual rate of a nominal one',
  'Nominal percent a year',
  'apy 5% monthly',
);
export const apr = conversion(
  'apr',
  'The nominal rate behind an effective one',
  'Effective percent a year',
  'apr 5.12% monthly',
);
