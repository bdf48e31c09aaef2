/** Turns named values into a plan: fills in the defaults, and checks the values against each other. */
import { type Decimal, ONE, ZERO } from '../../finance/decimal.ts';
import { type Payments, type Plan, type Term, termOf } from '../../finance/plan.ts';
import { settleCurrency } from '../../language/currency.ts';
import { addTerms } from '../../language/scan/time.ts';
import { type Name, TERM_NAMES, type Values } from '../../language/values.ts';
import { type Format, formatFor } from '../../reply/format.ts';
import { type Call, type Context, Refusal } from '../command.ts';
import type { Rate } from '../fields/rate.ts';
import { type Fields, isUnknown, parseFields, type Solve } from '../fields/schema.ts';
import { conflicts } from './conflicts.ts';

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

/** The value that a goal leaves out. */
function unknownOf(has: Has, fields: Fields): Solve | undefined {
  if (!has('rate', 'apy')) return 'rate';
  if (!has(...TERM_NAMES)) return 'years';
  const mayDeposit = !has('deposit', 'withdraw') && fields.compound !== 'simple';
  if (mayDeposit && has('principal', 'every', 'timing', 'increase')) return 'deposit';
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
  if (solve === 'real' && !has('inflation')) missing.push('inflation');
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

export function validate(call: Call, context: Context): Scenario {
  const values: Values = call.args;
  const { fields, problems } = parseFields(values, context.mark);
  // A deposit of 0 is how a form says "none".
  const none = (name: Name): boolean => (name === 'deposit' || name === 'withdraw') && !!fields[name]?.value.isZero();
  const has: Has = (...names) => names.some((name) => values[name] && !none(name));
  const isGoal =
    call.command === 'goal' ||
    has('target', 'interest') ||
    (has('solve') && (!fields.solve || isUnknown(fields.solve)));
  const solve = isGoal && !isUnknown(fields.solve) ? unknownOf(has, fields) : fields.solve;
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
  const all = [...(call.problems ?? []), ...problems, ...conflicts({ fields, plan, solve }, values, problems)];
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
