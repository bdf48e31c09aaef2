import { expect, test } from 'vitest';
import { Limiter } from '../../src/runtime/limiter.ts';

const times = (count, take) => Array.from({ length: count }, (_, index) => take(index));

test('tells a person once, and starts afresh a minute after their first request', () => {
  let now = 1;
  const limiter = new Limiter(2, () => now);
  expect(times(4, () => limiter.take('a'))).toEqual(['allow', 'allow', 'tell', 'drop']);
  expect(limiter.take('b')).toBe('allow');
  now += 59_000;
  expect(limiter.take('a')).toBe('drop');
  now += 2000;
  expect(times(3, () => limiter.take('a'))).toEqual(['allow', 'allow', 'tell']);
});

test('a limit of 0 is none', () => {
  const limiter = new Limiter(0);
  expect(new Set(times(100, () => limiter.take('a')))).toEqual(new Set(['allow']));
  expect(limiter.takeQuietly('a')).toBe(true);
});

test('keeps count of a bounded number of people', () => {
  const limiter = new Limiter(1);
  times(10_001, (index) => limiter.take(`p${index}`));
  expect([limiter.take('p1'), limiter.take('p0')]).toEqual(['tell', 'allow']);
});
