/** Shows a topic, with the figures of its examples computed. */
import type { Element } from '../reply/reply.ts';
import { renderMarkdown } from './markdown.ts';
import type { Topic } from './topic.ts';

/**
 * Runs command text and gives one figure formatted for display ("$1,628.89", "8.30%", "10.24 years"); `figure` is
 * 'answer' or a FigureName. Throws an Error with a plain message if the command gives no such figure.
 */
export type Evaluate = (command: string, figure: string) => string;

/** `{{$1000 5% 10y}}`, or `{{interest: $1000 5% 10y}}` for a figure other than the answer. */
const EXAMPLE = /\{\{([^{}]*)\}\}/g;

function compute(example: string, evaluate: Evaluate): string {
  const named = /^([a-z]+) ?:(.*)$/is.exec(example);
  try {
    return evaluate((named?.[2] ?? example).trim(), named?.[1] ?? 'answer');
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`the example {{${example}}} fails: ${cause}`, { cause: error });
  }
}

export function renderTopic(topic: Topic, evaluate: Evaluate): Element[] {
  const fill = (prose: string): string =>
    prose.replace(EXAMPLE, (_, example: string) => compute(example.trim(), evaluate));
  return [{ type: 'headline', text: topic.title }, ...renderMarkdown(topic.body, fill)];
}

/** The words of the answer, without its examples' commands and its links' addresses. */
export function wordsOf(topic: Topic): string {
  return topic.body.replace(EXAMPLE, ' ').replace(/https?:\/\/\S+/g, ' ');
}
