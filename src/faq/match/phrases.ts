/**
 * Finds a lexicon's phrases in a message.
 *
 * A concept is a comma-separated list of phrases. In a phrase, `a|b` is either word, `a?` may be left out, `~` skips up
 * to three words, and `=a` is that very word where `a` is any word with its stem. `!a` asks that the next word is not
 * `a`. A phrase starts with a required word.
 */
import { stemOf, type Token } from './spelling.ts';

interface Step {
  readonly keys: ReadonlySet<string>;
  readonly optional: boolean;
  readonly barred: boolean;
}

type Steps = readonly (Step | 'gap')[];

export interface Found<Concept> {
  readonly concept: Concept;
  readonly start: number;
  readonly end: number;
}

export interface Phrases<Concept> {
  /** Every word that the phrases use. */
  readonly words: ReadonlySet<string>;
  find(tokens: readonly Token[]): Found<Concept>[];
}

const MAX_GAP = 3;

/** Where the steps end if they match from `at`, or -1. The work is bounded by the phrase, whatever the message. */
function endOf(steps: Steps, index: number, tokens: readonly Token[], at: number): number {
  const step = steps[index];
  if (step === undefined) return at;
  if (step === 'gap') {
    for (let skipped = 0; skipped <= MAX_GAP; skipped += 1) {
      const end = endOf(steps, index + 1, tokens, at + skipped);
      if (end >= 0) return end;
    }
    return -1;
  }
  const token = tokens[at];
  const fits = token !== undefined && (step.keys.has(token.stem) || step.keys.has(`=${token.word}`));
  if (step.barred) return fits ? -1 : endOf(steps, index + 1, tokens, at);
  const end = fits ? endOf(steps, index + 1, tokens, at + 1) : -1;
  return end < 0 && step.optional ? endOf(steps, index + 1, tokens, at) : end;
}

export function compilePhrases<Concept extends string>(lexicon: Readonly<Record<Concept, string>>): Phrases<Concept> {
  const keys = new Map<string, string>();
  const parsed = new Map<string, Step | 'gap'>([['~', 'gap']]);
  const byFirstWord = new Map<string, { concept: Concept; steps: Steps }[]>();

  function keyOf(word: string): string {
    const key = keys.get(word) ?? (word.startsWith('=') ? word : stemOf(word));
    keys.set(word, key);
    return key;
  }

  function stepOf(part: string): Step | 'gap' {
    const step = parsed.get(part) ?? {
      keys: new Set(part.replace(/[?!]/, '').split('|').map(keyOf)),
      optional: part.endsWith('?'),
      barred: part.startsWith('!'),
    };
    parsed.set(part, step);
    return step;
  }

  for (const [concept, phrases] of Object.entries(lexicon) as [Concept, string][]) {
    for (const phrase of phrases.split(',')) {
      const [first, ...steps] = phrase.trim().split(/\s+/).map(stepOf);
      if (first === undefined || first === 'gap' || first.optional) throw new Error(`Bad phrase: ${phrase}`);
      for (const key of first.keys) {
        const group = byFirstWord.get(key) ?? [];
        group.push({ concept, steps });
        byFirstWord.set(key, group);
      }
    }
  }

  return {
    words: new Set([...keys.keys()].map((word) => word.replace('=', ''))),
    find(tokens) {
      const found: Found<Concept>[] = [];
      tokens.forEach((token, start) => {
        for (const key of [token.stem, `=${token.word}`]) {
          for (const { concept, steps } of byFirstWord.get(key) ?? []) {
            const end = endOf(steps, 0, tokens, start + 1);
            if (end >= 0) found.push({ concept, start, end });
          }
        }
      });
      return found;
    },
  };
}
