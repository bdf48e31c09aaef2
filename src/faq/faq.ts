/** The FAQ: the built-in topics and a team's own, and the ways to find and show them. */
import type { Element } from '../reply/reply.ts';
import { readBuiltIn, readTeam } from './folder.ts';
import { type Match, matcher } from './match/match.ts';
import { type Evaluate, renderTopic } from './render.ts';
import { searcher } from './search.ts';
import type { Topic } from './topic.ts';

export type { Evaluate, Match, Topic };

export interface Faq {
  readonly topics: readonly Topic[];
  /** One line per broken team file: its name and the cause. */
  readonly problems: readonly string[];
  match(text: string): Match;
  /** For autocomplete and `faq <words>`: ids, titles, prefixes, typos. Nothing typed gives every topic. */
  search(typed: string): readonly Topic[];
  /** The title as headline, then the body. */
  render(topic: Topic): Element[];
}

/** A team's topic takes the place of the built-in one with its id, and the questions that led there still do. */
function merge(builtIn: readonly Topic[], team: readonly Topic[]): Topic[] {
  const byId = new Map(builtIn.map((topic) => [topic.id, topic]));
  for (const topic of team) {
    const replaced = byId.get(topic.id);
    const inherited = replaced ? [replaced.title, ...replaced.questions] : [];
    byId.set(topic.id, { ...topic, questions: [...topic.questions, ...inherited] });
  }
  return [...byId.values()];
}

export function loadFaq({ teamDir, evaluate }: { teamDir?: string; evaluate: Evaluate }): Faq {
  const team = teamDir ? readTeam(teamDir, evaluate) : { topics: [], problems: [] };
  const topics = merge(readBuiltIn(), team.topics);
  // Each index is built when first asked for: listing or showing a topic needs neither.
  let match: Faq['match'] | undefined;
  let search: Faq['search'] | undefined;
  return {
    topics,
    problems: team.problems,
    match(text) {
      match ??= matcher(topics, team.topics);
      return match(text);
    },
    search(typed) {
      search ??= searcher(topics);
      return search(typed);
    },
    render: (topic) => renderTopic(topic, evaluate),
  };
}
