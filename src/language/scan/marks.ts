/** Joins a number with the marks around it: its sign, its currency or its percent sign. */
import { Decimal } from '../../finance/decimal.ts';
import { currencyNamed, DOLLAR_PREFIXES } from '../currency.ts';
import { type Extractor, glued, type Item, numberAt, type Quantity, spanning, wordAt, words } from './items.ts';

const PERCENT = words('% percent pct pc percentage');
const BASIS_POINTS = words('bp bps');

function currencyAt(items: readonly Item[], at: number, text: string): string | undefined {
  const item = items[at];
  return item?.type === 'word' ? currencyNamed(text.slice(item.start, item.end)) : undefined;
}

/** "20 million won" is Korean money, and "5,000 won on the lottery" is not. */
function isWon(items: readonly Item[], at: number, { value }: Quantity): boolean {
  if (wordAt(items, at) !== 'won' || value.lt(10_000)) return false;
  return !/^(?:on |from |playing |by |at [a-z]|in the$)/.test(`${wordAt(items, at + 1)} ${wordAt(items, at + 2)}`);
}

/** The currency that starts at `at`, and the items that it takes: `$`, `C$`, `Rs.`, `USD $`, `R` touching digits. */
function leadingCurrency(items: readonly Item[], at: number, text: string): readonly [string, number] | undefined {
  const [word, next] = [wordAt(items, at), wordAt(items, at + 1)];
  const dollar = next === '$' && glued(items, at + 1) ? DOLLAR_PREFIXES.get(word) : undefined;
  if (dollar) return [dollar, 2];
  const rand = word === 'r' && text[items[at]?.start ?? 0] === 'R' && numberAt(items, at + 1)?.value.gte(100);
  const currency = rand ? 'ZAR' : word.length <= 3 && currencyAt(items, at, text);
  if (!currency) return undefined;
  return [currency, word.length > 1 && /^[.$£€]$/.test(next) ? 2 : 1];
}

/** A hyphen is a minus sign when it touches what follows and not what precedes, unlike "5-10" and "rate - 5". */
function signAt(items: readonly Item[], at: number): string {
  const word = wordAt(items, at);
  if (word === '+') return word;
  if (word === 'minus' || word === 'negative') return numberAt(items, at + 1) ? '-' : '';
  const free = !glued(items, at) || /^[^\p{L}%)]$/u.test(wordAt(items, at - 1));
  return word === '-' && free && glued(items, at + 1) ? word : '';
}

function percentLength(items: readonly Item[], at: number): number {
  const [word, next] = [wordAt(items, at), wordAt(items, at + 1)];
  if (PERCENT.has(word)) return word === '%' && next === 'percent' ? 2 : 1;
  if (word === 'per' && next === 'cent') return 2;
  if (word !== 'p' || next !== '.' || wordAt(items, at + 2) !== 'c') return 0;
  // The third dot of "p.c.p.a." ends no sentence.
  return wordAt(items, at + 3) === '.' && wordAt(items, at + 4) === 'p' ? 4 : 3;
}

/** Only an amount has thousands: "5.875%" and "5,875%" are both just under 6, though "1,000%" is a thousand. */
function asPercent(number: Quantity, numeral: string): Quantity {
  const decimals = /^\d{1,2}[.,]\d(?!00)\d\d$/.test(numeral) ? new Decimal(numeral.replace(',', '.')) : number.value;
  return { ...number, value: decimals, otherwise: undefined, percent: true };
}

export function marks(text: string): Extractor {
  return (items, at) => {
    let sign = signAt(items, at);
    let length = sign ? 1 : 0;
    const leading = leadingCurrency(items, at + length, text);
    length += leading?.[1] ?? 0;
    if (leading && !sign && wordAt(items, at + length) === '-' && glued(items, at + length + 1)) {
      sign = '-';
      length++;
    }
    let number = numberAt(items, at + length);
    if (!number) return undefined;
    length++;

    // "A 500-dollar bond".
    if (
      wordAt(items, at + length) === '-' &&
      /^(?:dollar|pound|euro|rupee|percent)$/.test(wordAt(items, at + length + 1))
    )
      length++;
    const next = wordAt(items, at + length);
    const percent = percentLength(items, at + length);
    // In "5 $200" the dollar sign belongs to the number that it touches.
    const opensNext = !glued(items, at + length) && glued(items, at + length + 1) && numberAt(items, at + length + 1);
    const won = !leading && isWon(items, at + length, number) ? 'KRW' : undefined;
    const trailing = opensNext ? undefined : (currencyAt(items, at + length, text) ?? won);
    if (percent && !leading) {
      number = asPercent(number, text.slice(number.start, number.end));
      length += percent;
    } else if (BASIS_POINTS.has(next) || (next === 'basis' && wordAt(items, at + length + 1) === 'points')) {
      number = { ...number, value: number.value.div(100), percent: true };
      length += next === 'basis' ? 2 : 1;
    } else if (/^(?:cents?|penny|pence)$/.test(next) && !leading) {
      number = { ...number, value: number.value.div(100), currency: next === 'pence' ? 'GBP' : '$' };
      length++;
    } else if (leading || trailing) {
      const suffix = trailing && (!leading || next.length >= 3);
      number = { ...number, currency: suffix && (!leading || next.length === 3) ? trailing : leading?.[0] };
      length += suffix ? 1 : 0;
      if (wordAt(items, at + length) === '/' && wordAt(items, at + length + 1) === '-') length += 2;
    }
    const signed = (value: Decimal): Decimal => (sign === '-' && !value.isZero() ? value.neg() : value);
    const values = { value: signed(number.value), otherwise: number.otherwise && signed(number.otherwise) };
    return [{ ...number, ...spanning(items, at, length), ...values, plus: sign === '+' }, length];
  };
}
