/** The words of a result: the answer, what was understood, the figures, and what is worth remarking on. */
import { round, ZERO } from '../../finance/decimal.ts';
import { type Goal, withUnknown } from '../../finance/goal.ts';
import { paymentCount } from '../../finance/plan.ts';
import { projectIfInRange } from '../../finance/projection.ts';
import { type Line, listed } from '../../reply/build.ts';
import { describe, periodWords, perPeriod } from './describe.ts';
import { answerText, effectiveRateOf, type Outcome } from './outcome.ts';

/** The goal is to use the money up. */
export function spendsAll({ goal }: Outcome): boolean {
  return goal?.plan.payments?.direction === 'out' && goal.measure === 'balance' && goal.target.isZero();
}

/** "to reach $1,000.00". */
export function aimOf({ scenario: { format }, plan, kind }: Outcome, { measure, target }: Goal): string {
  const falls = kind === 'years' && target.lt(plan.principal);
  return `to ${measure === 'interest' ? 'earn' : falls ? 'fall to' : 'reach'} ${format.money(target)}`;
}

function goalHeadline(outcome: Outcome, goal: Goal): string {
  const { scenario, plan, kind, answer } = outcome;
  const { format } = scenario;
  const figure = answerText(outcome, answer);
  if (kind === 'years') return spendsAll(outcome) ? `The money lasts ${figure}` : `${figure} ${aimOf(outcome, goal)}`;
  const term = format.term(plan.term);
  const aim = spendsAll(outcome) ? `to last ${term}` : `${aimOf(outcome, goal)} in ${term}`;
  if (kind === 'rate') return `${figure} a year ${aim}`;
  const amount = round(answer, format.places).isZero() && answer.gt(0) ? `Just over ${figure}` : figure;
  if (kind === 'principal') return `${amount} now ${aim}`;
  return `${amount} ${kind === 'withdraw' ? 'out ' : ''}${perPeriod(plan.payments?.perYear ?? 1)} ${aim}`;
}

export function headlineOf(outcome: Outcome): string {
  const { scenario, plan, projection, kind, goal } = outcome;
  if (goal) return goalHeadline(outcome, goal);
  const { format } = scenario;
  const [answer, term] = [answerText(outcome, outcome.answer), format.term(plan.term)];
  if (kind === 'realValue') return `${answer} in today's money after ${term}`;
  if (kind === 'interest') return `${answer} interest in ${term}`;
  return `${answer} after ${term}${projection.ranOut ? `: the money runs out ${format.after(projection.ranOut.at)}` : ''}`;
}

function figureLine({ scenario: { format, stated }, plan, projection, kind }: Outcome): string {
  const effective = plan.compounding !== 'simple' && effectiveRateOf(projection);
  return [
    kind !== 'futureValue' && `Future value ${format.money(projection.balance)}`,
    `Paid in ${format.money(projection.paidIn)}`,
    plan.payments?.direction === 'out' && `Withdrawn ${format.money(projection.withdrawn)}`,
    `Interest ${format.money(projection.interest)}`,
    stated.tax && `Tax ${format.money(projection.tax)}`,
    effective && `Effective annual rate ${format.rate(effective)}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function wholePeriodLine({ scenario: { format }, plan, kind, projection }: Outcome): Line {
  return kind === 'years' && !projection.ranOut && `In whole periods that takes ${format.wait(plan.term)}. By then:`;
}

/** Money can only be paid in whole cents, and over the years that shows. */
function roundingLine({ scenario: { format }, plan, kind, answer, goal, projection }: Outcome): Line {
  if (!goal || kind === 'rate' || kind === 'years' || projection.ranOut) return undefined;
  const payable = withUnknown(plan, goal.unknown, round(answer, format.places));
  const reached = projectIfInRange(payable, format.places)?.[goal.measure];
  if (!reached || reached.eq(projection[goal.measure])) return undefined;
  return `These figures use the unrounded answer; exactly ${format.money(answer)} gives ${format.money(reached)}`;
}

function ranOutLine(outcome: Outcome): Line {
  const { kind } = outcome;
  const { ranOut } = outcome.projection;
  const { format } = outcome.scenario;
  if (!ranOut || (spendsAll(outcome) && kind !== 'years')) return undefined;
  const last = `last withdrawal is ${format.money(ranOut.lastWithdrawal)}`;
  return kind === 'futureValue' ? `The ${last}` : `The money runs out ${format.after(ranOut.at)}; the ${last}`;
}

function feeLine({ scenario: { format }, plan, projection }: Outcome): Line {
  const feeless = plan.fee.gt(0) && projectIfInRange({ ...plan, fee: ZERO }, format.places);
  if (!feeless) return undefined;
  if (feeless.ranOut) return `Without the fee it would run out ${format.after(feeless.ranOut.at)}`;
  return `The fee leaves ${format.money(feeless.balance.minus(projection.balance))} less at the end`;
}

function simpleLine({ scenario: { format }, plan, goal }: Outcome): Line {
  const comparable = !plan.payments && !goal && plan.compounding !== 'simple' && plan.fee.isZero();
  const simple = comparable && projectIfInRange({ ...plan, compounding: 'simple' }, format.places);
  return simple && `Simple interest would give ${format.money(simple.balance)}`;
}

export function summaryLines(outcome: Outcome): Line[] {
  const { scenario, plan, projection } = outcome;
  const { format } = scenario;
  const { payments } = plan;
  const { realValue, unpaidTax } = projection;
  return [
    describe(scenario, plan),
    wholePeriodLine(outcome),
    figureLine(outcome),
    roundingLine(outcome),
    ranOutLine(outcome),
    unpaidTax.gt(0) && `A further ${format.money(unpaidTax)} of tax is due, which the balance cannot cover`,
    realValue && `Worth ${format.money(realValue)} in today's money`,
    feeLine(outcome),
    simpleLine(outcome),
    plan.rate.lt(0) && 'The rate is negative, so the money shrinks',
    payments &&
      paymentCount(plan.term, payments).isZero() &&
      `The term ends before the first ${periodWords(payments.perYear)} does, so no payment falls within it`,
  ];
}

/** For the commands that work through one rate only. */
export function rangeLine({ scenario: { format, stated } }: Outcome): Line {
  return stated.range?.gt(0) && `This is the middle of the range of ±${format.percent(stated.range)}`;
}

export function caveat({ plan }: Outcome): string {
  const left = [plan.fee.isZero() && 'fees', plan.tax.isZero() && 'tax', !plan.inflation && 'inflation'];
  const before = listed(left.filter((cost) => cost !== false));
  return `An estimate at a constant rate${before && `, before ${before}`}.`;
}
