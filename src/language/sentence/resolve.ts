/** Decides what is asked and what each lump sum is. The question has to agree with the value that is missing. */
import { Decimal } from '../../finance/decimal.ts';
import { amountText, type Values } from '../values.ts';
import { setCompounding } from './compounding.ts';
import { amountValue, everyValue } from './gather.ts';
import type { Asks } from './question.ts';
import type { Lump, Sentence } from './sentence.ts';

/** "How long to double?" needs some amount, and any gives the same answer. */
const ANY_PRINCIPAL = new Decimal(1000);

const lean = (lump: Lump): number => lump.target - lump.principal;

function declineExtra(sentence: Sentence, extra: Lump): void {
  const message =
    'is one amount more than I can place. I model one starting amount, one regular payment and one target, with no one-off extras.';
  sentence.decline(sentence.typed(extra.at), message, '5000 7% 20y +200/mo');
}

/** The start and the end of a goal. Money grows unless the words say clearly that it fell. */
function endsOf(sentence: Sentence, solve: string): Values {
  const { lumps, multiple, payment, rate } = sentence.found;
  const value = (lump: Lump, factor?: Decimal): string => amountValue(sentence, lump, factor);
  const earned = lumps.find((lump) => lump.interest);
  const sums = lumps.filter((lump) => lump !== earned);
  const [first, second, third] = sums;
  const extra =
    third ?? (multiple || solve === 'principal' ? second : undefined) ?? (solve === 'principal' && first && earned);
  if (extra) declineExtra(sentence, extra);
  if (multiple) {
    if (earned || solve === 'principal' || (payment && !first))
      sentence.ask(undefined, 'I cannot tell what that multiple applies to. Give the target as an amount.');
    if (!first) return { principal: amountText(ANY_PRINCIPAL), target: amountText(ANY_PRINCIPAL.times(multiple)) };
    if (first.otherwise)
      sentence.ask(sentence.typed(first.at), 'could have decimals or thousands. Type it without the separator.');
    return { principal: value(first), target: value(first, multiple) };
  }
  if (earned && second) declineExtra(sentence, earned);
  if (earned && first && lean(first) >= 3) {
    return { principal: value({ ...first, value: first.value.minus(earned.value) }), target: value(first) };
  }
  if (earned) return { ...(first && { principal: value(first) }), interest: value(earned) };
  if (!first) return {};
  if (!second) {
    const starts =
      payment?.out || solve === 'withdraw' ? solve !== 'principal' : solve !== 'principal' && lean(first) <= -2;
    return starts ? { principal: value(first) } : { target: value(first) };
  }
  const [small, large] = first.value.lt(second.value) ? [first, second] : [second, first];
  const shrinks = payment?.out || solve === 'withdraw' || rate?.percent.lt(0);
  const fell = lean(small) - lean(large) >= (shrinks ? 0 : solve === 'rate' ? 2 : 5);
  if (!fell && !shrinks && lean(large) <= -2 && large.target === 0 && solve !== 'rate') declineExtra(sentence, second);
  return fell ? { principal: value(large), target: value(small) } : { principal: value(small), target: value(large) };
}

/** The frequency of payments whose size is the question. */
function askedPeriod(sentence: Sentence): number | undefined {
  const free = sentence
    .frequencies()
    .filter(({ at }) => !/^(?:interest|rate|return|growth|yield|percentage) /.test(sentence.after(at)));
  const period = free.findLast(({ perYear }) => perYear !== 1) ?? free.at(-1);
  if (period) sentence.use(...free.filter(({ perYear }) => perYear === period.perYear).map(({ at }) => at));
  return period?.perYear ?? (sentence.says(/ (?:sip|rd) /) ? 12 : undefined);
}

function goalOf(sentence: Sentence, solve: string): Values {
  return { ...endsOf(sentence, solve), solve };
}

/** With the rate and the term both given, the question is about an amount. */
function amountQuestion(sentence: Sentence, asks: Asks): Values {
  const { lumps, payment, multiple } = sentence.found;
  const [first, second] = lumps;
  const likeliest = Math.max(...lumps.map((lump) => (lump.interest ? 4 : lean(lump))));
  if (asks.withdrawal && !payment) {
    const perYear = askedPeriod(sentence);
    return { ...goalOf(sentence, 'withdraw'), ...(perYear && { every: everyValue(perYear) }) };
  }
  const drawnDown = payment?.out && !first && asks.input;
  const wantsInput =
    drawnDown ||
    (asks.input
      ? likeliest >= (asks.balance && !asks.lump ? 1 : -1) || (multiple && !payment)
      : likeliest >= 3 && !(second && payment));
  if (wantsInput) {
    const perYear = payment ? undefined : askedPeriod(sentence);
    const regular =
      perYear !== undefined ||
      (!payment && second !== undefined) ||
      (!payment &&
        sentence.says(
          / (?:annuity|sinking fund|regular|periodic|F (?:deposit|payment|contribution)s?|(?:each|every) (?:deposit|payment|period)) /,
        ));
    if (regular && perYear === undefined && !sentence.says(/ (?:each|every|per) (?:compounding )?period /)) {
      sentence.ask(undefined, 'How often would you pay in: every month, every week or every year?', { name: 'every' });
    }
    const periodic = regular && perYear === undefined ? sentence.found.values.compound : undefined;
    if (!asks.input && !regular && asks.balance && likeliest < 4) askWhich(sentence);
    return {
      ...goalOf(sentence, regular ? 'deposit' : 'principal'),
      ...(perYear ? { every: everyValue(perYear) } : periodic && { every: periodic }),
    };
  }
  if (second) declineExtra(sentence, second);
  if (multiple)
    sentence.ask(
      undefined,
      'I have a rate, a term and a multiple, which is one too many. Leave out the one that you want to know.',
    );
  if (payment && asks.lump && !first) {
    sentence.decline(
      undefined,
      'That asks what a stream of payments is worth today. A goal with withdrawals gives it.',
      'goal withdraw=500 rate=5 years=10 solve=principal',
    );
  }
  if (asks.input && !asks.balance && !asks.interest && first && !payment) askWhich(sentence);
  const both = sentence.says(
    / (?:amount|balance|value|total|principal|capital|deposit) (?:and|&|plus|\+) (?:the |total |compound |simple )*interest | interest (?:and|&|plus) (?:the )?(?:\w+ )?(?:amount|balance|principal) |(?:including|with|counting|incl) (?:the |all )?interest (?![a-zP:=]|F)/,
  );
  return {
    ...(first && { principal: amountValue(sentence, first) }),
    ...(asks.interest && !both && { solve: 'interest' }),
  };
}

