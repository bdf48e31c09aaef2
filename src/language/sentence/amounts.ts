/** Sorts the amounts into a regular payment, a multiple to reach, and lump sums with the role that their words suggest. */
import { Decimal } from '../../finance/decimal.ts';
import { type Frequency, isBare, type Quantity, table } from '../scan/items.ts';
import { type At, cue, distinct, gap, type Lump, type Sentence } from './sentence.ts';

const MULTIPLES = table([
  [0.5, 'halve halves halved'],
  [2, 'double doubles doubled doubling twofold twice'],
  [3, 'triple triples tripled tripling treble trebles trebled thrice threefold'],
  [4, 'quadruple quadruples quadrupled quadrupling fourfold'],
  [5, 'quintuple quintuples quintupled fivefold'],
  [10, 'tenfold'],
]);

const PAYMENT_NOUN =
  '(?:deposits?|payments?|contributions?|sips?|savings?|instal+ments?|top - ups?|top ups?|investments?|transfers?|premiums?|withdrawals?|annuity|standing order|addition|amount|sum|rd)';
const PAYS =
  '(?:add|put|pay|paid|deposit|sav|invest|contribut|transfer|send|set|sock|tuck|stash|mov|drop|chip|top|feed|bank|withdraw|tak|draw|pull|giv|throw|toss|plac|lodg|squirrel|park)\\w*';
