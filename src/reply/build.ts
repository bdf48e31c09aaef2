/** Small makers of reply elements. */
import type { Element, Span } from './reply.ts';

const LONGEST_QUOTE = 60;

export type Line = string | readonly Span[] | undefined | false;

/** The only way in which a person's words enter a reply: short, on one line, and unable to ping or link. */
export function quote(typed: string): Span {
  const flat = typed
    .replace(/[\p{C}\s]+/gu, ' ')
    .replaceAll('`', "'")
    .replaceAll('@', '＠')
    .replaceAll('://', ': //')
    .trim();
  const characters = [...flat];
  return { code: characters.length > LONGEST_QUOTE ? `${characters.slice(0, LONGEST_QUOTE).join('')}…` : flat || '…' };
}

export function headline(text: string): Element {
  return { type: 'headline', text };
}

function joined(lines: readonly Line[]): Span[] {
  const present = lines.filter((line) => line !== undefined && line !== false);
  return present.flatMap((line, index) => [...(index ? ['\n'] : []), ...(typeof line === 'string' ? [line] : line)]);
}

/** One paragraph of the lines that are present. */
export function paragraph(...lines: readonly Line[]): Element {
  return { type: 'text', spans: joined(lines) };
}

export function note(...lines: readonly Line[]): Element {
  return { type: 'note', spans: joined(lines) };
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: readonly string[]): string {
  return parts.length > 1 ? `${parts.slice(0, -1).join(', ')} and ${parts.at(-1)}` : parts.join('');
}

/** Monospaced columns: the first to the left, and the figures to the right. */
export function tableText(rows: readonly (readonly string[])[]): string {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  const pad = (cell: string, column: number): string => cell[column ? 'padStart' : 'padEnd'](widths[column] ?? 0);
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}
