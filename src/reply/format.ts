/** Figures as people read them. Decimals reach `Intl` as strings, so no digit passes through a double. */
import { LRUCache } from 'lru-cache';
import { type Decimal, fixed, round } from '../finance/decimal.ts';
import { inPeriods, type Term } from '../finance/plan.ts';

/** Currencies that most locales write by their code, though people type their own mark. */
const NARROW = new Set('ZAR SEK NOK DKK ISK NGN PLN CZK RUB TRY THB UAH IDR MYR BDT GHS PKR LKR NPR'.split(' '));
/** The minor units of ISO 4217. Those of `Intl` follow the coins in use, and change from one Node release to the next. */
const WHOLE = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const THOUSANDTHS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));
const TERM_UNITS: Readonly<Record<number, string>> = { 1: 'year', 12: 'month', 52: 'week', 365: 'day' };

const numeric = (text: string): Intl.StringNumericLiteral => text as Intl.StringNumericLiteral;

export class Format {
  readonly locale: string;
  readonly currency: string;
  /** Decimals of the currency's minor unit. */
  readonly places: number;
  readonly #money: Intl.NumberFormat;
  readonly #byPlaces = new Map<number, Intl.NumberFormat>();

  constructor(locale: string, currency: string) {
    this.locale = locale;
    this.currency = currency;
    const currencyDisplay = NARROW.has(currency) ? 'narrowSymbol' : 'symbol';
    this.places = WHOLE.has(currency) ? 0 : THOUSANDTHS.has(currency) ? 3 : 2;
    const digits = { minimumFractionDigits: this.places, maximumFractionDigits: this.places };
    this.#money = new Intl.NumberFormat(locale, { style: 'currency', currency, currencyDisplay, ...digits });
  }

  money(amount: Decimal): string {
    return this.#money.format(numeric(fixed(amount, this.places)));
  }

  /** With exactly `places` decimals. */
  fixed(value: Decimal, places = this.places): string {
    let format = this.#byPlaces.get(places);
    if (!format) {
      format = new Intl.NumberFormat(this.locale, { minimumFractionDigits: places, maximumFractionDigits: places });
      this.#byPlaces.set(places, format);
    }
    return format.format(numeric(fixed(value, places)));
  }

  /** With at most `places` decimals, and no trailing zeros. */
  number(value: Decimal, places = 6): string {
    const rounded = round(value, Math.min(places, 20));
    return this.fixed(rounded, rounded.decimalPlaces());
  }

  /** To two decimals, or to more where two would show next to nothing. */
  brief(value: Decimal): string {
    return value.abs().lt(0.1) && round(value, 6).decimalPlaces() > 2 ? this.number(value) : this.fixed(value, 2);
  }

  /** 0.085 is "8.5%". A rate that is too small for `places` keeps its first two digits. */
  percent(fraction: Decimal, places = 20): string {
    const percent = fraction.times(100);
    return `${this.number(percent, percent.e > -12 ? Math.max(places, 1 - percent.e) : places)}%`;
  }

  /** A computed rate. */
  rate(fraction: Decimal): string {
    return `${this.brief(fraction.times(100))}%`;
  }

  counted(count: Decimal, unit: string, places = 6): string {
    return `${this.number(count, places)} ${unit}${round(count, places).eq(1) ? '' : 's'}`;
  }

  /** In the unit in which it was given. */
  term(term: Term): string {
    const unit = TERM_UNITS[term.perYear];
    return unit ? this.counted(term.count, unit) : this.wait(term);
  }

  /** A whole number of periods as years and the rest: "11 years and 7 months". */
  wait(term: Term): string {
    const perYear = 24 % term.perYear === 0 ? 12 : 52 % term.perYear === 0 ? 52 : 365;
    const count = inPeriods(term, perYear);
    const [years, rest] = [count.divToInt(perYear), count.mod(perYear)];
    const parts = years.isZero() ? [] : [this.counted(years, 'year')];
    if (!rest.isZero() || years.isZero()) parts.push(this.counted(rest, TERM_UNITS[perYear] ?? 'day'));
    return parts.join(' and ');
  }

  after(term: Term): string {
    return term.count.isZero() ? 'at once' : `after ${this.wait(term)}`;
  }
}

const formats = new LRUCache<string, Format>({ max: 50 });

export function formatFor(locale: string, currency: string): Format {
  const key = `${locale} ${currency}`;
  const format = formats.get(key) ?? new Format(locale, currency);
  formats.set(key, format);
  return format;
}

export function signed(text: string, value: Decimal): string {
  return value.gt(0) ? `+${text}` : text;
}
