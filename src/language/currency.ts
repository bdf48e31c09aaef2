/** The marks, words and codes that name a currency. */
import { table, words } from './scan/items.ts';

/** Marks that several currencies share. The first is meant unless the team's own is among them. */
const SHARED: ReadonlyMap<string, readonly string[]> = new Map([
  ['$', ['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'TWD', 'MXN', 'ARS', 'CLP', 'COP']],
  ['¥', ['JPY', 'CNY']],
  ['kr', ['SEK', 'NOK', 'DKK', 'ISK']],
  ['rs', ['INR', 'PKR', 'LKR', 'NPR']],
  ['peso', ['MXN', 'PHP', 'ARS', 'CLP', 'COP']],
  ['shilling', ['KES', 'UGX', 'TZS']],
]);

const NAMES = table([
  ['$', '$ dollar dollars buck bucks dlrs'],
  ['¥', '¥'],
  ['kr', 'kr krona kronor krone kroner'],
  ['rs', 'rs rupee rupees'],
  ['peso', 'peso pesos'],
  ['shilling', 'shilling shillings'],
  ['EUR', '€ euro euros'],
  ['GBP', '£ pound pounds quid'],
  ['INR', '₹'],
  ['JPY', 'yen'],
  ['CNY', 'yuan rmb'],
  ['CHF', 'fr franc francs sfr'],
  ['BRL', 'reais'],
  ['ZAR', 'rand rands'],
  ['KRW', '₩'],
  ['RUB', '₽ rubles roubles'],
  ['TRY', '₺ lira tl'],
  ['NGN', '₦ naira'],
  ['PHP', '₱'],
  ['THB', '฿ baht'],
  ['VND', '₫ dong'],
  ['ILS', '₪ shekels'],
  ['UAH', '₴'],
  ['PLN', 'zł zl zloty zlotys'],
  ['CZK', 'kč'],
  ['MYR', 'rm ringgit'],
  ['IDR', 'rp rupiah'],
  ['KES', 'ksh'],
  ['AED', 'dirham dirhams'],
  ['BDT', '৳ taka tk'],
  ['GHS', '₵ cedis'],
]);

/** Letters that touch a dollar sign, as in `C$`. */
export const DOLLAR_PREFIXES = table([
  ['USD', 'us'],
  ['CAD', 'c ca can'],
  ['AUD', 'a au'],
  ['NZD', 'nz'],
  ['SGD', 's sg'],
  ['HKD', 'hk'],
  ['TWD', 'nt'],
  ['MXN', 'mx mex'],
  ['BRL', 'r'],
]);

/** Codes that count in lower case too. Others, such as `try`, `all` and `top`, are English words. */
const COMMON_CODES = words(
  'usd eur gbp jpy cny inr cad aud nzd chf sek nok dkk pln czk brl mxn zar sgd hkd aed php ngn',
);

let codes: ReadonlySet<string> | undefined;

export function isCurrencyCode(code: string): boolean {
  if (COMMON_CODES.has(code.toLowerCase())) return true;
  codes ??= new Set(Intl.supportedValuesOf('currency'));
  return codes.has(code);
}

/** An ISO code, or a shared mark, for a word as it was typed. */
export function currencyNamed(typed: string): string | undefined {
  const word = typed.toLowerCase();
  const isCode = COMMON_CODES.has(word) || (/^(?!ALL|TOP|CUP|PEN|GEL)[A-Z]{3}$/.test(typed) && isCurrencyCode(typed));
  return NAMES.get(word) ?? (isCode ? word.toUpperCase() : undefined);
}

/** The one currency that all the marks can mean, or undefined when they disagree. */
export function settleCurrency(marks: readonly string[], usual: string): string | undefined {
  const meanings = marks.map((mark) => SHARED.get(mark) ?? [mark]);
  const fits = (code: string): boolean => meanings.every((meaning) => meaning.includes(code));
  return [usual, ...meanings.flat()].find(fits);
}
