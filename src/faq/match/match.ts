/** Decides which topic a message asks about, and how certain that is. */
import type { Topic } from '../topic.ts';
import { builtInCandidates } from './built-in.ts';
import { type Candidate, CLOSE, LIKELY } from './candidate.ts';
import { type Reading, reader } from './reading.ts';
import { teamCandidates } from './team.ts';
import { ANCHORED, anchorage, isCalculation } from './weigh.ts';
import { splitWords } from './words.ts';

export interface Match {
  readonly verdict: 'sure' | 'likely' | 'close' | 'none';
  /** Best first, at most 3; empty for none. */
  readonly topics: readonly Topic[];
}

/** For a message that is word for word a topic's title or one of its questions: above any other confidence. */
const VERBATIM = 2;
const LONGEST_SURE = 40;
const MAX_TEXT = 2000;
/** A mention, or a quotation. */
const TO_SOMEONE = /<@|(?:^|\s)@\w|^\s*(?:>|&gt;)/;

function verdictOf(best: Candidate, reading: Reading, text: string): Match['verdict'] {
  if (best.confidence < LIKELY || (best.confidence < VERBATIM && isCalculation(reading))) return 'close';
  return best.certain && reading.asks && !TO_SOMEONE.test(text) && reading.tokens.length <= LONGEST_SURE
    ? 'sure'
    : 'likely';
}

/** `team` holds the topics that a team's files gave, which are among `topics` too. */
export function matcher(topics: readonly Topic[], team: readonly Topic[]): (text: string) => Match {
  const read = reader();
  const sources = [builtInCandidates(), ...(team.length > 0 ? [teamCandidates(topics, team)] : [])];
  const byId = new Map(topics.map((topic) => [topic.id, topic]));
  const verbatim = new Map(
    topics.flatMap(({ id, title, questions }) =>
      [id, title, ...questions].map((text) => [splitWords(text).join(' '), id]),
    ),
  );

  return (whole) => {
    const text = whole.slice(0, MAX_TEXT);
    const reading = read(text);
    if (reading.words.length === 0) return { verdict: 'none', topics: [] };
    const candidates = sources.flatMap((source) => source(reading));
    const quoted = verbatim.get(reading.words.join(' '));
    if (quoted) {
      // "Parking?" may be a team's key phrase, and still not be meant for the bot.
      const telling = team.some(({ id }) => id === quoted) ? reading.words.length > 2 : anchorage(reading) >= ANCHORED;
      const certain = telling || candidates.some((candidate) => candidate.id === quoted && candidate.certain);
      candidates.push({ id: quoted, confidence: VERBATIM, certain });
    }
    const near = candidates.filter(({ confidence }) => confidence >= CLOSE).sort((a, b) => b.confidence - a.confidence);
    if (!near[0]) return { verdict: 'none', topics: [] };
    const ids = [...new Set(near.map(({ id }) => id))].slice(0, 3);
    return { verdict: verdictOf(near[0], reading, text), topics: ids.flatMap((id) => byId.get(id) ?? []) };
  };
}
