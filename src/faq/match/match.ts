/** Decides which topic a message asks about, and how certain that is. */
import type { Topic } from '../topic.ts';
import { type Ranked, ranking, termsOf } from './ranking.ts';
import { type Reading, reader } from './reading.ts';
import { anchorage, evidenceIn, foreignness, isCalculation } from './weigh.ts';
import { splitWords } from './words.ts';

export interface Match {
  readonly verdict: 'sure' | 'likely' | 'close' | 'none';
  /** Best first, at most 3; empty for none. */
  readonly topics: readonly Topic[];
}

interface Candidate {
  readonly id: string;
  readonly score: number;
  /** Nothing in the message suggests that it is about anything else. */
  readonly clean: boolean;
}

/** The scores that each verdict needs. */
const CLOSE = 2.5;
const LIKELY = 4.6;
const SURE = 8;
/** For a message that is word for word a topic's title or one of its questions. */
const VERBATIM = 20;

const LONGEST_SURE = 40;

function builtInCandidates(reading: Reading, ranked: readonly Ranked[]): Candidate[] {
  const evidence = evidenceIn(reading);
  const anchored = anchorage(reading);
  const gate = anchored / 2 - foreignness(reading);
  const { strange, ...signs } = reading.foreign;
  const clean = anchored >= 2 && strange <= (anchored >= 3 ? 1 : 0) && Object.values(signs).every((n) => n === 0);
  const relevance = new Map(ranked.map((topic) => [topic.id, topic.relevance]));
  return [...new Set([...evidence.keys(), ...relevance.keys()])].map((id) => ({
    id,
    score: (evidence.get(id) ?? 0) + 0.8 * (relevance.get(id) ?? 0) + gate,
    clean,
  }));
}

/** A team's topic scores by the share of the message's terms that it holds. */
function teamCandidate(topic: Ranked, terms: number, reading: Reading): Candidate {
  const { named, mentioned } = topic;
  const share = Math.min(1, (named.length + 0.75 * mentioned.length) / terms);
  const found = named.length + mentioned.length;
  const ceiling = found >= 2 ? 11 : named.length === 1 ? 7.5 : 4;
  return {
    id: topic.id,
    score: share * ceiling + 0.8 * topic.relevance,
    clean: named.length >= 2 && share >= 0.8 && reading.foreign.chatter === 0,
  };
}

function verdictOf(best: Candidate, reading: Reading, text: string): Match['verdict'] {
  if (best.score < LIKELY || (best.score < VERBATIM && isCalculation(reading))) return 'close';
  const toSomeoneElse = /<@|(?:^|\s)@\w/.test(text);
  const plain = best.clean && reading.asks && !toSomeoneElse && reading.tokens.length <= LONGEST_SURE;
  return plain && best.score >= SURE ? 'sure' : 'likely';
}

const keyOf = (text: string): string => splitWords(text).join(' ');

/** `team` holds the topics that a team's files gave, which are among `topics` too. */
export function matcher(topics: readonly Topic[], team: readonly Topic[]): (text: string) => Match {
  const read = reader();
  const rank = ranking(topics);
  const byId = new Map(topics.map((topic) => [topic.id, topic]));
  const teamIds = new Set(team.map((topic) => topic.id));
  const verbatim = new Map(
    topics.flatMap(({ id, title, questions }) => [title, ...questions].map((text) => [keyOf(text), id])),
  );

  return (text) => {
    const reading = read(text);
    const words = reading.tokens.map((token) => token.word);
    const terms = termsOf(words);
    const ranked = rank(terms, new Set(reading.tokens.flatMap((token) => (token.known ? [] : token.stem))));
    const candidates = [
      ...builtInCandidates(reading, ranked),
      ...ranked.filter(({ id }) => teamIds.has(id)).map((topic) => teamCandidate(topic, terms.length, reading)),
    ];
    const quoted = verbatim.get(words.join(' '));
    if (quoted && words.length > 0) {
      const clean = teamIds.has(quoted) ? terms.length >= 2 : candidates.some((candidate) => candidate.clean);
      candidates.push({ id: quoted, score: VERBATIM, clean });
    }
    const near = candidates.filter(({ score }) => score >= CLOSE).sort((a, b) => b.score - a.score);
    if (!near[0]) return { verdict: 'none', topics: [] };
    const ids = [...new Set(near.map(({ id }) => id))].slice(0, 3);
    return { verdict: verdictOf(near[0], reading, text), topics: ids.flatMap((id) => byId.get(id) ?? []) };
  };
}
