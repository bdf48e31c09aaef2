import { expect, onTestFinished, test } from 'vitest';
import { checkDiscord } from '../../../src/adapters/discord/doctor.ts';
import { discordServer } from '../../support/discord/server.ts';
import { CHANNELS, GUILD, TOKEN } from '../../support/discord/world.ts';

async function doctor({ portal, settings, faqChannels = [], fault }) {
  const server = await discordServer(portal);
  onTestFinished(() => server.close());
  if (fault) server.fail('application', fault);
  const checks = await checkDiscord({ token: TOKEN, apiUrl: server.env.DISCORD_API_URL, ...settings }, faqChannels);
  expect(JSON.stringify(checks)).not.toContain(TOKEN);
  expect(server.gateway.sessions).toEqual([]);
  return checks;
}

test('a sound set-up passes', async () => {
  const checks = await doctor({ settings: { guildId: GUILD }, faqChannels: CHANNELS });
  expect(checks.map(({ ok }) => ok)).toEqual([true, true, true]);
});

test('a token may be pasted with its scheme and stray characters', async () => {
  expect(await doctor({ settings: { token: `Bot ${TOKEN}\u200b\r` } })).toMatchObject([{ ok: true }]);
});

test('switches that nothing needs may be off', async () => {
  const checks = await doctor({ portal: { messageContent: false, userInstall: false } });
  expect(checks).toEqual([{ ok: true, message: expect.stringContaining('User Install is off') }]);
});

test.each([
  ['a bad token', { settings: { token: 'wrong' } }, /DISCORD_TOKEN\. Reset/],
  ['an outage', { fault: { status: 503 } }, /503.*DISCORD_API_URL/],
  ['a cut connection', { fault: { cut: true } }, /did not answer/],
  ['a server the bot is not in', { settings: { guildId: '800000000000000001' } }, /DISCORD_GUILD_ID.*oauth2/],
  ['a missing intent', { portal: { messageContent: false }, faqChannels: CHANNELS }, /FAQ_CHANNELS.*Message Content/],
  ['an endpoint URL', { portal: { endpointUrl: 'https://a.example' } }, /Clear Interactions Endpoint URL/],
])('%s is reported with its fix', async (_name, setUp, fix) => {
  const failed = (await doctor(setUp)).filter(({ ok }) => !ok);
  expect(failed).toEqual([{ ok: false, message: expect.stringMatching(fix) }]);
});
