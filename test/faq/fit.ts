/** Fits the matcher's model to labelled messages by stochastic gradient descent. Equal input gives equal weights. */
import { reader } from '../../src/faq/match/reading.ts';
import { featuresOf } from '../../src/faq/model/features.ts';
import { NONE, predict } from '../../src/faq/model/model.ts';

const EPOCHS = 10;
const FIRST_STEP = 0.06;
/** Every message moves the shared weights, so they take smaller steps. */
const SHARED_STEP = 0.2;
const SMALLEST_KEPT = 0.03;

function shuffler() {
  let seed = 1;
  const next = () => {
    seed = (seed * 48271) % 2147483647;
    return seed;
  };
  return (items) =>
    items
      .map((item) => ({ item, place: next() }))
      .sort((a, b) => a.place - b.place)
      .map(({ item }) => item);
}

/** A topic gets a weight only for what its own messages hold, which keeps the model small. */
function blankModel(examples) {
  const labels = new Map(examples.map(({ topics }) => [topics[0], new Map()]));
  const support = new Map();
  for (const { features, topics } of examples) {
    for (const name of features.message.keys()) for (const label of [topics[0], NONE]) labels.get(label).set(name, 0);
    for (const values of features.support.values()) for (const name of values.keys()) support.set(name, 0);
  }
  return { labels, support };
}

function nudge(weights, values, step) {
  for (const [name, value] of values ?? []) if (weights.has(name)) weights.set(name, weights.get(name) + step * value);
}

function learn(model, { features, topics, weight }, step) {
  const chances = predict(model, features);
  const right = topics.reduce((sum, label) => sum + chances.get(label), 0);
  for (const [label, chance] of chances) {
    const error = weight * ((topics.includes(label) ? chance / right : 0) - chance);
    nudge(model.labels.get(label), features.message, step * error);
    nudge(model.support, features.support.get(label), SHARED_STEP * step * error);
  }
}

/** The rules fit these messages better than they will fit new ones, so the words must learn to do without them. */
const withoutRules = ({ message, support }) => ({
  message,
  support: new Map([...support].map(([id, values]) => [id, new Map([['cues', values.get('cues')]])])),
});

const pack = (weights) =>
  [...weights]
    .filter(([, weight]) => Math.abs(weight) >= SMALLEST_KEPT)
    .map(([name, weight]) => `${name}=${Number(weight.toFixed(2))}`)
    .sort()
    .join(' ');

/** Gives the model as it is stored. */
export function fit(cases) {
  const read = reader();
  const examples = cases.flatMap(({ text, topics }) => {
    const features = featuresOf(read(text));
    return [
      { features, topics, weight: 1 },
      { features: withoutRules(features), topics, weight: 0.35 },
    ];
  });
  const model = blankModel(examples);
  const shuffle = shuffler();
  for (let epoch = 0; epoch < EPOCHS; epoch += 1) {
    for (const example of shuffle(examples)) learn(model, example, FIRST_STEP * (1 - epoch / EPOCHS));
  }
  return {
    labels: Object.fromEntries([...model.labels].map(([label, weights]) => [label, pack(weights)])),
    support: pack(model.support),
  };
}
