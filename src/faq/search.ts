/** Finds topics from the first letters or words that a person has typed. */
import { STOP_WORDS } from './lexicon/ordinary.ts';
import { miniSearch } from './libraries.ts';
import { wordsOf } from './render.ts';
import { idOf, type Topic } from './topic.ts';

const MAX_TYPED = 200;

/** Not in the answers: among so many words, one is near to anything. */
const WITH_TYPOS = {
  fields: ['id', 'title', 'questions'],
  fuzzy: (word: string): number | false => (word.length > 7 ? 2 : word.length > 4 && 1),
};

const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}|['’]s?/gu, '')
    .match(/[\p{L}\d]+/gu) ?? [];

const isMeaningful = (word: string): boolean => !STOP_WORDS.has(word) && !/^(a|an|the|my|our|whats)$/.test(word);

/** Every meaningful word typed must be in a topic, so an unrelated question finds nothing. */
export function searcher(topics: readonly Topic[]): (typed: string) => readonly Topic[] {
  const byId = new Map(topics.map((topic) => [topic.id, topic]));
  const index = new (miniSearch())({
    fields: ['id', 'title', 'questions', 'body'],
    tokenize: wordsIn,
    searchOptions: { combineWith: 'AND', prefix: true, boost: { id: 8, title: 4, body: 0.2 } },
  });
  index.addAll(topics.map((topic) => ({ ...topic, questions: topic.questions.join('\n'), body: wordsOf(topic) })));

  return (text) => {
    const typed = text.trim().slice(0, MAX_TYPED);
    if (typed === '') return topics;
    const words = wordsIn(typed);
    const meaningful = words.filter(isMeaningful);
    const query = (meaningful.length > 0 ? meaningful : words).join(' ');
    const name = idOf(typed);
    const named = [
      ...topics.filter((topic) => topic.id === name || topic.title.toLowerCase() === typed.toLowerCase()),
      ...topics.filter((topic) => topic.id.startsWith(name)),
    ];
    let found = index.search(query);
    if (found.length === 0) found = index.search(query, WITH_TYPOS);
    return [...new Set([...named, ...found.flatMap(({ id }) => byId.get(id) ?? [])])];
  };
}
