import { reader } from '../../src/faq/match/reading.ts';
import { featuresOf, NONE } from '../../src/faq/model/features.ts';
import { fitModel } from '../support/logistic.ts';

/** The rules fit these messages better than they will fit new ones, so the words must learn to do without them. */
const withoutRules = ({ message, support }) => ({
  message,
  support: new Map([...support].map(([id, values]) => [id, new Map([['cues', values.get('cues')]])])),
});

/** Fits the matcher's model to labelled messages. */
export function fit(cases) {
  const read = reader();
  const examples = cases.flatMap(({ text, topics: labels }) => {
    const features = featuresOf(read(text));
    return [
      { features, labels, weight: 1 },
      { features: withoutRules(features), labels, weight: 0.35 },
    ];
  });
  return fitModel(examples, { open: [NONE] });
}
