import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Logger, pino } from 'pino';

/** Tens of thousands of lines. */
const MOST_BACKLOG = 4_000_000;
const LONGEST_FLUSH_MS = 3000;

export interface Log {
  readonly log: Logger;
  /** Waits, though not for long, until the reader has taken every line. */
  flush(): Promise<void>;
}

/**
 * Writes each line at once if the reader keeps up, and queues it if not. pino's synchronous destination would instead
 * hold the whole process until a full pipe emptied. Past the backlog's bound, lines are dropped and counted.
 */
export function createLog(level: string, output: Writable): Log {
  let dropped = 0;
  const write = (line: string): void => {
    if (output.writableLength > MOST_BACKLOG) dropped++;
    else output.write(line);
  };
  const log = pino({ level, base: undefined }, { write });
  output.on('drain', () => {
    if (dropped > 0) log.error({ dropped }, 'log lines were dropped, because nothing was reading them');
    dropped = 0;
  });
  // A closed pipe or a full disk ends the log, not the bot.
  output.on('error', () => undefined);
  return {
    log,
    flush: () => Promise.race([new Promise<void>((done) => output.write('', () => done())), sleep(LONGEST_FLUSH_MS)]),
  };
}
