/** Rewrites the matcher's weights. Run `npx tsx test/faq/train.ts` after a change to the lexicon or to training.jsonl. */
import { writeFileSync } from 'node:fs';
import { readCases } from './cases.ts';
import { fit } from './fit.ts';

const file = new URL('../../src/faq/model/weights.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(fit(readCases('training')), null, 2)}\n`);
