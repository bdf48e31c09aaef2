/** Finds the term: stated outright, as a count of payments, or between two ages or two dates. */
import { Decimal, ZERO } from '../../finance/decimal.ts';
import { inYears, type Term, termOf } from '../../finance/plan.ts';
import { isBare, numberAt, type Quantity } from '../scan/items.ts';
import { termIn } from '../scan/time.ts';
import { termValues } from '../values.ts';
import { isAimedAt } from './lumps.ts';
import { type At, cue, distinct, type Sentence } from './sentence.ts';

interface Stated {
  readonly at: number;
  readonly term: Term;
}

/** An age or a date, in years. */
interface Moment {
  readonly at: number;
  readonly years: Decimal;
}

const AGE_BEFORE = cue` (?:im|am|shes|hes|theyre|youre|sons|daughters|kids|aged?|age (?:of|is|:|=)|ages(?: of)?(?: N and)?|turns?|turned|turning|
  (?:i|he|she|we|they|you|who|kid|son|daughter|child|niece|nephew|wife|husband|grand\w+|baby|boy|girl|twins) (?:is|are|was|were|hits?|reach(?:es)?|gets? to|will be)|
  (?:retire|retires|retiring|retirement|retired|stop|quit|done|finish|fire|start|starts|starting|started|out|college|uni) (?:at|by|@))(?: (?:now|currently|just|only|about))?$`;
const WEAK_AGE_BEFORE =
  / (?:at|by|until|till|til|to|from|before|(?:lad|boy|girl|child|man|woman|kid) of|is|was|currently|now|hits?|reach(?:es)?|and|,|->|-|@)$|^ $/;
const AGE_AFTER = /^(?:yo |y [/.] o |(?:- )?olds? |of age |birthday |bday |[mf] )/;
const NOT_AN_AGE = /^(?:F |times |x |- fold |fold |more |extra |in interest )/;
const BIRTH = / (?:newborn|new - born|birth|born|new baby) /;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH =
  /^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)$/;
const YEAR_BEFORE =
  / (?:(?<!(?:put|puts|pay|pays|paid|putting|paying|chip|throw|threw|lock) )in|since|by|until|till|til|year|through|come|(?:start|end|beginning|summer|spring|class) of|(?:today|now|it) (?:being|is)|its|early|late|back|years day|christmas)$/;
