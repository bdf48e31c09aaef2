/** The FAQ: the built-in topics and a team's own, and the ways to find and show them. */
import type { Element } from '../reply/reply.ts';
import { readBuiltIn, readTeam } from './folder.ts';
import { miniSearch } from './libraries.ts';
import { type Evaluate, renderTopic } from './render.ts';
import type { Topic } from './topic.ts';

export type { Evaluate, Topic };

export interface Match {
  readonly verdict: 'sure' | 'likely' | 'close' | 'none';
  /** Best first, at most 3; empty for none. */
  readonly topics: readonly Topic[];
}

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

export function loadFaq({ teamDir, evaluate }: { teamDir?: string; evaluate: Evaluate }): Faq {
  const team = teamDir ? readTeam(teamDir, evaluate) : { topics: [], problems: [] };
  const byId = new Map([...readBuiltIn(), ...team.topics].map((topic) => [topic.id, topic]));
  const topics = [...byId.values()];
  const index = new (miniSearch())<Topic>({ fields: ['id', 'title', 'questions'] });
  index.addAll(topics);
  const find = (text: string, prefix: boolean): Topic[] =>
    index.search(text, { combineWith: 'AND', prefix }).flatMap(({ id }) => byId.get(id) ?? []);
  return {
    topics,
    problems: team.problems,
    match: (text) => {
      const found = find(text, false).slice(0, 3);
      return { verdict: found.length > 0 ? 'likely' : 'none', topics: found };
    },
    search: (typed) => (typed.trim() === '' ? topics : find(typed, true)),
    render: (topic) => renderTopic(topic, evaluate),
  };
}
