/** The steps from a plan's values to its future value. */
import { exact } from '../../finance/arithmetic.ts';
import { type Decimal, ONE } from '../../finance/decimal.ts';
import { annuityFactor, growthAfterFee, growthOver, inTodaysMoney, yearlyGrowth } from '../../finance/growth.ts';
import { Ledger } from '../../finance/ledger.ts';
import { inPeriods, inYears, type Payments, type Plan, paymentCount, type Term, termOf } from '../../finance/plan.ts';
import { periodWords } from '../scenario/describe.ts';
import type { Outcome } from '../scenario/outcome.ts';
import { Working } from './working.ts';

const taxedYearly = (plan: Plan): boolean => plan.taxed === 'yearly' && plan.compounding !== 'simple' && plan.tax.gt(0);

function growthFormula({ rate, compounding }: Plan, show: Working): string {
  if (compounding === 'continuous') return `e^r = e^${show.factor(rate)}`;
  if (compounding === 1) return `1 + r = ${show.onePlus(rate)}`;
  const times = show.factor(ONE.times(compounding));
  return `(1 + r/n)^n = (${show.onePlus(rate)}/${times})^${times}`;
}

function growthSteps(plan: Plan, show: Working): string[] {
  const gross = show.factor(yearlyGrowth(plan.rate, plan.compounding));
  const net = `After the fee: G = ${gross} × (${show.onePlus(plan.fee.neg())}) = ${show.factor(growthAfterFee(plan))}`;
  return [`Growth in a year: G = ${growthFormula(plan, show)} = ${gross}`, ...(plan.fee.gt(0) ? [net] : [])];
}

/** What level payments of one unit are worth at the end of `term`. */
function annuity(plan: Plan, payments: Payments, term: Term, show: Working): { steps: string[]; factor: Decimal } {
  const { perYear, timing } = payments;
  const rate = exact.root(growthAfterFee(plan), perYear).minus(ONE);
  const count = paymentCount(term, payments);
  const sinceLast = inPeriods(term, perYear)
    .minus(count)
    .plus(timing === 'start' ? 1 : 0);
  const factor = annuityFactor(exact, rate, count).times(rate.plus(ONE).pow(sinceLast));
  const extra = sinceLast.isZero() ? '' : ` × (1 + i)${sinceLast.eq(1) ? '' : `^${show.factor(sinceLast)}`}`;
  const formula = rate.isZero() ? '' : `((1 + i)^${show.factor(count)} − 1)/i${extra} = `;
  const steps = [
    `Rate per ${periodWords(perYear)}: i = G${perYear === 1 ? '' : `^(1/${perYear})`} − 1 = ${show.factor(rate)}`,
    `Factor for ${show.format.counted(count, 'payment')}: F = ${formula}${show.factor(factor)}`,
  ];
  return { steps, factor };
}

function closedFormSteps(plan: Plan, show: Working): string[] {
  const { format } = show;
  const { payments, principal, term } = plan;
  const growth = growthOver(exact, growthAfterFee(plan), term);
  const lump = principal.times(growth);
  const worked = `${show.factor(principal)} × G^${show.years(plan)} = ${show.factor(principal)} × ${show.factor(growth)}`;
  const steps = principal.gt(0) ? [`The starting amount becomes: P × G^t = ${worked} = ${format.money(lump)}`] : [];
  if (!payments || paymentCount(term, payments).isZero()) return steps;

  const { steps: factorSteps, factor } = annuity(plan, payments, term, show);
  const value = payments.amount.times(factor);
  const out = payments.direction === 'out';
  const name = out ? 'The withdrawals and the growth that they miss: W' : 'The deposits become: D';
  steps.push(
    ...factorSteps,
    `${name} × F = ${show.factor(payments.amount)} × ${show.factor(factor)} = ${format.money(value)}`,
  );
  if (principal.isZero()) return steps;
  const signedValue = out ? value.neg() : value;
  const total = show.gives(show.shown(lump).plus(show.shown(signedValue)), lump.plus(signedValue));
  return [...steps, `Together: ${format.money(lump)} ${out ? '−' : '+'} ${format.money(value)} ${total}`];
}

