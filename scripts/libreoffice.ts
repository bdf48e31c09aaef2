/**
 * Checks the bot against LibreOffice Calc, which must be on the path as `soffice`: `npx tsx scripts/libreoffice.ts`.
 * It recalculates a seeded sample of the formulas that the bot gives, and opens a schedule's CSV.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { questions } from '../test/finance/questions.ts';
import { SEED } from '../test/finance/scenarios.ts';
import { ask, chat } from '../test/support/bot.ts';

const QUESTIONS = 1000;
const SCHEDULE = 'schedule 100k -1% 1000y +250/mo increase=1 tax=20 taxed=yearly inflation=1';
/** Commas, double quotes, UTF-8, from the first line, US English; the last token has formulas evaluated. */
const CSV_IMPORT = 'CSV:44,34,76,1,,1033,false,false,false,false,false,0,true';

const folder = mkdtempSync(join(tmpdir(), 'fv-libreoffice-'));

function soffice(...args: string[]): string {
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  return execFileSync('soffice', [profile, '--headless', ...args], { encoding: 'utf8', stdio: 'pipe' });
}

/** The cells of a CSV as Calc holds them, row by row. One that is not a number is NaN. */
function opened(name: string, csv: string): number[][] {
  writeFileSync(join(folder, `${name}.csv`), csv);
  soffice(`--infilter=${CSV_IMPORT}`, '--convert-to', 'fods', '--outdir', folder, join(folder, `${name}.csv`));
  const rows = readFileSync(join(folder, `${name}.fods`), 'utf8')
    .split('<table:table-row')
    .slice(1);
  return rows.map((row) =>
    [...row.matchAll(/<table:table-cell[^>]*>/g)].flatMap(([cell]) => {
      const value = /"(?:string|error)"/.test(cell) ? undefined : /office:value="([^"]*)"/.exec(cell)?.[1];
      return Array(Number(/columns-repeated="(\d+)"/.exec(cell)?.[1] ?? 1)).fill(Number(value));
    }),
  );
}

/** Half of the answer's last place. Interest takes up the rounding of the other figures, so it may be a cent off. */
function toleranceOf(kind: string, answer: string): number {
  const unit = 10 ** -(answer.split('.')[1]?.length ?? 0);
  return unit * (kind === 'interest' ? 1.5 : 0.501);
}

function checkFormulas(): boolean {
  const answers = fc.sample(questions, { seed: SEED, numRuns: QUESTIONS }).map((text) => ask(text));
  const sample = answers.filter(({ formula }) => formula);
  const results = opened('formulas', sample.map(({ formula }) => `"${formula}"\n`).join(''));
  const tally: Record<string, { formulas: number; equal: number }> = {};
  sample.forEach(({ kind, answer, formula }, index) => {
    const result = results[index]?.[0] ?? Number.NaN;
    const equal = Math.abs(result - Number(answer)) <= toleranceOf(kind, answer);
    tally[kind] = { formulas: (tally[kind]?.formulas ?? 0) + 1, equal: (tally[kind]?.equal ?? 0) + Number(equal) };
    if (!equal) console.log(`${formula} gives ${result}, and the bot says ${answer}`);
  });
  console.table(tally);
  const equal = Object.values(tally).reduce((sum, counts) => sum + counts.equal, 0);
  console.log(`Formulas: ${equal} of ${sample.length} give the bot's answer`);
  return equal === sample.length;
}

function checkCsv(): boolean {
  const csv: string = chat().say(SCHEDULE).file.content;
  const written = csv
    .trim()
    .split('\n')
    .slice(1)
    .flatMap((line) => line.split(',').map(Number));
  const read = opened('schedule', csv).slice(1).flat();
  const equal = written.filter((value, index) => value === read[index]).length;
  console.log(`CSV: ${equal} of ${written.length} cells open as the number that was written`);
  return equal === written.length;
}

try {
  console.log(soffice('--version').trim());
  process.exitCode = [checkFormulas(), checkCsv()].every(Boolean) ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
