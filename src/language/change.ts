/** Reads a message as a change to a scenario: "what if 7%?", "5 more years", or the value that the bot asked for. */
import type { Decimal } from '../finance/decimal.ts';
import { termOf } from '../finance/plan.ts';
import { type Item, isBare, numberAt, wordAt, words } from './scan/items.ts';
import { scan } from './scan/scan.ts';
import { addTerms } from './scan/time.ts';
import { type DecimalMark, markIn } from './scan/tokens.ts';
import { setCompounding } from './sentence/compounding.ts';
import { amountValue, askAboutRest, everyValue, gather, settledValues } from './sentence/gather.ts';
import type { Sentence } from './sentence/sentence.ts';
import { readTerse } from './terse.ts';
import { amountText, type Name, PER_YEAR, type Reading, TERM_NAMES, termValues, type Values } from './values.ts';

export interface Hints {
  /** The values that the bot asked for, which bare numbers fill in order. */
  readonly awaiting?: readonly Name[];
  /** As after "vs": `+200/mo` is the deposit, not an addition to it. */
  readonly replaces?: boolean;
}

/** A change has no other words, so that an unrelated remark with a number in it is never taken for one. */
const VOCABULARY =
  words(`what whats how about if and but ok okay so now then say suppose assume try use make change set switch i we it its
  that the a an my our is was were be are at for over in of to with instead rather only just please pls thanks sorry oh actually meant mean
  maybe around roughly lets id can could do did does get got gets had have has go goes went also too as well on top by after
  add added adding put putting pay paying save saved saving invest invested deposit deposits deposited depositing contribute contribution
  withdraw withdrew withdrawing withdrawal withdrawals take took taking out start started starting begin beginning end initial principal amount
  target goal want wanted need reach aim rate interest return returns earn earns earned apy aer apr compound compounded compounding compounds simple
  inflation tax taxed taxes fee fees increase increasing rising rises raise term years time wait waited leave left keep kept
  more extra another additional further longer higher up plus less fewer lower shorter down sooner earlier later no without drop point points`);

const MORE =
  / (?:more|extra|another|additional|further|longer|higher|later|up by|on top|up P|(?:increase|raise)(?: \w+){0,2} by) /;
const LESS = / (?:less|fewer|lower|shorter|sooner|earlier|down by|down P|drop(?: \w+){0,2} by) /;
const REMOVED: readonly (readonly [RegExp, readonly Name[]])[] = [
  [
    / (?:no|without|drop)(?: the)? (?:deposits?|contribution|withdrawals?) /,
    ['deposit', 'withdraw', 'every', 'timing', 'increase'],
  ],
  [/ (?:no|without|drop)(?: the)? fees? /, ['fee']],
  [/ (?:no|without|drop)(?: the)? tax(?:es)? /, ['tax', 'taxed']],
  [/ (?:no|without|drop)(?: the)? inflation /, ['inflation']],
];

function numberIn(value: string | undefined): Decimal | undefined {
  return value === undefined ? undefined : numberAt(scan(value, 'none'), 0)?.value;
}

/** Turns "5 more years" and "1% lower" into the values that they lead to. */
function applyRelative(sentence: Sentence, values: Values, base: Values, sign: number): void {
  const { rate, term, payment, lumps } = sentence.found;
  const moved = (name: Name, by: Decimal): Decimal | undefined => numberIn(base[name])?.plus(by.times(sign));
  const unclear = (): void =>
    sentence.ask(
      undefined,
      'I cannot tell what that comes to. Give the new value itself, such as 7%, 20 years or 300 a month.',
    );
  if ([rate, term, payment, lumps[0]].filter(Boolean).length > 1) unclear();
  if (rate) {
    const name = base.apy ? 'apy' : 'rate';
    const percent = base[name]?.includes('/') || (rate.perYear ?? 1) > 1 ? undefined : moved(name, rate.percent);
    if (percent) Object.assign(values, { rate: '', [name]: `${percent}%` });
    else unclear();
  } else if (term) {
    const unit = TERM_NAMES.find((name) => base[name]);
    const count = unit && numberIn(base[unit]);
    for (const name of TERM_NAMES) delete values[name];
    if (count)
      Object.assign(
        values,
        termValues(addTerms(termOf(count, PER_YEAR[unit]), termOf(term.count.times(sign), term.perYear))),
      );
    else unclear();
  } else if (payment) {
    const name =
      payment.out || (base.withdraw && !sentence.says(/ (?:add|deposit|save|put)\w* /)) ? 'withdraw' : 'deposit';
    const total = moved(name, payment.amount.value);
    if (total && (base.every ?? 'month') === values.every)
      Object.assign(values, { deposit: '', [name]: amountText(total) });
    else if (total || sign < 0) unclear();
  } else if (lumps[0]) {
    const name = values.target ? 'target' : 'principal';
    const total = sentence.says(/ (?:start|begin|initial|principal|target|goal)\w* /)
      ? moved(name, lumps[0].value)
      : undefined;
    if (total) values[name] = amountText(total);
    else unclear();
  }
}

