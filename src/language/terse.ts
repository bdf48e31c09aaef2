/** Reads the command syntax: named values, marked values, and bare numbers in order. It lets no word pass unread. */
import { closest, distance } from 'fastest-levenshtein';
import { currencyNamed } from './currency.ts';
import { glued, type Item, isBare, numberAt, type Quantity, wordAt, words } from './scan/items.ts';
import { NAMED, NAMES, type Name, type Problem, type Reading, TERM_NAMES, type Values } from './values.ts';

export interface Terse extends Reading {
  /** Items that the syntax has no place for. */
  readonly strays: readonly Item[];
  /** The amount stood right before the compounding word, as in `200 monthly`, so a deposit may have been meant. */
  readonly depositLike: boolean;
}

const FILLER = words(', ; / • | @ " \' ( ) ? ! . = -- compounded compounding compound interest');
const RATE_LABELS = words('apy aer apr');
/** `3% inflation`, `1% fee`. */
const LABELLED: readonly Name[] = ['inflation', 'fee', 'tax', 'increase'];
/** A fourth bare number is a compounding count only if it is a usual one. */
const USUAL_COUNTS = [1, 2, 3, 4, 6, 12, 24, 26, 52, 360, 365, 366, 8760];

class Sheet {
  readonly values: Values = {};
  readonly problems: Problem[] = [];

  set(name: Name, value: string): void {
    const earlier = this.values[name];
    if (earlier === undefined) this.values[name] = value;
    else if (earlier !== value) {
      const message = `is a second value for ${name}. Give one, or put "compare" first and "vs" between them.`;
      this.problems.push({ status: 'invalid', quote: value, name, message });
    }
  }

  has(...names: readonly Name[]): boolean {
    return names.some((name) => this.values[name] !== undefined);
  }
}

/** The number of items, from `at`, that make one value: `200 a month`, `5% apy`, `half-year`, `5x00`. */
function valueLength(items: readonly Item[], at: number): number {
  let length = 1;
  while (glued(items, at + length) && !/^[,;|?!)"]$/.test(wordAt(items, at + length))) {
    if (wordAt(items, at + length) === '.' && !glued(items, at + length + 1)) break;
    length++;
  }
  const next = items[at + length];
  if (numberAt(items, at) && next?.type === 'frequency' && next.form === 'per') length++;
  const labelled = numberAt(items, at) && RATE_LABELS.has(wordAt(items, at + length));
  return length + (labelled && !/^[=:]$/.test(wordAt(items, at + length + 1)) ? 1 : 0);
}

/** `rate=8`, `Rate: 8%`, `--rate 8`, and with `loose` also `rate 8`. Gives the name, the value and the items taken. */
function namedAt(items: readonly Item[], at: number, text: string, loose: boolean): [Name, string, number] | undefined {
  const item = items[at] as Item;
  // "every" has joined its period by now, unless a sign came between.
  const name = NAMED.get(item.type === 'word' ? item.text : '');
  if (!name) return undefined;
  const signed = /^[=:]$/.test(wordAt(items, at + 1));
  const flagged = wordAt(items, at - 1) === '--';
  let from = at + (signed ? 2 : 1);
  const first = items[from];
  const takesWord = ['timing', 'taxed', 'solve', 'currency'].includes(name);
  if (!signed && !flagged && !(loose && first && (first.type !== 'word' || takesWord))) return undefined;
  if (
    !signed &&
    (name === 'interest' ||
      wordAt(items, at) === 'pv' ||
      (first?.type === 'frequency') !== (name === 'compound' && first?.type !== 'number'))
  )
    return undefined;
  // Textbooks call both the compounding count and the years n. Beside t, it is the count.
  if (wordAt(items, at) === 'n' && !/\bt\s?=/i.test(text)) return undefined;
  if (!signed && name === 'compound' && numberAt(items, from)?.percent) return undefined;
  if (!first || (wordAt(items, from + 1) === '=' && first.type === 'word')) return [name, '', from - at];
  let length = valueLength(items, from);
  if (wordAt(items, from) === '"') {
    const close = items.findIndex((_, index) => index > from && wordAt(items, index) === '"');
    if (close > 0) return [name, text.slice(first.end, items[close]?.start).trim(), close + 1 - at];
    length = valueLength(items, ++from);
  }
  const value = text.slice(items[from]?.start ?? text.length, items[from + length - 1]?.end);
  const percentage = numberAt(items, from)?.percent;
  return [name === 'interest' && percentage ? 'rate' : name, value, from + length - at];
}

function unknownName(typed: string): Problem {
  const nearest = closest(typed, [...NAMES]);
  const hint = distance(typed, nearest) <= 2 ? `Did you mean ${nearest}?` : 'Type help calc for the names.';
  return { status: 'invalid', quote: typed, message: `is not a name that I know. ${hint}` };
}

/** Takes the `name=value` pairs out of a sentence. */
export function takeNamed(items: readonly Item[], text: string): Reading & { rest: Item[] } {
  const sheet = new Sheet();
  const rest: Item[] = [];
  for (let at = 0; at < items.length; at++) {
    const tight = wordAt(items, at + 1) === '=' && glued(items, at + 1) && wordAt(items, at).length > 2;
    const named =
      tight && !/^(?:\?|what|how)$/.test(wordAt(items, at + 2)) ? namedAt(items, at, text, false) : undefined;
    if (named) {
      sheet.set(named[0], named[1]);
      at += named[2] - 1;
    } else rest.push(items[at] as Item);
  }
  return { values: sheet.values, problems: sheet.problems, rest };
}

