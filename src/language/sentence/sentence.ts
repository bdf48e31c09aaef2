/** A sentence under analysis: its items, which of them are accounted for, and what has been found. */
import type { Decimal } from '../../finance/decimal.ts';
import type { Term } from '../../finance/plan.ts';
import type { Duration, Frequency, Item, Quantity } from '../scan/items.ts';
import type { Problem, Values } from '../values.ts';

/** An item with its position among the others. */
export type At<T> = T & { readonly at: number };

/** An amount that is not a regular payment, with how strongly its words suggest each role. */
export interface Lump extends At<Quantity> {
  readonly principal: number;
  readonly target: number;
  readonly interest: boolean;
}

export interface Found {
  rate?: { readonly at: number; percent: Decimal; perYear?: number; effective: boolean; readonly bare?: boolean };
  term?: Term;
  /** `periodAt` is the position of its frequency. */
  payment?: {
    readonly amount: At<Quantity>;
    readonly perYear: number;
    readonly periodAt?: number;
    readonly out: boolean;
  };
  /** The target as a multiple of the principal. */
  multiple?: Decimal;
  lumps: Lump[];
  /** Values that need no more thought. */
  readonly values: Values;
}

const STOPS = /^[.?!;]$/;

function tokenOf(item: Item): string {
  if (item.type === 'word') return item.text;
  if (item.type === 'number') return item.percent ? 'P' : item.ordinal ? 'O' : 'N';
  return item.type === 'term' ? 'T' : 'F';
}

/**
 * Cues are patterns over tokens: each word stands for itself, and a capital for an item. N is a number, P a
 * percentage, O an ordinal, T a term and F a frequency. Windows are short, so the cost is linear in the text.
 */
export class Sentence {
  readonly text: string;
  readonly items: readonly Item[];
  readonly tokens: readonly string[];
  readonly found: Found = { lumps: [], values: {} };
  readonly problems: Problem[] = [];
  /** All the tokens, with a space on either side of each. */
  readonly outline: string;
  readonly #used = new Set<number>();

  constructor(text: string, items: readonly Item[]) {
    this.text = text;
    this.items = items;
    this.tokens = items.map(tokenOf);
    this.outline = ` ${this.tokens.join(' ')} `;
  }

  /** The tokens before `at`, back to the start of its sentence at most. */
  before(at: number, count = 6): string {
    let from = at;
    while (from > 0 && at - from < count && !STOPS.test(this.tokens[from - 1] ?? '')) from--;
    return ` ${this.tokens.slice(from, at).join(' ')}`;
  }

  after(at: number, count = 6): string {
    let to = at + 1;
    while (to < this.tokens.length && to - at <= count && !STOPS.test(this.tokens[to] ?? '')) to++;
    return `${this.tokens.slice(at + 1, to).join(' ')} `;
  }

  between(from: number, to: number): string {
    return ` ${this.tokens.slice(from + 1, to).join(' ')} `;
  }

  says(pattern: RegExp): boolean {
    return pattern.test(this.outline);
  }

  /** The typed words that a pattern over the outline matches. */
  quoteOf(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.outline);
    if (!match) return undefined;
    const first = this.outline.slice(0, match.index + 1).split(' ').length - 2;
    return this.typed(first, first + match[0].trim().split(' ').length - 1);
  }

  typed(from: number, to = from): string {
    return this.text.slice(this.items[from]?.start, this.items[to]?.end);
  }

  use(...positions: readonly number[]): void {
    for (const at of positions) this.#used.add(at);
  }

  release(at: number): void {
    this.#used.delete(at);
  }

  isFree(at: number): boolean {
    return !this.#used.has(at);
  }

  #free<T extends Item>(token: string): At<T>[] {
    const free: At<T>[] = [];
    this.items.forEach((item, at) => {
      if (this.tokens[at] === token && this.isFree(at)) free.push({ ...(item as T), at });
    });
    return free;
  }

  numbers(): At<Quantity>[] {
    return this.#free('N');
  }

  percentages(): At<Quantity>[] {
    return this.#free('P');
  }

  ordinals(): At<Quantity>[] {
    return this.#free('O');
  }

  terms(): At<Duration>[] {
    return this.#free('T');
  }

  frequencies(): At<Frequency>[] {
    return this.#free('F');
  }

  frequencyAt(at: number): At<Frequency> | undefined {
    const item = this.items[at];
    return item?.type === 'frequency' && this.isFree(at) ? { ...item, at } : undefined;
  }

  /** The frequency at the far end of `tokens`, which run from `at` forwards (1) or backwards (-1). */
  frequencyAcross(at: number, direction: 1 | -1, tokens: string | undefined): At<Frequency> | undefined {
    return tokens ? this.frequencyAt(at + direction * tokens.trim().split(' ').length) : undefined;
  }

  ask(quote: string | undefined, message: string, more?: Pick<Problem, 'name' | 'choices'>): void {
    this.problems.push({ status: 'clarify', quote, message, ...more });
  }

  decline(quote: string | undefined, message: string, instead?: string): void {
    this.problems.push({ status: 'unknown', quote, message, instead });
  }
}

/** Builds a cue from a pattern that may run over several lines, and in which a line break stands for nothing. */
export function cue(strings: TemplateStringsArray, ...parts: readonly string[]): RegExp {
  return new RegExp(String.raw(strings, ...parts).replace(/\n\s*/g, ''));
}

/** Up to `count` tokens of the same sentence, each with the space after it. */
export function gap(count: number): string {
  return `(?:[^ .?!;]+ ){0,${count}}?`;
}

export function distinct<T>(things: readonly T[], keyOf: (thing: T) => string): T[] {
  return [...new Map(things.toReversed().map((thing) => [keyOf(thing), thing])).values()].reverse();
}
