/** Free text: decides which command it is for. */
import { readChange } from '../language/change.ts';
import { looksLikeFormula } from '../language/expression.ts';
import { readScenario, type Understood } from '../language/read.ts';
import { normalise } from '../language/scan/normalise.ts';
import { merge } from '../language/values.ts';
import type { Reply } from '../reply/reply.ts';
import type { Args, Call, Command, Context } from './command.ts';
import { compare, VERSUS } from './compare.ts';
import { closestReply, noMatchReply, topicReply } from './faq.ts';

const GREETING =
  /^(?:h(?:i|ello|ey|iya)(?: there)?|yo|good (?:morning|afternoon|evening)|what can you do|how do i use (?:this|you)|commands|usage)?[\s!?.]*$/i;

const WHAT_IF = /^(?:and |but |ok,? )?(?:what if|what about|how about|add)\b/i;

function byName(text: string, context: Context): Call | undefined {
  const [, word = '', rest = ''] = /^([a-z]+)(?:[:,]?\s+|[\s?!.]*$)(.*)$/is.exec(text) ?? [];
  const command = context.commands.find(({ name }) => name === word.toLowerCase());
  const read = command?.read(rest, context);
  return command && read && { command: command.name, ...read };
}

/** The last scenario with this message's changes, or with the value that the bot asked for. */
function followUp(text: string, reading: Understood, context: Context): Call | undefined {
  const whatIf = WHAT_IF.test(text);
  if (reading.parts >= 3 || (reading.complete && !whatIf)) return undefined;
  // With nothing to change, "what if 7%?" begins a scenario, and the bot asks for the rest.
  const last = context.last() ?? (whatIf && /\d/.test(text) ? { command: 'calc', args: {}, awaiting: [] } : undefined);
  // An amount with a rate or a term is the start of a new scenario.
  const afresh = !whatIf && !last?.awaiting.length && reading.values.principal && reading.parts >= 2;
  if (!last || afresh) return undefined;
  const { vs, ...values }: Args = last.args;
  const change = readChange(text, context.mark, values, { awaiting: last.awaiting });
  if (!change) return undefined;
  const args = { ...merge(values, change.values), ...(vs && { vs }) };
  const before = last.awaiting.length > 0 ? undefined : values;
  return { command: last.command, args, problems: change.problems, before };
}

function callOf({ wants, values, problems, offers }: Understood): Call {
  return { command: wants ?? 'calc', args: values, problems, offers };
}

/** Nobody asked the bot, so it takes only a whole question about savings, or an FAQ that it is sure of. */
function overheard(text: string, context: Context): Reply {
  const reading = readScenario(text, context.mark, 'projection');
  if (reading.complete && reading.asked && reading.financial && reading.problems.length === 0 && text.includes('?')) {
    return context.run(callOf(reading));
  }
  const { verdict, topics } = context.faq().match(text);
  return verdict === 'sure' && topics[0] ? topicReply(topics[0], context) : noMatchReply(context);
}

function answer(text: string, context: Context): Reply {
  if (GREETING.test(text)) return context.run({ command: 'help', args: {} });
  const unwrapped = text.replace(/^\*(.*)\*$/s, '$1');
  if (looksLikeFormula(unwrapped)) return context.run({ command: 'formula', args: { text: unwrapped } });
  const named = byName(text, context);
  if (named) return context.run(named);

  const versus = VERSUS.exec(text);
  const first = versus && readScenario(text.slice(0, versus.index), context.mark, 'projection');
  const compared =
    first &&
    ((first.complete && !first.wants) || (versus.index === 0 && context.last())) &&
    compare.read(text, context);
  if (compared) return context.run({ command: 'compare', ...compared });

  const reading = readScenario(text, context.mark, 'projection');
  const changed = followUp(text, reading, context);
  if (changed) return context.run(changed);
  if (reading.complete || (reading.style === 'terse' && /\d/.test(text))) return context.run(callOf(reading));

  const { verdict, topics } = context.faq().match(text);
  const calculation = reading.parts >= 2 && (reading.asked || reading.financial) && !/^why\b/i.test(text);
  const matched = verdict === 'sure' || verdict === 'likely' ? topics[0] : undefined;
  if (matched && !(calculation && reading.asked && reading.parts > 2)) return topicReply(matched, context);
  const declined = reading.problems.some((problem) => problem.status === 'unknown');
  if (calculation || (reading.parts === 1 && reading.asked && reading.financial) || (declined && reading.parts > 0)) {
    return context.run(callOf(reading));
  }
  return verdict === 'close' ? closestReply(topics, context) : noMatchReply(context);
}

export const ask: Command = {
  name: 'ask',
  summary: 'Any question, in plain words',
  options: [
    { name: 'text', description: 'A question, or anything that you would type after the command', required: true },
  ],
  examples: ['how long until 20k doubles at 6%?', "I'm 30 with 10k, adding 300 a month at 7%. What will I have at 60?"],
  read: (text) => (/^ask\b/i.test(text) ? undefined : { args: { text } }),
  run({ args }, context) {
    const text = normalise(args.text ?? '').replace(
      /^\/fv\b\s*|^fv\s+(?=[^a-z\s=]|[a-z]+=|(?:calc|goal|compare|schedule|explain|ap[yr]|faq|help|form)\b)/i,
      '',
    );
    return context.unprompted ? overheard(text, context) : answer(text, context);
  },
};
