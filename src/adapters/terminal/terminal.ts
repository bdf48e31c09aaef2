/** The terminal as a platform: one answer, a batch of lines, or a chat. */
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { drawPng } from '../../chart/png.ts';
import type { Bot, Input } from '../../commands/request.ts';
import { paragraph } from '../../reply/build.ts';
import { chartOf } from '../../reply/plain.ts';
import type { Reply } from '../../reply/reply.ts';
import { linesOf, typedLines } from './lines.ts';
import { toJson, toText } from './render.ts';

export interface Output {
  readonly json?: boolean;
  readonly csv?: boolean;
  /** A file for the chart. */
  readonly png?: string;
  /** The terminal shows hyperlinks. */
  readonly links?: boolean;
}

const ANSWERED = new Set(['answer', 'faq', 'help']);
const GREETING = 'Savings calculator. Try "5000 8% 30y monthly", ask in plain words, or type "help" or "exit".\n';
const APOLOGY: Reply = {
  status: 'invalid',
  elements: [paragraph('Sorry, something went wrong, and I have no figure for that.')],
};

export class Terminal {
  readonly #bot: Bot;
  readonly #output: Output;

  constructor(bot: Bot, output: Output) {
    this.#bot = bot;
    this.#output = output;
  }

  /** Gives the exit code. */
  async once(text: string): Promise<number> {
    const { csv, png } = this.#output;
    const reply = this.#ask({ type: 'text', text });
    if (!ANSWERED.has(reply.status)) {
      // What goes to standard output under --csv is a spreadsheet's input.
      (csv ? process.stderr : process.stdout).write(this.#printed(reply));
      return 1;
    }
    if (png && !(await this.#savePng(reply, png))) return 2;
    const file = csv ? (reply.file ?? this.#click(reply, 'Schedule')?.file) : undefined;
    if (csv && !file) {
      process.stderr.write('That answer has no schedule, so there is no CSV. Try: fv --csv 5000 8% 30y\n');
      return 2;
    }
    process.stdout.write(file?.content ?? this.#printed(reply));
    return 0;
  }

  /** One reply for each line, with no memory between them. */
  async batch(): Promise<void> {
    for await (const text of linesOf(process.stdin.setEncoding('utf8'))) await this.#answerLine(text);
  }

  async chat(): Promise<void> {
    if (!this.#output.json) process.stdout.write(GREETING);
    for await (const text of process.stdin.isTTY ? typedLines() : linesOf(process.stdin.setEncoding('utf8'))) {
      if (/^\s*(?:exit|quit)\s*$/i.test(text)) break;
      if (text.trim()) await this.#answerLine(text, 'chat');
    }
  }

  /** Waits for a slow reader, so that a long batch does not pile up in memory. */
  async #answerLine(text: string, conversation?: string): Promise<void> {
    const printed = this.#printed(this.#ask({ type: 'text', text }, conversation));
    if (!process.stdout.write(this.#output.json ? printed : `${printed}\n`)) await once(process.stdout, 'drain');
  }

  #ask(input: Input, conversation?: string): Reply {
    try {
      return this.#bot.respond({ input, person: 'terminal', audience: 'direct', conversation }).reply ?? APOLOGY;
    } catch (error) {
      process.stderr.write(`${error instanceof Error ? error.stack : error}\n`);
      return APOLOGY;
    }
  }

  #click(reply: Reply, label: string): Reply | undefined {
    const button = reply.buttons?.find((candidate) => candidate.label === label);
    return button && this.#ask({ type: 'control', payload: button.payload });
  }

  #printed(reply: Reply): string {
    return `${this.#output.json ? toJson(reply) : toText(reply, this.#output.links ?? false)}\n`;
  }

  async #savePng(reply: Reply, file: string): Promise<boolean> {
    const chart = chartOf(reply)?.chart;
    try {
      if (!chart) throw new Error('that answer has no chart');
      await writeFile(file, await drawPng(chart));
      return true;
    } catch (error) {
      process.stderr.write(`Cannot write ${file}: ${error instanceof Error ? error.message : error}\n`);
      return false;
    }
  }
}
