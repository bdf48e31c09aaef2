/** Weighs each single sum by the words around it: is it a start, an end, or interest? */
import { currencyNamed, settleCurrency } from '../currency.ts';
import { isBare, type Quantity } from '../scan/items.ts';
import { type At, cue, distinct, gap, type Lump, type Sentence } from './sentence.ts';

const INTEREST_BEFORE = cue` (?:(?:interest|ci|si|c \. i|s \. i|profit|gains?|earnings)(?: (?:of|is|was|be|equals?|comes|came|amounts|amounted|amounting|adds|up|to|totals?|totall?ing|reach(?:es)?|hits?|earned|paid|received|will(?= \w)|worth|[:=]))+|
  (?:earn|earns|earned|earning|gain|gains|gained|grew by|grow by|grows by|up by|increased? by|accrues?|accrued|generates?|generated|thr[oe]ws? off|brings? in)(?: (?:me|him|her|us|them|you|a|total|of|about|exactly|just))*)$`;
const INTEREST_AFTER =
  /^(?:(?:worth )?(?:in|of|as) (?:the |total |simple |compound |pure )*(?:interest|profit|gains?|earnings|si|ci) |(?:simple |compound )?(?:interest|profit|gains?) (?!rate|P|N|(?:of|at|is|:|=) P|compound|F|and |included|is |being))/;

const TARGET_STRONG = cue` (?:reach\w*|hit|hits|hitting|(?<!much (?:will )?)becom\w+(?! of)|became|->|=>|goal|target|aim\w*|
  (?:grow\w*|grew|amount\w*|get|gets|getting|got|come|comes|came|ris\w+|rose|matur\w+|swell\w*|swollen|climb\w*|build\w*|built|accumulat\w+|increas\w+|up|turn\w*|compound\w*|balloon\w*|snowball\w*|go|goes|went|gone|f[ae]ll\w*|drop\w*|shr[aiu]nk\w*|down|it|that|N|years|long|time) (?:in)?to|
  (?:turn|turns|turned|turning) ${gap(3)}into|left \w+(?: \w+)? with|end(?:s|ed|ing)? (?:up )?(?:with|at)|finish\w* (?:with|at)|(?:want|need|hope|wish|like|plan|intend|aim|order|trying|going|has|so as)\w* to (?:have|hold|be|own|see|get|receive|accumulate|amass|raise|save up|build|collect|retire with|withdraw)|
  for have|to (?:have|accumulate|amass|end with|yield|produce|receive|get|be worth|hold)|(?<!(?:find|calculate|compute|determine|is|whats|out|get|give) the )(?:maturity|final|future|ending|end|accumulated|face|closing|redemption) (?:value|amount|balance|sum)|(?<!^ )fv(?= =)|
  (?:want|wants|wanted|need|needs|needed|require|requires|will cost|would like|like)|sold(?: \w+)? (?:for|at)|(?:got|gets?|paid|pays?|receiv\w+|returned|handed|gave) back|repaid|cross\w*|pass\w*|exceeds?|tops?)
  (?: (?:a|an|the|my|our|of|is|be|at|least|about|around|exactly|roughly|total|sum|balance|value|pot|fund|corpus|amount|nest|egg|for|worth|[:=~-]))*$`;
const TARGET_WEAK = cue` (?:to|into|until|till|worth(?! of)|total\w*|stands?|stood|shows?|showing|reads?|receiv\w+|returned|collect\w*|costs?|run|take|be|for|now|yields?|pays?|paid|gets?|due|holds?|a =)(?: (?:a|an|the|of|is|at|out|about|around|exactly|him|her|me|us))*$`;
const TARGET_AFTER =
  /^(?:by |in T|after T|within T|\w+ (?:in|within) T|T (?:later|from|on)|at (?:the end|maturity|retirement|age|N)|due |goal|target|needed|payable|when )/;
const START_STRONG = cue` (?:invest\w*|deposit\w*|put|puts|putting|start\w*|open\w*|beg[aiu]n\w*|from|principal|initial\w*|lump|bought|buys|purchas\w+|saved|pv|p =|present value|already|currently|
  lends?|lent|advanced|plac\w+|park\w*|lock\w*|inherit\w*|seed\w*|sitting|stash\w*|tuck\w*|banks|banked|lodg\w+|sank|sinks|paid in|pays in|turn|turns|turned|turning|keeps?|kept|leaves?|left|ive got|i have|we have|have got|, have|, got|was)
  (?: (?:a|an|the|my|our|his|her|their|of|is|was|at|with|in|away|aside|by|up|off|it|for|sum|amount|balance|about|around|just|only|[:=~-]))*$`;
const START_AFTER =
  /^(?:is |was |gets )?(?:then ,|back then|now|today|rn|already|so far|saved|upfront|up front|to (?:start|begin|invest)|invested|deposited|placed|put|sat|sitting|in (?:for T|there|the bank|savings|my|already)|initial|lump|start|principal|down|->|=>|(?:in)?to N|grows?|grew|becomes?|became|amount(?:s|ed)? to)\b/;

