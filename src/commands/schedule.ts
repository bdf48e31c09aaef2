import { stringify } from 'csv-stringify/sync';
import { type Decimal, fixed } from '../finance/decimal.ts';
import type { Totals } from '../finance/projection.ts';
import { type Row, type Schedule, scheduleOf } from '../finance/schedule.ts';
import { headline, note, paragraph, tableText } from '../reply/build.ts';
import type { Format } from '../reply/format.ts';
import type { Command } from './command.ts';
import { offersFor } from './controls/offers.ts';
import { describe } from './scenario/describe.ts';
import { orLast, PROJECTION_OPTIONS, readValuesOrLast } from './scenario/options.ts';
import { factsOf, type Outcome } from './scenario/outcome.ts';
import { resultButtons, work } from './scenario/result.ts';
import { headlineOf, rangeLine } from './scenario/summary.ts';

/** Characters across a phone's monospaced block. */
const WIDEST = 40;
/** Leaves room for the rest of the reply in Discord's 2,000-character text fallback. */
const LONGEST = 1400;
const MOST_ROWS = 37;
const STEPS = [1, 2, 5, 10, 25, 50, 100, 200];

type Column = readonly [title: string, total: keyof Totals];

function columnsFor({ plan, projection }: Outcome): Column[] {
  const flow: Column = plan.payments?.direction === 'out' ? ['Withdrawn', 'withdrawn'] : ['Paid in', 'paidIn'];
  const tax: Column = ['Tax', 'tax'];
  return [
    ...(plan.payments ? [flow] : []),
    ['Interest', 'interest'],
    ...(projection.tax.isZero() ? [] : [tax]),
    ['Balance', 'balance'],
  ];
}

/** Drops columns until the table fits a phone, and rows until it fits a message. */
function tableOf({ unit, rows }: Schedule, columns: Column[], format: Format): { text: string; step: number } {
  const lines = (shown: readonly Row[], kept: readonly Column[]): string =>
    tableText([
      [unit === 'year' ? 'Year' : 'Month', ...kept.map(([title]) => title)],
      ...shown.map(({ at, totals }) => [format.number(at, 2), ...kept.map(([, total]) => format.fixed(totals[total]))]),
    ]);
  const fitting = (shown: readonly Row[]): Column[] => {
    let kept = columns;
    while (kept.length > 1 && lines(shown, kept).indexOf('\n') > WIDEST) kept = kept.toSpliced(-2, 1);
    return kept;
  };
  for (const step of STEPS) {
    const shown = rows.filter((_, index) => index % step === 0 || index === rows.length - 1);
    if (shown.length > MOST_ROWS) continue;
    const text = lines(shown, fitting(shown));
    if (text.length <= LONGEST) return { text, step };
  }
  throw new Error('Six rows fit in any message');
}

/** Plain numbers only. In each row, the last balance + paid in − withdrawn + interest − tax is the new balance. */
function csvOf({ unit, rows }: Schedule, places: number): string {
  const money = (amount: Decimal): string => fixed(amount, places);
  const records = rows.map(({ at, totals, realValue }, index) => {
    const during = (total: keyof Totals): string => money(totals[total].minus(rows[index - 1]?.totals[total] ?? 0));
    return {
      [unit]: at.toDecimalPlaces(6).toString(),
      paid_in: during('paidIn'),
      withdrawn: during('withdrawn'),
      interest: during('interest'),
      tax: during('tax'),
      balance: money(totals.balance),
      total_paid_in: money(totals.paidIn),
      total_interest: money(totals.interest),
      ...(realValue && { real_value: money(realValue) }),
    };
  });
  return stringify(records, { header: true });
}

export const schedule: Command = {
  name: 'schedule',
  summary: 'The balance year by year, and as CSV',
  options: PROJECTION_OPTIONS,
  examples: ['schedule 5000 8% 10y monthly', 'schedule 1000 5% 18 months +100/mo'],
  read: readValuesOrLast,
  run(call, context) {
    const { outcome, values } = work(orLast(call, context), context);
    const { format } = outcome.scenario;
    const whole = scheduleOf(outcome.plan, format.places);
    const { text, step } = tableOf(whole, columnsFor(outcome), format);
    const offers = offersFor(call, context);
    const thinned = step > 1 ? `, every ${step} ${whole.unit}s` : '';
    return {
      status: 'answer',
      elements: [
        headline(headlineOf(outcome)),
        paragraph(describe(outcome.scenario, outcome.plan), rangeLine(outcome), ...offers.lines),
        { type: 'code', text },
        note(`Running totals in ${format.currency}${thinned}. The CSV has every ${whole.unit} and every column.`),
      ],
      facts: factsOf(outcome, context.settings),
      buttons: [...offers.buttons, ...resultButtons({ command: 'schedule', args: values }, context)],
      file: { name: 'schedule.csv', content: csvOf(whole, format.places) },
    };
  },
};
