import { expect, test } from 'vitest';
import { Inbox } from '../../../src/adapters/discord/inbox.ts';

/** The order of a burst's calculations, which take the given milliseconds, and of their replies leaving. */
async function burst(costs) {
  let clock = 0;
  const inbox = new Inbox(() => clock);
  const order = [];
  const answer = async ([name, cost]) => {
    clock += cost;
    order.push(name);
    await new Promise((sent) => setImmediate(sent));
    order.push(`${name} sent`);
  };
  await Promise.all(Object.entries(costs).map((entry) => inbox.run(() => answer(entry))));
  return order;
}

test('quick replies leave together, before the rest of a burst is calculated', async () => {
  expect(await burst({ a: 3, b: 3, c: 3 })).toEqual(['a', 'b', 'a sent', 'b sent', 'c', 'c sent']);
});

test('a slow reply leaves before the next is calculated', async () => {
  expect(await burst({ a: 100, b: 100 })).toEqual(['a', 'a sent', 'b', 'b sent']);
});

test('work that fails or hangs holds up no other', async () => {
  const inbox = new Inbox();
  inbox.run(() => new Promise(() => {}));
  await expect(inbox.run(() => Promise.reject(new Error('failed')))).rejects.toThrow('failed');
  await expect(inbox.run(async () => {})).resolves.toBeUndefined();
});