function placeLump(sentence: Sentence, values: Values, base: Values): void {
  const [lump, extra] = sentence.found.lumps;
  if (!lump) return;
  const paying =
    sentence.says(/ (?:deposits?|contribution|withdrawals?) (?:\w+ )?N /) && (base.deposit ?? base.withdraw);
  const aims =
    lump.target >= 3 ||
    base.solve === 'principal' ||
    (base.target && !numberIn(base.principal)?.gt(0) && lump.principal === 0);
  const unsaid =
    lump.principal === 0 &&
    !aims &&
    !paying &&
    ((isBare(lump) && lump.value.lte(100)) || base.target || sentence.says(/ add\w* /));
  if (extra || unsaid)
    sentence.ask(
      sentence.typed((extra ?? lump).at),
      'could be several things. Say which, as in 7%, 20 years, 200 a month, principal=5000 or target=50k.',
    );
  values[paying ? (base.deposit ? 'deposit' : 'withdraw') : aims ? 'target' : 'principal'] = amountValue(
    sentence,
    lump,
  );
}

function inWords(items: readonly Item[], text: string, base: Values, hints: Hints): Reading | undefined {
  const { sentence } = gather(items, text);
  const loose = sentence.frequencies();
  const [period] = loose;
  const paying =
    hints.awaiting?.includes('every') ||
    (period?.form === 'per' && base.every) ||
    sentence.says(/ (?:deposit|pay|sav|put|withdr)\w* (?:\w+ )?F /);
  if (period && paying) sentence.found.values.every = everyValue(period.perYear);
  else
    setCompounding(
      sentence,
      loose.map(({ at }) => at),
    );
  askAboutRest(sentence);
  const values = settledValues(sentence);
  placeLump(sentence, values, base);
  for (const [pattern, names] of REMOVED) if (sentence.says(pattern)) for (const name of names) values[name] = '';
  const edge = sentence.quoteOf(/ (?:start|beginning|end) (?!with|from|at|up)/);
  if (edge && Object.keys(values).length === 0) values.timing = edge.toLowerCase() === 'end' ? 'end' : 'start';

  const adds =
    !hints.replaces &&
    !hints.awaiting?.length &&
    sentence.found.payment &&
    sentence.says(/ add(?:ed|ing)? /) &&
    !sentence.says(/ instead /);
  const more = sentence.says(MORE) || /\b(?:more|extra|further)\b/i.test(text) || adds;
  if (more || sentence.says(LESS)) applyRelative(sentence, values, base, more ? 1 : -1);
  return Object.keys(values).length > 0 ? { values, problems: sentence.problems } : undefined;
}

/** Undefined where the text is no change at all. */
export function readChange(text: string, usual: DecimalMark, base: Values, hints: Hints): Reading | undefined {
  const scanned = scan(text, markIn(text, usual));
  const lead = /^(?:what|how)$/.test(wordAt(scanned, 0)) && /^(?:if|about)$/.test(wordAt(scanned, 1)) ? 2 : 0;
  const items = scanned.slice(lead).filter((item) => item.type !== 'word' || !/^[?!.]$/.test(item.text));
  const { awaiting = [] } = hints;
  const figures = items.filter((item) => item.type !== 'word');
  const known = items.every((item) => item.type !== 'word' || VOCABULARY.has(item.text) || !/\p{L}/u.test(item.text));

  const bare = figures.length > 0 && figures.every((item) => item.type === 'number' && !item.percent && !item.plus);
  const unnamed = items.every(
    (item) =>
      item.type !== 'word' || /^(?:,|its|it|is|about|say|i|have|with|meant|mean|just|oh|sorry)$/.test(item.text),
  );
  if (bare && unnamed && figures.length <= awaiting.length) {
    const money = awaiting.filter((name) => /^(?:target|interest|principal|deposit|withdraw)$/.test(name));
    const names = figures.length === 1 && !isBare(figures[0] as never) ? money : awaiting;
    if (names.length > 0)
      return {
        values: Object.fromEntries(figures.map((item, index) => [names[index], text.slice(item.start, item.end)])),
        problems: [],
      };
  }
  const terse = readTerse(items, text, ['principal']);
  const marked =
    terse.strays.length === 0 &&
    (/[=±]|\+\s?\W?\d/.test(text) ||
      terse.values.currency ||
      (figures.length > 1 && (hints.replaces || awaiting.length > 0)));
  if (marked && !/\b(?:more|extra|further)\b/i.test(text)) {
    // A payment's own period replaces the one that it had.
    const ownPeriod = /[/a-z]{3}/i.test(terse.values.deposit ?? terse.values.withdraw ?? '');
    return { values: { ...(ownPeriod && { every: '' }), ...terse.values }, problems: terse.problems };
  }
  return known ? inWords(items, text, base, hints) : undefined;
}
