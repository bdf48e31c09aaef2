/** RATE, which has no closed form. */
import { Decimal, ONE, ZERO } from '../decimal.ts';
import { bisect, polish } from '../roots.ts';
import { factors } from './annuity.ts';
import { SheetError } from './cell.ts';

/** Values of ln(1 + rate) from −36 to 700, dense around zero. */
const GRID: readonly number[] = Array.from({ length: 401 }, (_, index) => 1e-9 * Math.sinh((index - 200) * 0.14))
  .filter((force) => force > -36)
  .concat(-36)
  .sort((a, b) => a - b);

/** There are at most two roots. A grid brackets them, unless both hide in one cell beside the curve's turning point. */
export function rate(
  periods: Decimal,
  payment: Decimal,
  present: Decimal,
  future = ZERO,
  type = ZERO,
  guess = new Decimal(0.1),
): Decimal {
  if (periods.lte(ZERO)) throw new SheetError('periods');
  const balance = (x: Decimal): Decimal => {
    const { lump, payments } = factors(x, periods, type);
    return present.times(lump).plus(payment.times(payments)).plus(future).div(Decimal.max(lump, ONE));
  };
  const rough = roughBalance(periods.toNumber(), payment, present, future, !type.isZero());
  const roots = bracket(rough).map((force) => Math.expm1(force));
  const distance = (root: number): number => Math.abs(root - guess.toNumber());
  const [nearest] = roots.sort((a, b) => distance(a) - distance(b));
  if (nearest === undefined) throw new SheetError('noRate');
  if (Math.abs(nearest) < 1e-7 && balance(ZERO).isZero()) return ZERO;
  return polish(balance, nearest, -1);
}

/**
 * `balance` in doubles, over ln(1 + rate). The first and last cash flows are summed beforehand and the whole is scaled
 * down where it would overflow, so that the sign is right even at the far ends of the grid.
 */
function roughBalance(
  periods: number,
  payment: Decimal,
  present: Decimal,
  future: Decimal,
  atStart: boolean,
): (force: number) => number {
  const first = (atStart ? present.plus(payment) : present).toNumber();
  const last = (atStart ? future : future.plus(payment)).toNumber();
  const each = payment.toNumber();
  return (force) => {
    const decay = -Math.abs(force);
    const between =
      force === 0 ? periods - 1 : (Math.exp(decay) * Math.expm1(decay * (periods - 1))) / Math.expm1(decay);
    const [near, far] = force > 0 ? [first, last] : [last, first];
    return near + each * between + far * Math.exp(decay * periods);
  };
}

function bracket(f: (force: number) => number): number[] {
  const points = GRID.map((x) => ({ x, y: f(x) })).filter(({ y }) => y !== 0 && Number.isFinite(y));
  const roots: number[] = [];
  points.forEach(({ x, y }, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before) return;
    if (before.y < 0 !== y < 0) roots.push(bisect(f, before.x, x, before.y < 0));
    else if (after && after.y < 0 === y < 0 && Math.abs(y) < Math.min(Math.abs(before.y), Math.abs(after.y))) {
      roots.push(...aroundTurn(f, before.x, after.x, Math.sign(y)));
    }
  });
  return roots;
}

function aroundTurn(f: (force: number) => number, from: number, to: number, sign: number): number[] {
  let [low, high] = [from, to];
  for (let step = 0; step < 90; step++) {
    const third = (high - low) / 3;
    if (sign * f(low + third) < sign * f(high - third)) high -= third;
    else low += third;
  }
  const depth = sign * f(low);
  if (depth < 0) return [bisect(f, from, low, sign < 0), bisect(f, low, to, sign > 0)];
  return depth < 1e-13 * Math.abs(f(from)) ? [low] : [];
}
