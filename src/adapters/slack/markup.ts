import type { Link, Span } from '../../reply/reply.ts';

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
/** mrkdwn has no escape for its markers, but one between zero-width spaces neither opens nor closes anything. */
const MARKER = /(?<![\p{L}\p{N}])[*_~]|[*_~](?![\p{L}\p{N}])/gu;
const BACKTICK_LOOKALIKE = 'ˋ';

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? character);
}

/** Shortens text to `limit` UTF-16 units, leaving no half of a surrogate pair or of an entity. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/(?:[\ud800-\udbff]|&[a-z]{0,3})$/, '')}…`;
}

function monospaced(text: string): string {
  return escapeText(text).replaceAll('`', BACKTICK_LOOKALIKE);
}

function literal(text: string): string {
  return monospaced(text).replace(MARKER, '\u200b$&\u200b');
}

/** Bold ends at a line break, and must not begin or end with a space. */
function bold(text: string): string {
  return literal(text).replace(/\S(?:.*\S)?/g, '*$&*');
}

function inlineCode(text: string): string {
  return text.trim() ? `\`${monospaced(text).replace(/[\r\n]/g, ' ')}\`` : text;
}

function link({ url, label }: Link): string {
  return `<${escapeText(url).replace(/[|\s]/g, encodeURIComponent)}|${monospaced(label)}>`;
}

/** Near the middle: after a line break if there is one, else after a space, and never inside a surrogate pair. */
function cutPoint(text: string): number {
  const middle = text.length >> 1;
  for (const separator of ['\n', ' ']) {
    const at = text.lastIndexOf(separator, middle);
    if (at > middle / 2) return at + 1;
  }
  return /[\udc00-\udfff]/.test(text.charAt(middle)) ? middle + 1 : middle;
}

/** Halves the text until each part fits once marked up, so that no cut falls inside an entity or a marker. */
function pieces(text: string, markUp: (text: string) => string, limit: number): string[] {
  const whole = markUp(text);
  if (whole.length <= limit) return [whole];
  const cut = cutPoint(text);
  return [...pieces(text.slice(0, cut), markUp, limit), ...pieces(text.slice(cut), markUp, limit)];
}

function spanPieces(span: Span, limit: number): string[] {
  if (typeof span === 'string') return pieces(span, literal, limit);
  if ('strong' in span) return pieces(span.strong, bold, limit);
  if ('code' in span) return pieces(span.code, inlineCode, limit);
  const linked = link(span);
  return /^https?:\/\//.test(span.url) && linked.length <= limit ? [linked] : pieces(span.label, literal, limit);
}

/** A paragraph as mrkdwn texts of at most `limit` characters, none of them blank. */
export function paragraphTexts(spans: readonly Span[], limit: number): string[] {
  const texts: string[] = [];
  let current = '';
  for (const piece of spans.flatMap((span) => spanPieces(span, limit))) {
    if (current.length + piece.length > limit) {
      texts.push(current);
      current = '';
    }
    current += piece;
  }
  return [...texts, current].filter((text) => text.trim());
}

/** A monospaced block as fenced mrkdwn texts of at most `limit` characters. */
export function codeTexts(text: string, limit: number): string[] {
  const fence = (part: string): string => `\`\`\`\n${monospaced(part).replace(/\n$/, '')}\n\`\`\``;
  return text.trim() ? pieces(text, fence, limit) : [];
}

/** For labels and titles, where Slack reads no markup. */
export function plain(text: string, limit: number): { type: 'plain_text'; text: string; emoji: false } {
  return { type: 'plain_text', text: clip(text.trim() || '…', limit), emoji: false };
}
