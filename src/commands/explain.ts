import { exact } from '../finance/arithmetic.ts';
import { type Decimal, ONE, round } from '../finance/decimal.ts';
import { annuityFactor, doublingTime, growthOver, yearlyGrowth } from '../finance/growth.ts';
import { inPeriods, inYears, type Payments, type Plan, paymentCount } from '../finance/plan.ts';
import { headline, type Line, paragraph } from '../reply/build.ts';
import type { Format } from '../reply/format.ts';
import type { Command } from './command.ts';
import { orLast, PROJECTION_OPTIONS, readValues } from './scenario/options.ts';
import { answerText, factsOf, type Outcome } from './scenario/outcome.ts';
import { resultButtons, work } from './scenario/result.ts';
import { headlineOf } from './scenario/summary.ts';
import { describe, periodWords } from './scenario/understood.ts';

/** Writes factors with enough digits for a reader's own multiplication to give the same cents. */
class Working {
  readonly format: Format;
  readonly #digits: number;

  constructor({ scenario, projection }: Outcome) {
    this.format = scenario.format;
    this.#digits = Math.max(8, Math.max(projection.balance.e, projection.paidIn.e) + 7);
  }

  factor(value: Decimal): string {
    const shown = value.toSignificantDigits(this.#digits);
    return Math.abs(shown.e) > 24 ? shown.toExponential(8) : this.format.number(shown, 20);
  }

  years({ term }: Plan): string {
    return term.perYear === 1 ? this.factor(term.count) : `(${this.factor(term.count)}/${term.perYear})`;
  }

  plus(rate: Decimal): string {
    return `1 ${rate.lt(0) ? '−' : '+'} ${this.factor(rate.abs())}`;
  }
}

function growthSteps(plan: Plan, growth: Decimal, show: Working): string[] {
  const { rate, compounding, fee } = plan;
  const gross = yearlyGrowth(rate, compounding);
  const periodic = compounding === 1 ? show.plus(rate) : `(${show.plus(rate)}/${compounding})^${compounding}`;
  const formula = compounding === 'continuous' ? `e^r = e^${show.factor(rate)}` : `(1 + r/n)^n = ${periodic}`;
  const steps = [`Growth in a year: G = ${formula} = ${show.factor(gross)}`];
  if (fee.gt(0))
    steps.push(`After the fee: G = ${show.factor(gross)} × (${show.plus(fee.neg())}) = ${show.factor(growth)}`);
  return steps;
}

/** Level payments, in closed form. */
function paymentSteps(plan: Plan, payments: Payments, growth: Decimal, show: Working): string[] {
  const rate = exact.root(growth, payments.perYear).minus(ONE);
  const count = paymentCount(plan.term, payments);
  const after = inPeriods(plan.term, payments.perYear)
    .minus(count)
    .plus(payments.timing === 'start' ? 1 : 0);
  const factor = annuityFactor(exact, rate, count).times(rate.plus(ONE).pow(after));
  const extra = after.isZero() ? '' : after.eq(1) ? ' × (1 + i)' : ` × (1 + i)^${show.factor(after)}`;
  const formula = rate.isZero() ? 'D × N' : `D × ((1 + i)^${count} − 1)/i${extra}`;
  const worked = `${show.factor(payments.amount)} × ${show.factor(factor)} = ${show.format.money(payments.amount.times(factor))}`;
  const name =
    payments.direction === 'in' ? 'deposits grow to' : 'withdrawals, with the growth that they miss, take away';
  return [
    `Rate per ${periodWords(payments.perYear)}: i = G^(1/${payments.perYear}) − 1 = ${show.factor(rate)}`,
    `The ${count} ${name}: ${formula} = ${worked}`,
  ];
}

/** Where no one formula gives the balance. */
function yearByYear({ plan, projection }: Outcome, { format }: Working): string {
  const { payments } = plan;
  const parts = ['the balance is multiplied by G'];
  if (payments)
    parts.push(`each ${payments.direction === 'in' ? 'deposit is added' : 'withdrawal is taken out'} on its day`);
  if (payments && !payments.increase.isZero())
    parts.push(`the payment then changes by ${format.percent(payments.increase)}`);
  if (plan.taxed === 'yearly' && plan.tax.gt(0))
    parts.push(`${format.percent(plan.tax)} of the year's growth is paid as tax`);
  const end = projection.ranOut ? `, until the money runs out after ${format.wait(projection.ranOut.at)}` : '';
  return `Year by year, ${parts.join('; ')}${end}. Schedule shows each year`;
}

function balanceSteps(outcome: Outcome, show: Working): string[] {
  const { plan, projection } = outcome;
  const { format } = show;
  const principal = show.factor(plan.principal);
  if (plan.compounding === 'simple') {
    const gross = format.money(plan.principal.times(plan.rate.times(inYears(plan.term)).plus(ONE)));
    return [
      `Simple interest: P × (1 + r × t) = ${principal} × (${show.plus(plan.rate)} × ${show.years(plan)}) = ${gross}`,
    ];
  }
  const growth = yearlyGrowth(plan.rate, plan.compounding).times(ONE.minus(plan.fee));
  const steps = growthSteps(plan, growth, show);
  const stepped =
    projection.ranOut || plan.payments?.increase.isZero() === false || (plan.taxed === 'yearly' && plan.tax.gt(0));
  if (stepped) return [...steps, yearByYear(outcome, show)];
  if (plan.principal.gt(0)) {
    const factor = growthOver(exact, growth, plan.term);
    const worked = `${principal} × G^${show.years(plan)} = ${principal} × ${show.factor(factor)}`;
    steps.push(`The starting amount grows to: P × G^t = ${worked} = ${format.money(plan.principal.times(factor))}`);
  }
  return plan.payments ? [...steps, ...paymentSteps(plan, plan.payments, growth, show)] : steps;
}

function closingSteps({ plan, projection }: Outcome, show: Working): string[] {
  const { format } = show;
  const { paidIn, withdrawn, interest, tax, balance, realValue } = projection;
  const steps: string[] = [];
  if (tax.gt(0) && plan.taxed === 'end') {
    const due = format.money(tax.plus(projection.unpaidTax));
    steps.push(`Tax on the growth: ${format.percent(plan.tax)} of ${format.money(interest)} = ${due}`);
  }
  const sum = [
    `${format.money(paidIn)} paid in`,
    withdrawn.gt(0) && `− ${format.money(withdrawn)} withdrawn`,
    `${interest.lt(0) ? '−' : '+'} ${format.money(interest.abs())} ${interest.lt(0) ? 'lost' : 'interest'}`,
    tax.gt(0) && `− ${format.money(tax)} tax`,
  ];
  steps.push(`Future value: ${sum.filter(Boolean).join(' ')} = ${format.money(balance)}`);
  if (realValue && plan.inflation) {
    steps.push(
      `In today's money: ${format.money(balance)} / (${show.plus(plan.inflation)})^${show.years(plan)} = ${format.money(realValue)}`,
    );
  }
  return steps;
}

function doublingLine({ plan, scenario: { format } }: Outcome): string {
  const years = doublingTime(plan);
  if (!years) return 'At this rate, money never doubles.';
  const rule = plan.compounding !== 'simple' && plan.fee.isZero() && plan.rate.gte(0.01) && plan.rate.lte(0.25);
  const estimate = rule ? ` (the rule of 72 says ${format.number(round(ONE.div(plan.rate).times(0.72), 1))})` : '';
  return `At this rate, a lump sum doubles in ${format.counted(years, 'year', 2)}${plan.tax.gt(0) ? ' before tax' : ''}${estimate}.`;
}

export const explain: Command = {
  name: 'explain',
  summary: 'The formula worked with your numbers, and the same for a spreadsheet',
  options: PROJECTION_OPTIONS,
  examples: ['explain 5000 8% 30y monthly', 'explain 1000 6% 10y +100/mo'],
  read: (text, context) => (/^(?:it|that|this)?\W*$/i.test(text) ? { args: {} } : readValues(text, context)),
  run(call, context) {
    const { outcome, values } = work(orLast(call, context), context);
    const show = new Working(outcome);
    const steps = [...balanceSteps(outcome, show), ...closingSteps(outcome, show)];
    const facts = factsOf(outcome, context.settings);
    const solved: Line =
      outcome.goal &&
      `I solved the formula below for the missing value, and got ${answerText(outcome, outcome.answer)}. Forwards again${outcome.kind === 'years' ? ', to the first whole period' : ''}:`;
    return {
      status: 'answer',
      elements: [
        headline(headlineOf(outcome)),
        paragraph(describe(outcome.scenario, outcome.plan), solved),
        paragraph(...steps.map((step, index) => `${index + 1}. ${step}`)),
        paragraph(
          doublingLine(outcome),
          facts.formula ? 'In a spreadsheet:' : 'No single spreadsheet formula gives this; use the CSV from Schedule.',
        ),
        ...(facts.formula ? [{ type: 'code', text: facts.formula } as const] : []),
      ],
      facts,
      buttons: resultButtons({ command: 'explain', args: values }, context),
    };
  },
};
