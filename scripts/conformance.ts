/**
 * Scores a folder of case files: `npm run conformance -- DIR [--failures] [--no-gate]`.
 * The kind of a file is the start of its name, as in `questions-2.jsonl`. The rules are in docs/measurements.md.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gateOf, score, type Verdict } from '../test/support/cases.ts';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { failures: { type: 'boolean' }, 'no-gate': { type: 'boolean' }, only: { type: 'string' } },
});
const [folder] = positionals;
const files = folder
  ? readdirSync(folder).filter((name) => name.endsWith('.jsonl') && new RegExp(flags.only ?? '').test(name))
  : [];
if (!folder || files.length === 0) {
  console.error(
    'Usage: npm run conformance -- DIR [--failures] [--no-gate] [--only PATTERN], where DIR holds .jsonl files',
  );
  process.exit(2);
}

for (const file of files.sort()) {
  const rows = readFileSync(join(folder, file), 'utf8')
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => JSON.parse(line));
  const counts: Record<Verdict, number> = { right: 0, missed: 0, wrong: 0 };
  for (const row of rows) {
    const { verdict, got } = score(file, row);
    counts[verdict]++;
    if (verdict === 'right' || !flags.failures) continue;
    console.log(
      `  ${verdict}: ${row.text}\n    expected ${row.kind ?? ''} ${JSON.stringify(row.figures ?? row.topics ?? row.expected)}; got ${got}`,
    );
  }
  const passes = gateOf(file)(counts, rows.length);
  if (!passes && !flags['no-gate']) process.exitCode = 1;
  const share = ((100 * counts.right) / rows.length).toFixed(1);
  console.log(
    `${passes ? 'ok  ' : 'FAIL'} ${file}: ${counts.right}/${rows.length} right (${share}%), ${counts.missed} missed, ${counts.wrong} wrong figures`,
  );
}
