import { ONE } from '../finance/decimal.ts';
import { doublingTime } from '../finance/growth.ts';
import { headline, type Line, paragraph } from '../reply/build.ts';
import type { Element } from '../reply/reply.ts';
import type { Command } from './command.ts';
import { offersFor } from './controls/offers.ts';
import { stepsOf } from './explain/steps.ts';
import { describe } from './scenario/describe.ts';
import { orLast, PROJECTION_OPTIONS, readValuesOrLast } from './scenario/options.ts';
import { answerText, factsOf, type Outcome } from './scenario/outcome.ts';
import { resultButtons, work } from './scenario/result.ts';
import { headlineOf, rangeLine } from './scenario/summary.ts';

function solvedLine(outcome: Outcome): Line {
  if (!outcome.goal) return undefined;
  const { scenario, plan, kind, answer } = outcome;
  const check = kind === 'years' ? `over ${scenario.format.wait(plan.term)}, in whole periods` : 'with it unrounded';
  return `Solving for the missing value gives ${answerText(outcome, answer)}. Forwards again, ${check}:`;
}

function doublingLine({ plan, scenario: { format } }: Outcome): string {
  const years = doublingTime(plan);
  if (!years) return `At this rate${plan.fee.gt(0) ? ' and fee' : ''}, a lump sum never doubles.`;
  const ruleHolds = plan.compounding !== 'simple' && plan.fee.isZero() && plan.rate.gte(0.01) && plan.rate.lte(0.25);
  const rule = ruleHolds ? ` (the rule of 72 says ${format.number(ONE.div(plan.rate).times(0.72), 1)})` : '';
  return `At this rate, a lump sum doubles in ${format.brief(years)} years${plan.tax.gt(0) ? ' before tax' : ''}${rule}.`;
}

function closing(outcome: Outcome, formula: string | undefined): Element[] {
  const doubling = doublingLine(outcome);
  if (!formula)
    return [paragraph(doubling, 'I have no single spreadsheet formula for this; use the CSV from Schedule.')];
  const lead = `In a spreadsheet${outcome.kind === 'rate' ? ', in percent' : ''}:`;
  return [paragraph(doubling, lead), { type: 'code', text: formula }];
}

export const explain: Command = {
  name: 'explain',
  summary: 'The formula worked with your numbers, and the same for a spreadsheet',
  options: PROJECTION_OPTIONS,
  examples: ['explain 5000 8% 30y monthly', 'explain 1000 6% 10y +100/mo'],
  read: readValuesOrLast,
  run(call, context) {
    const { outcome, values } = work(orLast(call, context), context);
    const facts = factsOf(outcome, context.settings);
    const offers = offersFor(call, context);
    return {
      status: 'answer',
      elements: [
        headline(headlineOf(outcome)),
        paragraph(describe(outcome.scenario, outcome.plan), rangeLine(outcome), ...offers.lines, solvedLine(outcome)),
        paragraph(...stepsOf(outcome).map((step, index) => `${index + 1}. ${step}`)),
        ...closing(outcome, facts.formula),
      ],
      facts,
      buttons: [...offers.buttons, ...resultButtons({ command: 'explain', args: values }, context)],
    };
  },
};
