/** Finds the built-in topics that a message may be asking about. */

import { predict, readModel } from '../../language/model.ts';
import { featuresOf, NONE } from '../model/features.ts';
import weights from '../model/weights.json' with { type: 'json' };
import type { Candidate } from './candidate.ts';
import type { Reading } from './reading.ts';
import { ANCHORED, anchorage, isUnmixed } from './weigh.ts';

/** Less likely than this, a topic is not worth offering even when the message is surely on the subject. */
const REMOTE = 0.08;

/** The model is trained on messages to the bot. To speak unasked, the subject's own words must vouch for one too. */
function chanceForCertainty(reading: Reading): number {
  const anchored = anchorage(reading);
  const strangeAllowed = anchored >= 3.5 ? 1 : 0;
  if (anchored < ANCHORED || reading.social || !isUnmixed(reading) || reading.foreign.strange > strangeAllowed) {
    return Infinity;
  }
  return anchored >= 2.5 ? 0.8 : 0.93;
}

export function builtInCandidates(): (reading: Reading) => Candidate[] {
  const model = readModel(weights);
  return (reading) => {
    const features = featuresOf(reading);
    const chances = predict(model, features);
    const offTopic = chances.get(NONE) ?? 0;
    const needed = chanceForCertainty(reading);
    return [...chances]
      .filter(([id, chance]) => id !== NONE && chance >= REMOTE)
      .map(([id, chance]) => ({
        id,
        // Doubt between two topics counts for less than doubt about the subject: either answer may serve.
        confidence: chance / (chance + offTopic + (1 - chance - offTopic) / 2),
        certain: chance >= needed && features.support.get(id)?.get('strongest') === 1,
      }));
  };
}
