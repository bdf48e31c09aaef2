import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkSlack } from '../../../src/adapters/slack/doctor.ts';
import { startSlack } from '../../support/slack/server.ts';
import { CHANNELS, TOKENS } from '../../support/slack/workspace.ts';

let server;
beforeEach(async () => {
  server = await startSlack('socket');
});
afterEach(() => server.close());

async function failures(changes = {}, channels = []) {
  const settings = { botToken: TOKENS.bot, appToken: TOKENS.app, command: '/fv', apiUrl: server.env.SLACK_API_URL };
  const checks = await checkSlack({ ...settings, ...changes }, channels);
  expect(JSON.stringify(checks)).not.toMatch(/xoxb-\w|xapp-\w/);
  return checks.filter(({ ok }) => !ok).map(({ message }) => message);
}

test("passes a sound set-up on either transport, skips Discord's channels, and posts nothing", async () => {
  expect(await failures({}, [CHANNELS.first, '123456789012345678'])).toEqual([]);
  expect(await failures({ appToken: undefined, signingSecret: TOKENS.signingSecret })).toEqual([]);
  expect(new Set(server.calls)).toEqual(new Set(['auth.test', 'apps.connections.open', 'conversations.history']));
});

test('names each refused token', async () => {
  expect(await failures({ botToken: 'xoxb-wrong', appToken: 'xapp-wrong' })).toEqual([
    expect.stringContaining('refused SLACK_BOT_TOKEN (invalid_auth)'),
    expect.stringContaining('refused SLACK_APP_TOKEN (invalid_auth)'),
  ]);
});

test('names each missing scope, and wants those for channels only when some are watched', async () => {
  server.scopes.delete('files:write');
  server.scopes.delete('groups:history');
  expect(await failures()).toEqual([expect.stringContaining('lacks files:write, needed for CSV files')]);
  expect(await failures({}, [CHANNELS.first])).toContainEqual(expect.stringContaining('lacks groups:history'));
});

test('says to invite the bot to a watched channel that it is not in', async () => {
  expect(await failures({}, [CHANNELS.closed])).toEqual([expect.stringMatching(/C0CLOSED.*\/invite/)]);
});

test('does not blame a token for an outage', async () => {
  server.fail('auth.test', { status: 503 });
  expect(await failures()).toEqual([expect.stringContaining('Could not check SLACK_BOT_TOKEN with Slack (503)')]);
});
