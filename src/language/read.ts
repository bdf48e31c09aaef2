/** Reads a scenario from text: as command syntax if every word has its place there, and otherwise as a sentence. */
import { type Item, words } from './scan/items.ts';
import { scan } from './scan/scan.ts';
import { type DecimalMark, markIn } from './scan/tokens.ts';
import { askAboutRest, gather, settledValues } from './sentence/gather.ts';
import { resolve } from './sentence/resolve.ts';
import { findUnmodelled } from './sentence/unmodelled.ts';
import { readTerse, type Terse, takeNamed } from './terse.ts';
import { commandText, merge, type Name, type Problem, type Reading, TERM_NAMES, type Values } from './values.ts';

export interface Understood extends Reading {
  readonly style: 'terse' | 'sentence';
  /** The command that it asks for, where that is not a projection or a goal. */
  readonly wants?: 'apy' | 'apr';
  /** Other readings, to offer beside the answer. */
  readonly offers: readonly Problem[];
  /** How many of an amount, a target, a rate and a term it has. */
  readonly parts: number;
  /** It has enough for an answer, and is about money. */
  readonly complete: boolean;
  readonly asked: boolean;
  readonly financial: boolean;
}

export type Expecting = 'projection' | 'goal' | 'rate';

const AMOUNTS: Record<Expecting, readonly Name[]> = {
  projection: ['principal'],
  goal: ['target', 'principal'],
  rate: [],
};

const FINANCIAL =
  / (?:interest|compound\w*|invest\w*|sav(?:e|es|ed|ing|ings|er)|deposit\w*|principal|apy|apr|aer|cagr|annuity|balance|maturity|future value|present value|returns?|yield\w*|fund|pension|retire\w*|bank|account|isa|cd|fd|sip|bond|money|doubl\w+|tripl\w+|worth) /;

/** Words that make a sentence of a few figures, where any other stray word is a mistake in the syntax. */
const SENTENCE_WORDS =
  words(`at for in over after to from by with of on a an the and plus if is what whats how when i im my me we it
  pls please thanks thx ty fv value balance total worth invest invested investing save saving saved savings deposit add adding put
  start starting end beginning lump sum initial double doubles triple x times -> => age aged until till old now today ago later
  effective nominal return returns growth grows grow rate need want fd cd isa sip rd hysa gic ppf bond fund account pension super
  stocks etf fixed amount maturity earned only just ci si each every per out withdraw withdrawing cagr birthday retire years time
  profit gain more extra upfront due annuity ordinary gross net apy aer apr fee fees tax inflation loan mortgage borrow vs not no or
  opening closing final tenure earnt accrued capital corpus pot result today thx cheers approx roughly about then per cumulative compounds
  maturity please plz help quick gives get make makes becomes equals ish pv - go calc bot hey hi payout`);

function partsOf(values: Values): number {
  const groups: readonly (readonly Name[])[] = [
    ['principal', 'deposit', 'withdraw'],
    ['target', 'interest'],
    ['rate', 'apy'],
    TERM_NAMES,
  ];
  return groups.filter((group) => group.some((name) => values[name])).length;
}

function fromTerse({ values, problems, strays, depositLike }: Terse, text: string): Understood {
  const unread = strays.map((stray): Problem => {
    const message =
      stray.type === 'word'
        ? 'is not a word I know here. Compounding is annually, quarterly, monthly, weekly, daily, continuous or simple; type help calc for the other values.'
        : 'is one number more than I can place. For a regular deposit, write it like +200/mo.';
    return { status: 'invalid', quote: text.slice(stray.start, stray.end), message };
  });
  const { principal, compound } = values;
  const asDeposit = { principal: '', compound: '', deposit: principal, every: compound };
  const message = 'I took the amount as a single sum. Is it paid in that often instead?';
  const offered =
    depositLike &&
    principal &&
    compound &&
    !values.deposit &&
    !values.withdraw &&
    /ly$/.test(compound) &&
    !/contin|hour/i.test(compound);
  const offers: Problem[] = offered
    ? [{ status: 'clarify', message, choices: [{ label: 'It is a regular deposit', values: asDeposit }] }]
    : [];
  const parts = partsOf(values);
  return {
    style: 'terse',
    values,
    problems: [...problems, ...unread],
    offers,
    parts,
    complete: parts >= 3,
    asked: false,
    financial: true,
  };
}

