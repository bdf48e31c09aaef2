import { expect, test, vi } from 'vitest';
import { retry } from '../../src/runtime/retry.ts';

const failing = () => vi.fn().mockRejectedValueOnce('first').mockRejectedValueOnce('second').mockResolvedValue('done');

test.each([
  ['succeeds within its attempts', { attempts: 3, again: () => 0 }, 'done', 3],
  ['throws the last error after them', { attempts: 2, again: () => true }, 'second', 2],
  ['gives up when told to', { attempts: 3, again: () => false }, 'first', 1],
  ['gives up once aborted', { attempts: 3, again: () => 0, signal: AbortSignal.abort() }, 'first', 1],
])('%s', async (_what, policy, outcome, calls) => {
  const task = failing();
  expect(await retry(task, policy).catch((error) => error)).toBe(outcome);
  expect(task).toHaveBeenCalledTimes(calls);
});

test('an abort ends a pause', async () => {
  const policy = { attempts: 3, again: () => 30_000, signal: AbortSignal.timeout(10) };
  await expect(retry(failing(), policy)).rejects.toMatchObject({ name: 'AbortError' });
});
