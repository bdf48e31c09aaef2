import { Decimal, ONE } from './decimal.ts';

/** The operations that the formulas use, so that each is written once and runs on decimals or on doubles. */
export interface Real<N> {
  plus(other: N | number): N;
  minus(other: N | number): N;
  times(other: N | number): N;
  div(other: N | number): N;
  pow(other: N | number): N;
  abs(): N;
  lt(other: N | number): boolean;
  isZero(): boolean;
  toNumber(): number;
}

export interface Arithmetic<N extends Real<N>> {
  from(value: Decimal): N;
  root(value: N, degree: number): N;
  /** Below this, a series is more accurate than dividing by a rate. */
  readonly tiny: number;
  /** Two results that differ by less than this share may well be equal. */
  readonly noise: number;
}

/** Every figure that a person sees comes from here. */
export const exact: Arithmetic<Decimal> = {
  from: (value) => value,
  root(value, degree) {
    if (degree === 1) return value;
    // Two Newton steps take a double's 16 digits past 40, some ten times faster than a fractional power.
    let root = new Decimal(value.toNumber() ** (1 / degree));
    for (let step = 0; step < 2; step++) {
      root = root.times(value.div(root.pow(degree)).minus(ONE).div(degree).plus(ONE));
    }
    return root;
  },
  tiny: 1e-14,
  noise: 1e-32,
};

const LARGEST = 1e300;

/** A double that saturates, so that a search which overshoots still sees the right sign and never NaN. */
class Double implements Real<Double> {
  readonly #value: number;

  constructor(value: number) {
    this.#value = Math.max(-LARGEST, Math.min(LARGEST, value));
  }

  static #of(other: Double | number): number {
    return typeof other === 'number' ? other : other.#value;
  }

  plus(other: Double | number): Double {
    return new Double(this.#value + Double.#of(other));
  }
  minus(other: Double | number): Double {
    return new Double(this.#value - Double.#of(other));
  }
  times(other: Double | number): Double {
    return new Double(this.#value * Double.#of(other));
  }
  div(other: Double | number): Double {
    return new Double(this.#value / Double.#of(other));
  }
  pow(other: Double | number): Double {
    return new Double(this.#value ** Double.#of(other));
  }
  abs(): Double {
    return new Double(Math.abs(this.#value));
  }
  lt(other: Double | number): boolean {
    return this.#value < Double.#of(other);
  }
  isZero(): boolean {
    return this.#value === 0;
  }
  toNumber(): number {
    return this.#value;
  }
}

/** For chart points, and for narrowing down a root before decimals finish the job. */
export const quick: Arithmetic<Double> = {
  from: (value) => new Double(value.toNumber()),
  root: (value, degree) => value.pow(1 / degree),
  tiny: 1e-6,
  noise: 1e-11,
};
