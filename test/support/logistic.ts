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
  const all = [...new Set(examples.map(({ labels }) => labels[0]))];
  const [message, support] = [new Map(), new Map()];
  for (const { features, labels } of examples) {
    for (const name of features.message.keys()) {
      if (!message.has(name)) message.set(name, new Array(all.length));
      for (const label of [labels[0], ...open]) message.get(name)[all.indexOf(label)] = 0;
    }
    for (const values of features.support?.values() ?? []) for (const name of values.keys()) support.set(name, 0);
  }
  return { labels: all, message, support };
}

function learn(model, { features, labels, weight }, step) {
  const chances = predict(model, features);
  const right = labels.reduce((sum, label) => sum + chances.get(label), 0);
  const errors = [...chances].map(
    ([label, chance]) => weight * ((labels.includes(label) ? chance / right : 0) - chance),
  );
  for (const [name, value] of features.message) {
    const row = model.message.get(name);
    row?.forEach((_, label) => {
      row[label] += step * errors[label] * value;
    });
  }
  model.labels.forEach((label, at) => {
    for (const [name, value] of features.support?.get(label) ?? []) {
      model.support.set(name, model.support.get(name) + SHARED_STEP * step * errors[at] * value);
    }
  });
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
    labels: Object.fromEntries(
      model.labels.map((label, at) => [label, pack([...model.message].map(([name, row]) => [name, row[at] ?? 0]))]),
    ),
    support: pack(model.support),
  };
}