function fromSentence(items: readonly Item[], text: string, expecting: Expecting): Understood {
  const named = takeNamed(items, text);
  const { sentence, asks } = gather(named.rest, text);
  const { values: roles, wants, lookAlike, doubtful = false } = resolve(sentence, asks, expecting === 'goal');
  findUnmodelled(sentence, doubtful);
  askAboutRest(sentence);
  const read = { ...settledValues(sentence), ...roles };
  if (!read.deposit && !read.withdraw && !read.every) delete read.timing;
  const twice = Object.keys(named.values).filter((name) => name !== 'solve' && read[name as Name]);
  for (const name of twice) sentence.ask(name, 'is given twice, by name and in words. Give it once.');
  const all = merge(read, named.values);
  const { rate, apy, compound } = all;
  const values = wants ? merge({}, { rate: rate ?? apy, compound }) : all;

  const parts = partsOf(all);
  const asked = asks.any;
  const brief =
    items.filter((item) => item.type === 'word' && /\p{L}/u.test(item.text) && !SENTENCE_WORDS.has(item.text)).length <=
    1;
  const financial =
    sentence.says(FINANCIAL) || items.some((item) => item.type === 'number' && item.currency) || (brief && parts >= 2);
  const drawsDown = all.withdraw && all.solve && parts >= 2;
  const enough = wants ? !!(compound ?? (sentence.found.rate?.perYear ?? 1) > 1) : parts >= 3 || !!drawsDown;
  if (lookAlike && enough && sentence.problems.every((problem) => problem.name === 'solve')) {
    const message =
      'That has the numbers of a savings question, but I am not sure that it asks for one, so I will not guess.';
    const command = wants ?? (values.target || values.interest ? 'goal' : 'calc');
    // Named values are still as they were typed, and are not fit to repeat.
    sentence.decline(undefined, message, commandText(named.values) ? undefined : `${command} ${commandText(values)}`);
  }
  // What is not modelled says more than any doubt about its numbers, and one such thing says enough.
  const declined = sentence.problems.findLast((problem) => problem.status === 'unknown');
  const problems = declined ? [declined] : [...named.problems, ...sentence.problems];
  return {
    style: 'sentence',
    values,
    problems,
    wants,
    offers: [],
    parts,
    complete: enough && (financial || !lookAlike) && !sentence.says(/^ why /),
    asked,
    financial,
  };
}

export function readScenario(text: string, usual: DecimalMark, expecting: Expecting): Understood {
  const items = scan(text, markIn(text, usual));
  const terse = readTerse(items, text, AMOUNTS[expecting]);
  const strayWords = terse.strays.flatMap((stray) => (stray.type === 'word' ? [stray.text] : []));
  const named = /[a-z]=/i.test(text) && strayWords.length <= 2;
  const mistyped =
    (named ||
      /^[\d$]\S* [\d.]+ [\d.]+ \D*$/.test(text) ||
      (terse.strays.length === 1 && terse.strays[0] !== items[0])) &&
    !strayWords.some((word) => SENTENCE_WORDS.has(word)) &&
    partsOf(terse.values) >= 2;
  const wordsOnly = Object.keys(terse.values).length === 0 && /^[\p{L} ]+\W*$/u.test(text);
  return (strayWords.length === 0 && !wordsOnly) || mistyped
    ? fromTerse(terse, text)
    : fromSentence(items, text, expecting);
}
