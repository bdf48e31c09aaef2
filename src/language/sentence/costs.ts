/** Percentages other than the rate: a fee, tax, inflation, a rise in the payments, or a range. */
import type { Frequency, Quantity } from '../scan/items.ts';
import type { Name } from '../values.ts';
import { type At, cue, type Sentence } from './sentence.ts';

const LINK = `(?: (?:is|was|of|at|runs?|running|averages?|averaging|rate|about|around|say|are|by|a|an|the|F|stays?|will|be|to|[:=~(@]))*$`;
const COST_WORDS: readonly (readonly [Name, string])[] = [
  ['inflation', 'inflation|cpi|prices (?:rise|rising|go up|going up|climb|increase)'],
  ['tax', 'tax|taxes|taxed|cgt|tds'],
  ['fee', 'fees?|charges?|expense ratio|expenses|mer|ter|ocf'],
];
const COSTS = COST_WORDS.map(([name, word]) => ({
  name,
  before: new RegExp(` (?<!(?:after|before|no|without|of|ignoring|ignore) )(?:${word})${LINK}`),
  after: new RegExp(
    `^(?:F |in |for |of |(?:F )?as (?:an? )?|of the (?:interest|gains?|growth) (?:is |goes )?(?:deducted |taken |withheld )?(?:as|in|for) )?(?:management |platform |fund |income |capital gains |withholding )?(?:${word}) (?!- free|free|deferred|- deferred|(?:is |of |at |: )?P)`,
  ),
}));

const PAYMENT = '(?:deposits?|contributions?|payments?|sip|savings?|amount|instal+ments?|withdrawals?)';
const RISES_BEFORE = cue` (?:(?:increas\w+|rais\w+|rises?|rising|step\w*|escalat\w+|bump\w*|upping|upped|index\w+|hik\w+|boost\w*|go(?:es|ing)? up)
  (?: (?:it|that|this|them|the|my|his|her|our|up|-|of|by|at|F|${PAYMENT}))*|(?:${PAYMENT}|N F)(?: (?:that|which|,))? grow(?:s|ing)?(?: F)? by)$`;
const RISES_AFTER =
  /^(?:F )?(?:step|increase|raise|rise|escalat|bump|more F|(?:larger|bigger|higher|more) than the (?:one before|last|previous)|top - up|hike)/;

/** In "5% a year with 25% tax" the year is the rate's, and in "save each year after 25% tax" the deposit's. */
const OWNS_FREQUENCY = cue` (?:[NP](?: interest| return| growth)?|compound\w*|much|
  (?:sav|invest|deposit|add|contribut|withdraw|draw)\w*|(?:put|pay|set|take)\w* (?:in|away|aside|out))$`;
const OTHER_CLAUSE = /[NPTF,.;?!]|compound| (?:and|how|what) /;
const ONLY_COST_WORDS =
  /^(?: (?:management|platform|fees?|charges?|tax|inflation|of|is|by|at|taken|deducted|charged|paid|,))* +$/;
const ONE_OFF = /upfront|up front|entry|initial|load|one - off|once|exit|each deposit/;
const ON_EVERYTHING =
  /\bon (?:withdrawals?|everything|(?:the|my|each) (?:whole|entire|full|total|final|balance|lot|pot|payout|withdrawals?)) /;
const TAX_FREE = / tax (?:- )?(?:free|exempt) /;
const AS_EARNED = cue` (?:as (?:it is|its|it|they are) (?:earned|accrues|credited|paid)|as (?:i|we|you|it) go(?:es)?|at source) `;

/** The frequency in the same clause as the percentage at `at`, and no further from it than `reach`. */
function periodNear(sentence: Sentence, at: number, reach: number): At<Frequency> | undefined {
  const own = sentence.frequencies().filter(({ at: place }) => {
    if (place === at + 1) return true;
    if (Math.abs(place - at) > reach) return false;
    const between = sentence.between(Math.min(at, place), Math.max(at, place));
    return (
      !OTHER_CLAUSE.test(between.replace(/, (?:paid|payable|charged|deducted|taken) $/, '')) &&
      !OWNS_FREQUENCY.test(sentence.before(place)) &&
      !/^(?:P|N|compound)/.test(place === at - 1 ? '' : sentence.after(place))
    );
  });
  return own.find((period) => period.at > at) ?? own.at(-1);
}

function checkIsYearly(sentence: Sentence, at: number, periodAt: number): void {
  const [from, to] = [Math.min(at, periodAt), Math.max(at, periodAt)];
  if (ONLY_COST_WORDS.test(sentence.between(from, to))) {
    sentence.ask(sentence.typed(from, to), 'should be a percentage a year. What is it a year?');
  }
}

/** Costs that are not the yearly fee, or the tax on growth, that the engine models. */
function checkCost(sentence: Sentence, at: number, name: Name): void {
  const [quote, before, after] = [sentence.typed(at), sentence.before(at), sentence.after(at, 8)];
  if (name === 'fee' && ONE_OFF.test(`${before} ${sentence.after(at)}`)) {
    sentence.decline(quote, 'is a one-off charge, and I model only a yearly fee. Take it off the amount first.');
  } else if (name === 'tax' && ON_EVERYTHING.test(after) && !/gain|interest|growth|profit|cgt/.test(before + after)) {
    sentence.decline(quote, 'sounds like tax on the whole sum, and I model only tax on the interest.');
  } else if (name === 'tax' && sentence.says(TAX_FREE)) {
    sentence.ask(quote, 'is a tax rate, and the account sounds tax-free. Leave out whichever does not apply.');
  } else if (/ P(?: F)? net of(?: an?| the)?$/.test(before)) {
    sentence.ask(quote, 'may be out of the rate already. Leave it out if so, or else give the rate before it.');
  }
}

/** Whether the percentage is one of these, in which case it is put to use. */
export function takeCost(sentence: Sentence, { at, value }: At<Quantity>): boolean {
  const [before, after] = [sentence.before(at), sentence.after(at, 9)];
  const cost = COSTS.find((each) => each.after.test(after)) ?? COSTS.find((each) => each.before.test(before));
  const rises =
    sentence.percentages().length + Object.keys(sentence.found.values).length > 1 &&
    sentence.says(/ F /) &&
    (RISES_BEFORE.test(sentence.before(at, 8)) || RISES_AFTER.test(after));
  const name = / (?:±|\+\/?-|give or take|plus or)$/.test(before)
    ? 'range'
    : (cost?.name ?? (rises && !sentence.found.values.increase ? 'increase' : undefined));
  if (!name || sentence.found.values[name]) return false;
  // In "7% minus 1% fees", the minus is no sign.
  const isSize = name === 'range' || (!!cost && /^minus/i.test(sentence.typed(at)) && / P(?: F)?(?: ,)?$/.test(before));
  sentence.found.values[name] = `${isSize ? value.abs() : value}%`;
  sentence.use(at);
  const period = periodNear(sentence, at, name === 'tax' ? 10 : 4);
  if (period?.perYear === 1) sentence.use(period.at);
  else if (period) checkIsYearly(sentence, at, period.at);
  if (name === 'tax' && (period?.perYear === 1 || sentence.says(AS_EARNED))) sentence.found.values.taxed = 'yearly';
  checkCost(sentence, at, name);
  return true;
}
