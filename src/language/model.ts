/** A logistic regression over labels. The FAQ matcher and the sentence reader each have one, trained by a script. */

export type Values = ReadonlyMap<string, number>;

export interface Features {
  /** True of the whole message. Each label has its own weights for these. */
  readonly message: Values;
  /** What rules say for each label. All labels share the weights for these. */
  readonly support?: ReadonlyMap<string, Values>;
}

export interface Model {
  readonly labels: readonly string[];
  /** For each feature of a message, its weight for each label in turn. A hole is no weight. */
  readonly message: ReadonlyMap<string, readonly (number | undefined)[]>;
  readonly support: Values;
}

/** Each set of weights is one string of `name=weight` pairs, which costs nothing until the model is needed. */
export interface StoredModel {
  readonly labels: Readonly<Record<string, string>>;
  readonly support: string;
}

function unpack(pairs: string, take: (name: string, weight: number) => void): void {
  for (const pair of pairs.split(' ')) {
    const at = pair.lastIndexOf('=');
    take(pair.slice(0, at), Number(pair.slice(at + 1)));
  }
}

export function readModel(stored: StoredModel): Model {
  const labels = Object.keys(stored.labels);
  const message = new Map<string, number[]>();
  Object.values(stored.labels).forEach((pairs, label) => {
    unpack(pairs, (name, weight) => {
      const row = message.get(name) ?? new Array<number>(labels.length);
      row[label] = weight;
      message.set(name, row);
    });
  });
  const support = new Map<string, number>();
  unpack(stored.support, (name, weight) => support.set(name, weight));
  return { labels, message, support };
}

function dot(values: Values | undefined, weights: Values): number {
  let sum = 0;
  for (const [name, value] of values ?? []) sum += value * (weights.get(name) ?? 0);
  return sum;
}

/** The probability of each label. */
export function predict(model: Model, { message, support }: Features): Map<string, number> {
  const scores = model.labels.map((label) => dot(support?.get(label), model.support));
  for (const [name, value] of message) {
    const row = model.message.get(name) ?? [];
    for (let label = 0; label < row.length; label++) scores[label] = (scores[label] ?? 0) + value * (row[label] ?? 0);
  }
  const top = Math.max(...scores);
  const odds = scores.map((score) => Math.exp(score - top));
  const total = odds.reduce((sum, each) => sum + each, 0);
  return new Map(model.labels.map((label, at) => [label, (odds[at] ?? 0) / total]));
}
