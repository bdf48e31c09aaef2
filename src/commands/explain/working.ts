import { type Decimal, round } from '../../finance/decimal.ts';
import type { Plan } from '../../finance/plan.ts';
import type { Format } from '../../reply/format.ts';
import type { Outcome } from '../scenario/outcome.ts';

const MOST_DIGITS = 30;

/** Writes factors with enough digits for a reader's own arithmetic to give the same cents. */
export class Working {
  readonly format: Format;
  readonly #digits: number;

  constructor({ scenario, projection: { balance, paidIn, withdrawn } }: Outcome) {
    this.format = scenario.format;
    this.#digits = Math.min(MOST_DIGITS, Math.max(1, balance.e, paidIn.e, withdrawn.e) + 7);
  }

  factor(value: Decimal): string {
    const shown = value.toSignificantDigits(this.#digits);
    return shown.e > 24 || shown.e < -10 ? `(${shown.toExponential()})` : this.format.number(shown, 20);
  }

  years({ term }: Plan): string {
    return term.perYear === 1 ? this.factor(term.count) : `(${this.factor(term.count)}/${term.perYear})`;
  }

  /** "1 + 0.05", or "1 − 0.05". */
  onePlus(rate: Decimal): string {
    return `1 ${rate.lt(0) ? '−' : '+'} ${this.factor(rate.abs())}`;
  }

  /** Amounts are shown rounded, so working from them can miss the true `result` by a cent. The sign says so. */
  gives(fromShown: Decimal, result: Decimal): string {
    const same = this.shown(fromShown).eq(this.shown(result));
    return `${same ? '=' : '≈'} ${this.format.money(result)}`;
  }

  shown(amount: Decimal): Decimal {
    return round(amount, this.format.places);
  }
}
