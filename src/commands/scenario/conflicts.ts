/** Values that are each sound but do not go together. */
import { ZERO } from '../../finance/decimal.ts';
import { inYears, LIMITS, type Plan } from '../../finance/plan.ts';
import { type Name, type Problem, TERM_NAMES, type Values } from '../../language/values.ts';
import { type Fields, isUnknown, type Solve } from '../fields/schema.ts';

interface Draft {
  readonly fields: Fields;
  readonly plan: Plan;
  readonly solve?: Solve;
}

/** `name` is the value that gets the blame. */
type Rule = readonly [broken: unknown, name: Name, message: string];

function goalRules({ fields, solve }: Draft): Rule[] {
  if (!isUnknown(solve)) return [];
  const names: readonly Name[] = solve === 'years' ? TERM_NAMES : solve === 'rate' ? ['rate', 'apy'] : [solve];
  // An amount of 0 is how a form leaves it out.
  const blank = solve !== 'years' && solve !== 'rate' && fields[solve]?.value.isZero();
  return [
    ...names.map((name): Rule => [fields[name] && !blank, name, 'is the value to solve for. Leave it out.']),
    [fields.target && fields.interest, 'interest', 'is a second target. Give target or interest, not both.'],
    [fields.range?.gt(0), 'range', 'is a range of rates, which goes with a projection and not with a goal.'],
  ];
}

function paymentRules({ fields, plan: { payments }, solve }: Draft): Rule[] {
  const paid = (name: 'deposit' | 'withdraw'): boolean => solve === name || !!fields[name]?.value.gt(0);
  const ownPeriod = (paid('deposit') ? fields.deposit : fields.withdraw)?.perYear;
  const unfunded = fields.principal?.value.isZero() && payments?.direction !== 'in' && solve !== 'principal';
  return [
    [
      paid('deposit') && paid('withdraw'),
      solve === 'withdraw' ? 'deposit' : 'withdraw',
      'goes against the other payments. I model money going in or coming out, not both at once.',
    ],
    [ownPeriod && fields.every && ownPeriod !== fields.every, 'every', 'is not the period given with the amount.'],
    [
      !payments && fields.increase?.isZero() === false,
      'increase',
      'raises a deposit or withdrawal, and there is none.',
    ],
    [unfunded, 'principal', 'leaves nothing to grow. Start with more, or add a deposit such as +200/mo.'],
  ];
}

function rateRules({ fields, plan }: Draft): Rule[] {
  const simple = fields.compound === 'simple';
  const spread = fields.range ?? ZERO;
  return [
    [fields.rate && fields.apy, 'apy', 'is a second rate. Give rate or apy, not both.'],
    [
      simple && plan.payments,
      'compound',
      'interest is for lump sums only. Choose a compounding, or drop the payments.',
    ],
    [simple && plan.fee.gt(0), 'fee', 'needs compound interest: a fee is a share of a growing balance.'],
    [simple && (fields.rate ?? fields.apy)?.effective, 'compound', 'interest has no APY. Give the plain rate.'],
    [
      plan.rate.minus(spread).lte(-1) || plan.rate.plus(spread).gt(LIMITS.ratePercent / 100),
      'range',
      'takes the rate outside its limits, which are above -100% and up to 10,000%.',
    ],
  ];
}

function termRule({ fields, plan }: Draft): Rule {
  const name = TERM_NAMES.find((unit) => fields[unit]) ?? 'years';
  return [inYears(plan.term).gt(LIMITS.years), name, 'with the rest of the term is over the limit of 1,000 years.'];
}

/** `unread` are the values that failed alone. A payment among them is not a missing one, so its rules wait. */
export function conflicts(draft: Draft, values: Values, unread: readonly Problem[]): Problem[] {
  const unreadPayment = unread.some(({ name }) => name === 'deposit' || name === 'withdraw');
  const rules = [
    ...rateRules(draft),
    ...goalRules(draft),
    ...(unreadPayment ? [] : paymentRules(draft)),
    termRule(draft),
  ];
  const broken = rules.filter(([isBroken]) => isBroken);
  return broken.map(([, name, message]) => ({ status: 'invalid', name, quote: values[name] ?? name, message }));
}
