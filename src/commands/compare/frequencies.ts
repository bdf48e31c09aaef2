/** One scenario at every compounding frequency. */
import type { Compounding } from '../../finance/plan.ts';
import { projectIfInRange } from '../../finance/projection.ts';
import { compoundText } from '../../language/values.ts';
import { headline, paragraph, tableText } from '../../reply/build.ts';
import { signed } from '../../reply/format.ts';
import type { Element } from '../../reply/reply.ts';
import { refuse, type Settings } from '../command.ts';
import { chartElement, type Drawing, roughly } from '../scenario/charts.ts';
import { aspectsOf, inWords } from '../scenario/describe.ts';
import { effectiveRateOf, outcomeOf } from '../scenario/outcome.ts';
import type { Scenario } from '../scenario/scenario.ts';

const FREQUENCIES: readonly Compounding[] = [1, 2, 4, 12, 26, 52, 365, 8760, 'continuous'];

/** Simple interest is for lump sums with no fee, and it must not lose more than there is. */
function simpleRow({ plan, format }: Scenario): string[][] {
  const applies = !plan.payments && plan.fee.isZero();
  const simple = applies && projectIfInRange({ ...plan, compounding: 'simple' }, format.places);
  return simple ? [['simple', format.fixed(simple.balance), '–']] : [];
}

export function byFrequency(scenario: Scenario, settings: Settings): Element[] {
  const { plan, format, quoted } = scenario;
  if (quoted?.effective) {
    refuse('already includes its compounding, so every frequency gives the same. Give the nominal rate.', 'APY');
  }
  if (scenario.goal) refuse('To compare goals, name the alternatives with "vs", as in: vs 8% vs 25y.');
  const rows = FREQUENCIES.map((compounding) => ({
    name: compounding === 2 ? 'half-yearly' : compoundText(compounding),
    ...outcomeOf({ ...scenario, plan: { ...plan, compounding } }).projection,
  }));
  const [least, most] = [rows[0], rows.at(-1)];
  if (!least || !most) throw new Error('There are no frequencies');
  const table = rows.map((row) => {
    const effective = effectiveRateOf(row);
    return [row.name, format.fixed(row.balance), effective ? format.rate(effective) : '–'];
  });
  const gain = most.balance.minus(least.balance);
  const title = `${format.money(least.balance)} to ${format.money(most.balance)} after ${format.term(plan.term)}`;
  // The balances are too close for bars to tell apart; their differences are not.
  const bars: Drawing = {
    title: 'Gain over annual compounding',
    alt: `From annual to continuous compounding, the balance goes from ${title}.`,
    style: 'bars',
    axis: 'Compounding',
    labels: rows.slice(1).map(({ name }) => name),
    series: [
      { name: 'Gain', values: rows.slice(1).map((row) => roughly(row.balance.minus(least.balance).toNumber())) },
    ],
  };
  const real = [least, most].flatMap(({ realValue }) => (realValue ? [format.money(realValue)] : []));
  return [
    headline(title),
    paragraph(
      inWords({ ...aspectsOf(scenario, plan), compounding: undefined }),
      `From annual to continuous compounding: ${signed(format.money(gain), gain)}`,
      real.length > 0 && `Worth ${real.join(' to ')} in today's money`,
      least.ranOut && `Compounded annually, the money runs out ${format.after(least.ranOut.at)}`,
      most.ranOut && `Compounded continuously, it runs out ${format.after(most.ranOut.at)}`,
    ),
    { type: 'code', text: tableText([['Compounding', 'Balance', 'Effective'], ...simpleRow(scenario), ...table]) },
    ...chartElement(() => bars, format, settings),
  ];
}
