import { Decimal } from './decimal.ts';

const MOST_HALVINGS = 200;
const MOST_SECANT_STEPS = 6;

/** Halves a bracket in doubles until it is as narrow as they allow. `rising` says that f goes from − to + in it. */
export function bisect(f: (x: number) => number, from: number, to: number, rising: boolean): number {
  let [low, high] = [from, to];
  for (let step = 0; step < MOST_HALVINGS && high - low > 1e-14 * Math.abs(high) + 1e-20; step++) {
    const middle = (low + high) / 2;
    if (f(middle) < 0 === rising) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

/** Takes a root that is good to a double's digits on to a decimal's, by secant steps that stay above `floor`. */
export function polish(f: (x: Decimal) => Decimal, estimate: number, floor: number): Decimal {
  const point = (x: Decimal): { x: Decimal; y: Decimal } => ({ x, y: f(x) });
  let previous = point(new Decimal(estimate).plus(Math.abs(estimate) * 1e-13 + 1e-18));
  let current = point(new Decimal(estimate));
  let best = current;
  for (let step = 0; step < MOST_SECANT_STEPS && !current.y.eq(previous.y); step++) {
    const move = current.y.times(current.x.minus(previous.x)).div(current.y.minus(previous.y));
    const next = current.x.minus(move);
    // A long move means that the curve is flat here, and the bracketed estimate is the better answer.
    if (!next.gte(floor) || move.abs().gt(1e-3 * (Math.abs(estimate) + 1))) break;
    if (move.abs().lte(next.abs().times(1e-24))) return next;
    [previous, current] = [current, point(next)];
    if (current.y.abs().lte(best.y.abs())) best = current;
  }
  return best.x;
}
