import { readFileSync } from 'node:fs';

/** The model-labelled messages of one file in this folder. Any of a message's `topics` is right; `none` is off topic. */
export function readCases(name) {
  return readFileSync(new URL(`${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** The topic that a person who addressed the bot is given. */
export const answerOf = ({ verdict, topics }) => (verdict === 'sure' || verdict === 'likely' ? topics[0].id : 'none');
