/** Frequencies ("every two weeks") and lengths of time ("2 years 6 months"). */
import { Decimal, ONE } from '../../finance/decimal.ts';
import { inPeriods, type Term, termOf } from '../../finance/plan.ts';
import {
  type Extractor,
  type Frequency,
  glued,
  type Item,
  isBare,
  numberAt,
  spanning,
  table,
  wordAt,
  words,
} from './items.ts';

/** Periods in a year. */
const UNITS = table([
  [0.01, 'century centuries'],
  [0.1, 'decade decades'],
  [1, 'y yr yrs year years annum anum'],
  [2, 'halfyear halfyears semester semesters'],
  [4, 'qtr qtrs quarter quarters'],
  [12, 'mo mos mon mth mths mnth mnths month months mensem'],
  [24, 'halfmonth'],
  [26, 'fortnight fortnights fortnite fn'],
  [52, 'w wk wks week weeks'],
  [365, 'd day days'],
  [8760, 'hr hrs hour hours'],
  [525_600, 'minute minutes'],
  [31_536_000, 'second seconds'],
]);

const ADVERBS = table([
  [0.5, 'biennially biennial'],
  [1, 'annually annual yearly yrly'],
  [2, 'semiannually semiannual biannually biannual halfyearly halfyrly semiyearly nacs'],
  [4, 'quarterly qtrly qtly nacq'],
  [12, 'monthly mthly mnthly nacm'],
  [24, 'semimonthly'],
  [26, 'fortnightly biweekly'],
  [52, 'weekly wkly'],
  [365, 'daily nightly'],
  [8760, 'hourly'],
  [Number.POSITIVE_INFINITY, 'continuous continuously continually continual'],
  [Number.NaN, 'bimonthly semiweekly triannually triannual biyearly trimonthly'],
]);

const ABBREVIATIONS = table([
  [1, 'pa'],
  [12, 'pcm pm'],
  [52, 'pw'],
]);

const WEEKDAYS = words('monday tuesday wednesday thursday friday saturday sunday weekend');
const YEARLY_DAYS =
  words(`birthday anniversary christmas xmas diwali spring summer autumn winter harvest january february march april june july august september
  october november december`);
/** After these, "a year" is a length of time. */
const OPENS_TERM = words('for in after over within only just about of next during across');
const CLOSES_TERM = words('later from on ago hence');

const FILLS_TERM =
  /^(?:-|full|whole|more|further|extra|straight|consecutive|long|single|short|complete|untouched|quiet|successive)$/;

type Found<T> = readonly [value: T, length: number] | undefined;

/** A word of the table that may be written in two parts: "semi-annually", "half year". */
function lookUp(known: ReadonlyMap<string, number>, items: readonly Item[], at: number): Found<number> {
  const word = wordAt(items, at);
  if (/^(?:semi|bi|half|tri)$/.test(word)) {
    const hyphen = wordAt(items, at + 1) === '-' ? 1 : 0;
    const value = known.get(word + wordAt(items, at + 1 + hyphen));
    if (value !== undefined) return [value, 2 + hyphen];
  }
  const value = known.get(word);
  return value === undefined ? undefined : [value, 1];
}

/** "month", "2 weeks", "other week", "six-month": how many of those a year has. */
function periodAt(items: readonly Item[], at: number): Found<number> {
  const word = wordAt(items, at);
  if (WEEKDAYS.has(word)) return [52, 1];
  if (YEARLY_DAYS.has(word)) return [1, 1];
  const number = numberAt(items, at);
  const alternate = /^(?:other|second|alternate)$/.test(word) && periodAt(items, at + 1);
  if (alternate) return [alternate[0] / 2, alternate[1] + 1];
  const lead = number || /^(?:single|calendar|tax|full|financial|passing|new|-)$/.test(word) ? 1 : 0;
  const skipped = lead + (lead && wordAt(items, at + 1) === '-' ? 1 : 0);
  const unit = lookUp(UNITS, items, at + skipped);
  if (!unit || (number && !(isBare(number) && number.value.gt(0)))) return undefined;
  const count = number?.value.toNumber() ?? 1;
  return [unit[0] === 365 && count % 7 === 0 ? 364 / count : unit[0] / count, skipped + unit[1]];
}

