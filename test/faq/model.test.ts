import { expect, it } from 'vitest';
import { ANCHORS, EVIDENCE } from '../../src/faq/lexicon/evidence.ts';
import { INTENT } from '../../src/faq/lexicon/intent.ts';
import { SUBJECT } from '../../src/faq/lexicon/subject.ts';
import { compilePhrases } from '../../src/faq/match/phrases.ts';
import { stemOf } from '../../src/faq/match/spelling.ts';
import weights from '../../src/faq/model/weights.json' with { type: 'json' };
import { readModel } from '../../src/language/model.ts';
import { readCases } from './cases.ts';
import { fit } from './fit.ts';

it('ships the weights that training gives; if not, run `npx tsx test/faq/train.ts`', () => {
  const [stored, fresh] = [weights, fit(readCases('training'))].map((packed) => {
    const { labels, message, support } = readModel(packed);
    const own = [...message].flatMap(([name, row]) => row.flatMap((weight, at) => [[`${labels[at]} ${name}`, weight]]));
    return new Map([...own, ...support]);
  });
  // Another processor may round a weight the other way, or drop one of the smallest.
  const stale = [...stored.keys(), ...fresh.keys()].filter(
    (key) => Math.abs((stored.get(key) ?? 0) - (fresh.get(key) ?? 0)) > 0.035,
  );
  expect(stale).toEqual([]);
});

it('is not trained on a message of the regression set', () => {
  const plain = ({ text }) => text.toLowerCase().replace(/[^a-z\d]/g, '');
  const trained = new Set(readCases('training').map(plain));
  expect(readCases('regression').filter((row) => trained.has(plain(row)))).toEqual([]);
});

it('has rules that name only concepts of the lexicon', () => {
  const named = [...Object.values(EVIDENCE), ...ANCHORS].flatMap(Object.keys).flatMap((rule) => rule.match(/\w+/g));
  expect(named.filter((concept) => !(concept in SUBJECT || concept in INTENT))).toEqual([]);
});

it.each([
  ['add money', 'adding money', true],
  ['pay day', 'paying days', true],
  ['use', 'using', true],
  ['use', 'us', false],
  ['=add money', 'adding money', false],
  ['add cash|money', 'add money', true],
  ['add some? money', 'add money', true],
  ['add ~ money', 'add a b c money', true],
  ['add ~ money', 'add a b c d money', false],
  ['add !interest', 'add interest', false],
  ['add !interest', 'add', true],
])('the phrase "%s" in "%s": %s', (phrase, text, found) => {
  const tokens = text.split(' ').map((word) => ({ word, stem: stemOf(word), known: true }));
  expect(compilePhrases({ a: phrase }).find(tokens).length > 0).toBe(found);
});
