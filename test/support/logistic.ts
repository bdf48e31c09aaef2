/** Fits a model to labelled examples by stochastic gradient descent. Equal input gives equal weights. */
import { predict } from '../../src/language/model.ts';

/** Every message moves the shared weights, so they take smaller steps. */
const SHARED_STEP = 0.2;
const SMALLEST_KEPT = 0.03;

/** Numbers from 0 to 1, the same on every run. */
function seededRandom() {
  let seed = 1;
  return () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
}

const shuffled = (items, random) =>
  items
    .map((item) => ({ item, place: random() }))
    .sort((a, b) => a.place - b.place)
    .map(({ item }) => item);

/** A label gets a weight only for what its own messages hold, which keeps the model small; `open` labels get all. */
function blankModel(examples, open) {
  const weights = new Map(examples.map(({ labels }) => [labels[0], new Map()]));
  const support = new Map();
  for (const { features, labels } of examples) {
    for (const name of features.message.keys())
      for (const label of [labels[0], ...open]) weights.get(label).set(name, 0);
    for (const values of features.support?.values() ?? []) for (const name of values.keys()) support.set(name, 0);
  }
  return { labels: weights, support };
}

function nudge(weights, values, step) {
  for (const [name, value] of values ?? []) if (weights.has(name)) weights.set(name, weights.get(name) + step * value);
}

function learn(model, { features, labels, weight }, step) {
  const chances = predict(model, features);
  const right = labels.reduce((sum, label) => sum + chances.get(label), 0);
  for (const [label, chance] of chances) {
    const error = weight * ((labels.includes(label) ? chance / right : 0) - chance);
    nudge(model.labels.get(label), features.message, step * error);
    nudge(model.support, features.support?.get(label), SHARED_STEP * step * error);
  }
}

const pack = (weights) =>
  [...weights]
    .filter(([, weight]) => Math.abs(weight) >= SMALLEST_KEPT)
    .map(([name, weight]) => `${name}=${Number(weight.toFixed(2))}`)
    .sort()
    .join(' ');

/**
 * Takes examples as `{ features, labels, weight }`, and gives the model as it is stored. `vary` may change an example
 * each time that it is shown.
 */
export function fitModel(examples, { open, epochs = 10, firstStep = 0.06, vary = (example) => example }) {
  const model = blankModel(examples, open);
  const random = seededRandom();
  for (let epoch = 0; epoch < epochs; epoch += 1) {
    const step = firstStep * (1 - epoch / epochs);
    for (const example of shuffled(examples, random)) learn(model, vary(example, random), step);
  }
  return {
    labels: Object.fromEntries([...model.labels].map(([label, weights]) => [label, pack(weights)])),
    support: pack(model.support),
  };
}
