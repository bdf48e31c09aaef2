/** Finds a team's own topics, of which nothing is known but their words. */
import { STOP_WORDS } from '../lexicon/ordinary.ts';
import { miniSearch } from '../libraries.ts';
import { wordsOf } from '../render.ts';
import type { Topic } from '../topic.ts';
import type { Candidate } from './candidate.ts';
import type { Reading } from './reading.ts';
import { stemOf } from './spelling.ts';
import { splitWords } from './words.ts';

const MAX_TERMS = 40;
/** What a term counts for if it is only in the answer, and not in the name, the title or a question. */
const IN_ANSWER = 0.7;

/** The different stems of the words that carry meaning. */
function termsOf(words: readonly string[]): string[] {
  const meaningful = words.filter((word) => word.length > 1 && !word.startsWith('#') && !STOP_WORDS.has(word));
  return [...new Set(meaningful.map(stemOf))];
}

/** A topic's confidence is the share of the message's terms that it holds, less if another topic holds them better. */
export function teamCandidates(topics: readonly Topic[], team: readonly Topic[]): (reading: Reading) => Candidate[] {
  const teamIds = new Set(team.map((topic) => topic.id));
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
  const isIndexed = (term: string): boolean => index.search(term).length > 0;

  return ({ words, tokens, foreign }) => {
    // A team's word is taken as typed, though it may look like a slip for one of the lexicon's.
    const typed = termsOf(words).slice(0, MAX_TERMS);
    const known = new Set(tokens.flatMap((token) => (token.known ? token.stem : [])));
    const results = index.search(typed.join(' '), {
      fuzzy: (term) => (term.length >= 5 && !known.has(term) && !isIndexed(term) ? 1 : false),
    });
    return results
      .filter(({ id }) => teamIds.has(id))
      .map(({ id, score, match, terms, queryTerms }) => {
        const found = queryTerms.length;
        const named = Math.min(found, terms.filter((term) => match[term]?.includes('name')).length);
        const share = (named + IN_ANSWER * (found - named)) / typed.length;
        // One word in common proves little.
        const ceiling = found >= 2 ? 1 : named === 1 ? 0.7 : 0.35;
        const lead = score / (results[0]?.score ?? score);
        return {
          id,
          confidence: share * ceiling * (0.6 + 0.4 * lead),
          certain: named >= 2 && share >= 0.8 && lead === 1 && foreign.chatter === 0,
        };
      });
  };
}
