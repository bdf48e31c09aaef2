/** Numbers that are no part of the sum: list labels, answer options, rounding instructions, product names. */
import { inYears } from '../../finance/plan.ts';
import { glued, type Item, isBare, numberAt, wordAt } from '../scan/items.ts';
import { cue, type Sentence } from './sentence.ts';

const LABEL_BEFORE = cue` (?:q|qn|ques|question|problem|prob|exercise|ex|example|chapter|ch|section|unit|lesson|page|
  pg|part|task|item|number|no|#|grade|class|level|paper|sheet|worksheet|quiz|homework|hw|assignment|module|set|step|
  tier|series|ticket|form|& p|sp|snp|ftse|nifty|nasdaq|asx|dax|russell|fortune|covid|pillar|säule|pilier)(?: [.#:-])?$`;
const PRECISION_AFTER = cue`^(?:- )?(?:decimals?|dp|d |places?|significant|sig|sf|s \. f|digits?|figures?|marks?|
  points? [)\]]|pts|am |oclock|stars?)`;
const PRODUCTS = /^(?:401 ?\(?k\)?|403 ?\(?b\)?|457 ?\(?b\)?|80c)/i;
const COUNTED_THINGS = cue`^(?:[a-z]+ )?(?:accounts?|funds?|pots?|deposits?|payments?|instal+ments?|contributions?|parts?|
  sums?|amounts?|investments?|plans?|options?|rates?|banks?|bonds?|cds?|shares?|times|periods?|schemes?|loans?|of|x|fold|
  each|equal|more|units?|coins?|certificates?|notes?) `;

function optionLabel(items: readonly Item[], at: number): number | undefined {
  const word = wordAt(items, at);
  const number = numberAt(items, at);
  const place =
    number?.value.lte(6) && isBare(number) ? number.value.toNumber() : ['a', 'b', 'c', 'd', 'e'].indexOf(word) + 1;
  const roman = ['i', 'ii', 'iii', 'iv', 'v'].indexOf(word) + 1;
  const closed = /^[).:\]]$/.test(wordAt(items, at + 1));
  return closed && (place || roman) ? place || roman : undefined;
}

function areAlike(figures: readonly Item[]): boolean {
  return new Set(figures.map((item) => (item.type === 'number' ? `${item.percent}` : item.type))).size === 1;
}

/** Three or more labels in order, each with one figure or "none of these", are answers to choose from. */
export function withoutOptions(items: readonly Item[]): readonly Item[] {
  const labels = items.flatMap((_, at) => (optionLabel(items, at) ? [at] : []));
  for (const first of labels.filter((at) => optionLabel(items, at) === 1)) {
    const run = [first];
    for (const at of labels) {
      const last = run.at(-1) ?? first;
      if (at > last + 2 && at <= last + 9 && optionLabel(items, at) === run.length + 1) run.push(at);
    }
    const figures = (at: number): number =>
      items.slice(at + 2, at + 5).findIndex((item) => item.type === 'number' || item.type === 'term');
    if (run.length < 3 || run.filter((at) => figures(at) >= 0).length < run.length - 1) continue;
    if (!areAlike(run.flatMap((at) => (figures(at) < 0 ? [] : (items[at + 2 + figures(at)] ?? []))))) continue;
    const last = run.at(-1) ?? first;
    return [...items.slice(0, first), ...items.slice(last + 3 + Math.max(0, figures(last)))];
  }
  // Or they simply follow the question: "… worth? 1,200, 1,250 or 1,300".
  const opens = items.findLastIndex(
    (_, at) => /^(?:\?|options?|choices?|answers?)$/.test(wordAt(items, at)) && at < items.length - 3,
  );
  const tail = items.slice(opens + 1);
  const isOption = (item: Item): boolean =>
    item.type !== 'word' || /^(?:\W|or|is|it|are|none|of|these|the|above)$/.test(item.text);
  const figures = tail.filter((item) => item.type !== 'word');
  return opens > 0 && figures.length >= 3 && areAlike(figures) && tail.every(isOption)
    ? items.slice(0, opens + 1)
    : items;
}

