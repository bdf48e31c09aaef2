export interface Row {
  readonly what: string;
  readonly result: string;
  /** Absent from a figure that only explains another. */
  readonly target?: { readonly text: string; readonly met: boolean };
  readonly detail?: string;
}

/** `scale` is 1 for a full run, and shrinks the work of a quick one. */
export type Section = (scale: number) => AsyncIterable<Row> | Iterable<Row>;

type Verdict = Pick<Row, 'result' | 'target'>;

export const whole = (value: number): string => Math.round(value).toLocaleString('en-US');
export const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
export const ms = (value: number): string => `${value.toFixed(value < 10 ? 2 : 0)} ms`;
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export function atLeast(ratio: number, least: number): Verdict {
  return { result: times(ratio), target: { text: `≥ ${least}×`, met: ratio >= least } };
}

export function atMost(ratio: number, most: number): Verdict {
  return { result: times(ratio), target: { text: `≤ ${most}×`, met: ratio <= most } };
}

export function under(elapsed: number, limit: number): Verdict {
  return { result: ms(elapsed), target: { text: `< ${limit} ms`, met: elapsed < limit } };
}

export function none(count: number): Verdict {
  return { result: whole(count), target: { text: '0', met: count === 0 } };
}

export function line({ what, result, target, detail = '' }: Row): string {
  const verdict = target ? (target.met ? 'met' : 'MISSED') : '';
  const cells = [what.padEnd(46), result.padStart(8), (target?.text ?? '').padEnd(8), verdict.padEnd(6), detail];
  return `  ${cells.join('  ')}`.trimEnd();
}
