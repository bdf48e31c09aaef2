import { expect, onTestFinished, test, vi } from 'vitest';
import { turnToCalculate } from '../../../src/adapters/slack/turns.ts';

test('in a burst the event loop runs after each slow calculation, quick ones share a turn, and all keep their order', async () => {
  vi.useFakeTimers({ toFake: ['performance'] });
  onTestFinished(() => vi.useRealTimers());
  const order = [];
  const calculate = async ([name, ms]) => {
    await turnToCalculate();
    vi.advanceTimersByTime(ms);
    order.push(name);
    setImmediate(() => order.push('loop'));
  };
  await Promise.all(Object.entries({ a: 100, b: 100, c: 1, d: 1 }).map(calculate));
  expect(order).toEqual(['a', 'loop', 'b', 'loop', 'c', 'd']);
});
