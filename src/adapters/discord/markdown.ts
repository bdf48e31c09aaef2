import type { Element, Link, Span } from '../../reply/reply.ts';
import { clip, largestCap } from './limits.ts';

export type TextElement = Exclude<Element, { type: 'chart' }>;

const ZERO_WIDTH_SPACE = '\u200b';
/** Looks like a backtick, and cannot end a code span. */
const GRAVE = 'ˋ';
/** With more, even one character of each might not fit. */
const MOST_ELEMENTS = 100;

/** Inline markup, the colon of a URL or an emoji name, and whatever starts a heading, quote or list. */
const MARKUP = /[\\*_~|`[\]<]|:(?=\/\/|[\w+-]{1,40}:)|(?<=^ {0,8})[#>+-]|(?<=^ {0,8}\d{1,9})\.(?= )/gm;
/** Discord finds these in the raw text, where a backslash does not hide them. */
const UNESCAPABLE = /@(?=everyone|here)|discord(?:app)?\.(?=gg|com)/gi;

/** Makes text show as it stands: no formatting, mention, link or emoji. */
export function escapeText(text: string): string {
  return text.replace(MARKUP, '\\$&').replace(UNESCAPABLE, `$&${ZERO_WIDTH_SPACE}`);
}

function link({ url, label }: Link): string {
  if (!/^https?:\/\//.test(url)) return escapeText(label);
  // The angle brackets keep Discord from adding a preview.
  const target = `<${url.replace(/[\s<>]/g, encodeURIComponent).replaceAll(')', '%29')}>`;
  return label === url ? target : `[${escapeText(label)}](${target})`;
}

function bold(text: string): string {
  return text.trim() ? `**${escapeText(text)}**` : text;
}

function marked(span: Exclude<Span, string>): string {
  if ('strong' in span) return bold(span.strong);
  if (!('code' in span)) return link(span);
  return `\`${span.code.replaceAll('`', GRAVE).replace(/[\r\n]+/g, ' ') || ' '}\``;
}

function paragraph(spans: readonly Span[]): string {
  let done = '';
  // Neighbouring strings are escaped as one, since markup can straddle them.
  let plain = '';
  for (const span of spans) {
    if (typeof span === 'string') {
      plain += span;
      continue;
    }
    done += (escapeText(plain) || (done && ZERO_WIDTH_SPACE)) + marked(span);
    plain = '';
  }
  return done + escapeText(plain);
}

function block(element: TextElement): string {
  if (element.type === 'headline') return bold(element.text);
  if (element.type === 'code') return `\`\`\`\n${element.text.replaceAll('`', GRAVE)}\n\`\`\``;
  const text = paragraph(element.spans);
  return element.type === 'note' ? text.replace(/^(?=.)/gm, '-# ') : text;
}

function clipSpans(spans: readonly Span[], cap: number): Span[] {
  const kept: Span[] = [];
  let room = cap;
  for (const span of spans) {
    const size = typeof span === 'string' ? span.length : marked(span).length;
    if (size <= room) {
      kept.push(span);
      room -= size;
      continue;
    }
    if (typeof span === 'string') return [...kept, clip(span, room)];
    return [...kept, 'code' in span ? { code: clip(span.code, room) } : '…'];
  }
  return kept;
}

/** Cuts before the markup goes on, so that no fence or escape is left open. A table loses whole rows. */
function clipElement(element: TextElement, cap: number): TextElement {
  if ('spans' in element) return { ...element, spans: clipSpans(element.spans, cap) };
  if (element.text.length <= cap) return element;
  const lastRow = element.text.lastIndexOf('\n', cap - 2);
  return { ...element, text: lastRow > 0 ? `${element.text.slice(0, lastRow)}\n…` : clip(element.text, cap) };
}

export function markdown(elements: readonly TextElement[]): string {
  return elements.map(block).join('\n');
}

/** At most `limit` characters. The longest elements give way first, so the headline and the notes survive. */
export function markdownWithin(elements: readonly TextElement[], limit: number): string {
  const first = elements.slice(0, MOST_ELEMENTS);
  const capped = (cap: number): string => markdown(first.map((element) => clipElement(element, cap)));
  return capped(largestCap(limit, (cap) => capped(cap).length <= limit));
}