function firstYearSteps(plan: Plan, show: Working): string[] {
  const { payments, principal } = plan;
  const ledger = new Ledger(plan, exact);
  const { balance, tax, ranOut } = ledger.runningAt(termOf(1));
  if (ranOut || inYears(plan.term).lt(1)) return [];
  const paid = payments && annuity(plan, payments, termOf(1), show);
  const flow = payments ? ` ${payments.direction === 'in' ? '+' : '−'} ${show.factor(payments.amount)} × F` : '';
  const taxed = tax.gt(0) ? `, less ${show.format.money(tax)} of tax` : '';
  const year = `Year 1: ${show.factor(principal)} × G${flow} = ${show.format.money(balance.plus(tax))}${taxed}`;
  return [...(paid?.steps ?? []), year];
}

/** Where no one formula gives the balance. */
function yearByYear({ plan, projection: { ranOut } }: Outcome, { format }: Working): string {
  const { payments } = plan;
  const rise = payments && !payments.increase.isZero() ? payments.increase : undefined;
  const parts = [
    'the balance grows by the factor G',
    payments && `each ${payments.direction === 'in' ? 'deposit is added' : 'withdrawal is taken out'} on its day`,
    rise && `the payment then ${rise.gt(0) ? 'rises' : 'falls'} by ${format.percent(rise.abs())}`,
    taxedYearly(plan) && `${format.percent(plan.tax)} of any growth is paid as tax`,
  ];
  const end = ranOut ? ` The money runs out ${format.after(ranOut.at)}.` : '';
  return `Each year, ${parts.filter(Boolean).join('; ')}.${end} Schedule shows them all`;
}

function balanceSteps(outcome: Outcome, show: Working): string[] {
  const { plan, projection } = outcome;
  if (plan.compounding === 'simple') {
    const worked = `${show.factor(plan.principal)} × (${show.onePlus(plan.rate)} × ${show.years(plan)})`;
    const gross = plan.principal.times(plan.rate.times(inYears(plan.term)).plus(ONE));
    return [`Simple interest: P × (1 + r × t) = ${worked} = ${show.format.money(gross)}`];
  }
  const stepped = projection.ranOut || plan.payments?.increase.isZero() === false || taxedYearly(plan);
  const rest = stepped ? [...firstYearSteps(plan, show), yearByYear(outcome, show)] : closedFormSteps(plan, show);
  return [...growthSteps(plan, show), ...rest];
}

function taxStep({ plan, projection: { interest, tax, unpaidTax } }: Outcome, show: Working): string | undefined {
  const { format } = show;
  const due = tax.plus(unpaidTax);
  if (due.isZero() || taxedYearly(plan)) return undefined;
  const worked = `${format.percent(plan.tax)} × ${format.money(interest)} ${show.gives(interest.times(plan.tax), due)}`;
  return `Tax on the growth: ${worked}${unpaidTax.gt(0) ? `, of which the balance covers ${format.money(tax)}` : ''}`;
}

function sumStep({ projection: { paidIn, withdrawn, interest, tax, balance } }: Outcome, { format }: Working): string {
  const sum = [
    `${format.money(paidIn)} paid in`,
    withdrawn.gt(0) && `− ${format.money(withdrawn)} withdrawn`,
    interest.lt(0) ? `− ${format.money(interest.neg())} lost` : `+ ${format.money(interest)} interest`,
    tax.gt(0) && `− ${format.money(tax)} tax`,
  ];
  return `Future value: ${sum.filter(Boolean).join(' ')} = ${format.money(balance)}`;
}

function inflationStep({ plan, projection: { balance, realValue } }: Outcome, show: Working): string | undefined {
  if (!realValue || !plan.inflation) return undefined;
  const result = show.gives(inTodaysMoney(balance, plan.inflation, plan.term), realValue);
  return `In today's money: ${show.format.money(balance)} / (${show.onePlus(plan.inflation)})^${show.years(plan)} ${result}`;
}

export function stepsOf(outcome: Outcome): string[] {
  const show = new Working(outcome);
  const closing = [taxStep, sumStep, inflationStep].flatMap((step) => step(outcome, show) ?? []);
  return [...balanceSteps(outcome, show), ...closing];
}
