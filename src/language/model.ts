/** A logistic regression over labels. The FAQ matcher and the sentence reader each have one, trained by a script. */

export type Values = ReadonlyMap<string, number>;

export interface Features {
  /** True of the whole message. Each label has its own weights for these. */
  readonly message: Values;
  /** What rules say for each label. All labels share the weights for these. */
  readonly support?: ReadonlyMap<string, Values>;
}

export interface Model {
  readonly labels: ReadonlyMap<string, Values>;
  readonly support: Values;
}

/** Each set of weights is one string of `name=weight` pairs, which costs nothing until the model is needed. */
export interface StoredModel {
  readonly labels: Readonly<Record<string, string>>;
  readonly support: string;
}

function unpack(pairs: string): Values {
  const weights = new Map<string, number>();
  for (const pair of pairs.split(' ')) {
    const at = pair.lastIndexOf('=');
    weights.set(pair.slice(0, at), Number(pair.slice(at + 1)));
  }
  return weights;
}

export function readModel({ labels, support }: StoredModel): Model {
  return {
    labels: new Map(Object.entries(labels).map(([label, pairs]) => [label, unpack(pairs)])),
    support: unpack(support),
  };
}

function dot(values: Values | undefined, weights: Values): number {
  let sum = 0;
  for (const [name, value] of values ?? []) sum += value * (weights.get(name) ?? 0);
  return sum;
}

/** The probability of each label. */
export function predict(model: Model, { message, support }: Features): Map<string, number> {
  const scores = [...model.labels].map(([label, weights]) => ({
    label,
    score: dot(message, weights) + dot(support?.get(label), model.support),
  }));
  const top = Math.max(...scores.map(({ score }) => score));
  const total = scores.reduce((sum, { score }) => sum + Math.exp(score - top), 0);
  return new Map(scores.map(({ label, score }) => [label, Math.exp(score - top) / total]));
}
