import { extract, type Item } from './items.ts';
import { marks } from './marks.ts';
import { numberWords } from './number-words.ts';
import { mendSpelling } from './spelling.ts';
import { frequencies, terms } from './time.ts';
import { type DecimalMark, tokenise } from './tokens.ts';

/** Finds the numbers, terms and frequencies in normalised text. Each extractor builds on those before it. */
export function scan(text: string, mark: DecimalMark): Item[] {
  const tokens = tokenise(text, mark).flatMap(mendSpelling);
  return [numberWords, marks(text), frequencies, terms].reduce(extract, tokens);
}
