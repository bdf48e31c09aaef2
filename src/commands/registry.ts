import { ask } from './ask.ts';
import { calc } from './calc.ts';
import type { Command } from './command.ts';
import { compare } from './compare.ts';
import { apr, apy } from './convert.ts';
import { explain } from './explain.ts';
import { faq } from './faq.ts';
import { form } from './form.ts';
import { formula } from './formula.ts';
import { goal } from './goal.ts';
import { help } from './help.ts';
import { schedule } from './schedule.ts';

/** Help, Discord's subcommands and the Slack manifest all derive from this list. */
export const COMMANDS: readonly Command[] = [
  calc,
  ask,
  goal,
  compare,
  schedule,
  explain,
  apy,
  apr,
  formula,
  faq,
  form,
  help,
];
