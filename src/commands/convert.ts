/** `apy` and `apr`: from a nominal rate to the effective one, and back. */
import { fixed } from '../finance/decimal.ts';
import { conversionFormula } from '../finance/formula.ts';
import { effectiveRate, nominalRate } from '../finance/growth.ts';
import { LIMITS } from '../finance/plan.ts';
import { readScenario } from '../language/read.ts';
import { commandText, compoundText, merge, type Name, type Values } from '../language/values.ts';
import { headline, paragraph } from '../reply/build.ts';
import { formatFor } from '../reply/format.ts';
import type { Reply } from '../reply/reply.ts';
import { type Call, type Command, type Context, Refusal, refuse } from './command.ts';
import { button, shareButton } from './controls/payload.ts';
import { DESCRIPTIONS } from './scenario/options.ts';
import { parseValues } from './scenario/scenario.ts';
import { compoundWords, perPeriod, rateValues } from './scenario/understood.ts';

function run(call: Call, context: Context): Reply {
  const values: Values = call.args;
  const { fields, problems } = parseValues(values, context);
  const quoted = fields.rate ?? fields.apy;
  const compounding = fields.compound ?? (quoted && quoted.perYear > 1 ? quoted.perYear : undefined);
  const missing: Name[] = [];
  if (!values.rate && !values.apy) missing.push('rate');
  if (!values.compound && !compounding) missing.push('compound');
  if (!quoted || !compounding || call.problems?.length || problems.length > 0) {
    throw new Refusal([...(call.problems ?? []), ...problems], missing);
  }
  const toEffective = call.command === 'apy';
  if (toEffective && quoted.effective)
    refuse('is an effective rate already. For the nominal one, use apr.', values.rate ?? values.apy, 'rate');
  if (!toEffective && quoted.perYear > 1) refuse('should be an effective rate for a whole year.', values.rate, 'rate');

  const answer = (toEffective ? effectiveRate : nominalRate)(quoted.yearly, compounding);
  if (answer.times(100).gte(LIMITS.result)) refuse('The result is 10^21 or more, which is over my limit.');
  const format = formatFor(context.settings.locale, context.settings.currency);
  const given = `${format.percent(quoted.yearly.div(quoted.perYear))} ${perPeriod(quoted.perYear)}`;
  const args = { ...rateValues({ ...quoted, effective: false }), compound: compoundText(compounding) };
  const again = { command: call.command, args };
  context.remember(again);
  const inFraction = quoted.bare && quoted.yearly.abs().lt(0.01) && !quoted.yearly.isZero();
  return {
    status: 'answer',
    elements: [
      headline(
        `${format.percent(answer, 4)} ${toEffective ? 'effective annual rate (APY)' : 'nominal annual rate (APR)'}`,
      ),
      paragraph(
        toEffective
          ? `${given}, ${compoundWords(compounding)}${fields.compound ? '' : ' (assumed)'}`
          : `${compoundWords(compounding).replace(/^./, (letter) => letter.toUpperCase())}, it gives an effective ${given}`,
        inFraction &&
          `Rates are in percent. For ${format.percent(quoted.yearly.times(100))}, type ${quoted.yearly.times(10_000)}.`,
      ),
    ],
    facts: {
      kind: toEffective ? 'effectiveRate' : 'rate',
      answer: fixed(answer.times(100), 6),
      figures: { effectiveRate: fixed((toEffective ? answer : quoted.yearly).times(100), 6) },
      understood: `${call.command} ${commandText(args)}`,
      formula: conversionFormula(quoted.yearly, compounding, toEffective ? 'effective' : 'nominal'),
    },
    buttons: [button('Copy', 'copy', again, context), ...shareButton(again, context)],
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
