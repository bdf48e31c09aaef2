/** Runs the refiners over a sentence, and writes what they found as named values. */
import { Decimal } from '../../finance/decimal.ts';
import { type Item, numberAt, type Quantity } from '../scan/items.ts';
import { amountText, periodName, termValues, type Values } from '../values.ts';
import { findCompounding } from './compounding.ts';
import { dropHarmless, withoutOptions } from './harmless.ts';
import { findLumps } from './lumps.ts';
import { findMultiple } from './multiples.ts';
import { findPayment } from './payments.ts';
import { type Asks, readAsks } from './question.ts';
import { findRates } from './rates.ts';
import { cue, gap, Sentence } from './sentence.ts';
import { findTerm } from './terms.ts';

const ABBREVIATIONS = /^(?:approx|p|a|c|i|s|e|g|rs|mr|mrs|ms|dr|st|no|yr|yrs|mo|vs|etc|inc)$/;
const AT_START = cue` (?:(?:start|beginning|first day|first|O|O day|top|outset|onset|opening|commencement|dawn|head) of (?:(?:the )?(?:month|quarter|week|year(?! N))|F)|annuity (?:- )?due|(?<!(?:thanks|thank you|thx|ta|cheers|thanx|thnx|appreciated|much|all|help) )in advance|
  (?:as|when) F (?:begins|starts|opens)|(?:month|year|period|quarter|week)s? (?:- )?(?:start|beginning|begins|starts|opens)|(?:starting|beginning) (?:today|now|immediately|right)|
  (?:first|O) (?:N |deposit |payment |contribution )${gap(3)}(?<!from )(?:today|now|immediately|right away|straight away)|F (?:on the (?:O|first)|up front|upfront)|(?:start|beginning) of (?:each|every|the) (?:\w+ )?period|paid at the (?:start|beginning)) `;
const AT_END =
  / (?:(?:end|close|last day) of (?:the month|the year|F)|ordinary annuity|in arrears|(?:month|year|period|quarter|week)s? (?:- )?(?:end|ends|closes)|F (?:ends|closes)) /;

/** A full stop after an abbreviation ends no sentence. */
function withoutAbbreviationDots(items: readonly Item[], text: string): Item[] {
  return items.filter((item, at) => {
    if (item.type !== 'word' || item.text !== '.') return true;
    const previous = items[at - 1];
    const lowerFollows = /^\.\s*[a-z]/.test(text.slice(item.start, item.start + 3));
    if (previous?.type === 'word')
      return !(ABBREVIATIONS.test(previous.text) && previous.text.length > 1 && previous.end === item.start);
    return !(lowerFollows && /(?:yrs?|mos?)$/i.test(text.slice(item.start - 3, item.start)));
  });
}

function findTiming(sentence: Sentence): void {
  const { values } = sentence.found;
  const days = sentence
    .ordinals()
    .filter(
      ({ at }) =>
        /^(?:day )?of (?:F|the month)/.test(sentence.after(at)) || / (?:F|paid|in) on the$/.test(sentence.before(at)),
    );
  sentence.use(...days.map(({ at }) => at));
  const late = days.find(({ value }) => !value.eq(1));
  if (late?.value.lt(28))
    sentence.ask(
      sentence.typed(late.at),
      'is in the middle of the period. Shall I count payments at the start or at the end?',
      { name: 'timing' },
    );
  let opening = false;
  for (const { at } of sentence.frequencies()) {
    // "Each January 1" and "every December 31".
    const day = /(?:jan|dec)\w*$/i.test(sentence.typed(at)) ? numberAt(sentence.items, at + 1)?.value : undefined;
    if (day?.eq(/jan/i.test(sentence.typed(at)) ? 1 : 31)) sentence.use(at + 1);
    opening ||= /begin|start/i.test(sentence.typed(at)) || !!day?.eq(1);
    const moment = / (?:at|on) the (?:very )?(\w+) of$/.exec(sentence.before(at))?.[1];
    if (moment && !/^(?:end|close|last|finish|conclusion|rate|O)$/.test(moment) && !AT_START.test(` ${moment} of F `)) {
      sentence.ask(sentence.typed(at - 2, at), 'is no time that I model. Are payments at the start or at the end?', {
        name: 'timing',
      });
    }
  }
  if ((opening || sentence.says(AT_START)) && !late) values.timing = 'start';
  else if (sentence.says(AT_END)) values.timing = 'end';
}

export function gather(items: readonly Item[], text: string): { sentence: Sentence; asks: Asks } {
  const sentence = new Sentence(text, withoutAbbreviationDots(withoutOptions(items), text));
  const asks = readAsks(sentence);
  dropHarmless(sentence);
  findTiming(sentence);
  findRates(sentence, asks.years && !sentence.says(/ T /) ? 'years' : asks.rate ? 'rate' : undefined);
  findCompounding(sentence);
  findTerm(sentence, asks.years && !sentence.says(/ T /));
  findMultiple(sentence);
  findPayment(sentence);
  findLumps(sentence);
  return { sentence, asks };
}

/** A doubtful or broken numeral is passed on as typed, for validation to ask about. */
export function amountValue(sentence: Sentence, amount: Quantity, factor = new Decimal(1)): string {
  if (amount.otherwise || amount.malformed) return sentence.text.slice(amount.start, amount.end);
  const text = amountText(amount.value.times(factor));
  return amount.currency?.length === 1 ? amount.currency + text : text + (amount.currency ?? '');
}

export function everyValue(perYear: number): string {
  return periodName(perYear) ?? (Number.isNaN(perYear) ? 'bimonthly' : `${Number((1 / perYear).toPrecision(6))} years`);
}

/** Everything but the lump sums, whose roles depend on the question. */
export function settledValues(sentence: Sentence): Values {
  const { rate, term, payment, values } = sentence.found;
  const { timing, ...rest } = values;
  const per = rate?.perYear && rate.perYear !== 1 ? `/${everyValue(rate.perYear)}` : '';
  return {
    ...rest,
    ...(rate && { [rate.effective && !per ? 'apy' : 'rate']: `${rate.percent}%${per}` }),
    ...(term && termValues(term)),
    ...(payment && {
      [payment.out ? 'withdraw' : 'deposit']: amountValue(sentence, {
        ...payment.amount,
        value: payment.amount.value.abs(),
      }),
      every: everyValue(payment.perYear),
    }),
    ...(timing && { timing }),
  };
}

/** Asks about every figure that no refiner could place. */
export function askAboutRest(sentence: Sentence): void {
  for (const { at } of [...sentence.percentages(), ...sentence.ordinals(), ...sentence.terms()]) {
    sentence.ask(sentence.typed(at), 'is a figure that I cannot place. Say what it is, or leave it out.');
  }
  const { rate } = sentence.found;
  if (rate?.bare && rate.percent.abs().lt(1) && !rate.percent.isZero()) {
    const choices = [rate.percent.times(100), rate.percent].map((percent) => ({
      label: `${percent}%`,
      values: { rate: `${percent}%` },
    }));
    sentence.ask(sentence.typed(rate.at), `could be ${choices[0]?.label} or ${choices[1]?.label}. Which is it?`, {
      name: 'rate',
      choices,
    });
  }
}