function isHarmless(sentence: Sentence, at: number): boolean {
  const number = numberAt(sentence.items, at);
  if (!number) return false;
  const [before, after] = [sentence.before(at, 4), sentence.after(at, 4)];
  const next = sentence.tokens[at + 1] ?? '';
  if (/ nearest(?: whole)?$/.test(before)) return true;
  if (number.spelled && /^(?:thanks|thx|cheers|ta) a /i.test(sentence.typed(at - 1, at))) return true;
  if (PRODUCTS.test(sentence.text.slice(number.start, number.start + 7)) && !number.currency) return true;
  if (at === 0 && /^\d+\.\d\d?\.\d\d?$/.test(sentence.typed(at))) return true;
  // "2.7 Find …" and the second half of "Problem 5-18".
  if (at === 0 && /^\d\d?\.\d\d? [A-Z][a-z]* /.test(sentence.text) && sentence.numbers().length > 1) return true;
  if (/^[-.]$/.test(sentence.tokens[at - 1] ?? '') && glued(sentence.items, at) && glued(sentence.items, at - 1)) {
    if (numberAt(sentence.items, at - 2) && LABEL_BEFORE.test(sentence.before(at - 2, 4))) return true;
  }
  if (at === 0 && number.scale === 'b' && /^[.):]$/.test(next)) return true;
  if (!isBare(number) || number.plus) return false;
  const small = number.value.lt(100) && number.value.gte(0);
  const opensLine =
    at === 0 ||
    (next === ')' && number.value.lt(10) && !before.includes('(')) ||
    /^[.?!([:]$/.test(sentence.tokens[at - 1] ?? '');
  if (
    small &&
    opensLine &&
    glued(sentence.items, at + 1) &&
    (/^[)\]]$/.test(next) || (at === 0 && /^[.:]$/.test(next)))
  )
    return true;
  if (small && at === 0 && /^\( [a-z]+ \)/.test(after)) return true;
  if (
    number.value.eq(529) &&
    (/^(?:plan|account|college|fund|savings)|^ $/.test(after) || (at === 0 && /^(?:for|has|is|:|,) (?!T)/.test(after)))
  )
    return true;
  if (number.value.eq(529) && / (?:a|my|our|her|his|their|the|[a-z]+s)$/.test(before) && !/^F/.test(after)) return true;
  // Actuaries write a rate compounded four times a year as j4.
  if (before.endsWith(' j') && glued(sentence.items, at) && sentence.says(/ compound\w* F /)) return true;
  // "Compounded daily (365)" says it twice.
  const restated = sentence.tokens[at - 1] === '(' && next === ')' ? sentence.frequencyAt(at - 2) : undefined;
  if (restated && number.value.eq(restated.perYear) && /compound/.test(before)) return true;
  if (
    small &&
    /^of us /.test(after) &&
    sentence.says(/ (?:in total|altogether|between us|combined) /) &&
    !sentence.says(/ (?:each|apiece) /)
  )
    return true;
  if (number.value.eq(72) && / rule of$/.test(before)) return true;
  const labelled =
    LABEL_BEFORE.test(before) || (at === 2 && /^(?:q|question|ex|no|problem)$/.test(sentence.tokens[0] ?? ''));
  if (
    (labelled &&
      number.value.lte(500) &&
      !/^F /.test(after) &&
      (small || / (?:p|sp|snp|ftse|page|nasdaq|asx|fortune)$/.test(before))) ||
    (small && PRECISION_AFTER.test(after))
  )
    return true;
  // The 1 of a quoted formula, and "one" as a pronoun or an article.
  if (
    number.value.eq(1) &&
    ((number.spelled && !/^(?:\w+ )?(?:points?|percent)/.test(after)) ||
      (/ \($/.test(before) && /^\+ [a-z]/.test(after)))
  )
    return true;
  // "Her two children" counts people, which matters only if each of them pays or gets something.
  const counts =
    number.spelled &&
    number.value.isInteger() &&
    number.value.lte(12) &&
    /^(?!and |has |was )(?:[a-z]+ )?(?:[a-z]{2,}s|children|people|men|women) /.test(after);
  return (
    !!counts &&
    !COUNTED_THINGS.test(after) &&
    !sentence.says(/ (?:each|apiece|both|per|equally|between|among|split|share) /)
  );
}

export function dropHarmless(sentence: Sentence): void {
  for (const { at } of sentence.numbers()) if (isHarmless(sentence, at)) sentence.use(at);
  for (const { at, value } of sentence.percentages()) {
    const precision = / (?:nearest|within)(?: \S+)?$/.test(sentence.before(at, 2)) && value.lte(1);
    if (precision || (value.eq(100) && /^(?:plus|\+|sure|certain|safe) /.test(sentence.after(at)))) sentence.use(at);
  }
  for (const { at } of sentence.ordinals()) {
    if (
      /^(?:- )?(?:decimal|grade|class|standard|edition|time|try|attempt|place|party|of a) /.test(sentence.after(at)) ||
      / nearest$/.test(sentence.before(at))
    )
      sentence.use(at);
  }
  for (const { at, term } of sentence.terms()) {
    // "A 365-day year" and "52 weeks a year" restate the calendar.
    const restates =
      term.perYear > 1 && inYears(term).eq(1) && /^(?:year |F |(?:in|to) (?:T|the year))/.test(sentence.after(at));
    if (restates && (sentence.frequencyAt(at + 1)?.perYear ?? 1) === 1)
      sentence.use(at, at + 1, ...(sentence.tokens[at + 2] === 'T' ? [at + 2] : []));
    if (
      / (?:nearest(?: whole)?|(?:O|N|half|tenth|hundredth) of)$/.test(sentence.before(at, 3)) &&
      / nearest /.test(`${sentence.before(at, 5)} `)
    )
      sentence.use(at);
  }
  for (const { at } of sentence.frequencies()) {
    if (/ (?:not|than|instead of)$/.test(sentence.before(at, 2))) sentence.use(at);
  }
}
