/** The words of a result: the answer, what was understood, the figures, and what is worth remarking on. */
import { round, ZERO } from '../../finance/decimal.ts';
import { withUnknown } from '../../finance/goal.ts';
import { paymentCount } from '../../finance/plan.ts';
import { projectIfInRange } from '../../finance/projection.ts';
import { type Line, listed } from '../../reply/build.ts';
import { answerText, effectiveRateOf, type Outcome } from './outcome.ts';
import { describe, periodWords, perPeriod } from './understood.ts';

export function headlineOf(outcome: Outcome): string {
  const { scenario, plan, projection, kind, goal } = outcome;
  const { format } = scenario;
  const answer = answerText(outcome, outcome.answer);
  const term = format.term(plan.term);
  if (!goal) {
    if (kind === 'interest') return `${answer} interest in ${term}`;
    if (!projection.ranOut) return `${answer} after ${term}`;
    return `${answer} after ${term}: the money runs out after ${format.wait(projection.ranOut.at)}`;
  }
  const target = `${goal.measure === 'interest' ? 'earn' : 'reach'} ${format.money(goal.target)}`;
  const spent = plan.payments?.direction === 'out' && goal.target.isZero();
  if (kind === 'years') return spent ? `The money lasts ${answer}` : `${answer} to ${target}`;
  const often = kind === 'principal' ? 'now' : perPeriod(kind === 'rate' ? 1 : (plan.payments?.perYear ?? 1));
  const lead = kind === 'withdraw' ? `Take out ${answer}` : answer;
  return spent ? `${lead} ${often} to last ${term}` : `${lead} ${often} to ${target} in ${term}`;
}

function figureLine({ scenario: { format, stated }, plan, projection, kind }: Outcome): string {
  const effective = effectiveRateOf(projection);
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

function goalLine({ scenario: { format }, plan, kind, answer, goal, projection }: Outcome): Line {
  if (!goal || kind === 'rate' || projection.ranOut) return undefined;
  if (kind === 'years') return `The first whole period that gets there ends after ${format.wait(plan.term)}. By then:`;
  const rounded = projectIfInRange(withUnknown(plan, goal.unknown, round(answer, format.places)), format.places);
  const reached = goal.measure === 'balance' ? rounded?.balance : rounded?.interest;
  if (!reached || reached.eq(round(goal.target, format.places))) return undefined;
  return `The answer is rounded: exactly ${format.money(answer)} gives ${format.money(reached)}. Unrounded:`;
}

function remarks({ scenario: { format }, plan, projection, goal }: Outcome): Line[] {
  const { payments } = plan;
  const { ranOut, realValue, unpaidTax } = projection;
  const comparable = !payments && !goal && plan.compounding !== 'simple' && plan.fee.isZero();
  const simple = comparable && projectIfInRange({ ...plan, compounding: 'simple' }, format.places);
  const feeless = plan.fee.gt(0) ? projectIfInRange({ ...plan, fee: ZERO }, format.places) : undefined;
  const feeCost = feeless?.balance.minus(projection.balance);
  return [
    ranOut && `The last withdrawal, after ${format.wait(ranOut.at)}, is ${format.money(ranOut.lastWithdrawal)}`,
    unpaidTax.gt(0) && `A further ${format.money(unpaidTax)} of tax is due, which the balance cannot cover`,
    realValue && `Worth ${format.money(realValue)} in today's money`,
    feeCost && `The fee leaves ${format.money(feeCost)} less at the end`,
    simple && `Simple interest would give ${format.money(simple.balance)}`,
    plan.rate.lt(0) && 'The rate is negative, so the money shrinks',
    payments &&
      paymentCount(plan.term, payments).isZero() &&
      `The term ends before the first ${periodWords(payments.perYear)} does, so no payment falls within it`,
  ];
}

export function summaryLines(outcome: Outcome): Line[] {
  return [describe(outcome.scenario, outcome.plan), goalLine(outcome), figureLine(outcome), ...remarks(outcome)];
}

export function caveat({ plan }: Outcome): string {
  const left = [plan.fee.isZero() && 'fees', plan.tax.isZero() && 'tax', !plan.inflation && 'inflation'];
  const before = listed(left.filter((cost) => cost !== false));
  return `An estimate at a constant rate${before && `, before ${before}`}.`;
}
