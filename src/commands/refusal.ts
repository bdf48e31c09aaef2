/** The one place where a refusal or a question back becomes a reply. */
import type { Name, Problem } from '../language/values.ts';
import { type Line, listed, paragraph, quote } from '../reply/build.ts';
import type { Button, Reply, Span, Status } from '../reply/reply.ts';
import type { Call, Context, Refusal } from './command.ts';
import { tryButton } from './controls/buttons.ts';
import { choiceButtons } from './controls/offers.ts';
import { correctedExample, isRepeatable } from './example.ts';

const MOST_LISTED = 12;

const WANTED: Partial<Record<Name, string>> = {
  target: 'the amount to reach',
  principal: 'the starting amount',
  rate: 'the interest rate',
  years: 'the number of years',
  compound: 'how often it compounds',
  inflation: 'the rate of inflation',
};

export function problemSpans({ quote: typed, message }: Problem): Span[] {
  return typed === undefined ? [message] : [quote(typed), ` ${message}`];
}

export function missingText(missing: readonly Name[]): string {
  return `I still need ${listed(missing.map((name) => WANTED[name] ?? name))}.`;
}

function statusOf({ problems }: Refusal): Status {
  const statuses = problems.map((problem) => problem.status);
  return statuses.includes('unknown') ? 'unknown' : statuses.includes('invalid') ? 'invalid' : 'clarify';
}

function answerButtons({ problems }: Refusal, call: Call, context: Context): Button[] {
  const choices = problems.find((problem) => problem.choices)?.choices;
  // A doubt about the wording is not in the values, so a button would carry on as if it were settled.
  return call.problems?.some((problem) => problem.choices !== choices) ? [] : choiceButtons(choices, call, context);
}

/** Only a doubt that the values themselves hold can be settled by one more value. */
function rememberFor(awaiting: readonly Name[], call: Call, context: Context): void {
  const { problems = [] } = call;
  if (awaiting.length > 0 && problems.every((problem) => problem.name)) context.remember(call, awaiting);
  else if (problems.length > 0 && !call.before) context.remember(undefined);
}

function insteadOf(problems: readonly Problem[]): string | undefined {
  return problems.flatMap((problem) => problem.instead ?? []).find(isRepeatable);
}

function problemLines(problems: readonly Problem[]): Line[] {
  const more = problems.length - MOST_LISTED;
  return [...problems.slice(0, MOST_LISTED).map(problemSpans), more > 0 && `There are ${more} more.`];
}

/** What is not modelled says more than any fault in its numbers. */
function declinedReply({ problems }: Refusal, call: Call, context: Context): Reply {
  const declined = problems.filter((problem) => problem.status === 'unknown');
  const instead = insteadOf(declined);
  rememberFor([], call, context);
  return {
    status: 'unknown',
    elements: [paragraph(...problemLines(declined), !!instead && ['The nearest I can do: ', { code: instead }])],
    buttons: instead ? [tryButton('Try that', instead, context)] : [],
  };
}

export function refusalReply(refusal: Refusal, call: Call, context: Context): Reply {
  const status = statusOf(refusal);
  if (status === 'unknown') return declinedReply(refusal, call, context);
  const { problems } = refusal;
  // A value may only seem to be missing while a word is in doubt.
  const missing = call.problems?.some((problem) => problem.status === 'clarify') ? [] : refusal.missing;
  const buttons = status === 'clarify' ? answerButtons(refusal, call, context) : [];
  const instead = insteadOf(problems);
  const mistyped = missing.length > 0 || problems.some((problem) => problem.quote !== undefined);
  const sample = mistyped ? context.commands.find(({ name }) => name === call.command)?.examples[0] : undefined;
  const example = buttons.length > 0 ? undefined : (instead ?? correctedExample(refusal, call, context) ?? sample);
  rememberFor([...problems.flatMap((problem) => problem.name ?? []), ...missing], call, context);
  return {
    status,
    elements: [
      paragraph(
        ...problemLines(problems),
        missing.length > 0 && missingText(missing),
        !!example && [instead ? 'The nearest I can do: ' : 'For example: ', { code: example }],
      ),
    ],
    buttons: instead ? [...buttons, tryButton('Try that', instead, context)] : buttons,
  };
}
