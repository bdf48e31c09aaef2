import { afterAll, beforeAll, expect, test } from 'vitest';
import { discordServer } from '../../support/discord/server.ts';

let server;
beforeAll(async () => {
  server = await discordServer();
});
afterAll(() => server.close());

async function respond(body) {
  const { id, token } = server.command('help').event;
  const url = `${server.env.DISCORD_API_URL}/v10/interactions/${id}/${token}/callback`;
  const { status } = await fetch(url, { method: 'POST', body: JSON.stringify(body) });
  return { status, violations: server.violations.splice(0).length };
}

const message = (data) => ({ type: 4, data });
const row = (...ids) => ({ type: 1, components: ids.map((id) => ({ type: 2, style: 2, label: 'b', custom_id: id })) });
const input = (id) => ({ type: 18, label: 'l', component: { type: 4, style: 1, custom_id: id } });
const modal = (ids) => ({ type: 9, data: { custom_id: 'm', title: 't', components: [...ids].map(input) } });

test.each([
  ['a message', message({ content: 'c'.repeat(2000), components: [row(...'abcd', 'e'.repeat(100))] })],
  ['a modal', modal('abcde')],
])('the loopback server takes %s at the limits', async (_name, body) => {
  expect(await respond(body)).toEqual({ status: 204, violations: 0 });
});

test.each([
  ['an empty message', message({ content: ' ' })],
  ['long content', message({ content: 'c'.repeat(2001) })],
  ['6,001 characters of embeds', message({ embeds: [3000, 3001].map((n) => ({ description: 'd'.repeat(n) })) })],
  ['a long image URL', message({ embeds: [{ image: { url: 'https://a.example/'.padEnd(2049, 'u') } }] })],
  ['a long id', message({ components: [row('i'.repeat(101))] })],
  ['a repeated id', message({ components: [row('a'), row('a')] })],
  ['six buttons in a row', message({ components: [row(...'abcdef')] })],
  ['six rows', message({ components: [...'abcdef'].map((id) => row(id)) })],
  ['an attachment with no file', message({ attachments: [{ id: '0', filename: 'a.csv' }] })],
  ['six fields', modal('abcdef')],
  ['an update with no message', { type: 7, data: { content: 'c' } }],
])('the loopback server refuses %s', async (_name, body) => {
  expect(await respond(body)).toEqual({ status: 400, violations: 1 });
});

test('only the schema knows the styles of a button', async () => {
  const components = [{ type: 1, components: [{ type: 2, style: 99, label: 'b', custom_id: 'a' }] }];
  expect((await respond(message({ components }))).status).toBe(process.env.DISCORD_OPENAPI ? 400 : 204);
});
