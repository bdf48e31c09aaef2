import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAIN_ENV, run } from './shell.ts';

/** An installed `fv` projects, answers the FAQ and draws a PNG. `cwd` is where the command has to be run from. */
export async function checkBin(command: readonly string[], cwd: string, scratch: string): Promise<void> {
  const fv = (...args: string[]): Promise<string> => run([...command, ...args], cwd, { PATH: PLAIN_ENV.PATH });
  assert.equal(JSON.parse(await fv('--json', '5000 8 30 monthly')).answer, '54678.65');
  assert.equal(JSON.parse(await fv('--json', 'what is the rule of 72?')).topic, 'rule-of-72');
  const file = join(mkdtempSync(join(scratch, 'chart-')), 'chart.png');
  await fv('--png', file, '5000 8 30 monthly');
  assert.equal(readFileSync(file).toString('latin1', 1, 4), 'PNG');
}
