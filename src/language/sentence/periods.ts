/** Places the frequencies that no rate, amount or compounding word has claimed. */
import type { Frequency } from '../scan/items.ts';
import { setCompounding } from './compounding.ts';
import { type At, cue, type Sentence } from './sentence.ts';

const PAYING =
  /\b(?:add(?:s|ing)?|deposit(?:s|ing)?|contribut\w+|top(?:s|ping)?|same|withdraw\w*|put(?:s|ting)?|sav(?:e|es|ing)|pay(?:s|ing)? in|payments?|invests?|sets? aside|again|repeat\w*)\b/;
const PAYS_IT =
  / (?:invest|bank|sav|put|deposit|add|pay|stash)\w* (?:it|that|this|the same|the money)(?: (?:in|away|aside|at|the|end|start|of|instead))*$/;
const AT_EDGE = / (?:end|start|beginning|close) of$/;
const ABOUT_INTEREST = /interest|compound|[P%]|\b(?:percent|grow\w*|rate|return\w*|earn\w*|balance)\b/;
const REGULAR = cue` (?<!(?:no|without|any|further|more|other|extra|additional|or|nor) )(?:annuity|sinking fund|deposits of N|payments of N|contributions of N|instal+ments of N|regular(?:ly)?|recurring|periodic|
  every (?!bit|penny|cent|dollar|time|one|thing|last|single|so|instant|moment|rupee|pound)[a-z]+|per (?!cent|annum)[a-z]+|debit order|standing order|(?:last|final) (?:deposit|payment|contribution)|(?:each|every|per) (?:deposit|payment|paycheck|paycheque|payday|pay|pay period|(?:compounding )?period)) `;

/** The frequency of payments whose size is the question. */
export function askedPeriod(sentence: Sentence): number | undefined {
  const free = sentence
    .frequencies()
    .filter(({ at }) => !/^(?:interest|rate|return|growth|yield|percentage) /.test(sentence.after(at)));
  const inQuestion = free.filter(({ at }) =>
    / (?:how|what|find|calculate|determine) /.test(`${sentence.before(at, 14)} `),
  );
  const candidates = inQuestion.length > 0 ? inQuestion : free;
  const period = candidates.findLast(({ perYear }) => perYear !== 1) ?? candidates.at(-1);
  if (period) sentence.use(...free.filter(({ perYear }) => perYear === period.perYear).map(({ at }) => at));
  return period?.perYear ?? (sentence.says(/ (?:sip|rd) /) ? 12 : undefined);
}

/** Words that promise regular payments. A single sum must not be projected in their place. */
export function regularWords(sentence: Sentence): string | undefined {
  return sentence.quoteOf(REGULAR);
}

/** Whether an unclaimed frequency sounds like that of a payment. */
function soundsPaid(sentence: Sentence, { at, perYear, form }: At<Frequency>): boolean {
  const near = `${sentence.before(at, 5)} F ${sentence.after(at, 4)}`;
  const wide = `${sentence.before(at, 8)} F ${sentence.after(at, 8)}`;
  if (form === 'per' && PAYS_IT.test(sentence.before(at, 8))) return true;
  if (
    AT_EDGE.test(sentence.before(at)) &&
    !/interest|compound|P|credit|grow|gain/.test(`${sentence.before(at, 9)} ${sentence.after(at, 3)}`)
  )
    return true;
  const opens = form === 'per' && sentence.before(at).trim() === '';
  if (
    opens &&
    PAYING.test(sentence.after(at, 14)) &&
    !/interest|bank|account|(?:adds?|by|gains?) P/.test(sentence.after(at, 14).replace(/ (?:at|into|in) .*/, ''))
  )
    return true;
  if (ABOUT_INTEREST.test(near) || /^(?:off |out |ago |(?:[a-z]+ )+by P)/.test(sentence.after(at, 14))) return false;
  return (
    PAYING.test(near) || (form === 'per' && !ABOUT_INTEREST.test(wide) && perYear !== sentence.found.rate?.perYear)
  );
}

function isDenied(sentence: Sentence, at: number): boolean {
  return (
    /\b(?:no|not|never|nothing|without)\b[^P]*$/.test(sentence.before(at, 5)) &&
    !/interest|compound/.test(sentence.before(at, 5))
  );
}

/**
 * The question settles an amount that stands apart from its frequency. Where the payment is what is asked, the only
 * amount is the target. Where the balance is asked, a lone amount beside a paying frequency is the payment.
 */
export function reconsiderPayment(sentence: Sentence, asksPayment: boolean, asksBalance: boolean): void {
  const { found } = sentence;
  const { payment, lumps } = found;
  const [lump] = lumps;
  if (asksPayment && payment && !lump && payment.periodAt !== payment.amount.at + 1) {
    if (payment.periodAt !== undefined) sentence.release(payment.periodAt);
    found.lumps = [{ ...payment.amount, principal: 0, target: 1, interest: false }];
    found.payment = undefined;
  }
  if (!asksBalance || payment || !lump || lumps.length > 1) return;
  const period = sentence
    .frequencies()
    .find(
      (each) =>
        each.form === 'per' &&
        (soundsPaid(sentence, each) ||
          / (?:annuity|account|fund|plan) at the \w+ of$/.test(sentence.before(each.at))) &&
        !isDenied(sentence, each.at),
    );
  if (!period) return;
  const leads =
    period.at < lump.at && !/[.?!;P]|interest| (?:to|and|with) (?:\w+ )?$/.test(sentence.between(period.at, lump.at));
  const follows =
    period.at > lump.at &&
    /^(?:in|into|to) [^.?!;,]* (?:end|start|beginning|close) of $/.test(
      sentence.between(lump.at, period.at).trimStart(),
    );
  const again =
    period.at > lump.at &&
    PAYS_IT.test(sentence.before(period.at, 8)) &&
    !/[.?!;PT]/.test(sentence.between(lump.at, period.at));
  if (!leads && !follows && !again) return;
  sentence.use(period.at);
  found.payment = { amount: lump, perYear: period.perYear, periodAt: period.at, out: false };
  found.lumps = [];
}

/** One that is left is the compounding, unless it sounds like a payment with no amount. */
export function placeFrequencies(sentence: Sentence): void {
  const { payment, rate } = sentence.found;
  const left = sentence
    .frequencies()
    .filter(({ at, perYear }) => perYear !== payment?.perYear && !isDenied(sentence, at));
  const paid = left.filter((frequency) => soundsPaid(sentence, frequency));
  for (const { at } of paid) {
    const message =
      'may be a regular payment, and I cannot tell its amount. Write it like "200 a month", or leave it out.';
    sentence.ask(sentence.typed(at), message);
  }
  const loose = left.filter((each) => !paid.includes(each) && each.perYear !== 1 && each.perYear !== rate?.perYear);
  const adrift = loose.find(
    ({ at }) =>
      !/[NPT]|interest|compound|rate|account|pay|credit/.test(`${sentence.before(at, 3)} ${sentence.after(at, 3)}`),
  );
  // "Each month … 0.4%" is more likely a month's rate than a year's.
  const small =
    rate && !rate.perYear && rate.percent.abs().lte(2) ? loose.find(({ form }) => form === 'per') : undefined;
  const unclear = adrift ?? small;
  if (unclear && !sentence.found.values.compound) {
    sentence.ask(
      sentence.typed(unclear.at),
      'does not say what happens that often. Is it the compounding, the rate or a payment?',
    );
  }
  setCompounding(
    sentence,
    loose.map(({ at }) => at),
  );
}
