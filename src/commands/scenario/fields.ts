/** The zod schema of the named values: each is read as people type it, and held to its limits. */
import * as z from 'zod/mini';
import { Decimal } from '../../finance/decimal.ts';
import { type Compounding, inYears, LIMITS, type Term, termOf } from '../../finance/plan.ts';
import { currencyNamed, isCurrencyCode } from '../../language/currency.ts';
import { type Item, isBare, numberAt, type Quantity, table, wordAt } from '../../language/scan/items.ts';
import { normalise } from '../../language/scan/normalise.ts';
import { scan } from '../../language/scan/scan.ts';
import type { DecimalMark } from '../../language/scan/tokens.ts';
import {
  amountText,
  NAMES,
  type Name,
  PER_YEAR,
  type Problem,
  periodName,
  type Values,
} from '../../language/values.ts';
import { Refusal } from '../command.ts';

export interface Amount {
  readonly value: Decimal;
  readonly currency?: string;
  /** From `200/mo`. */
  readonly perYear?: number;
}

export interface Rate {
  /** A fraction a year: `1%/month` is 0.12. */
  readonly yearly: Decimal;
  /** The period in which it was quoted. */
  readonly perYear: number;
  readonly effective: boolean;
  /** It came with no percent sign. */
  readonly bare: boolean;
}

type Fault = Omit<Problem, 'status' | 'name' | 'quote'> & Partial<Pick<Problem, 'status'>>;

class FieldFault extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

function fail(message: string): never {
  throw new FieldFault({ message });
}

function ask(message: string, choices: Problem['choices']): never {
  throw new FieldFault({ status: 'clarify', message, choices });
}

