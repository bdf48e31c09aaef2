/** Future values in BigInt fixed point with 150 decimals. It shares no code or library with what it judges. */

const DECIMALS = 150;
const ONE = 10n ** BigInt(DECIMALS);
const CENT = ONE / 100n;
/** Far above the error of the truncations here, and far below any true distance from a half cent. */
const SLACK = ONE / 10n ** 100n;

/** Deposits come once in each compounding period, which is the case that the libraries cover. */
export interface Account {
  /** Plain decimal strings, as typed. The rate is nominal, in percent a year. */
  readonly principal: string;
  readonly deposit: string;
  readonly rate: string;
  readonly perYear: number;
  readonly years: number;
  readonly atStart: boolean;
}

export function fixed(decimal: string): bigint {
  const [integer, fraction = ''] = decimal.split('.');
  return BigInt(integer + fraction.padEnd(DECIMALS, '0'));
}

function power(base: bigint, exponent: number): bigint {
  if (exponent === 0) return ONE;
  const half = power(base, Math.floor(exponent / 2));
  const even = (half * half) / ONE;
  return exponent % 2 === 0 ? even : (even * base) / ONE;
}

export function futureValue({ principal, deposit, rate, perYear, years, atStart }: Account): bigint {
  const periods = perYear * years;
  const interest = fixed(rate) / BigInt(100 * perYear);
  const growth = power(ONE + interest, periods);
  const annuity =
    interest === 0n ? ONE * BigInt(periods) : ((growth - ONE) * (atStart ? ONE + interest : ONE)) / interest;
  return (fixed(principal) * growth + fixed(deposit) * annuity) / ONE;
}

export function isHalfCent(value: bigint): boolean {
  return (value + CENT / 2n + SLACK) % CENT < 2n * SLACK;
}

/** Rounded half up, as `1234.50`. */
export function toCents(value: bigint): string {
  const digits = String((value + CENT / 2n + SLACK) / CENT).padStart(3, '0');
  return `${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
