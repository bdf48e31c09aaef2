/** Gives each word its stem, and mends typos in the words that matching depends on. */
import { distance } from 'fastest-levenshtein';
import { stem } from '../libraries.ts';

export interface Token {
  readonly word: string;
  readonly stem: string;
  /** In the vocabulary, as typed or once mended. */
  readonly known: boolean;
}

/** The stemmer would merge these with a word that means something else here: "interesting" is not "interest". */
const UNSTEMMED = new Set(
  `interesting interested interests continue continues continued continuing continuity rating ratings rated effective
  effectively timing presentation presenting presented savings accounting accountant accountants news futures
  contributor contributors provider providers equally annuity nominate nominated nomination nominations
  inflatable inflate inflated formulate formulation negate important importance useful user users later early
  earring ears feed fed us is as has was does this his its series basis minus plus versus continuous continuously
  tripping billing booking marketing ordering positive position positions experience experiment general generate
  capital annual annually calculator calculators dependable accuracy principal simplify engine engineer engineering expensive relative relatively informal community university
  charger limitation limitations assumption assumptions`.split(/\s+/),
);

const LONGEST_WORD = 30;

/** A word of three letters is its own stem, but the stemmer cuts its other forms to these. */
const OVERCUT = new Map(Object.entries({ ad: 'add', us: 'use', ow: 'owe', ag: 'age', ey: 'eye' }));

export function stemOf(word: string): string {
  if (UNSTEMMED.has(word) || word.length < 4 || word.length > LONGEST_WORD) return word;
  const cut = stem(word);
  return OVERCUT.get(cut) ?? cut.replace(/^(.[aeou])i$/, '$1y');
}

function swapsNeighbours(typed: string, word: string): boolean {
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at += 1;
  return word === typed.slice(0, at) + typed.charAt(at + 1) + typed.charAt(at) + typed.slice(at + 2);
}

/** One changed letter often turns a short word into another real word, so short words allow less. */
function slips(typed: string, word: string): number {
  if (Math.abs(typed.length - word.length) > 2) return Infinity;
  if (swapsNeighbours(typed, word)) return 0.5;
  const edits = distance(typed, word);
  const longer = Math.max(typed.length, word.length);
  if (edits === 1 && longer >= (typed.length === word.length ? 7 : 5)) return 1;
  return edits === 2 && word.length >= 8 && typed.length >= 8 ? 2 : Infinity;
}

/** Beside one word of these pairs, a rougher spelling of the other is still plain. */
const PAIRS = [
  'future value',
  'present value',
  'compound interest',
  'simple interest',
  'interest rate',
  'how often',
  'rule of',
].map((pair) => pair.split(' '));

function mendInPair(typed: string, before?: string, after?: string): string[] | undefined {
  const word = PAIRS.flatMap(([first = '', second = '']) => (after === second ? first : before === first ? second : []))
    .filter((partner) => partner.length > 3 && partner[0] === typed[0])
    .find((partner) => distance(typed, partner) <= (partner.length > 5 ? 2 : 1));
  return word ? [word] : undefined;
}

type Spell = (word: string, index: number, words: readonly string[]) => Token[];

/** An unknown word is read as the nearest word of the vocabulary, if one is near. `others` are real words, left alone. */
export function speller(vocabulary: Iterable<string>, others: Iterable<string>): Spell {
  const byInitial = new Map<string, string[]>();
  const stems = new Map<string, string>();
  for (const word of new Set(vocabulary)) {
    stems.set(word, stemOf(word));
    const group = byInitial.get(word.charAt(0)) ?? [];
    if (word.length > 3) group.push(word);
    byInitial.set(word.charAt(0), group);
  }
  const real = new Set([...others].map(stemOf));
  const known = new Set(stems.values());
  const token = (word: string): Token => ({ word, stem: stems.get(word) ?? stemOf(word), known: true });

  function mend(typed: string): string[] | undefined {
    if (typed.length < 4 || typed.length > LONGEST_WORD) return undefined;
    let best: string | undefined;
    let fewest = Infinity;
    for (const word of byInitial.get(typed.charAt(0)) ?? []) {
      const count = slips(typed, word);
      if (count < fewest) [best, fewest] = [word, count];
    }
    if (best) return [best];
    // The vocabulary mostly holds the singular.
    if (/[^s]s$/.test(typed)) return mend(typed.slice(0, -1));
    // A missing space, as in "compoundinterest".
    for (let at = 4; typed.length >= 10 && at <= typed.length - 4; at += 1) {
      const halves = [typed.slice(0, at), typed.slice(at)];
      if (halves.every((half) => stems.has(half))) return halves;
    }
    return undefined;
  }

  return (word, index, words) => {
    const asTyped = token(word);
    if (word.length === 1 || word.startsWith('#') || known.has(asTyped.stem)) return [asTyped];
    const mended = real.has(asTyped.stem)
      ? undefined
      : (mendInPair(word, words[index - 1], words[index + 1]) ?? mend(word));
    // An adverb says nothing of the subject.
    return mended?.map(token) ?? [{ ...asTyped, known: word.length > 5 && word.endsWith('ly') }];
  };
}
