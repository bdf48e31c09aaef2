/** Decides what is asked. The question has to agree with the value that is missing, and with the amounts' own words. */
import type { Values } from '../values.ts';
import { checkInterest, checkPayments, checkProjection } from './doubts.ts';
import { endsOf, lean } from './ends.ts';
import { amountValue, everyValue } from './gather.ts';
import { type Intent, intentOf } from './intent.ts';
import { askedPeriod, placeFrequencies, reconsiderPayment } from './periods.ts';
import type { Asks } from './question.ts';
import type { Sentence } from './sentence.ts';

/** A reading with less than this share of the probability is put to the person, not answered. */
const SURE = 0.68;
/** The share that it needs where the fixed phrases of `question.ts` say otherwise. */
const AGAINST_CUES = 0.9;
/** From this probability, a sentence is taken for a look-alike. */
const LOOK_ALIKE = 0.5;
const DOUBTFUL = 0.1;

const NAMES_EFFECTIVE =
  / (?:what|whats|which|find|calculate|compute|determine|state|give)(?: \w+){0,3} (?:effective|apy|aer|ear|F percentage yield) (?!of P \w+ N)/;

const ASKS_RATE_ITSELF = / what (?:will|would|is|does) (?:the|its|my|that) (?:interest )?rate (?:be|become|come to) /;

const IN_REAL_TERMS =
  / (?:todays (?:money|dollars|pounds|euros|rupees|terms|prices)|real (?:terms|value|worth)|(?:purchasing|buying) power|(?<!(?:before|without|not) )(?:after|adjusted for|adjusting for) (?:P )?inflation|(?<!not )inflation (?:- )?adjusted) /;

/** These words alone cannot ask for anything else. */
const ONLY_FIGURES =
  /^(?: (?:[NPTF?,.]|and|so|hi|at|for|in|over|after|with|whats?|how|much|is|it|will|would|be|please))+ $/;

type Chance = (intent: Intent) => number;

export interface Resolution {
  readonly values: Values;
  readonly wants?: 'apy' | 'apr';
  /** It has the numbers of a question that the bot answers, and probably asks another. */
  readonly lookAlike?: boolean;
  /** It may be such a look-alike. */
  readonly doubtful?: boolean;
}

function goalOf(sentence: Sentence, solve: string, more?: Values): Values {
  return { ...endsOf(sentence, solve), ...more, solve };
}

/** What has to go in: at the start, or regularly. */
function backwards(sentence: Sentence, asks: Asks, chance: Chance): Values {
  const { payment, lumps, values } = sentence.found;
  const regular = chance('deposit') > chance('principal') || (asks.payment && !payment);
  if (payment && regular)
    sentence.ask(
      sentence.typed(payment.amount.at),
      'may be the regular payment or the target. Write it like "200 a month" or "target=5000".',
    );
  if (payment || (!regular && lumps.length < 2)) return goalOf(sentence, 'principal');
  const perYear = askedPeriod(sentence);
  if (perYear) return goalOf(sentence, 'deposit', { every: everyValue(perYear) });
  // An annuity pays as often as it compounds, unless it says otherwise.
  const every = sentence.says(/ (?:annuity|sinking fund|period) /) ? values.compound : undefined;
  if (!every)
    sentence.ask(undefined, 'How often would you pay in: every month, every week or every year?', { name: 'every' });
  return goalOf(sentence, 'deposit', every ? { every } : {});
}

/** The probability that the interest is wanted, and not the balance. */
function interestShare(sentence: Sentence, asks: Asks, chance: Chance): number {
  if (asks.onlyInterest && asks.interest && !asks.whole) return 1;
  if (asks.notBalance) return asks.interest ? 1 : 0.5;
  // A bare statement of the figures, with no word of interest, wants the balance.
  const stated =
    !sentence.says(/ (?:\?|how|what\w*|interest|gains?|growth|profit|earn\w*|ci|si) /) && chance('interest') < SURE;
  const share = stated || asks.whole ? 0 : chance('interest') / (chance('interest') + chance('futureValue'));
  const unsupported = share >= SURE && share < AGAINST_CUES && !asks.interest && !asks.mentionsInterest;
  const cued = asks.interest || (!stated && asks.mentionsInterest && share > 1 - AGAINST_CUES);
  const opposed = cued && !asks.whole && share < SURE;
  return unsupported || opposed ? 0.5 : share;
}

