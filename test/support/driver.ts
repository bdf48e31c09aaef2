/** What the contract suite needs from a platform: a person using the bot through that platform's loopback server. */

export interface Seen {
  /** Everything readable in the message, with the platform's escaping undone. */
  text: string;
  /** `private`: only the person sees it, in a channel. `direct`: in their DM. */
  audience: 'private' | 'public' | 'direct';
  /** It is in the thread of, or a reply to, the person's message. */
  threaded: boolean;
  /** It took the place of the message that was clicked. */
  replaced: boolean;
  /** A link, a PNG drawn in the process, or the platform's own chart block. */
  chart?: { url?: string; png?: Buffer; native?: unknown; alt?: string };
  /** Labels of the buttons, and of the menu's options. */
  buttons: string[];
  options: string[];
  /** The platform's own payload. */
  raw: unknown;
}

export interface SeenForm {
  /** The prefilled text, or the picked option's value, by field name. */
  values: Record<string, string>;
  raw: unknown;
}

/** `who` is a short name such as `a` or `b`, which the driver turns into a user id; it defaults to `a`. */
export interface Driver {
  /** Variables that point `fv serve` at this loopback server. */
  env: Record<string, string>;
  /** Sends what follows to the `fv serve` process that is listening at `url`. */
  attach(url: string): void;
  /** The slash command with free text. */
  slash(text: string, who?: string): Promise<Seen>;
  mention(text: string, who?: string): Promise<Seen>;
  direct(text: string, who?: string): Promise<Seen>;
  /** Posts in a channel without addressing the bot. Whatever the bot says there lands in `postedIn`. */
  chatter(channel: string, text: string, options?: { who?: string; bot?: boolean; mention?: boolean }): Promise<void>;
  postedIn(channel: string): Seen[];
  /** Channel ids for `chatter` and `FAQ_CHANNELS`. */
  channels: [string, string];
  click(message: Seen, label: string, who?: string): Promise<Seen>;
  choose(message: Seen, option: string, who?: string): Promise<Seen>;
  /** `/fv form`, or a click on the message's button with that label. */
  openForm(from?: { message: Seen; label: string }, who?: string): Promise<SeenForm>;
  /** Submits the form with these fields changed, and gives the message that follows. */
  submit(form: SeenForm, changes: Record<string, string>, who?: string): Promise<Seen>;
  /** The next text file that the person was sent and that has not been taken yet. */
  nextFile(): Promise<{ name: string; content: string }>;
  /** Everything the server refused for breaking the platform's documented rules. */
  violations: string[];
  close(): Promise<void>;
}
