import { readFileSync } from 'node:fs';
import { normalise } from '../../src/language/scan/normalise.ts';
import { scan } from '../../src/language/scan/scan.ts';
import { markIn } from '../../src/language/scan/tokens.ts';
import { gather } from '../../src/language/sentence/gather.ts';
import { featuresOf } from '../../src/language/sentence/intent.ts';
import { fitModel } from '../support/logistic.ts';

/** Model-written and model-labelled messages, as `[intent, text]`. */
export function trainingRows() {
  const lines = readFileSync(new URL('training.tsv', import.meta.url), 'utf8').split('\n');
  return lines.filter(Boolean).map((line) => line.split('\t'));
}

/** A feature of fewer messages only memorises them. */
const FEWEST_USES = 5;

function withoutRare(examples) {
  const counts = new Map();
  for (const { features } of examples)
    for (const name of features.message.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
  const common = ({ message }) => ({
    message: new Map([...message].filter(([name]) => counts.get(name) >= FEWEST_USES)),
  });
  return examples.map((example) => ({ ...example, features: common(example.features) }));
}

/** With half of the words hidden each time, no single phrase carries a decision, and the general cues are learnt. */
function withHalfTheWords(example, random) {
  const message = new Map();
  for (const [name, value] of example.features.message) {
    if (name.startsWith('+')) message.set(name, value);
    else if (random() < 0.5) message.set(name, 2 * value);
  }
  return { ...example, features: { message } };
}

/** Fits the model of what a sentence asks for. */
export function fit(rows) {
  const examples = rows.map(([intent, typed]) => {
    const text = normalise(typed);
    const { sentence, asks } = gather(scan(text, markIn(text, '.')), text);
    return { features: featuresOf(sentence, asks), labels: [intent], weight: 1 };
  });
  return fitModel(withoutRare(examples), {
    open: [...new Set(rows.map(([intent]) => intent))],
    epochs: 20,
    firstStep: 0.02,
    vary: withHalfTheWords,
  });
}
