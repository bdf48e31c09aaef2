import type { Command } from './command.ts';
import { PROJECTION_OPTIONS, readValues } from './scenario/options.ts';
import { resultReply } from './scenario/result.ts';

export const calc: Command = {
  name: 'calc',
  summary: 'What savings grow to',
  options: PROJECTION_OPTIONS,
  examples: ['5000 8% 30y monthly', '$5k 7% 20y +200/mo', '10k 7% ±2 30y', '100k 6% 25y fee=0.5 tax=20 inflation=3'],
  read: readValues,
  run: resultReply,
};
