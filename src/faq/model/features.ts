/** Describes a message as the numbers that the model weighs. */
import type { Features, Values } from '../../language/model.ts';
import { STOP_WORDS } from '../lexicon/ordinary.ts';
import type { Reading } from '../match/reading.ts';
import { anchorage, evidenceIn, foreignness, isUnmixed } from '../match/weigh.ts';

/** The label of a message that no topic answers. */
export const NONE = 'none';

/** Beyond this many words, each counts for less, so that the background to a question does not outweigh it. */
const TYPICAL_LENGTH = 14;

function messageValues(reading: Reading): Values {
  const { tokens, concepts, foreign, asks } = reading;
  const values = new Map<string, number>();
  const scale = Math.min(1, TYPICAL_LENGTH / tokens.length);
  for (const { word, stem } of tokens) values.set(stem, scale * (STOP_WORDS.has(word) ? 0.9 : 1.3));
  for (const concept of concepts) values.set(`@${concept}`, 0.7);
  for (const [kind, count] of Object.entries(foreign)) if (count > 0) values.set(`!${kind}`, Math.sqrt(scale * count));
  const meaningful = tokens.filter(({ word }) => !STOP_WORDS.has(word)).length;
  return values
    .set('+always', 1)
    .set('+asks', Number(asks))
    .set('+anchorage', anchorage(reading) / 2)
    .set('+foreignness', (Math.sqrt(scale) * foreignness(reading)) / 5)
    .set('+strangeShare', (2 * foreign.strange) / Math.max(1, meaningful));
}

/** The divisors here and above bring every value to about 1, which training needs. */
export function featuresOf(reading: Reading): Required<Features> {
  const evidence = evidenceIn(reading);
  const strongest = Math.max(...evidence.values());
  const unmixed = isUnmixed(reading) && reading.foreign.strange === 0;
  const support = new Map(
    [...new Set([...evidence.keys(), ...reading.cues.keys()])].map((id) => {
      const weight = evidence.get(id) ?? 0;
      const values = {
        evidence: weight / 4,
        cues: Math.min(4, reading.cues.get(id) ?? 0) / 2,
        strongest: Number(weight === strongest),
        unopposed: Number(weight === strongest && unmixed),
      };
      return [id, new Map(Object.entries(values))];
    }),
  );
  return { message: messageValues(reading), support };
}
