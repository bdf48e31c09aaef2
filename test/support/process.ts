import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { inject } from 'vitest';
import { until } from './wait.ts';

/** Starts the built bin with only the given environment, in a folder that has no `.env`. */
export function spawnFv(args, { env = {}, cwd = inject('build'), entry = 'cli.js' } = {}) {
  const child = spawn(process.execPath, [join(inject('build'), entry), ...args], { env, cwd });
  const run = { child, stdout: '', stderr: '', exited: once(child, 'close').then(([code]) => code) };
  child.stdout.setEncoding('utf8').on('data', (text) => (run.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (run.stderr += text));
  return run;
}

/** Runs `fv` to its end. */
export async function fv(args, { input = '', ...options } = {}) {
  const run = spawnFv(args, options);
  run.child.stdin.end(input);
  const code = await run.exited;
  return { code, stdout: run.stdout, stderr: run.stderr };
}

/** Starts `fv serve` on a free loopback port and, unless `ready` is false, waits for `/readyz`. */
export async function serve(env, { ready = true } = {}) {
  const run = spawnFv(['serve'], { env: { HOST: '127.0.0.1', PORT: '0', RATE_LIMIT_PER_MINUTE: '0', ...env } });
  const output = () => run.stdout + run.stderr;
  const alive = (probe) => () => {
    if (run.child.exitCode !== null) throw new Error(`fv serve exited ${run.child.exitCode}:\n${output()}`);
    return probe();
  };
  const [, port] = await until(
    alive(() => /"port":(\d+),"msg":"listening"/.exec(run.stdout)),
    'the listener',
  );
  const url = `http://127.0.0.1:${port}`;
  const isReady = async () => (await fetch(`${url}/readyz`)).ok;
  if (ready) await until(alive(isReady), '/readyz');
  const stop = () => {
    run.child.kill('SIGTERM');
    return run.exited;
  };
  return { url, output, isReady, stop, exited: run.exited };
}