/** A value that its own marks place. Gives the items taken, or 0. */
function takeMarked(items: readonly Item[], at: number, text: string, sheet: Sheet): number {
  const item = items[at] as Item;
  const typed = (from: number, length: number): string => text.slice(items[from]?.start, items[from + length - 1]?.end);
  const next = items[at + 1];
  const per = next?.type === 'frequency' && next.form === 'per' ? 1 : 0;
  const put = (name: Name, value: string, taken: number): number => {
    sheet.set(name, value);
    return taken;
  };
  if (item.type === 'term') return put('years', typed(at, 1), 1);
  if (item.type === 'frequency') return put(item.form === 'per' ? 'every' : 'compound', typed(at, 1), 1);
  if (item.type === 'word') {
    if (/^(?:±|\+\/?-)$/.test(item.text) && next?.type === 'number') return put('range', typed(at + 1, 1), 2);
    if (/^(?:start|end)$/.test(item.text) && next?.type !== 'number' && sheet.has('deposit', 'withdraw'))
      return put('timing', item.text, 1);
    const standsAlone = items[at - 1]?.type === 'term' || /^[,.;]$/.test(wordAt(items, at - 1));
    if (item.text === 'interest' && standsAlone && (!next || wordAt(items, at + 1) === '?'))
      return put('solve', item.text, 1);
    if (item.text === 'simple') return put('compound', item.text, 1);
    return currencyNamed(typed(at, 1)) ? put('currency', typed(at, 1), 1) : 0;
  }
  if (item.percent) {
    const label = wordAt(items, at + 1 + per);
    const valueFollows = /^[=:]$/.test(wordAt(items, at + 2 + per)) || numberAt(items, at + 2 + per);
    const name = LABELLED.find((candidate) => candidate === NAMED.get(label) && (!valueFollows || sheet.has('rate')));
    if (name && !/^[=:]$/.test(wordAt(items, at + 2 + per))) return put(name, typed(at, 1 + per), 2 + per);
    const length = 1 + per + (RATE_LABELS.has(label) && wordAt(items, at + 2 + per) !== '=' ? 1 : 0);
    return put('rate', typed(at, length), length);
  }
  if (!item.plus && !per) return 0;
  const length = per || (next?.type === 'frequency' && Number.isFinite(next.perYear)) ? 2 : 1;
  return put(item.value.lt(0) ? 'withdraw' : 'deposit', typed(at, length).replace(/^[+-]\s*/, ''), length);
}

/** Gives each unmarked number the first free place. Amounts with a currency or a multiplier go first. */
function placeNumbers(numbers: Quantity[], text: string, sheet: Sheet, amounts: readonly Name[]): Item[] {
  const typed = (item: Item): string => text.slice(item.start, item.end);
  const free = amounts.filter((name) => !sheet.has(name));
  const late = numbers.at(-1);
  // In `5k 4% 18m` the last is months, since the amount is there already and no term is.
  const months = late && late.scale === 'm' && !late.currency && amounts.length === 1 && !sheet.has(...TERM_NAMES);
  if (months && numbers.length + (sheet.has('rate', 'apy') ? 1 : 0) - free.length === 2 && late.value.lte(12e8)) {
    sheet.set('months', typed(numbers.pop() as Item).slice(0, -1));
  }
  const marked = numbers.filter((number) => !isBare(number));
  // Of a goal's two amounts the larger is the target, so a small bare number is never its principal.
  const bareAmounts = numbers.filter((number, index) => isBare(number) && (index === 0 || number.value.gt(200)));
  const money = [...marked, ...(amounts.length > 1 ? bareAmounts : numbers.filter(isBare))].slice(0, free.length);
  money.sort((a, b) => b.value.comparedTo(a.value));
  for (const [index, number] of money.entries()) sheet.set(free[index] as Name, typed(number));

  const strays: Item[] = [];
  for (const number of numbers.filter((candidate) => !money.includes(candidate))) {
    if (!isBare(number)) strays.push(number);
    else if (!sheet.has('rate', 'apy')) sheet.set('rate', typed(number));
    else if (amounts.length > 0 && !sheet.has(...TERM_NAMES)) sheet.set('years', typed(number));
    else if (!sheet.has('compound') && USUAL_COUNTS.includes(number.value.toNumber()))
      sheet.set('compound', typed(number));
    else strays.push(number);
  }
  return strays;
}

/** `amounts` names the places for unmarked amounts, largest first. */
export function readTerse(items: readonly Item[], text: string, amounts: readonly Name[]): Terse {
  const sheet = new Sheet();
  const numbers: Quantity[] = [];
  const strays: Item[] = [];
  let depositLike = false;
  for (let at = 0; at < items.length; ) {
    const item = items[at] as Item;
    const named = namedAt(items, at, text, true);
    if (
      !named &&
      /^[a-z]{2,}$/.test(wordAt(items, at)) &&
      wordAt(items, at + 1) === '=' &&
      glued(items, at + 1) &&
      glued(items, at + 2)
    ) {
      sheet.problems.push(unknownName(wordAt(items, at)));
      at += 2 + valueLength(items, at + 2);
      continue;
    }
    if (named?.[1] === '') sheet.problems.push({ status: 'invalid', quote: named[0], message: 'has no value.' });
    else if (named) sheet.set(named[0], named[1]);
    const taken = named?.[2] ?? takeMarked(items, at, text, sheet);
    if (!taken && item.type === 'number' && !item.ordinal) {
      depositLike ||=
        numbers.length === 0 && items[at + 1]?.type === 'frequency' && (!isBare(item) || item.value.gte(50));
      numbers.push(item);
    } else if (!taken && !FILLER.has(wordAt(items, at)) && /[\p{L}\d*^/+-]/u.test(text.slice(item.start, item.end))) {
      strays.push(item);
    }
    at += taken || 1;
  }
  strays.push(...placeNumbers(numbers, text, sheet, amounts));
  return { values: sheet.values, problems: sheet.problems, strays, depositLike };
}
