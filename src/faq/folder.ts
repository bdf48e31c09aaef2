/** Reads the topics in a folder. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { plainText } from '../reply/plain.ts';
import { decode } from './decode.ts';
import { builtInFolder } from './libraries.ts';
import { type Evaluate, renderTopic } from './render.ts';
import { idOf, parseTopic, type Topic } from './topic.ts';

/** In the order they are listed. */
const BUILT_IN = [
  'future-value',
  'formula',
  'factors',
  'simple-vs-compound',
  'frequency',
  'contributions',
  'effective-rate',
  'rate-input',
  'fees-taxes',
  'negative',
  'accuracy',
  'inflation',
  'rule-of-72',
  'continuous',
  'present-value',
] as const;

export type BuiltInId = (typeof BUILT_IN)[number];

/** A Discord message holds 2,000 characters, and a reply adds the command to try. */
const MAX_SHOWN = 1800;
const MAX_BYTES = 64 * 1024;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'it is not a folder',
  EACCES: 'there is no permission to read it',
};

function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return (CAUSES[code ?? ''] ?? message).replace(/\s+/g, ' ');
}

export function readBuiltIn(): Topic[] {
  const folder = builtInFolder();
  return BUILT_IN.map((id) => parseTopic(id, decode(readFileSync(join(folder, `${id}.md`)))));
}

function readTeamFile(folder: string, name: string, evaluate: Evaluate): Topic {
  const path = join(folder, name);
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a file');
  if (stats.size > MAX_BYTES) throw new Error(`it is too long for a chat message (over ${MAX_BYTES / 1024} KB)`);
  const topic = parseTopic(idOf(name), decode(readFileSync(path)));
  const elements = renderTopic(topic, evaluate);
  if (elements.length === 1) throw new Error('it has no answer under its title');
  const { length } = plainText({ elements });
  if (length > MAX_SHOWN) {
    throw new Error(`it is too long for a chat message (${length} characters; the most is ${MAX_SHOWN})`);
  }
  return topic;
}

/** Hidden files, editors' lock files and the folder's own README are not topics. */
const isTopicFile = (name: string): boolean => /\.md$/i.test(name) && !/^(\.|~\$|readme\.md$)/i.test(name);

/** Never throws: what cannot be read is left out and named in `problems`. */
export function readTeam(folder: string, evaluate: Evaluate): { topics: Topic[]; problems: string[] } {
  let names: string[];
  try {
    names = readdirSync(folder).filter(isTopicFile).sort();
  } catch (error) {
    return { topics: [], problems: [`${folder}: ${causeOf(error)}`] };
  }
  const topics = new Map<string, Topic>();
  const problems: string[] = [];
  for (const name of names) {
    try {
      const topic = readTeamFile(folder, name, evaluate);
      if (topics.has(topic.id)) throw new Error(`another file already gives the topic "${topic.id}"`);
      topics.set(topic.id, topic);
    } catch (error) {
      problems.push(`${name}: ${causeOf(error)}`);
    }
  }
  return { topics: [...topics.values()], problems };
}
