/**
 * Weighs what a sentence asks for with a small logistic regression. Fixed phrases cannot cover all the ways to say
 * "how much did I start with", and its probabilities also tell when to ask. `test/language/train.ts` writes the weights.
 */
import { type Features, type Model, predict, readModel } from '../model.ts';
import { table } from '../scan/items.ts';
import type { Asks } from './question.ts';
import type { Sentence } from './sentence.ts';
import weights from './weights.json' with { type: 'json' };

/** `other` is a look-alike: it has the numbers of a projection, and asks for something else. */
export type Intent =
  'futureValue' | 'interest' | 'principal' | 'deposit' | 'rate' | 'years' | 'effectiveRate' | 'other';

/** Beyond this many words, each counts for less, so that a long story does not outweigh its question. */
const TYPICAL_LENGTH = 24;

const stem = (token: string): string =>
  token.length > 4 ? token.replace(/(?:ing|ed|es|s|e)$/, '').slice(0, 7) : token;
/** Words that do the same work, so that what is learnt of one holds for the others. */
const CLASSES = table([
  [
    '@gain',
    'interest interests profit profits gain gains gained earn earns earned earning earnings growth ci si yield yielded reward bonus extra increase surplus accrue accrued made richer ahead',
  ],
  [
    '@total',
    'total altogether balance worth value overall final ending maturity pot corpus amassed accumulated built everything whole together',
  ],
  ['@need', 'need needs needed must should ought required require requires necessary gotta enough suffice suffices'],
  [
    '@want',
    'want wants wanted goal target tgt aim aims aiming hope hopes hoping wish wishes cost costs bill due afford cover reach hit',
  ],
  [
    '@start',
    'today now upfront originally original initially initial start started starting begin began opening opened outset lump single once chunk principal present first',
  ],
  [
    '@put',
    'invest invested deposit deposited put putting pay paid save saved saving contribute place placed lodge lodged park parked lock tuck stash sock add chuck stick bung commit lend lent aside away',
  ],
  ['@later', 'later after end eventually then finally afterwards hence'],
  [
    '@own',
    'not excluding exclude minus less beyond above besides apart only just alone purely itself ignoring leaving',
  ],
  [
    '@owe',
    'owe owes owed repay repaid repayment dealer clear cleared credit finance borrowed loan debt instalments installments settle',
  ],
  [
    '@trade',
    'salary wage wages rent sales revenue price discount sale shop tip customers population users pay raise bill tax',
  ],
]);

const classes = (outline: string): string[] =>
  outline
    .split(' ')
    .flatMap((token) => CLASSES.get(token) ?? (/^[NPTF]$|^(?:how|what|much)$/.test(token) ? token : []));
const stems = (outline: string): string[] =>
  outline
    .split(' ')
    .filter((token) => /^[\w?]+$/.test(token))
    .map(stem);
const pairs = (tokens: readonly string[]): string[] => tokens.slice(1).map((token, at) => `${tokens[at]}_${token}`);
const clamp = (value: number, most: number): number => Math.max(-most, Math.min(most, value));

export function featuresOf(sentence: Sentence, asks: Asks): Features {
  const values = new Map<string, number>([['+always', 1]]);
  const add = (prefix: string, names: readonly string[], value: number): void => {
    for (const name of names) values.set(prefix + name, value);
  };
  const [all, question] = [stems(sentence.outline), stems(asks.outline)];
  const scale = Math.min(1, Math.sqrt(TYPICAL_LENGTH / all.length));
  add('', all, 0.7 * scale);
  add('', pairs(all), 0.5 * scale);
  add('?', question, 0.6 * scale);
  add('?', pairs(['^', ...question.filter((token) => token !== '?'), '$']), 0.6 * scale);
  const [allClasses, questionClasses] = [classes(sentence.outline), classes(asks.outline)];
  add('~', [...allClasses, ...pairs(allClasses)], 0.5 * scale);
  add('~?', [...questionClasses, ...pairs(['^', ...questionClasses, '$'])], 0.7);
  add('^', [question.slice(0, 3).join('_')], 0.7);

  const { lumps, payment, multiple, rate, term } = sentence.found;
  for (const lump of lumps.slice(0, 2)) {
    const [before, after] = [stems(sentence.before(lump.at, 4)), stems(sentence.after(lump.at, 3))];
    add('<', [...before, ...classes(sentence.before(lump.at, 5))], 0.6);
    add('<<', [before.at(-1) ?? '^'], 0.8);
    add('>', after, 0.4);
    add('>>', [after[0] ?? '$'], 0.6);
    add('+', [`lean${clamp(lump.target - lump.principal, 4)}`, ...(lump.interest ? ['earned'] : [])], 1.5);
  }
  const loose = sentence.frequencies().length > 0;
  const shape = `${Math.min(lumps.length, 3)}${payment ? 'd' : ''}${multiple ? 'x' : ''}${rate ? 'r' : ''}${term ? 't' : ''}`;
  const cues = Object.entries({ ...asks, loose }).flatMap(([name, is]) => (is === true ? [name] : []));
  const costs = ['tax', 'fee', 'inflation', 'increase'].filter((name) => name in sentence.found.values);
  add('+', [...costs, shape, `${shape}${loose ? 'f' : '-'}`, ...cues], 1.8);
  values.set('+direction', clamp(asks.direction, 6) / 2);
  return { message: values };
}

let model: Model | undefined;

export function intentOf(sentence: Sentence, asks: Asks): (intent: Intent) => number {
  model ??= readModel(weights);
  const chances = predict(model, featuresOf(sentence, asks));
  return (intent) => chances.get(intent) ?? 0;
}