function askWhich(sentence: Sentence): void {
  const [lump] = sentence.found.lumps;
  if (!lump) return;
  const amount = amountValue(sentence, lump);
  sentence.ask(sentence.typed(lump.at), 'could be what you start with or what you want to end with. Which is it?', {
    choices: [
      { label: 'I start with it', values: { principal: amount, target: '', solve: '' } },
      { label: 'I want to end with it', values: { principal: '', target: amount, solve: 'principal' } },
    ],
  });
}

/** A frequency that nothing has claimed is the compounding, unless it sounds like a payment with no amount. */
function placeFrequencies(sentence: Sentence): void {
  const { payment, rate, values } = sentence.found;
  const loose = sentence.frequencies().filter(({ at, perYear }) => {
    const around = `${sentence.before(at, 5)} F ${sentence.after(at, 3)}`;
    const paying =
      /\b(?:add(?:s|ing)?|deposit(?:s|ing)|contribut\w+|top(?:s|ping)?|same|withdraw\w*|put(?:s|ting)? in|sav(?:e|es|ing))\b/.test(
        around,
      ) && !/interest|P/.test(around);
    if (paying && perYear !== payment?.perYear && !/\b(?:no|not|never|nothing|without)\b/.test(around)) {
      sentence.ask(sentence.typed(at), 'sounds like a regular payment, but I see no amount for it. How much is it?');
    }
    return !paying && perYear !== 1 && perYear !== payment?.perYear && perYear !== rate?.perYear;
  });
  const far = loose.find(
    ({ at, form }) =>
      form === 'per' && !/interest|compound|P/.test(`${sentence.before(at, 8)} ${sentence.after(at, 8)}`),
  );
  if (far && !values.compound)
    sentence.ask(
      sentence.typed(far.at),
      'does not say what happens that often. Is it the compounding, the rate or a payment?',
    );
  else if (!far || loose.length > 1)
    setCompounding(
      sentence,
      loose.map(({ at }) => at),
    );
}

export interface Resolution {
  readonly values: Values;
  readonly wants?: 'apy' | 'apr';
}

function resolveQuestion(sentence: Sentence, asks: Asks, goal: boolean): Resolution {
  const { rate, term, lumps, payment, multiple } = sentence.found;
  const money = lumps.length > 0 || payment || multiple;
  const converts =
    rate &&
    (money
      ? asks.effective &&
        !rate.effective &&
        (asks.rate || !term || !(asks.balance || asks.interest || asks.input)) &&
        !asks.years
      : asks.effective || asks.nominal || (asks.rate && !term));
  if (converts)
    return {
      values: {},
      wants:
        rate.effective &&
        asks.nominal &&
        !/effective|apy|aer/.test(sentence.outline.split(/ P /).at(-1)?.slice(12) ?? '')
          ? 'apr'
          : 'apy',
    };

  const twoEnds =
    lumps.length + (multiple ? 2 : 0) + (payment ? 1 : 0) >= 2 &&
    (!payment || lumps.some((lump) => lean(lump) > 0) || goal);
  if (
    !term &&
    (asks.years ||
      (rate && twoEnds && lumps.every((lump) => lump.target > 0 || lump.principal > 0 || multiple) && !asks.input))
  )
    return { values: goalOf(sentence, 'years') };
  if (
    !rate &&
    (asks.rate || asks.effective || (term && twoEnds && !asks.interest && !asks.input && !asks.balance && !asks.years))
  )
    return { values: goalOf(sentence, 'rate') };
  if (
    rate &&
    term &&
    (asks.years || asks.rate) &&
    !asks.balance &&
    !asks.interest &&
    !asks.input &&
    (multiple || lumps.length > 1)
  ) {
    sentence.ask(
      undefined,
      'I see a rate, a term and both amounts, so nothing is left to work out. Leave out the one that you want to know.',
    );
    return { values: {} };
  }
  return { values: amountQuestion(sentence, goal ? { ...asks, input: true, balance: false } : asks) };
}

/** `goal` says that the person asked for one by name. */
export function resolve(sentence: Sentence, asks: Asks, goal: boolean): Resolution {
  const resolution = resolveQuestion(sentence, asks, goal);
  placeFrequencies(sentence);
  return resolution;
}
