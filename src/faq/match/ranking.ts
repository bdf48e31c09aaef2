/** Ranks topics by the words they share with a message. This is all that is known of a team's own topics. */
import { STOP_WORDS } from '../lexicon/ordinary.ts';
import { miniSearch } from '../libraries.ts';
import { wordsOf } from '../render.ts';
import type { Topic } from '../topic.ts';
import { stemOf } from './spelling.ts';
import { splitWords } from './words.ts';

export interface Ranked {
  readonly id: string;
  /** 1 for the best topic, and less for the rest. */
  readonly relevance: number;
  /** The message's terms that are in the topic's name, title or questions. */
  readonly named: readonly string[];
  /** Those that are only in its answer. */
  readonly mentioned: readonly string[];
}

const MAX_TERMS = 40;

/** The different stems of the words that carry meaning. */
export function termsOf(words: readonly string[]): string[] {
  const meaningful = words.filter((word) => word.length > 1 && !word.startsWith('#') && !STOP_WORDS.has(word));
  return [...new Set(meaningful.map(stemOf))];
}

/** Typos are allowed for only in `unsure` terms. */
export type Rank = (terms: readonly string[], unsure: ReadonlySet<string>) => Ranked[];

export function ranking(topics: readonly Topic[]): Rank {
  const index = new (miniSearch())({
    fields: ['name', 'body'],
    tokenize: (text) => termsOf(splitWords(text)),
    searchOptions: { tokenize: (text) => text.split(' '), boost: { name: 3 } },
  });
  index.addAll(
    topics.map((topic) => ({
      id: topic.id,
      name: [topic.id, topic.title, ...topic.questions].join('\n'),
      body: wordsOf(topic),
    })),
  );
  return (terms, unsure) => {
    const results = index.search(terms.slice(0, MAX_TERMS).join(' '), {
      fuzzy: (term) => (unsure.has(term) && term.length >= 6 ? 1 : false),
    });
    return results.map(({ id, score, match, terms: found }) => ({
      id,
      relevance: score / (results[0]?.score ?? score),
      named: found.filter((term) => match[term]?.includes('name')),
      mentioned: found.filter((term) => !match[term]?.includes('name')),
    }));
  };
}