const WEAK_YEAR_BEFORE = / (?:from|to|between|and|is|of|now|starting|start|beginning|ending|->|-|\(|,)$/;

const FIRST_PAYMENT = / the first(?: deposit| payment)?(?: is| being| to be)?(?: made| due| paid)?(?: in)?$/;
const UNTIL = cue` (?:retir(?:e|es|ing) at|until|till|til|by|(?:when|once|by the time) (?:im|i am|shes|hes|\w+ (?:is|turns?|hits?|reach(?:es)?)))(?: age| the year| the end of)?$`;
const BALANCE_AT = cue` (?:whats?|how much)(?!.* (?:was|were|did|needs?|must|should|present) ).* (?:balance|worth|value|total|have|be|there|to) (?:in|at)(?: age)?$`;

function statedTerms(sentence: Sentence, ages: Moment[]): Stated[] {
  const stated: Stated[] = [];
  for (const { at, term } of sentence.terms()) {
    sentence.use(at);
    // "The first is made one month from now" only restates that payments fall at the end.
    if (
      term.count.eq(1) &&
      FIRST_PAYMENT.test(sentence.before(at)) &&
      sentence.frequencies().some(({ perYear }) => perYear === term.perYear)
    )
      continue;
    if (AGE_AFTER.test(sentence.after(at)) || / (?:aged?|age of|im|i am|turns?)$/.test(sentence.before(at)))
      ages.push({ at, years: inYears(term) });
    else stated.push({ at, term });
  }
  for (const { at, value } of sentence.ordinals()) {
    const unit = /^(year|month|anniversary) /.exec(sentence.after(at))?.[1];
    if (
      unit &&
      (unit === 'anniversary' ||
        /^\w+ (?:closes|ends|is (?:up|over|out)) /.test(sentence.after(at)) ||
        / (?:end of|after|close of|by)(?: the)?$/.test(sentence.before(at)))
    ) {
      stated.push({ at, term: termOf(value, unit === 'month' ? 12 : 1) });
    } else if (
      AGE_AFTER.test(sentence.after(at)) ||
      (/ (?:her|his|their|my)$/.test(sentence.before(at)) && !/^(?:year|month|of) /.test(sentence.after(at)))
    ) {
      ages.push({ at, years: value });
    } else continue;
    sentence.use(at);
  }
  const second = sentence.tokens.findIndex(
    (token, at) =>
      token === 'second' &&
      sentence.tokens[at + 1] === 'year' &&
      / (?:end of|after|close of)(?: the)?$/.test(sentence.before(at)),
  );
  if (second >= 0) stated.push({ at: second, term: termOf(2) });
  for (const number of sentence.numbers().filter(isBare)) {
    const { at, value } = number;
    const [before, after] = [sentence.before(at), sentence.after(at)];
    const equal = /^(?:equal|level|successive|consecutive) /.test(after) ? 1 : 0;
    const period = sentence.frequencyAt(at + 1 + equal);
    const counted =
      period?.form === 'adverb' &&
      /^(?:\w+ )?F (?:deposits|payments|contributions|instal+ments|periods|premiums|transfers) /.test(after);
    const named =
      / (?:(?:t|n years|years|yrs|term|time|tenure|period|duration|horizon) (?:[=:-]|is|of)|(?:end of|after|by|at|thru|through|(?:exit|worth|be|have|value|balance) in|show(?: me)?) (?:year|yr|month)|(?:on|by|at) day|t|yrs)$/.test(
        before,
      );
    // Textbooks call the years n where interest compounds once a year.
    const periods =
      / n =$/.test(before) &&
      stated.length === 0 &&
      !sentence.says(/ t = /) &&
      (sentence.found.values.compound ?? 'annually') === 'annually';
    // Beside a term that it does not match, "220 monthly deposits" is their size.
    const isSize =
      counted && value.gte(50) && stated.some(({ term }) => !inYears(term).times(period.perYear).eq(value));
    if (counted && !isSize && period.perYear <= 365 && value.isInteger())
      stated.push({ at, term: termIn(value, period.perYear) });
    else if ((named || periods) && value.lte(1000))
      stated.push({ at, term: termOf(value, before.endsWith('month') ? 12 : before.endsWith('day') ? 365 : 1) });
    else continue;
    sentence.use(at);
  }
  return stated;
}

function findAges(sentence: Sentence, ages: Moment[], hasTerm: boolean): void {
  const plausible = sentence
    .numbers()
    .filter((number) => isBare(number) && !number.plus && number.value.gt(0) && number.value.lte(110));
  const possible = plausible.filter(
    ({ at }) => !NOT_AN_AGE.test(sentence.after(at)) || / (?:im|am|aged?)$/.test(sentence.before(at)),
  );
  const sure = possible.filter(({ at }) => AGE_BEFORE.test(sentence.before(at)) || AGE_AFTER.test(sentence.after(at)));
  const weak = possible.filter(
    (number) =>
      !sure.includes(number) &&
      (WEAK_AGE_BEFORE.test(sentence.before(number.at)) || /^(?:now|today) /.test(sentence.after(number.at))),
  );
  const birth = sentence.says(BIRTH);
  const known =
    distinct([...ages, ...sure.map(({ at, value }) => ({ at, years: value }))], ({ years }) => `${years}`).length +
    (birth ? 1 : 0);
  // A weak cue counts only when it completes a pair, and leaves a number over for the money.
  const spare = sentence.numbers().length > sure.length + weak.length;
  const pair = !hasTerm && spare && known < 2 && known + distinct(weak, ({ value }) => `${value}`).length === 2;
  for (const { at, value } of [...sure, ...(pair ? weak : [])]) {
    ages.push({ at, years: value });
    sentence.use(at);
  }
  const [younger, older] = ages.toSorted((a, b) => a.years.comparedTo(b.years));
  if (
    younger &&
    !older &&
    UNTIL.test(sentence.before(younger.at)) &&
    hasTerm &&
    sentence.says(/ T /) &&
    !sentence.says(/ (?:in|for|over|is|thats|its) T | T (?:from|away|to go|left|off) |[,(] T /)
  ) {
    sentence.ask(sentence.typed(younger.at), 'is an age, and I cannot tell how far off it is. How many years is it?', {
      name: 'years',
    });
  }
  if (birth && distinct(ages, ({ years }) => `${years}`).length === 1) ages.push({ at: 0, years: ZERO });
}

/** The year with its month, and with the day beside the month put to use. Days must match to give whole months. */
function dateOf(sentence: Sentence, { at, value }: At<Quantity>, days: Set<string>): Moment {
  const month = [1, 2, 3].map((back) => at - back).find((place) => MONTH.test(sentence.tokens[place] ?? ''));
  const edge = / (end|close|start|beginning) of(?: the year)?$/.exec(sentence.before(at))?.[1];
  days.add(month === undefined ? (edge ? 'edge' : 'year') : 'month');
  if (month === undefined) return { at, years: value.plus(edge === 'end' || edge === 'close' ? 1 : 0) };
  const place = [month + 1, month - 1, month - 2].find(
    (near) => near !== at && numberAt(sentence.items, near)?.value.lte(31) && sentence.isFree(near),
  );
  const day = place === undefined ? undefined : numberAt(sentence.items, place)?.value;
  const index = MONTHS.indexOf(sentence.tokens[month]?.slice(0, 3) ?? '');
  const yearEnd = index === 11 && day?.eq(31);
  if (place !== undefined) sentence.use(place);
  if (day) days.add(`day ${yearEnd ? 1 : day}`);
  return { at, years: value.plus(new Decimal(index + (yearEnd ? 1 : 0)).div(12)) };
}

function findDates(sentence: Sentence, hasTerm: boolean): Moment[] {
  const possible = sentence
    .numbers()
    .filter(
      ({ at, value }) =>
        /^\d{4}$/.test(sentence.typed(at)) &&
        value.gte(1500) &&
        value.lte(2300) &&
        !/^(?:F|in interest) /.test(sentence.after(at)),
    );
  const sure = possible.filter(
    ({ at }) =>
      YEAR_BEFORE.test(sentence.before(at)) ||
      [1, 2, 3].some((back) => MONTH.test(sentence.tokens[at - back] ?? '') && sentence.tokens[at - back] !== 'may') ||
      sentence.tokens[at - 1] === 'may',
  );
  const weak = possible.filter((number) => !sure.includes(number) && WEAK_YEAR_BEFORE.test(sentence.before(number.at)));
  // Beside amounts that carry a currency or a separator, a plain 1931 is a year whatever its words.
  const marked = sentence.numbers().some((number) => !isBare(number) || /\D/.test(sentence.typed(number.at)));
  const pair = !hasTerm && sure.length < 2 && sure.length + weak.length === 2 ? [...sure, ...weak] : sure;
  const years =
    marked &&
    (sure.length > 0 || (!hasTerm && weak.length > 0) || sentence.says(/ N (?:to|-) N \( T /)) &&
    distinct(possible, ({ value }) => `${value}`).length === 2
      ? possible
      : pair;
  if (sentence.numbers().length === years.length && !sentence.says(/ (?:doubl|tripl|quadrupl)\w+ /)) return [];
  const days = new Set<string>();
  const dates = years.map((year) => dateOf(sentence, year, days));
  sentence.use(...years.map(({ at }) => at));
  const exact = [...days].filter((day) => day.startsWith('day')).length <= 1 && !(days.has('year') && days.has('edge'));
  if (!exact && !hasTerm)
    sentence.ask(
      sentence.typed(Math.min(...years.map(({ at }) => at))),
      'and the other date are not a whole number of months apart. How many days or years is it?',
      { name: 'years' },
    );
  return dates;
}

function spanOf(moments: readonly Moment[]): Stated[] {
  const ordered = distinct(moments, ({ years }) => `${years}`).sort((a, b) => a.years.comparedTo(b.years));
  const [first] = ordered;
  return ordered.slice(1).map(({ at, years }) => {
    const months = years
      .minus(first?.years ?? 0)
      .times(12)
      .toDecimalPlaces(12);
    return { at, term: months.mod(12).isZero() ? termOf(months.div(12)) : termOf(months, 12) };
  });
}

/** A span is counted from the earlier moment, so the words must not make that one the end. */
function checkOrder(sentence: Sentence, moments: readonly Moment[]): void {
  const isEnd = ({ at }: Moment): boolean =>
    UNTIL.test(sentence.before(at)) || BALANCE_AT.test(sentence.before(at, 10));
  const [earlier, later] = moments.toSorted((a, b) => a.years.comparedTo(b.years));
  if (earlier && later?.years.gt(earlier.years) && earlier.at > later.at && isEnd(earlier) && !isEnd(later)) {
    sentence.ask(sentence.typed(earlier.at), 'comes before the start. How many years is it?', { name: 'years' });
  }
}

/** One date and "now": the answer depends on the day of the year, so the person confirms the count. */
function askAboutDate(sentence: Sentence, { at, years }: Moment): void {
  const count = years.floor().minus(new Date().getFullYear()).abs();
  const choices = count.isZero() ? undefined : [{ label: `${count} years`, values: termValues(termOf(count)) }];
  sentence.ask(sentence.typed(at), 'is one end of the term. How many years is it in all?', { name: 'years', choices });
}

export function findTerm(sentence: Sentence, asksYears: boolean): void {
  const ages: Moment[] = [];
  const stated = statedTerms(sentence, ages);
  // "12k at 4% for 18m": with an amount already and no other term, the m is months.
  const [, ...later] = sentence.numbers();
  const months = later.find(
    ({ at }) => /^\d{1,3}m$/.test(sentence.typed(at)) && !isAimedAt(sentence, at) && !/ to$/.test(sentence.before(at)),
  );
  if (months && stated.length === 0 && !asksYears && !sentence.says(/ (?:age|aged|im|by N|until N) /)) {
    stated.push({ at: months.at, term: termOf(months.value.div(1e6), 12) });
    sentence.use(months.at);
  }
  const dates = findDates(sentence, stated.length > 0 || asksYears);
  findAges(sentence, ages, stated.length > 0 || dates.length > 1 || asksYears);
  for (const moments of [ages, dates]) checkOrder(sentence, moments);
  const all = distinct(
    [...stated, ...spanOf(ages), ...spanOf(dates)],
    ({ term }) => `${inYears(term).toDecimalPlaces(12)}`,
  );
  const [first, second] = all;
  if (first && second) {
    const quote = `${sentence.typed(first.at)} … ${sentence.typed(second.at)}`;
    sentence.decline(
      quote,
      'are different lengths of time, and I model one plan over one term. A schedule shows every year on the way.',
      'schedule 5000 8% 10y',
    );
  }
  const yearEnd = sentence.says(
    / (?:next year|(?:after|end of) (?:the|its) first year|(?:by|at) (?:the )?(?:year - end|year end|end of the year)) /,
  );
  sentence.found.term = first?.term ?? (yearEnd && !asksYears ? termOf(1) : undefined);
  if (!sentence.found.term && dates[0] && !asksYears) askAboutDate(sentence, dates[0]);
  if (
    first &&
    dates.length === 1 &&
    / (?:by|until|till|til)$/.test(sentence.before(dates[0]?.at ?? 0)) &&
    sentence.says(/ (?:then|leave|leaves|after) /)
  ) {
    sentence.ask(
      sentence.typed(dates[0]?.at ?? 0),
      'may be later than the term that you gave. How many years is it in all?',
    );
  }
}