const AWAY_FROM_PAYMENT =
  /[NPT]|\b(?:interest|pays|paying|earn\w*|yield\w*|grow\w*|return\w*|compound\w*|how|what|and|plus|then|but|with|already|now|today|upfront)\b|[,+?(]/;
const PERIOD_BEFORE = cue` F(?: ,)?(?: (?:for T|after that|from then on|,))*(?: \w+){0,2}(?: ${PAYMENT_NOUN}(?: (?:of|is|are|was|at|about|[:=-]))*|
  (?: \w+)? ${PAYS}(?: (?:in|away|aside|by|up|out|another|a further|an extra|about|it|with|her|him))*| N goes)$`;
const OUT_BEFORE = cue` (?:withdr[ae]w\w*|(?:tak\w+|took|pull\w*|draw\w*|drew) (?:out|down|off)|tak(?:e|es|ing)|pull\w*|draw\w*|spend\w*|remov\w+|liv(?:e|es|ing) (?:on|off)|pays? (?:myself|herself|himself|me|out)|swp|drawdown|burn\w*)(?: \w+){0,2}$`;
const OUT_AFTER =
  /^(?:F )?(?:is |are |gets )?(?:out (?!of (?:\w+ )?(?:F )?(?:wages?|pay\w*|salary|income|earnings|pocket|allowance|tips|profits?|budget|takings))|withdraw\w*|taken out|drawn|com(?:es|ing) out|drawdown)/;
const CHARGE = /\b(?:fees?|charges?|charged|charging|deduct\w+|tax)\b/;
const INCOME_BEFORE =
  / (?:salary|income|wage|wages|i earn|i make|earning|earns?|rent|revenue|pension of|receive|get|want|wants|need|needs)(?: (?:of|is|about|around|an?))*$/;

const INTEREST_BEFORE = cue` (?:(?:interest|ci|si|c \. i|s \. i|profit|gains?|earnings)(?: (?:of|is|was|be|equals?|comes|came|amounts|amounted|amounting|adds|up|to|totals?|totall?ing|reach(?:es)?|hits?|earned|paid|received|will|worth|[:=]))+|
  (?:earn|earns|earned|earning|gain|gains|gained|grew by|grow by|grows by|up by|increased? by|accrues?|accrued|generates?|generated|fetch(?:es|ed)?)(?: (?:me|him|her|us|them|you|a|total|of|about|exactly|just))*)$`;
const INTEREST_AFTER =
  /^(?:worth )?(?:in |of |as )?(?:the |total |simple |compound |pure )*(?:interest|profit|gains?|earnings) (?!rate|P|(?:of|at|is|:|=) P|compound|F|and principal|included)/;

const TARGET_STRONG = cue` (?:reach\w*|hit|hits|hitting|becom\w+|became|->|=>|goal|target|aim\w*|
  (?:grow\w*|grew|amount\w*|get|gets|getting|got|come|comes|came|ris\w+|rose|matur\w+|swell\w*|swollen|climb\w*|build\w*|built|accumulat\w+|increas\w+|up|turn\w*|compound\w*|balloon\w*|snowball\w*|go|goes|went|gone|f[ae]ll\w*|drop\w*|shr[aiu]nk\w*|down|it|that|N|years|long|time) (?:in)?to|
  (?:turn|turns|turned|turning) ${gap(3)}into|end(?:s|ed|ing)? (?:up )?(?:with|at)|finish\w* (?:with|at)|(?:want|need|hope|wish|like|plan|intend|aim|order|trying|going|has|so as)\w* to (?:have|hold|be|own|see|get|receive|accumulate|amass|raise|save up|build|collect|retire with|withdraw)|
  to (?:have|accumulate|amass|end with|yield|produce|receive|get|be worth|hold)|(?:maturity|final|future|ending|end|accumulated|face|closing|redemption) (?:value|amount|balance|sum)|fv|
  (?:want|wants|wanted|need|needs|needed|require|requires|will cost|would like|like)|sold(?: \w+)? (?:for|at)|(?:got|gets?|paid|pays?|receiv\w+|returned|handed|gave) back|repaid|cross\w*|pass\w*|exceeds?|tops?)
  (?: (?:a|an|the|my|our|of|is|be|at|least|about|around|exactly|roughly|total|sum|balance|value|pot|fund|corpus|amount|nest|egg|for|worth|[:=~-]))*$`;
const TARGET_WEAK = cue` (?:to|into|until|till|worth|total\w*|stands?|stood|shows?|showing|reads?|receiv\w+|returned|collect\w*|costs?|run|take|be|for|now|yields?|pays?|paid|gets?|due|holds?|a =)(?: (?:a|an|the|of|is|at|out|about|around|exactly|him|her|me|us))*$`;
const TARGET_AFTER =
  /^(?:\w+ )?(?:by |in T|after T|within T|T (?:later|from|on)|at (?:the end|maturity|retirement|age|N)|due |goal|target|needed|payable|when )/;
const START_STRONG = cue` (?:invest\w*|deposit\w*|put|puts|putting|start\w*|open\w*|beg[aiu]n\w*|from|principal|initial\w*|lump|bought|buys|purchas\w+|saved|pv|p =|present value|already|currently|
  lends?|lent|advanced|plac\w+|park\w*|lock\w*|inherit\w*|seed\w*|sitting|stash\w*|tuck\w*|banks|banked|lodg\w+|sank|sinks|paid in|pays in|turn|turns|turned|turning|keeps?|kept|leaves?|left|ive got|i have|we have|have got)
  (?: (?:a|an|the|my|our|his|her|their|of|is|was|at|with|in|away|aside|by|up|off|it|for|sum|amount|balance|about|around|just|only|[:=~-]))*$`;
const START_AFTER =
  /^(?:is |was |gets )?(?:now|today|rn|already|so far|saved|upfront|up front|to (?:start|begin|invest)|invested|deposited|placed|put|sat|sitting|in (?:there|the bank|savings|my|already)|initial|lump|start|principal|down|->|=>|(?:in)?to N|grows?|grew|becomes?|became|amount(?:s|ed)? to)\b/;

function takeMultiples(sentence: Sentence): void {
  const found: { at: number; value: Decimal }[] = [];
  sentence.tokens.forEach((token, at) => {
    const value =
      MULTIPLES.get(token) ??
      (token === 'half' && / (?:to|lose|loses|worth|in|by)$/.test(sentence.before(at)) ? 0.5 : undefined);
    if (value && !/^(?:- )?(?:check|checking|digit)/.test(sentence.after(at)))
      found.push({ at, value: new Decimal(value) });
  });
  for (const number of sentence.numbers().filter(isBare)) {
    const { at, value } = number;
    const share = value.lt(100) && /^of (?:itself|the (?:principal|sum|original))/.test(sentence.after(at));
    if (
      !/^(?:- )?(?:x|times|fold) (?!N)/.test(sentence.after(at)) &&
      !/(?<!N) (?:x|factor of)$/.test(sentence.before(at)) &&
      !share
    )
      continue;
    const ofInterest =
      / (?:interest|si|ci) /.test(`${sentence.before(at, 12)} `) &&
      / (?:interest|si|ci) on | (?:interest|si|ci) (?:is|will be|equals?|be|becomes?)/.test(sentence.before(at, 14));
    found.push({ at, value: ofInterest ? value.plus(1) : value });
    sentence.use(at);
  }
  const [first, second] = distinct(found, ({ value }) => `${value}`);
  if (first && (second || sentence.found.multiple)) {
    sentence.decline(
      sentence.typed((second ?? first).at),
      'is a second multiple. Ask for the rate first, and then for the years at that rate.',
    );
  }
  sentence.found.multiple ??= first?.value;
}

/** The frequency that makes an amount a regular payment. */
function periodOf(sentence: Sentence, at: number): At<Frequency> | undefined {
  const following = sentence.frequencies().find((frequency) => frequency.at > at);
  const between =
    following &&
    sentence
      .between(at, following.at)
      .replace(/ (?:, )?(?=(?:at|on) the (?:start|end|beginning|close|O|first|last))/, ' ')
      .replace(/ O /, ' ');
  const nounFollows =
    following &&
    new RegExp(`^(?:\\w+ )?${PAYMENT_NOUN} (?:of |is |: )?N|^(?:, )?(?:\\w+ ){0,2}${PAYS} (?:\\w+ )?N`).test(
      sentence.after(following.at),
    );
  if (
    following &&
    between &&
    following.at - at <= 12 &&
    !AWAY_FROM_PAYMENT.test(between) &&
    !/ [.;!] /.test(between) &&
    !(nounFollows && following.form === 'adverb')
  ) {
    if (following.at === at + 1 || !nounFollows) return following;
  }
  const preceding = PERIOD_BEFORE.exec(sentence.before(at, 11))?.[0];
  return preceding ? sentence.frequencyAt(at - preceding.trim().split(' ').length) : undefined;
}

function takePayments(sentence: Sentence): void {
  const payments = sentence.numbers().flatMap((amount) => {
    const { at } = amount;
    const [before, after] = [sentence.before(at), sentence.after(at)];
    const period = periodOf(sentence, at);
    const monthlyPlan = / (?:sip|rd|recurring deposit)(?: of| is)?$/.test(before) || /^(?:sip|rd) /.test(after);
    if (!period && !monthlyPlan) return [];
    sentence.use(at, period?.at ?? at);
    if (
      CHARGE.test(
        `${sentence.before(at, 4).replace(/.*[,NP]/, '')} ${sentence.after(at, 4).replace(/(?:[,NPT]|\b(?:with|no|at|in|into|and)\b).*/, '')}`,
      )
    ) {
      sentence.decline(
        sentence.typed(at),
        'is a flat charge, and I model only a fee in percent. A withdrawal of that size comes close.',
        '50k 5% 20y withdraw=200 every=year',
      );
    } else if (
      INCOME_BEFORE.test(before) ||
      /^(?:F )?(?:in |of )?(?:salary|income|interest|rent) (?!P|rate|is|of|at|compound)/.test(after)
    ) {
      sentence.ask(
        sentence.typed(at),
        'sounds like an income. If it is paid in or taken out, say "deposit" or "withdraw" with it.',
      );
    }
    return [
      {
        amount,
        perYear: period?.perYear ?? 12,
        out: amount.value.lt(0) || OUT_BEFORE.test(before) || OUT_AFTER.test(sentence.after(at, 7)),
      },
    ];
  });
  const [first, second] = distinct(payments, ({ amount, perYear }) => `${amount.value} ${perYear}`);
  if (first && second) {
    const quote = `${sentence.typed(first.amount.at)} … ${sentence.typed(second.amount.at)}`;
    sentence.decline(
      quote,
      'are two regular payments, and I model one. If they fall together, add them up.',
      '5000 7% 20y +300/mo',
    );
  }
  sentence.found.payment = first;
}

function weigh(sentence: Sentence, number: At<Quantity>): Lump {
  const [before, after] = [sentence.before(number.at, 9), sentence.after(number.at)];
  const target =
    (TARGET_STRONG.test(before) ? 3 : TARGET_WEAK.test(before) ? 1 : 0) + (TARGET_AFTER.test(after) ? 1 : 0);
  const principal = (START_STRONG.test(before) ? 2 : 0) + (START_AFTER.test(after) ? 2 : 0);
  const interest =
    INTEREST_AFTER.test(after) ||
    (INTEREST_BEFORE.test(before) && !/ (?:with|including|and|plus) (?:the )?interest/.test(before));
  return { ...number, target, principal, interest };
}

export function findAmounts(sentence: Sentence): void {
  takeMultiples(sentence);
  takePayments(sentence);
  const { found } = sentence;
  // An amount that is said again is the same amount, unless it is the payment's size and starts the account too.
  const repeats = (lump: Lump): boolean =>
    !!found.payment?.amount.value.eq(lump.value) &&
    / (?:the|that|those|this|each|every|same|my|her|his)$/.test(sentence.before(lump.at));
  const lumps = sentence.numbers().map((number) => weigh(sentence, number));
  sentence.use(...lumps.map(({ at }) => at));
  found.lumps = distinct(
    lumps.filter((lump) => !repeats(lump)),
    ({ value }) => `${value}`,
  );
  const again = lumps.find(
    (lump) =>
      !found.lumps.includes(lump) &&
      / (?:another|further|more|additional|second|adds?|added|extra|again)(?: \w+)?$/.test(sentence.before(lump.at)),
  );
  if (again)
    sentence.decline(
      sentence.typed(again.at),
      'is a one-off extra, and I model one starting amount and one regular payment.',
      '5000 7% 20y +200/mo',
    );
}
