import type { APIEmbed, RawFile } from 'discord.js';
import type { Chart } from '../../chart/chart.ts';
import { chartOf } from '../../reply/plain.ts';
import type { Reply } from '../../reply/reply.ts';
import { controlRows, type Row } from './controls.ts';
import { clip, LIMIT } from './limits.ts';
import { markdown, markdownWithin, type TextElement } from './markdown.ts';
import { CustomIds } from './payloads.ts';

const CHART_FILE = 'chart.png';
const FILE_LEFT_OUT: TextElement = { type: 'note', spans: ['The file could not be attached here.'] };

/** On every message that the bot sends, whatever the route. */
export const NO_MENTIONS = { parse: [] as never[], replied_user: false };

/** Every key is always there, so that an edit leaves nothing of the old message behind. */
export interface MessageBody {
  readonly content: string;
  readonly embeds: APIEmbed[];
  readonly components: Row[];
  readonly attachments: { id: string; filename: string; description?: string }[];
  readonly allowed_mentions: typeof NO_MENTIONS;
}

export interface Outgoing {
  readonly body: MessageBody;
  readonly files: RawFile[];
}

export interface RenderOptions {
  /** The chart, for a reply that `chartToDraw` names one for. */
  readonly png?: Buffer;
  /** A last line of small print, such as "Shared by", that names a person without a ping. */
  readonly byline?: { readonly words: string; readonly person: string };
  /** False where the bot may not use them. */
  readonly embeds?: boolean;
  readonly uploads?: boolean;
}

export function notice(text: string): Reply {
  return { status: 'invalid', elements: [{ type: 'text', spans: [text] }] };
}

/** The reply's chart, if it has no link that Discord would take. */
export function chartToDraw(reply: Reply): Chart | undefined {
  const element = chartOf(reply);
  return element?.url && element.url.length <= LIMIT.imageUrl ? undefined : element?.chart;
}

/**
 * Text goes in the content, where a notification shows it and a phone can copy it. When it is too long for that, the
 * headline stays and the rest moves to the embed.
 */
function layOut(elements: TextElement[], contentRoom: number, embedRoom: number): [string, string?] {
  const whole = markdown(elements);
  if (whole.length <= contentRoom) return [whole];
  if (embedRoom <= contentRoom) return [markdownWithin(elements, contentRoom)];
  const lead = elements[0]?.type === 'headline' ? 1 : 0;
  return [markdownWithin(elements.slice(0, lead), contentRoom), markdownWithin(elements.slice(lead), embedRoom)];
}

export function renderMessage(reply: Reply, options: RenderOptions = {}): Outgoing {
  const { png, byline, embeds: embedsAllowed = true, uploads = true } = options;
  const ids = new CustomIds(embedsAllowed);
  const components = controlRows(reply, ids);

  const files: RawFile[] = [];
  const attachments: MessageBody['attachments'] = [];
  const attach = (name: string, data: Buffer, contentType: string, description?: string): void => {
    attachments.push({ id: String(files.length), filename: name, description });
    files.push({ name, data, contentType });
  };

  const chart = chartOf(reply);
  const alt = chart && clip(chart.chart.alt, LIMIT.altText);
  let imageUrl = chartToDraw(reply) ? undefined : chart?.url;
  if (png && uploads) {
    attach(CHART_FILE, png, 'image/png', alt);
    imageUrl = `attachment://${CHART_FILE}`;
  }

  const elements = reply.elements.filter((element) => element.type !== 'chart');
  if (reply.file && uploads) {
    const type = reply.file.name.endsWith('.csv') ? 'text/csv' : 'text/plain';
    attach(reply.file.name, Buffer.from(reply.file.content), type);
  } else if (reply.file) elements.push(FILE_LEFT_OUT);

  const lastLine = byline ? `\n-# ${byline.words} <@${byline.person}>` : '';
  const embedRoom = embedsAllowed ? Math.min(LIMIT.description, LIMIT.embedTotal - ids.footers.join('').length) : 0;
  const [text, description] = layOut(elements, LIMIT.content - lastLine.length, embedRoom);

  const embeds: APIEmbed[] = ids.footers.map((footer) => ({ footer: { text: footer } }));
  if (embedsAllowed && (description || imageUrl)) {
    const image = imageUrl ? { url: imageUrl, description: alt } : undefined;
    embeds[0] = { description: description || undefined, image, ...embeds[0] };
  }
  return { body: { content: text + lastLine, embeds, components, attachments, allowed_mentions: NO_MENTIONS }, files };
}
