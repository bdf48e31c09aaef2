/** Turns named values into a plan: fills in the defaults, and checks the values against each other. */
import { type Decimal, ONE, ZERO } from '../../finance/decimal.ts';
import { inYears, LIMITS, type Payments, type Plan, type Term, termOf } from '../../finance/plan.ts';
import { settleCurrency } from '../../language/currency.ts';
import { addTerms } from '../../language/scan/time.ts';
import { markIn } from '../../language/scan/tokens.ts';
import { type Name, type Problem, TERM_NAMES, type Values } from '../../language/values.ts';
import { type Format, formatFor } from '../../reply/format.ts';
import { type Call, type Context, Refusal } from '../command.ts';
import { type Fields, parseFields, type Rate } from './fields.ts';

export type Solve = NonNullable<Fields['solve']>;

export interface Scenario {
  /** In a goal, the value to solve for is a placeholder. */
  readonly plan: Plan;
  /** What was stated, as opposed to assumed. */
  readonly stated: Fields;
  readonly quoted?: Rate;
  /** Absent for the future value. */
  readonly solve?: Solve;
  readonly goal?: { readonly target: Decimal; readonly measure: 'balance' | 'interest' };
  readonly format: Format;
}

type Has = (...names: readonly Name[]) => boolean;

export function parseValues(values: Values, context: Context): ReturnType<typeof parseFields> {
  return parseFields(values, markIn(Object.values(values).join(' '), context.mark));
}

/** The value that a goal leaves out. */
function unknownOf(has: Has): Solve | undefined {
  if (!has('rate', 'apy')) return 'rate';
  if (!has(...TERM_NAMES)) return 'years';
  if (!has('deposit', 'withdraw') && has('principal', 'every', 'timing', 'increase')) return 'deposit';
  return has('principal') ? undefined : 'principal';
}

function missingValues(has: Has, solve: Solve | undefined, isGoal: boolean): Name[] {
  const missing: Name[] = [];
  const drawsDown = has('withdraw') || solve === 'withdraw';
  if (isGoal && !has('target', 'interest') && !drawsDown) missing.push('target');
  const funded = has('principal') || (has('deposit') && !drawsDown) || solve === 'principal' || solve === 'deposit';
  if (!funded) missing.push('principal');
  if (solve !== 'rate' && !has('rate', 'apy')) missing.push('rate');
  if (solve !== 'years' && !has(...TERM_NAMES)) missing.push('years');
  return missing;
}

function paymentsOf(fields: Fields, solve: Solve | undefined): Payments | undefined {
  const out = solve === 'withdraw' || (solve !== 'deposit' && fields.withdraw?.value.gt(0));
  const amount = out ? fields.withdraw : fields.deposit;
  if (!amount?.value.gt(0) && solve !== 'deposit' && solve !== 'withdraw') return undefined;
  return {
    direction: out ? 'out' : 'in',
    amount: amount?.value ?? ZERO,
    perYear: amount?.perYear ?? fields.every ?? 12,
    timing: fields.timing ?? 'end',
    increase: fields.increase ?? ZERO,
  };
}

function planOf(fields: Fields, solve: Solve | undefined): Plan {
  const quoted = fields.rate ?? fields.apy;
  const payments = paymentsOf(fields, solve);
  const ownPeriod = quoted && quoted.perYear > 1 ? quoted.perYear : undefined;
  const parts = TERM_NAMES.flatMap((name): Term | [] => fields[name] ?? []);
  return {
    principal: fields.principal?.value ?? ZERO,
    rate: quoted?.yearly ?? ZERO,
    compounding: quoted?.effective ? 1 : (fields.compound ?? ownPeriod ?? payments?.perYear ?? 1),
    term: parts.length > 0 ? parts.reduce(addTerms) : termOf(ONE),
    payments,
    fee: fields.fee ?? ZERO,
    tax: fields.tax ?? ZERO,
    taxed: fields.taxed ?? 'end',
    inflation: fields.inflation,
  };
}

