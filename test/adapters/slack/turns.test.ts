import { expect, test } from 'vitest';
import { ownTurn } from '../../../src/adapters/slack/turns.ts';

test('the event loop runs between the calculations of a burst, which keep their order', async () => {
  const order = [];
  const calculate = async (name) => {
    await ownTurn();
    order.push(name);
    setImmediate(() => order.push('loop'));
  };
  await Promise.all(['a', 'b', 'c'].map(calculate));
  expect(order).toEqual(['a', 'loop', 'b', 'loop', 'c']);
});
