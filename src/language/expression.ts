/** Parses and evaluates a pasted spreadsheet formula. It is never run as code. */
import { Decimal, ZERO } from '../finance/decimal.ts';
import { checked, power } from '../finance/spreadsheet/cell.ts';
import { SHEET_FUNCTIONS } from '../finance/spreadsheet/functions.ts';

const DEEPEST = 20;
/** Each may be a search for a root. */
const MOST_CALLS = 20;
const MOST_POWERS = 40;

export class FormulaError extends Error {
  /** The part of the formula at fault. */
  readonly quote: string;

  constructor(quote: string, message: string) {
    super(message);
    this.quote = quote;
  }
}

export interface Call {
  readonly name: string;
  readonly values: readonly Decimal[];
  readonly result: Decimal;
}

export interface Evaluated {
  readonly value: Decimal;
  /** Set when the whole formula is one call. */
  readonly call?: Call;
}

const FUNCTION_LIST = 'FV, PV, PMT, NPER, RATE, EFFECT and NOMINAL';
const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['TRUE', 1],
  ['FALSE', 0],
]);

export function looksLikeFormula(text: string): boolean {
  return /^=\s*[^\s=>]|^[+-]?(?:fv|pv|pmt|nper|rate|effect|nominal)\s?\([^a-z]/i.test(text);
}

function tokensOf(formula: string): string[] {
  // Where arguments are parted by semicolons, a comma marks decimals.
  const number = formula.includes(';') ? /\d+(?:[.,]\d*)?|[.,]\d+/ : /\d+(?:\.\d*)?|\.\d+/;
  return formula.match(new RegExp(`(?:${number.source})(?:e[+-]?\\d{1,4})?|[a-z][\\w.]*|\\S`, 'gi')) ?? [];
}

class Parser {
  readonly #tokens: string[];
  #at = 0;
  #depth = 0;
  #calls = 0;
  #powers = 0;
  #last: Call | undefined;

  constructor(formula: string) {
    this.#tokens = tokensOf(formula);
  }

  whole(): Evaluated {
    this.#take('=');
    const value = this.#sum();
    if (this.#at < this.#tokens.length) this.#fail('was not expected there.');
    return { value, call: value === this.#last?.result ? this.#last : undefined };
  }

  #take(...wanted: string[]): string | undefined {
    const token = this.#tokens[this.#at];
    if (token === undefined || !wanted.includes(token)) return undefined;
    this.#at++;
    return token;
  }

  #fail(message: string): never {
    const token = this.#tokens[this.#at];
    if (token !== undefined) throw new FormulaError(token, message);
    throw new FormulaError(this.#tokens.slice(-4).join(''), 'ends too early: a value or a closing bracket is missing.');
  }

  #sum(): Decimal {
    let value = this.#product();
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-')) {
      value = checked(sign === '+' ? value.plus(this.#product()) : value.minus(this.#product()));
    }
    return value;
  }

  #product(): Decimal {
    let value = this.#power();
    for (let sign = this.#take('*', '/'); sign; sign = this.#take('*', '/')) {
      value = checked(sign === '*' ? value.times(this.#power()) : value.div(this.#power()));
    }
    return value;
  }

  /** As in a spreadsheet, powers go from left to right and a minus sign binds tighter: -2^2 is 4. */
  #power(): Decimal {
    let value = this.#signed();
    while (this.#take('^')) {
      if (++this.#powers > MOST_POWERS)
        throw new FormulaError('^', `is used over ${MOST_POWERS} times, which is the limit.`);
      value = checked(power(value, this.#signed()));
    }
    return value;
  }

  #signed(): Decimal {
    let negative = false;
    for (let sign = this.#take('+', '-'); sign; sign = this.#take('+', '-')) negative = negative !== (sign === '-');
    let value = this.#atom();
    while (this.#take('%')) value = value.div(100);
    return negative ? value.neg() : value;
  }

  #atom(): Decimal {
    const token = this.#tokens[this.#at] ?? '';
    if (/^[.,]?\d/.test(token)) {
      this.#at++;
      return checked(new Decimal(token.replace(',', '.')));
    }
    if (token === '(') return this.#bracketed(() => this.#sum());
    if (/^\p{Sc}$/u.test(token)) this.#fail('has no place here. Type plain numbers, with no currency and no cells.');
    if (!/^[a-z]/i.test(token)) this.#fail('is where a number should be.');
    const name = token.toUpperCase();
    const constant = CONSTANTS.get(name);
    if (constant === undefined) return this.#call(name);
    this.#at++;
    return new Decimal(constant);
  }

  #bracketed<T>(inside: () => T): T {
    if (++this.#depth > DEEPEST) this.#fail(`is more than ${DEEPEST} brackets deep, which is the limit.`);
    if (!this.#take('(')) this.#fail('is where an opening bracket should be.');
    const value = inside();
    if (!this.#take(')')) this.#fail('is where a closing bracket or a comma should be.');
    this.#depth--;
    return value;
  }

  #arguments(): (Decimal | undefined)[] {
    const values: (Decimal | undefined)[] = [];
    do values.push(/^[,;)]$/.test(this.#tokens[this.#at] ?? '') ? undefined : this.#sum());
    while (this.#take(',', ';'));
    return values;
  }

  /** "-5,000" would pass for the two values -5 and 000, and between semicolons for -5. */
  #checkSeparators(start: number): void {
    const grouped = this.#tokens.includes(';') ? /(?<![\d.,])[1-9]\d{0,2}[.,]000(?!\d)/ : /\d+,0\d\d(?!\d)/;
    const [found] = grouped.exec(this.#tokens.slice(start, this.#at).join('')) ?? [];
    if (found) throw new FormulaError(found, 'has a thousands separator, which a formula misreads. Leave it out.');
  }

  #call(name: string): Decimal {
    const known = Object.hasOwn(SHEET_FUNCTIONS, name) ? SHEET_FUNCTIONS[name] : undefined;
    if (/^[A-Z]{1,3}\d+$/.test(name) && !known) this.#fail('is a cell, and I cannot see your sheet. Type its value.');
    if (!known) this.#fail(`is not a function I have. I have ${FUNCTION_LIST}.`);
    if (++this.#calls > MOST_CALLS) this.#fail(`is past the limit of ${MOST_CALLS} functions in a formula.`);
    this.#at++;
    const start = this.#at;
    const given = this.#bracketed(() => this.#arguments());
    const { parameters, required, run } = known;
    this.#checkSeparators(start);
    if (given.length < required || given.length > parameters.length) {
      const usage = parameters.map((parameter, index) => (index < required ? parameter : `[${parameter}]`));
      throw new FormulaError(name, `takes (${usage.join(', ')}), and you gave ${given.length}.`);
    }
    // An empty argument is zero, but an empty guess is the default one.
    while (given.length > required && given.at(-1) === undefined) given.pop();
    const values = given.map((value) => value ?? ZERO);
    const type = values[parameters.indexOf('type')];
    if (type?.abs().gte(100)) {
      throw new FormulaError(`${type}`, 'is in the place of type, which is 0 or 1. Is there a thousands separator?');
    }
    this.#last = { name, values, result: checked(run(...values)) };
    return this.#last.result;
  }
}

/** Throws `FormulaError` for its syntax, and `SheetError` where a spreadsheet would show an error. */
export function evaluateFormula(formula: string): Evaluated {
  return new Parser(formula).whole();
}
