/** Tells the start of a goal from its end. */
import { Decimal } from '../../finance/decimal.ts';
import { amountText, type Values } from '../values.ts';
import { amountValue } from './gather.ts';
import type { Lump, Sentence } from './sentence.ts';

/** "How long to double?" needs some amount, and any gives the same answer. */
const ANY_PRINCIPAL = new Decimal(1000);

/** Above zero, its words make it an end; below zero, a start. */
export const lean = (lump: Lump): number => lump.target - lump.principal;

export function declineExtra(sentence: Sentence, extra: Lump): void {
  const message =
    'is one amount more than I can place. I model one starting amount, one regular payment and one target, with no one-off extras.';
  sentence.decline(sentence.typed(extra.at), message, '5000 7% 20y +200/mo');
}

function byMultiple(sentence: Sentence, multiple: Decimal, solve: string): Values {
  const { lumps, payment } = sentence.found;
  const [first, second] = lumps;
  // "Double from 5k to 10k" says it twice.
  if (second && !(first?.value.times(multiple).eq(second.value) && lumps.length === 2)) declineExtra(sentence, second);
  if (first?.interest || first?.otherwise || solve === 'principal' || (payment && !first)) {
    sentence.ask(undefined, 'I cannot tell what that multiple applies to. Give the target as an amount.');
  }
  if (!first) return { principal: amountText(ANY_PRINCIPAL), target: amountText(ANY_PRINCIPAL.times(multiple)) };
  return { principal: amountValue(sentence, first), target: amountValue(sentence, first, multiple) };
}

/** The interest is given, with the start, the end or neither. */
function byInterest(sentence: Sentence, earned: Lump, solve: string): Values {
  const [other, extra] = sentence.found.lumps.filter((lump) => lump !== earned);
  if (extra ?? (solve === 'principal' && other)) declineExtra(sentence, extra ?? earned);
  if (!other) return { interest: amountValue(sentence, earned) };
  if (lean(other) < 3) return { principal: amountValue(sentence, other), interest: amountValue(sentence, earned) };
  const start = { ...other, value: other.value.minus(earned.value) };
  return { principal: amountValue(sentence, start), target: amountValue(sentence, other) };
}

/** Money grows, unless it is drawn down or the words say clearly that it fell. */
function byOrder(sentence: Sentence, first: Lump, second: Lump, solve: string): Values {
  const { payment, rate } = sentence.found;
  const [small, large] = first.value.lt(second.value) ? [first, second] : [second, first];
  const shrinks = payment?.out || solve === 'withdraw' || rate?.percent.lt(0);
  const fell =
    (lean(small) - lean(large) >= (shrinks ? 0 : solve === 'rate' ? 2 : 3) &&
      (shrinks || lean(large) < 0 || large === first)) ||
    (small === second && small.target >= 3 && large.target < 3);
  const added =
    / (?:add\w*|another|further|then|plus|\+|tops?(?: up)?)(?: \w+){0,2}$/.test(sentence.before(second.at)) &&
    second.target < 3;
  if (added && lean(first) <= 0) declineExtra(sentence, second);
  // "5,000 at 7% throws off 1,750": the smaller comes second and is no start, so it may be the interest.
  if (!fell && small === second && lean(large) <= 0 && small.principal === 0) {
    sentence.ask(
      sentence.typed(small.at),
      'could be the start, the end or the interest earned. Say which, as in "from 5000 to 8000".',
    );
  }
  const [start, end] = fell ? [large, small] : [small, large];
  return { principal: amountValue(sentence, start), target: amountValue(sentence, end) };
}

export function endsOf(sentence: Sentence, solve: string): Values {
  const { lumps, multiple, payment } = sentence.found;
  if (multiple) return byMultiple(sentence, multiple, solve);
  const earned = lumps.find((lump) => lump.interest);
  if (earned) return byInterest(sentence, earned, solve);
  const [first, second, third] = lumps;
  const extra = solve === 'principal' ? second : third;
  if (extra) declineExtra(sentence, extra);
  if (!first) return {};
  if (second) return byOrder(sentence, first, second, solve);
  const drawn = payment?.out || solve === 'withdraw';
  const starts =
    solve !== 'principal' &&
    (drawn ||
      (lean(first) <= -2 &&
        first.target === 0 &&
        solve !== 'deposit' &&
        !/ (?:before|until|till|til) /.test(`${sentence.before(first.at)} `)));
  return { [starts ? 'principal' : 'target']: amountValue(sentence, first) };
}
