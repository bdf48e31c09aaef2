/** Finds the regular payment: an amount with a frequency of its own, going in or coming out. */
import { type Frequency, isBare } from '../scan/items.ts';
import { termIn } from '../scan/time.ts';
import { isAimedAt } from './lumps.ts';
import { type At, cue, distinct, type Sentence } from './sentence.ts';

const PAYMENT_NOUN =
  cue`(?:deposits?|payments?|contributions?|sips?|savings?|instal+ments?|top - ups?|top ups?|investments?|transfers?|premiums?|
  withdrawals?|annuity|credits?|deductions?|standing order|addition|amount|sum|rd)`.source;
const PAYS =
  cue`(?:add|put|pay|paid|deposit|sav|invest|contribut|transfer|send|set|sock|tuck|stash|mov|drop|chip|top|feed|bank|withdraw|tak|draw|pull|giv|
  throw|toss|plac|lodg|squirrel|park|stick|chuck|slip|sweep|lay|commit|divert|salt|stow|bung|allot|spar|dock|sling|shelter|pil|pop|shov|pour|plough|plow|funnel|direct|withh|reinvest|devot|earmark|stak|sink|drip)\w*`
    .source;

/** Between an amount and a later frequency, these show that the frequency is about something else. */
const APART =
  /[NPT.;!,+?(]|\b(?:interest|pays|paying|earn\w*|yield\w*|grow\w*|return\w*|compound\w*|how|what|which|whose|that (?:ends|is|gains|rises)|and(?! F)|plus|then|but|with|already|now|today|upfront|top of)\b|\|/;
const HARMLESS_BETWEEN =
  / (?:, (?=(?:at|on|paid|made|going|deposited) )|O |(?:every|each|per) (?:pay\w*|check|cheque) (?:goes in )?[(,] (?:paid )?|with (?:an?|the|her|his|my|their) \w+ (?:\w+ )?(?=$|at ))/g;
const PAYING_LINK = cue`^(?: (?:${PAYMENT_NOUN}|${PAYS}|in|into|to|the|an?|her|his|my|our|their|its|it|is|are|was|be|gets?|go(?:es|ing)?|made|more|extra|at|on|of|out|from|away|aside|by|
  very|bonus|lands?|arrives?|end|start|beginning|close|first|last|day|account|fund|plan|wages?|salary|each|every|as|when|commencement|opening|outset|apiece))* $`;
const AT_EDGE = / (?:end|start|beginning|close) of $/;
const PAID_BEFORE = cue` (?:${PAYS}|${PAYMENT_NOUN})(?: \w+){0,2}$`;
const BEARS_INTEREST =
  / (?:interest|compound\w*|credited|added|earned)(?: \w+)? (?:on|onto|to)(?: (?:an?|the|my|his|her|\w+s))*(?: balance of| sum of)?$/;
const OWNS_NEXT_AMOUNT = cue`^(?:: N|(?:\w+ )?${PAYMENT_NOUN} (?:of |is |: )?N|(?:, )?(?:\w+ ){0,2}${PAYS} (?:\w+ )?N)`;
const PERIOD_BEFORE = cue` F(?: (?:end|start|beginning) (?:- )?of (?:- )?period)?(?: [:=]||(?: (?:for T|after that|from then on|,))*(?: \w+){0,2}(?: ${PAYMENT_NOUN}(?: (?:of|is|are|was|at|about|[:=-]))*|
  (?: \w+)? ${PAYS}(?: (?:in|away|aside|by|up|out|another|a further|an extra|about|it|with|her|him))*| ,))$`;
/** "As every month closes, a welder drops $185". */
const PERIOD_OPENS = cue` F(?: N(?= for| ,))?(?: (?!interest|compound)[a-z,T]+){0,10} ${PAYS}(?: (?:in|away|aside|by|up|out|off|down|another|a further|an extra|about|exactly|just|a|sum of))*$`;

const OUT_BEFORE = cue` (?:withdr[ae]w\w*|(?:tak\w+|took|pull\w*|draw\w*|drew) (?:out|down|off)|(?:i|we|she|he|they|and|to|,|then) tak(?:e|es)(?! in)|taking(?! in)|pull\w*|draw\w*|spend\w*|
  cash\w* out|subtract\w*|less(?=$)|remov\w+|liv(?:e|es|ing) (?:on|off)|pay(?:s|ing)? (?:myself|herself|himself|me|us|out)|swp|drawdown|burn\w*)(?: \w+){0,2}$`;
const OUT_AFTER = cue`^(?:F )?(?:is |are |gets )?(?:out (?!of (?:\w+ )?(?:F|wages?|pay\w*|salary|income|earnings|pocket|allowance|tips|profits?|budget|takings))|
  (?:from|off) (?:it|the (?:account|fund|pot|balance))|withdraw\w*|taken out|drawn|com(?:es|ing) out (?!of (?:my|her|his) (?:pay|wage|salary))|drawdown)`;
/** These suggest money going out, and do not settle it. */
const MAYBE_OUT_BEFORE =
  / (?:sell(?:s|ing)?|us(?:e|es|ing)|award\w*|donat\w+|distribut\w+|disburs\w+|giv\w+ away)(?: about| up)?$/;
const MAYBE_OUT_AFTER = cue`^(?:F )?(?:of it|(?:goes )?(?:in)?to (?:my|our|her|his|an?) (?:checking|current|spending|rent)|
  (?:in|on|for|towards?) (?:\w+ )?(?:fees|scholarships|grants|bills|costs|expenses|care)) `;
const CHARGE_BEFORE = /\b(?:fees?|charges?|charged|charging|deducts?|tax(?! refund))\b[^,NP]*$/;
const CHARGE_AFTER = /^(?:(?!with |no |at |in |into |and )[a-zF]+ ){0,3}(?:fees?|charges?|deducted|tax) /;
const INCOME_BEFORE =
  / (?:salary|income|wage|wages|i earn|i make|earning|earns?|rent|revenue|pension of|receive|want|wants|need|needs)(?: (?:of|is|about|around|an?))*$/;
const INCOME_AFTER = /^(?:F )?(?:in |of )?(?:salary|income|interest|rent) (?!P|rate|is|of|at|compound)/;

const COUNTED = /^(?:such |equal )?(?:deposit|payment|contribution|instal+ment|transfer|premium)s? /;

function periodAfter(sentence: Sentence, at: number): At<Frequency> | undefined {
  const following = sentence.frequencies().find((frequency) => frequency.at > at);
  if (!following || following.at - at > 12 || BEARS_INTEREST.test(sentence.before(at, 7))) return undefined;
  const between = sentence.between(at, following.at).replace(HARMLESS_BETWEEN, ' ');
  const next = sentence.after(following.at);
  if (following.at === at + 1 && following.form === 'per' && !next.startsWith(':')) return following;
  if (
    APART.test(between) ||
    OWNS_NEXT_AMOUNT.test(next) ||
    (following.at > at + 1 && /^(?:P|rate|interest|return) /.test(next))
  )
    return undefined;
  // Further apart, the words have to be those of paying.
  if (AT_EDGE.test(between) && PAYING_LINK.test(between)) return following;
  return !isAimedAt(sentence, at) &&
    (between.trim() === '' || PAYING_LINK.test(between) || PAID_BEFORE.test(sentence.before(at)))
    ? following
    : undefined;
}

function periodBefore(sentence: Sentence, at: number): At<Frequency> | undefined {
  const lead = (PERIOD_BEFORE.exec(sentence.before(at, 13)) ?? PERIOD_OPENS.exec(sentence.before(at, 16)))?.[0];
  const period = sentence.frequencyAcross(at, -1, lead);
  // "How much a month gets me to 5,000?" asks for the payment.
  const asked =
    period &&
    /(?:how much|what|which)(?: \w+){0,5}$/.test(sentence.before(period.at, 7)) &&
    !/\b(?:if|of|with|when)\b/.test(`${sentence.before(period.at, 4)} ${lead}`);
  // In "added every six months to a deposit of 800", it is the interest that comes that often.
  const receives = /^ F (?:on|onto|to) (?:an?|the|my|our|his|her|their) \w+ of$/.test(lead ?? '');
  return asked || receives || isAimedAt(sentence, at) ? undefined : period;
}

export function askDirection(sentence: Sentence, at: number): void {
  sentence.ask(sentence.typed(at), 'may be paid in or taken out. Say "deposit" or "withdraw" with it.');
}

function checkIsPayment(sentence: Sentence, at: number): void {
  const after = sentence.after(at);
  if (
    / between N and$| N (?:-|or)$/.test(sentence.before(at)) ||
    (/ N to$/.test(sentence.before(at)) &&
      sentence.numbers().some((other) => other.at === at - 2 && !sentence.says(/ from /)))
  ) {
    sentence.ask(sentence.typed(at - 2, at), 'is a range. Give one amount, or compare two with "vs".');
  } else if (CHARGE_BEFORE.test(sentence.before(at, 4)) || CHARGE_AFTER.test(after)) {
    const message = 'is a flat charge, and I model only a fee in percent. A withdrawal of that size comes close.';
    sentence.decline(sentence.typed(at), message, '50k 5% 20y withdraw=200 every=year');
  } else if (INCOME_BEFORE.test(sentence.before(at)) || INCOME_AFTER.test(after)) {
    sentence.ask(
      sentence.typed(at),
      'sounds like an income. If it is paid in or taken out, say "deposit" or "withdraw" with it.',
    );
  }
}

/** "After ten deposits" and "her 24th payment" give the term, at the payments' own pace. */
function takeCount(sentence: Sentence, perYear: number): void {
  const counts = [...sentence.numbers(), ...sentence.ordinals()].filter(
    (number) => isBare(number) && number.value.isInteger(),
  );
  const count = counts.find(({ at }) => COUNTED.test(sentence.after(at)));
  // Payments at the start run one period past the last of them, and "just after it" would not.
  if (!count || !(perYear <= 365) || sentence.found.values.timing === 'start') return;
  sentence.use(count.at);
  sentence.found.term = termIn(count.value, perYear);
}

export function findPayment(sentence: Sentence): void {
  const payments = sentence.numbers().flatMap((amount) => {
    const { at } = amount;
    const [before, after] = [sentence.before(at), sentence.after(at, 7)];
    const period = periodAfter(sentence, at) ?? periodBefore(sentence, at);
    const monthlyPlan = / (?:sip|rd|recurring deposit)(?: of| is)?$/.test(before) || /^(?:sip|rd) /.test(after);
    if (!period && !monthlyPlan) return [];
    sentence.use(at, period?.at ?? at);
    checkIsPayment(sentence, at);
    const out = amount.value.lt(0) || OUT_BEFORE.test(before) || OUT_AFTER.test(after);
    if (!out && sentence.numbers().length > 0 && (MAYBE_OUT_BEFORE.test(before) || MAYBE_OUT_AFTER.test(after))) {
      askDirection(sentence, at);
    }
    return [{ amount, perYear: period?.perYear ?? 12, periodAt: period?.at, out }];
  });
  const [first, second] = distinct(payments, ({ amount, perYear }) => `${amount.value} ${perYear}`);
  if (first && second) {
    const quote = `${sentence.typed(first.amount.at)} … ${sentence.typed(second.amount.at)}`;
    const message = 'are two regular payments, and I model one. If they fall together, add them up.';
    sentence.decline(quote, message, '5000 7% 20y +300/mo');
  }
  sentence.found.payment = first;
  if (first && !sentence.found.term) takeCount(sentence, first.perYear);
}
