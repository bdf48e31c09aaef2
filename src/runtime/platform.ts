import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import type { Bot, Request } from '../commands/request.ts';
import type { Reply } from '../reply/reply.ts';

/** What the running server offers to an adapter. */
export interface Host {
  /** Never give it a token, a person's text, an amount, or an SDK's error object: `describeError` is safe. */
  readonly log: Logger;
  readonly bot: Pick<Bot, 'commands' | 'suggest'>;
  /** Channels in which the bot answers unprompted. */
  readonly faqChannels: readonly string[];
  /** True the first time an event's id is seen. */
  isNew(eventId: string): boolean;
  /**
   * Answers a request within the person's rate limit, hands the reply to `deliver`, and records the outcome. A fault
   * in the command layer becomes an apology; one in `deliver` is logged. It never rejects, and gives false when there
   * was nothing to deliver: chatter, or a person who was already told to slow down.
   */
  dispatch(request: Request, deliver: (reply: Reply) => Promise<void>): Promise<boolean>;
  /** Makes shutdown wait for this work, and logs it if it fails. `dispatch` does that by itself. */
  track(work: Promise<unknown>): Promise<void>;
  /** Ends the process over something that no retry will mend. The message names the variable to change. */
  fatal(message: string): void;
}

export interface Platform {
  /** Begins to connect, and keeps trying through outages. */
  start(): void;
  /** Whether a question asked now would reach the bot. */
  ready(): boolean;
  /** Stops taking new work, waits for `drain`, then closes its connections. */
  stop(drain: () => Promise<void>): Promise<void>;
  /** Routes that the platform needs on the shared listener, by path. */
  readonly routes?: Readonly<Record<string, (request: IncomingMessage, response: ServerResponse) => void>>;
}

/** One line of `fv doctor`. A failed check says what to do about it. */
export interface Check {
  readonly ok: boolean;
  readonly message: string;
}
