/** Two to four scenarios: which does best, by how much, and what sets each apart. */
import type { Decimal } from '../../finance/decimal.ts';
import { inYears, type Term } from '../../finance/plan.ts';
import { compoundText } from '../../language/values.ts';
import { capitalised, headline, listed, paragraph, tableText } from '../../reply/build.ts';
import type { Element } from '../../reply/reply.ts';
import { refuse, type Settings } from '../command.ts';
import { chartElement, linesChart } from '../scenario/charts.ts';
import { aspectsOf, describe, periodWords } from '../scenario/describe.ts';
import { answerText, changeText, type Outcome } from '../scenario/outcome.ts';
import { aimOf, spendsAll } from '../scenario/summary.ts';

const LETTERS = 'ABCD';
const LONGEST_LEGEND = 20;

type Phrases = Readonly<Record<string, string | undefined>>;

interface Entry {
  readonly letter: string;
  readonly outcome: Outcome;
  /** The answer, as it is ranked and shown. */
  readonly value: Decimal;
}

function termAndAim(outcome: Outcome): Phrases {
  const { scenario, plan, kind, goal } = outcome;
  return {
    term: kind === 'years' ? undefined : `for ${scenario.format.term(plan.term)}`,
    aim: goal && (spendsAll(outcome) ? 'until it is spent' : aimOf(outcome, goal)),
  };
}

/** The first in full, and each other by what differs from it. */
function lineOf({ letter, outcome }: Entry, first: Outcome): string {
  const { scenario, plan, projection } = outcome;
  const { format } = scenario;
  const [own, base] = [outcome, first].map(
    (each): Phrases => ({ ...aspectsOf(each.scenario, each.plan), ...termAndAim(each) }),
  );
  const changes = Object.entries(own ?? {}).flatMap(([aspect, words]) => {
    if (words === base?.[aspect]) return [];
    return words ?? (aspect === 'compounding' ? [] : `no ${aspect}`);
  });
  const parts =
    outcome === first
      ? [describe(scenario, plan), ...Object.values(termAndAim(outcome))]
      : [changes.length > 0 ? `as A, but ${changes.join(' · ')}` : 'the same as A'];
  const results = [
    projection.realValue && !plan.inflation?.isZero() && `${format.money(projection.realValue)} in today's money`,
    !outcome.goal && projection.ranOut && `runs out ${format.after(projection.ranOut.at)}`,
  ];
  return `${letter}: ${[...parts, ...results].filter(Boolean).join(' · ')}`;
}

/** A word or two for each input, leaving out the one that is solved for. */
function tagsOf({ scenario: { format, stated }, plan, kind }: Outcome): (string | undefined)[] {
  const { payments } = plan;
  const paid = payments && `${payments.direction === 'in' ? '+' : '-'}${format.number(payments.amount, 2)}`;
  return [
    kind === 'principal' ? undefined : format.number(plan.principal, 2),
    kind === 'rate' ? undefined : format.percent(plan.rate, 4),
    kind === 'years' ? undefined : format.term(plan.term),
    stated.compound && compoundText(plan.compounding),
    kind === 'deposit' || kind === 'withdraw' ? undefined : payments && `${paid}/${periodWords(payments.perYear)}`,
    plan.fee.isZero() ? undefined : `fee ${format.percent(plan.fee, 4)}`,
    plan.tax.isZero() ? undefined : `tax ${format.percent(plan.tax, 4)}`,
  ].map((tag) => tag || undefined);
}

/** The letter, with what sets the scenario apart if a legend has room for it. */
function legendOf({ letter, outcome }: Entry, [first, ...later]: readonly Entry[]): string {
  const others = (outcome === first?.outcome ? later : [first]).map((entry) => entry && tagsOf(entry.outcome));
  const apart = tagsOf(outcome).filter((tag, index) => tag && others.some((tags) => tags?.[index] !== tag));
  const legend = `${letter}: ${apart.join(', ')}`;
  return apart.length > 0 && legend.length <= LONGEST_LEGEND ? legend : letter;
}

interface Contest {
  readonly score: (entry: Entry) => Decimal;
  readonly figure: (entry: Entry) => string;
  readonly verb: string;
  readonly degree: string;
}

function contestOf(entries: readonly Entry[], first: Outcome, unit: string): Contest {
  const figure = ({ value }: Entry): string => answerText(first, value) + unit;
  // Balances that all end at zero differ only in when they got there.
  if (first.kind === 'futureValue' && entries.every(({ outcome }) => outcome.projection.ranOut)) {
    const end = ({ outcome }: Entry): Term => outcome.projection.ranOut?.at ?? outcome.plan.term;
    const lasted = (entry: Entry): string => first.scenario.format.wait(end(entry));
    return { score: (entry) => inYears(end(entry)), figure: lasted, verb: 'last', degree: 'longest' };
  }
  if (first.kind === 'years' && spendsAll(first))
    return { score: ({ value }) => value, figure, verb: 'last', degree: 'longest' };
  if (first.goal && first.kind !== 'withdraw')
    return { score: ({ value }) => value.neg(), figure, verb: 'need', degree: 'least' };
  return { score: ({ value }) => value, figure, verb: 'give', degree: 'most' };
}

function verdictOf(entries: readonly Entry[], { score, figure, verb, degree }: Contest): string {
  const best = figure(entries.reduce((a, b) => (score(b).gt(score(a)) ? b : a)));
  const winners = entries.filter((entry) => figure(entry) === best).map(({ letter }) => letter);
  if (winners.length === entries.length) return `A tie at ${best}`;
  return `${listed(winners)} ${verb}${winners.length > 1 ? '' : 's'} ${degree}: ${best}`;
}

export function sideBySide(outcomes: readonly [Outcome, ...Outcome[]], settings: Settings): Element[] {
  const [first] = outcomes;
  const { format } = first.scenario;
  if (outcomes.some(({ scenario }) => scenario.format.currency !== format.currency)) {
    refuse('Those scenarios are in different currencies, and I do not convert.');
  }
  if (outcomes.some(({ kind }) => kind !== first.kind)) {
    refuse('Those scenarios ask for different things, so they do not compare.');
  }
  // Payments at different intervals compare only as yearly totals.
  const periods = outcomes.map(({ plan }) => plan.payments?.perYear ?? 1);
  const yearly = first.goal?.unknown === 'payment' && new Set(periods).size > 1;
  const entries = outcomes.map((outcome, index): Entry => {
    const value = yearly ? outcome.answer.times(periods[index] ?? 1) : outcome.answer;
    return { letter: LETTERS.charAt(index), outcome, value };
  });
  const baseline = entries[0]?.value ?? first.answer;
  const rows = entries.map(({ letter, value }, index) => [
    letter,
    answerText(first, value),
    index === 0 ? '' : (changeText(first, value, baseline) ?? 'same'),
  ]);
  const unit = yearly ? ' a year' : '';
  const heading = first.kind === 'futureValue' ? 'Future value' : capitalised(first.kind) + unit;
  const alt = `${heading} of ${rows.map(([letter, figure]) => `${letter}: ${figure}`).join(', ')}`;
  const lines = entries.map((entry) => ({ name: legendOf(entry, entries), outcome: entry.outcome }));
  return [
    headline(verdictOf(entries, contestOf(entries, first, unit))),
    { type: 'code', text: tableText([['', heading, 'Against A'], ...rows]) },
    paragraph(...entries.map((entry) => lineOf(entry, first))),
    ...chartElement((points) => linesChart(lines, 'lines', alt, points), format, settings),
  ];
}
