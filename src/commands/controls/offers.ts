/** Other readings of a question that was answered, each a line and a button. */
import { Decimal } from '../../finance/decimal.ts';
import { merge, type Name, type Problem } from '../../language/values.ts';
import { listed } from '../../reply/build.ts';
import { formatFor } from '../../reply/format.ts';
import type { Button } from '../../reply/reply.ts';
import type { Call, Context } from '../command.ts';
import { button } from './buttons.ts';

/** Below these, a number with no percent sign may well be a fraction. */
const FRACTION_BELOW: readonly (readonly [Name, number])[] = [
  ['rate', 1],
  ['apy', 1],
  ['tax', 1],
  ['inflation', 0.2],
  ['increase', 0.2],
  ['fee', 0.03],
];

/** A bare 0.05 is 0.05%, but its author may well have meant 5%. */
function percentOffer({ args }: Call, { settings }: Context): Problem[] {
  const doubts = FRACTION_BELOW.flatMap(([name, below]) => {
    const typed = args[name]?.trim() ?? '';
    const value = /^-?0?[.,]\d{1,8}$/.test(typed) && new Decimal(typed.replace(',', '.'));
    return value && !value.isZero() && value.abs().lt(below) ? [{ name, value }] : [];
  });
  if (doubts.length === 0) return [];
  const format = formatFor(settings.locale, settings.currency);
  const taken = listed(doubts.map(({ value }) => format.percent(value.div(100))));
  const meant = listed(doubts.map(({ value }) => format.percent(value)));
  const values = Object.fromEntries(doubts.map(({ name, value }) => [name, `${value.times(100)}%`]));
  const message = `Rates are in percent, so I read ${taken}. Did you mean ${meant}?`;
  return [{ status: 'clarify', message, choices: [{ label: `Use ${meant}`, values }] }];
}

export function choiceButtons(choices: Problem['choices'], call: Call, context: Context, primary?: boolean): Button[] {
  return (choices ?? []).map(({ label, values }) =>
    button(label, 'run', { command: call.command, args: merge(call.args, values) }, context, primary),
  );
}

export function offersFor(
  call: Call,
  context: Context,
  own: readonly Problem[] = [],
): { lines: string[]; buttons: Button[] } {
  const offers = [...percentOffer(call, context), ...(call.offers ?? []), ...own];
  return {
    lines: offers.map(({ message }) => message),
    buttons: offers.flatMap(({ choices }) => choiceButtons(choices, call, context, true)),
  };
}
