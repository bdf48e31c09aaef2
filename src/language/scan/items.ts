/** What the scanner makes of a text: words, and the numbers, terms and frequencies among them. */
import type { Decimal } from '../../finance/decimal.ts';
import type { Term } from '../../finance/plan.ts';

export interface Place {
  readonly start: number;
  readonly end: number;
}

/** A word in lower case, or one mark of punctuation. */
export interface Word extends Place {
  readonly type: 'word';
  readonly text: string;
}

export interface Quantity extends Place {
  readonly type: 'number';
  /** Signed. For a percentage, in percent. */
  readonly value: Decimal;
  /** The value if its one separator means the opposite, where that is as plausible. */
  readonly otherwise?: Decimal;
  /** The digits and separators make no number, as in `1.2.3`. */
  readonly malformed?: boolean;
  readonly plus?: boolean;
  readonly percent?: boolean;
  /** An ISO code, or a mark such as `$` that several currencies share. */
  readonly currency?: string;
  /** The multiplier as typed: `k`, `m`, `lakh`. */
  readonly scale?: string;
  readonly spelled?: boolean;
  readonly ordinal?: boolean;
}

export interface Duration extends Place {
  readonly type: 'term';
  readonly term: Term;
  readonly spelled?: boolean;
}

export interface Frequency extends Place {
  readonly type: 'frequency';
  /** Infinity for continuous, and NaN for a word with two meanings, such as bi-monthly. */
  readonly perYear: number;
  /** "a month" and "/mo" belong to the number before them; "monthly" and "twice a year" may stand alone. */
  readonly form: 'per' | 'adverb';
}

export type Item = Word | Quantity | Duration | Frequency;

/** Reads a step forward from `at`: the item that it makes, and how many it takes. */
export type Extractor = (items: readonly Item[], at: number) => readonly [Item, number] | undefined;

export function wordAt(items: readonly Item[], at: number): string {
  const item = items[at];
  return item?.type === 'word' ? item.text : '';
}

export function numberAt(items: readonly Item[], at: number): Quantity | undefined {
  const item = items[at];
  return item?.type === 'number' ? item : undefined;
}

export function spanning(items: readonly Item[], at: number, length: number): Place {
  return { start: items[at]?.start ?? 0, end: items[at + length - 1]?.end ?? 0 };
}

/** Whether the item at `at` follows the one before it with no space between. */
export function glued(items: readonly Item[], at: number): boolean {
  return items[at] !== undefined && items[at]?.start === items[at - 1]?.end;
}

/** Neither money nor a percentage, as far as its marks tell. */
export function isBare(quantity: Quantity): boolean {
  return !quantity.percent && !quantity.currency && !quantity.scale;
}

export function extract(items: readonly Item[], extractor: Extractor): Item[] {
  const found: Item[] = [];
  for (let at = 0; at < items.length; ) {
    const [item, length] = extractor(items, at) ?? [items[at] as Item, 1];
    found.push(item);
    at += length;
  }
  return found;
}

/** A set of words, written as one string. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}

/** A table from each word to its value, written as values with their words. */
export function table<T>(rows: readonly (readonly [T, string])[]): ReadonlyMap<string, T> {
  return new Map(rows.flatMap(([value, list]) => [...words(list)].map((word) => [word, value] as const)));
}
