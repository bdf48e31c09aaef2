/** What a command is, and what it is given. */
import type { Faq } from '../faq/faq.ts';
import type { DecimalMark } from '../language/scan/tokens.ts';
import type { Name, Problem, Values } from '../language/values.ts';
import type { Reply } from '../reply/reply.ts';
import type { CommandInfo, Request } from './request.ts';

export interface Settings {
  readonly currency: string;
  readonly locale: string;
  readonly chartMode: 'quickchart' | 'local' | 'off';
  readonly quickchartUrl?: string;
  readonly faqDir?: string;
}

export type Args = Readonly<Record<string, string>>;

/** A command with its values as strings, from whichever surface. Nothing in it is validated yet. */
export interface Call {
  readonly command: string;
  readonly args: Args;
  /** What reading the text already found wrong. */
  readonly problems?: readonly Problem[];
  /** Other readings, to offer beside the answer. */
  readonly offers?: readonly Problem[];
  /** The scenario that this one is a change of. */
  readonly before?: Values;
}

export interface Remembered {
  readonly command: string;
  readonly args: Args;
  /** Values that the bot asked for. */
  readonly awaiting: readonly Name[];
}

export interface Context {
  readonly settings: Settings;
  readonly mark: DecimalMark;
  readonly commands: readonly Command[];
  /** Who the reply's controls belong to, and who will see it. */
  readonly owner: string;
  readonly audience: Request['audience'];
  readonly unprompted: boolean;
  faq(): Faq;
  /** This person's last scenario in this conversation. */
  last(): Remembered | undefined;
  /** Undefined forgets it, so that a follow-up cannot change a scenario that the person has moved on from. */
  remember(call: Call | undefined, awaiting?: readonly Name[]): void;
  /** Runs another command, with its refusal as a reply. */
  run(call: Call): Reply;
}

export interface Command extends CommandInfo {
  /** Reads what follows the command's name. Undefined when the name only began a sentence: "help me with…". */
  read(text: string, context: Context): Omit<Call, 'command'> | undefined;
  /** Throws `Refusal` where there is no answer. */
  run(call: Call, context: Context): Reply;
  suggest?(typed: string, context: Pick<Context, 'faq' | 'commands'>): readonly string[];
}

export class Refusal extends Error {
  readonly problems: readonly Problem[];
  /** Values that are missing, which the next message may supply. */
  readonly missing: readonly Name[];

  constructor(problems: readonly Problem[], missing: readonly Name[] = []) {
    super('refused');
    this.problems = problems;
    this.missing = missing;
  }
}

/** For a side matter, which is left out where it has no answer. */
export function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function refuse(message: string, quote?: string, name?: Name): never {
  throw new Refusal([{ status: 'invalid', message, quote, name }]);
}
