import { Writable } from 'node:stream';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createLog } from '../../src/runtime/log.ts';
import { spawnFv } from '../support/process.ts';
import { slackDriver } from '../support/slack/driver.ts';
import { until } from '../support/wait.ts';

test('past its bound, the backlog drops lines and later says how many', async () => {
  const lines = [];
  let resume;
  const output = new Writable({
    write(line, _encoding, done) {
      if (line.length > 0) lines.push(JSON.parse(line));
      if (resume) done();
      else resume = done;
    },
  });
  const { log, flush } = createLog('info', output);
  for (let line = 0; line < 100; line++) log.info('x'.repeat(100_000));
  expect(output.writableLength).toBeLessThan(5_000_000);
  resume();
  await flush();
  await turn();
  const { dropped } = lines.pop();
  expect([dropped > 0, lines.length + dropped]).toEqual([true, 100]);
});

test('with a full pipe the bot goes on answering, and every line comes out before it exits', async (context) => {
  const REQUESTS = 2000;
  const slack = await slackDriver('socket');
  const env = { ...slack.env, HOST: '127.0.0.1', PORT: '0', RATE_LIMIT_PER_MINUTE: '1' };
  const run = spawnFv(['serve'], { env });
  context.onTestFinished(slack.close);
  context.onTestFinished(() => run.child.kill('SIGKILL'));
  await until(() => run.stdout.includes('connected to Slack'), 'the connection');
  run.child.stdout.pause();

  // Requests over the rate limit are the cheapest way to a log line.
  const { send, envelopes } = slack.server;
  for (let sent = 0; sent < REQUESTS; sent += 100) {
    await Promise.all(Array.from({ length: 100 }, () => send(envelopes.slash('help'))));
  }
  expect((await slack.slash('5000 8 30 monthly', 'b')).text).toContain('$54,678.65');

  run.child.kill('SIGTERM');
  await until(() => slack.server.delivery.connections() === 0, 'the bot to begin stopping');
  run.child.stdout.resume();
  expect([await run.exited, run.stderr]).toEqual([0, '']);
  const lines = run.stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.filter(({ msg }) => msg === 'request')).toHaveLength(REQUESTS + 1);
});