const FINEST = 20;
const SIMPLE_NUMERAL = /^-?(?:\d+|\d*\.(?:\d\d?|\d{4,}))$/;
const UNMARKED = /^[-+]?[\d.,' ]*\d$/;

function scanned(typed: string, mark: DecimalMark, unit = ''): Item[] {
  const text = normalise(typed).replace(/^["']|["']$/g, '');
  return scan(UNMARKED.test(text) ? text + unit : text, mark);
}

function numberIn(items: readonly Item[], example: string): Quantity {
  const number = numberAt(items, 0);
  if (!number || number.malformed || number.ordinal) fail(`is not ${example}.`);
  return { ...number, value: number.value.toDecimalPlaces(FINEST) };
}

function twoMeanings(name: Name, often: string, seldom: string): never {
  return ask('can mean two things: twice in that period, or once in two of them.', [
    { label: 'Twice a month', values: { [name]: often } },
    { label: 'Every two months', values: { [name]: seldom } },
  ]);
}

function paymentPeriod(item: Item | undefined, name: Name, amount = ''): number {
  const allowed = 'year, half-year, quarter, month, fortnight, week or day';
  if (item?.type !== 'frequency') fail(`is not a period I know. Use ${allowed}.`);
  if (Number.isNaN(item.perYear)) twoMeanings(name, `${amount}half-month`, `${amount}2-months`);
  if (!periodName(item.perYear) || item.perYear > 365) fail(`is not a period I can pay in. Use ${allowed}.`);
  return item.perYear;
}

function readAmount(typed: string, name: Name, mark: DecimalMark): Amount {
  const example = 'an amount, such as 5000 or 1.2m';
  const recurring = name === 'deposit' || name === 'withdraw';
  const items = SIMPLE_NUMERAL.test(typed) ? undefined : scanned(typed, mark);
  const number = items ? numberIn(items, example) : { value: new Decimal(typed).toDecimalPlaces(FINEST) };
  if (items && (items.length > (recurring ? 2 : 1) || (number as Quantity).percent)) fail(`is not ${example}.`);
  const { value, otherwise, currency } = number as Quantity;
  if (value.lt(0)) {
    fail(
      name === 'deposit' ? 'is negative. To take money out, use withdraw=.' : 'is negative. An amount is 0 or more.',
    );
  }
  if (value.gt(LIMITS.amount)) fail('is over the limit for an amount, which is 10^15.');
  if (otherwise) {
    const reading = (amount: Decimal): { label: string; values: Values } => ({
      label: amount.toString(),
      values: { [name]: normalise(typed).replace(/\d+[.,]\d{3}/, amountText(amount)) },
    });
    const separator = mark === '.' ? 'dot' : 'comma';
    const message = `could be ${otherwise} or ${value}, since a ${separator} marks thousands in some countries and decimals in others. Which is it?`;
    ask(message, [reading(otherwise), reading(value)]);
  }
  return { value, currency, perYear: items?.[1] && paymentPeriod(items[1], name, `${amountText(value)}/`) };
}

function readRate(typed: string, name: Name, mark: DecimalMark): Rate {
  const example = 'a rate in percent, such as 5 or 4.25%';
  const bare = UNMARKED.test(normalise(typed));
  let quoted = { yearly: new Decimal(0), perYear: 1, effective: name === 'apy' };
  if (SIMPLE_NUMERAL.test(typed)) quoted.yearly = new Decimal(typed).toDecimalPlaces(FINEST).div(100);
  else {
    const items = scanned(typed, mark, '%');
    const number = numberIn(items, example);
    const period = items[1]?.type === 'frequency' ? items[1] : undefined;
    const label = wordAt(items, period ? 2 : 1);
    const length = (period ? 2 : 1) + (/^(?:apy|aer|apr)$/.test(label) ? 1 : 0);
    const perYear = period?.perYear ?? 1;
    if (items.length > length || number.currency || number.scale || !periodName(perYear)) fail(`is not ${example}.`);
    quoted = {
      yearly: number.value.times(perYear).div(100),
      perYear,
      effective: name === 'apy' || /apy|aer/.test(label),
    };
  }
  if (quoted.perYear !== 1 && (quoted.effective || name !== 'rate')) fail('should be a percentage a year.');
  return { ...quoted, bare };
}

function withinRateLimits(rate: Rate): Rate {
  if (rate.yearly.lte(-1)) fail('is too low. A rate is above -100% a year.');
  if (rate.yearly.gt(LIMITS.ratePercent / 100)) fail('is over the limit for a rate, which is 10,000% a year.');
  return rate;
}

function readShare(typed: string, name: Name, mark: DecimalMark): Decimal {
  const share = readRate(typed, name, mark).yearly;
  if (share.lt(0) || share.gt(1)) fail('should be from 0% to 100%.');
  if (name === 'fee' && share.eq(1)) fail('would take everything. A fee is below 100% of the balance a year.');
  return share;
}

function readTerm(typed: string, name: Name, mark: DecimalMark): Term {
  const unit = name as keyof typeof PER_YEAR;
  let term: Term;
  if (SIMPLE_NUMERAL.test(typed)) term = termOf(new Decimal(typed), PER_YEAR[unit]);
  else {
    const items = scanned(typed.replace(/(?<=\d)m$/i, 'mo'), mark, ` ${unit}`);
    const [item] = items;
    if (items.length === 1 && item?.type === 'term') term = item.term;
    else if (items.length === 1 && item?.type === 'number' && item.spelled && isBare(item)) {
      term = termOf(item.value, PER_YEAR[unit]);
    } else fail('is not a length of time, such as 30, 30y or 18 months.');
  }
  // A third of a year is four whole months, however many digits it was given with.
  if (term.perYear === 1 && term.count.decimalPlaces() > FINEST) term = termOf(term.count.times(12), 12);
  term = termOf(term.count.toDecimalPlaces(FINEST), term.perYear);
  if (term.count.lte(0)) fail('is not a time ahead. A term is more than zero.');
  if (inYears(term).gt(LIMITS.years)) fail('is over the limit for a term, which is 1,000 years.');
  return term;
}

function readCompounding(typed: string, name: Name, mark: DecimalMark): Compounding {
  if (/^(?:simple(?: interest)?|none)$/i.test(typed)) return 'simple';
  const direct = scanned(typed, mark);
  const items =
    direct.length === 1 && direct[0]?.type !== 'word' && direct[0]?.type !== 'term'
      ? direct
      : scanned(`every ${typed}`, mark);
  const [item] = items;
  const counted = item?.type === 'number' && !item.malformed && !item.percent ? item.value.toNumber() : undefined;
  const perYear = item?.type === 'frequency' ? item.perYear : counted;
  if (perYear === undefined || items.length > 1) {
    fail(
      'is not a way to compound. Use annually, semiannually, quarterly, monthly, fortnightly, weekly, daily, hourly, continuous, simple, or a count a year.',
    );
  }
  if (Number.isNaN(perYear)) twoMeanings(name, '24', '6');
  if (item?.type === 'frequency' && perYear === Number.POSITIVE_INFINITY) return 'continuous';
  if (perYear < 1) fail('is too seldom. Interest compounds at least once a year.');
  if (perYear > LIMITS.compounding) fail('is over the limit for compounding, which is once a second. Try continuous.');
  return perYear;
}

function readEvery(typed: string, name: Name, mark: DecimalMark): number {
  const direct = scanned(typed, mark);
  const items = direct[0]?.type === 'frequency' ? direct : scanned(`every ${typed}`, mark);
  return paymentPeriod(items.length === 1 ? items[0] : undefined, name);
}

function readCurrency(typed: string): string {
  const code = typed.toUpperCase();
  return isCurrencyCode(code)
    ? code
    : (currencyNamed(typed) ?? fail('is not a currency I know. Use a code such as EUR.'));
}

function oneOf<const T extends string>(rows: readonly (readonly [T, string])[]): (typed: string) => T {
  const known = table(rows);
  const allowed = rows.map(([value]) => value).join(', ');
  return (typed) => known.get(typed.toLowerCase()) ?? fail(`is not one of: ${allowed}.`);
}

const READERS = {
  target: readAmount,
  interest: readAmount,
  principal: readAmount,
  rate: (typed: string, name: Name, mark: DecimalMark): Rate => withinRateLimits(readRate(typed, name, mark)),
  apy: (typed: string, name: Name, mark: DecimalMark): Rate => withinRateLimits(readRate(typed, name, mark)),
  years: readTerm,
  months: readTerm,
  weeks: readTerm,
  days: readTerm,
  compound: readCompounding,
  deposit: readAmount,
  withdraw: readAmount,
  every: readEvery,
  timing: oneOf([
    ['end', 'end arrears ordinary'],
    ['start', 'start begin beginning advance due'],
  ]),
  increase: readYearlyChange,
  fee: readShare,
  tax: readShare,
  taxed: oneOf([
    ['end', 'end once'],
    ['yearly', 'yearly annually annual year'],
  ]),
  inflation: readYearlyChange,
  range: (typed: string, name: Name, mark: DecimalMark): Decimal =>
    readRate(typed.replace(/^(?:±|\+\/?-)\s*/, ''), name, mark).yearly.abs(),
  currency: readCurrency,
  solve: oneOf([
    ['principal', 'principal pv'],
    ['rate', 'rate'],
    ['years', 'years time term'],
    ['deposit', 'deposit deposits pmt payment'],
    ['withdraw', 'withdraw withdrawal'],
    ['interest', 'interest'],
  ]),
} satisfies Record<Name, (typed: string, name: Name, mark: DecimalMark) => unknown>;

function readYearlyChange(typed: string, name: Name, mark: DecimalMark): Decimal {
  return withinRateLimits(readRate(typed, name, mark)).yearly;
}

export type Fields = { readonly [N in Name]?: ReturnType<(typeof READERS)[N]> };

function schemaFor(mark: DecimalMark): z.ZodMiniType<Fields> {
  const field = (name: Name): z.ZodMiniType => {
    const read = z.transform((typed: string, context): unknown => {
      try {
        return READERS[name](typed.trim(), name, mark);
      } catch (error) {
        if (!(error instanceof FieldFault)) throw error;
        const problem: Problem = { status: 'invalid', name, quote: typed, ...error.fault };
        context.issues.push({ code: 'custom', input: typed, params: { problem } });
        return z.NEVER;
      }
    });
    return z.optional(z.pipe(z.string(), read));
  };
  return z.strictObject(Object.fromEntries(NAMES.map((name) => [name, field(name)]))) as z.ZodMiniType<Fields>;
}

const schemas = new Map<DecimalMark, z.ZodMiniType<Fields>>();

/** The values that are sound, and a problem for each of the others. */
export function parseFields(values: Values, mark: DecimalMark): { fields: Fields; problems: Problem[] } {
  const schema = schemas.get(mark) ?? schemaFor(mark);
  schemas.set(mark, schema);
  const result = schema.safeParse(values);
  if (result.success) return { fields: result.data, problems: [] };
  const problems = result.error.issues.map((issue): Problem => {
    if (issue.code === 'custom') return issue.params?.problem as Problem;
    const quote = issue.code === 'unrecognized_keys' ? issue.keys.join(' ') : issue.path.join();
    throw new Refusal([{ status: 'invalid', quote, message: 'is not a value that this command takes.' }]);
  });
  const sound = Object.entries(values).filter(([name]) => !problems.some((problem) => problem.name === name));
  return { fields: schema.parse(Object.fromEntries(sound)), problems };
}
