import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { discordDriver } from '../../test/support/discord/driver.ts';
import { slackDriver } from '../../test/support/slack/driver.ts';
import { until } from '../../test/support/wait.ts';
import type { Image } from './dockerfile.ts';
import { PLAIN_ENV, run } from './shell.ts';

/** The image's own command answers a loopback Slack and Discord, and its health check follows the process. */
export async function checkImage(image: Image): Promise<void> {
  assert(image.user && !/^(?:root|0)\b/.test(image.user), 'The image runs as root');
  for (const tool of ['esbuild', 'tsx', 'typescript', 'vitest']) {
    assert(!existsSync(join(image.folder, 'node_modules', tool)), `The image holds ${tool}`);
  }
  const [slack, discord] = await Promise.all([slackDriver('socket'), discordDriver()]);
  const env = { ...image.env, ...slack.env, ...discord.env, PATH: PLAIN_ENV.PATH, HOST: '127.0.0.1' };
  const [file = '', ...args] = [...image.entrypoint, ...image.command];
  const child = spawn(file, args, {
    cwd: image.folder,
    env: { ...env, PORT: '0', CHART_MODE: 'local' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'close');
  let log = '';
  child.stdout.on('data', (text) => {
    log += text;
  });
  try {
    const [, port] = await until(() => /"port":(\d+)/.exec(log), 'the listener');
    const checkHealth = (): Promise<string> => run(image.healthCheck, image.folder, { ...env, PORT: port });
    await until(async () => (await fetch(`http://127.0.0.1:${port}/readyz`)).ok, '/readyz');
    await checkHealth();
    assert.match((await slack.slash('5000 8 30 monthly')).text, /\$54,678\.65/);
    assert.equal((await discord.slash('5000 8 30 monthly')).chart?.png?.toString('latin1', 1, 4), 'PNG');
    assert.deepEqual([...slack.violations, ...discord.violations], []);
    child.kill('SIGTERM');
    assert.deepEqual(await exited, [0, null]);
    await assert.rejects(checkHealth, 'The health check passes with no bot running');
  } finally {
    child.kill('SIGKILL');
    await Promise.all([slack.close(), discord.close()]);
  }
}
