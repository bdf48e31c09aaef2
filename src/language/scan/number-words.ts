/** Numbers in words, fractions, and multipliers such as `k` and `lakh`. */
import { Decimal, ONE, ZERO } from '../../finance/decimal.ts';
import { type Extractor, glued, type Item, numberAt, type Quantity, spanning, table, wordAt, words } from './items.ts';

const SMALL = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen`;
const UNITS: ReadonlyMap<string, number> = new Map([...words(SMALL)].map((word, value) => [word, value]));
const TENS = table(
  ['twenty', 'thirty', 'forty fourty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety ninty'].map(
    (word, index) => [20 + 10 * index, word] as const,
  ),
);
const ORDINALS: ReadonlyMap<string, number> = new Map(
  [
    ...words(`third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth
      sixteenth seventeenth eighteenth nineteenth twentieth`),
  ].map((word, index) => [word, index + 3]),
);
const ORDINAL_TENS = table([
  [30, 'thirtieth'],
  [40, 'fortieth'],
  [50, 'fiftieth'],
  [60, 'sixtieth'],
  [70, 'seventieth'],
]);
const PARTS = table([
  [2, 'half halves'],
  [3, 'third thirds'],
  [4, 'quarter quarters fourth fourths'],
  [5, 'fifth fifths'],
  [8, 'eighth eighths'],
  [10, 'tenth tenths'],
]);
const SCALES = table([
  [100, 'hundred'],
  [1e3, 'k thousand thousands grand'],
  [1e5, 'lakh lakhs lac lacs l'],
  [1e6, 'm mm mn mil mill mio million millions'],
  [1e7, 'crore crores cr'],
  [1e9, 'b bn billion billions'],
  [1e12, 'tn trillion trillions'],
]);

const COINS = words('dollar pound euro rupee cent penny');

type Run = readonly [value: Decimal, length: number];

/** Up to ninety-nine. */
function belowHundred(items: readonly Item[], at: number): Run | undefined {
  const unit = /^(?:nought|naught)$/.test(wordAt(items, at)) ? 0 : UNITS.get(wordAt(items, at));
  if (unit !== undefined) return [new Decimal(unit), 1];
  const tens = TENS.get(wordAt(items, at));
  if (!tens) return undefined;
  const hyphen = wordAt(items, at + 1) === '-' ? 1 : 0;
  const extra = UNITS.get(wordAt(items, at + 1 + hyphen)) ?? 0;
  return extra > 0 && extra < 10 ? [new Decimal(tens + extra), 2 + hyphen] : [new Decimal(tens), 1];
}

/** "a half", "three-quarters" or "1/2". */
function fraction(items: readonly Item[], at: number): Run | undefined {
  const [top, bottom] = [numberAt(items, at), numberAt(items, at + 2)];
  if (top && bottom && wordAt(items, at + 1) === '/') {
    const proper =
      top.value.isInteger() &&
      bottom.value.gt(0) &&
      (top.value.lt(bottom.value) || /^(?:of|times)$/.test(wordAt(items, at + 3))) &&
      wordAt(items, at + 3) !== '/';
    return proper && wordAt(items, at - 1) !== '/' ? [top.value.div(bottom.value), 3] : undefined;
  }
  const count = wordAt(items, at) === 'a' ? 1 : UNITS.get(wordAt(items, at));
  const hyphen = wordAt(items, at + 1) === '-' ? 1 : 0;
  const parts = PARTS.get(wordAt(items, at + 1 + hyphen));
  return count && parts && count < parts ? [new Decimal(count).div(parts), 2 + hyphen] : undefined;
}

/** A fraction standing alone. "A quarter" and "three quarters" are spans of time unless they are "of" something. */
function loneFraction(items: readonly Item[], at: number): Run | undefined {
  const found: Run | undefined =
    wordAt(items, at) === 'quarter' &&
    /^(?:of a |a )?(?:mil|cent)/.test([1, 2, 3].map((step) => wordAt(items, at + step)).join(' '))
      ? [new Decimal(0.25), 1]
      : wordAt(items, at) === 'half'
        ? [new Decimal(0.5), 1]
        : fraction(items, at);
  if (!found || numberAt(items, at)) return found;
  const [value, length] = found;
  const filler = /^(?:of )?an?\b|^of\b/.exec(`${wordAt(items, at + length)} ${wordAt(items, at + length + 1)}`)?.[0];
  const taken = length + (filler?.split(' ').length ?? 0);
  const next = wordAt(items, at + taken);
  if (SCALES.has(next) || /^(?:percent|per|%|century|decade)$/.test(next)) return [value, taken];
  if (filler) return [value, next === 'year' ? taken : length];
  return undefined;
}

/** What follows a whole number: "and a half", "1/2", "point two five". */
function fractionalPart(items: readonly Item[], at: number): Run | undefined {
  if (wordAt(items, at) === 'point') {
    let digits = '';
    while ((UNITS.get(wordAt(items, at + 1 + digits.length)) ?? 10) < 10) {
      digits += UNITS.get(wordAt(items, at + 1 + digits.length));
    }
    return digits ? [new Decimal(`0.${digits}`), 1 + digits.length] : undefined;
  }
  const joined = /^(?:and|&|-)$/.test(wordAt(items, at)) ? 1 : 0;
  if (joined && wordAt(items, at + 1) === 'half') return [new Decimal(0.5), 2];
  const part = joined || numberAt(items, at) ? fraction(items, at + joined) : undefined;
  return part && [part[0], part[1] + joined];
}

/** "A dozen", "a millionaire" and "a single dollar". */
function afterArticle(items: readonly Item[], at: number): number | undefined {
  const next = wordAt(items, at + 1);
  if (next === 'dozen') return 12;
  if (/^millionai?re$/.test(next)) return 1e6;
  const opensAmount = /^(?:|:|would|will|does|of|with|invests?|puts?|deposits?)$/.test(wordAt(items, at - 1));
  return next === 'single' && opensAmount && COINS.has(wordAt(items, at + 2)) ? 1 : undefined;
}

function head(items: readonly Item[], at: number): Run | undefined {
  const lone = loneFraction(items, at);
  if (lone) return lone;
  const next = wordAt(items, at + 1);
  if (/^an?$/.test(wordAt(items, at)) && next.length > 2 && next !== 'mill' && SCALES.has(next)) return [ONE, 1];
  const idiom = wordAt(items, at) === 'a' ? afterArticle(items, at) : undefined;
  if (idiom) return [new Decimal(idiom), 2];
  // "Point nine percent".
  const decimals = wordAt(items, at) === 'point' ? fractionalPart(items, at) : undefined;
  if (decimals && /^(?:percent|per|%|of)$/.test(wordAt(items, at + decimals[1]))) return decimals;
  if (wordAt(items, at) === 'hundred') return [new Decimal(100), 1];
  const numeral = numberAt(items, at);
  const whole: Run | undefined = numeral ? [numeral.value, 1] : belowHundred(items, at);
  const part = whole?.[0].isInteger() ? fractionalPart(items, at + whole[1]) : undefined;
  return whole && part ? [whole[0].plus(part[0]), whole[1] + part[1]] : whole;
}

function ordinal(items: readonly Item[], at: number): Run | undefined {
  const numeral = numberAt(items, at);
  if (numeral)
    return glued(items, at + 1) && /^(?:st|nd|rd|th)$/.test(wordAt(items, at + 1)) ? [numeral.value, 2] : undefined;
  const tens = TENS.get(wordAt(items, at)) ?? 0;
  const length = tens ? (wordAt(items, at + 1) === '-' ? 3 : 2) : 1;
  const word = wordAt(items, at + length - 1);
  const early = tens ? ['first', 'second'].indexOf(word) + 1 : 0;
  const value = ORDINALS.get(word) ?? ORDINAL_TENS.get(word) ?? early;
  return value ? [new Decimal(tens + value), length] : undefined;
}

/** A one-letter multiplier must touch its number, except `k`: "5 b) 6" is a list. */
function scaleAt(items: readonly Item[], at: number): number | undefined {
  const word = wordAt(items, at);
  if (word.length === 1 && word !== 'k' && !glued(items, at)) return undefined;
  return wordAt(items, at + 1) === ')' && word === 'b' ? undefined : SCALES.get(word);
}

export const numberWords: Extractor = (items, at) => {
  const place = ordinal(items, at);
  if (place) return [{ type: 'number', ...spanning(items, at, place[1]), value: place[0], ordinal: true }, place[1]];
  const first = head(items, at);
  if (!first) return undefined;
  const numeral = numberAt(items, at);
  let [group, length] = first;
  if (
    wordAt(items, at + length) === '-' &&
    wordAt(items, at + length + 1).length > 2 &&
    scaleAt(items, at + length + 1)
  )
    length++;
  let [total, largest] = [ZERO, Number.POSITIVE_INFINITY];
  let scale: string | undefined;
  for (let size = scaleAt(items, at + length); size && size < largest; size = scaleAt(items, at + length)) {
    scale = wordAt(items, at + length++);
    if (size === 100) group = group.times(size);
    else [total, group, largest] = [total.plus(group.times(size)), ZERO, size];
    // "Two hundred and fifty" goes on; "5k and two years" does not. Digits go on only to a smaller multiplier.
    const joined = wordAt(items, at + length) === 'and' ? 1 : 0;
    const digits = scale.length > 2 ? numberAt(items, at + length) : undefined;
    const next = digits && (scaleAt(items, at + length + 1) ?? size) < size ? ([digits.value, 1] as const) : undefined;
    const more = next ?? (numeral ? undefined : belowHundred(items, at + length + joined));
    if (more && !/^(?:percent|years?|months?)$/.test(size > 100 ? wordAt(items, at + length + joined + more[1]) : '')) {
      [group, length] = [group.plus(more[0]), length + joined + more[1]];
    }
  }
  if (numeral && length === 1) return undefined;
  const found: Quantity = { type: 'number', ...spanning(items, at, length), value: total.plus(group), scale };
  return [{ ...found, spelled: !numeral, malformed: numeral?.malformed }, length];
};
