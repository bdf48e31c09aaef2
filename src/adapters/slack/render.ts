import type { types } from '@slack/bolt';
import { plainText } from '../../reply/plain.ts';
import type { Element, Reply } from '../../reply/reply.ts';
import { chartBlock } from './chart-block.ts';
import { controlBlocks } from './controls.ts';
import { clip, codeTexts, escapeText, paragraphTexts, plain } from './markup.ts';

type Block = types.KnownBlock;

const LIMITS = { header: 150, section: 3000, note: 2000, fallback: 4000, messageBlocks: 50, viewBlocks: 100 };
/** Slack refuses blocks of about 13,000 characters in all. Controls and the chart leave room for the figures. */
const BUDGET = { all: 12_500, controls: 5000, chart: 5000 };
const SHARED_BY = 'shared by ';

export interface Message {
  readonly text: string;
  readonly blocks?: Block[];
  readonly parse: 'none';
  readonly mrkdwn: false;
  readonly unfurl_links: false;
  readonly unfurl_media: false;
}

/** What the adapter adds to a reply. */
export interface Extras {
  /** The name of the person who shared it. */
  readonly sharedBy?: string;
  readonly notes?: readonly string[];
}

/** Without `expand` Slack folds a table behind "see more". */
function section(text: string): Block {
  return { type: 'section', text: { type: 'mrkdwn', text, verbatim: true }, expand: true };
}

function note(text: string): Block {
  return { type: 'context', elements: [{ type: 'mrkdwn', text, verbatim: true }] };
}

/** A name in plain text, since a real mention would notify the person. */
function sharedBlock(name: string): Block {
  return { type: 'context', block_id: SHARED_BY + clip(name, 80), elements: [plain(`Shared by @${name}`, 150)] };
}

/** Who shared the message with these blocks, if anyone did. */
export function sharerOf(blocks: readonly { block_id?: string }[] = []): string | undefined {
  return blocks.find(({ block_id }) => block_id?.startsWith(SHARED_BY))?.block_id?.slice(SHARED_BY.length);
}

function size(blocks: readonly Block[]): number {
  return JSON.stringify(blocks).length;
}

/** As many of the first blocks as fit. */
function leading(blocks: readonly Block[], characters: number, count: number): Block[] {
  let used = 0;
  return blocks.slice(0, count).filter((block) => {
    used += size([block]);
    return used <= characters;
  });
}

function elementBlocks(element: Element): Block[] {
  switch (element.type) {
    case 'headline':
      return element.text.length <= LIMITS.header
        ? [{ type: 'header', text: plain(element.text, LIMITS.header) }]
        : paragraphTexts([{ strong: element.text }], LIMITS.section).map(section);
    case 'text':
      return paragraphTexts(element.spans, LIMITS.section).map(section);
    case 'note':
      return paragraphTexts(element.spans, LIMITS.note).map(note);
    case 'code':
      return codeTexts(element.text, LIMITS.section).map(section);
    case 'chart': {
      const block = chartBlock(element);
      return block && size([block]) <= BUDGET.chart ? [block] : [];
    }
  }
}

function replyBlocks(reply: Reply, { sharedBy, notes = [] }: Extras, count: number): Block[] {
  const body = reply.elements.flatMap(elementBlocks);
  const extras = notes.flatMap((text) => paragraphTexts([text], LIMITS.note).map(note));
  if (sharedBy) extras.push(sharedBlock(sharedBy));
  const controls = controlBlocks(reply);
  const whole = [...body, ...extras, ...controls];
  if (whole.length <= count && size(whole) <= BUDGET.all) return whole;

  const ending = [note('Shortened to fit in Slack.'), ...extras, ...leading(controls, BUDGET.controls, count / 5)];
  return [...leading(body, BUDGET.all - size(ending), count - ending.length), ...ending];
}

export function renderMessage(reply: Reply, extras: Extras = {}): Message {
  const lines = [plainText(reply), ...(extras.notes ?? [])];
  if (extras.sharedBy) lines.push(`Shared by ${extras.sharedBy}`);
  return {
    text: clip(escapeText(lines.join('\n')).trim() || '…', LIMITS.fallback),
    blocks: replyBlocks(reply, extras, LIMITS.messageBlocks),
    parse: 'none',
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
  };
}

export function withoutChart(message: Message): Message {
  return {
    ...message,
    blocks: message.blocks?.filter(({ type }) => type !== 'image' && type !== 'data_visualization'),
  };
}

/** The next thing to try when Slack refuses a message: the same without its chart, and then its text alone. */
export function simplified(message: Message): Message {
  const lighter = withoutChart(message);
  return lighter.blocks?.length === message.blocks?.length ? { ...message, blocks: undefined } : lighter;
}

export function renderHome(reply: Reply): types.HomeView {
  const notes = ['Answers to these buttons arrive in the Messages tab.'];
  return { type: 'home', blocks: replyBlocks(reply, { notes }, LIMITS.viewBlocks) };
}
