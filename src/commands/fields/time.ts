/** Terms and periods. */
import { Decimal } from '../../finance/decimal.ts';
import { type Compounding, inYears, LIMITS, type Term, termOf } from '../../finance/plan.ts';
import { type Item, isBare } from '../../language/scan/items.ts';
import type { DecimalMark } from '../../language/scan/tokens.ts';
import { type Name, PER_YEAR, PERIODS, periodName } from '../../language/values.ts';
import { ask, FINEST, fail, SIMPLE_NUMERAL, scanned } from './reader.ts';

const PERIOD_LIST = 'year, half-year, quarter, month, fortnight, week or day';
const COMPOUND_LIST =
  'annually, semiannually, quarterly, monthly, fortnightly, weekly, daily, hourly, continuous, simple, or a count a year';

/** Most requests give a period that can be paid in by its own name, which needs no scan. */
function usualPeriod(typed: string): number | undefined {
  return PERIODS.find(({ perYear, noun, adverb }) => perYear <= 365 && (noun === typed || adverb === typed))?.perYear;
}

/** `often` and `seldom` are the values for the two meanings of bi-monthly. */
function twoMeanings(typed: string, name: Name, often: string, seldom: string): never {
  if (!/bi.?monthly/i.test(typed)) ask('means different periods to different people. Which do you mean?', undefined);
  return ask('can mean twice a month, or every two months. Which is it?', [
    { label: 'Twice a month', values: { [name]: often } },
    { label: 'Every two months', values: { [name]: seldom } },
  ]);
}

/** `amount` is what stands before the period in the value, as in `200/`. */
export function paymentPeriod(item: Item | undefined, typed: string, name: Name, amount = ''): number {
  if (item?.type !== 'frequency') fail(`has no period that I know. Use ${PERIOD_LIST}.`);
  if (Number.isNaN(item.perYear)) twoMeanings(typed, name, `${amount}half-month`, `${amount}2-months`);
  if (!periodName(item.perYear) || item.perYear > 365) fail(`is not a period I can pay in. Use ${PERIOD_LIST}.`);
  return item.perYear;
}

export function readEvery(typed: string, name: Name, mark: DecimalMark): number {
  const usual = usualPeriod(typed);
  if (usual) return usual;
  const direct = scanned(typed, mark);
  const items = direct[0]?.type === 'frequency' ? direct : scanned(`every ${typed}`, mark);
  return paymentPeriod(items.length === 1 ? items[0] : undefined, typed, name);
}

function lengthOf(typed: string, unit: keyof typeof PER_YEAR, mark: DecimalMark): Term {
  if (SIMPLE_NUMERAL.test(typed)) return termOf(new Decimal(typed), PER_YEAR[unit]);
  const [item, extra] = scanned(typed.replace(/(?<=\d)m$/i, 'mo'), mark, ` ${unit}`);
  if (!extra && item?.type === 'term') return item.term;
  if (!extra && item?.type === 'number' && item.spelled && isBare(item)) return termOf(item.value, PER_YEAR[unit]);
  return fail('is not a length of time, such as 30, 30y or 18 months.');
}

export function readTerm(typed: string, name: Name, mark: DecimalMark): Term {
  let term = lengthOf(typed, name as keyof typeof PER_YEAR, mark);
  // A third of a year is four whole months, however many digits it was given with.
  if (term.perYear === 1 && term.count.decimalPlaces() > FINEST) term = termOf(term.count.times(12), 12);
  term = termOf(term.count.toDecimalPlaces(FINEST), term.perYear);
  if (term.count.lte(0)) fail('is not a time ahead. A term is more than zero.');
  if (inYears(term).gt(LIMITS.years)) fail('is over the limit for a term, which is 1,000 years.');
  return term;
}

export function readCompounding(typed: string, name: Name, mark: DecimalMark): Compounding {
  if (/^(?:simple(?: interest)?|none)$/i.test(typed)) return 'simple';
  const usual = usualPeriod(typed);
  if (usual) return usual;
  const direct = scanned(typed, mark);
  const standsAlone = direct.length === 1 && direct[0]?.type !== 'word' && direct[0]?.type !== 'term';
  const [item, extra] = standsAlone ? direct : scanned(`every ${typed}`, mark);
  const counted = item?.type === 'number' && !item.malformed && !item.percent ? item.value.toNumber() : undefined;
  const perYear = item?.type === 'frequency' ? item.perYear : counted;
  if (perYear === undefined || extra) fail(`is not a way to compound. Use ${COMPOUND_LIST}.`);
  if (Number.isNaN(perYear)) twoMeanings(typed, name, '24', '6');
  if (item?.type === 'frequency' && perYear === Number.POSITIVE_INFINITY) return 'continuous';
  if (perYear < 1) fail('is too seldom. Interest compounds at least once a year.');
  if (perYear > LIMITS.compounding) fail('is over the limit for compounding, which is once a second. Try continuous.');
  return perYear;
}
