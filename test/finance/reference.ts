/** The product's rules followed one event at a time, at 80 digits. It shares no code with the engine. */
import { Decimal } from 'decimal.js';

export const Big = Decimal.clone({ precision: 80, toExpNeg: -400, toExpPos: 400 });

const PER_YEAR = { year: 1, 'half-year': 2, quarter: 4, month: 12, fortnight: 26, week: 52, day: 365 };
const UNITS = { years: 1, months: 12, weeks: 52, days: 365 };

const fraction = (percent = 0) => new Big(percent).div(100);

function growthOf({ rate, apy, compound, fee }) {
  const kept = new Big(1).minus(fraction(fee));
  if (apy !== undefined) return fraction(apy).plus(1).times(kept);
  if (compound === 'continuous') return fraction(rate).exp().times(kept);
  return fraction(rate).div(compound).plus(1).pow(compound).times(kept);
}

/** Time runs in ticks, so that every payment and every year's end falls on a whole one. */
function eventsOf(values, perYear, ticksAYear, end) {
  const events = [];
  const gap = ticksAYear / perYear;
  const late = values.timing === 'start' ? 0 : 1;
  for (let index = 0; values.deposit ?? values.withdraw; index++) {
    const tick = (index + late) * gap;
    if (late ? end.lt(tick) : end.lte(tick)) break;
    // A year's tax follows the payment that closes it, and comes before the one that opens the next.
    events.push({ tick, order: late ? 0 : 2, year: Math.floor(index / perYear) });
  }
  for (let tick = ticksAYear; values.taxed === 'yearly' && end.gt(tick); tick += ticksAYear) {
    events.push({ tick, order: 1 });
  }
  return events.sort((a, b) => a.tick - b.tick || a.order - b.order);
}

/** `values` are named values as numbers, with `compound` a count, "continuous" or "simple". */
export function simulate(values) {
  const unit = Object.keys(UNITS).find((name) => values[name] !== undefined);
  const perYear = PER_YEAR[values.every ?? 'month'];
  const ticksAYear = perYear * UNITS[unit];
  const end = new Big(values[unit]).times(perYear);
  const years = end.div(ticksAYear);
  const principal = new Big(values.principal ?? 0);
  const zero = new Big(0);
  const account = { balance: principal, paidIn: principal, withdrawn: zero, tax: zero, ranOut: undefined };
  let untaxed = zero;
  let now = zero;

  const growths = new Map();
  const growTo = (tick) => {
    const ticks = new Big(tick).minus(now);
    const key = ticks.toString();
    if (!growths.has(key)) {
      const simple = values.compound === 'simple';
      const time = ticks.div(ticksAYear);
      growths.set(key, simple ? fraction(values.rate).times(time).plus(1) : growthOf(values).pow(time));
    }
    const grown = account.balance.times(growths.get(key));
    untaxed = untaxed.plus(grown).minus(account.balance);
    account.balance = grown;
    now = new Big(tick);
  };
  const payTax = () => {
    const paid = Big.min(account.balance, Big.max(0, untaxed).times(fraction(values.tax)));
    account.balance = account.balance.minus(paid);
    account.tax = account.tax.plus(paid);
    untaxed = zero;
  };
  const pay = (year) => {
    const amount = fraction(values.increase)
      .plus(1)
      .pow(year)
      .times(values.deposit ?? values.withdraw);
    const change = values.deposit ? amount : Big.min(amount, account.balance).neg();
    account.balance = account.balance.plus(change);
    if (values.deposit) account.paidIn = account.paidIn.plus(change);
    else account.withdrawn = account.withdrawn.minus(change);
  };

  for (const { tick, year } of values.compound === 'simple' ? [] : eventsOf(values, perYear, ticksAYear, end)) {
    growTo(tick);
    if (year === undefined) payTax();
    else pay(year);
    if (values.withdraw && account.balance.isZero()) account.ranOut ??= tick / ticksAYear;
  }
  growTo(end);
  payTax();
  const realValue = account.balance.div(fraction(values.inflation).plus(1).pow(years));
  return { ...account, realValue };
}

export function cents(amount, places = 2) {
  return amount.toSignificantDigits(60).toFixed(places, Big.ROUND_HALF_UP);
}