/** Values that are each sound but do not go together. */
function conflicts(fields: Fields, values: Values, plan: Plan, solve: Solve | undefined): Problem[] {
  const { payments } = plan;
  const simple = fields.compound === 'simple';
  const amount = fields.deposit?.value.gt(0) ? fields.deposit : fields.withdraw;
  const isGoal = solve !== undefined && solve !== 'interest';
  const solved = { years: TERM_NAMES, rate: ['rate', 'apy'] as const }[solve as string] ?? [solve as Name];
  const given = isGoal && solved.find((name: Name) => fields[name] && !/^0$/.test(values[name] ?? ''));
  const both =
    (fields.deposit?.value.gt(0) || solve === 'deposit') && (fields.withdraw?.value.gt(0) || solve === 'withdraw');
  const spread = fields.range ?? ZERO;
  const rules: [broken: unknown, name: Name, message: string][] = [
    [fields.rate && fields.apy, 'apy', 'is a second rate. Give rate or apy, not both.'],
    [fields.target && fields.interest, 'interest', 'is a second target. Give target or interest, not both.'],
    [both, 'withdraw', 'comes on top of deposits. I model money going in or coming out, not both at once.'],
    [given, given || 'solve', 'is the value to solve for. Leave it out.'],
    [
      amount?.perYear && fields.every && amount.perYear !== fields.every,
      'every',
      'is not the period given with the amount.',
    ],
    [simple && payments, 'compound', 'interest is for lump sums only. Choose a compounding, or drop the payments.'],
    [simple && plan.fee.gt(0), 'fee', 'needs compound interest: a fee is a share of a growing balance.'],
    [simple && (fields.rate ?? fields.apy)?.effective, 'compound', 'interest has no APY. Give the plain rate.'],
    [
      !payments && fields.increase?.isZero() === false,
      'increase',
      'raises a deposit or withdrawal, and there is none.',
    ],
    [inYears(plan.term).gt(LIMITS.years), 'years', 'with the rest of the term is over the limit of 1,000 years.'],
    [isGoal && spread.gt(0), 'range', 'is a range of rates, which goes with a projection and not with a goal.'],
    [
      plan.rate.minus(spread).lte(-1) || plan.rate.plus(spread).gt(LIMITS.ratePercent / 100),
      'range',
      'takes the rate outside its limits, which are above -100% and up to 10,000%.',
    ],
    [
      fields.principal?.value.isZero() && payments?.direction !== 'in' && solve !== 'principal',
      'principal',
      'leaves nothing to grow. Start with more, or add a deposit such as +200/mo.',
    ],
  ];
  const broken = rules.filter(([isBroken]) => isBroken);
  return broken.map(([, name, message]) => ({ status: 'invalid', name, quote: values[name] ?? name, message }));
}

export function validate(call: Call, context: Context): Scenario {
  const values: Values = call.args;
  const { fields, problems } = parseValues(values, context);
  // A deposit of 0 is how a form says "none".
  const has: Has = (...names) =>
    names.some((name) => values[name] && !(/^(?:deposit|withdraw)$/.test(name) && values[name] === '0'));
  const isGoal = call.command === 'goal' || has('target', 'interest') || (has('solve') && fields.solve !== 'interest');
  const solve = isGoal && (fields.solve ?? 'interest') === 'interest' ? unknownOf(has) : fields.solve;
  const plan = planOf(fields, solve);

  const amounts = [fields.principal, fields.deposit, fields.withdraw, fields.target, fields.interest];
  const marks = [fields.currency, ...amounts.map((amount) => amount?.currency)].filter((mark) => mark !== undefined);
  const currency = settleCurrency(marks, context.settings.currency);
  if (!currency) {
    problems.push({
      status: 'invalid',
      quote: marks.join(' '),
      message: 'are different currencies, and I do not convert.',
    });
  }
  if (isGoal && !solve && has('target', 'interest')) {
    problems.push({
      status: 'invalid',
      message: 'A goal needs one value left out: principal, rate, years or deposit.',
    });
  }
  const all = [...(call.problems ?? []), ...problems, ...conflicts(fields, values, plan, solve)];
  const missing = missingValues(has, solve, isGoal);
  if (!currency || all.length > 0 || missing.length > 0) throw new Refusal(all, missing);

  const target = (fields.target ?? fields.interest)?.value ?? ZERO;
  return {
    plan,
    stated: fields,
    quoted: fields.rate ?? fields.apy,
    solve,
    goal: isGoal ? { target, measure: fields.interest ? 'interest' : 'balance' } : undefined,
    format: formatFor(context.settings.locale, currency),
  };
}
