/** The reply to a projection or a goal, with its chart and controls. */

import { compoundText, type Problem, type Values } from '../../language/values.ts';
import { headline, type Line, note, paragraph } from '../../reply/build.ts';
import type { Button, Element, Reply } from '../../reply/reply.ts';
import { type Call, type Context, unlessRefused } from '../command.ts';
import { button, passOnButtons } from '../controls/buttons.ts';
import { offersFor } from '../controls/offers.ts';
import { whatIfMenu } from '../controls/what-if.ts';
import { chartElement, growthChart, linesChart } from './charts.ts';
import { periodWords } from './describe.ts';
import { answerText, changeText, factsOf, type Outcome, outcomeOf } from './outcome.ts';
import { validate } from './scenario.ts';
import { caveat, headlineOf, summaryLines } from './summary.ts';
import { valuesOf } from './understood.ts';

/** Validates and runs a call, and remembers it for follow-ups. */
export function work(call: Call, context: Context): { outcome: Outcome; values: Values } {
  const scenario = validate(call, context);
  const values = valuesOf(scenario, context.settings, 'stated');
  // Before it runs, so that "what if 9%?" can follow a goal that was out of reach.
  context.remember({ command: 'calc', args: values });
  return { outcome: outcomeOf(scenario), values };
}

function comparable(earlier: Outcome, now: Outcome): boolean {
  const isPayment = now.kind === 'deposit' || now.kind === 'withdraw';
  return (
    earlier.kind === now.kind &&
    earlier.scenario.format.currency === now.scenario.format.currency &&
    (!isPayment || earlier.plan.payments?.perYear === now.plan.payments?.perYear)
  );
}

/** What a follow-up or a "What if…" did to the answer. */
function changeLine(outcome: Outcome, before: Values | undefined, context: Context): Line {
  const earlier = before && unlessRefused(() => outcomeOf(validate({ command: 'calc', args: before }, context)));
  if (!earlier || !comparable(earlier, outcome)) return undefined;
  const isBalance = outcome.kind === 'futureValue';
  const { ranOut, realValue } = earlier.projection;
  if (isBalance && ranOut) return `Before, it ran out ${earlier.scenario.format.after(ranOut.at)}`;
  const real = isBalance && !realValue ? outcome.projection.realValue : undefined;
  const change = changeText(outcome, real ?? outcome.answer, earlier.answer);
  return [
    { strong: change ?? 'No change' },
    `${real ? ' in buying power' : ''} from ${answerText(earlier, earlier.answer)}`,
  ];
}

/** A target, a rate and a term alone could as well ask for a deposit. */
function depositOffer({ kind, plan, scenario: { stated } }: Outcome): Problem[] {
  if (kind !== 'principal' || stated.solve || plan.payments || plan.compounding === 'simple') return [];
  const choices = [{ label: 'Save monthly instead', values: { every: 'month', solve: 'deposit' } }];
  return [{ status: 'clarify', message: 'For a regular deposit in place of one sum, add every=month.', choices }];
}

/** With nothing to pay, `every` was probably meant as the compounding. */
function periodOffer({ plan, scenario: { stated, quoted } }: Outcome): Problem[] {
  if (!stated.every || plan.payments || stated.deposit || stated.withdraw || stated.compound || quoted?.effective)
    return [];
  const compound = compoundText(stated.every);
  const message = `There is no payment to make every ${periodWords(stated.every)}. Did you mean compound=${compound}?`;
  return [{ status: 'clarify', message, choices: [{ label: 'Compound that often', values: { compound, every: '' } }] }];
}

function bandElements({ scenario, plan }: Outcome, context: Context): Element[] | undefined {
  const { format, stated } = scenario;
  const spread = stated.range;
  if (!spread?.gt(0)) return undefined;
  const cases = ['Low', 'Middle', 'High'].map((name, index) => {
    const rate = plan.rate.plus(spread.times(index - 1));
    const outcome = outcomeOf({ ...scenario, plan: { ...plan, rate } });
    const { ranOut } = outcome.projection;
    const figure = `${answerText(outcome, outcome.answer)}${ranOut ? `, runs out ${format.after(ranOut.at)}` : ''}`;
    const text = `${name}, at ${format.percent(rate)}: ${figure}`;
    return { name: `${name} ${format.percent(rate, 2)}`.slice(0, 20), outcome, text };
  });
  const texts = cases.map(({ text }) => text);
  const chart = chartElement((points) => linesChart(cases, 'band', texts.join('. '), points), format, context.settings);
  return [paragraph(...texts), ...chart];
}

export function resultButtons(call: Call, context: Context): Button[] {
  const plain = call.command === 'calc' ? call : { command: 'calc', args: call.args };
  return [
    button('Edit', 'edit', plain, context),
    ...(call.command === 'schedule' ? [] : [button('Schedule', 'schedule', plain, context)]),
    ...(call.command === 'explain' ? [] : [button('Explain', 'explain', plain, context)]),
    ...passOnButtons(call, context),
  ];
}

export function resultReply(call: Call, context: Context): Reply {
  const { outcome, values } = work(call, context);
  const { scenario } = outcome;
  const offers = offersFor(call, context, [...depositOffer(outcome), ...periodOffer(outcome)]);
  const again = { command: 'calc', args: values };
  const picture =
    bandElements(outcome, context) ??
    chartElement((points) => growthChart(outcome, points), scenario.format, context.settings);
  return {
    status: 'answer',
    elements: [
      headline(headlineOf(outcome)),
      paragraph(changeLine(outcome, call.before, context), ...summaryLines(outcome), ...offers.lines),
      ...picture,
      note(caveat(outcome)),
    ],
    facts: factsOf(outcome, context.settings),
    buttons: [...offers.buttons, ...resultButtons(again, context)],
    menu: whatIfMenu(scenario, again, context),
  };
}
