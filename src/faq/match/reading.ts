/** Reads a message as concepts, and counts what is foreign to the subject. */
import { CUES } from '../lexicon/cues.ts';
import { FOREIGN, IDIOMS, SOCIAL } from '../lexicon/foreign.ts';
import { INTENT } from '../lexicon/intent.ts';
import { ORDINARY, STOP_WORDS } from '../lexicon/ordinary.ts';
import { SUBJECT } from '../lexicon/subject.ts';
import { compilePhrases } from './phrases.ts';
import { speller, type Token } from './spelling.ts';
import { splitWords } from './words.ts';

export type Foreign = keyof typeof FOREIGN | keyof typeof IDIOMS | 'strange';

export interface Reading {
  /** As typed. */
  readonly words: readonly string[];
  /** With typos mended. */
  readonly tokens: readonly Token[];
  readonly concepts: ReadonlySet<string>;
  /** How many of its cues each topic has in the message. */
  readonly cues: ReadonlyMap<string, number>;
  /** How many different signs of each kind there are; a `strange` word is one that no list holds. */
  readonly foreign: Readonly<Record<Foreign, number>>;
  /** Worded as a question, or as a request to explain. */
  readonly asks: boolean;
  /** Meant for the people in the channel more than for the bot. */
  readonly social: boolean;
}

const BLANK: Token = { word: '', stem: '', known: true };

const LEAD_IN =
  /^(?:(?:hi|hey|hello|yo|so|ok|okay|also|and|but|wait|sorry|um|hmm|quick|dumb|question|q|bot|all) ){0,4}/;
const OPENER =
  /^(?:what(?! (?:great|nice|lovely|mess))|why|how|which|who|where|when (?:do|does|is|should|would)|is|are|do|does|can|could|should|would|will|explain|eli5|define|tell me|(?:anyone|anybody) know)\b/;
/** Looked for in the text itself, since `splitWords` drops them. */
const OWNERS = /\b(?:our|his|her)\b/i;

export function reader(): (text: string) => Reading {
  const subject = compilePhrases({ ...SUBJECT, ...INTENT });
  const hints = compilePhrases(
    Object.fromEntries(
      Object.entries(CUES).flatMap(([id, cues]) => cues.split(',').map((cue, n) => [`${id} ${n}`, cue])),
    ),
  );
  const social = compilePhrases(SOCIAL);
  const idioms = compilePhrases(IDIOMS);
  const others = compilePhrases(FOREIGN);
  const spell = speller(
    [...subject.words, ...hints.words, ...STOP_WORDS, ...ORDINARY],
    [...idioms.words, ...others.words],
  );

  return (text) => {
    const words = splitWords(text);
    const tokens = words.flatMap(spell);
    const signs = new Map<string, Foreign>();
    const literal = [...tokens];
    for (const { concept, start, end } of idioms.find(tokens)) {
      signs.set(`idiom ${tokens[start]?.stem}`, concept);
      literal.fill(BLANK, start, end);
    }
    const strange = new Set(literal.filter((token) => !token.known));
    for (const { concept, start, end } of others.find(literal)) {
      signs.set(`${concept} ${literal[start]?.stem}`, concept);
      for (const token of literal.slice(start, end)) strange.delete(token);
    }
    for (const token of strange) signs.set(token.stem, 'strange');

    const foreign = { idiom: 0, elsewhere: 0, product: 0, errand: 0, chatter: 0, strange: 0 };
    for (const kind of signs.values()) foreign[kind] += 1;
    const cues = new Map<string, number>();
    for (const cue of new Set(hints.find(literal).map((found) => found.concept))) {
      const id = cue.slice(0, cue.indexOf(' '));
      cues.set(id, (cues.get(id) ?? 0) + 1);
    }
    const sentence = tokens.map((token) => token.word).join(' ');
    return {
      words,
      tokens,
      concepts: new Set(subject.find(literal).map((found) => found.concept)),
      cues,
      foreign,
      asks: text.includes('?') || OPENER.test(sentence.replace(LEAD_IN, '')),
      social: OWNERS.test(text) || social.find(tokens).length > 0,
    };
  };
}
