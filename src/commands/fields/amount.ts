import { Decimal } from '../../finance/decimal.ts';
import { LIMITS } from '../../finance/plan.ts';
import { currencyNamed, isCurrencyCode } from '../../language/currency.ts';
import { normalise } from '../../language/scan/normalise.ts';
import type { DecimalMark } from '../../language/scan/tokens.ts';
import { amountText, type Name } from '../../language/values.ts';
import { ask, FINEST, fail, numberIn, SIMPLE_NUMERAL, scanned } from './reader.ts';
import { paymentPeriod } from './time.ts';

export interface Amount {
  readonly value: Decimal;
  readonly currency?: string;
  /** From `200/mo`. */
  readonly perYear?: number;
}

const EXAMPLE = 'an amount, such as 5000 or 1.2m';

function withinLimits(value: Decimal, name: Name): Decimal {
  if (value.lt(0)) {
    fail(
      name === 'deposit' ? 'is negative. To take money out, use withdraw=.' : 'is negative. An amount is 0 or more.',
    );
  }
  if (value.gt(LIMITS.amount)) fail('is over the limit for an amount, which is 10^15.');
  return value;
}

function askWhich(readings: readonly Decimal[], typed: string, name: Name, mark: DecimalMark): never {
  const separator = mark === '.' ? 'dot' : 'comma';
  return ask(
    `could be ${readings.join(' or ')}, since a ${separator} marks thousands in some countries and decimals in others. Which is it?`,
    readings.map((amount) => ({
      label: amount.toString(),
      values: { [name]: normalise(typed).replace(/\d+[.,]\d{3}/, amountText(amount)) },
    })),
  );
}

export function readAmount(typed: string, name: Name, mark: DecimalMark): Amount {
  const [sign, numeral] = /^[$£€]\d/.test(typed) ? [typed.charAt(0), typed.slice(1)] : ['', typed];
  if (SIMPLE_NUMERAL.test(numeral)) {
    return { value: withinLimits(new Decimal(numeral).toDecimalPlaces(FINEST), name), currency: currencyNamed(sign) };
  }
  const items = scanned(typed, mark);
  const { value, otherwise, currency, percent } = numberIn(items, EXAMPLE);
  const recurring = name === 'deposit' || name === 'withdraw';
  if (percent || items.length > (recurring ? 2 : 1)) fail(`is not ${EXAMPLE}.`);
  withinLimits(value, name);
  if (otherwise) askWhich([otherwise, value], typed, name, mark);
  const perYear = items[1] && paymentPeriod(items[1], typed, name, `${currency ?? ''}${amountText(value)}/`);
  return { value, currency, perYear };
}

export function readCurrency(typed: string): string {
  const code = typed.toUpperCase();
  return isCurrencyCode(code)
    ? code
    : (currencyNamed(typed) ?? fail('is not a currency I know. Use a code such as EUR.'));
}
