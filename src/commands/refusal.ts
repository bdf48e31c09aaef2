/** The one place where a refusal or a question back becomes a reply. */
import { commandText, merge, type Name, type Problem, type Values } from '../language/values.ts';
import { type Line, listed, paragraph, quote } from '../reply/build.ts';
import type { Button, Reply, Status } from '../reply/reply.ts';
import type { Call, Context, Refusal } from './command.ts';
import { button, tryButton } from './controls/payload.ts';
import { parseValues } from './scenario/scenario.ts';

const MOST_LISTED = 8;
const LONGEST_EXAMPLE = 400;

const WANTED: Partial<Record<Name, string>> = {
  target: 'the amount to reach',
  principal: 'the starting amount',
  rate: 'the interest rate',
  years: 'the number of years',
  compound: 'how often it compounds',
};

/** Stand-ins for values that are wrong or missing. Any other wrong value is left out of the example. */
const SAMPLES: Values = {
  target: '100000',
  principal: '5000',
  rate: '8',
  apy: '5',
  years: '30',
  months: '18',
  compound: 'monthly',
  deposit: '200',
  withdraw: '200',
};

export function problemLine({ quote: typed, message }: Problem): Line {
  return typed === undefined ? message : [quote(typed), ` ${message}`];
}

export function missingText(missing: readonly Name[]): string {
  return `I still need ${listed(missing.map((name) => WANTED[name] ?? name))}.`;
}

/** The person's own values with the faulty ones replaced, where the command takes named values. */
function corrected(refusal: Refusal, call: Call, context: Context): string | undefined {
  const command = context.commands.find(({ name }) => name === call.command);
  const named = command?.options.some(({ name }) => name === 'rate') && !call.args.vs;
  if (!named || refusal.problems.some((problem) => problem.quote === undefined && !problem.name)) return undefined;
  const faulty = [...refusal.problems.flatMap((problem) => problem.name ?? []), ...refusal.missing];
  const mended: Values = Object.fromEntries(
    faulty.map((name) => [name, name === call.args.solve ? '' : (SAMPLES[name] ?? '')]),
  );
  const repeated = refusal.problems.filter((problem) => problem.name && problem.quote !== call.args[problem.name]);
  for (const { name } of repeated) if (name && call.args[name]) delete mended[name];
  const values = merge(call.args, mended);
  const text = commandText(values);
  // What is left has passed validation, so it holds numbers and known words only.
  if (text.length > LONGEST_EXAMPLE || parseValues(values, context).problems.length > 0) return undefined;
  const isGoal = call.command === 'calc' && (values.target || values.interest);
  return `${isGoal ? 'goal ' : call.command === 'calc' ? '' : `${call.command} `}${text}`;
}

function statusOf({ problems }: Refusal): Status {
  const statuses = problems.map((problem) => problem.status);
  return statuses.includes('unknown') ? 'unknown' : statuses.includes('invalid') ? 'invalid' : 'clarify';
}

function choiceButtons({ problems }: Refusal, call: Call, context: Context): Button[] {
  const choices = problems.find((problem) => problem.choices)?.choices ?? [];
  // A doubt about the wording is not in the values, so a button would carry on as if it were settled.
  if (call.problems?.some((problem) => problem.choices !== choices)) return [];
  return choices.map(({ label, values }) =>
    button(label, 'run', { command: call.command, args: merge(call.args, values) }, context),
  );
}

export function refusalReply(refusal: Refusal, call: Call, context: Context): Reply {
  const status = statusOf(refusal);
  const problems =
    status === 'unknown' ? refusal.problems.filter((problem) => problem.status === status) : refusal.problems;
  const missing =
    status === 'unknown' || call.problems?.some((problem) => problem.status === 'clarify') ? [] : refusal.missing;
  const lines = problems.slice(0, MOST_LISTED).map(problemLine);
  if (problems.length > MOST_LISTED) lines.push(`There are ${problems.length - MOST_LISTED} more.`);
  if (missing.length > 0) lines.push(missingText(missing));

  const buttons = status === 'clarify' ? choiceButtons(refusal, call, context) : [];
  const instead = problems.find((problem) => problem.instead)?.instead;
  const samples = context.commands.find(({ name }) => name === call.command)?.examples;
  const typedFault = missing.length > 0 || problems.some((problem) => problem.quote !== undefined);
  const own = status === 'unknown' ? undefined : corrected(refusal, call, context);
  const example = instead ?? own ?? (typedFault ? samples?.[0] : undefined);
  if (example && buttons.length === 0)
    lines.push([instead ? 'The nearest I can do: ' : 'For example: ', { code: example }]);
  if (instead) buttons.push(tryButton('Try that', instead, context));

  // Only a doubt that the values themselves hold can be settled by one more value.
  const awaiting = [...problems.flatMap((problem) => problem.name ?? []), ...missing];
  if (status !== 'unknown' && awaiting.length > 0 && (call.problems ?? []).every((problem) => problem.name)) {
    context.remember(call, awaiting);
  } else if (call.problems?.length && !call.before) context.remember(undefined);
  return { status, elements: [paragraph(...lines)], buttons };
}
