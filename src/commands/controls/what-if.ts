/** The "What if…" menu. Old messages send these choices back, so their names stay. */
import { Decimal } from '../../finance/decimal.ts';
import { termOf } from '../../finance/plan.ts';
import { addTerms } from '../../language/scan/time.ts';
import { amountText, compoundText, termValues, type Values } from '../../language/values.ts';
import type { Menu } from '../../reply/reply.ts';
import type { Call, Context } from '../command.ts';
import { perPeriod } from '../scenario/describe.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { rateValues } from '../scenario/understood.ts';
import { encode } from './payload.ts';

interface WhatIf {
  applies(scenario: Scenario): boolean;
  label(scenario: Scenario): string;
  change(scenario: Scenario): Values;
}

const MORE = new Decimal(100);

function rateBy(points: number, label: string): WhatIf {
  return {
    applies: ({ solve }) => solve !== 'rate',
    label: () => label,
    // A point a year, whatever period the rate was quoted in; the compounding that this implied is kept.
    change: ({ quoted, plan }) => ({
      ...(quoted && quoted.perYear > 1 && { compound: compoundText(plan.compounding) }),
      ...(quoted && rateValues({ ...quoted, perYear: 1, yearly: quoted.yearly.plus(points / 100) })),
    }),
  };
}

const WHAT_IFS: ReadonlyMap<string, WhatIf> = new Map([
  ['rate+1', rateBy(1, 'Rate 1 point higher')],
  ['rate-1', rateBy(-1, 'Rate 1 point lower')],
  [
    'years+5',
    {
      applies: ({ solve }) => solve !== 'years',
      label: () => '5 more years',
      change: ({ plan }) => termValues(addTerms(plan.term, termOf(5))),
    },
  ],
  [
    'deposit+100',
    {
      applies: ({ plan, solve }) =>
        solve !== 'deposit' && plan.payments?.direction !== 'out' && plan.compounding !== 'simple',
      label: ({ plan }) => `100 more ${perPeriod(plan.payments?.perYear ?? 12)}`,
      // A first deposit would move an assumed compounding too, and the change shown should be the deposit's alone.
      change: ({ plan, quoted }) => ({
        deposit: amountText(MORE.plus(plan.payments?.amount ?? 0)),
        ...(!plan.payments && {
          every: 'month',
          ...(!quoted?.effective && { compound: compoundText(plan.compounding) }),
        }),
      }),
    },
  ],
  [
    'inflation',
    { applies: ({ plan }) => !plan.inflation, label: () => 'After 3% inflation', change: () => ({ inflation: '3' }) },
  ],
]);

export function whatIfMenu(scenario: Scenario, call: Call, context: Context): Menu {
  const offered = [...WHAT_IFS].filter(([, whatIf]) => whatIf.applies(scenario));
  return {
    label: 'What if…',
    payload: encode('whatIf', call, context.owner),
    options: offered.map(([value, whatIf]) => ({ value, label: whatIf.label(scenario) })),
  };
}

/** Undefined for a choice that this scenario's menu does not have. */
export function whatIfChange(scenario: Scenario, choice: string): Values | undefined {
  const whatIf = WHAT_IFS.get(choice);
  return whatIf?.applies(scenario) ? whatIf.change(scenario) : undefined;
}
