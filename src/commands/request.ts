import type { Choice, Payload, Reply } from '../reply/reply.ts';

export type Input =
  /** What a person typed, with the platform's markup and the bot's mention already taken out. */
  | { readonly type: 'text'; readonly text: string }
  /** A command with its options filled in one by one. */
  | { readonly type: 'command'; readonly name: string; readonly values: Readonly<Record<string, string>> }
  /** A button, or a menu with the value that was picked. */
  | { readonly type: 'control'; readonly payload: Payload; readonly choice?: string }
  /** A submitted form: every field that was shown, the empty ones as ''. */
  | { readonly type: 'form'; readonly payload: Payload; readonly values: Readonly<Record<string, string>> }
  /** The bot's own page: what it does, examples to tap, the form and the FAQ topics. */
  | { readonly type: 'home' };

export interface Request {
  readonly input: Input;
  /** The platform's id for the person. */
  readonly person: string;
  /** Where follow-ups are remembered: a channel or a thread. Without one nothing is remembered. */
  readonly conversation?: string;
  /** The thread that the reply opens, where follow-ups may also arrive. */
  readonly continuesIn?: string;
  /**
   * Who sees the reply, or for a control or form who sees the message it came from: the person alone in a channel
   * (which can then be shared), the whole channel, or a one-to-one chat.
   */
  readonly audience: 'private' | 'public' | 'direct';
  /** Nobody addressed the bot: it answers only when it is sure. */
  readonly unprompted?: boolean;
}

export interface OptionInfo {
  readonly name: string;
  /** At most 100 characters. */
  readonly description: string;
  readonly required?: boolean;
  /** Whether `Bot.suggest` completes it. */
  readonly completes?: boolean;
}

export interface CommandInfo {
  readonly name: string;
  /** At most 100 characters. */
  readonly summary: string;
  readonly options: readonly OptionInfo[];
  /** Command text that runs as it stands. */
  readonly examples: readonly string[];
}

export interface Response {
  /** The name of the command that answered, for logs and metrics. */
  readonly command: string;
  /** Absent when an unprompted message is best left alone. */
  readonly reply?: Reply;
}

/** The command layer, as adapters see it. */
export interface Bot {
  readonly commands: readonly CommandInfo[];
  respond(request: Request): Response;
  /** At most 25 completions, of at most 100 characters. A label is itself a valid value. */
  suggest(command: string, option: string, typed: string): readonly Choice[];
}
