import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';

/** Builds the current source once per run, for the tests that start `fv` as a child process. */
export default function setup(project) {
  const folder = resolve('.build', String(process.pid));
  execFileSync(process.execPath, ['--import', 'tsx', 'scripts/build.ts', folder], { stdio: 'inherit' });
  project.provide('build', folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
