/** "Double", "3x" and "five times itself": the target as a multiple of the start. */
import { Decimal } from '../../finance/decimal.ts';
import { isBare, table } from '../scan/items.ts';
import { distinct, type Sentence } from './sentence.ts';

const MULTIPLES = table([
  [0.5, 'halve halves halved'],
  [2, 'double doubles doubled doubling twofold twice'],
  [3, 'triple triples tripled tripling treble trebles trebled thrice threefold'],
  [4, 'quadruple quadruples quadrupled quadrupling fourfold'],
  [5, 'quintuple quintuples quintupled fivefold'],
  [6, 'sixfold'],
  [7, 'sevenfold'],
  [8, 'eightfold'],
  [9, 'ninefold'],
  [10, 'tenfold'],
]);

const TIMES_AFTER = /^(?:- )?(?:x|times|fold) (?!N)/;
const TIMES_BEFORE = /(?<!N) (?:x|factor of)$/;
const OF_ITSELF = /^of (?:itself|the (?:principal|sum|original))/;
/** "The interest on a sum is 3/5 of it" leaves 8/5 in all. */
const INTEREST_IS =
  /(?<! (?:at|P|under|with)(?: simple| compound)?) (?:interest|si|ci) (?:on |is |will be |equals? |be |becomes? |to be )/;

function halfAt(sentence: Sentence, at: number): number | undefined {
  const before = sentence.before(at);
  if (/^as \w+ again/.test(sentence.after(at)) || / (?:grow|grows|rise|increase|up) by$/.test(before)) return 1.5;
  return / (?:to|lose|loses|worth|in|by)$/.test(before) ? 0.5 : undefined;
}

export function findMultiple(sentence: Sentence): void {
  const found: { at: number; value: Decimal }[] = [];
  sentence.tokens.forEach((token, at) => {
    const value = token === 'half' ? halfAt(sentence, at) : MULTIPLES.get(token);
    if (value && !/^(?:- )?(?:check|checking|digit)/.test(sentence.after(at)))
      found.push({ at, value: new Decimal(value) });
  });
  for (const { at, value } of sentence.numbers().filter(isBare)) {
    const after = sentence.after(at);
    if (
      !TIMES_AFTER.test(after) &&
      !TIMES_BEFORE.test(sentence.before(at)) &&
      !(value.lt(100) && OF_ITSELF.test(after))
    )
      continue;
    found.push({ at, value });
    sentence.use(at);
  }
  const [first, second] = distinct(found, ({ value }) => `${value}`);
  if (!first) return;
  if (second || sentence.found.multiple) {
    const message = 'is a second multiple. Ask for the rate first, and then for the years at that rate.';
    sentence.decline(sentence.typed((second ?? first).at), message);
  }
  sentence.found.multiple ??= first.value.plus(INTEREST_IS.test(`${sentence.before(first.at, 14)} `) ? 1 : 0);
}
