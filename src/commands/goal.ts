import type { Command } from './command.ts';
import { optionsWithout, readValues } from './scenario/options.ts';
import { resultReply } from './scenario/result.ts';

export const goal: Command = {
  name: 'goal',
  summary: 'The deposit, principal, rate or years that reach a target: leave that one out',
  options: optionsWithout('range'),
  examples: [
    'goal target=1m rate=7 years=30 every=month',
    'goal target=50k principal=10k rate=6',
    'goal principal=300k withdraw=2000 rate=4 solve=years',
  ],
  read: (text, context) => readValues(text, context, true),
  run: resultReply,
};
