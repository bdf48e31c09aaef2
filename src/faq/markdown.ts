/** Renders a subset of Markdown as reply elements. Anything outside the subset stays as it was typed. */
import type { Element, Span } from '../reply/reply.ts';

/** Rewrites prose, and is never given code. */
type Fill = (prose: string) => string;

const URL = String.raw`https?:\/\/(?:[^\s<>()]|\([^\s<>()]*\))+`;
const INLINE = new RegExp(
  [
    '`(?<code>[^`\\n]+)`',
    String.raw`\\(?<escaped>[\\*_#{}[\]()<>.!+|$~\x60-])`,
    String.raw`\*\*(?<strong>[^\s*](?:[^*\n]|\*(?!\*))*)\*\*`,
    String.raw`(?<!\w)__(?<underscored>[^_\n]+)__(?!\w)`,
    String.raw`!?\[(?<label>[^[\]\n]*)\]\((?<url>${URL})(?: "[^"\n]*")?\)`,
    `<(?<bracketed>${URL})>`,
    `(?<bare>${URL})(?<![.,;:!?'"*])`,
  ].join('|'),
  'g',
);

function spanOf(groups: Record<string, string | undefined>, fill: Fill): Span {
  if (groups.code !== undefined) return { code: groups.code };
  if (groups.escaped !== undefined) return groups.escaped;
  const strong = groups.strong ?? groups.underscored;
  if (strong !== undefined) return { strong: fill(strong) };
  const url = groups.url ?? groups.bracketed ?? groups.bare ?? '';
  return { url, label: fill(groups.label ?? '') || url };
}

function inline(text: string, fill: Fill): Span[] {
  const spans: Span[] = [];
  let at = 0;
  for (const found of text.matchAll(INLINE)) {
    spans.push(fill(text.slice(at, found.index)), spanOf(found.groups ?? {}, fill));
    at = found.index + found[0].length;
  }
  return [...spans, fill(text.slice(at))].filter((span) => span !== '');
}

/** Gathers lines into paragraphs. A wrapped line joins the one before; a list item or a table row starts its own. */
function prose(lines: readonly string[], fill: Fill): Element[] {
  const paragraphs: string[] = [''];
  let hardBreak = false;
  for (const raw of lines) {
    const line = raw.replace(/[^\S\n]+/g, ' ').trim();
    const heading = /^#{1,6} (.+)/.exec(line)?.[1];
    const open = paragraphs.pop() ?? '';
    if (line === '') paragraphs.push(open, '');
    else if (heading) paragraphs.push(open, `**${heading.replace(/ #+$|\*\*|`/g, '')}**`, '');
    else if (/^(={3,}|-{3,}|\*{3,}|_{3,})$/.test(line))
      paragraphs.push(open === '' || /[\n*]/.test(open) ? open : `**${open}**`, '');
    else {
      const ownLine = hardBreak || /^([-*+•] |\d{1,3}[.)] |[|>])/.test(line);
      const text = line.replace(/^[-*+] /, '• ').replace(/\\$/, '');
      paragraphs.push(open === '' ? text : `${open}${ownLine ? '\n' : ' '}${text}`);
    }
    hardBreak = raw.endsWith('\\');
  }
  return paragraphs.filter((text) => text !== '').map((text) => ({ type: 'text', spans: inline(text, fill) }));
}

/** Drops `<!-- comments -->`, which an author expects readers never to see. */
function withoutComments(lines: readonly string[]): string[] {
  return lines
    .join('\n')
    .replace(/(`[^`\n]+`)|<!--[\s\S]*?-->/g, '$1')
    .split('\n');
}

export function renderMarkdown(markdown: string, fill: Fill): Element[] {
  const elements: Element[] = [];
  let lines: string[] = [];
  let fence: string | undefined;
  const flush = (): void => {
    const text = lines.map((line) => line.trimEnd()).join('\n');
    if (fence === undefined) elements.push(...prose(withoutComments(lines), fill));
    else if (text.trim() !== '') elements.push({ type: 'code', text });
    lines = [];
  };
  for (const line of markdown.split('\n')) {
    const mark = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(line.trim())?.[1];
    if (mark !== undefined && (fence === undefined || mark.startsWith(fence))) {
      flush();
      fence = fence === undefined ? mark : undefined;
    } else lines.push(line);
  }
  flush();
  return elements;
}