function perPeriod(items: readonly Item[], at: number): Found<number> {
  const [word, next] = [wordAt(items, at), wordAt(items, at + 1)];
  const known = ABBREVIATIONS.get(word);
  if (known) return [known, 1];
  const dotted = word === 'p' && /^[./]$/.test(next) && ABBREVIATIONS.get(`p${wordAt(items, at + 2)}`);
  if (dotted) return [dotted, next === '.' && wordAt(items, at + 3) === '.' && glued(items, at + 3) ? 4 : 3];
  if (/^(?:\/|per)$/.test(word) && /^[mq]$/.test(next)) return [next === 'm' ? 12 : 4, 2];
  if (!/^(?:\/|per|each|every|an?)$/.test(word)) return undefined;
  // With spaces around it and a count after it, a slash only parts a list: "4% / 7 months".
  const period = word === '/' && !glued(items, at) && numberAt(items, at + 1) ? undefined : periodAt(items, at + 1);
  if (!period) return undefined;
  if (/^an?$/.test(word)) {
    const after = wordAt(items, at + 1 + period[1]);
    const follows =
      numberAt(items, at - 1) !== undefined || /^(?:once|twice|thrice|times)$/.test(wordAt(items, at - 1));
    const paidIn =
      wordAt(items, at - 1) === 'in' && /^(?:put|pay|go|goes|going|putting|paying)$/.test(wordAt(items, at - 2));
    const closes = CLOSES_TERM.has(after) || (after === 'of' && wordAt(items, at + 2 + period[1]) === 'interest');
    const isTerm = !follows && !paidIn && (OPENS_TERM.has(wordAt(items, at - 1)) || closes);
    const andMore =
      after === 'and' &&
      (wordAt(items, at + 3 + period[1]) === 'half' || (!follows && !!numberAt(items, at + 2 + period[1])));
    if (isTerm || andMore || period[0] < 1 || !UNITS.has(next) || /s$|^second|^minute/.test(next)) return undefined;
  }
  return [period[0], 1 + period[1]];
}

/** "twice a year", "4 times per year", "12x a year", "once every six months", "twice monthly". */
function timesPerPeriod(items: readonly Item[], at: number): Found<number> {
  const spelled = ['once', 'twice', 'thrice'].indexOf(wordAt(items, at)) + 1;
  const number = /^(?:times?|x|compoundings|conversions|rests)$/.test(wordAt(items, at + 1))
    ? numberAt(items, at)
    : undefined;
  if (number?.percent) return undefined;
  if (!spelled && !number) return undefined;
  let lead = spelled ? 1 : 2;
  if (/^(?:in|-)$/.test(wordAt(items, at + lead))) lead++;
  const article = /^(?:a|the)$/.test(wordAt(items, at + lead)) && periodAt(items, at + lead + 1);
  const period = article
    ? ([article[0], article[1] + 1] as const)
    : (perPeriod(items, at + lead) ??
      lookUp(wordAt(items, at + lead - 1) === 'in' ? UNITS : ADVERBS, items, at + lead));
  return period && [period[0] * (number?.value.toNumber() ?? spelled), lead + period[1]];
}

/** "six-monthly", "3 monthly". In "5000 8 6 monthly" the 6 is the term, so digits need the hyphen. */
function countedAdverb(items: readonly Item[], at: number): Found<number> {
  const number = numberAt(items, at);
  const hyphen = wordAt(items, at + 1) === '-' ? 1 : 0;
  const counts = number && (hyphen || number.spelled) && [2, 3, 4, 6].includes(number.value.toNumber());
  const adverb = counts ? wordAt(items, at + 1 + hyphen) : '';
  if (!number || !/^(?:monthly|weekly)$/.test(adverb) || (!hyphen && /^[a-z]+s$/.test(wordAt(items, at + 2))))
    return undefined;
  return [(ADVERBS.get(adverb) ?? 0) / number.value.toNumber(), 2 + hyphen];
}

/** "month-end deposits", "beginning-of-year payments". */
function edgeOfPeriod(items: readonly Item[], at: number): Found<number> {
  if (!/^(?:end|start|beginning|year|quarter|month|week)$/.test(wordAt(items, at))) return undefined;
  const phrase = [0, 1, 2, 3, 4, 5].map((step) => wordAt(items, at + step)).join(' ');
  const edge =
    /^(?:(\w+) (?:- )?(?:end|start)|(?:end|start|beginning) (?:- )?of (?:- )?(\w+))(?= (?:deposit|payment|contribution|instal|saving|transfer|top|addition|premium))/.exec(
      phrase,
    );
  const perYear = UNITS.get(edge?.[1] ?? edge?.[2] ?? '');
  return edge && perYear ? [perYear, edge[0].split(' ').length] : undefined;
}

/** "month after month", "day by day". */
function repeated(items: readonly Item[], at: number): Found<number> {
  const word = wordAt(items, at);
  const inAndOut =
    [1, 2, 3, 4].map((step) => wordAt(items, at + step)).join(' ') === `in , ${word} out` && UNITS.get(word);
  if (inAndOut) return [inAndOut, 5];
  const perYear =
    word.length > 2 &&
    wordAt(items, at + 2) === word &&
    /^(?:after|by|on|over|upon|to)$/.test(wordAt(items, at + 1)) &&
    UNITS.get(word);
  return perYear ? [perYear, 3] : undefined;
}

