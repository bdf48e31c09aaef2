import type { Compounding } from '../finance/plan.ts';
import { readChange } from '../language/change.ts';
import { commandText, compoundText, merge, NAMES, type Name, type Values } from '../language/values.ts';
import { headline, note, paragraph, tableText } from '../reply/build.ts';
import { signed } from '../reply/format.ts';
import type { Element, Reply } from '../reply/reply.ts';
import { type Call, type Command, type Context, Refusal, refuse } from './command.ts';
import { button, shareButton } from './controls/payload.ts';
import { chartElement, linesChart, roughly } from './scenario/charts.ts';
import { optionsWithout, orLast, readValues } from './scenario/options.ts';
import { answerText, effectiveRateOf, type Outcome, outcomeOf } from './scenario/outcome.ts';
import { validate } from './scenario/scenario.ts';
import { caveat } from './scenario/summary.ts';
import { describe, valuesOf } from './scenario/understood.ts';

const MOST_SCENARIOS = 4;
export const VERSUS = /(?<![a-z])(?:vs\.?|versus)(?![a-z])/i;
const FREQUENCIES: readonly Compounding[] = ['simple', 1, 2, 4, 12, 26, 52, 365, 8760, 'continuous'];
const LETTERS = 'ABCD';

function byFrequency(first: Outcome, context: Context): Element[] {
  const { scenario } = first;
  const { plan, format, quoted } = scenario;
  if (quoted?.effective)
    refuse('already includes its compounding, so every frequency gives the same. Give the nominal rate.', 'apy', 'apy');
  if (scenario.goal) refuse('To compare goals, name the alternatives with "vs".');
  const hasSimple = !plan.payments && plan.fee.isZero() && plan.rate.times(plan.term.count).gte(-plan.term.perYear);
  const rows = FREQUENCIES.slice(hasSimple ? 0 : 1).map((compounding) => {
    const { projection } = outcomeOf({ ...scenario, plan: { ...plan, compounding } });
    return { name: compoundText(compounding).replace('semiannually', 'half-yearly'), ...projection };
  });
  const [annual, continuous] = [rows[hasSimple ? 1 : 0], rows.at(-1)];
  if (!annual || !continuous) throw new Error('There are no frequencies');
  const table = rows.map((row) => {
    const effective = effectiveRateOf(row);
    return [row.name, format.fixed(row.balance), effective && row.name !== 'simple' ? format.rate(effective) : '–'];
  });
  const gain = continuous.balance.minus(annual.balance);
  const title = `${format.money(annual.balance)} to ${format.money(continuous.balance)} after ${format.term(plan.term)}`;
  const shown = rows.every((row) => row.interest.gt(0)) ? 'interest' : 'balance';
  const series = [
    { name: shown === 'interest' ? 'Interest' : 'Balance', values: rows.map((row) => roughly(row[shown].toNumber())) },
  ];
  const bars = {
    title: `${series[0]?.name} by compounding`,
    alt: title,
    style: 'bars',
    axis: 'Compounding',
    labels: rows.map((row) => row.name),
    series,
  } as const;
  return [
    headline(title),
    paragraph(
      describe(scenario, plan).replace(/, (?:compounded [^·]*?|simple interest)(?= ·|$)/, ''),
      `From annual to continuous compounding: ${signed(format.money(gain), gain)}`,
    ),
    { type: 'code', text: tableText([['Compounding', 'Balance', 'Effective'], ...table]) },
    ...chartElement(() => bars, format, context.settings),
  ];
}

/** What sets a scenario apart from the others, in a few words. */
function labelOf({ scenario: { format }, plan }: Outcome, differing: readonly Name[], values: Values): string {
  const words = differing.map((name) => {
    if (name === 'rate' || name === 'apy')
      return values[name] && `${format.percent(plan.rate, 4)}${name === 'apy' ? ' APY' : ''}`;
    if (name === 'principal') return format.number(plan.principal, 2);
    if (name === 'compound') return values.compound;
    if (/^(?:years|months|weeks|days)$/.test(name)) return values[name] && format.term(plan.term);
    if (name === 'deposit') return values.deposit ? `+${values.deposit}` : 'no deposit';
    return /^(?:every|timing|taxed)$/.test(name) && differing.length > 1
      ? undefined
      : values[name]
        ? `${name} ${values[name]}`
        : `no ${name}`;
  });
  return words.filter(Boolean).join(', ');
}

