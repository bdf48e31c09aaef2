/** Signs that a sentence with the numbers of a projection means something a little different. */
import { declineExtra } from './ends.ts';
import { askDirection } from './payments.ts';
import { regularWords } from './periods.ts';
import type { Asks } from './question.ts';
import { cue, type Sentence } from './sentence.ts';

const WHAT_REMAINS = / (?:remains?|remaining|(?:is|be|whats|much|have) left(?! with)) /;
const THE_FALL = / (?:lose|lost|loss|depreciation|drop|fallen) /;

/** `mayAskStart` says that the question could be about the starting amount. */
export function checkProjection(sentence: Sentence, asks: Asks, mayAskStart: boolean): void {
  const { lumps, payment, multiple, rate, term } = sentence.found;
  const [first, second] = lumps;
  if (second) declineExtra(sentence, second);
  if (multiple && rate && term) {
    const message =
      'I have a rate, a term and a multiple, which is one too many. Leave out the one that you want to know.';
    sentence.ask(undefined, message);
  }
  if (first?.interest && mayAskStart) {
    const message = 'sounds like interest, not the starting amount. What did it start with?';
    sentence.ask(sentence.typed(first.at), message, { name: 'principal' });
  }
  if (first && payment && !payment.out && WHAT_REMAINS.test(asks.outline) && sentence.problems.length === 0) {
    askDirection(sentence, payment.amount.at);
  }
  const fall = rate?.percent.lt(0) && THE_FALL.exec(asks.outline)?.[0].trim();
  if (fall && !/ (?:worth|left|remain\w*) /.test(asks.outline)) {
    sentence.ask(fall, 'asks for the fall in value. Ask what it is worth, and the reply shows the loss too.');
  }
}

const TAKEN_BACK = cue` (?:(?:scrap|scratch|strike|cancel|forget|ignore|disregard) (?:that|this|those|the (?:F|deposits?|top))|never ?mind|was going to (?:add|put|pay|save)|
  changed my mind|no (?:more |further )?(?:deposits|contributions|top - ups)) `;

/** Regular payments must be neither dropped nor kept against the words. `solve` is what is asked. */
export function checkPayments(sentence: Sentence, solve: string | undefined): void {
  const { lumps, payment } = sentence.found;
  const regular = !payment && lumps.length > 0 && solve !== 'deposit' && solve !== 'withdraw' && regularWords(sentence);
  if (regular) {
    sentence.ask(regular, 'sounds like regular payments, and I cannot tell how often. Write them like "200 a month".');
  }
  const takenBack = payment && !payment.out && sentence.quoteOf(TAKEN_BACK);
  if (takenBack) sentence.ask(takenBack, 'may cancel the regular payment. Send only the figures that still apply.');
}

/** With tax in play, "the interest" has two values. */
export function checkInterest(sentence: Sentence): void {
  if (!sentence.found.values.tax || sentence.says(/ (?:before tax|gross interest|pre (?:- )?tax) /)) return;
  const message = 'Interest could be before or after tax. The balance comes with the interest and the tax beside it.';
  sentence.ask(undefined, message, { name: 'solve', choices: [{ label: 'Show them all', values: { solve: '' } }] });
}
