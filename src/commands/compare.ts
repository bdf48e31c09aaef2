import { readChange } from '../language/change.ts';
import { commandText, merge, type Name, type Values } from '../language/values.ts';
import { note, paragraph } from '../reply/build.ts';
import type { Reply } from '../reply/reply.ts';
import { type Call, type Command, type Context, Refusal, refuse } from './command.ts';
import { byFrequency } from './compare/frequencies.ts';
import { sideBySide } from './compare/side-by-side.ts';
import { passOnButtons } from './controls/buttons.ts';
import { offersFor } from './controls/offers.ts';
import { missingText } from './refusal.ts';
import { optionsWithout, orLast, readValues } from './scenario/options.ts';
import { type Outcome, outcomeOf } from './scenario/outcome.ts';
import { type Scenario, validate } from './scenario/scenario.ts';
import { caveat } from './scenario/summary.ts';
import { valuesOf } from './scenario/understood.ts';

const MOST_SCENARIOS = 4;
export const VERSUS = /(?<![a-z])(?:vs\.?|versus)(?![a-z])/i;
const CHANGES = 'Try a value such as 6%, 20y, daily or fee=1.';

/** Values that a later scenario may do without, which a zero then says. */
const OPTIONAL: readonly Name[] = ['deposit', 'withdraw', 'increase', 'fee', 'tax', 'inflation'];

function withoutRange(scenario: Scenario): Scenario {
  if (scenario.stated.range?.gt(0)) refuse('is a comparison of its own. Use it without "compare".', '±', 'range');
  return scenario;
}

/** The first scenario with the changes in `text`. */
function laterOutcome(base: Values, text: string, context: Context): Outcome {
  if (!text) refuse(`needs something after it. ${CHANGES}`, 'vs');
  const change = readChange(text, context.mark, base, { replaces: true });
  if (!change) refuse(`is not a change I can read. ${CHANGES}`, text);
  const call = { command: 'calc', args: merge(base, change.values), problems: change.problems };
  try {
    return outcomeOf(withoutRange(validate(call, context)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (error.problems.length === 0) refuse(`leaves too little to go on. ${missingText(error.missing)}`, text);
    // With its name, a problem would have the next message or a button change the first scenario in place of this one.
    throw new Refusal(
      error.problems.map(({ status, quote, message }) =>
        quote === undefined
          ? { status, quote: text, message: `has no answer. ${message}` }
          : { status, quote, message },
      ),
    );
  }
}

/** What to type after "vs" to get `values` from `base`. */
function differenceText(base: Values, values: Values): string {
  const dropped = OPTIONAL.filter((name) => base[name] && !values[name]).map((name) => [name, '0']);
  const changed = Object.entries(values).filter(([name, value]) => base[name as Name] !== value);
  return commandText(Object.fromEntries([...dropped, ...changed])) || commandText(values);
}

function run(call: Call, context: Context): Reply {
  const { vs, ...given } = call.args;
  const parts =
    vs === undefined
      ? []
      : vs
          .replace(/^vs\b\.?/i, '')
          .split(VERSUS)
          .map((part) => part.trim());
  if (parts.length >= MOST_SCENARIOS) refuse(`holds too many scenarios. My limit is ${MOST_SCENARIOS} in all.`, vs);
  const scenario = withoutRange(validate(orLast({ ...call, args: given }, context), context));
  const first = outcomeOf(scenario);
  const base = valuesOf(scenario, context.settings, 'stated');
  const later = parts.map((part) => laterOutcome(base, part, context));
  const elements =
    later.length > 0 ? sideBySide([first, ...later], context.settings) : byFrequency(scenario, context.settings);
  context.remember({ command: 'calc', args: base });

  const changes = later.map((other) => differenceText(base, valuesOf(other.scenario, context.settings, 'stated')));
  const again = { command: 'compare', args: { ...base, ...(vs && { vs: changes.join(' vs ') }) } };
  const offers = offersFor(call, context);
  const alike = later.every((other) => caveat(other) === caveat(first));
  return {
    status: 'answer',
    elements: [
      ...elements,
      ...offers.lines.map((line) => paragraph(line)),
      note(alike ? caveat(first) : 'Estimates at constant rates.'),
    ],
    facts: { kind: 'compare', understood: `compare ${[commandText(base), ...changes].join(' vs ')}` },
    buttons: [...offers.buttons, ...passOnButtons(again, context)],
  };
}

export const compare: Command = {
  name: 'compare',
  summary: 'Up to four scenarios side by side, or every compounding frequency',
  options: [
    { name: 'vs', description: 'What differs in the others: 6% vs daily' },
    ...optionsWithout('target', 'interest', 'solve', 'range'),
  ],
  examples: ['compare 10k 5% 10y vs 6% vs daily', 'compare 10k 5% 10y'],
  read(text, context) {
    const split = VERSUS.exec(text);
    const first = readValues(text.slice(0, split?.index).trim(), context);
    if (!first || !split) return first;
    if (!/\d/.test(text) && !context.last()) return undefined;
    return { ...first, args: { ...first.args, vs: text.slice(split.index + split[0].length).trim() } };
  },
  run,
};