/** In "needed for 5,000 to earn 300", the 5,000 is what grows. */
const GROWS_AFTER =
  /^(?:at P (?:F )?)?to (?:earn|gain|grow|become|reach|hit|amount|turn|get|yield|generate|produce|make|accrue|bring|double|triple) /;

/** "The interest on a sum for 2 years at 10% is 2,520". */
const INTEREST_ON_SUM = cue` the (?:simple |compound |total )?(?:interest|si|ci) (?:\w+ )?on (?:an?|the|some|N)(?!.* (?:amounts?|grows?|becomes?) to)(?: [^ ]+){0,16} (?:is|was|be|comes to|came to|equals|=)$`;
const CONVERTED_INTO = / in(?:to)?(?: (?!todays)[a-z]+)?$/;
const ADDED = / (?:another|further|more|additional|second|adds?|added|extra|again)(?: \w+)?$/;

/** Whether the words before a number make it something to reach. */
export function isAimedAt(sentence: Sentence, at: number): boolean {
  return TARGET_STRONG.test(sentence.before(at, 9));
}

function weigh(sentence: Sentence, number: At<Quantity>): Lump {
  const [before, after] = [sentence.before(number.at, 9), sentence.after(number.at)];
  // In a story about the past, "now" marks the end.
  const ended = /^(?:now|today) /.test(after) && sentence.says(/ (?:ago|N then|back then|since|T later) /);
  const grows = / (?:for|takes?|took)$/.test(before) && GROWS_AFTER.test(after);
  const aimed = grows ? 0 : TARGET_STRONG.test(before) ? 3 : TARGET_WEAK.test(before) ? 1 : 0;
  const target = aimed + (TARGET_AFTER.test(after) || ended ? 1 : 0);
  const principal = (grows || START_STRONG.test(before) ? 2 : 0) + (START_AFTER.test(after) && !ended ? 2 : 0);
  // In "at 8% simple interest amounts to 500" the interest belongs to the rate, and the 500 is the total.
  const ofRate =
    / (?:with|including|and|plus|at|under|on|P|P F)(?: the| simple| compound)* (?:interest|si|ci)(?! to (?:earn|gain|throw|bring|generate))/.test(
      before,
    );
  return {
    ...number,
    target,
    principal,
    interest:
      INTEREST_AFTER.test(after) ||
      (INTEREST_BEFORE.test(before) && !ofRate) ||
      INTEREST_ON_SUM.test(sentence.before(number.at, 22)),
  };
}

export function findLumps(sentence: Sentence): void {
  const { found } = sentence;
  const all = sentence.numbers().map((number) => weigh(sentence, number));
  sentence.use(...all.map(({ at }) => at));
  // An amount that is said again is the same amount, unless it is the payment's size and starts the account too.
  const isPayment = ({ at, value }: Lump): boolean =>
    !!found.payment?.amount.value.eq(value) &&
    / (?:the|that|those|this|each|every|same|my|her|his|F \()$/.test(sentence.before(at));
  const isNothing = ({ value, malformed }: Lump): boolean =>
    value.isZero() && !malformed && (all.length > 1 || !!found.payment);
  const lumps = all.filter((lump) => !isPayment(lump) && !isNothing(lump));
  found.lumps = distinct(lumps, ({ value }) => `${value}`);

  const again = lumps.find((lump) => !found.lumps.includes(lump) && ADDED.test(sentence.before(lump.at)));
  if (again) {
    const message = 'is a one-off extra, and I model one starting amount and one regular payment.';
    sentence.decline(sentence.typed(again.at), message, '5000 7% 20y +200/mo');
  }
  const converted = sentence.tokens.findIndex(
    (token, at) => token.length > 2 && currencyNamed(token) && CONVERTED_INTO.test(sentence.before(at, 2)),
  );
  const marks = [
    ...all.flatMap(({ currency }) => currency ?? []),
    currencyNamed(sentence.tokens[converted] ?? '') ?? '',
  ];
  if (converted >= 0 && !settleCurrency(marks, ''))
    sentence.decline(sentence.typed(converted), 'is another currency, and I do not convert.');
  const marked = sentence.items.some((item) => item.type === 'number' && item.currency);
  for (const lump of found.lumps) {
    if (lump.value.lt(1) && /^(?:\w+ )?of /.test(sentence.after(lump.at))) {
      sentence.ask(sentence.typed(lump.at), 'is a share of something. Give me the amount or the percentage itself.');
    } else if (
      isBare(lump) &&
      lump.value.abs().lt(100) &&
      (marked || (lump.principal === 0 && lump.target === 0 && found.payment))
    ) {
      sentence.ask(
        sentence.typed(lump.at),
        'is a number that I cannot place. If it is money, give it a currency sign; if not, leave it out.',
      );
    }
  }
}
