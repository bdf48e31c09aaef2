import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Without what `npm run` adds: its settings, and the checkout's tools on the PATH. */
export const PLAIN_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name)),
  ),
  PATH: process.env.PATH?.split(':')
    .filter((folder) => !folder.endsWith('node_modules/.bin'))
    .join(':'),
};

/** Gives the standard output, and rejects unless the exit code is 0. */
export async function run([file = '', ...args]: readonly string[], cwd: string, env = PLAIN_ENV): Promise<string> {
  return (await promisify(execFile)(file, args, { cwd, env, timeout: 300_000 })).stdout;
}
