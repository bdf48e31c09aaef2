import type { Request } from '../../commands/request.ts';

/** Where a request came from, which decides where its reply can go. A modal carries it in its metadata. */
export interface Origin {
  readonly audience: Request['audience'];
  /** Absent in App Home. */
  readonly channel?: string;
  readonly thread?: string;
  readonly responseUrl?: string;
  /** The response URL belongs to a message of the bot's, and so can replace it. */
  readonly replaceable?: boolean;
  /** Who shared that message. */
  readonly sharedBy?: string;
}

export interface Person {
  readonly id: string;
  readonly name?: string;
  readonly username?: string;
}

export function conversationOf({ channel, thread }: Pick<Origin, 'channel' | 'thread'>): string | undefined {
  return thread ? `${channel}:${thread}` : channel;
}

/** A message that has replies names itself as its thread, though it is not inside one. */
export function threadOf(ts: string | undefined, threadTs: string | undefined): string | undefined {
  return threadTs === ts ? undefined : threadTs;
}
