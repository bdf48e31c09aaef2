/** The corrected example under a refusal. */
import { commandText, compoundText, merge, type Name, type Values } from '../language/values.ts';
import { type Call, type Context, type Refusal, unlessRefused } from './command.ts';
import { parseFields } from './fields/schema.ts';
import { validate } from './scenario/scenario.ts';

const LONGEST_EXAMPLE = 400;

/** Stand-ins for values that are wrong or missing. Any other wrong value is left out of the example. */
const SAMPLES: Values = {
  target: '100000',
  principal: '5000',
  rate: '8',
  apy: '5',
  years: '30',
  months: '18',
  compound: 'monthly',
  deposit: '200',
  withdraw: '200',
};

/** Command text can hold what a person typed. It is repeated only when short, and with no mark that could ping or link. */
export function isRepeatable(text: string): boolean {
  return (
    text.length <= LONGEST_EXAMPLE && /^[\p{L}\p{N}\p{Sc} .,'%/±+="()*-]*$/u.test(text) && !/\p{L}\.\p{L}/u.test(text)
  );
}

function mended({ problems, missing }: Refusal, { args }: Call): Values {
  // Of a value that was given twice, the first stands.
  const wrong = problems.flatMap(({ name, quote }) => (name && (quote === args[name] || !args[name]) ? [name] : []));
  const sample = (name: Name): string => (name === args.solve ? '' : (SAMPLES[name] ?? ''));
  return merge(args, Object.fromEntries([...wrong, ...missing].map((name) => [name, sample(name)])));
}

/** The person's own values with the faulty ones replaced. Undefined where that would not run either. */
export function correctedExample(refusal: Refusal, call: Call, context: Context): string | undefined {
  const options = context.commands.find(({ name }) => name === call.command)?.options ?? [];
  const takes = (wanted: Name): boolean => options.some(({ name }) => name === wanted);
  const unplaced = refusal.problems.some((problem) => problem.quote === undefined && !problem.name);
  if (!takes('rate') || unplaced || 'vs' in call.args) return undefined;
  const values = mended(refusal, call);
  const { fields, problems } = parseFields(values, context.mark);
  const unchanged = commandText(values) === commandText(call.args) && !call.problems?.length;
  const runs = (): boolean =>
    !takes('years') || !!unlessRefused(() => validate({ command: call.command, args: values }, context));
  if (problems.length > 0 || unchanged || !runs()) return undefined;
  const text = commandText({ ...values, ...(fields.compound && { compound: compoundText(fields.compound) }) });
  if (!isRepeatable(text)) return undefined;
  if (call.command !== 'calc') return `${call.command} ${text}`;
  return values.target || values.interest ? `goal ${text}` : text;
}
