/** The command layer's entry: one request in, one reply out. */
import { type Faq, loadFaq } from '../faq/faq.ts';
import { Decimal } from '../finance/decimal.ts';
import type { DecimalMark } from '../language/scan/tokens.ts';
import { formatFor } from '../reply/format.ts';
import type { Choice, Reply } from '../reply/reply.ts';
import { type Args, type Call, type Context, Refusal, refuse, type Settings } from './command.ts';
import { act } from './controls/act.ts';
import { LONGEST_PAYLOAD, ownerOf } from './controls/payload.ts';
import { figureText } from './figure.ts';
import { homeReply } from './help.ts';
import { Memory } from './memory.ts';
import { refusalReply } from './refusal.ts';
import { COMMANDS } from './registry.ts';
import type { Bot, Input, Request, Response } from './request.ts';

const LONGEST_TEXT = 2000;
const MOST_SUGGESTIONS = 25;

function checkLength(args: Args): void {
  const length = Object.values(args).reduce((sum, value) => sum + value.length, 0);
  if (length > LONGEST_TEXT) {
    refuse(
      `That is ${length.toLocaleString('en')} characters, and my limit is 2,000. The amount, rate and term are all I need.`,
    );
  }
}

function callOf(input: Extract<Input, { type: 'text' | 'command' }>): Call {
  if (input.type === 'text') return { command: 'ask', args: { text: input.text } };
  const filled = Object.entries(input.values).map(([name, value]) => [name, value.trim()]);
  return { command: input.name, args: Object.fromEntries(filled.filter(([, value]) => value)) };
}

/** A control whose state is too long for any platform is left out, and the answer still goes. */
function withUsableControls(reply: Reply): Reply {
  return { ...reply, buttons: reply.buttons?.filter(({ payload }) => payload.length <= LONGEST_PAYLOAD) };
}

export class SavingsBot implements Bot {
  readonly commands = COMMANDS;
  readonly #settings: Settings;
  readonly #mark: DecimalMark;
  readonly #memory: Memory;
  #faq: Faq | undefined;

  constructor(settings: Settings, memory = new Memory()) {
    this.#settings = settings;
    this.#memory = memory;
    this.#mark = formatFor(settings.locale, settings.currency).number(new Decimal(0.5)).includes(',') ? ',' : '.';
  }

  /** Loaded when first needed, which keeps a one-shot calculation quick. */
  faq(): Faq {
    this.#faq ??= loadFaq({
      teamDir: this.#settings.faqDir,
      evaluate: (text, figure) => figureText(this.#example(text), figure, this.#settings),
    });
    return this.#faq;
  }

  respond(request: Request): Response {
    const { input } = request;
    const ran = { command: input.type as string };
    const context = this.#context(request, ran);
    let reply: Reply;
    try {
      if (input.type === 'home') reply = homeReply(context);
      else if (input.type === 'text' || input.type === 'command') reply = context.run(callOf(input));
      else {
        if (input.type === 'form') checkLength(input.values);
        reply = act(input, context, (audience) => this.#context({ ...request, audience }, ran));
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      reply = { ...refusalReply(error, { command: '', args: {} }, context), placement: 'private' };
    }
    const silent = request.unprompted && reply.status !== 'answer' && reply.status !== 'faq';
    return {
      command: reply.status === 'faq' ? 'faq' : ran.command,
      reply: silent ? undefined : withUsableControls(reply),
    };
  }

  suggest(command: string, _option: string, typed: string): readonly Choice[] {
    const context = { commands: COMMANDS, faq: () => this.faq() };
    const found = COMMANDS.find(({ name }) => name === command)?.suggest?.(typed, context) ?? [];
    return found.slice(0, MOST_SUGGESTIONS).map((label) => ({ label, value: label }));
  }

  #context(request: Request, ran: { command: string }, changes?: Partial<Context>): Context {
    const context: Context = {
      settings: this.#settings,
      mark: this.#mark,
      commands: COMMANDS,
      owner: ownerOf(request.person),
      audience: request.audience,
      unprompted: request.unprompted ?? false,
      faq: () => this.faq(),
      last: () => this.#memory.get(request),
      remember: (call, awaiting = []) =>
        this.#memory.set(request, call && { command: call.command, args: call.args, awaiting }),
      run(call) {
        try {
          const command =
            COMMANDS.find(({ name }) => name === call.command) ??
            refuse('is not a command. Type help for the list.', call.command);
          ran.command = command.name;
          checkLength(call.args);
          return command.run(call, context);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          return refusalReply(error, call, context);
        }
      },
      ...changes,
    };
    return context;
  }

  /** An example runs while the FAQ loads, so it must not be able to ask the FAQ in turn. */
  #example(text: string): Reply {
    const request: Request = { input: { type: 'text', text }, person: '', audience: 'direct' };
    const noFaq = (): never => {
      throw new Error('it is not a calculation');
    };
    const changes = { settings: { ...this.#settings, chartMode: 'off' }, faq: noFaq, mark: '.' } as const;
    return this.#context(request, { command: '' }, changes).run({ command: 'ask', args: { text } });
  }
}
