/** The zod schema of the named values: each is read as people type it, and held to its limits. */
import * as z from 'zod/mini';
import { table } from '../../language/scan/items.ts';
import { type DecimalMark, markIn } from '../../language/scan/tokens.ts';
import { NAMES, type Name, type Problem, type Values } from '../../language/values.ts';
import { readAmount, readCurrency } from './amount.ts';
import { readRange, readRate, readShare, readYearlyChange } from './rate.ts';
import { FieldFault, fail } from './reader.ts';
import { readCompounding, readEvery, readTerm } from './time.ts';

function oneOf<const T extends string>(rows: readonly (readonly [T, string])[]): (typed: string) => T {
  const known = table(rows);
  const allowed = rows.map(([value]) => value).join(', ');
  return (typed) => known.get(typed.toLowerCase()) ?? fail(`is not one of: ${allowed}.`);
}

const READERS = {
  target: readAmount,
  interest: readAmount,
  principal: readAmount,
  rate: readRate,
  apy: readRate,
  years: readTerm,
  months: readTerm,
  weeks: readTerm,
  days: readTerm,
  compound: readCompounding,
  deposit: readAmount,
  withdraw: readAmount,
  every: readEvery,
  timing: oneOf([
    ['end', 'end arrears ordinary'],
    ['start', 'start begin beginning advance due'],
  ]),
  increase: readYearlyChange,
  fee: readShare,
  tax: readShare,
  taxed: oneOf([
    ['end', 'end once'],
    ['yearly', 'yearly annually annual year'],
  ]),
  inflation: readYearlyChange,
  range: readRange,
  currency: readCurrency,
  solve: oneOf([
    ['principal', 'principal pv'],
    ['rate', 'rate'],
    ['years', 'years time term'],
    ['deposit', 'deposit deposits pmt payment'],
    ['withdraw', 'withdraw withdrawal'],
    ['interest', 'interest'],
    ['real', 'real realvalue'],
  ]),
} satisfies Record<Name, (typed: string, name: Name, mark: DecimalMark) => unknown>;

export type Fields = { readonly [N in Name]?: ReturnType<(typeof READERS)[N]> };

export type Solve = NonNullable<Fields['solve']>;

/** Whether `solve` names an input to find, and not just which figure of a projection to lead with. */
export function isUnknown(solve: string | undefined): solve is Exclude<Solve, 'interest' | 'real'> {
  return solve !== undefined && solve !== 'interest' && solve !== 'real';
}

function schemaFor(mark: DecimalMark): z.ZodMiniType<Fields> {
  const field = (name: Name): z.ZodMiniType => {
    const read = z.transform((typed: string, context): unknown => {
      try {
        return READERS[name](typed.trim(), name, mark);
      } catch (error) {
        if (!(error instanceof FieldFault)) throw error;
        const problem: Problem = { status: 'invalid', name, quote: typed, ...error.fault };
        context.issues.push({ code: 'custom', input: typed, params: { problem } });
        return z.NEVER;
      }
    });
    return z.optional(z.pipe(z.string(), read));
  };
  return z.strictObject(Object.fromEntries(NAMES.map((name) => [name, field(name)]))) as z.ZodMiniType<Fields>;
}

const schemas = new Map<DecimalMark, z.ZodMiniType<Fields>>();

function problemOf(issue: z.core.$ZodIssue): Problem {
  if (issue.code === 'custom') return issue.params?.problem as Problem;
  const quote = issue.code === 'unrecognized_keys' ? issue.keys.join(' ') : issue.path.join();
  return { status: 'invalid', quote, message: 'is not a value that this command takes.' };
}

/** The values that are sound, and a problem for each of the others. `usual` is the locale's decimal mark. */
export function parseFields(values: Values, usual: DecimalMark): { fields: Fields; problems: Problem[] } {
  const mark = markIn(Object.values(values).join(' '), usual);
  const schema = schemas.get(mark) ?? schemaFor(mark);
  schemas.set(mark, schema);
  const result = schema.safeParse(values);
  if (result.success) return { fields: result.data, problems: [] };
  const problems = result.error.issues.map(problemOf);
  const sound = NAMES.filter((name) => name in values && !problems.some((problem) => problem.name === name));
  return { fields: schema.parse(Object.fromEntries(sound.map((name) => [name, values[name]]))), problems };
}