function sideBySide(outcomes: readonly [Outcome, ...Outcome[]], context: Context): Element[] {
  const [first] = outcomes;
  const { format } = first.scenario;
  if (outcomes.some(({ scenario }) => scenario.format.currency !== format.currency))
    refuse('Those scenarios are in different currencies, and I do not convert.');
  if (outcomes.some(({ kind }) => kind !== first.kind))
    refuse('Those scenarios ask for different things, so they do not compare.');
  const values = outcomes.map(({ scenario }) => valuesOf(scenario, context.settings));
  const differing = NAMES.filter((name) => values.some((each) => each[name] !== values[0]?.[name]));
  const lines = outcomes.map((outcome, index) => {
    const label = labelOf(outcome, differing, values[index] ?? {});
    const change = outcome.answer.minus(first.answer);
    const [letter, answer] = [LETTERS[index] ?? '', answerText(outcome, outcome.answer)];
    const term = outcome.kind === 'years' ? '' : `, for ${format.term(outcome.plan.term)}`;
    const real = outcome.projection.realValue
      ? ` · ${format.money(outcome.projection.realValue)} in today's money`
      : '';
    return {
      name: label.length > 0 && label.length <= 17 ? `${letter}: ${label}` : letter,
      plan: outcome.plan,
      text: `${letter}: ${describe(outcome.scenario, outcome.plan)}${term}${real}`,
      row: [letter, answer, index ? signed(answerText(outcome, change), change) : ''],
      outcome,
    };
  });
  const direction = first.goal && first.kind !== 'withdraw' ? 1 : -1;
  const [best, second] = lines.toSorted((a, b) => direction * a.outcome.answer.comparedTo(b.outcome.answer));
  const tied = !best || best.row[1] === second?.row[1];
  const title = `${tied ? 'A tie at' : `${best.row[0]} ${direction > 0 ? 'needs least' : 'gives most'}:`} ${best?.row[1]}`;
  const heading =
    first.kind === 'futureValue' ? 'Future value' : first.kind.replace(/^./, (letter) => letter.toUpperCase());
  const alt = lines.map(({ row }) => `${row[0]}: ${row[1]}`).join(', ');
  return [
    headline(title),
    { type: 'code', text: tableText([['', heading, 'Against A'], ...lines.map(({ row }) => row)]) },
    paragraph(...lines.map(({ text }) => text)),
    ...chartElement((points) => linesChart(lines, 'lines', alt, points), format, context.settings),
  ];
}

/** Each later scenario is the first with changes. */
function laterOutcomes(base: Values, versus: string, context: Context): Outcome[] {
  const parts = versus.split(new RegExp(VERSUS, 'gi')).map((part) => part.trim());
  if (parts.length >= MOST_SCENARIOS) refuse(`holds too many scenarios. I compare up to ${MOST_SCENARIOS}.`, versus);
  return parts.map((part) => {
    const change = readChange(part, context.mark, base, { replaces: true });
    if (!change) refuse('is not a change I can read. Try a value such as 6%, 20y, daily or fee=1.', part);
    const call = { command: 'calc', args: merge(base, change.values), problems: change.problems };
    try {
      return outcomeOf(validate(call, context));
    } catch (error) {
      // A name would have the next message, or a button, change the first scenario in place of this one.
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(error.problems.map(({ status, quote, message }) => ({ status, quote, message })));
    }
  });
}

function run(call: Call, context: Context): Reply {
  const { vs, ...given } = call.args;
  const first = outcomeOf(validate(orLast({ ...call, args: given }, context), context));
  if (first.scenario.stated.range) refuse('is a comparison of its own. Use it without "compare".', '±', 'range');
  const base = valuesOf(first.scenario, context.settings, 'stated');
  const later = vs ? laterOutcomes(base, vs, context) : [];
  const elements = vs ? sideBySide([first, ...later], context) : byFrequency(first, context);
  context.remember({ command: 'calc', args: base });

  const changes = later.map(({ scenario }) => {
    const values = valuesOf(scenario, context.settings, 'stated');
    const dropped = (['deposit', 'withdraw', 'increase', 'fee', 'tax'] as const).filter(
      (name) => base[name] && !values[name],
    );
    const zeroes = Object.fromEntries(dropped.map((name) => [name, '0']));
    const changed = Object.fromEntries(Object.entries(values).filter(([name, value]) => base[name as Name] !== value));
    return commandText({ ...zeroes, ...changed }) || commandText(values);
  });
  const again = { command: 'compare', args: { ...base, ...(vs && { vs: changes.join(' vs ') }) } };
  return {
    status: 'answer',
    elements: [
      ...elements,
      ...(later.some((other) => caveat(other) !== caveat(first))
        ? [note('Estimates at constant rates.')]
        : [note(caveat(first))]),
    ],
    facts: { kind: 'compare', understood: ['compare', [commandText(base), ...changes].join(' vs ')].join(' ') },
    buttons: [button('Copy', 'copy', again, context), ...shareButton(again, context)],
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
    return { ...first, args: { ...first.args, vs: text.slice(split.index + split[0].length).trim() || '?' } };
  },
  run,
};