/** In "each of the next 5 years", the first words are the frequency and the rest stay for the term. */
function eachOfTerm(items: readonly Item[], at: number): Found<number> {
  if (wordAt(items, at) !== 'each' || wordAt(items, at + 1) !== 'of') return undefined;
  let length = 2;
  while (/^(?:the|next|coming|following)$/.test(wordAt(items, at + length))) length++;
  const unit = numberAt(items, at + length) && lookUp(UNITS, items, at + length + 1);
  return unit && [unit[0], length];
}

export const frequencies: Extractor = (items, at) => {
  const adverb =
    timesPerPeriod(items, at) ??
    countedAdverb(items, at) ??
    repeated(items, at) ??
    edgeOfPeriod(items, at) ??
    lookUp(ADVERBS, items, at);
  const found = adverb ?? perPeriod(items, at) ?? eachOfTerm(items, at);
  if (!found) return undefined;
  const [perYear, length] = found;
  const frequency: Frequency = {
    type: 'frequency',
    ...spanning(items, at, length),
    perYear,
    form: adverb ? 'adverb' : 'per',
  };
  return [frequency, length];
};

/** Years, months, weeks and days are the units that a term is kept in. */
export function termIn(count: Decimal, perYear: number): Term {
  const kept = perYear <= 1 ? 1 : perYear <= 12 ? 12 : perYear <= 52 ? 52 : 365;
  return termOf(count.times(kept).div(perYear), kept);
}

/** Exact where one unit is a whole number of the other; else in years. */
export function addTerms(first: Term, second: Term): Term {
  const [coarse, fine] = first.perYear <= second.perYear ? [first, second] : [second, first];
  const perYear = fine.perYear % coarse.perYear === 0 ? fine.perYear : 1;
  return termOf(inPeriods(coarse, perYear).plus(inPeriods(fine, perYear)), perYear);
}

/** In `rate=8 years=30` and `rate 8 years 30` the unit is the name of the next value. */
function isName(items: readonly Item[], at: number): boolean {
  const next = wordAt(items, at + 1);
  const named = /^(?:[=:]|rate|apy|principal|deposit|withdraw|target)$/.test(wordAt(items, at - 2));
  const value = numberAt(items, at + (next === ':' ? 2 : 1));
  if (next === '=') return glued(items, at + 1) ? glued(items, at + 2) : named;
  return (
    named &&
    !glued(items, at) &&
    value !== undefined &&
    isBare(value) &&
    (next === ':' || wordAt(items, at - 2).length > 1)
  );
}

function oneTerm(items: readonly Item[], at: number): Found<Term> {
  const number = numberAt(items, at);
  const article = /^an?$/.test(wordAt(items, at));
  if (number ? !isBare(number) || number.ordinal || number.malformed : !article) return undefined;
  const skipped = (number ? FILLS_TERM : /^(?:full|whole|single|further)$/).test(wordAt(items, at + 1)) ? 2 : 1;
  const word = wordAt(items, at + skipped);
  const unit = lookUp(UNITS, items, at + skipped);
  if (!unit || unit[0] > 8760 || /^anu|^ann/.test(word) || isName(items, at + skipped)) return undefined;
  if (word.length === 1 && (article || (word !== 'y' && !glued(items, at + 1)))) return undefined;
  // "39 y/o" is an age.
  if (word === 'y' && /^[/.]$/.test(wordAt(items, at + 2)) && wordAt(items, at + 3) === 'o') return undefined;
  const length = skipped + unit[1];
  const half = [0, 1, 2].map((step) => wordAt(items, at + length + step)).join(' ') === 'and a half';
  const count = (number?.value ?? ONE).plus(new Decimal(half ? 0.5 : 0));
  return [termIn(count, unit[0]), length + (half ? 3 : 0)];
}

/** The m of "2y 6m" is months, though it was taken for a million. */
function monthsAsM(items: readonly Item[], at: number): Found<Term> {
  const number = numberAt(items, at);
  const inYears =
    /^(?:y|yrs?)$/.test(wordAt(items, at - 1)) &&
    (glued(items, at) || items.slice(0, at - 2).some((item) => item.type === 'number' && !item.percent));
  const count =
    inYears && number?.scale === 'm' && !number.currency && !number.plus ? number.value.div(1e6) : undefined;
  return count?.isInteger() ? [termOf(count, 12), 1] : undefined;
}

export const terms: Extractor = (items, at) => {
  const first = oneTerm(items, at);
  if (!first) return undefined;
  let [term, length] = first;
  for (let finest = term.perYear; ; ) {
    const joined = /^(?:and|&|,)$/.test(wordAt(items, at + length)) ? 1 : 0;
    const next =
      oneTerm(items, at + length + joined) ?? (finest === 1 && !joined ? monthsAsM(items, at + length) : undefined);
    if (!next || next[0].perYear <= finest || inPeriods(next[0], finest).gte(1) || next[0].count.lt(0)) break;
    [term, length, finest] = [addTerms(term, next[0]), length + joined + next[1], next[0].perYear];
  }
  return [{ type: 'term', ...spanning(items, at, length), term, spelled: numberAt(items, at)?.spelled }, length];
};