function forwards(sentence: Sentence, asks: Asks, chance: Chance): Values {
  const { lumps, rate, term } = sentence.found;
  const [first] = lumps;
  checkProjection(sentence, asks, chance('principal') > DOUBTFUL);
  const interest = interestShare(sentence, asks, chance);
  if (interest > 1 - SURE && interest < SURE && rate && term && sentence.problems.length === 0) {
    const choices = [
      { label: 'The final balance', values: { solve: '' } },
      { label: 'Only the interest', values: { solve: 'interest' } },
    ];
    sentence.ask(undefined, 'Do you want the final balance, or only the interest?', { name: 'solve', choices });
  }
  if (interest >= SURE) checkInterest(sentence);
  return { ...(first && { principal: amountValue(sentence, first) }), ...(interest >= SURE && { solve: 'interest' }) };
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

/** With the rate and the term both given, the question is about an amount. */
function amountQuestion(sentence: Sentence, asks: Asks, chance: Chance, goal: boolean): Values {
  reconsiderPayment(
    sentence,
    asks.withdrawal || chance('deposit') > SURE,
    chance('futureValue') + chance('interest') > SURE,
  );
  const { lumps, payment } = sentence.found;
  if (asks.withdrawal && !payment)
    return goalOf(sentence, 'withdraw', { every: everyValue(askedPeriod(sentence) ?? 12) });
  const back = chance('principal') + chance('deposit');
  const share = goal ? 1 : back / (back + chance('futureValue') + chance('interest'));
  if (lumps.length === 0 && payment) {
    if (payment.out && (share > 0.5 || asks.direction > 0 || asks.funding)) return goalOf(sentence, 'principal');
    if (
      share > 0.5 ||
      asks.funding ||
      (/ (?:present (?:value|worth)|pv|worth (?:today|now)) /.test(asks.outline) && asks.direction > 0)
    ) {
      const message =
        'I cannot tell what is to be reached. For what a stream of payments is worth today, use a goal with withdrawals.';
      sentence.decline(undefined, message, 'goal withdraw=500 rate=5 years=10 solve=principal');
    }
    return forwards(sentence, asks, chance);
  }
  // With no word that looks back, neither in the question nor beside the amount, the model alone has to be surer.
  const unsupported = asks.direction <= -2 || (asks.direction <= 0 && lumps.every((lump) => lump.target < 3));
  const needed = lumps.length > 1 ? 0.5 : unsupported ? AGAINST_CUES : SURE;
  if (share >= needed || (asks.payment && !payment)) return backwards(sentence, asks, chance);
  const doubt = asks.direction >= 3 ? 1 - AGAINST_CUES : asks.direction <= -3 ? SURE : 1 - SURE;
  if (share > doubt && lumps.length === 1) askWhich(sentence);
  return forwards(sentence, asks, chance);
}

function conversionAsked(sentence: Sentence, asks: Asks, chance: Chance): Resolution['wants'] {
  const { rate, term, lumps, payment, multiple } = sentence.found;
  if (!rate) return undefined;
  const money = lumps.length > 0 || payment || multiple;
  const likely = chance('effectiveRate') > 0.5;
  const wanted = money
    ? !rate.effective &&
      (likely ||
        NAMES_EFFECTIVE.test(asks.outline) ||
        (asks.effective && (asks.rate || !term) && !asks.interest && !asks.years))
    : (likely && / (?:percent\w*|%|yield|rate) /.test(asks.outline)) ||
      (likely && !term && / F /.test(asks.outline)) ||
      asks.effective ||
      asks.nominal ||
      (asks.rate && !term);
  if (!wanted) return undefined;
  const toEffective = NAMES_EFFECTIVE.test(asks.outline);
  if (
    /^(?:F )?(?:effective|apy|aer) (?!rate \?|\?)/.test(sentence.after(rate.at)) &&
    !asks.nominal &&
    !toEffective &&
    sentence.says(/ (?:how much|what) /)
  ) {
    sentence.ask(
      sentence.typed(rate.at),
      'is an effective rate already. For the nominal rate behind it, try "apr 5% monthly".',
    );
  }
  return rate.effective && asks.nominal && !toEffective ? 'apr' : 'apy';
}

function resolveQuestion(sentence: Sentence, asks: Asks, chance: Chance, goal: boolean): Resolution {
  const { rate, term, lumps, payment, multiple } = sentence.found;
  const wants = conversionAsked(sentence, asks, chance);
  if (wants) return { values: {}, wants };

  const twoEnds = lumps.length + (multiple ? 2 : 0) + (payment ? 1 : 0) >= 2;
  // A start with deposits and no term is more likely unfinished than a goal.
  const aimed =
    twoEnds &&
    (multiple ||
      goal ||
      lumps.length > 1 ||
      lumps.some((lump) => lean(lump) > 0) ||
      (asks.any && Math.max(chance('rate'), chance('years')) > SURE && asks.direction === 0));
  if (!term && (asks.years || (rate && aimed && chance('years') > 0.5))) return { values: goalOf(sentence, 'years') };
  if (!rate && (asks.rate || asks.effective || (term && aimed && chance('rate') > (asks.interest ? SURE : 0.5)))) {
    return { values: goalOf(sentence, 'rate') };
  }
  if (rate && term && (chance('years') + chance('rate') > 0.5 || ASKS_RATE_ITSELF.test(asks.outline))) {
    sentence.ask(
      undefined,
      'I see a rate and a term already, so I cannot tell which to work out. Leave out the one that you want to know.',
    );
    return { values: {} };
  }
  return { values: amountQuestion(sentence, asks, chance, goal) };
}

/** `goal` says that the person asked for one by name. */
export function resolve(sentence: Sentence, asks: Asks, goal: boolean): Resolution {
  const chance = intentOf(sentence, asks);
  const asksAge = / (?:how old|what age|(?:what|which) year) /.test(asks.outline);
  const resolution = resolveQuestion(sentence, asks, chance, goal);
  // In a question about a rate, "a year" only says what kind of rate is wanted.
  if (resolution.wants || resolution.values.solve === 'rate')
    sentence.use(
      ...sentence
        .frequencies()
        .flatMap(({ at, perYear }) => (perYear === 1 && !/ (?:of|N(?: \w+)?)$/.test(sentence.before(at)) ? [at] : [])),
    );
  if (!resolution.wants) checkPayments(sentence, resolution.values.solve);
  placeFrequencies(sentence);
  const real = sentence.quoteOf(IN_REAL_TERMS);
  if (real && sentence.found.values.inflation && !resolution.wants) {
    if (!resolution.values.solve) return { values: { ...resolution.values, solve: 'real' } };
    sentence.decline(
      real,
      'goes with a balance only: my goals and interest are in the money of their own day.',
      '10k 7% 30y inflation=3',
    );
  }
  return {
    ...resolution,
    lookAlike: !goal && (asksAge || (chance('other') >= LOOK_ALIKE && !sentence.says(ONLY_FIGURES))),
    doubtful: chance('other') >= DOUBTFUL,
  };
}
