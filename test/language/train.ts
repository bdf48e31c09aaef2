/** Rewrites the sentence reader's weights. Run `npx tsx test/language/train.ts` after a change to its cues or to training.tsv. */
import { writeFileSync } from 'node:fs';
import { fit, trainingRows } from './fit.ts';

const file = new URL('../../src/language/sentence/weights.json', import.meta.url);
writeFileSync(file, `${JSON.stringify(fit(trainingRows()), null, 2)}\n`);
