import type { Decimal } from '../finance/decimal.ts';
import { SheetError, type SheetFault } from '../finance/spreadsheet/cell.ts';
import { SHEET_FUNCTIONS } from '../finance/spreadsheet/functions.ts';
import { type Call, type Evaluated, evaluateFormula, FormulaError } from '../language/expression.ts';
import { normalise } from '../language/scan/normalise.ts';
import { headline, type Line, paragraph, quote } from '../reply/build.ts';
import { type Format, formatFor } from '../reply/format.ts';
import { type Command, refuse } from './command.ts';
import { passOnButtons } from './controls/buttons.ts';

const CHECK_SIGNS = 'Check the amounts and their signs: money that you pay in is negative.';

const FAULTS: Record<SheetFault, string> = {
  noResult: 'has no result: it divides by zero, or takes a root or logarithm of a negative number.',
  noRate: `has no rate that balances it. ${CHECK_SIGNS}`,
  noPeriods: `has no number of periods that balances it. ${CHECK_SIGNS}`,
  periods: 'needs more periods than that: at least 1 a year for EFFECT and NOMINAL, and above 0 for RATE.',
  negativeRate: 'has a negative rate, which EFFECT and NOMINAL do not take. Use apy or apr.',
  tooLarge: 'gives a number too large for a spreadsheet.',
  tooFine: 'subtracts numbers so large that I cannot be sure of what is left.',
};

const MONEY = new Set(['FV', 'PV', 'PMT']);
const RATES = new Set(['RATE', 'EFFECT', 'NOMINAL']);

function evaluate(formula: string): Evaluated {
  try {
    return evaluateFormula(formula);
  } catch (error) {
    if (error instanceof FormulaError) refuse(error.message, error.quote);
    if (error instanceof SheetError) refuse(FAULTS[error.fault], formula);
    throw error;
  }
}

function shown(value: Decimal, format: Format): string {
  const extreme = !value.isZero() && (value.e > 20 || value.e < -8);
  return extreme ? value.toExponential(9) : format.number(value, Math.max(6, 5 - value.e));
}

function figureOf({ value, call }: Evaluated, format: Format): string {
  const name = call?.name ?? '';
  if (RATES.has(name)) return `${shown(value.times(100), format)}%`;
  const everyday = value.e < 21 && value.e >= 0;
  return MONEY.has(name) && everyday ? format.fixed(value, 2) : shown(value, format);
}

/** Which value went where, since a slipped comma moves them all. */
function argumentsLine({ name, values }: Call, format: Format): string {
  const named = values.map((value, index) => {
    const parameter = SHEET_FUNCTIONS[name]?.parameters[index] ?? '';
    return `${parameter} ${/rate|guess/.test(parameter) ? `${shown(value.times(100), format)}%` : shown(value, format)}`;
  });
  return named.join(' · ');
}

function meaning({ value, call }: Evaluated, format: Format): Line[] {
  const negative = value.lt(0);
  switch (call?.name) {
    case 'EFFECT':
      return ['The effective annual rate.'];
    case 'NOMINAL':
      return ['The nominal annual rate.'];
    case 'RATE':
      return [
        'The rate for one period: multiply by the periods in a year for the nominal annual rate.',
        negative && 'It is negative because less comes back than goes in.',
      ];
    case 'NPER':
      return [
        'A number of periods, each as long as the one that the rate is for.',
        negative && `It is negative because that balance lies in the past. ${CHECK_SIGNS}`,
      ];
  }
  const rate = call && MONEY.has(call.name) ? call.values[0] : undefined;
  if (!rate)
    return ['In spreadsheet functions, money that you pay is negative and money that you receive is positive.'];
  return [
    negative
      ? 'Negative means money that you pay; money that you receive is positive.'
      : 'Positive means money that you receive; money that you pay in is negative.',
    rate.gte(1) && rate.lte(100) && `For a rate of ${format.number(rate)}%, add the percent sign.`,
  ];
}

export const formula: Command = {
  name: 'formula',
  summary: 'A spreadsheet formula: FV, PV, PMT, NPER, RATE, EFFECT or NOMINAL',
  options: [{ name: 'text', description: '=FV(8%/12, 30*12, 0, -5000)', required: true }],
  examples: ['=FV(8%/12, 30*12, 0, -5000)', '=PMT(5%/12, 120, 0, -50000)'],
  read: (text) => (/^=|^\w+\s?\(/.test(text) ? { args: { text } } : undefined),
  run({ args: { text = '' } }, context) {
    const typed = normalise(text);
    if (!typed) refuse('is where a formula should be.', text);
    const evaluated = evaluate(typed);
    const { value, call } = evaluated;
    const format = formatFor(context.settings.locale, context.settings.currency);
    const answer = value.toSignificantDigits(30).toSignificantDigits(15);
    // It has parsed, so it holds nothing but numbers, operators and known names.
    const understood = `=${typed.replace(/^=\s*/, '').replace(/\s+/g, ' ')}`;
    return {
      status: 'answer',
      elements: [
        headline(`${call ? `${call.name} ` : ''}= ${figureOf(evaluated, format)}`),
        paragraph([quote(understood)], call && argumentsLine(call, format), ...meaning(evaluated, format)),
      ],
      facts: { kind: 'spreadsheet', answer: answer.isZero() ? '0' : answer.toFixed(), understood, formula: understood },
      buttons: passOnButtons({ command: 'formula', args: { text: understood } }, context),
    };
  },
};
