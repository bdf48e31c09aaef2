/** Scores one row of a case file. `wrong` is a figure that is not the expected one; `missed` is any other failure. */
import { ask } from './bot.ts';

export type Verdict = 'right' | 'missed' | 'wrong';

const kindOf = (file) => /^[a-z]+/.exec(file)?.[0];

function toleranceOf(kind, row, reply) {
  if (row.tolerance !== undefined) return row.tolerance;
  if (kind === 'spreadsheet') return 1e-9 * Math.max(1, Math.abs(row.expected));
  if (['rate', 'years', 'effectiveRate'].includes(row.kind ?? reply.kind)) return 0.001;
  // A currency such as the yen has no cents to be right to.
  return reply.answer.includes('.') ? 0.011 : 0.5;
}

function verdictOf(kind, row, reply): Verdict {
  const answered = reply.status === 'answer';
  if (row.topics) {
    if (answered) return 'wrong';
    return row.topics.includes(reply.topic ?? 'none') ? 'right' : 'missed';
  }
  if (row.figures) {
    if (!answered) return 'missed';
    return Object.entries(row.figures).every(([name, value]) => reply.figures?.[name] === value) ? 'right' : 'wrong';
  }
  const noFigure = row.expected === null || row.expected === 'error';
  if (reply.answer === undefined) return noFigure || kind === 'traps' ? 'right' : 'missed';
  return !noFigure && Math.abs(Number(reply.answer) - row.expected) <= toleranceOf(kind, row, reply)
    ? 'right'
    : 'wrong';
}

export function score(file, row): { verdict: Verdict; got: string } {
  const reply = ask(row.text);
  const got = `${reply.status} ${reply.topic ?? reply.answer ?? ''} ${reply.understood ?? (reply.topic ? '' : reply.text.replaceAll('\n', ' | '))}`;
  return { verdict: verdictOf(kindOf(file), row, reply), got };
}

/** Plain language has to be right nine times in ten, and wrong under once in a hundred. All else has to be right. */
export function gateOf(file) {
  if (!['questions', 'faq'].includes(kindOf(file))) return (counts, rows) => counts.right === rows;
  return (counts, rows) => counts.right >= 0.9 * rows && counts.wrong < 0.01 * rows;
}
