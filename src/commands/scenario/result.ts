/** The reply to a projection or a goal, with its chart and controls. */
import { merge, type Problem, type Values } from '../../language/values.ts';
import { headline, type Line, note, paragraph } from '../../reply/build.ts';
import { signed } from '../../reply/format.ts';
import type { Button, Element, Reply } from '../../reply/reply.ts';
import { type Call, type Context, Refusal } from '../command.ts';
import { button, shareButton } from '../controls/payload.ts';
import { whatIfMenu } from '../controls/what-if.ts';
import { chartElement, growthChart, linesChart } from './charts.ts';
import { answerText, factsOf, type Outcome, outcomeOf } from './outcome.ts';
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

function changeLine(outcome: Outcome, before: Values | undefined, context: Context): Line {
  if (!before) return undefined;
  try {
    const earlier = outcomeOf(validate({ command: 'calc', args: before }, context));
    if (earlier.kind !== outcome.kind || earlier.scenario.format.currency !== outcome.scenario.format.currency)
      return undefined;
    const real = !earlier.projection.realValue && outcome.projection.realValue;
    const change = (real && outcome.kind === 'futureValue' ? real : outcome.answer).minus(earlier.answer);
    const amount = change.isZero() ? 'No change' : signed(answerText(outcome, change), change);
    return [{ strong: amount }, `${real ? ' in buying power' : ''} from ${answerText(earlier, earlier.answer)}`];
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** A bare 0.05 is 0.05%, but its author may well have meant 5%. */
function rateOffer({ scenario: { quoted, format } }: Outcome): Problem[] {
  if (!quoted?.bare || quoted.yearly.isZero() || quoted.yearly.abs().gte(0.01)) return [];
  const meant = quoted.yearly.times(100);
  const values = { [quoted.effective ? 'apy' : 'rate']: `${meant.times(100)}%` };
  const message = `Rates are in percent, so I took that as ${format.percent(quoted.yearly)}. Did you mean ${format.percent(meant)}?`;
  return [{ status: 'clarify', message, choices: [{ label: `Use ${format.percent(meant)}`, values }] }];
}

function bandElements(outcome: Outcome, context: Context): Element[] | undefined {
  const { scenario, plan } = outcome;
  const { format, stated } = scenario;
  if (!stated.range?.gt(0)) return undefined;
  const spread = stated.range;
  const cases = ['Low', 'Middle', 'High'].map((name, index) => {
    const varied = { ...plan, rate: plan.rate.plus(spread.times(index - 1)) };
    const text = `${name}, at ${format.percent(varied.rate)}: ${format.money(outcomeOf({ ...scenario, plan: varied }).projection.balance)}`;
    return { name: `${name} ${format.percent(varied.rate, 2)}`.slice(0, 20), plan: varied, text };
  });
  const texts = cases.map(({ text }) => text);
  const chart = chartElement((points) => linesChart(cases, 'band', texts.join('. '), points), format, context.settings);
  return [paragraph(...texts), ...chart];
}

export function resultButtons(call: Call, context: Context): Button[] {
  const plain = { command: 'calc', args: call.args };
  const others = [
    button('Edit', 'edit', plain, context),
    call.command !== 'schedule' && button('Schedule', 'schedule', plain, context),
    call.command !== 'explain' && button('Explain', 'explain', plain, context),
    button('Copy', 'copy', call, context),
  ];
  return [...others.filter((other) => other !== false), ...shareButton(call, context)];
}

export function resultReply(call: Call, context: Context): Reply {
  const { outcome, values } = work(call, context);
  const { settings } = context;
  const offers = [...rateOffer(outcome), ...(call.offers ?? [])];
  const picture =
    bandElements(outcome, context) ??
    chartElement((points) => growthChart(outcome, points), outcome.scenario.format, settings);
  const offered = offers
    .flatMap((offer) => offer.choices ?? [])
    .map((choice) =>
      button(choice.label, 'run', { command: 'calc', args: merge(values, choice.values) }, context, true),
    );
  return {
    status: 'answer',
    elements: [
      headline(headlineOf(outcome)),
      paragraph(
        changeLine(outcome, call.before, context),
        ...summaryLines(outcome),
        ...offers.map((offer) => offer.message),
      ),
      ...picture,
      note(caveat(outcome)),
    ],
    facts: factsOf(outcome, settings),
    buttons: [...offered, ...resultButtons({ command: 'calc', args: values }, context)],
    menu: whatIfMenu(outcome.scenario, values, context),
  };
}
