/** What the readers of single values share. */
import { type Item, numberAt, type Quantity } from '../../language/scan/items.ts';
import { normalise } from '../../language/scan/normalise.ts';
import { scan } from '../../language/scan/scan.ts';
import type { DecimalMark } from '../../language/scan/tokens.ts';
import type { Problem } from '../../language/values.ts';

type Fault = Omit<Problem, 'status' | 'name' | 'quote'> & Partial<Pick<Problem, 'status'>>;

export class FieldFault extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.message);
    this.fault = fault;
  }
}

export function fail(message: string): never {
  throw new FieldFault({ message });
}

export function ask(message: string, choices: Problem['choices']): never {
  throw new FieldFault({ status: 'clarify', message, choices });
}

/** Decimals that a value keeps. */
export const FINEST = 20;
/** Means the same in every locale, so it needs no scan. Three decimals could be thousands. */
export const SIMPLE_NUMERAL = /^-?(?:\d+|\d*\.(?:\d\d?|\d{4,}))$/;
const UNMARKED = /^[-+]?[\d.,' ]*\d$/;

/** A bare numeral is given `unit`, which tells the scanner what its separators mean. */
export function scanned(typed: string, mark: DecimalMark, unit = ''): Item[] {
  const text = normalise(typed).replace(/^["']|["']$/g, '');
  return scan(UNMARKED.test(text) ? text + unit : text, mark);
}

export function numberIn(items: readonly Item[], example: string): Quantity {
  const number = numberAt(items, 0);
  if (!number || number.malformed || number.ordinal) fail(`is not ${example}.`);
  return { ...number, value: number.value.toDecimalPlaces(FINEST) };
}
